//! What lessons ask of the script that mounted the page. `web/js/types.d.ts` describes it.

use super::study::Answers;
use crate::host::Host;
use crate::page::Page;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(method, js_name = answers)]
    fn stored_answers(this: &Host) -> JsValue;

    #[wasm_bindgen(method)]
    fn remember(this: &Host, key: &str, text: &str);

    /// Where a student's answers go: `browser`, `course` or `nowhere`.
    #[wasm_bindgen(method, js_name = answersGoTo)]
    pub fn answers_go_to(this: &Host) -> String;

    #[wasm_bindgen(method, js_name = openEditor)]
    fn open_editor_with(this: &Host, errand: JsValue);
}

/// What the editor is opened for.
#[derive(Clone, Serialize)]
#[serde(tag = "to", rename_all = "lowercase")]
pub enum Errand {
    Write,
    Add {
        link: String,
    },
    Copy {
        source: String,
    },
    /// `link` opens it as it is.
    Share {
        source: String,
        link: String,
    },
}

impl Host {
    pub fn answers(&self) -> Answers {
        serde_wasm_bindgen::from_value(self.stored_answers()).unwrap_or_default()
    }
}

impl Page {
    /// A listener that opens the editor.
    pub fn edits<E>(&self, errand: impl Fn() -> Errand + 'static) -> Callback<E> {
        let host = self.host.clone();
        Callback::from(move |_| {
            host.open_editor_with(serde_wasm_bindgen::to_value(&errand()).unwrap_throw());
        })
    }
}

/// Tells the host of each answer that has changed, one by one, so that two tabs do not undo each other.
#[hook]
pub fn use_remembering(page: &Page, answers: &Rc<Answers>) {
    let (host, told) = (page.host.clone(), use_mut_ref(|| answers.clone()));
    use_effect_with(answers.clone(), move |now| {
        let before = told.replace(now.clone());
        for key in before.keys().filter(|key| !now.contains_key(*key)) {
            host.remember(key, "");
        }
        for (key, text) in now.iter().filter(|(key, text)| before.get(*key) != Some(text)) {
            host.remember(key, text);
        }
    });
}
