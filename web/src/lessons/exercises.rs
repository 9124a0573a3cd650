//! Predict, move the slider, read why.

use super::Step;
use crate::page::{Page, use_page};
use crate::parts::{Terms, button, styled_button};
use crate::state::{Edit, InHand};
use nuptia_scenario::{ExerciseText, Figure};
use nuptia_text::msg;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: &'static Figure,
}

/// The list of a figure's exercises.
#[component]
pub fn Exercises(Props { figure }: &Props) -> Html {
    let page = use_page();
    let items = figure.exercises.iter().enumerate().map(|(index, exercise)| {
        let ExerciseText { ask, setting, .. } = exercise.texts(figure);
        html! {
            <li>
                <Terms text={page.say(ask)} />
                <p class="printed help">{page.say(setting)}</p>
                {button(page.say(msg!("page-try-it")), take(&page, InHand { index, answered: false }))}
            </li>
        }
    });
    html! {
        <section class="exercises">
            <h2>{page.say(msg!("page-exercises"))}</h2>
            <ol>{for items}</ol>
        </section>
    }
}

fn take(page: &Page, exercise: InHand) -> Callback<MouseEvent> {
    let page = page.clone();
    Callback::from(move |_| {
        page.send(Edit::Exercise(exercise).into());
        page.focus_title();
    })
}

pub(super) fn step(page: &Page, figure: &'static Figure, in_hand: InHand) -> Step {
    let ExerciseText { ask, why, .. } = figure.exercises[in_hand.index].texts(figure);
    if in_hand.answered {
        Step {
            title: page.say(msg!("page-why")),
            text: page.say(why),
            buttons: button(page.say(msg!("page-done")), page.sends(Edit::Reset.into())),
        }
    } else {
        let answer = take(page, InHand { answered: true, ..in_hand });
        Step {
            title: page.say(msg!("page-predict")),
            text: page.say(ask),
            buttons: styled_button(Some("primary"), page.say(msg!("page-show-why")), answer),
        }
    }
}
