//! The glossary.

use crate::page::Page;
use crate::parts::button;
use crate::state::{Action, Dialog};
use nuptia_text::msg;
use yew::prelude::*;

/// One term, or all of them.
pub fn terms(page: &Page, only: Option<usize>) -> Html {
    let shown = page
        .glossary
        .terms
        .iter()
        .enumerate()
        .filter(|(at, _)| only.is_none_or(|only| only == *at));
    let all = page.sends(Action::Show(Some(Dialog::Glossary(None))));
    html! {
        <>
            <dl>
                for (at, term) in shown {
                    <div key={at}>
                        <dt>{page.say(&term.heading)}</dt>
                        <dd>{page.say(&term.meaning)}</dd>
                    </div>
                }
            </dl>
            if only.is_some() {
                {button(page.say(msg!("page-all-terms")), all)}
            }
        </>
    }
}
