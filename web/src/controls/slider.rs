//! A slider, with its name, its number box and its help.

use super::number_box::{NumberBox, use_number_box};
use crate::page::use_page;
use crate::parts::{Terms, changing};
use crate::state::{Action, Edit};
use nuptia_chart::Span;
use nuptia_scenario::{Hint, Number, Param};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub param: Param,
    /// With the value that is in effect.
    pub number: Number,
    /// Whether the reader set the value. If so the box shows all of its digits.
    pub exact: bool,
    pub hint: Hint,
}

impl Props {
    /// The usual part of the range, or more of it if the value is outside, in whole steps.
    fn span(&self) -> Span {
        let Number { value, range, usual, step, .. } = self.number;
        let Span { low, high } = self.hint.span.unwrap_or(usual);
        let low = if value < low { range.low } else { low.max(range.low) };
        let high = if value > high { range.high } else { high };
        Span::new(self.number.snap(low + 0.499 * step), self.number.snap(high))
    }
}

#[component]
pub fn Slider(props: &Props) -> Html {
    let Props { ref param, number, exact, ref hint } = *props;
    let (name, value) = (param.name, number.value);
    let page = use_page();
    let NumberBox { entry, refusal } =
        use_number_box(&page, param, number, exact, hint.locked.is_some());
    // The span is held for the length of a drag, so that the thumb does not jump.
    let held = use_mut_ref(|| None);
    let span = held.borrow().unwrap_or(props.span());

    let oninput = {
        let (page, held) = (page.clone(), held.clone());
        move |event: InputEvent| {
            held.replace(Some(span));
            let range: HtmlInputElement = event.target_unchecked_into();
            let value = number.snap(range.value_as_number());
            page.send(Edit::Slide { name, value }.into());
        }
    };
    let onchange = page.sends(Action::Release).reform(move |_: Event| _ = held.take());
    let label = page.say(&param.label);
    html! {
        <div class={if hint.locked.is_some() { "slider locked" } else { "slider" }}>
            <Terms class="name" text={&label} />
            {entry}
            <div>
                <input
                    type="range"
                    {name}
                    min={span.low.to_string()}
                    max={span.high.to_string()}
                    step={number.step.to_string()}
                    value={value.to_string()}
                    aria-label={label}
                    aria-valuetext={page.say(number.show(value))}
                    disabled={hint.locked.is_some()}
                    {oninput}
                    {onchange}
                />
            </div>
            <p class="help">{changing(page.say(hint.locked.clone().unwrap_or_else(|| param.help())))}</p>
            {refusal}
        </div>
    }
}
