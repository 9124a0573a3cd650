//! The controls of a figure, from its declared parameters.

use super::Page;
use super::dom::{Element, el, on};
use crate::app::Msg;
use crate::slider::Slider;
use nuptia_figures::{Kind, Role, Slot};
use std::rc::Rc;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// Whether a control is shown: in the open, or else folded away.
fn is_shown(page: &Page, slot: &Slot, folded: bool) -> bool {
    match &page.scenario.display.controls {
        Some(names) => !folded && names.contains(&slot.param.name),
        None => slot.param.folded == folded && !(folded && page.alone),
    }
}

pub fn view(page: &Rc<Page>) -> Html {
    let sliders = |parent: Element, folded| {
        let slots = page.now.inputs.slots.iter().filter(|slot| is_shown(page, slot, folded));
        parent
            .children(slots.filter(|slot| matches!(slot.param.kind, Kind::Number(_))).map(|slot| {
            let hint = page.now.view.hint(slot.param.name);
            let (value, exact) =
                hint.shown.map_or((slot.number, slot.is_changed()), |shown| (shown, false));
            html! { <Slider param={slot.param} {value} {exact} {hint} send={page.send.clone()} /> }
        }))
    };
    let any = |folded| {
        page.now
            .inputs
            .slots
            .iter()
            .any(|slot| is_shown(page, slot, folded) && !slot.param.is_tabs())
    };
    let more = || {
        sliders(el("details.more").child(el("summary").text("More settings")), true)
            .child(page.still(|page| menus(page, true)))
    };
    sliders(el("div.controls").key(page.now.figure.id).flag("hidden", !any(false)), false)
        .child(page.still(|page| menus(page, false)))
        .child(page.still(presets))
        .child_if(any(true), more)
        .into()
}

fn menus(page: &Page, folded: bool) -> Html {
    let slots = page.now.inputs.slots.iter().filter(|slot| is_shown(page, slot, folded));
    let menus = slots.filter_map(|slot| match &slot.param.kind {
        Kind::Choice(menu) if menu.role != Role::Tabs => {
            Some(self::menu(page, slot, menu.role == Role::Years))
        }
        _ => None,
    });
    el("div.menus").children(menus).into()
}

fn menu(page: &Page, slot: &Slot, playable: bool) -> Element {
    let name = slot.param.name;
    let choose = page.send.reform(move |event: Event| {
        Msg::Choose(name, event.target_unchecked_into::<HtmlSelectElement>().value())
    });
    let options = slot.choices.iter().map(|(id, label)| {
        // An option that was once picked by hand ignores its attribute, so the chosen one is made anew.
        let chosen = *id == slot.text;
        el("option")
            .key(&[id.as_str(), if chosen { " " } else { "" }].concat())
            .attr("value", id.clone())
            .flag("selected", chosen)
            .text(label)
    });
    let select = el("select")
        .attr("name", name)
        .attr("title", slot.param.help)
        .on(on::change(choose))
        .children(options);
    let playing = page.ui.playing == Some(name);
    let play = || {
        let label = if playing { "Pause" } else { "Play" };
        page.button("button.play", label, Msg::Play((!playing).then_some(name)))
            .attr("aria-label", [label, " the years"].concat())
    };
    el("div.menu")
        .child(el("label").child(el("span.name").text(slot.param.label)).child(select))
        .child_if(playable && slot.choices.len() > 1, play)
}

fn presets(page: &Page) -> Html {
    if page.alone || page.scenario.display.controls.is_some() {
        return Html::default();
    }
    let buttons = page
        .now
        .figure
        .presets
        .iter()
        .map(|preset| page.button("button", preset.0, Msg::Preset(preset.1)));
    el("div.presets")
        .attr("role", "group")
        .attr("aria-label", "Presets")
        .child(el("span.name").text("Presets"))
        .children(buttons)
        .into()
}

pub fn tabs(page: &Rc<Page>) -> Html {
    page.still(|page| {
        let slots = &page.now.inputs.slots;
        let Some(slot) =
            slots.iter().find(|slot| slot.param.is_tabs() && is_shown(page, slot, false))
        else {
            return Html::default();
        };
        let tabs = slot.choices.iter().map(|(id, label)| {
            let pressed = if *id == slot.text { "true" } else { "false" };
            page.button("button", label, Msg::Choose(slot.param.name, id.clone()))
                .attr("aria-pressed", pressed)
        });
        el("div.tabs")
            .attr("role", "group")
            .attr("aria-label", slot.param.label)
            .children(tabs)
            .into()
    })
}
