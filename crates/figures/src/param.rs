//! The declaration of a parameter, from which its control, its place in links and its docs follow.

use crate::library::Need;
use crate::{Inputs, Unit};

pub struct Param {
    pub name: &'static str,
    /// Words first and the symbol second: "Women married (W)".
    pub label: &'static str,
    pub help: &'static str,
    /// Rarely used, so folded away.
    pub folded: bool,
    /// The parameters that act as its preset. Changing one of them resets this one.
    pub follows: &'static [&'static str],
    pub kind: Kind,
}

pub enum Kind {
    Number(Number),
    Choice(Menu),
}

pub struct Number {
    pub unit: Unit,
    pub range: (f64, f64),
    /// The part of the range that the slider spans until a value needs more.
    pub usual: (f64, f64),
    pub step: f64,
    pub(crate) default: f64,
    /// Replaces the default, from the parameters declared earlier.
    pub(crate) preset: Option<fn(&Inputs) -> Option<f64>>,
}

pub struct Menu {
    pub role: Role,
    pub(crate) options: Options,
    /// An option's id or the start of one, or [`LAST`]. If it is not on offer, the first option.
    pub(crate) default: &'static str,
}

/// How a choice is offered.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Menu,
    /// A series of dates, which can be played through.
    Years,
    /// Which charts are shown. It changes no number.
    Tabs,
}

pub(crate) const LAST: &str = "(last)";

/// `(id, label)`.
pub(crate) type Choice = (String, String);

pub(crate) enum Options {
    Fixed(&'static [(&'static str, &'static str)]),
    /// The populations that meet a need, and then some that the figure itself knows.
    Populations(Need, &'static [(&'static str, &'static str)]),
    Computed(fn(&Inputs) -> Vec<Choice>),
}

impl Param {
    pub(crate) const fn number(
        name: &'static str,
        label: &'static str,
        unit: Unit,
        [min, max, step]: [f64; 3],
        default: f64,
    ) -> Self {
        let range = (min, max);
        let kind = Kind::Number(Number { unit, range, usual: range, step, default, preset: None });
        Self { name, label, help: "", folded: false, follows: &[], kind }
    }

    pub(crate) const fn choice(
        name: &'static str,
        label: &'static str,
        options: Options,
        default: &'static str,
    ) -> Self {
        let kind = Kind::Choice(Menu { role: Role::Menu, options, default });
        Self { name, label, help: "", folded: false, follows: &[], kind }
    }

    pub(crate) const fn population(need: Need, default: &'static str) -> Self {
        Self::choice("population", "Population", Options::Populations(need, &[]), default)
    }

    pub(crate) const fn tabs(tabs: &'static [(&'static str, &'static str)]) -> Self {
        Self::choice("view", "View", Options::Fixed(tabs), "")
            .role(Role::Tabs)
            .help("Which charts are shown.")
    }

    pub(crate) const fn role(mut self, role: Role) -> Self {
        if let Kind::Choice(menu) = &mut self.kind {
            menu.role = role;
        }
        self
    }

    pub(crate) const fn help(mut self, help: &'static str) -> Self {
        self.help = help;
        self
    }

    pub(crate) const fn folded(mut self) -> Self {
        self.folded = true;
        self
    }

    pub(crate) const fn usual(mut self, low: f64, high: f64) -> Self {
        if let Kind::Number(number) = &mut self.kind {
            number.usual = (low, high);
        }
        self
    }

    pub(crate) const fn preset(
        mut self,
        follows: &'static [&'static str],
        preset: fn(&Inputs) -> Option<f64>,
    ) -> Self {
        self.follows = follows;
        if let Kind::Number(number) = &mut self.kind {
            number.preset = Some(preset);
        }
        self
    }

    /// Whether it only chooses which charts are shown.
    pub fn is_tabs(&self) -> bool {
        matches!(&self.kind, Kind::Choice(menu) if menu.role == Role::Tabs)
    }

    pub fn is_years(&self) -> bool {
        matches!(&self.kind, Kind::Choice(menu) if menu.role == Role::Years)
    }
}

impl Number {
    /// Whether `x` is in range.
    pub fn allows(&self, x: f64) -> bool {
        (self.range.0..=self.range.1).contains(&x)
    }

    /// `x` to as many decimals as a step has, or one more if it lies between steps.
    pub fn digits(&self, x: f64) -> String {
        let scale = if self.unit.is_percent() { 100.0 } else { 1.0 };
        let decimals = (-(self.step * scale).log10() - 1e-9).ceil().max(0.0) as u8;
        crate::unit::short(x * scale, decimals + 1)
    }

    /// The [`digits`](Self::digits) and the unit.
    pub fn show(&self, x: f64) -> String {
        self.digits(x) + self.unit.suffix()
    }

    /// The nearest step that is in range, as a short decimal.
    pub fn snap(&self, x: f64) -> f64 {
        let stepped = ((x / self.step).round() * self.step * 1e6).round() / 1e6;
        stepped.max(self.range.0).min(self.range.1)
    }
}
