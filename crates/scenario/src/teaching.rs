//! The words of exercises and of the tour, with the numbers that their figures compute.

use crate::catalogue::{Catalogue, Step};
use crate::figure::{Exercise, Figure};
use crate::library::Library;
use crate::scenario::{Scenario, Snapshot};
use nuptia_text::{Message, msg};

#[derive(Clone, PartialEq)]
pub struct ExerciseText {
    pub ask: Message,
    pub why: Message,
    /// How the start differs from the defaults, for paper, where no button can set it up.
    pub setting: Message,
}

#[derive(Clone, PartialEq)]
pub struct StepText {
    pub title: Message,
    pub text: Message,
}

impl Exercise {
    /// The figure at the start and at the end.
    pub fn ends(&self, figure: &'static Figure) -> [Snapshot; 2] {
        [self.from, self.to].map(|query| {
            let mut scenario = Scenario::of(figure, &Library::examples());
            scenario.apply(query);
            scenario.snapshot()
        })
    }

    pub fn texts(&self, figure: &'static Figure) -> ExerciseText {
        let [start, end] = self.ends(figure);
        let ask = end.fill(start.fill(self.text.clone(), "_before"), "");
        let changed = start.inputs.slots.iter().filter(|slot| slot.changed && !slot.is_tabs());
        let setting = changed
            .map(|slot| msg!("exercise-setting", label = &slot.param.label, value = slot.shown()));
        ExerciseText { why: ask.attribute("why"), ask, setting: Message::sentences(setting) }
    }
}

impl Step {
    pub fn texts(&self, catalogue: &Catalogue) -> StepText {
        let (scenario, _) = Scenario::open(self.link, catalogue, &Library::examples());
        StepText {
            title: self.text.attribute("title"),
            text: scenario.snapshot().fill(self.text.clone(), ""),
        }
    }
}

impl Snapshot {
    /// A value, or failing that a parameter, in words.
    pub fn quantity(&self, name: &str) -> Option<Message> {
        let value = self.view.readout(name).and_then(|readout| readout.value.clone().ok());
        value.map(Into::into).or_else(|| {
            let slot = self.inputs.slot(name)?;
            let Some(number) = slot.number() else { return Some(slot.shown()) };
            Some(number.unit.of(self.view.hint(name).shown.unwrap_or(number.value)).ok()?.into())
        })
    }

    /// `template` with a slot for each quantity, under its name and `suffix`.
    fn fill(&self, template: Message, suffix: &str) -> Message {
        let names = self
            .view
            .readouts
            .iter()
            .map(|readout| readout.name)
            .chain(self.figure.names().iter().copied());
        let slots =
            names.filter_map(|name| Some((format!("{name}{suffix}"), self.quantity(name)?)));
        slots.fold(template, |message, (slot, value)| message.with(&slot, value))
    }
}
