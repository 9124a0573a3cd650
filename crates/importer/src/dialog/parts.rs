//! What every component shares, and small pieces that many use.

use super::host::Host;
use super::state::{Action, State};
use nuptia_text::{Message, Words};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Shared {
    pub words: Rc<Words>,
    pub host: Host,
    pub dispatcher: UseReducerDispatcher<State>,
}

#[hook]
pub fn use_shared() -> Shared {
    use_context().expect("every component is inside the dialog")
}

impl Shared {
    pub fn say(&self, message: Message) -> AttrValue {
        self.words.say(&message).into()
    }

    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn sends<E>(&self, action: impl Fn() -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |_| dispatcher.dispatch(action()))
    }
}

/// Text that may change while its parent stays. A browser's translator swaps text nodes for its own, and
/// yew would go on writing to the old ones.
pub fn changing(text: &str) -> Html {
    html! { <span key={text}>{text}</span> }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{changing(label)}</button> }
}

pub fn hint(text: &str) -> Html {
    html! { <p class="import-hint">{changing(text)}</p> }
}

pub fn fold(title: AttrValue, content: Html) -> Html {
    html! { <details class="import-fold"><summary>{title}</summary>{content}</details> }
}

/// A box that scrolls, from the keyboard too.
pub fn scroller(label: AttrValue, class: Option<&'static str>, content: Html) -> Html {
    html! {
        <div class={classes!("import-scroll", class)} tabindex="0" role="group" aria-label={label}>{content}</div>
    }
}
