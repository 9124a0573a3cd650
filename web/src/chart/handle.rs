//! The keyboard's hold on a chart's movable point.

use super::easel::Anchor;
use super::pointer::arrow;
use crate::page::use_page;
use crate::state::Edit;
use nuptia_text::msg;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub chart: usize,
    pub anchor: Anchor,
}

#[component]
pub fn Handle(&Props { chart, ref anchor }: &Props) -> Html {
    let (page, node) = (use_page(), use_node_ref());
    use_effect_with((anchor.clone(), node.clone()), |(anchor, node)| _ = anchor.place(node));
    let sender = page.sender.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let share = if event.shift_key() { 0.05 } else { 0.01 };
        if let Some(direction) = arrow(&event) {
            sender.send(Edit::Nudge { chart, by: direction * share }.into());
        }
    };
    let label = page.say(msg!("page-the-point"));
    html! { <div class="handle" tabindex="0" role="application" aria-label={label} {onkeydown} ref={node} /> }
}
