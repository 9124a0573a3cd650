//! A parameter that is a number.

use super::form::{Control, Form, excerpt};
use super::slot::{Kind, Number, Param, Setting, Slot};
use nuptia_chart::Span;
use nuptia_text::{Message, Unit, Unreadable, msg, read_number};
use std::ops::RangeInclusive;

pub struct Slider {
    param: Param,
    /// Its value is the default, or the preset.
    number: Number,
}

impl Slider {
    pub fn new(
        label: Message,
        unit: Unit,
        range: RangeInclusive<f64>,
        step: f64,
        default: f64,
    ) -> Self {
        let range = Span::new(*range.start(), *range.end());
        let number = Number { value: default, unit, range, usual: range, step };
        Self { param: Param { label, ..Param::default() }, number }
    }

    /// The part of the range that the slider spans until a value needs more.
    pub fn usual(mut self, usual: RangeInclusive<f64>) -> Self {
        self.number.usual = Span::new(*usual.start(), *usual.end());
        self
    }

    pub fn folded(mut self) -> Self {
        self.param.folded = true;
        self
    }

    /// Not shown, unless it has an effect on this view.
    pub fn shown_if(mut self, shown: bool) -> Self {
        self.param.idle = !shown;
        self
    }

    /// Replaces the default with a `value` that follows from other parameters, if there is one.
    pub fn preset(mut self, follows: &'static [&'static str], value: Option<f64>) -> Self {
        self.param.follows = follows;
        self.number.value = value.filter(|x| x.is_finite()).unwrap_or(self.number.value);
        self
    }
}

fn read(setting: &Setting, range: Span) -> Result<f64, Unreadable> {
    match setting {
        Setting::Text(text) => read_number(text, false, range.low..=range.high),
        Setting::Number(x) if range.contains(*x) => Ok(x + 0.0),
        Setting::Number(x) if x.is_finite() => Err(Unreadable::OutOfRange),
        Setting::Number(_) => Err(Unreadable::NotANumber),
    }
}

fn problem(name: &str, given: &Setting, fault: Unreadable, range: Span) -> Message {
    // A link is written with decimal points in every language.
    let value = excerpt(&given.to_string());
    match fault {
        Unreadable::NotANumber => msg!("link-not-a-number", name, value),
        Unreadable::OutOfRange => {
            msg!(
                "link-outside",
                name,
                value,
                low = range.low.to_string(),
                high = range.high.to_string()
            )
        }
        Unreadable::Ambiguous { decimal, thousands } => {
            msg!(
                "link-ambiguous",
                name,
                value,
                decimal = decimal.to_string(),
                thousands = thousands.to_string()
            )
        }
    }
}

impl Control for Slider {
    type Value = f64;

    fn resolve(self, name: &'static str, form: &mut Form) -> f64 {
        let Self { param, number } = self;
        let default = number.range.nearest(number.value);
        let given = form.given(name).and_then(|given| {
            let report =
                |fault: &Unreadable| form.problems.push(problem(name, given, *fault, number.range));
            read(given, number.range).inspect_err(report).ok()
        });
        if given.is_none()
            && (default - number.value).abs() > 1e-9
            && let Ok(wanted) = number.unit.of(number.value)
        {
            form.notices.push(msg!("notice-preset-outside", label = &param.label, wanted));
        }
        let value = given.unwrap_or(default);
        let kind = Kind::Number(Number { value, ..number });
        form.slots.push(Slot { param: Param { name, ..param }, kind, changed: value != default });
        value
    }
}
