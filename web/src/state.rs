//! The state of a page, and the one reducer that changes it.

use crate::host::{Cause, Opening, Screen};
use crate::lessons::{Answers, Leaf, Reply, Study};
use crate::panic;
use crate::same::Same;
use nuptia_chart::{Point, Vec2};
use nuptia_scenario::{Display, Figure, Library, Role, Scenario, Snapshot, store};
use nuptia_text::Message;
use std::rc::Rc;
use yew::Reducible;

#[derive(Clone)]
pub enum Action {
    Open(Opening),
    /// Replaces the user's tables.
    Load(String),
    /// The large tables that a figure was waiting for.
    Arrived(Vec<File>),
    Repaint(Screen),
    Show(Option<Dialog>),
    Edit(Edit),
    /// Opens one of the figure's exercises, from 1, or closes it.
    Exercise(Option<usize>),
    /// Goes to a page of the lesson.
    Turn(Leaf),
    /// Writing that is not yet handed in.
    Jot(String),
    /// Starts the lesson again.
    Forget,
    /// The drag is over.
    Release,
    /// Nothing has changed for a moment.
    Settle,
}

#[derive(Clone)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// A change that the reader makes to the scenario.
#[derive(Clone)]
pub enum Edit {
    Slide {
        name: &'static str,
        value: f64,
    },
    /// A slider of years is on the move.
    Scrub {
        name: &'static str,
        id: String,
    },
    /// A chart's handle is dragged to a place on its axes.
    Drag {
        chart: usize,
        to: Point,
    },
    /// A chart's handle is pushed by a key, in shares of its axes.
    Nudge {
        chart: usize,
        by: Vec2,
    },
    Choose {
        name: &'static str,
        id: String,
    },
    Preset(&'static str),
    Reset,
    Pin(bool),
    Present(bool),
    Reply(Reply),
    /// Starts to play through a menu of years, or stops.
    Play(Option<&'static str>),
    NextYear,
}

impl Edit {
    fn is_move(&self) -> bool {
        matches!(self, Self::Slide { .. } | Self::Scrub { .. } | Self::Drag { .. })
    }
}

impl Action {
    /// Whether it is one step of a drag.
    pub fn is_move(&self) -> bool {
        matches!(self, Self::Edit(edit) if edit.is_move())
    }

    /// Whether it leaves no trace of the action just before it.
    pub fn overtakes(&self, earlier: &Self) -> bool {
        let (Self::Edit(edit), Self::Edit(earlier)) = (self, earlier) else { return false };
        match (edit, earlier) {
            (Edit::Slide { name, .. }, Edit::Slide { name: other, .. })
            | (Edit::Scrub { name, .. }, Edit::Scrub { name: other, .. }) => name == other,
            (Edit::Drag { chart, .. }, Edit::Drag { chart: other, .. }) => chart == other,
            _ => false,
        }
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Embed,
    Export,
    Details,
    Formula,
    /// One term, or all of them.
    Glossary(Option<usize>),
}

/// A scenario, and what it comes to.
pub struct Evaluated {
    pub scenario: Scenario,
    pub snapshot: Snapshot,
}

pub type Moment = Same<Rc<Evaluated>>;

impl Moment {
    /// With only what `study` lets the reader see.
    fn of(scenario: Scenario, study: &Study) -> Self {
        panic::working_on(scenario.link());
        Same(Rc::new(Evaluated { snapshot: study.show(scenario.snapshot()), scenario }))
    }

    pub fn figure(&self) -> &'static Figure {
        self.scenario.figure
    }

    /// Whether it lacks a large table, and so has nothing to show yet.
    pub fn is_waiting(&self) -> bool {
        !self.snapshot.view.waiting_for.is_empty()
    }

    /// What of the display goes into a link for others.
    pub fn shared_display(&self) -> Display {
        let Display { theme, exercise, .. } = self.scenario.display;
        Display { theme, exercise, ..Display::default() }
    }

    pub fn shared_link(&self) -> String {
        self.scenario.link_with(self.shared_display())
    }
}

/// The state as of the last pause. Browsers limit changes to their history, so the host hears only of these.
#[derive(Clone, PartialEq)]
pub struct Rest {
    pub moment: Moment,
    pub cause: Cause,
    mid_drag: bool,
}

/// What was wrong with the link.
#[derive(Clone, Default, PartialEq)]
pub struct Problems {
    pub with_tables: Vec<Message>,
    pub ignored: Vec<Message>,
}

#[derive(Clone)]
pub struct State {
    pub library: Rc<Library>,
    /// The link as it was given, until the reader changes anything. Parts of it may need a large table.
    unedited: Option<Opening>,
    pub now: Moment,
    /// In a drag, the state at its start or its last pause.
    held: Option<Moment>,
    pub rest: Rest,
    /// The cause of the next rest.
    cause: Cause,
    /// What a screen reader was last told of.
    pub announced: Option<Moment>,
    pub problems: Problems,
    pub screen: Screen,
    pub dialog: Option<Dialog>,
    pub study: Study,
    pub playing: Option<&'static str>,
}

impl State {
    pub fn new(opening: Opening, answers: Answers) -> Self {
        Self::opened(opening, Library::examples(), Screen::default(), Study::new(answers))
    }

    fn opened(
        opening: Opening,
        mut library: Rc<Library>,
        screen: Screen,
        mut study: Study,
    ) -> Self {
        panic::working_on(opening.link.clone());
        let mut with_tables = Vec::from_iter(opening.problem.as_ref().map(Message::from));
        match opening.tables.as_deref() {
            None => {}
            Some("") => library = library.with_own(Vec::new()),
            Some(text) => match store::read(text) {
                Ok(populations) => library = library.with_own(populations),
                Err(why) => with_tables.push(why.into()),
            },
        }
        let (scenario, ignored) = study.open(&opening, &library);
        let now = Moment::of(scenario, &study);
        // Without its tables a link cannot be judged.
        let ignored = if now.is_waiting() { Vec::new() } else { ignored };
        let problems = Problems { with_tables, ignored };
        let cause = if problems == Problems::default() { Cause::Opened } else { Cause::Mended };
        Self {
            library,
            unedited: Some(opening),
            rest: Rest { moment: now.clone(), cause, mid_drag: false },
            now,
            held: None,
            cause: Cause::Changed,
            announced: None,
            problems,
            screen,
            dialog: None,
            study,
            playing: None,
        }
    }

    /// The state for whatever need not follow a drag.
    pub fn steady(&self) -> &Moment {
        self.held.as_ref().unwrap_or(&self.now)
    }

    /// The large tables that the lesson or the figure lacks.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn waiting_for(&self) -> &'static [nuptia_scenario::DataFile] {
        let course = self.study.course.as_ref();
        course.map_or(self.now.snapshot.view.waiting_for, |course| course.lesson.waiting_for())
    }

    pub fn is_dragging(&self) -> bool {
        self.held.is_some()
    }

    pub fn is_at_rest(&self) -> bool {
        self.now.is_waiting()
            || (self.rest.moment == self.now && self.rest.mid_drag == self.is_dragging())
    }

    /// Whether a slider of years is playing. That is too quick for the rest of the page, and counts as a drag.
    pub fn is_racing(&self) -> bool {
        let slot = self.playing.and_then(|name| self.now.scenario.inputs().slot(name));
        slot.is_some_and(|slot| slot.role() == Some(Role::Timeline))
    }

    pub fn after(mut self, action: Action) -> Self {
        match action {
            Action::Open(opening) => return self.open(opening),
            Action::Load(tables) => {
                let scenario = Scenario::of(self.now.figure(), &self.library);
                let link =
                    scenario.link_with(Display { exercise: None, ..self.now.shared_display() });
                return self.open(Opening { link, tables: Some(tables), ..Opening::default() });
            }
            Action::Arrived(files) => return self.with_files(&files),
            Action::Repaint(screen) => self.screen = screen,
            Action::Show(dialog) => {
                (self.dialog, self.held) = (dialog, None);
                self.settle();
            }
            Action::Edit(Edit::Present(present)) if self.study.is_on() => {
                let link =
                    self.study.link(&self.now.scenario, Display { present, ..self.display() });
                return self.go(link);
            }
            Action::Edit(edit) => self.edit(edit),
            Action::Exercise(exercise) => {
                let display = Display { exercise, tour: None, controls: None, ..self.display() };
                // Closing a question that is not answered must not lead to its answer.
                let link = match self.study.is_asking() {
                    true => Scenario::of(self.now.figure(), &self.library).link_with(display),
                    false => self.now.scenario.link_with(display),
                };
                return self.go(link);
            }
            Action::Jot(text) => self.study.jot(text),
            Action::Turn(leaf) => return self.turn(leaf),
            Action::Forget => {
                self.study.forget();
                return self.turn(Leaf::Step(0));
            }
            Action::Release => self.held = None,
            Action::Settle => self.settle(),
        }
        self
    }

    fn open(self, opening: Opening) -> Self {
        Self::opened(opening, self.library, self.screen, self.study)
    }

    fn display(&self) -> Display {
        self.now.scenario.display.clone()
    }

    /// Opens a link as a change of the reader's, which Back undoes.
    fn go(self, link: String) -> Self {
        let rest = self.rest.clone();
        Self { rest, ..self.open(Opening { link, ..Opening::default() }) }
    }

    fn turn(self, leaf: Leaf) -> Self {
        match self.study.course.as_ref().map(|course| course.link_to(leaf, &self.display())) {
            Some(link) => self.go(link),
            None => self,
        }
    }

    fn with_files(mut self, files: &[File]) -> Self {
        for File { name, text } in files {
            self.library = self.library.with_file(name, text);
        }
        if let Some(opening) = self.unedited.take() {
            return self.open(opening);
        }
        let link = self.study.link(&self.now.scenario, self.display());
        let (scenario, _) = self.study.open(&Opening { link, ..Opening::default() }, &self.library);
        Self { now: Moment::of(scenario, &self.study), held: None, ..self }
    }

    fn edit(&mut self, edit: Edit) {
        let (is_move, before) = (edit.is_move(), self.steady().clone());
        let was_racing = self.is_racing();
        (self.problems, self.unedited) = (Problems::default(), None);
        let playing = self.playing.take();
        let (mut scenario, charts) = (self.now.scenario.clone(), &self.now.snapshot.view.charts);
        let is_locked = self.study.is_locked();
        let sketch = self.study.attempt.as_mut().filter(|attempt| attempt.is_sketching());
        match edit {
            Edit::Reply(reply) => scenario = self.study.reply(reply, scenario),
            Edit::Drag { to, .. } if is_locked => {
                _ = sketch.map(|it| it.draw_to(to, self.held.is_some()))
            }
            Edit::Nudge { by, .. } if is_locked => _ = sketch.map(|it| it.nudge(by)),
            _ if is_locked => return,
            Edit::Slide { name, value } => scenario.slide(name, value),
            Edit::Drag { chart, to } => _ = charts.get(chart).map(|chart| scenario.drag(chart, to)),
            Edit::Nudge { chart, by } => {
                _ = charts.get(chart).map(|chart| scenario.nudge(chart, by));
            }
            Edit::Choose { name, id } | Edit::Scrub { name, id } => scenario.choose(name, &id),
            Edit::Preset(query) => scenario.apply(query),
            Edit::Reset => match self.study.start(&scenario.display) {
                Some(start) => scenario = start,
                None => scenario.reset(),
            },
            Edit::Pin(on) => scenario.pin(on),
            Edit::Present(on) => scenario.display.present = on,
            Edit::Play(name) => self.playing = name.filter(|name| scenario.advance(name, true)),
            Edit::NextYear => self.playing = playing.filter(|name| scenario.advance(name, false)),
        }
        self.study.keep(&scenario);
        self.now = Moment::of(scenario, &self.study);
        self.held = (is_move || (was_racing && self.is_racing())).then_some(before);
    }

    fn settle(&mut self) {
        if self.is_at_rest() {
            return;
        }
        let (moment, mid_drag) = (self.now.clone(), self.is_dragging());
        *if mid_drag { &mut self.held } else { &mut self.announced } = Some(moment.clone());
        self.rest = Rest { moment, cause: self.cause, mid_drag };
        let goes_on = mid_drag || self.playing.is_some();
        self.cause = if goes_on { Cause::Continued } else { Cause::Changed };
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(Rc::unwrap_or_clone(self).after(action))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(link: &str) -> State {
        State::new(Opening { link: link.into(), ..Opening::default() }, Answers::new())
    }

    fn slide(value: f64) -> Action {
        Edit::Slide { name: "age", value }.into()
    }

    #[test]
    fn a_drag_with_pauses_is_one_change_and_is_announced_at_its_end() {
        let paused = at("inaba").after(slide(30.0)).after(Action::Settle);
        assert_eq!(paused.rest.cause, Cause::Changed);
        let moved_on = paused.after(slide(31.0));
        assert_eq!(moved_on.steady().scenario.link(), "inaba?age=30");
        assert!(moved_on.announced.is_none());
        let ended = moved_on.after(Action::Release).after(Action::Settle);
        assert_eq!(ended.rest.cause, Cause::Continued);
        assert!(ended.is_at_rest() && ended.announced == Some(ended.now.clone()));
        assert_eq!(ended.after(slide(32.0)).after(Action::Settle).rest.cause, Cause::Changed);
    }

    #[test]
    fn the_problems_of_a_link_go_with_the_first_edit() {
        let mended = at("inaba?age=300");
        assert_eq!((mended.rest.cause, mended.problems.ignored.len()), (Cause::Mended, 1));
        assert!(mended.after(slide(30.0)).problems.ignored.is_empty());
    }
}
