//! The fields for a step's figure: which it is, its state, and what of it students see.

use crate::fields::Desk;
use crate::links::explicit;
use crate::state::{Action, Mode};
use nuptia_figures::FIGURES;
use nuptia_lesson::{Parts, Section, Step, with_changes};
use nuptia_scenario::{Library, Snapshot};
use nuptia_text::msg;
use yew::prelude::*;

fn lists(list: &str, name: &str) -> bool {
    list.split(',').any(|listed| listed.trim() == name)
}

pub fn fields(desk: &Desk, section: &Section, step: &Step, start: Option<&Snapshot>) -> Html {
    let figures = FIGURES.iter().map(|figure| (figure.id.into(), figure.title.clone()));
    let options = [(String::new(), msg!("editor-no-figure"))].into_iter().chain(figures).collect();
    let chosen = step.figure.as_ref().map_or(&*section.figure, |start| start.figure.id);
    let pick = desk.edits("figure", |section, id: String| {
        section.figure = if id.is_empty() { id } else { explicit(&id, &Library::examples()).0 };
        (section.show, section.keep) = Default::default();
        _ = section.question.as_mut().map(|form| form.then.clear());
    });
    html! {
        <fieldset>
            {desk.menu(msg!("editor-figure"), options, chosen, pick)}
            if let Some(start) = start {
                {desk.button(msg!("editor-set-start"), desk.sends(|| Action::Show(Mode::Start)))}
                {choices(desk, section, step, start)}
            }
        </fieldset>
    }
}

fn choices(desk: &Desk, section: &Section, step: &Step, start: &Snapshot) -> Html {
    let params = || start.inputs.slots.iter().map(|slot| &slot.param).filter(|param| !param.idle);
    let named: Vec<_> = params().map(|param| (param.name.into(), param.label.clone())).collect();
    let listed = step.figure.as_ref().and_then(|start| start.display.controls.as_ref());
    let has_control = |name: &str| match listed {
        Some(names) => names.contains(&name),
        None => params().any(|param| param.name == name && !param.folded),
    };
    let controls = desk.edits("controls", |section, names: Vec<String>| {
        let names = if names.is_empty() { "none".into() } else { names.join(",") };
        section.figure = with_changes(&section.figure, &format!("controls={names}"));
    });
    let parts = Parts::of(start);
    let count = parts.len();
    let show = desk.edits("show", move |section, names: Vec<String>| {
        section.show = if names.len() == count { String::new() } else { names.join(", ") };
    });
    let keep = desk.edits("keep", |section, names: Vec<String>| section.keep = names.join(", "));
    html! {
        <>
            {desk.ticks(msg!("editor-controls"), &named, has_control, controls)}
            {desk.ticks(msg!("editor-parts"), &parts, |name| section.show.is_empty() || lists(&section.show, name), show)}
            {desk.ticks(msg!("editor-keep"), &named, |name| lists(&section.keep, name), keep)}
        </>
    }
}
