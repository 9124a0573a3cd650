//! The box in which a slider's number is typed.

use crate::page::Page;
use crate::parts::changing;
use crate::state::{Action, Edit};
use nuptia_scenario::{Number, Param};
use nuptia_text::{Message, msg, with_decimal_point};
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Its two parts have their own places in a slider's grid.
pub struct NumberBox {
    pub entry: Html,
    pub refusal: Option<Html>,
}

/// What has been typed. Redrawing the box from the number would destroy it.
#[derive(Clone, PartialEq)]
struct Draft {
    text: AttrValue,
    /// The number that was last in effect. A refused draft gives way to any other.
    over: f64,
    /// Why it was not taken, once it has been entered.
    refusal: Option<Message>,
}

/// With `exact` it shows all of the number's digits.
#[hook]
pub fn use_number_box(
    page: &Page,
    param: &Param,
    number: Number,
    exact: bool,
    locked: bool,
) -> NumberBox {
    let (name, value) = (param.name, number.value);
    let kept = use_state_eq(|| None::<Draft>);
    let draft = (*kept).clone().filter(|draft| draft.refusal.is_none() || draft.over == value);
    let keep = kept.setter();
    use_effect_with(kept.is_some() && draft.is_none(), {
        let keep = keep.clone();
        move |outdated| _ = outdated.then(|| keep.set(None))
    });

    let over = draft.as_ref().map_or(value, |draft| draft.over);
    let read = |entered: bool| {
        let (page, keep) = (page.clone(), keep.clone());
        Callback::from(move |entry: HtmlInputElement| {
            let text = entry.value();
            let typed = number.read_typed(&with_decimal_point(&text, page.words.decimal_mark()));
            if let Ok(value) = typed {
                page.send(Edit::Slide { name, value }.into());
            }
            if entered {
                page.send(Action::Release);
            }
            let over = *typed.as_ref().unwrap_or(&over);
            let refusal = typed.err().filter(|_| entered);
            keep.set((!entered || refusal.is_some()).then_some(Draft {
                text: text.into(),
                over,
                refusal,
            }));
        })
    };
    let oninput = read(false).reform(|event: InputEvent| event.target_unchecked_into());
    let onchange = read(true).reform(|event: Event| event.target_unchecked_into());
    // Text that was edited and then put back brings no `change`.
    let onblur = move |_| {
        _ = kept.as_ref().is_some_and(|draft| draft.refusal.is_none()).then(|| keep.set(None))
    };

    let refusal = draft.as_ref().and_then(|draft| draft.refusal.clone());
    let shown = || page.say(number.boxed(value, exact));
    let entry = html! {
        <div class="entry">
            <div>
                <input
                    type="text"
                    inputmode={if number.range.low < 0.0 { "text" } else { "decimal" }}
                    autocomplete="off"
                    aria-label={page.say(msg!("page-typed", name = &param.label))}
                    aria-invalid={refusal.is_some().to_string()}
                    disabled={locked}
                    value={draft.map_or_else(shown, |draft| draft.text)}
                    {oninput}
                    {onchange}
                    {onblur}
                />
            </div>
            <span>{page.say(number.unit.suffix())}</span>
        </div>
    };
    let refusal =
        refusal.map(|why| html! { <p class="refusal" role="alert">{changing(page.say(why))}</p> });
    NumberBox { entry, refusal }
}
