//! The buttons around a lesson.

use super::{Course, Errand, Leaf, Study};
use crate::figure::Setting;
use crate::page::Page;
use crate::parts::{button, changing, styled_button};
use crate::state::{Action, Dialog, Edit, Moment};
use nuptia_scenario::Display;
use nuptia_text::{Message, msg};
use yew::prelude::*;

fn turns(page: &Page, label: Message, leaf: Leaf) -> Html {
    button(page.say(label), page.sends(Action::Turn(leaf)))
}

/// The other ways to run it. A student in a frame is offered none.
pub fn lesson_tools(page: &Page, course: &Course, setting: Setting) -> Html {
    let presents = |label, on| button(page.say(label), page.sends(Edit::Present(on).into()));
    let host = page.host.clone();
    let print = styled_button(
        Some("primary"),
        page.say(msg!("lessons-print")),
        Callback::from(move |_| host.print()),
    );
    let (copied, shared) = (course.source.clone(), course.clone());
    let copy = page.edits(move || Errand::Copy { source: copied.to_string() });
    let share = page.edits(move || Errand::Share {
        source: shared.source.to_string(),
        link: shared.start.clone(),
    });
    match (setting, course.leaf) {
        (Setting::Element, _) => Html::default(),
        (Setting::Presenting, _) => html! {
            <div class="buttons" key="slides">{presents(msg!("page-stop-presenting"), false)}</div>
        },
        (_, Leaf::Worksheet | Leaf::Key) => html! {
            <div class="buttons" key="paper">
                {print}
                {turns(page, msg!("lessons-back-to-lesson"), Leaf::Step(0))}
            </div>
        },
        (Setting::Frame, _) => Html::default(),
        (Setting::Site, leaf) => html! {
            <details class="for-teacher">
                <summary>{page.say(msg!("lessons-for-teacher"))}</summary>
                <div class="buttons">
                    if leaf != Leaf::Answers {
                        {presents(msg!("lessons-slides"), true)}
                    }
                    {turns(page, msg!("lessons-worksheet"), Leaf::Worksheet)}
                    {turns(page, msg!("lessons-key"), Leaf::Key)}
                    {button(page.say(msg!("lessons-share")), share)}
                    {button(page.say(msg!("lessons-edit-copy")), copy)}
                </div>
            </details>
        },
    }
}

pub fn figure_tools(page: &Page, study: &Study, now: &Moment) -> Html {
    let shows = |label, dialog| button(page.say(label), page.sends(Action::Show(Some(dialog))));
    let has_controls = now.scenario.display.controls.as_ref().is_none_or(|it| !it.is_empty());
    html! {
        <div class="tools">
            if has_controls && !study.is_locked() {
                {button(page.say(msg!("page-reset")), page.sends(Edit::Reset.into()))}
            }
            if !now.snapshot.view.formulas.is_empty() {
                {shows(msg!("page-formula"), Dialog::Formula)}
            }
            if !now.snapshot.view.tables.is_empty() {
                {shows(msg!("page-sources-and-table"), Dialog::Details)}
            }
        </div>
    }
}

/// Back, Next, and a button for each step, which shows whether its question is answered.
pub fn turning(
    page: &Page,
    course: &Course,
    study: &Study,
    display: &Display,
    setting: Setting,
) -> Html {
    let [back, next] = course.neighbours(display);
    if back.or(next).is_none() || setting == Setting::Element {
        return Html::default();
    }
    let attempts = if display.present { Vec::new() } else { study.attempts() };
    let steps = course.lesson.steps.iter().enumerate().map(|(at, step)| {
        let is_done = attempts.iter().any(|(asked, it)| *asked == at && !it.is_open());
        let (number, title) = (at + 1, &step.title);
        let label = match is_done {
            true => msg!("lessons-step-answered", number, title),
            false => msg!("lessons-step", number, title),
        };
        html! {
            <button
                type="button"
                class={is_done.then_some("done")}
                title={page.say(&label)}
                aria-label={page.say(&label)}
                aria-current={(course.leaf == Leaf::Step(at)).then_some("step")}
                onclick={page.sends(Action::Turn(Leaf::Step(at)))}
            >
                {number}
            </button>
        }
    });
    let onward =
        if next == Some(Leaf::Answers) { msg!("lessons-see-answers") } else { msg!("page-next") };
    let turn = |leaf: Option<Leaf>| leaf.map(|leaf| page.sends(Action::Turn(leaf)));
    html! {
        <nav class="turning" aria-label={page.say(msg!("lessons-steps"))}>
            <button type="button" disabled={back.is_none()} onclick={turn(back)}>{page.say(msg!("page-back"))}</button>
            <button type="button" class={(!study.is_asking()).then_some("primary")} hidden={next.is_none()} onclick={turn(next)}>
                {changing(page.say(onward))}
            </button>
            if display.present {
                <p class="help">{page.say(msg!("lessons-keys"))}</p>
            } else {
                <div class="steps">{for steps}</div>
            }
        </nav>
    }
}
