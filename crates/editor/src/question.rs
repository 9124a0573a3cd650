//! The fields for a step's question.

use crate::fields::Desk;
use crate::numbers::{number_menu, numbers};
use crate::state::{Action, Mode};
use nuptia_lesson::{Form, Kind, MOST_OPTIONS, Offer, Section};
use nuptia_scenario::Snapshot;
use nuptia_text::{Message, msg};
use web_sys::HtmlInputElement;
use yew::prelude::*;

fn name_of(kind: Kind) -> Message {
    match kind {
        Kind::Number => msg!("editor-kind-number"),
        Kind::Choice => msg!("editor-kind-choice"),
        Kind::Sliders => msg!("editor-kind-sliders"),
        Kind::Draw => msg!("editor-kind-draw"),
        Kind::Write => msg!("editor-kind-write"),
    }
}

fn edits<T: 'static>(
    desk: &Desk,
    field: &'static str,
    edit: impl Fn(&mut Form, T) + Clone + 'static,
) -> Callback<T> {
    desk.edits(field, move |section, value| {
        _ = section.question.as_mut().map(|form| edit(form, value))
    })
}

fn set_kind(section: &mut Section, kind: String) {
    let mut form = section.question.take().unwrap_or_default();
    (form.kind, form.unread) = (kind, Vec::new());
    form.options.retain(|offer| !offer.text.is_empty());
    if form.kind() == Some(Kind::Choice) && form.options.is_empty() {
        form.options = [true, false].map(|right| Offer { right, ..Offer::default() }).into();
    }
    section.question = form.kind().map(|_| form);
}

/// `ends` are the figure at the start and at the answer. `boxes` are for the question and its explanation.
pub fn fields(
    desk: &Desk,
    section: &Section,
    ends: Option<&[Snapshot; 2]>,
    boxes: &[NodeRef; 2],
) -> Html {
    let kinds = Kind::ALL.map(|kind| (kind.name().into(), name_of(kind)));
    let options = [(String::new(), msg!("editor-no-question"))].into_iter().chain(kinds).collect();
    let form = section.question.as_ref();
    let chosen = form.map_or("", |form| form.kind().map_or("?", Kind::name));
    html! {
        <fieldset>
            {desk.menu(msg!("editor-question"), options, chosen, desk.edits("kind", set_kind))}
            {form.and_then(|form| Some(details(desk, form, form.kind()?, ends.map(|[_, end]| end), boxes)))}
        </fieldset>
    }
}

fn details(
    desk: &Desk,
    form: &Form,
    kind: Kind,
    end: Option<&Snapshot>,
    boxes: &[NodeRef; 2],
) -> Html {
    let [ask_box, why_box] = boxes;
    let ask = edits(desk, "ask", |form, ask| form.ask = ask);
    let why = edits(desk, "why", |form, why| form.why = why);
    let at_answer = match form.then.is_empty() {
        true if kind == Kind::Sliders => msg!("editor-answer-needed"),
        true => msg!("editor-answer-is-start"),
        false => msg!("editor-answer-is-set"),
    };
    let computed = end
        .and_then(|end| end.amount(&form.value))
        .filter(|_| matches!(kind, Kind::Number | Kind::Sliders));
    html! {
        <>
            {desk.help(name_of(kind).attribute("help"))}
            {desk.lines(msg!("editor-ask"), 3, &form.ask, ask_box.clone(), ask.clone())}
            {end.map(|end| number_menu(desk, end, ask_box, ask))}
            {match (kind, end) {
                (Kind::Choice, _) => options(desk, form),
                (Kind::Number | Kind::Sliders, Some(end)) => {
                    let values = [(String::new(), msg!("editor-choose"))].into_iter().chain(numbers(end));
                    desk.menu(msg!("editor-value"), values.collect(), &form.value, edits(desk, "value", |form, value| form.value = value))
                }
                (Kind::Draw, Some(end)) => line_menu(desk, form, end),
                _ => Html::default(),
            }}
            if end.is_some() {
                {desk.button(msg!("editor-set-answer"), desk.sends(|| Action::Show(Mode::Answer)))}
                {desk.help(Message::sentences([at_answer].into_iter().chain(computed.map(|answer| msg!("editor-answer-is", answer)))))}
            }
            if matches!(kind, Kind::Number | Kind::Sliders | Kind::Draw) {
                {desk.line(msg!("editor-within"), &form.within, edits(desk, "within", |form, within| form.within = within))}
                {desk.help(msg!("editor-within.help"))}
            }
            {desk.lines(msg!("editor-why"), 3, &form.why, why_box.clone(), why.clone())}
            {end.map(|end| number_menu(desk, end, why_box, why))}
        </>
    }
}

fn line_menu(desk: &Desk, form: &Form, end: &Snapshot) -> Html {
    let lines = end.view.charts.iter().zip(1..).flat_map(|(chart, at)| {
        chart.series_lines().zip(1..).map(move |(line, number): (_, usize)| {
            let name = if line.label.is_empty() {
                msg!("editor-line-number", number)
            } else {
                line.label.clone()
            };
            (format!("{at} {number}"), msg!("editor-line-of", chart = &chart.title, line = name))
        })
    });
    let lines: Vec<_> = lines.collect();
    if lines.is_empty() {
        return desk.help(msg!("editor-no-lines"));
    }
    let chosen =
        [&form.chart, &form.line].map(|text| if text.is_empty() { "1" } else { text }).join(" ");
    let pick = edits(desk, "line", |form, id: String| {
        let (chart, line) = id.split_once(' ').unwrap_or_default();
        (form.chart, form.line) = (chart.into(), line.into());
    });
    desk.menu(msg!("editor-line"), lines, &chosen, pick)
}

fn options(desk: &Desk, form: &Form) -> Html {
    let rows = form.options.iter().enumerate().map(|(at, Offer { text, right })| {
        let number = at + 1;
        let mark = edits(desk, "right", move |form, _: Event| {
            form.options.iter_mut().enumerate().for_each(|(other, offer)| offer.right = other == at);
        });
        let typed = edits(desk, "option", move |form, text| _ = form.options.get_mut(at).map(|it| it.text = text));
        let remove = edits(desk, "options", move |form, _: MouseEvent| _ = (at < form.options.len()).then(|| form.options.remove(at)));
        html! {
            <div class="editor-option">
                <input type="radio" name="right-option" checked={*right} aria-label={desk.say(msg!("editor-option-is-right", number))} onchange={mark} />
                <input
                    type="text"
                    value={text.clone()}
                    aria-label={desk.say(msg!("editor-option", number))}
                    oninput={typed.reform(|it: InputEvent| it.target_unchecked_into::<HtmlInputElement>().value())}
                />
                <button type="button" aria-label={desk.say(msg!("editor-remove-option", number))} onclick={remove}>{"×"}</button>
            </div>
        }
    });
    let add = edits(desk, "options", |form, _| form.options.push(Offer::default()));
    html! {
        <div class="editor-options">
            {for rows}
            {desk.button_if(form.options.len() < MOST_OPTIONS, msg!("editor-add-option"), add)}
        </div>
    }
}
