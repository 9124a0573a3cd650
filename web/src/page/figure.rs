//! The figure itself: title, values, charts, controls and sentence.

use super::dom::{Element, el};
use super::{Dialog, Page, controls, dialogs, lessons, name};
use crate::app::Msg;
use crate::chart::ChartView;
use crate::presenting;
use nuptia_figures::{Display, Output, export};
use std::rc::Rc;
use yew::prelude::*;

pub fn view(page: &Rc<Page>) -> Html {
    let (now, ui) = (&page.now, &page.ui);
    let values = |tag, lead: bool| {
        el(tag).children(
            now.figure
                .outputs
                .iter()
                .filter(|output| output.lead == lead)
                .map(|output| value(page, output)),
        )
    };
    let zoom = if page.scenario.display.present && !page.alone { 1.35 } else { 1.0 };
    let charts = (0..now.view.charts.len()).map(|index| {
        html! {
            <ChartView key={index} snapshot={now.clone()} {index} theme={ui.theme} {zoom} stamp={ui.stamp} send={page.send.clone()} />
        }
    });
    let heading = el("div.heading")
        .child(page.still(title))
        .child_if(!ui.problems.is_empty(), || {
            el("p").attr("role", "alert").text(&ui.problems.join(" "))
        })
        .child_if(!now.inputs.notices.is_empty(), || {
            el("p.notice").attr("role", "status").text(&now.inputs.notices.join(" "))
        });
    let sentence = el("p.sentence")
        .attr("data-longest", ui.longest_sentence.clone())
        .child(el("span").text(&now.view.sentence));
    el("div.figure")
        .child(heading)
        .child(page.fixed(|page| el("p.intro").text(page.now.figure.intro).into()))
        .child(page.still(lessons::in_hand))
        .child(values("div.values lead", true))
        .child(controls::tabs(page))
        .child(
            el("div.stage")
                .child(el("div.charts").children(charts))
                .child(controls::view(page))
                .child(sentence),
        )
        .child(values("div.values rest", false))
        .child(page.still(tools))
        .into()
}

fn title(page: &Page) -> Html {
    let tag = if page.alone && !page.scenario.display.embed { "p.title" } else { "h1.title" };
    el(tag).attr("tabindex", "-1").text(page.now.figure.title).into()
}

fn value(page: &Page, output: &'static Output) -> Element {
    let shown = el("output")
        .attr("name", output.name)
        .attr("aria-label", output.label)
        .attr("aria-live", "off");
    let shown = match page.now.view.value(output.name) {
        Ok(number) => {
            let suffix = output.unit.suffix();
            let (close, apart) = suffix.split_at(suffix.find(' ').unwrap_or(suffix.len()));
            shown
                .attr("data-value", number.to_string())
                .text(&(output.unit.digits(number) + close))
                .child(el("small").text(apart))
        }
        Err(why) => shown.text("").child(el("small").text(why)),
    };
    let change = page.now.change(output).unwrap_or_default();
    let change = el("span.change").attr("title", "Change from the baseline").text(&change);
    el("div.value")
        .child(name(output.label, &page.send))
        .child(el("span.reading").child(shown).text(" ").child(change))
}

fn tools(page: &Page) -> Html {
    let show = |label, dialog| page.button("button", label, Msg::Show(Some(dialog)));
    let pinned = page.scenario.is_pinned();
    let pin = page.button(
        "button",
        if pinned { "Unpin baseline" } else { "Pin as baseline" },
        Msg::Pin(!pinned),
    );
    let tools = el("div.tools");
    if page.alone {
        let address = page.host.address(&page.scenario.link_with(Display::default()));
        let movable = page.scenario.display.controls.as_ref().is_none_or(|names| !names.is_empty());
        return tools
            .child_if(movable, || page.button("button", "Reset", Msg::Reset))
            .child(show("Sources and table", Dialog::Details))
            .child(show("Export", Dialog::Export))
            .child(
                el("a")
                    .attr("href", address)
                    .attr("target", "_blank")
                    .attr("rel", "noopener")
                    .text("Open in Nuptia"),
            )
            .into();
    }
    let tools = tools.child(page.button("button", "Reset", Msg::Reset)).child(pin);
    if page.scenario.display.present {
        return tools
            .child(page.button("button", "Stop presenting", Msg::Present(false)))
            .child(el("p.help").text(presenting::HELP))
            .into();
    }
    tools
        .child(dialogs::action(page, "button.apart", "Your data", "import", |_| Default::default()))
        .child(page.button("button", "Present", Msg::Present(true)))
        .child(show("Embed", Dialog::Embed))
        .child(show("Export", Dialog::Export))
        .child(el("p.printed").text(&export::parameter_line(&page.settled)))
        .into()
}
