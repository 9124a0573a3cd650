//! Where every number comes from: formulas, tables, sources and caveats.

use super::dom::{Element, el, on};
use super::{Page, with_terms};
use crate::app::Msg;
use crate::frozen::frozen;
use nuptia_figures::{Snapshot, Table};
use std::rc::Rc;
use yew::prelude::*;

type Panel = fn(&Page, &Snapshot) -> Element;

const PANELS: [(&str, Panel); 3] =
    [("Formula", formulas), ("Tables", tables), ("Sources and caveats", sources)];

/// The three, folded. An open one follows a drag; a closed one catches up afterwards.
pub fn panels(page: &Rc<Page>) -> Element {
    el("div.panels").children(PANELS.into_iter().enumerate().map(|(index, (title, panel))| {
        // The two kinds of stamp count from opposite ends, so that folding always changes it.
        let (stamp, snapshot) = match page.ui.unfolded[index] {
            true => (page.ui.stamp + page.ui.frames, page.now.clone()),
            false => (!page.ui.rests, page.settled.clone()),
        };
        let page = page.clone();
        frozen(
            stamp,
            Rc::new(move || {
                let toggled = page.send.reform(move |event: Event| {
                    Msg::Unfold(
                        index,
                        event.target_unchecked_into::<web_sys::Element>().has_attribute("open"),
                    )
                });
                let tag = if index == 1 { "details.panel" } else { "details.panel handout" };
                el(tag)
                    .flag("open", page.ui.unfolded[index])
                    .on(on::toggle(toggled))
                    .child(el("summary").text(title))
                    .child(panel(&page, &snapshot))
                    .into()
            }),
        )
    }))
}

/// The three, one after another, for an embedded figure's dialog.
pub fn all(page: &Page) -> Element {
    let sections = PANELS
        .iter()
        .rev()
        .map(|(title, panel)| el("div").child(el("h3").text(title)).child(panel(page, &page.now)));
    el("div").children(sections)
}

fn formulas(page: &Page, snapshot: &Snapshot) -> Element {
    el("div").children(snapshot.view.formulas.iter().map(|formula| {
        el("div.formula").child(with_terms(el("p"), formula.caption, &page.send)).child(
            scrolling(formula.caption).child(Html::from_html_unchecked(formula.mathml().into())),
        )
    }))
}

/// A box that scrolls sideways on a narrow screen, by keyboard too.
fn scrolling(label: &str) -> Element {
    el("div.scrolling")
        .attr("role", "group")
        .attr("aria-label", label.to_owned())
        .attr("tabindex", "0")
}

fn table(table: &Table) -> Element {
    let heading = |text: &str| el("th").attr("scope", "col").text(text);
    let headings = table
        .columns
        .iter()
        .map(|(label, unit)| heading(label).child(el("small").text(unit.suffix())));
    let remarks = table.has_remarks();
    let rows = table.rows.iter().map(|(label, cells, remark)| {
        let cells = cells
            .iter()
            .zip(&table.columns)
            .map(|(cell, (_, unit))| el("td").text(&cell.map_or("–".into(), |x| unit.digits(x))));
        el("tr")
            .child(el("th").attr("scope", "row").text(label))
            .children(cells)
            .child_if(remarks, || el("td.remark").text(remark))
    });
    let head = el("tr")
        .child(heading(table.corner))
        .children(headings)
        .child_if(remarks, || heading("Note"));
    let table_element = el("table")
        .child(el("caption").text(&table.title))
        .child(el("thead").child(head))
        .child(el("tbody").children(rows));
    scrolling(&table.title).child(table_element)
}

fn tables(_: &Page, snapshot: &Snapshot) -> Element {
    let basis =
        snapshot.figure.outputs.iter().map(|output| [output.label, ": ", output.basis].concat());
    let basis = el("p.help").text(&(basis.collect::<Vec<_>>().join(". ") + "."));
    el("div").child(basis).children(snapshot.view.tables.iter().map(table))
}

fn sources(page: &Page, snapshot: &Snapshot) -> Element {
    el("div")
        .child(el("ul").children(
            snapshot.view.notes.iter().map(|note| with_terms(el("li"), note, &page.send)),
        ))
        .child(
            el("ul.sources")
                .children(snapshot.view.sources.iter().map(|source| el("li").text(source))),
        )
}
