//! What a dialog asks of the host.

use crate::page::Page;
use nuptia_text::msg;
use wasm_bindgen::{JsCast, JsValue};
use yew::prelude::*;

/// Asks the host to save or to copy, and shows in the dialog what came of it.
#[derive(Clone, PartialEq)]
pub struct Errands {
    pub page: Page,
    pub status: UseStateSetter<AttrValue>,
}

impl Errands {
    pub fn run(&self, errand: impl Future<Output = Result<JsValue, JsValue>> + 'static) {
        let Self { page, status } = self.clone();
        yew::platform::spawn_local(async move {
            status.set(match errand.await {
                Ok(sentence) => sentence.as_string().unwrap_or_default().into(),
                Err(error) => {
                    let why = String::from(error.unchecked_into::<js_sys::Error>().message());
                    page.say(msg!("page-did-not-work", why))
                }
            });
        });
    }

    pub fn copy(&self, text: String) {
        let host = self.page.host.clone();
        self.run(async move { host.copy(&text).await });
    }

    pub fn save(&self, name: String, content: JsValue) {
        let host = self.page.host.clone();
        self.run(async move { host.save(&name, content).await });
    }
}

/// Why the address would not work for others, if it would not.
pub fn warning(page: &Page) -> Option<Html> {
    let warning = page.host.warning();
    (!warning.is_empty()).then(|| html! { <p class="notice">{warning}</p> })
}
