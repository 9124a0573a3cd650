//! The sentence that says what the charts show.

use crate::page::use_page;
use crate::parts::changing;
use nuptia_text::Message;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sentence: Message,
    pub dragging: bool,
}

/// It keeps room for the longest sentence of a drag, so that the sliders under it hold still.
#[component]
pub fn Sentence(Props { sentence, dragging }: &Props) -> Html {
    let text = use_page().say(sentence);
    let longest = use_mut_ref(AttrValue::default);
    if !dragging || text.len() > longest.borrow().len() {
        longest.replace(text.clone());
    }
    let longest = longest.borrow().clone();
    html! { <p class="sentence" data-longest={longest}><span>{changing(text)}</span></p> }
}
