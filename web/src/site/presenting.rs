//! The keys of the presenting mode.

use crate::lessons::{Reply, Study};
use crate::page::{Page, use_page};
use crate::state::{Action, Dialog, Edit, Moment};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use nuptia_figures::{FIGURES, TOUR};
use nuptia_scenario::{Response, Role, Scenario, Slot};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub moment: Moment,
    pub study: Study,
    pub playing: bool,
}

/// Shows nothing, and obeys the keys for as long as it is on the page.
#[component]
pub fn PresenterKeys(props: &Props) -> Html {
    let page = use_page();
    let latest = use_mut_ref(|| props.clone());
    latest.replace(props.clone());
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let keys = EventListener::new_with_options(&document(), "keydown", options, move |event| {
            let event: &KeyboardEvent = event.unchecked_ref();
            if !is_taken(event) {
                obey(event, &latest.borrow(), &page);
            }
        });
        || drop(keys)
    });
    Html::default()
}

/// Whether the browser or the focused control needs the key.
fn is_taken(event: &KeyboardEvent) -> bool {
    let needed_by = match &*event.key() {
        "Escape" | "PageUp" | "PageDown" => "dialog *",
        "ArrowLeft" | "ArrowRight" => "input, select, .chart *, dialog *",
        _ => "input[type=text], select, dialog *",
    };
    let target = event.target_dyn_into::<Element>();
    (event.ctrl_key() || event.meta_key() || event.alt_key())
        || target.is_some_and(|target| target.matches(needed_by) == Ok(true))
}

fn obey(event: &KeyboardEvent, Props { moment, study, playing }: &Props, page: &Page) {
    let scenario = &moment.scenario;
    let edit = |edit: Edit| page.send(edit.into());
    let reveal = Edit::Reply(Reply::Commit(Response::Revealed));
    let key = event.key();
    // Some clickers send arrows, which a lesson has no other use for until a slider is picked.
    let key = match &*key {
        "ArrowRight" if study.course.is_some() => "PageDown",
        "ArrowLeft" if study.course.is_some() => "PageUp",
        key => key,
    };
    if key.starts_with("Page") {
        event.prevent_default();
    }
    match key {
        "PageDown" | "a" | "A" if study.is_asking() => edit(reveal),
        "a" | "A" => edit(Edit::Reply(Reply::Again)),
        "f" | "F" if !moment.snapshot.view.formulas.is_empty() && study.has_figure() => {
            page.send(Action::Show(Some(Dialog::Formula)))
        }
        "q" | "Q" if study.course.is_none() => {
            let next = scenario.display.exercise.unwrap_or(0) + 1;
            page.send(Action::Exercise((next <= scenario.figure.exercises.len()).then_some(next)));
        }
        "Escape" => edit(Edit::Present(false)),
        "r" | "R" => edit(Edit::Reset),
        "b" | "B" => edit(Edit::Pin(!scenario.is_pinned())),
        "y" | "Y" => {
            let plays = |slot: &&Slot| matches!(slot.role(), Some(Role::Years | Role::Timeline));
            let years = scenario.inputs().slots.iter().filter(|slot| !slot.param.idle).find(plays);
            edit(Edit::Play(years.filter(|_| !playing).map(|slot| slot.param.name)));
        }
        "v" | "V" => _ = next_tab(scenario).map(edit),
        "PageUp" | "PageDown" => match &study.course {
            Some(course) => {
                let leaf = course.neighbours(&scenario.display)[usize::from(key == "PageDown")];
                _ = leaf.map(|leaf| page.send(Action::Turn(leaf)));
            }
            None => page.host.navigate(&neighbour(scenario, key == "PageDown")),
        },
        // The browser then gives the same key to the slider that now has the focus.
        "ArrowLeft" | "ArrowRight" => _ = focus_slider(1),
        key => _ = key.parse().ok().and_then(focus_slider),
    }
}

fn next_tab(scenario: &Scenario) -> Option<Edit> {
    let slot = scenario.inputs().slots.iter().find(|slot| slot.is_tabs())?;
    let tabs = slot.choices()?;
    let at = tabs.options.iter().position(|tab| tab.id == tabs.chosen)?;
    let id = tabs.options[(at + 1) % tabs.options.len()].id.clone();
    Some(Edit::Choose { name: slot.param.name, id })
}

/// The link to the next or the last step of the tour, or else figure, going round at the ends.
fn neighbour(scenario: &Scenario, forward: bool) -> String {
    let beside = |at: usize, count: usize| (at + if forward { 1 } else { count - 1 }) % count;
    match scenario.display.tour {
        Some(number) => {
            let at = beside(number - 1, TOUR.len());
            format!("{}&present=1", TOUR[at].link(at + 1))
        }
        None => {
            let at = FIGURES.iter().position(|figure| figure.id == scenario.figure.id);
            format!("{}?present=1", FIGURES[beside(at.unwrap_or(0), FIGURES.len())].id)
        }
    }
}

/// Sliders are counted from 1.
fn focus_slider(number: u32) -> Option<()> {
    let sliders = document().query_selector_all(".controls > .slider [type=range]:enabled").ok()?;
    sliders.item(number.checked_sub(1)?)?.unchecked_into::<HtmlElement>().focus().ok()
}
