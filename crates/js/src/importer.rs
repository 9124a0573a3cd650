//! What the import dialog's scripts call. None of it is part of the public API.

use crate::figures::refusal;
use crate::languages;
use crate::read::{Given, refuse};
use js_sys::Function;
use nuptia_importer::{Host, Outcome};
use nuptia_tables::Options;
use wasm_bindgen::prelude::*;

/// In the page.
#[wasm_bindgen(js_name = openImporter)]
pub fn open_importer(host: Host, language: &str) -> Result<(), JsValue> {
    nuptia_importer::open(host, languages::words(language).map_err(refusal)?);
    Ok(())
}

/// In the worker. `options` is JSON.
#[wasm_bindgen(js_name = importFiles)]
pub fn import_files(
    files: &JsValue,
    options: &str,
    progress: &Function,
    language: &str,
) -> Result<JsValue, JsValue> {
    let words = languages::words(language).map_err(refusal)?;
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
