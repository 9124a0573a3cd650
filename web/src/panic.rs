//! What the host is told if the module ever panics.

use std::cell::Cell;
use wasm_bindgen::prelude::*;

thread_local! {
    static LINK: Cell<String> = const { Cell::new(String::new()) };
    static REPORT: Cell<Option<js_sys::Function>> = const { Cell::new(None) };
}

/// Notes the state that is about to be worked on.
pub fn working_on(link: String) {
    LINK.set(link);
}

/// Calls `report` with the link to the state at fault, after a panic.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(report: js_sys::Function) {
    REPORT.set(Some(report));
    yew::set_custom_panic_hook(Box::new(|panic| {
        if cfg!(debug_assertions) {
            web_sys::console::error_1(&panic.to_string().into());
        }
        _ = REPORT.take().map(|report| report.call1(&JsValue::NULL, &LINK.take().into()));
    }));
}
