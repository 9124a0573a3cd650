//! The form for one step, or for the lesson's opening.

use crate::fields::{Desk, changing};
use crate::numbers::number_menu;
use crate::state::State;
use crate::{figure, question};
use nuptia_lesson::{Section, Step, with_changes};
use nuptia_text::{Message, msg};
use std::rc::Rc;
use yew::prelude::*;

/// The section in hand, checked against the figures.
#[derive(Clone)]
pub struct Checked(pub Rc<Step>);

impl PartialEq for Checked {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub state: State,
    pub step: Checked,
}

#[component]
pub fn SectionForm(Props { desk, state, step: Checked(step) }: &Props) -> Html {
    let (section, text_box) = (state.section(), use_node_ref());
    let boxes = [use_node_ref(), use_node_ref()];
    let then = section.question.as_ref().map_or("", |form| &form.then);
    let ends =
        use_memo((section.figure.clone(), then.to_owned(), Rc::as_ptr(&state.library)), |_| {
            let start = step.figure.as_ref()?;
            let (end, _) = nuptia_figures::open(&with_changes(&start.link(), then), &state.library);
            Some([start.snapshot(), end.snapshot()])
        });
    let ends = (*ends).as_ref().filter(|_| step.waiting_for.is_empty());
    let faults = step.faults.iter().filter(|_| step.waiting_for.is_empty());
    let faults = Message::sentences(faults.map(|fault| &fault.why));
    let title = if state.at == 0 { msg!("editor-lesson-title") } else { msg!("editor-step-title") };
    let typed = desk.edits("text", |it: &mut Section, text| it.text = text);
    html! {
        <div class="editor-form">
            {desk.line(title, &section.title, desk.edits("title", |it, title| it.title = title))}
            {desk.lines(msg!("editor-text"), 6, &section.text, text_box.clone(), typed.clone())}
            {desk.help(msg!("editor-text.help"))}
            {ends.map(|[start, _]| number_menu(desk, start, &text_box, typed))}
            {figure::fields(desk, section, step, ends.map(|[start, _]| start))}
            {question::fields(desk, section, ends, &boxes)}
            {desk.lines(msg!("lessons-notes"), 3, &section.notes, NodeRef::default(), desk.edits("notes", |it, notes| it.notes = notes))}
            {desk.help(msg!("editor-notes-help"))}
            <p class={classes!("editor-faults", (!faults.is_empty()).then_some("notice"))} role="status">{changing(desk.say(&faults))}</p>
        </div>
    }
}
