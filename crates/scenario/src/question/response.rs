//! What a student answered, how it is stored, and how it is marked.

use super::{Goal, Task};
use nuptia_text::{Message, msg};

/// The most characters in a written answer.
pub const LONGEST_TEXT: usize = 750;

#[derive(Clone, Debug, PartialEq)]
pub enum Response {
    /// What was typed, or what the sliders reached.
    Number(f64),
    Choice(usize),
    /// The height at each knot.
    Line(Vec<f64>),
    Text(String),
    /// A presenter showed the answer without giving one.
    Revealed,
}

/// A response beside the computed answer. For a choice, the options' own words say both.
#[derive(Default)]
pub struct Verdict {
    /// Absent for whatever is not marked.
    pub right: Option<bool>,
    pub yours: Message,
    pub answer: Message,
}

impl Response {
    /// Short text that [`Task::recall`] reads. Browsers and course systems hold it.
    pub fn stored(&self) -> String {
        let short = |x: &f64| ((x * 1e6).round() / 1e6).to_string();
        match self {
            Self::Number(x) => short(x),
            Self::Choice(at) => (at + 1).to_string(),
            Self::Line(heights) => heights.iter().map(short).collect::<Vec<_>>().join(" "),
            Self::Text(text) => text.clone(),
            Self::Revealed => String::new(),
        }
    }
}

impl Task {
    /// A stored response, if it fits this task.
    pub fn recall(&self, text: &str) -> Option<Response> {
        let number = |text: &str| text.parse().ok().filter(|x: &f64| x.abs() < 1e12);
        match self {
            _ if text.is_empty() => None,
            Self::Number(_) | Self::Sliders(_) => number(text).map(Response::Number),
            Self::Choice { options, .. } => {
                let at = text.parse::<usize>().ok()?.checked_sub(1)?;
                (at < *options).then_some(Response::Choice(at))
            }
            Self::Draw(line) => {
                let heights: Vec<_> = text.split(' ').map(number).collect::<Option<_>>()?;
                (heights.len() == line.knots.len()).then_some(Response::Line(heights))
            }
            Self::Write => Some(Response::Text(text.chars().take(LONGEST_TEXT).collect())),
        }
    }

    /// `solution` is how the sliders are set at the end.
    pub(super) fn mark(&self, response: &Response, solution: Message) -> Verdict {
        let (right, yours) = match (self, response) {
            (Self::Number(goal), &Response::Number(x)) => {
                (Some(goal.is_met_by(x)), msg!("question-you-said", guess = goal.show(x)))
            }
            (Self::Sliders(goal), &Response::Number(x)) => {
                (Some(goal.is_met_by(x)), msg!("question-you-reached", guess = goal.show(x)))
            }
            (Self::Choice { right, .. }, Response::Choice(at)) => {
                (Some(at == right), Message::NOTHING)
            }
            (Self::Draw(line), Response::Line(heights)) => {
                let (mean, worst) = line.compare(heights);
                let yours = msg!(
                    "question-you-drew",
                    gap = line.gap(mean),
                    at = line.across(worst),
                    guess = line.height(heights[worst]),
                    answer = line.height(line.knots[worst].y)
                );
                (Some(mean <= line.within), yours)
            }
            (_, Response::Text(text)) => (None, text.into()),
            _ => (None, Message::NOTHING),
        };
        let answer = match self {
            Self::Number(goal) => goal.told(),
            Self::Sliders(goal) => {
                Message::sentences([goal.told(), msg!("question-one-way", solution)])
            }
            Self::Draw(line) => msg!("question-line-within", within = line.gap(line.within)),
            Self::Choice { .. } | Self::Write => Message::NOTHING,
        };
        Verdict { right, yours, answer }
    }
}

impl Goal {
    fn told(&self) -> Message {
        let (answer, within) = (self.amount, self.tolerance());
        match &self.standing {
            Some(standing) => {
                msg!("question-answer-is", answer, basis = standing.caption(), within)
            }
            None => msg!("question-setting-is", answer, within),
        }
    }
}
