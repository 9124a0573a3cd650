//! The captions of `tour=N` links.

use crate::page::Page;
use crate::parts::{Terms, changing, href};
use nuptia_figures::{CATALOGUE, TOUR};
use nuptia_scenario::{Display, Scenario, StepText};
use nuptia_text::msg;
use yew::prelude::*;

/// Steps are counted from 1.
pub(super) fn caption(page: &Page, scenario: &Scenario, number: usize) -> Html {
    let StepText { title, text } = TOUR[number - 1].texts(&CATALOGUE);
    let present = if scenario.display.present { "&present=1" } else { "" };
    let link_to = |number: usize| TOUR[number - 1].link(number) + present;
    let (onward, label) = if number < TOUR.len() {
        (link_to(number + 1), msg!("page-next"))
    } else {
        let display = Display { tour: None, ..scenario.display.clone() };
        (scenario.link_with(display), msg!("page-finish"))
    };
    html! {
        <div class="lesson" role="status">
            <p key={number}>
                <strong>{page.say(msg!("page-tour-step", number, count = TOUR.len(), title))}</strong>
                {" "}
                <Terms text={page.say(text)} />
            </p>
            if number > 1 {
                <a class="button" href={href(&link_to(number - 1))}>{page.say(msg!("page-back"))}</a>
            }
            <a class="button primary" href={href(&onward)}>{changing(page.say(label))}</a>
        </div>
    }
}
