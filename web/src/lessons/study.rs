//! The part of the page's state that is about questions: which is open, and what has been answered.

use super::course::Course;
use crate::host::Opening;
use nuptia_lesson::{MOST_STEPS, only, with_changes};
use nuptia_scenario::{Attempt, Display, Library, Question, Response, Scenario, Snapshot, Task};
use nuptia_text::Message;
use std::collections::BTreeMap;
use std::rc::Rc;

/// What browsers and course systems hold, so these forms are released. A key is `FIGURE/N` for an exercise
/// and `lesson.ID/N` for a step. `…/N.draft` is writing that is not handed in, `…/keep` is what the student
/// has chosen for steps to keep, and `…/N.keep` is what that was when they answered.
pub type Answers = BTreeMap<String, String>;

#[derive(Clone)]
pub enum Reply {
    Commit(Response),
    Again,
}

#[derive(Clone, Default, PartialEq)]
pub struct Study {
    pub answers: Rc<Answers>,
    pub course: Option<Course>,
    pub attempt: Option<Attempt>,
    /// Where the attempt's answer is kept. What a presenter shows a room is not.
    key: Option<String>,
}

/// What the keys of a lesson start with. A packed text ends in its checksum.
fn book(start: &str) -> String {
    let id = start.split_once('=').unwrap_or_default().1;
    let skipped = if start.contains("?text=") { id.chars().count().saturating_sub(8) } else { 0 };
    format!("lesson.{}/", id.chars().skip(skipped).collect::<String>())
}

fn dressed(mut scenario: Scenario, display: &Display) -> Scenario {
    let controls = scenario.display.controls.or(display.controls.clone());
    scenario.display = Display { controls, ..display.clone() };
    scenario
}

/// Opening.
impl Study {
    pub fn new(answers: Answers) -> Self {
        Self { answers: Rc::new(answers), ..Self::default() }
    }

    /// The figure that a link leads to, and a sentence for each part that was set aside.
    pub fn open(&mut self, opening: &Opening, library: &Rc<Library>) -> (Scenario, Vec<Message>) {
        let last = self.course.take();
        (self.attempt, self.key) = (None, None);
        let lesson = Course::start_of(&opening.link).and_then(|start| {
            let open =
                last.as_ref().filter(|last| last.start == start).map(|it| it.source.0.clone());
            Some((opening.lesson.as_deref().map(Rc::from).or(open)?, start))
        });
        let Some((source, start)) = lesson else {
            let (scenario, ignored) = nuptia_figures::open(&opening.link, library);
            return (self.open_exercise(scenario, library), ignored);
        };
        let kept = (0..=MOST_STEPS).map(|at| self.kept(&book(&start), at)).collect();
        let mut course = match Course::new(start, source, library, kept, last.as_ref()) {
            Ok(course) => course,
            Err(why) => return (Course::no_figure(), vec![why]),
        };
        let mut ignored = Vec::new();
        let display = course.turn_to(&opening.link, &mut ignored);
        if let Some((at, step)) = course.step().filter(|_| !course.is_waiting())
            && let Some(asking) = &step.asking
        {
            self.take_up(asking.question.clone(), step_key(&course, at), &display);
        }
        self.course = Some(course);
        (self.start(&display).unwrap_or_else(|| dressed(Course::no_figure(), &display)), ignored)
    }

    fn open_exercise(&mut self, linked: Scenario, library: &Rc<Library>) -> Scenario {
        let (figure, display) = (linked.figure, &linked.display);
        let Some(number) = display.exercise else { return linked };
        let exercise = &figure.exercises[number - 1];
        let scene = exercise.scene(figure, library);
        if !scene.waiting_for().is_empty() {
            let has_start = scene.before.view.waiting_for.is_empty();
            return dressed(if has_start { scene.last() } else { &scene.start }.clone(), display);
        }
        if let Ok(task) = Task::new(exercise.ask, Some(&scene)) {
            let question = Rc::new(Question { task, scene: Some(scene) });
            self.take_up(question, format!("{}/{number}", figure.id), display);
        }
        self.start(display).unwrap_or(linked)
    }

    fn take_up(&mut self, question: Rc<Question>, key: String, display: &Display) {
        self.key = (!display.present).then_some(key);
        self.attempt = Some(self.recall(question, self.key.as_deref().unwrap_or_default()));
    }

    fn recall(&self, question: Rc<Question>, key: &str) -> Attempt {
        let response = self.answers.get(key).and_then(|text| question.task.recall(text));
        Attempt::new(question, response)
    }

    fn kept(&self, book: &str, at: usize) -> String {
        let keys = [format!("{book}{}.keep", at + 1), format!("{book}keep")];
        keys.iter().find_map(|key| self.answers.get(key)).cloned().unwrap_or_default()
    }

    /// The state in which the open question or step has its figure.
    pub fn start(&self, display: &Display) -> Option<Scenario> {
        let course = self.course.as_ref().filter(|course| !course.is_waiting());
        let of_step = || course?.step()?.1.figure.clone();
        Some(dressed(self.attempt.as_ref().and_then(Attempt::scenario).or_else(of_step)?, display))
    }
}

fn step_key(course: &Course, at: usize) -> String {
    format!("{}{}", book(&course.start), at + 1)
}

/// Reading.
impl Study {
    pub fn is_on(&self) -> bool {
        self.course.is_some() || self.attempt.is_some()
    }

    pub fn has_figure(&self) -> bool {
        self.course
            .as_ref()
            .is_none_or(|it| it.step().is_some_and(|(_, step)| step.figure.is_some()))
    }

    pub fn is_asking(&self) -> bool {
        self.attempt.as_ref().is_some_and(Attempt::is_open)
    }

    pub fn is_locked(&self) -> bool {
        self.attempt.as_ref().is_some_and(Attempt::is_locked)
    }

    pub fn is_sketching(&self) -> bool {
        self.attempt.as_ref().is_some_and(Attempt::is_sketching)
    }

    /// What the reader may see of a state.
    pub fn show(&self, mut snapshot: Snapshot) -> Snapshot {
        if let Some(attempt) = &self.attempt {
            snapshot = attempt.show(snapshot);
        }
        match self.course.as_ref().and_then(Course::step) {
            Some((_, step)) => step.parts.show(snapshot, self.is_sketching()),
            None => snapshot,
        }
    }

    /// The link to what is open, shown in some way.
    pub fn link(&self, scenario: &Scenario, mut display: Display) -> String {
        if let Some(course) = &self.course {
            return course.link_to(course.leaf, &display);
        }
        if self.attempt.as_ref().is_some_and(|it| matches!(it.question.task, Task::Sliders(_))) {
            display.controls = None;
        }
        scenario.link_with(display)
    }

    /// The writing so far for the open question.
    pub fn jotted(&self) -> String {
        let draft = self.key.as_ref().and_then(|key| self.answers.get(&format!("{key}.draft")));
        draft.cloned().unwrap_or_default()
    }

    /// Each question of the lesson, by its step from 0.
    pub fn attempts(&self) -> Vec<(usize, Attempt)> {
        let Some(course) = &self.course else { return Vec::new() };
        let asked = course.lesson.steps.iter().enumerate().filter_map(|(at, step)| {
            Some((at, self.recall(step.asking.as_ref()?.question.clone(), &step_key(course, at))))
        });
        asked.collect()
    }
}

/// Changing.
impl Study {
    /// Empty text takes the entry out.
    fn note(&mut self, key: String, text: String) {
        if self.answers.get(&key).map_or("", String::as_str) != text {
            let answers = Rc::make_mut(&mut self.answers);
            _ = if text.is_empty() { answers.remove(&key) } else { answers.insert(key, text) };
        }
    }

    fn note_beside(&mut self, ending: &str, text: String) {
        if let Some(key) = &self.key {
            self.note(format!("{key}{ending}"), text);
        }
    }

    pub fn jot(&mut self, text: String) {
        self.note_beside(".draft", text);
    }

    /// Gives the state that the figure is then in.
    pub fn reply(&mut self, reply: Reply, now: Scenario) -> Scenario {
        let Some(Attempt { question, response: earlier, .. }) = self.attempt.clone() else {
            return now;
        };
        let (response, draft) = match (reply, earlier) {
            (Reply::Commit(response), None) => (Some(response), String::new()),
            (Reply::Again, Some(Response::Text(text))) => (None, text),
            (Reply::Again, _) => (None, String::new()),
            (_, Some(_)) => return now,
        };
        let kept = self.course.as_ref().filter(|_| response.is_some()).and_then(|course| {
            let (at, step) = course.step()?;
            Some(only(&self.kept(&book(&course.start), at), &step.keep))
        });
        self.note_beside(".keep", kept.unwrap_or_default());
        self.note_beside(".draft", draft);
        self.note_beside("", response.as_ref().map(Response::stored).unwrap_or_default());
        let holds_no_answer = matches!(question.task, Task::Choice { .. } | Task::Write)
            && question.scene.as_ref().is_none_or(|scene| scene.end.is_none());
        self.attempt = Some(Attempt::new(question, response));
        if holds_no_answer { now } else { self.start(&now.display).unwrap_or(now) }
    }

    /// Notes the parameters that the open step keeps, unless its answer was worked out from them.
    pub fn keep(&mut self, scenario: &Scenario) {
        let is_free =
            self.attempt.as_ref().is_none_or(|it| matches!(it.question.task, Task::Write));
        let Some(course) = self.course.as_ref().filter(|_| is_free) else { return };
        let names = course.step().map(|(_, step)| &step.keep[..]).unwrap_or_default();
        let slots = names.iter().filter_map(|name| scenario.inputs().slot(name));
        let pairs: Vec<_> = slots.map(|it| format!("{}={}", it.param.name, it.setting())).collect();
        let key = format!("{}keep", book(&course.start));
        let before = format!("?{}", self.answers.get(&key).map_or("", String::as_str));
        self.note(key, with_changes(&before, &pairs.join("&")).replacen('?', "", 1));
    }

    /// Drops every answer to the open lesson.
    pub fn forget(&mut self) {
        if let Some(book) = self.course.as_ref().map(|course| book(&course.start)) {
            Rc::make_mut(&mut self.answers).retain(|key, _| !key.starts_with(&book));
        }
    }
}
