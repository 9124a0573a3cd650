//! The guided tour.

use super::Step;
use crate::page::Page;
use crate::parts::{changing, href};
use nuptia_figures::{CATALOGUE, TOUR};
use nuptia_scenario::{Display, Scenario, StepText};
use nuptia_text::msg;
use yew::prelude::*;

/// Steps are counted from 1.
pub(super) fn step(page: &Page, scenario: &Scenario, number: usize) -> Step {
    let StepText { title, text } = TOUR[number - 1].texts(&CATALOGUE);
    let present = if scenario.display.present { "&present=1" } else { "" };
    let link_to = |number: usize| TOUR[number - 1].link(number) + present;
    let (onward, label) = if number < TOUR.len() {
        (link_to(number + 1), msg!("page-next"))
    } else {
        let display = Display { tour: None, ..scenario.display.clone() };
        (scenario.link_with(display), msg!("page-finish"))
    };
    Step {
        title: page.say(msg!("page-tour-step", number, count = TOUR.len(), title)),
        text: page.say(text),
        buttons: html! {
            <>
                if number > 1 {
                    <a class="button" href={href(&link_to(number - 1))}>{page.say(msg!("page-back"))}</a>
                }
                <a class="button primary" href={href(&onward)}>{changing(page.say(label))}</a>
            </>
        },
    }
}
