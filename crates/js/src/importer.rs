//! What the import dialog's scripts call. None of it is part of the public API.

use crate::read::{Given, refuse};
use js_sys::Function;
use nuptia_importer::{Host, Outcome};
use nuptia_tables::Options;
use nuptia_text::Words;
use wasm_bindgen::prelude::*;

/// In the page.
#[wasm_bindgen(js_name = openImporter)]
pub fn open_importer(host: Host) {
    nuptia_importer::open(host, Words::english());
}

/// In the worker. `options` is JSON.
#[wasm_bindgen(js_name = importFiles)]
pub fn import_files(
    files: &JsValue,
    options: &str,
    progress: &Function,
) -> Result<JsValue, JsValue> {
    let words = Words::english();
    let given = Given::new(files, &words).map_err(|why| refuse(&why, &words))?;
    let outcome = match Options::parse(options) {
        // Progress is a courtesy: reading goes on without it.
        Ok(options) => Outcome::of(&given.files(), &options, &words, |done| {
            _ = progress.call1(&JsValue::NULL, &done.into())
        }),
        Err(fault) => Outcome::refused(&fault, &words),
    };
    Ok(serde_wasm_bindgen::to_value(&outcome)?)
}
