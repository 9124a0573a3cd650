//! A slider and its number box.

use crate::app::Msg as AppMsg;
use crate::page::dom::{el, on};
use crate::page::name;
use nuptia_figures::{Hint, Kind, Number, Param};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub param: &'static Param,
    pub value: f64,
    /// Whether the reader set the value. If so the box shows all of its digits.
    pub exact: bool,
    pub hint: Hint,
    pub send: Callback<AppMsg>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.param, other.param)
            && (self.value, self.exact, self.hint) == (other.value, other.exact, other.hint)
    }
}

pub enum Msg {
    Slid,
    Released,
    Typed,
    Entered,
}

#[derive(Default)]
pub struct Slider {
    range: NodeRef,
    entry: NodeRef,
    /// What is being typed. Redrawing the box from the number would destroy it.
    draft: Option<String>,
    refused: bool,
    /// The span that is held for the length of a drag, so that the thumb does not jump.
    held: Option<(f64, f64)>,
}

impl Props {
    /// The usual part of the range, or more of it if the value is outside, in whole steps.
    fn span(&self, number: &Number) -> (f64, f64) {
        let (low, high) = self.hint.span.unwrap_or(number.usual);
        let low = if self.value < low { number.range.0 } else { low.max(number.range.0) };
        let high = if self.value > high { number.range.1 } else { high };
        (number.snap(low + 0.499 * number.step), number.snap(high))
    }
}

impl Component for Slider {
    type Message = Msg;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, ctx: &Context<Self>, msg: Msg) -> bool {
        let props = ctx.props();
        let (Kind::Number(number), Some(range), Some(entry)) = (
            &props.param.kind,
            self.range.cast::<HtmlInputElement>(),
            self.entry.cast::<HtmlInputElement>(),
        ) else {
            return false;
        };
        let typed = || number.unit.read_typed(&entry.value()).filter(|x| number.allows(*x));
        let slide = |value| props.send.emit(AppMsg::Slide(props.param.name, value));
        match msg {
            Msg::Slid => {
                self.held.get_or_insert(props.span(number));
                slide(number.snap(range.value_as_number()));
                self.refused = false;
                return self.draft.take().is_some();
            }
            Msg::Released => {
                self.held = None;
                props.send.emit(AppMsg::Release);
                return false;
            }
            Msg::Typed => {
                (self.draft, self.refused) = (Some(entry.value()), false);
                typed().map(slide);
            }
            Msg::Entered => {
                self.refused = typed().is_none();
                self.draft = self.refused.then(|| entry.value());
                if let Some(value) = typed() {
                    slide(value);
                }
                props.send.emit(AppMsg::Release);
            }
        }
        true
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Props) -> bool {
        // A draft gives way to a value that came from elsewhere.
        if let (Kind::Number(number), Some(draft)) = (&ctx.props().param.kind, &self.draft)
            && number.unit.read_typed(draft) != Some(ctx.props().value)
            && (self.refused
                || !self
                    .entry
                    .cast::<web_sys::Element>()
                    .is_some_and(|entry| entry.matches(":focus") == Ok(true)))
        {
            (self.draft, self.refused) = (None, false);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, link) = (ctx.props(), ctx.link());
        let (param, locked) = (props.param, props.hint.locked);
        let Kind::Number(number) = &param.kind else { return Html::default() };
        let (low, high) = self.held.unwrap_or(props.span(number));
        let shown = match props.exact {
            true => number.unit.typed(props.value),
            false => number.digits(props.value),
        };
        let entry = el("input")
            .value(self.draft.as_ref().unwrap_or(&shown))
            .attr("type", "text")
            .attr("inputmode", if number.range.0 < 0.0 { "text" } else { "decimal" })
            .attr("autocomplete", "off")
            .attr("aria-label", [param.label, ", typed"].concat())
            .attr("aria-invalid", if self.refused { "true" } else { "false" })
            .flag("disabled", locked.is_some())
            .on(on::edit(link.callback(|()| Msg::Typed), link.callback(|()| Msg::Entered)))
            .node(&self.entry);
        let range = el("input")
            .attr("type", "range")
            .attr("name", param.name)
            .attr("min", low.to_string())
            .attr("max", high.to_string())
            .attr("step", number.step.to_string())
            .attr("aria-label", param.label)
            .attr("aria-valuetext", number.show(props.value))
            .flag("disabled", locked.is_some())
            .on(on::edit(link.callback(|()| Msg::Slid), link.callback(|()| Msg::Released)))
            .node(&self.range);
        let refusal = || {
            let ends = [
                "Type a number from ",
                &number.unit.typed(number.range.0),
                " to ",
                &number.show(number.range.1),
                ".",
            ];
            el("p.refusal").attr("role", "alert").text(&ends.concat())
        };
        el("div.slider")
            .child(name(param.label, &props.send))
            .child(
                el("div.entry")
                    .child(el("div").child(entry))
                    .child(el("span").text(number.unit.suffix().trim())),
            )
            .child(el("div").child(range))
            .child(el("p.help").text(locked.unwrap_or(param.help)))
            .child_if(self.refused, refusal)
            .into()
    }

    /// The value is set here, after `min`, `max` and `step`, which the browser would otherwise apply to it.
    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let props = ctx.props();
        if let Some(range) = self
            .range
            .cast::<HtmlInputElement>()
            .filter(|range| range.value_as_number() != props.value)
        {
            range.set_value(&props.value.to_string());
        }
    }
}
