//! The header and the footer, which list the figures by the question that they answer.

use super::languages::{LanguageMenu, LanguageOffer};
use crate::lessons::{BUILT_IN, Errand, built_in_link};
use crate::page::{Page, use_page};
use crate::parts::{button, href};
use crate::state::{Action, Dialog};
use gloo::events::EventListener;
use nuptia_figures::FIGURES;
use nuptia_scenario::Figure;
use nuptia_text::msg;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// None in a lesson.
    pub figure: Option<&'static Figure>,
}

#[component]
pub fn Masthead(Props { figure }: &Props) -> Html {
    let (page, menu) = (use_page(), use_node_ref());
    use_effect_with(menu.clone(), |menu| {
        let listeners = ["click", "focusin", "keydown"].map(|kind| {
            let menu = menu.clone();
            EventListener::new(&gloo::utils::document(), kind, move |event| {
                _ = menu.cast().map(|menu| close_if_left(&menu, event));
            })
        });
        || drop(listeners)
    });
    let glossary = page.sends(Action::Show(Some(Dialog::Glossary(None))));
    html! {
        <>
            <LanguageOffer />
            <header class="masthead">
                <a class="brand" href="#home" translate="no">{"Nuptia"}</a>
                <span class="motto">{page.say(msg!("page-motto"))}</span>
                <nav aria-label={page.say(msg!("page-site"))}>
                    <details class="all" ref={menu}>
                        <summary>{page.say(msg!("page-figures"))}</summary>
                        {questions(&page, *figure)}
                    </details>
                    <a href={href(&built_in_link(BUILT_IN[0].0))}>{page.say(msg!("page-tour"))}</a>
                    {button(page.say(msg!("page-glossary")), glossary)}
                    <LanguageMenu />
                </nav>
            </header>
        </>
    }
}

/// The menu closes when one of its links is followed, on Escape, and when the reader goes elsewhere.
fn close_if_left(menu: &Element, event: &Event) {
    let Some(target) = event.target_dyn_into::<Element>() else { return };
    let left = match event.dyn_ref::<KeyboardEvent>() {
        Some(event) => event.key() == "Escape",
        None if !menu.contains(Some(&target)) => true,
        None => event.type_() == "click" && matches!(target.closest("a, button"), Ok(Some(_))),
    };
    if left {
        _ = menu.remove_attribute("open");
    }
}

#[component]
pub fn Colophon(Props { figure }: &Props) -> Html {
    let page = use_page();
    html! {
        <footer class="colophon">
            <nav aria-label={page.say(msg!("page-all-figures"))}>{questions(&page, *figure)}</nav>
            <p class="help">{page.say(msg!("page-colophon"))}</p>
            <p class="help">{page.say(msg!("page-translations"))}</p>
        </footer>
    }
}

fn questions(page: &Page, current: Option<&Figure>) -> Html {
    html! {
        <div class="questions">
            for group in FIGURES.chunk_by(|a, b| a.question == b.question) {
                <div>
                    <p>{page.say(&group[0].question)}</p>
                    <ul>
                        for figure in group {
                            <li>
                                <a
                                    href={href(figure.id)}
                                    aria-current={(Some(*figure) == current).then_some("page")}
                                >
                                    {page.say(&figure.title)}
                                </a>
                            </li>
                        }
                    </ul>
                </div>
            }
            <div>
                <p>{page.say(msg!("lessons"))}</p>
                <ul>
                    for (name, label) in &BUILT_IN {
                        <li><a href={href(&built_in_link(name))}>{page.say(label)}</a></li>
                    }
                    <li>{button(page.say(msg!("lessons-write")), page.edits(|| Errand::Write))}</li>
                </ul>
            </div>
        </div>
    }
}
