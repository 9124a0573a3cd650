//! What every component can reach. None of it changes while the page runs.

use crate::host::Host;
use crate::same::Same;
use crate::sender::Sender;
use crate::state::Action;
use nuptia_figures::GLOSSARY;
use nuptia_scenario::Glossary;
use nuptia_text::{Message, Words};
use std::rc::Rc;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Page {
    pub words: Rc<Words>,
    pub glossary: Same<Rc<Glossary>>,
    pub host: Same<Rc<Host>>,
    pub sender: Sender,
    /// The figure's title, which takes the focus when there is something new to read under it.
    pub title: NodeRef,
}

impl Page {
    pub fn new(words: Rc<Words>, host: Host) -> Self {
        let glossary = Same(Rc::new(Glossary::new(GLOSSARY, &words)));
        Self {
            words,
            glossary,
            host: Same(Rc::new(host)),
            sender: Sender::default(),
            title: NodeRef::default(),
        }
    }

    pub fn say(&self, message: impl Into<Message>) -> AttrValue {
        self.words.say(&message.into()).into()
    }

    pub fn send(&self, action: Action) {
        self.sender.send(action);
    }

    /// A listener that sends `action`, whatever the event.
    pub fn sends<E>(&self, action: Action) -> Callback<E> {
        let sender = self.sender.clone();
        Callback::from(move |_| sender.send(action.clone()))
    }

    pub fn focus_title(&self) {
        _ = self.title.cast::<HtmlElement>().map(|title| title.focus());
    }
}

#[hook]
pub fn use_page() -> Page {
    use_context::<Page>().expect_throw("every component is inside the app")
}
