//! How far a student is through a lesson, for the score and for a course system.

use super::{Leaf, Study};
use crate::host::{Answer, Progress};
use nuptia_scenario::{Attempt, Response, Task};

impl Answer {
    /// Numbers are as the student saw them, so 45.2 for 45.2%.
    fn of(at: usize, attempt: &Attempt) -> Option<Self> {
        let given = attempt.response.clone()?;
        let (kind, response, correct) = match (&attempt.question.task, given) {
            (Task::Number(goal) | Task::Sliders(goal), Response::Number(x)) => {
                let seen = |x: f64| Response::Number(x * goal.amount.unit().scale());
                ("number", seen(x), seen(goal.amount.rounded()))
            }
            (Task::Choice { right, .. }, given) => ("choice", given, Response::Choice(*right)),
            (Task::Draw(line), given) => {
                ("line", given, Response::Line(line.knots.iter().map(|knot| knot.y).collect()))
            }
            (_, given) => ("text", given, Response::Revealed),
        };
        let (response, correct) = (response.stored(), correct.stored());
        Some(Self { step: at + 1, kind, response, correct, right: attempt.verdict()?.right })
    }
}

impl Study {
    pub fn progress(&self) -> Option<Progress> {
        let course = self.course.as_ref().filter(|course| !course.is_waiting())?;
        let (attempts, count) = (self.attempts(), course.lesson.steps.len());
        let answers: Vec<_> = attempts.iter().filter_map(|(at, it)| Answer::of(*at, it)).collect();
        let step = if let Leaf::Step(at) = course.leaf { at + 1 } else { count };
        let is_marked = |(_, it): &&(usize, Attempt)| !matches!(it.question.task, Task::Write);
        Some(Progress {
            step,
            done: if attempts.is_empty() { step == count } else { answers.len() == attempts.len() },
            right: answers.iter().filter(|answer| answer.right == Some(true)).count(),
            marked: attempts.iter().filter(is_marked).count(),
            answers,
        })
    }
}
