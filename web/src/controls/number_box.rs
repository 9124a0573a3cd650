//! The box in which a slider's number is typed.

use super::slider::Props;
use crate::page::Page;
use crate::state::{Action, Edit};
use nuptia_text::msg;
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
    refused: bool,
}

#[hook]
pub fn use_number_box(page: &Page, props: &Props) -> NumberBox {
    let Props { param, number, value, exact, hint } = *props;
    let kept = use_state_eq(|| None::<Draft>);
    let draft = (*kept).clone().filter(|draft| !draft.refused || draft.over == value);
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
            let typed = number.unit.read_typed(&text).filter(|typed| number.allows(*typed));
            if let Some(value) = typed {
                page.send(Edit::Slide { name: param.name, value }.into());
            }
            if entered {
                page.send(Action::Release);
            }
            let draft = Draft { text: text.into(), over: typed.unwrap_or(over), refused: entered };
            keep.set((!entered || typed.is_none()).then_some(draft));
        })
    };
    let oninput = read(false).reform(|event: InputEvent| event.target_unchecked_into());
    let onchange = read(true).reform(|event: Event| event.target_unchecked_into());
    // Text that was edited and then put back brings no `change`.
    let onblur =
        move |_| _ = kept.as_ref().is_some_and(|draft| !draft.refused).then(|| keep.set(None));

    let refused = draft.as_ref().is_some_and(|draft| draft.refused);
    let shown = || if exact { number.unit.typed(value) } else { number.digits(value) }.into();
    let entry = html! {
        <div class="entry">
            <div>
                <input
                    type="text"
                    inputmode={if number.range.0 < 0.0 { "text" } else { "decimal" }}
                    autocomplete="off"
                    aria-label={page.say(msg!("page-typed", name = param.label))}
                    aria-invalid={refused.to_string()}
                    disabled={hint.locked.is_some()}
                    value={draft.map_or_else(shown, |draft| draft.text)}
                    {oninput}
                    {onchange}
                    {onblur}
                />
            </div>
            <span>{page.say(number.unit.suffix().trim())}</span>
        </div>
    };
    let refusal = refused.then(|| {
        let (low, high) = (number.unit.typed(number.range.0), number.show(number.range.1));
        html! { <p class="refusal" role="alert">{page.say(msg!("page-type-a-number", low, high))}</p> }
    });
    NumberBox { entry, refusal }
}
