//! A question with its answer worked out.

use super::goal::Goal;
use super::line::Line;
use super::scene::Scene;
use crate::ask::Ask;
use nuptia_text::{Message, msg};

/// An [`Ask`] with its answer.
pub enum Task {
    Number(Goal),
    Choice { options: usize, right: usize },
    Sliders(Goal),
    Draw(Box<Line>),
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
                Self::Draw(Line::new(&scene?.after, chart, line, within)?.into())
            }
            Ask::Write => Self::Write,
        })
    }
}

pub struct Question {
    pub task: Task,
    pub scene: Option<Scene>,
}
