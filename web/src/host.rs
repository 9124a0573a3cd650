//! What the page asks of the script that mounted it. `web/js/types.d.ts` describes each call.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method)]
    pub fn settled(this: &Host, link: &str, cause: &str, values: &js_sys::Object);

    #[wasm_bindgen(method)]
    pub fn address(this: &Host, link: &str) -> String;

    #[wasm_bindgen(method)]
    pub fn warning(this: &Host) -> String;

    #[wasm_bindgen(method)]
    pub fn navigate(this: &Host, link: &str);

    #[wasm_bindgen(method)]
    pub fn act(this: &Host, action: &str, name: &str, content: &JsValue, done: &JsValue);
}
