//! A slider, with its name, its number box and its help.

use super::number_box::{NumberBox, use_number_box};
use crate::page::use_page;
use crate::parts::{Terms, changing};
use crate::same::Same;
use crate::state::{Action, Edit};
use nuptia_figures::{Hint, Number, Param};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub param: Same<&'static Param>,
    pub number: Same<&'static Number>,
    pub value: f64,
    /// Whether the reader set the value. If so the box shows all of its digits.
    pub exact: bool,
    pub hint: Hint,
}

impl Props {
    /// The usual part of the range, or more of it if the value is outside, in whole steps.
    fn span(&self) -> (f64, f64) {
        let number = self.number;
        let (low, high) = self.hint.span.unwrap_or(number.usual);
        let low = if self.value < low { number.range.0 } else { low.max(number.range.0) };
        let high = if self.value > high { number.range.1 } else { high };
        (number.snap(low + 0.499 * number.step), number.snap(high))
    }
}

#[component]
pub fn Slider(props: &Props) -> Html {
    let Props { param, number, value, hint, .. } = *props;
    let page = use_page();
    let NumberBox { entry, refusal } = use_number_box(&page, props);
    // The span is held for the length of a drag, so that the thumb does not jump.
    let held = use_mut_ref(|| None);
    let span = held.borrow().unwrap_or(props.span());

    let oninput = {
        let (page, held) = (page.clone(), held.clone());
        move |event: InputEvent| {
            held.replace(Some(span));
            let range: HtmlInputElement = event.target_unchecked_into();
            let value = number.snap(range.value_as_number());
            page.send(Edit::Slide { name: param.name, value }.into());
        }
    };
    let onchange = page.sends(Action::Release).reform(move |_: Event| _ = held.take());
    let label = page.say(param.label);
    html! {
        <div class="slider">
            <Terms class="name" text={&label} />
            {entry}
            <div>
                <input
                    type="range"
                    name={param.name}
                    min={span.0.to_string()}
                    max={span.1.to_string()}
                    step={number.step.to_string()}
                    value={value.to_string()}
                    aria-label={label}
                    aria-valuetext={page.say(number.show(value))}
                    disabled={hint.locked.is_some()}
                    {oninput}
                    {onchange}
                />
            </div>
            <p class="help">{changing(page.say(hint.locked.unwrap_or(param.help)))}</p>
            {refusal}
        </div>
    }
}
