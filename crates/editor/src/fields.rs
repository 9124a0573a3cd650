//! What every component shares, and the kinds of field.

use crate::host::Host;
use crate::state::{Action, State};
use nuptia_lesson::Section;
use nuptia_text::{Message, Words, msg};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Desk {
    pub words: Rc<Words>,
    pub host: Host,
    pub dispatcher: UseReducerDispatcher<State>,
}

impl Desk {
    pub fn say(&self, message: impl Into<Message>) -> AttrValue {
        self.words.say(&message.into()).into()
    }

    pub fn send(&self, action: Action) {
        self.dispatcher.dispatch(action);
    }

    pub fn sends<E>(&self, action: impl Fn() -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |_| dispatcher.dispatch(action()))
    }

    /// Takes what a field now holds into the section in hand.
    pub fn edits<T: 'static>(
        &self,
        field: &'static str,
        edit: impl Fn(&mut Section, T) + Clone + 'static,
    ) -> Callback<T> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |value| {
            let edit = edit.clone();
            dispatcher.dispatch(Action::Edit(field, Box::new(move |section| edit(section, value))));
        })
    }

    /// Asks the host for something, and says what came of it.
    pub fn errand(&self, errand: impl Future<Output = Result<JsValue, JsValue>> + 'static) {
        let desk = self.clone();
        yew::platform::spawn_local(async move {
            desk.send(Action::Tell(match errand.await {
                Ok(sentence) => sentence.as_string().unwrap_or_default().into(),
                Err(error) => {
                    let why = String::from(error.unchecked_into::<js_sys::Error>().message());
                    msg!("page-did-not-work", why)
                }
            }));
        });
    }

    pub fn button(&self, label: Message, onclick: Callback<MouseEvent>) -> Html {
        self.button_if(true, label, onclick)
    }

    pub fn button_if(&self, enabled: bool, label: Message, onclick: Callback<MouseEvent>) -> Html {
        html! { <button type="button" disabled={!enabled} {onclick}>{changing(self.say(label))}</button> }
    }

    pub fn help(&self, text: Message) -> Html {
        html! { <p class="help">{changing(self.say(text))}</p> }
    }

    fn labelled(&self, label: Message, control: Html) -> Html {
        html! { <label class="field">{changing(self.say(label))}{control}</label> }
    }

    pub fn line(&self, label: Message, value: &str, typed: Callback<String>) -> Html {
        let oninput =
            typed.reform(|it: InputEvent| it.target_unchecked_into::<HtmlInputElement>().value());
        self.labelled(label, html! { <input type="text" value={value.to_owned()} {oninput} /> })
    }

    pub fn lines(
        &self,
        label: Message,
        rows: u8,
        value: &str,
        node: NodeRef,
        typed: Callback<String>,
    ) -> Html {
        let oninput = typed
            .reform(|it: InputEvent| it.target_unchecked_into::<HtmlTextAreaElement>().value());
        self.labelled(label, html! { <textarea rows={rows.to_string()} value={value.to_owned()} {oninput} ref={node} /> })
    }

    /// A choice that is none of the options is shown as it is.
    pub fn menu(
        &self,
        label: Message,
        mut options: Vec<(String, Message)>,
        chosen: &str,
        picked: Callback<String>,
    ) -> Html {
        if options.iter().all(|(id, _)| id != chosen) {
            options.insert(0, (chosen.into(), chosen.into()));
        }
        let before = chosen.to_owned();
        let onchange = picked.reform(move |event: Event| {
            // It shows what the draft holds, whatever comes of this choice.
            let menu: HtmlSelectElement = event.target_unchecked_into();
            let id = menu.value();
            menu.set_value(&before);
            id
        });
        // An option that was once picked by hand ignores its attribute, so the chosen one is made anew.
        let options = options.into_iter().map(|(id, label)| {
            let (selected, label) = (id == chosen, self.say(label));
            html! { <option key={format!("{id} {selected} {label}")} value={id.clone()} {selected}>{&label}</option> }
        });
        self.labelled(label, html! { <select {onchange}>{for options}</select> })
    }

    /// Folded check boxes. `picked` is given the ids that are then ticked.
    pub fn ticks(
        &self,
        title: Message,
        options: &[(String, Message)],
        ticked: impl Fn(&str) -> bool,
        picked: Callback<Vec<String>>,
    ) -> Html {
        let boxes = options.iter().map(|(id, label)| {
            let ids = options.iter().map(|(other, _)| other);
            let toggled: Vec<_> = ids.filter(|other| ticked(other) != (*other == id)).cloned().collect();
            html! {
                <label>
                    <input type="checkbox" checked={ticked(id)} onchange={picked.reform(move |_| toggled.clone())} />
                    {changing(self.say(label))}
                </label>
            }
        });
        html! { <details class="ticks"><summary>{self.say(title)}</summary>{for boxes}</details> }
    }
}

/// Text that may change while its parent stays, in an element of its own for a browser's translator.
pub fn changing(text: AttrValue) -> Html {
    html! { <><span key={text.as_str()}>{text.clone()}</span></> }
}
