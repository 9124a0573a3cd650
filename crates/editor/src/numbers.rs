//! The numbers of a figure that a lesson can quote or ask for.

use crate::fields::Desk;
use nuptia_scenario::Snapshot;
use nuptia_text::{Message, msg};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// The values and sliders of a state that have a number, by name.
pub fn numbers(snapshot: &Snapshot) -> Vec<(String, Message)> {
    let values = snapshot.view.readouts.iter().filter(|it| it.is_shown());
    let sliders = snapshot.inputs.slots.iter().filter(|it| it.number().is_some());
    let sliders =
        sliders.filter(|it| !it.param.idle && snapshot.view.readout(it.param.name).is_none());
    let all = values
        .map(|it| (it.name, &it.label))
        .chain(sliders.map(|it| (it.param.name, &it.param.label)));
    all.map(|(name, label)| (name.into(), label.clone())).collect()
}

/// A menu that puts a live number at the caret of a box.
pub fn number_menu(
    desk: &Desk,
    snapshot: &Snapshot,
    node: &NodeRef,
    typed: Callback<String>,
) -> Html {
    let node = node.clone();
    let insert = Callback::from(move |name: String| {
        let Some(area) = node.cast::<HtmlTextAreaElement>().filter(|_| !name.is_empty()) else {
            return;
        };
        let (slot, at) = (format!("{{{name}}}"), area.selection_end().ok().flatten().unwrap_or(0));
        let after = at + slot.len() as u32;
        _ = area.set_range_text_with_start_and_end(&slot, at, at);
        _ = area.set_selection_range(after, after).and(area.focus());
        typed.emit(area.value());
    });
    let options = [(String::new(), msg!("editor-choose"))].into_iter().chain(numbers(snapshot));
    html! { <div class="inserting">{desk.menu(msg!("editor-insert-number"), options.collect(), "", insert)}</div> }
}
