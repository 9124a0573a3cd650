//! The keys of the presenting mode.

use crate::app::{Msg, Props};
use crate::page::Ui;
use gloo::events::{EventListener, EventListenerOptions};
use nuptia_figures::teaching::TOUR;
use nuptia_figures::{FIGURES, Kind, Role, Scenario};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{Callback, KeyboardEvent};

pub const HELP: &str = "1-9 pick a slider · ← → move it · Page Up and Down change figure · V view · Y play years · B pin baseline · R reset · Esc leave";

/// Reports the keys pressed while presenting, except those that the focused control needs.
pub fn listen(report: Callback<String>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::document(), "keydown", options, move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let within = |selector: &str| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            target.is_some_and(|target| target.matches(selector).unwrap_or(false))
        };
        let key = event.key();
        let taken = match &*key {
            "Escape" | "PageUp" | "PageDown" => within("dialog *"),
            "ArrowLeft" | "ArrowRight" => within("input, select, .chart *, dialog *"),
            _ => within("input[type=text], select, dialog *"),
        };
        let presenting =
            gloo::utils::document().query_selector(".present").is_ok_and(|found| found.is_some());
        if presenting && !taken && !(event.ctrl_key() || event.meta_key() || event.alt_key()) {
            if key.starts_with("Page") {
                event.prevent_default();
            }
            report.emit(key);
        }
    })
}

pub fn respond(key: &str, scenario: &Scenario, ui: &Ui, props: &Props) -> Vec<Msg> {
    let slots = &scenario.inputs().slots;
    let menu = |role| {
        slots
            .iter()
            .find(|slot| matches!(&slot.param.kind, Kind::Choice(menu) if menu.role == role))
    };
    let focus_slider = |index: u32| {
        let sliders =
            props.root.query_selector_all(".controls > .slider [type=range]:enabled").ok()?;
        let slider: HtmlElement = sliders.item(index)?.unchecked_into();
        _ = slider.focus();
        slider.get_attribute("name")
    };
    match key {
        "Escape" => return vec![Msg::Present(false)],
        "r" | "R" => return vec![Msg::Reset],
        "b" | "B" => return vec![Msg::Pin(!scenario.is_pinned())],
        "y" | "Y" => {
            return vec![Msg::Play(
                menu(Role::Years).map(|slot| slot.param.name).filter(|_| ui.playing.is_none()),
            )];
        }
        "v" | "V" => {
            let next = menu(Role::Tabs).and_then(|slot| {
                let after = slot
                    .choices
                    .iter()
                    .cycle()
                    .skip_while(|choice| choice.0 != slot.text)
                    .nth(1)?;
                Some(Msg::Choose(slot.param.name, after.0.clone()))
            });
            return next.into_iter().collect();
        }
        "PageUp" | "PageDown" => {
            let step = |at: usize, count: usize| {
                (at + if key == "PageUp" { count - 1 } else { 1 }) % count
            };
            let link = match scenario.display.tour {
                Some(number) => {
                    let at = step(number - 1, TOUR.len());
                    TOUR[at].link(at + 1) + "&"
                }
                None => {
                    let at = FIGURES.iter().position(|figure| figure.id == scenario.figure.id);
                    [FIGURES[step(at.unwrap_or(0), FIGURES.len())].id, "?"].concat()
                }
            };
            props.host.navigate(&(link + "present=1"));
        }
        // The browser then gives the same key to the slider that now has the focus.
        "ArrowLeft" | "ArrowRight" => _ = focus_slider(0),
        _ => _ = key.parse::<u32>().ok().and_then(|number| focus_slider(number.checked_sub(1)?)),
    }
    Vec::new()
}
