//! What a chart's marks say on hover or focus.

use super::easel::Anchor;
use super::pointer::arrow;
use crate::page::use_page;
use crate::parts::changing;
use nuptia_chart::{Chart, Pick, Tip};
use nuptia_text::{Message, msg};
use yew::prelude::*;

/// The mark that the reader is on.
#[derive(Clone, PartialEq)]
pub struct Spot {
    index: usize,
    /// Picking a mark, or playing the years, reorders them. This finds it again.
    pick: Option<Pick>,
}

impl Spot {
    pub fn new(chart: &Chart, index: usize) -> Option<Self> {
        Some(Self { index, pick: chart.tips().nth(index)?.pick.cloned() })
    }

    /// Its tip in a later state of the chart, and its place among them.
    pub fn find<'a>(&self, chart: &'a Chart) -> Option<(usize, Tip<'a>)> {
        let alike = chart.tips().enumerate().filter(|(_, tip)| tip.pick == self.pick.as_ref());
        alike.min_by_key(|(index, _)| index.abs_diff(self.index))
    }
}

#[derive(Clone, PartialEq)]
pub struct Shown {
    pub index: usize,
    pub text: Message,
    pub anchor: Anchor,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub count: usize,
    pub shown: Option<Shown>,
    pub on_move: Callback<Option<usize>>,
    /// Absent if no mark can be picked.
    pub on_pick: Option<Callback<()>>,
}

#[component]
pub fn Tips(&Props { count, ref shown, ref on_move, ref on_pick }: &Props) -> Html {
    let (page, node) = (use_page(), use_node_ref());
    let anchor = shown.as_ref().map(|shown| shown.anchor.clone());
    use_effect_with((anchor, node.clone()), |(anchor, node)| {
        _ = anchor.as_ref().map(|anchor| anchor.place(node))
    });

    let at = shown.as_ref().map_or(0, |shown| shown.index);
    let label =
        if on_pick.is_some() { msg!("page-the-marks-to-pick") } else { msg!("page-the-marks") };
    let (go, pick) = (on_move.clone(), on_pick.clone().unwrap_or_default());
    let onkeydown = move |event: KeyboardEvent| match arrow(&event) {
        Some(way) => go.emit(Some((at + if way.x + way.y > 0.0 { 1 } else { count - 1 }) % count)),
        None if event.key() == "Escape" => go.emit(None),
        None if event.key() == "Enter" => pick.emit(()),
        None => {}
    };
    html! {
        <div
            class="tip"
            tabindex="0"
            role="application"
            aria-label={page.say(label)}
            data-shown={shown.as_ref().map(|_| "")}
            {onkeydown}
            onfocus={on_move.reform(move |_| Some(at))}
            onblur={on_move.reform(|_| None)}
            ref={node}
        >
            <span role="status">{shown.as_ref().map(|shown| changing(page.say(&shown.text)))}</span>
        </div>
    }
}
