//! Questions that take an answer. The right one is computed from the figure, and never typed.

mod attempt;
mod goal;
mod line;
mod response;

pub use attempt::Attempt;
pub use goal::Goal;
pub use line::Line;
pub use response::{LONGEST_TEXT, Response, Verdict};

use crate::library::DataFile;
use crate::params::Slot;
use crate::scenario::{Scenario, Snapshot};
use nuptia_text::{Message, msg};

/// What a question asks for. `within` is in the units that the reader sees, so in points for a percentage.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask<'a> {
    /// Type what a value, or a parameter, comes to at the end.
    Number { value: &'a str, within: Option<f64> },
    /// Pick an option. They are counted from 0.
    Choice { options: usize, right: usize },
    /// Move the sliders until a value is what it is at the end.
    Sliders { value: &'a str, within: Option<f64> },
    /// Sketch one of the lines of a chart at the end. Both are counted from 0.
    Draw { chart: usize, line: usize, within: Option<f64> },
    /// Write a few sentences, which are not marked.
    Write,
}

impl<'a> Ask<'a> {
    pub const fn number(value: &'a str) -> Self {
        Self::Number { value, within: None }
    }

    /// `right` is the letter of the right option.
    pub const fn choice(options: usize, right: char) -> Self {
        Self::Choice { options, right: right as usize - 'a' as usize }
    }

    pub const fn sliders(value: &'a str) -> Self {
        Self::Sliders { value, within: None }
    }

    pub const fn draw(chart: usize, line: usize) -> Self {
        Self::Draw { chart, line, within: None }
    }
}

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
    fn moved(&self) -> impl Iterator<Item = &Slot> {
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

/// An [`Ask`] with its answer.
pub enum Task {
    Number(Goal),
    Choice { options: usize, right: usize },
    Sliders(Goal),
    Draw(Line),
    Write,
}

impl Task {
    /// Works out the answer, or says why there is none.
    pub fn new(ask: Ask, scene: Option<&Scene>) -> Result<Self, Message> {
        let scene = scene.ok_or(msg!("lesson-needs-figure"));
        Ok(match ask {
            Ask::Number { value, within } => Self::Number(Goal::new(scene?, value, within, 0.1)?),
            Ask::Choice { options, right } => Self::Choice { options, right },
            Ask::Sliders { value, within } => {
                let scene = scene?;
                let goal = Goal::new(scene, value, within, 0.02)?;
                if scene.moved().next().is_none() {
                    return Err(msg!("lesson-no-slider-moves"));
                }
                if goal.read(&scene.before).is_some_and(|start| goal.is_met_by(start)) {
                    return Err(msg!("lesson-already-there"));
                }
                Self::Sliders(goal)
            }
            Ask::Draw { chart, line, within } => {
                Self::Draw(Line::new(&scene?.after, chart, line, within)?)
            }
            Ask::Write => Self::Write,
        })
    }
}

pub struct Question {
    pub task: Task,
    pub scene: Option<Scene>,
}
