//! What the module exports to the scripts.

use crate::app::{App, AppProps};
use crate::host::Host;
use crate::page::Page;
use crate::sender::Sender;
use crate::state::{Action, File};
use nuptia_text::Words;
use serde_wasm_bindgen::from_value;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::AppHandle;

/// One language's text, read once for every figure of a document.
#[wasm_bindgen]
pub struct Catalogue(Rc<Words>);

#[wasm_bindgen]
impl Catalogue {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &str, fluent: String) -> Self {
        Self(Words::new(language, fluent))
    }
}

/// One running page, or one embedded figure. `web/js/types.d.ts` describes what each call takes.
#[wasm_bindgen]
pub struct Explorer {
    app: AppHandle<App>,
    sender: Sender,
}

#[wasm_bindgen]
impl Explorer {
    /// Replaces the contents of `root` with the figure of `opening`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: web_sys::Element,
        host: Host,
        catalogue: &Catalogue,
        opening: JsValue,
    ) -> Result<Self, JsValue> {
        let inline = host.inline();
        let answers = host.answers();
        let page = Page::new(catalogue.0.clone(), host);
        let sender = page.sender.clone();
        let props = AppProps { page, inline, opening: from_value(opening)?, answers };
        Ok(Self { app: yew::Renderer::with_root_and_props(root, props).render(), sender })
    }

    pub fn open(&self, opening: JsValue) -> Result<(), JsValue> {
        self.sender.send(Action::Open(from_value(opening)?));
        Ok(())
    }

    /// Replaces the user's tables, and shows them on the present figure.
    pub fn load(&self, tables: String) {
        self.sender.send(Action::Load(tables));
    }

    /// Hands over a large table before it is asked for. Right after `new`, the first frame has it.
    pub fn supply(&self, name: String, text: String) {
        self.sender.send(Action::Arrived(vec![File { name, text }]));
    }

    /// Draws again, for a new colour scheme, pixel ratio or size of type.
    pub fn repaint(&self, screen: JsValue) -> Result<(), JsValue> {
        self.sender.send(Action::Repaint(from_value(screen)?));
        Ok(())
    }

    pub fn destroy(self) {
        self.sender.disconnect();
        self.app.destroy();
    }
}
