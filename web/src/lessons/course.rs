//! A lesson that is open, and its link: `lesson?name=ID&step=N`, or `lesson?text=…` for a teacher's own.

use crate::same::Same;
use nuptia_lesson::{Draft, Lesson, Step, value_in, with_changes};
use nuptia_scenario::{Display, Library, Scenario};
use nuptia_text::{Message, msg};
use std::rc::Rc;

/// The files of `lessons/en`, and what the menu calls them.
pub static BUILT_IN: [(&str, Message); 3] = [
    ("tour", msg!("lessons-tour")),
    ("class", msg!("lessons-class")),
    ("homework", msg!("lessons-homework")),
];

pub fn built_in_link(name: &str) -> String {
    format!("lesson?name={name}")
}

/// One page of a lesson.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leaf {
    /// From 0.
    Step(usize),
    /// The student's answers and score.
    Answers,
    Worksheet,
    Key,
}

#[derive(Clone, PartialEq)]
pub struct Course {
    /// The link to its start.
    pub start: String,
    pub source: Same<Rc<str>>,
    pub lesson: Same<Rc<Lesson>>,
    pub leaf: Leaf,
    /// What the lesson was worked out with.
    made_with: (Same<Rc<Library>>, Vec<String>),
}

impl Course {
    /// The link to the start of the lesson that a link names, if it names one.
    pub fn start_of(link: &str) -> Option<String> {
        (link.split('?').next() == Some("lesson")).then(|| match value_in(link, "text") {
            Some(text) => format!("lesson?text={text}"),
            None => built_in_link(value_in(link, "name").unwrap_or(BUILT_IN[0].0)),
        })
    }

    /// The lesson at its first step. `kept` is as for [`Lesson::new`]. `last` saves working it out again.
    pub fn new(
        start: String,
        source: Rc<str>,
        library: &Rc<Library>,
        kept: Vec<String>,
        last: Option<&Self>,
    ) -> Result<Self, Message> {
        let made_with = (Same(library.clone()), kept);
        let lesson = match last.filter(|it| *it.source == *source && it.made_with == made_with) {
            Some(last) => last.lesson.clone(),
            None => {
                let kept = |at: usize| made_with.1.get(at).cloned().unwrap_or_default();
                Same(Rc::new(Lesson::new(&Draft::read(&source)?, library, kept)))
            }
        };
        Ok(Self { start, source: Same(source), lesson, leaf: Leaf::Step(0), made_with })
    }

    /// Goes to the page that a link names, and gives how it asks to be shown.
    pub fn turn_to(&mut self, link: &str, problems: &mut Vec<Message>) -> Display {
        let excerpt = |value: &str| value.chars().take(30).collect::<String>();
        if let Some(value) = value_in(link, "step") {
            match value.parse::<usize>() {
                Ok(number) if (1..=self.lesson.steps.len()).contains(&number) => {
                    self.leaf = Leaf::Step(number - 1)
                }
                _ => problems.push(msg!("lessons-no-step", value = excerpt(value))),
            }
        }
        match value_in(link, "view") {
            None => {}
            Some("answers") => self.leaf = Leaf::Answers,
            Some("worksheet") => self.leaf = Leaf::Worksheet,
            Some("key") => self.leaf = Leaf::Key,
            Some(value) => problems.push(msg!("lessons-no-view", value = excerpt(value))),
        }
        // The rest means what it does for any figure.
        let rest = with_changes(link, "name=&text=&step=&view=&exercise=&tour=&controls=");
        let (any, ignored) =
            nuptia_figures::open(&rest.replacen("lesson", "home", 1), &Library::examples());
        problems.extend(ignored);
        Display { present: any.display.present && self.step().is_some(), ..any.display }
    }

    pub fn link_to(&self, leaf: Leaf, display: &Display) -> String {
        let place = match leaf {
            Leaf::Step(0) => String::new(),
            Leaf::Step(at) => format!("step={}", at + 1),
            Leaf::Answers => "view=answers".into(),
            Leaf::Worksheet => "view=worksheet".into(),
            Leaf::Key => "view=key".into(),
        };
        let shown = Self::no_figure().link_with(Display { controls: None, ..display.clone() });
        let shown = shown.split_once('?').unwrap_or_default().1;
        with_changes(&self.start, &format!("{place}&{shown}"))
    }

    /// A page's state always has a figure. Where a lesson has none, this one goes unseen.
    pub fn no_figure() -> Scenario {
        Scenario::of(nuptia_figures::FIGURES[0], &Library::examples())
    }

    pub fn is_waiting(&self) -> bool {
        !self.lesson.waiting_for().is_empty()
    }

    /// The step that is open, and its place from 0.
    pub fn step(&self) -> Option<(usize, &Rc<Step>)> {
        let Leaf::Step(at) = self.leaf else { return None };
        Some((at, &self.lesson.steps[at]))
    }

    /// The pages before and after this one. A reading with questions ends in the student's answers.
    pub fn neighbours(&self, display: &Display) -> [Option<Leaf>; 2] {
        let steps = &self.lesson.steps;
        let has_answers = !display.present && steps.iter().any(|step| step.asking.is_some());
        match self.leaf {
            Leaf::Step(at) => {
                let next = (at + 1 < steps.len()).then_some(Leaf::Step(at + 1));
                [at.checked_sub(1).map(Leaf::Step), next.or(has_answers.then_some(Leaf::Answers))]
            }
            Leaf::Answers => [Some(Leaf::Step(steps.len() - 1)), None],
            Leaf::Worksheet | Leaf::Key => [None, None],
        }
    }
}
