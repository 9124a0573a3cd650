//! Charts as SVG, laid out for a sheet of paper whatever the window's size.

use crate::page::use_page;
use crate::state::Moment;
use gloo::events::EventListener;
use nuptia_chart::{Size, Theme, svg};
use nuptia_scenario::{View, export};
use nuptia_text::Words;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// These fit between the margins of A4 and of Letter. `web/style/paper.css` has the same sizes.
const ALONE: Size = Size::new(600.0, 340.0);
const IN_A_ROW: Size = Size::new(340.0, 290.0);

pub fn for_paper(view: &View, index: usize, words: &Rc<Words>) -> String {
    let size = if view.charts.len() == 1 { ALONE } else { IN_A_ROW };
    svg(&export::chart_sheet(&view.charts[index], size, words), Theme::Light)
}

/// An element that holds a chart's SVG for as long as the page is being printed. It is filled directly,
/// because a browser prints without waiting for yew to render.
#[hook]
pub fn use_paper(now: &Moment, index: usize) -> NodeRef {
    let (words, holder) = (use_page().words, use_node_ref());
    let latest = use_mut_ref(|| now.clone());
    latest.replace(now.clone());
    let node = holder.clone();
    use_effect_with(index, move |_| {
        let fill =
            move |markup: &str| _ = node.cast::<Element>().map(|node| node.set_inner_html(markup));
        let (window, empty) = (gloo::utils::window(), fill.clone());
        let listeners = [
            EventListener::new(&window, "beforeprint", move |_| {
                fill(&for_paper(&latest.borrow().snapshot.view, index, &words));
            }),
            EventListener::new(&window, "afterprint", move |_| empty("")),
        ];
        || drop(listeners)
    });
    holder
}
