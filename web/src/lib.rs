//! Nuptia's page: controls, canvases and dialogs for any figure. The scripts in `web/js` mount it, and
//! own whatever belongs to the host page: its address, its storage, its downloads.

mod app;
mod canvas;
mod chart;
mod frozen;
mod host;
mod page;
mod presenting;
mod slider;

use app::{App, Msg, Props};
use host::Host;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use yew::AppHandle;

thread_local! {
    /// The state being worked on, for the message shown after a panic.
    static LAST_LINK: Cell<String> = const { Cell::new(String::new()) };
    static REPORT: Cell<Option<js_sys::Function>> = const { Cell::new(None) };
}

/// Calls `report` with the link to the state at fault, if the module ever panics.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(report: js_sys::Function) {
    REPORT.set(Some(report));
    yew::set_custom_panic_hook(Box::new(|_| {
        _ = REPORT.take().map(|report| report.call1(&JsValue::NULL, &LAST_LINK.take().into()));
    }));
}

/// One running page, or one embedded figure.
#[wasm_bindgen]
pub struct Explorer(AppHandle<App>);

#[wasm_bindgen]
impl Explorer {
    /// Replaces the contents of `root`. With `inline`, it shows only the figure and leaves the document alone.
    #[wasm_bindgen(constructor)]
    pub fn new(root: web_sys::Element, host: Host, inline: bool) -> Self {
        let props = Props { host, inline, root: root.clone() };
        Self(yew::Renderer::with_root_and_props(root, props).render())
    }

    /// Shows a link. `tables` replaces the user's tables, unless it is absent; empty removes them.
    pub fn open(&self, link: String, tables: Option<String>, problem: Option<String>) {
        self.0.send_message(Msg::Open { link, tables, problem });
    }

    /// Replaces the user's tables, and shows them on the present figure.
    pub fn load(&self, tables: String) {
        self.0.send_message(Msg::Load(tables));
    }

    /// Draws again, for a new colour scheme or pixel ratio.
    pub fn repaint(&self, dark: bool) {
        self.0.send_message(Msg::Repaint(dark));
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}
