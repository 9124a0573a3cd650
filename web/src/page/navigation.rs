//! The site around a figure: its header, and the figures by the question that they answer.

use super::dom::{Element, el};
use super::{Dialog, Page};
use crate::app::Msg;
use nuptia_figures::FIGURES;
use nuptia_figures::teaching::TOUR;
use yew::prelude::*;

fn link(tag: &'static str, to: &str, label: &str) -> Element {
    el(tag).attr("href", ["#", to].concat()).text(label)
}

fn figures(page: &Page) -> Element {
    el("div.questions").children(FIGURES.chunk_by(|a, b| a.question == b.question).map(|group| {
        let items = group.iter().map(|figure| {
            let current = if figure.id == page.now.figure.id { "page" } else { "false" };
            el("li").child(link("a", figure.id, figure.title).attr("aria-current", current))
        });
        el("div").child(el("p").text(group[0].question)).child(el("ul").children(items))
    }))
}

pub fn header(page: &Page) -> Html {
    let menu = el("details.all").child(el("summary").text("Figures")).child(figures(page));
    let navigation = el("nav")
        .attr("aria-label", "Site")
        .child(menu)
        .child(link("a", &TOUR[0].link(1), "Tour"))
        .child(page.button("button", "Glossary", Msg::Show(Some(Dialog::Glossary(None)))));
    el("header.masthead")
        .child(link("a.brand", "home", "Nuptia"))
        .child(el("span.motto").text("How marriage shapes fertility"))
        .child(navigation)
        .into()
}

pub fn footer(page: &Page) -> Html {
    el("footer.colophon")
        .child(el("nav").attr("aria-label", "All figures").child(figures(page)))
        .child(el("p.help").text("Nuptia is free software. It sends nothing anywhere: every number is worked out in your browser."))
        .into()
}
