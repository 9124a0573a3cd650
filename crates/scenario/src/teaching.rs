//! The words of exercises and of the tour, with the numbers that their figures compute.

use crate::ask::Ask;
use crate::catalogue::{Catalogue, Step};
use crate::figure::{Exercise, Figure};
use crate::library::Library;
use crate::question::{Scene, in_words};
use crate::scenario::{Scenario, Snapshot};
use nuptia_text::Message;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub struct ExerciseText {
    pub ask: Message,
    pub options: Vec<Message>,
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
    /// The figure at the start and at the end, which has the start as its baseline.
    pub fn scene(&self, figure: &'static Figure, library: &Rc<Library>) -> Scene {
        let mut start = Scenario::of(figure, library);
        start.apply(self.from);
        start.pin(true);
        let mut end = start.clone();
        end.apply(self.to);
        Scene::new(start, (self.from != self.to).then_some(end))
    }

    /// The scene must not be waiting for tables.
    pub fn texts(&self, scene: &Scene) -> ExerciseText {
        let ask = scene.after.fill(scene.before.fill(self.text.clone(), "_before"), "");
        let slots = scene.before.inputs.slots.iter();
        let count = if let Ask::Choice { options, .. } = self.ask { options } else { 0 };
        ExerciseText {
            options: ["a", "b", "c", "d"].iter().take(count).map(|id| ask.attribute(id)).collect(),
            why: ask.attribute("why"),
            ask,
            setting: in_words(slots.filter(|slot| slot.changed && !slot.is_tabs())),
        }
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
