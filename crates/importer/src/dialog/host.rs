//! What the page's scripts provide. `web/js/importer/start.js` makes it.

use crate::outcome::Outcome;
use nuptia_tables::messages::Csv;
use nuptia_text::{Message, msg};
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_sys::File;

#[wasm_bindgen]
extern "C" {
    /// The page, at one opening of the dialog.
    #[derive(Clone, PartialEq)]
    pub type Host;
    /// Files to read at once.
    #[wasm_bindgen(method, getter)]
    pub fn files(this: &Host) -> Vec<File>;
    /// The tables now loaded, in their stored form.
    #[wasm_bindgen(method, getter)]
    pub fn stored(this: &Host) -> Option<String>;
    /// The id of the figure behind the dialog.
    #[wasm_bindgen(method, getter)]
    pub fn figure(this: &Host) -> String;
    /// Opens another figure.
    #[wasm_bindgen(method)]
    pub fn show(this: &Host, figure: &str);
    #[wasm_bindgen(method)]
    fn save(this: &Host, name: &str, kind: &str, text: &str);
    #[wasm_bindgen(method, catch, js_name = onData)]
    async fn on_data(this: &Host, stored: Option<&str>) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = read)]
    async fn ask_worker(
        this: &Host,
        files: Vec<File>,
        options: &str,
        progress: &JsValue,
    ) -> Result<JsValue, JsValue>;
    /// Ends the worker, which frees its memory.
    #[wasm_bindgen(method)]
    pub fn stop(this: &Host);
}

/// Why the worker gave no outcome.
#[derive(Deserialize)]
#[serde(tag = "fault", rename_all = "kebab-case")]
enum Fault {
    NotLoaded,
    Unreadable {
        name: String,
    },
    #[serde(other)]
    Crashed,
}

impl Host {
    pub(crate) async fn read(
        &self,
        files: Vec<File>,
        options: &str,
        progress: impl Fn(f64) + 'static,
    ) -> Result<Outcome, Message> {
        let progress = Closure::<dyn Fn(f64)>::new(progress);
        let reply = self.ask_worker(files, options, progress.as_ref()).await;
        let outcome = reply.and_then(|reply| Ok(serde_wasm_bindgen::from_value(reply)?));
        outcome.map_err(|fault| match serde_wasm_bindgen::from_value(fault) {
            Ok(Fault::NotLoaded) => msg!("importer-not-loaded"),
            Ok(Fault::Unreadable { name }) => msg!("importer-unreadable", name),
            Ok(Fault::Crashed) | Err(_) => msg!("importer-crashed"),
        })
    }

    /// Gives the page tables, or takes them away, and returns a sentence on where they are now.
    pub(crate) async fn load(&self, stored: Option<&str>) -> Result<String, Message> {
        let said = self.on_data(stored).await.map_err(|_| msg!("importer-not-taken"))?;
        Ok(said.as_string().unwrap_or_default())
    }

    pub(crate) fn download(&self, csv: &Csv) {
        self.save(&format!("nuptia-{}", csv.name), "text/csv", &csv.text);
    }
}
