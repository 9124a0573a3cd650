//! The last page of a reading: the student's answers and score, to save or to print.

use super::prose::Writer;
use super::question::{feedback, headline};
use super::{Course, Leaf, Study};
use crate::figure::Setting;
use crate::page::{Page, use_page};
use crate::parts::{button, changing, styled_button};
use crate::state::Action;
use nuptia_lesson::Asking;
use nuptia_scenario::{Attempt, Response};
use nuptia_text::{Message, msg};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub course: Course,
    pub study: Study,
    pub setting: Setting,
}

/// One question and its answer, as lines of a text file.
fn in_text(writer: Writer, asking: &Asking, attempt: &Attempt) -> [String; 2] {
    let said = match attempt.verdict().zip(attempt.response.as_ref()) {
        None => msg!("lessons-not-answered"),
        Some((verdict, response)) => {
            let chosen = match response {
                Response::Choice(at) => {
                    vec![msg!("question-you-chose"), writer.plain(&asking.options[*at]).into()]
                }
                _ => Vec::new(),
            };
            let parts = [headline(&verdict, response), verdict.yours, verdict.answer];
            Message::sentences(parts.into_iter().chain(chosen))
        }
    };
    [writer.plain(&asking.ask), writer.page.say(said).to_string()]
}

fn where_kept(page: &Page) -> Message {
    match &*page.host.answers_go_to() {
        "course" => msg!("lessons-kept-in-course"),
        "browser" => msg!("lessons-kept-in-browser"),
        _ => msg!("lessons-kept-nowhere"),
    }
}

#[component]
pub fn AnswerSheet(&Props { ref course, ref study, setting }: &Props) -> Html {
    let (page, lesson) = (use_page(), &course.lesson);
    let (name, status) = (use_state_eq(String::new), use_state_eq(AttrValue::default));
    let sure = use_state_eq(|| false);
    let score = study.progress().filter(|it| it.marked > 0);
    let score = page.say(score.map_or(Message::NOTHING, |it| {
        msg!("lessons-score", right = it.right, marked = it.marked)
    }));

    let mut lines = vec![lesson.title.clone(), (*name).clone(), score.to_string()];
    let sections = study.attempts().into_iter().filter_map(|(at, attempt)| {
        let (step, is_open) = (&lesson.steps[at], attempt.is_open());
        let (asking, writer) = (step.asking.as_ref()?, Writer { page: &page, now: None, is_open, setting, terms: false });
        let (title, wording) = (page.say(msg!("lessons-step", number = at + 1, title = &step.title)), writer.wording(asking));
        lines.extend([String::new(), title.to_string()]);
        lines.extend(in_text(writer, asking, &attempt));
        Some(html! {
            <section>
                <h3>{title}</h3>
                <div class="ask">{wording.ask.clone()}</div>
                {feedback(&page, &attempt, &wording)}
                if is_open {
                    <p class="buttons">
                        {page.say(msg!("lessons-not-answered"))}
                        {button(page.say(msg!("lessons-go-to-it")), page.sends(Action::Turn(Leaf::Step(at))))}
                    </p>
                }
            </section>
        })
    });
    let sections: Html = sections.collect();
    lines.extend([String::new(), page.say(msg!("lessons-for-practice")).to_string()]);

    let (host, told) = (page.host.clone(), status.setter());
    let save = Callback::from(move |_| {
        let (host, told, text) = (host.clone(), told.clone(), lines.join("\n") + "\n");
        yew::platform::spawn_local(async move {
            let said = host.save("nuptia-answers.txt", text.into()).await;
            told.set(said.ok().and_then(|said| said.as_string()).unwrap_or_default().into());
        });
    });
    let (host, set_name) = (page.host.clone(), name.setter());
    let asks = |on: bool| Callback::from(sure.setter()).reform(move |_| on);
    html! {
        <div class="sheet answers">
            <h2>{page.say(msg!("lessons-your-answers"))}</h2>
            <p class="score">{changing(score)}</p>
            <p>{page.say(where_kept(&page))}</p>
            <label class="guess">
                {page.say(msg!("lessons-your-name"))}
                <input
                    type="text"
                    autocomplete="name"
                    value={(*name).clone()}
                    oninput={move |event: InputEvent| set_name.set(event.target_unchecked_into::<HtmlInputElement>().value())}
                />
            </label>
            <div class="buttons">
                {styled_button(Some("primary"), page.say(msg!("lessons-save-answers")), save)}
                {button(page.say(msg!("lessons-print")), Callback::from(move |_| host.print()))}
                {button(page.say(if *sure { msg!("lessons-keep-answers") } else { msg!("lessons-start-again") }), asks(!*sure))}
                if *sure {
                    {button(page.say(msg!("lessons-erase-answers")), page.sends(Action::Forget))}
                }
                <span role="status">{changing((*status).clone())}</span>
            </div>
            {sections}
            <p class="help">{page.say(msg!("lessons-for-practice"))}</p>
        </div>
    }
}
