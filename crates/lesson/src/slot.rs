//! A number in a lesson's text, which a figure computes.

use nuptia_scenario::{Snapshot, Standing};
use nuptia_text::Message;

#[derive(Clone, PartialEq)]
pub struct Slot {
    /// A value or a parameter.
    pub name: String,
    /// What it came to in a state that was named. Without one it follows the figure.
    pub fixed: Option<Filled>,
    /// Whether it would give away the answer to the step's question.
    pub secret: bool,
}

#[derive(Clone, PartialEq)]
pub struct Filled {
    pub text: Message,
    /// What kind of number it is. A parameter has none.
    pub standing: Option<Standing>,
}

impl Filled {
    pub(crate) fn from(snapshot: &Snapshot, name: &str) -> Option<Self> {
        let (readout, slot) = (snapshot.view.readout(name), snapshot.inputs.slot(name));
        // A value that a question has covered is not replaced by a slider of the same name.
        let is_value = snapshot.figure.outputs().iter().any(|output| output.name == name);
        let text = match readout {
            Some(readout) => readout.text(),
            None if is_value => return None,
            None => snapshot.amount(name).map(Message::from).or(slot.map(|slot| slot.shown()))?,
        };
        Some(Self { text, standing: readout.map(|readout| readout.standing.clone()) })
    }
}

impl Slot {
    /// What to show, given the figure as the reader sees it, and whether its question is still open.
    pub fn fill(&self, now: Option<&Snapshot>, is_open: bool) -> Option<Filled> {
        if self.secret && is_open {
            return None;
        }
        self.fixed.clone().or_else(|| Filled::from(now?, &self.name))
    }
}
