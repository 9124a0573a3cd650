//! A figure before and after a question's answer.

use crate::library::DataFile;
use crate::params::Slot;
use crate::scenario::{Scenario, Snapshot};
use nuptia_text::{Message, msg};

/// The figure that a question is about.
pub struct Scene {
    pub start: Scenario,
    /// The state that holds the answer, if that is another.
    pub end: Option<Scenario>,
    pub before: Snapshot,
    pub after: Snapshot,
}

impl Scene {
    pub fn new(start: Scenario, end: Option<Scenario>) -> Self {
        let (before, after) = (start.snapshot(), end.as_ref().unwrap_or(&start).snapshot());
        Self { start, end, before, after }
    }

    /// The end if there is one, and otherwise the start.
    pub fn last(&self) -> &Scenario {
        self.end.as_ref().unwrap_or(&self.start)
    }

    /// The large tables that it lacks. Until they come, it holds no answer.
    pub fn waiting_for(&self) -> &'static [DataFile] {
        let [before, after] = [&self.before, &self.after].map(|end| end.view.waiting_for);
        if before.is_empty() { after } else { before }
    }

    /// The sliders that are elsewhere at the end than at the start, as they are at the end.
    pub(super) fn moved(&self) -> impl Iterator<Item = &Slot> {
        self.after.inputs.slots.iter().filter(|slot| {
            let before = self.before.inputs.slot(slot.param.name);
            slot.number().is_some() && before.is_some_and(|it| it.setting() != slot.setting())
        })
    }
}

pub(crate) fn in_words<'a>(slots: impl Iterator<Item = &'a Slot>) -> Message {
    let said =
        |slot: &Slot| msg!("exercise-setting", label = &slot.param.label, value = slot.shown());
    Message::sentences(slots.map(said))
}
