//! The list of steps, and the buttons that add, move and remove them.

use crate::fields::{Desk, changing};
use crate::state::{Action, State};
use nuptia_lesson::{Section, Step};
use nuptia_text::msg;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub state: State,
}

#[component]
pub fn Outline(Props { desk, state }: &Props) -> Html {
    let (at, count) = (state.at, state.draft.steps.len());
    html! {
        <nav class="editor-outline" aria-label={desk.say(msg!("lessons-steps"))}>
            <ol>
                for index in 0..=count {
                    <Row desk={desk.clone()} state={state.clone()} {index} />
                }
            </ol>
            <div class="buttons">
                {desk.button(msg!("editor-add-step"), desk.sends(|| Action::Add(Section::default())))}
                {desk.button_if(at > 1, msg!("editor-move-up"), desk.sends(|| Action::Move(-1)))}
                {desk.button_if(at > 0 && at < count, msg!("editor-move-down"), desk.sends(|| Action::Move(1)))}
                {desk.button_if(at > 0, msg!("editor-remove-step"), desk.sends(|| Action::Remove))}
            </div>
            {desk.help(msg!("editor-how-to-add"))}
        </nav>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    desk: Desk,
    state: State,
    index: usize,
}

#[component]
fn Row(&RowProps { ref desk, ref state, index }: &RowProps) -> Html {
    let draft = &state.draft;
    let section = index.checked_sub(1).map_or(&draft.opening, |at| &draft.steps[at]);
    let is_faulty = use_memo((section.clone(), Rc::as_ptr(&state.library)), |(section, _)| {
        let step = Step::new(section, &state.library, "");
        step.waiting_for.is_empty() && !step.faults.is_empty()
    });
    let title =
        if section.title.is_empty() { msg!("editor-untitled") } else { (&section.title).into() };
    let label = match index {
        0 => msg!("editor-opening"),
        _ => msg!("lessons-step", number = index + usize::from(draft.has_opening_step()), title),
    };
    html! {
        <li>
            <button type="button" aria-current={(index == state.at).then_some("step")} onclick={desk.sends(move || Action::Select(index))}>
                {changing(desk.say(label))}
                if *is_faulty {
                    <small>{desk.say(msg!("editor-has-fault"))}</small>
                }
            </button>
        </li>
    }
}
