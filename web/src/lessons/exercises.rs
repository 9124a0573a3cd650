//! A figure's own exercises: their list, and the one that is open.

use super::question::{QuestionBox, Wording};
use crate::figure::{Fetching, Setting};
use crate::page::{Page, use_page};
use crate::parts::{Terms, button};
use crate::same::Same;
use crate::state::{Action, Moment};
use nuptia_scenario::{Attempt, ExerciseText, Figure, Library};
use nuptia_text::msg;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: &'static Figure,
    pub library: Same<Rc<Library>>,
}

#[component]
pub fn Exercises(Props { figure, library }: &Props) -> Html {
    let page = use_page();
    let items = figure.exercises.iter().zip(1..).map(|(exercise, number)| {
        let scene = exercise.scene(figure, &library.0);
        if let files @ [_, ..] = scene.waiting_for() {
            return html! { <li><Fetching {files} /></li> };
        }
        let ExerciseText { ask, options, setting, .. } = exercise.texts(&scene);
        html! {
            <li>
                <Terms text={page.say(ask)} />
                <ol class="printed" type="a">
                    for option in options {
                        <li>{page.say(option)}</li>
                    }
                </ol>
                <p class="printed help">{page.say(setting)}</p>
                {button(page.say(msg!("page-try-it")), take(&page, Some(number)))}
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

fn take(page: &Page, number: Option<usize>) -> Callback<MouseEvent> {
    let page = page.clone();
    Callback::from(move |_| {
        page.send(Action::Exercise(number));
        page.focus_title();
    })
}

#[derive(Properties, PartialEq)]
pub struct OpenProps {
    /// From 1.
    pub number: usize,
    pub attempt: Attempt,
    pub now: Moment,
    pub jotted: String,
    pub setting: Setting,
}

#[component]
pub fn OpenExercise(
    &OpenProps { number, ref attempt, ref now, ref jotted, setting }: &OpenProps,
) -> Html {
    let (page, exercises) = (use_page(), now.figure().exercises);
    let Some(scene) = &attempt.question.scene else { return Html::default() };
    let ExerciseText { ask, options, why, .. } = exercises[number - 1].texts(scene);
    let wording = Wording {
        ask: html! { <Terms text={page.say(ask)} /> },
        options: options.iter().map(|option| page.say(option).into()).collect(),
        why: html! { <Terms text={page.say(why)} /> },
    };
    html! {
        <div class="lesson exercise">
            <QuestionBox attempt={attempt.clone()} {wording} now={now.clone()} jotted={jotted.clone()} {setting} repeats=true>
                if !setting.is_alone() {
                    if !attempt.is_open() && number < exercises.len() {
                        {button(page.say(msg!("question-next")), take(&page, Some(number + 1)))}
                    }
                    {button(page.say(msg!("question-leave")), take(&page, None))}
                }
            </QuestionBox>
        </div>
    }
}
