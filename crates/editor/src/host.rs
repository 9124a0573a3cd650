//! What the page's scripts provide. `web/js/editor/start.js` makes it.

use nuptia_text::{Message, msg};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{Element, File};

#[wasm_bindgen]
extern "C" {
    /// The page, at one opening of the editor.
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method, getter)]
    pub fn root(this: &Host) -> Element;
    #[wasm_bindgen(method, getter, js_name = errand)]
    fn given_errand(this: &Host) -> JsValue;
    /// A file to open at once.
    #[wasm_bindgen(method, getter)]
    pub fn dropped(this: &Host) -> Option<File>;
    /// The user's tables on the page, in their stored form.
    #[wasm_bindgen(method, getter)]
    pub fn tables(this: &Host) -> String;
    #[wasm_bindgen(method)]
    pub fn close(this: &Host);

    #[wasm_bindgen(method, js_name = drafts)]
    fn list_drafts(this: &Host) -> JsValue;
    /// Makes a draft the present one, and gives its text. An empty id starts another.
    #[wasm_bindgen(method, js_name = turnTo)]
    pub fn turn_to(this: &Host, id: &str) -> String;
    /// Replaces the text of the present draft. Says whether it will outlast the page.
    #[wasm_bindgen(method)]
    pub fn keep(this: &Host, text: &str) -> bool;
    #[wasm_bindgen(method)]
    pub fn discard(this: &Host);
    #[wasm_bindgen(method)]
    pub fn confirm(this: &Host, question: &str) -> bool;
    #[wasm_bindgen(method, catch, js_name = read)]
    async fn read_file(this: &Host, file: File, most: usize) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub async fn files(this: &Host, names: Vec<String>) -> Result<JsValue, JsValue>;

    /// Shows one step of a lesson, from 1.
    #[wasm_bindgen(method, js_name = previewStep)]
    pub fn preview_step(this: &Host, place: Element, source: &str, step: usize);
    /// Shows a figure, and gives `moved` its link after each change.
    #[wasm_bindgen(method, js_name = previewFigure)]
    pub fn preview_figure(this: &Host, place: Element, link: &str, tables: &str, moved: &JsValue);
    /// Closes the editor, and opens the lesson on the page.
    #[wasm_bindgen(method)]
    pub fn run(this: &Host, source: &str);

    #[wasm_bindgen(method, catch, js_name = addresses)]
    async fn make_addresses(
        this: &Host,
        source: &str,
        link: Option<String>,
    ) -> Result<JsValue, JsValue>;
    /// This and `copy` give a sentence on what happened. `form` is `md`, `html` or `scorm`.
    #[wasm_bindgen(method, catch)]
    pub async fn save(
        this: &Host,
        form: &str,
        title: &str,
        source: &str,
    ) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub async fn copy(this: &Host, text: &str) -> Result<JsValue, JsValue>;
}

/// What the editor was opened for.
#[derive(Clone, Default, Deserialize, PartialEq)]
#[serde(tag = "to", rename_all = "lowercase")]
pub enum Errand {
    #[default]
    Write,
    Add {
        link: String,
    },
    Copy {
        source: String,
    },
    Share {
        source: String,
        link: String,
    },
}

#[derive(Deserialize)]
pub struct Stored {
    pub id: String,
    pub text: String,
    pub present: bool,
}

#[derive(Clone, Default, Deserialize, PartialEq)]
pub struct Addresses {
    /// Both are empty if the lesson is too long for a link.
    pub page: String,
    pub frame: String,
    /// Whether mail programs and course systems may cut it.
    pub long: bool,
    /// Why they would not work for others, if they would not.
    pub warning: String,
}

pub fn taken<T: DeserializeOwned + Default>(value: JsValue) -> T {
    serde_wasm_bindgen::from_value(value).unwrap_or_default()
}

impl Host {
    pub(crate) fn errand(&self) -> Errand {
        taken(self.given_errand())
    }

    pub(crate) fn drafts(&self) -> Vec<Stored> {
        taken(self.list_drafts())
    }

    /// `link` already opens the lesson, if there is one.
    pub(crate) async fn addresses(&self, source: &str, link: Option<String>) -> Addresses {
        self.make_addresses(source, link).await.map(taken).unwrap_or_default()
    }

    pub(crate) async fn read(&self, file: File) -> Result<String, Message> {
        let (name, most) = (file.name(), nuptia_lesson::LARGEST);
        let text = self.read_file(file, most).await;
        text.map(taken).map_err(|fault| match fault.as_string().as_deref() {
            Some("too-large") => msg!("lesson-too-large", most = most / 1_000_000),
            Some("not-text") => msg!("editor-not-text", name),
            _ => msg!("editor-unreadable", name),
        })
    }
}
