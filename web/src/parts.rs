//! Small pieces that many components use.

use crate::page::use_page;
use crate::state::{Action, Dialog};
use nuptia_scenario::Piece;
use yew::prelude::*;

/// Text that may change while its parent stays.
///
/// A browser's translator swaps text nodes for its own, and yew would go on writing to the old ones. So
/// text that changes is in an element that is replaced with it: this one, or any with the text as its key.
pub fn changing(text: AttrValue) -> Html {
    html! { <span key={text.as_str()}>{text.clone()}</span> }
}

pub fn button(label: AttrValue, onclick: Callback<MouseEvent>) -> Html {
    styled_button(None, label, onclick)
}

pub fn styled_button(
    class: Option<&'static str>,
    label: AttrValue,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" {class} {onclick}>{changing(label)}</button> }
}

/// The address of a link within the site.
pub fn href(link: &str) -> String {
    format!("#{link}")
}

#[derive(Properties, PartialEq)]
pub struct TermsProps {
    pub text: AttrValue,
    #[prop_or_default]
    pub class: Option<&'static str>,
}

/// Text in which each term of the glossary is a button that opens it.
#[component]
pub fn Terms(TermsProps { text, class }: &TermsProps) -> Html {
    let page = use_page();
    html! {
        <span key={text.as_str()} class={*class}>
            for Piece { text: piece, term } in page.glossary.split(text) {
                if term.is_some() {
                    <button
                        type="button"
                        class="term"
                        onclick={page.sends(Action::Show(Some(Dialog::Glossary(term))))}
                    >
                        {piece}
                    </button>
                } else {
                    {piece}
                }
            }
        </span>
    }
}
