//! A lesson for paper: the worksheet, and apart from it the answer key with the teacher's notes.

use super::prose::{Writer, faults};
use super::question::feedback;
use super::{Course, Leaf};
use crate::chart::for_paper;
use crate::figure::Setting;
use crate::page::{Page, use_page};
use nuptia_lesson::Step;
use nuptia_scenario::{Attempt, Response, Snapshot, Task, export};
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub course: Course,
    pub setting: Setting,
}

#[component]
pub fn Sheets(&Props { ref course, setting }: &Props) -> Html {
    let (page, is_key) = (use_page(), course.leaf == Leaf::Key);
    html! {
        <>
            <div class="sheet" key={u8::from(is_key)}>
                if is_key {
                    <p class="sheet-kind">{page.say(msg!("lessons-key"))}</p>
                    {notes(Writer { page: &page, now: None, is_open: false, setting, terms: false }, &course.lesson.notes)}
                } else {
                    <p class="blank">{page.say(msg!("lessons-your-name"))}</p>
                }
                for (at, step) in course.lesson.steps.iter().enumerate() {
                    {section(&page, at + 1, step, is_key, setting)}
                }
            </div>
        </>
    }
}

fn section(page: &Page, number: usize, step: &Step, is_key: bool, setting: Setting) -> Html {
    let response = is_key.then_some(Response::Revealed);
    let attempt = step.asking.as_ref().map(|it| Attempt::new(it.question.clone(), response));
    let scenario = attempt.as_ref().and_then(Attempt::scenario).or(step.figure.clone());
    let seen = scenario.map(|scenario| {
        let mut snapshot = scenario.snapshot();
        if let Some(attempt) = &attempt {
            snapshot = attempt.show_on_paper(snapshot);
        }
        step.parts.show(snapshot, attempt.as_ref().is_some_and(Attempt::is_sketching))
    });
    // The key's text is the worksheet's, with the numbers of the start.
    let start = step.figure.as_ref().filter(|_| is_key).map(|start| start.snapshot());
    let is_open = attempt.as_ref().is_some_and(Attempt::is_open);
    let writer =
        Writer { page, now: start.as_ref().or(seen.as_ref()), is_open, setting, terms: false };
    let question = attempt.as_ref().zip(step.asking.as_ref()).map(|(attempt, asking)| {
        let wording = writer.wording(asking);
        let room = match &attempt.question.task {
            _ if is_key => feedback(page, attempt, &wording),
            Task::Number(_) => {
                html! { <p class="blank">{page.say(msg!("question-your-answer"))}</p> }
            }
            Task::Sliders(_) => {
                html! { <p class="blank">{page.say(msg!("lessons-your-setting"))}</p> }
            }
            Task::Write => html! { <div class="room" /> },
            Task::Choice { .. } | Task::Draw(_) => Html::default(),
        };
        html! {
            <div class="question">
                <div class="ask">{wording.ask.clone()}</div>
                if !wording.options.is_empty() {
                    <ol type="a">for option in wording.options { <li>{option}</li> }</ol>
                }
                {room}
            </div>
        }
    });
    html! {
        <section>
            <h2>{page.say(msg!("lessons-step", number, title = &step.title))}</h2>
            {faults(page, &step.faults)}
            <div class="prose">{writer.write(&step.text)}</div>
            {seen.as_ref().map(|seen| picture(page, seen, is_open))}
            {question}
            if is_key {
                {notes(writer, &step.notes)}
            }
        </section>
    }
}

fn notes(writer: Writer, notes: &[nuptia_lesson::Node]) -> Html {
    html! {
        if !notes.is_empty() {
            <div class="notes prose">
                <h3>{writer.page.say(msg!("lessons-notes"))}</h3>
                {writer.write(notes)}
            </div>
        }
    }
}

fn picture(page: &Page, seen: &Snapshot, is_open: bool) -> Html {
    let view = &seen.view;
    let values = view.readouts.iter().filter(|readout| readout.is_shown()).map(|it| {
        msg!("export-value", label = &it.label, value = it.text(), standing = it.standing.caption())
    });
    let values = Message::clauses(values);
    html! {
        <figure>
            <div class="pictures">
                for index in 0..view.charts.len() {
                    {Html::from_html_unchecked(for_paper(view, index, &page.words).into())}
                }
            </div>
            <figcaption>
                if !values.is_empty() {
                    <p>{page.say(msg!("export-pairs", pairs = values))}</p>
                }
                <p>{page.say(Message::sentences([&view.sentence].into_iter().chain(&view.warnings)))}</p>
                if !is_open {
                    <p class="help">{page.say(export::parameter_line(seen))}</p>
                }
            </figcaption>
        </figure>
    }
}
