//! One question: where to answer it, and afterwards the answer beside the student's.

use super::Reply;
use crate::figure::Setting;
use crate::page::{Page, use_page};
use crate::parts::{button, changing, styled_button};
use crate::state::{Action, Edit, Moment};
use nuptia_scenario::{Attempt, LONGEST_TEXT, Response, Task, Verdict};
use nuptia_text::{Message, msg, with_decimal_point};
use web_sys::{HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Wording {
    pub ask: Html,
    pub options: Vec<Html>,
    pub why: Html,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub attempt: Attempt,
    pub wording: Wording,
    pub now: Moment,
    pub jotted: String,
    pub setting: Setting,
    /// Whether a marked question may be tried again.
    pub repeats: bool,
    /// More buttons.
    #[prop_or_default]
    pub children: Html,
}

/// What is in the boxes, as a response, or what is missing.
fn read(
    attempt: &Attempt,
    now: &Moment,
    typed: &str,
    mark: &str,
    picked: Option<usize>,
) -> Result<Response, Message> {
    let on_figure = attempt.on_figure(&now.snapshot);
    match &attempt.question.task {
        Task::Number(goal) => {
            goal.read_typed(&with_decimal_point(typed, mark)).map(Response::Number)
        }
        Task::Choice { .. } => picked.map(Response::Choice).ok_or(msg!("question-pick-one")),
        Task::Sliders(_) => on_figure.ok_or(msg!("question-no-value")),
        Task::Draw(_) => {
            on_figure.filter(|_| attempt.is_drawn()).ok_or(msg!("question-draw-first"))
        }
        Task::Write if typed.trim().is_empty() => Err(msg!("question-write-first")),
        Task::Write => Ok(Response::Text(typed.trim().into())),
    }
}

#[component]
pub fn QuestionBox(props: &Props) -> Html {
    let Props { attempt, wording, now, setting, .. } = props;
    let (page, node) = (use_page(), use_node_ref());
    let (typed, picked) = (use_state_eq(|| props.jotted.clone()), use_state_eq(|| None));
    let refused = use_state_eq(|| false);
    let (task, is_open) = (&attempt.question.task, attempt.is_open());

    // The button that had the focus goes when the question closes or opens again.
    let was_open = use_mut_ref(|| is_open);
    use_effect_with((is_open, node.clone()), move |(is_open, node)| {
        if was_open.replace(*is_open) != *is_open {
            _ = node.cast::<HtmlElement>().map(|node| node.focus());
        }
    });

    // Enter can come before the last key is rendered, so the boxes are read when it does.
    let response = {
        let (attempt, now, words) = (attempt.clone(), now.clone(), page.words.clone());
        let (typed, picked) = (typed.clone(), picked.clone());
        move || read(&attempt, &now, &typed, words.decimal_mark(), *picked)
    };
    let refusal = response().err().filter(|_| *refused && is_open);
    let check = {
        let (page, refused) = (page.clone(), refused.setter());
        Callback::from(move |()| {
            let response = response();
            refused.set(response.is_err());
            if let Ok(response) = response {
                page.send(Edit::Reply(Reply::Commit(response)).into());
            }
        })
    };
    let on_enter = {
        let check = check.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Enter" && !event.is_composing() {
                check.emit(());
            }
        }
    };
    let (label, set_typed) = (page.say(msg!("question-your-answer")), typed.setter());
    let entry = match task {
        _ if !is_open => Html::default(),
        Task::Number(goal) => html! {
            <label class="guess">
                {label}
                <input
                    type="text"
                    inputmode={(goal.amount.get() >= 0.0).then_some("decimal")}
                    autocomplete="off"
                    value={(*typed).clone()}
                    oninput={move |event: InputEvent| set_typed.set(event.target_unchecked_into::<HtmlInputElement>().value())}
                    onkeydown={on_enter}
                />
                {page.say(goal.amount.unit().suffix())}
            </label>
        },
        Task::Choice { .. } => html! {
            <div class="options" role="radiogroup" aria-label={label} onkeydown={on_enter}>
                for (at, option) in wording.options.iter().enumerate() {
                    <label>
                        <input
                            type="radio"
                            name={if *setting == Setting::Element { "guest-answer" } else { "answer" }}
                            checked={*picked == Some(at)}
                            onchange={Callback::from(picked.setter()).reform(move |_| Some(at))}
                        />
                        <span>{option.clone()}</span>
                    </label>
                }
            </div>
        },
        Task::Sliders(goal) => {
            let value = goal.read(&now.snapshot).map_or("–".into(), |x| goal.show(x));
            html! { <p class="how">{changing(page.say(msg!("question-now-at", label = &goal.label, value)))}</p> }
        }
        Task::Draw(_) => html! { <p class="how help">{page.say(msg!("question-how-to-draw"))}</p> },
        Task::Write if *setting == Setting::Presenting => Html::default(),
        Task::Write => {
            let sender = page.sender.clone();
            let oninput = move |event: InputEvent| {
                let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
                set_typed.set(text.clone());
                sender.send(Action::Jot(text));
            };
            let count =
                msg!("question-characters", count = typed.chars().count(), most = LONGEST_TEXT);
            html! {
                <div class="writing">
                    <textarea aria-label={label} rows="5" maxlength={LONGEST_TEXT.to_string()} value={(*typed).clone()} {oninput} />
                    <p class="help">{changing(page.say(count))}</p>
                </div>
            }
        }
    };

    let is_written = matches!(task, Task::Write);
    let replies = |label, reply| button(page.say(label), page.sends(Edit::Reply(reply).into()));
    let presenting = *setting == Setting::Presenting;
    html! {
        <div class="question" tabindex="-1" ref={node}>
            <div class="ask">{wording.ask.clone()}</div>
            {entry}
            <div class="outcome" role="status">
                if let Some(refusal) = refusal {
                    <p class="refused">{changing(page.say(refusal))}</p>
                }
                {feedback(&page, attempt, wording)}
            </div>
            <div class="buttons">
                if is_open && !(is_written && presenting) {
                    {styled_button(
                        Some("primary"),
                        page.say(if is_written { msg!("question-hand-in") } else { msg!("question-check") }),
                        check.reform(drop),
                    )}
                }
                if is_open && (presenting || (*setting == Setting::Element && now.scenario.display.exercise.is_none())) {
                    {replies(msg!("question-reveal"), Reply::Commit(Response::Revealed))}
                }
                if !is_open && (props.repeats || is_written) {
                    {replies(if is_written { msg!("question-revise") } else { msg!("question-again") }, Reply::Again)}
                }
                {props.children.clone()}
            </div>
        </div>
    }
}

/// One word on how it went.
pub fn headline(verdict: &Verdict, response: &Response) -> Message {
    match (verdict.right, response) {
        (Some(true), _) => msg!("question-right"),
        (Some(false), _) => msg!("question-wrong"),
        (None, Response::Revealed) => Message::NOTHING,
        (None, _) => msg!("question-saved"),
    }
}

/// Nothing while the question is open.
pub fn feedback(page: &Page, attempt: &Attempt, wording: &Wording) -> Html {
    let (Some(verdict), Some(response)) = (attempt.verdict(), &attempt.response) else {
        return Html::default();
    };
    let option = |label: Message, at: usize| {
        html! { <>{page.say(label)}{" "}<em>{wording.options.get(at).cloned()}</em>{" "}</> }
    };
    let class = verdict.right.map(|right| if right { "right" } else { "wrong" });
    html! {
        <div class={classes!("feedback", class)}>
            <p class="verdict">
                <strong>{page.say(headline(&verdict, response))}</strong>
                {" "}
                if let (Response::Choice(at), Some(false)) = (response, verdict.right) {
                    {option(msg!("question-you-chose"), *at)}
                    <br />
                }
                if let Task::Choice { right, .. } = attempt.question.task {
                    {option(msg!("question-right-option"), right)}
                }
                {page.say(Message::sentences([verdict.yours, verdict.answer]))}
            </p>
            <div class="why">{wording.why.clone()}</div>
        </div>
    }
}
