//! A draft checked against the figures. A mistake costs only the part that it is in.

use crate::checker::{Checker, Fault, Place};
use crate::draft::{Draft, Section};
use crate::form::{Form, Slip};
use crate::parts::Parts;
use crate::prose::Node;
use nuptia_scenario::{Ask, DataFile, Library, Question, Scenario, Task, store};
use nuptia_text::{Message, msg};
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Lesson {
    pub title: String,
    /// An opening with anything in it is the first of these.
    pub steps: Vec<Rc<Step>>,
    /// The notes of an opening that is no step.
    pub notes: Vec<Node>,
    /// The mistakes that belong to no step.
    pub faults: Vec<Fault>,
    /// The library, with the lesson's own tables.
    pub library: Rc<Library>,
}

pub struct Step {
    pub title: String,
    pub text: Vec<Node>,
    pub notes: Vec<Node>,
    /// The state in which its figure opens.
    pub figure: Option<Scenario>,
    /// The parameters that stay as the student last set them.
    pub keep: Vec<&'static str>,
    pub parts: Parts,
    pub asking: Option<Asking>,
    pub faults: Vec<Fault>,
    /// The large tables that it needs and the library lacks. Until they come, none of the rest holds.
    pub waiting_for: &'static [DataFile],
}

/// A question with its words.
pub struct Asking {
    pub question: Rc<Question>,
    pub ask: Vec<Node>,
    pub options: Vec<Vec<Node>>,
    pub why: Vec<Node>,
}

impl Draft {
    /// Whether what comes before the first step is shown as a step.
    pub fn has_opening_step(&self) -> bool {
        let Section { text, figure, question, .. } = &self.opening;
        !text.is_empty() || !figure.is_empty() || question.is_some() || self.steps.is_empty()
    }

    /// `library` with this draft's tables in place of the user's.
    pub fn library(&self, library: &Library) -> Result<Rc<Library>, Message> {
        let own = if self.tables.is_empty() { Vec::new() } else { store::read(&self.tables)? };
        Ok(library.with_own(own))
    }
}

impl Lesson {
    /// `kept` gives, for each step from 0, a query of what the student has chosen for it to keep.
    pub fn new(draft: &Draft, library: &Library, kept: impl Fn(usize) -> String) -> Self {
        let mut faults = Vec::new();
        let library = draft.library(library).unwrap_or_else(|why| {
            let sections = draft.steps.iter().chain([&draft.opening]);
            let line = sections.filter_map(|section| section.origin.find("nuptia-data")).max();
            faults.push(Fault { line: line.unwrap_or(1), why });
            library.with_own(Vec::new())
        });
        let title = draft.opening.title.clone();
        if title.is_empty() {
            faults.push(Fault { line: 1, why: msg!("lesson-no-title") });
        }
        let opening = draft.has_opening_step().then_some(&draft.opening);
        let sections = opening.into_iter().chain(&draft.steps).enumerate();
        let steps = sections.map(|(at, section)| Rc::new(Step::new(section, &library, &kept(at))));
        let mut notes = Vec::new();
        if opening.is_none() {
            let opening = Step::new(&draft.opening, &library, "");
            notes = opening.notes;
            faults.extend(opening.faults);
        }
        Self { title, steps: steps.collect(), notes, faults, library }
    }

    /// Some of the large tables that it lacks. Once those have come, it may ask for more.
    pub fn waiting_for(&self) -> &'static [DataFile] {
        let mut lacking = self.steps.iter().map(|step| step.waiting_for);
        lacking.find(|files| !files.is_empty()).unwrap_or_default()
    }
}

impl Step {
    pub fn new(section: &Section, library: &Rc<Library>, kept: &str) -> Self {
        let strays = section.origin.strays.iter().cloned().map(|(line, why)| Fault { line, why });
        let (faults, waiting_for, states) = (strays.collect(), &[][..], BTreeMap::new());
        let mut checker = Checker { section, library, faults, waiting_for, states };
        let (start, keep) = checker.figure(kept).unzip();
        let then = section.question.as_ref().map_or("", |form| form.then.trim());
        let scene = start.clone().map(|start| checker.scene(start, then));
        let parts = scene.as_ref().and_then(|scene| {
            let parts = Parts::read(&section.show, &scene.before);
            checker.or_fault(parts.map_err(|why| Slip { near: "show:".into(), why }))
        });

        let ask = section.question.as_ref().and_then(|form| checker.or_fault(form.asked()));
        let task = ask.and_then(|ask| {
            let task = Task::new(ask, scene.as_ref());
            checker.or_fault(task.map_err(|why| Slip { near: "kind:".into(), why }))
        });
        let secret = match ask {
            Some(Ask::Number { value, .. }) => value,
            _ => "",
        };
        let mut read = |source: &str, part| checker.prose(source, part, scene.as_ref(), secret);
        let (text, notes) = (read(&section.text, Place::Text), read(&section.notes, Place::Notes));
        let words = section.question.as_ref().map(|Form { ask, options, why, .. }| {
            let options = options.iter().map(|offer| read(&offer.text, Place::Question)).collect();
            (read(ask, Place::Question), options, read(why, Place::Question))
        });
        let asking = task.zip(words).map(|(task, (ask, options, why))| Asking {
            question: Rc::new(Question { task, scene }),
            ask,
            options,
            why,
        });
        let Checker { mut faults, waiting_for, .. } = checker;
        faults.sort_by_key(|fault| fault.line);
        let (title, keep) = (section.title.clone(), keep.unwrap_or_default());
        let parts = parts.unwrap_or_default();
        Self { title, text, notes, figure: start, keep, parts, asking, faults, waiting_for }
    }
}
