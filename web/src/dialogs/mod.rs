//! The dialogs.

mod colours;
mod embed;
mod errands;
mod export;
mod glossary;

use crate::figure::{Setting, all_details, formulas};
use crate::page::use_page;
use crate::parts::{button, changing};
use crate::state::{Action, Dialog, Moment};
use embed::Embed;
use errands::Errands;
use export::Exports;
use nuptia_text::msg;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub dialog: Dialog,
    pub moment: Moment,
    pub setting: Setting,
}

#[component]
pub fn Dialogs(&Props { dialog, ref moment, setting }: &Props) -> Html {
    let (page, node) = (use_page(), use_node_ref());
    let status = use_state_eq(AttrValue::default);
    let errands = Errands { page: page.clone(), status: status.setter() };
    use_effect_with(node.clone(), |node| {
        _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    // Closing it natively gives the focus back to whatever opened it.
    let close = {
        let node = node.clone();
        Callback::from(move |_| _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.close()))
    };

    let (title, body) = match dialog {
        Dialog::Embed => {
            (msg!("page-embed.title"), html! { <Embed moment={moment.clone()} {errands} /> })
        }
        Dialog::Export => (
            msg!("page-export.title"),
            html! { <Exports moment={moment.clone()} {setting} {errands} /> },
        ),
        Dialog::Details => (moment.figure().title.clone(), all_details(&page, &moment.snapshot)),
        Dialog::Formula => (msg!("page-formula"), formulas(&page, &moment.snapshot)),
        Dialog::Glossary(term) => (msg!("page-glossary"), glossary::terms(&page, term)),
    };
    let title = page.say(title);
    html! {
        <dialog
            class={matches!(dialog, Dialog::Embed | Dialog::Details | Dialog::Formula).then_some("wide")}
            aria-label={&title}
            onclose={page.sends(Action::Show(None))}
            ref={node}
        >
            <div class="dialog-head">
                <h2>{changing(title.clone())}</h2>
                <p class="status" role="status">{changing((*status).clone())}</p>
                {button(page.say(msg!("page-close")), close)}
            </div>
            <div key={title.as_str()}>{body}</div>
            // An embedded figure has no footer to say this.
            if dialog == Dialog::Details && page.words.language() != "en" {
                <p class="help">{page.say(msg!("page-translations"))}</p>
            }
        </dialog>
    }
}
