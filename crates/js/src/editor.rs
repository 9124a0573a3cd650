//! What the lesson editor's script calls. It is no part of the public API.

use crate::figures::refusal;
use crate::languages;
use nuptia_editor::Host;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = openEditor)]
pub fn open_editor(host: Host, language: &str) -> Result<(), JsValue> {
    nuptia_editor::open(host, languages::words(language).map_err(refusal)?);
    Ok(())
}
