//! The menu of languages, and the offer of the browser's own.

use crate::host::Language;
use crate::page::{Page, use_page};
use crate::parts::button;
use nuptia_text::msg;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// A still has no host to ask.
fn languages(page: &Page) -> Vec<Language> {
    if cfg!(target_arch = "wasm32") { page.host.languages() } else { Vec::new() }
}

/// A phone's header has room only for the tag, so the menu itself lies unseen over that.
#[component]
pub fn LanguageMenu() -> Html {
    let page = use_page();
    let (host, now) = (page.host.clone(), page.words.language());
    let onchange = move |event: Event| {
        host.choose_language(&event.target_unchecked_into::<HtmlSelectElement>().value());
    };
    html! {
        <div class="language" translate="no">
            <span aria-hidden="true">{now}</span>
            <select aria-label={page.say(msg!("page-language"))} {onchange}>
                for Language { tag, name, .. } in languages(&page) {
                    <option selected={tag == now} lang={tag.clone()} value={tag.clone()}>{name}</option>
                }
            </select>
        </div>
    }
}

#[component]
pub fn LanguageOffer() -> Html {
    let (page, declined) = (use_page(), use_state_eq(|| false));
    let offered = languages(&page).into_iter().find_map(|one| Some((one.tag, one.offer?)));
    let Some((tag, offer)) = offered.filter(|_| !*declined) else { return Html::default() };
    let (host, chosen) = (page.host.clone(), tag.clone());
    html! {
        <aside class="language-offer" aria-label={page.say(msg!("page-language"))}>
            <button type="button" lang={tag} translate="no" onclick={move |_| host.choose_language(&chosen)}>
                {offer}
            </button>
            {button(page.say(msg!("page-close")), Callback::from(move |_| declined.set(true)))}
        </aside>
    }
}
