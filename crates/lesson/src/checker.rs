//! Checks one step's links and numbers against the figures, and notes each mistake with its line.

use crate::draft::Section;
use crate::form::Slip;
use crate::links::{bare, only, with_changes};
use crate::prose::{self, Node};
use crate::slot::{Filled, Slot};
use nuptia_scenario::{DataFile, Display, Library, Readout, Scenario, Scene, Snapshot};
use nuptia_text::{Message, msg};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Each costs a run of a model.
const MOST_NAMED_STATES: usize = 20;
const MOST_FAULTS: usize = 8;

#[derive(Clone, PartialEq)]
pub struct Fault {
    pub line: usize,
    pub why: Message,
}

impl From<&Fault> for Message {
    fn from(Fault { line, why }: &Fault) -> Self {
        msg!("lesson-fault", line = *line, why)
    }
}

/// Where some Markdown is, which decides what a plain `{name}` in it means.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    /// The figure as it now is.
    Text,
    /// The figure at the answer.
    Question,
    Notes,
}

pub(crate) struct Checker<'a> {
    pub section: &'a Section,
    pub library: &'a Rc<Library>,
    pub faults: Vec<Fault>,
    pub waiting_for: &'static [DataFile],
    /// The states that slots have named, by link.
    pub states: BTreeMap<String, Snapshot>,
}

impl Checker<'_> {
    fn fault(&mut self, near: &str, why: Message) {
        if self.faults.len() < MOST_FAULTS {
            let fault = Fault { line: self.section.origin.line_of(near), why };
            self.faults.extend((!self.faults.contains(&fault)).then_some(fault));
        }
    }

    pub fn or_fault<T>(&mut self, result: Result<T, Slip>) -> Option<T> {
        result.map_err(|Slip { near, why }| self.fault(&near, why)).ok()
    }

    /// The state of a link, unless it names no figure: another figure's numbers would mislead.
    fn open(&mut self, link: &str, near: &str) -> Option<Scenario> {
        let name = link.split(['?', '&']).next().unwrap_or_default();
        let (mut scenario, problems) = nuptia_figures::open(link, self.library);
        if !scenario.figure.id.eq_ignore_ascii_case(name) {
            let names = Message::list(nuptia_figures::FIGURES.iter().map(|figure| figure.id));
            let name: String = name.chars().take(30).collect();
            self.fault(near, msg!("lesson-no-figure", name, names));
            return None;
        }
        problems.into_iter().for_each(|why| self.fault(near, why));
        scenario.display = Display { controls: scenario.display.controls, ..Display::default() };
        Some(scenario)
    }

    pub fn figure(&mut self, kept: &str) -> Option<(Scenario, Vec<&'static str>)> {
        let Section { figure: written, keep, .. } = self.section;
        let near = written.split('&').next().filter(|near| !near.is_empty())?;
        let near = [format!("\n{near}"), near.into()];
        let near = &near[usize::from(self.section.origin.find(&near[0]).is_none())];
        let scenario = self.open(&bare(written), near)?;
        let mut names = Vec::new();
        for name in keep.split(',').map(str::trim).filter(|name| !name.is_empty()) {
            match scenario.figure.names().iter().find(|known| **known == name) {
                Some(known) => names.push(*known),
                None => self.fault("keep:", msg!("lesson-no-parameter", name)),
            }
        }
        let chosen = only(kept, &names);
        let link = with_changes(&scenario.link(), &chosen);
        let own = (!chosen.is_empty()).then(|| nuptia_figures::open(&link, self.library).0);
        Some((measured_from_start(own.unwrap_or(scenario)), names))
    }

    fn wait_for(&mut self, files: &'static [DataFile]) {
        if !files.is_empty() {
            self.waiting_for = files;
        }
    }

    pub fn scene(&mut self, start: Scenario, then: &str) -> Scene {
        let end = Some(then).filter(|then| !then.is_empty()).and_then(|then| {
            let mut pinned = start.clone();
            pinned.pin(true);
            self.open(&with_changes(&pinned.link(), then), "then:")
        });
        let scene = Scene::new(start, end);
        self.wait_for(scene.waiting_for());
        scene
    }

    pub fn prose(
        &mut self,
        source: &str,
        place: Place,
        scene: Option<&Scene>,
        secret: &str,
    ) -> Vec<Node> {
        let read = if place == Place::Question { prose::read_line } else { prose::read };
        read(source, &mut |inside| self.slot(inside, place, scene, secret))
    }

    /// `{tfr}`, `{tfr.before}` or `{tfr at LINK}`.
    fn slot(
        &mut self,
        inside: &str,
        place: Place,
        scene: Option<&Scene>,
        secret: &str,
    ) -> Option<Slot> {
        let words: Vec<_> = inside.split_whitespace().collect();
        let (name, link) = match words[..] {
            [name] => (name, None),
            [name, "at", link] => (name, Some(link)),
            _ => return None,
        };
        let (name, before) =
            name.strip_suffix(".before").map_or((name, false), |name| (name, true));
        let is_name = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        if !name.starts_with(char::is_alphabetic) || !name.chars().all(is_name) || name.len() > 40 {
            return None;
        }
        let near = format!("{{{inside}}}");
        let snapshot = match (link, scene) {
            (Some(link), _) => self.named_state(link, &near)?,
            (None, Some(scene)) if before || place == Place::Text => &scene.before,
            (None, Some(scene)) => &scene.after,
            (None, None) => {
                self.fault(&near, msg!("lesson-slot-needs-figure", name));
                return None;
            }
        };
        let (filled, names) = (Filled::from(snapshot, name), snapshot.value_names());
        if filled.is_none() {
            self.fault(&near, msg!("lesson-no-number", name, names));
            return None;
        }
        let is_live = place == Place::Text && !before && link.is_none();
        let has_end = scene.is_some_and(|scene| scene.end.is_some());
        let is_answer = link.is_none() && !(has_end && (before || is_live));
        let secret = name == secret && is_answer;
        Some(Slot { name: name.into(), fixed: filled.filter(|_| !is_live), secret })
    }

    fn named_state(&mut self, link: &str, near: &str) -> Option<&Snapshot> {
        if !self.states.contains_key(link) {
            if self.states.len() == MOST_NAMED_STATES || self.faults.len() >= MOST_FAULTS {
                self.fault(near, msg!("lesson-too-many-states", most = MOST_NAMED_STATES));
                return None;
            }
            let snapshot = self.open(&bare(link), near)?.snapshot();
            self.wait_for(snapshot.view.waiting_for);
            self.states.insert(link.into(), snapshot);
        }
        self.states.get(link)
    }
}

/// Changes are from where a step starts, and not from a preset that the student never saw. But a value that
/// is itself measured from the baseline must stay as it is in the link.
fn measured_from_start(start: Scenario) -> Scenario {
    let has_moved = start.inputs().slots.iter().any(|slot| slot.changed && slot.number().is_some());
    if start.is_pinned() || !has_moved {
        return start;
    }
    let numbers = |state: &Scenario| {
        state.snapshot().view.readouts.iter().map(Readout::number).collect::<Vec<_>>()
    };
    let mut pinned = start.clone();
    pinned.pin(true);
    if numbers(&pinned) == numbers(&start) { pinned } else { start }
}
