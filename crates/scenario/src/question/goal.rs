//! A number to predict or to reach, and how near counts as right.

use super::Scene;
use crate::reading::Standing;
use crate::scenario::Snapshot;
use nuptia_text::{Amount, Message, Unit, Unreadable, msg, read_number};

pub struct Goal {
    pub name: String,
    pub label: Message,
    pub amount: Amount,
    /// A parameter has none.
    pub standing: Option<Standing>,
    pub within: f64,
}

impl Snapshot {
    /// A value, or failing that a slider, as a number.
    pub fn amount(&self, name: &str) -> Option<Amount> {
        if let Some(readout) = self.view.readout(name) {
            return readout.value.clone().ok();
        }
        let number = self.inputs.slot(name)?.number()?;
        number.unit.of(self.view.hint(name).shown.unwrap_or(number.value)).ok()
    }

    /// The names of the values that it shows.
    pub fn value_names(&self) -> Message {
        let shown = self.view.readouts.iter().filter(|readout| readout.is_shown());
        Message::list(shown.map(|readout| readout.name))
    }
}

impl Goal {
    /// Unless `within` is given, an answer may miss by `share` of the number, but by less than half of its
    /// change: someone who expects no change is then wrong.
    pub(super) fn new(
        Scene { before, after, .. }: &Scene,
        name: &str,
        within: Option<f64>,
        share: f64,
    ) -> Result<Self, Message> {
        let no_number = || msg!("lesson-no-number", name, names = after.value_names());
        let amount = after.amount(name).ok_or_else(no_number)?;
        let readout = after.view.readout(name);
        let label = readout.map(|readout| &readout.label);
        let label = label.or(after.inputs.slot(name).map(|slot| &slot.param.label));
        let step = amount.step();
        let change = before.amount(name).map(|start| (amount.get() - start.get()).abs());
        let most = change.filter(|change| *change > step).map_or(f64::MAX, |change| change / 2.0);
        let usual = ((share * amount.get().abs()).min(most) / step).floor().max(1.0) * step;
        Ok(Self {
            name: name.into(),
            label: label.cloned().unwrap_or_default(),
            amount,
            standing: readout.map(|readout| readout.standing.clone()),
            within: within.map_or(usual, |within| within / amount.unit().scale()),
        })
    }

    pub fn read(&self, snapshot: &Snapshot) -> Option<f64> {
        Some(snapshot.amount(&self.name)?.get())
    }

    /// It is judged as the reader sees it: with both numbers rounded.
    pub fn is_met_by(&self, guess: f64) -> bool {
        let step = self.amount.step();
        ((guess / step).round() * step - self.amount.rounded()).abs() <= self.within + step / 100.0
    }

    /// `x` in the goal's unit, and rounded as it is.
    pub fn show(&self, x: f64) -> Message {
        let decimals = -(self.amount.step() * self.amount.unit().scale()).log10();
        let amount = self.amount.unit().of(x);
        amount.map(|amount| amount.decimals(decimals.round() as u8).into()).unwrap_or_default()
    }

    /// How near is near enough, in points if the goal is a percentage.
    pub fn tolerance(&self) -> Message {
        let unit = self.amount.unit();
        let unit = if unit.is_percent() { Unit::Points } else { unit };
        unit.of(self.within).map(|amount| amount.at_most(4).into()).unwrap_or_default()
    }

    /// Reads a typed guess, or says what to type.
    pub fn read_typed(&self, text: &str) -> Result<f64, Message> {
        let percent = self.amount.unit().is_percent();
        // No answer is near a thousand times another, which settles what a comma means.
        let reach = 100.0 * self.amount.get().abs().max(1.0);
        read_number(text, percent, -reach..=reach).map_err(|fault| match fault {
            Unreadable::NotANumber => msg!("question-type-a-number"),
            Unreadable::OutOfRange => msg!("question-far-too-large"),
            Unreadable::Ambiguous { .. } => msg!("question-two-readings"),
        })
    }
}
