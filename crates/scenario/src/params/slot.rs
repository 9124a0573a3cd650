//! One parameter with its value, as a control or a link needs it.

use crate::library::Need;
use nuptia_chart::Span;
use nuptia_text::{Amount, Message, Unit, Unreadable, msg, read_number};
use std::fmt;

/// A value that someone gave. A slider gives a number, and a link gives text.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    Number(f64),
    Text(String),
}

/// As a link holds it.
impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

/// Values by name. Anything not given takes its preset or default.
pub(crate) type Settings = Vec<(&'static str, Setting)>;

#[derive(Clone, PartialEq)]
pub struct Slot {
    pub param: Param,
    pub kind: Kind,
    /// Whether the reader, and not a preset, chose the value.
    pub changed: bool,
}

/// What every kind of parameter declares.
#[derive(Clone, Default, PartialEq)]
pub struct Param {
    pub name: &'static str,
    /// Words first and the symbol second: "Women married (W)". It has the attribute `help`.
    pub label: Message,
    /// Rarely used, so folded away.
    pub folded: bool,
    /// Without effect on this view, so not shown.
    pub idle: bool,
    /// The parameters that act as its preset. Changing one of them resets this one.
    pub follows: &'static [&'static str],
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    Number(Number),
    Choice(Choices),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Number {
    pub value: f64,
    pub unit: Unit,
    pub range: Span,
    /// The part of the range that the slider spans until a value needs more.
    pub usual: Span,
    pub step: f64,
}

#[derive(Clone, PartialEq)]
pub struct Choices {
    /// The id of the chosen option. For [`Role::Several`], the ids between commas.
    pub chosen: String,
    pub options: Vec<Choice>,
    pub role: Role,
    /// What an option must hold, if the options are populations.
    pub need: Option<Need>,
    /// The option of another parameter that comes with a choice made in the page.
    pub(crate) brings: Option<(&'static str, &'static str)>,
}

#[derive(Clone, PartialEq)]
pub struct Choice {
    pub id: String,
    pub label: Message,
    /// Other names that a search knows it by.
    pub aliases: Vec<String>,
}

/// How a choice is offered.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Menu,
    /// A menu of dates, which can be played through.
    Years,
    /// Consecutive years on a slider, which can be played through.
    Timeline,
    /// Which charts are shown.
    Tabs,
    /// Up to this many options, from a search box.
    Several(usize),
}

impl Param {
    pub fn help(&self) -> Message {
        self.label.attribute("help")
    }
}

impl Slot {
    pub fn number(&self) -> Option<Number> {
        match self.kind {
            Kind::Number(number) => Some(number),
            Kind::Choice(_) => None,
        }
    }

    pub fn choices(&self) -> Option<&Choices> {
        match &self.kind {
            Kind::Choice(choices) => Some(choices),
            Kind::Number(_) => None,
        }
    }

    pub fn role(&self) -> Option<Role> {
        self.choices().map(|choices| choices.role)
    }

    pub fn is_tabs(&self) -> bool {
        self.role() == Some(Role::Tabs)
    }

    pub fn setting(&self) -> Setting {
        match &self.kind {
            Kind::Number(number) => Setting::Number(number.value),
            Kind::Choice(choices) => Setting::Text(choices.chosen.clone()),
        }
    }

    /// The value in words.
    pub fn shown(&self) -> Message {
        match &self.kind {
            Kind::Number(number) => number.show(number.value),
            Kind::Choice(choices) => Message::list(choices.picked().map(|choice| &choice.label)),
        }
    }
}

impl Choices {
    /// The chosen option, or options.
    pub fn picked(&self) -> impl Iterator<Item = &Choice> {
        self.chosen.split(',').filter_map(|id| self.options.iter().find(|choice| choice.id == id))
    }
}

impl Number {
    /// `x` to as many decimals as a step has, or one more if it lies between steps.
    fn stepped(&self, x: f64) -> Option<Amount> {
        let decimals = (-(self.step * self.unit.scale()).log10() - 1e-9).ceil().max(0.0) as u8;
        Some(self.unit.of(x).ok()?.at_most(decimals + 1))
    }

    /// `x` rounded for this slider, with its unit.
    pub fn show(&self, x: f64) -> Message {
        self.stepped(x).map(Into::into).unwrap_or_default()
    }

    /// `x` as the slider's box holds it: rounded, or if `exact` to six decimals.
    pub fn boxed(&self, x: f64, exact: bool) -> Message {
        let amount = self.stepped(x).map(|amount| if exact { amount.at_most(6) } else { amount });
        amount.map(|amount| amount.digits().into()).unwrap_or_default()
    }

    /// Reads what was typed in the box, or says what to type.
    pub fn read_typed(&self, text: &str) -> Result<f64, Message> {
        let Span { low, high } = self.range;
        read_number(text, self.unit.is_percent(), low..=high).map_err(|fault| match fault {
            Unreadable::Ambiguous { decimal, thousands } => {
                msg!(
                    "typed-ambiguous",
                    decimal = self.boxed(decimal, true),
                    thousands = self.boxed(thousands, true)
                )
            }
            _ => msg!("typed-outside", low = self.boxed(low, true), high = self.show(high)),
        })
    }

    /// The nearest step that is in range, as a short decimal.
    pub fn snap(&self, x: f64) -> f64 {
        self.range.nearest(((x / self.step).round() * self.step * 1e6).round() / 1e6)
    }
}
