//! The draft in hand, and every change to it.

use crate::links::explicit;
use nuptia_lesson::{Draft, LARGEST, MOST_STEPS, Section, changes_between, value_in, with_changes};
use nuptia_scenario::{Library, store};
use nuptia_text::{Message, msg};
use std::rc::Rc;
use yew::Reducible;

const MOST_UNDONE: usize = 100;

/// What the preview shows.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mode {
    /// The step, as a student sees it.
    #[default]
    Step,
    /// Its figure, which the teacher moves to where it starts.
    Start,
    /// Its figure, which the teacher moves to the answer.
    Answer,
    Share,
}

pub enum Action {
    /// Takes up another draft.
    Take(Draft),
    /// The opening is 0.
    Select(usize),
    /// Changes the section in hand. A run of changes to one field is undone together.
    Edit(&'static str, Box<dyn FnOnce(&mut Section)>),
    Add(Section),
    /// Adds a step with a figure of the page, which may show the user's `tables`.
    AddFigure {
        link: String,
        tables: String,
    },
    Remove,
    Move(isize),
    Undo,
    Show(Mode),
    /// The figure in the preview is now at this link.
    Moved(String),
    Arrived(Vec<(&'static str, String)>),
    Tell(Message),
}

#[derive(Clone)]
pub struct State {
    pub draft: Rc<Draft>,
    pub at: usize,
    pub mode: Mode,
    /// With the draft's tables.
    pub library: Rc<Library>,
    pub said: Message,
    /// Earlier drafts, each with the section that was in hand.
    earlier: Vec<(Rc<Draft>, usize)>,
    last_field: Option<(&'static str, usize)>,
}

impl State {
    pub fn new(draft: Draft) -> Self {
        let library = draft.library(&Library::examples()).unwrap_or_else(|_| Library::examples());
        let (mode, said, earlier) = Default::default();
        Self { draft: Rc::new(draft), at: 0, mode, library, said, earlier, last_field: None }
    }

    pub fn section(&self) -> &Section {
        self.at.checked_sub(1).map_or(&self.draft.opening, |at| &self.draft.steps[at])
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn after(mut self, action: Action) -> Self {
        if !matches!(action, Action::Arrived(_)) {
            self.said = Message::NOTHING;
        }
        match action {
            Action::Take(draft) => return Self::new(draft),
            Action::Select(at) => {
                (self.at, self.mode) = (at.min(self.draft.steps.len()), Mode::Step)
            }
            Action::Edit(field, edit) => self.edit(field, edit),
            Action::Add(section) => self.add(self.at, section, ""),
            Action::AddFigure { link, tables } => {
                let library = Library::new(store::read(&tables).unwrap_or_default());
                let (link, has_own) = explicit(&link, &library);
                let tables = if has_own { &tables } else { "" };
                self.add(self.draft.steps.len(), Section::new(String::new(), link), tables);
            }
            Action::Remove if self.at > 0 => {
                let at = self.at;
                self.change(None, at - 1, |draft| Ok(_ = draft.steps.remove(at - 1)));
                self.said = msg!("editor-removed");
            }
            Action::Remove => {}
            Action::Move(by) => {
                let (from, to) = (self.at, self.at.saturating_add_signed(by));
                if from > 0 && (1..=self.draft.steps.len()).contains(&to) {
                    self.change(None, to, |draft| {
                        draft.steps.swap(from - 1, to - 1);
                        Ok(())
                    });
                }
            }
            Action::Undo => {
                if let Some((draft, at)) = self.earlier.pop() {
                    self.replace(draft, at);
                    (self.mode, self.last_field) = (Mode::Step, None);
                }
            }
            Action::Show(mode) => (self.mode, self.last_field) = (mode, None),
            Action::Moved(link) => self.take_state(&link),
            Action::Arrived(files) => {
                for (name, text) in files {
                    self.library = self.library.with_file(name, &text);
                }
            }
            Action::Tell(said) => self.said = said,
        }
        self
    }

    fn replace(&mut self, draft: Rc<Draft>, at: usize) {
        if draft.tables != self.draft.tables {
            self.library = draft.library(&self.library).unwrap_or_else(|_| self.library.clone());
        }
        (self.draft, self.at) = (draft, at);
    }

    /// A change is refused if the draft could then not be opened again.
    fn change(
        &mut self,
        field: Option<&'static str>,
        at: usize,
        change: impl FnOnce(&mut Draft) -> Result<(), Message>,
    ) {
        let mut draft = (*self.draft).clone();
        match change(&mut draft) {
            Err(why) => self.said = why,
            _ if draft.steps.len() > MOST_STEPS => {
                self.said = msg!("editor-full", most = MOST_STEPS)
            }
            _ if draft.write().len() > LARGEST => {
                self.said = msg!("editor-too-large", most = LARGEST / 1_000_000)
            }
            _ if draft == *self.draft => self.at = at,
            Ok(()) => {
                let field = field.map(|field| (field, self.at));
                if field.is_none() || field != self.last_field {
                    self.earlier.push((self.draft.clone(), self.at));
                    self.earlier.drain(..self.earlier.len().saturating_sub(MOST_UNDONE));
                }
                if !matches!(field, Some(("state", _))) && self.mode != Mode::Share {
                    self.mode = Mode::Step;
                }
                self.last_field = field;
                self.replace(Rc::new(draft), at);
            }
        }
    }

    fn edit(&mut self, field: &'static str, edit: impl FnOnce(&mut Section)) {
        let at = self.at;
        self.change(Some(field), at, |draft| {
            edit(if at == 0 { &mut draft.opening } else { &mut draft.steps[at - 1] });
            Ok(())
        });
    }

    fn add(&mut self, after: usize, section: Section, tables: &str) {
        self.change(None, after + 1, |draft| {
            draft.steps.insert(after, section);
            draft.add_tables(tables)
        });
    }

    fn take_state(&mut self, link: &str) {
        let (now, _) = explicit(link, &self.library);
        let figure = &self.section().figure;
        match self.mode {
            Mode::Start => {
                let controls =
                    format!("controls={}", value_in(figure, "controls").unwrap_or_default());
                self.edit("state", |section| section.figure = with_changes(&now, &controls));
            }
            Mode::Answer => {
                let then = changes_between(&explicit(figure, &self.library).0, &now);
                self.edit("state", |section| {
                    _ = section.question.as_mut().map(|it| it.then = then)
                });
            }
            Mode::Step | Mode::Share => {}
        }
    }
}

impl PartialEq for State {
    /// Enough for the components that show it.
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draft, &other.draft)
            && Rc::ptr_eq(&self.library, &other.library)
            && (self.at, self.mode) == (other.at, other.mode)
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

    fn titled(title: &'static str) -> Action {
        Action::Edit("title", Box::new(move |section| section.title = title.into()))
    }

    #[test]
    fn a_removed_step_comes_back_with_its_words() {
        let written = State::new(Draft::default()).after(Action::Add(Section::default()));
        let removed = written.after(titled("A")).after(titled("Ab")).after(Action::Remove);
        assert!(removed.draft.steps.is_empty());
        let back = removed.after(Action::Undo);
        assert_eq!(back.section().title, "Ab");
        assert_eq!(back.after(Action::Undo).section().title, "");
    }

    #[test]
    fn an_added_figure_names_its_population_and_the_answer_holds_only_what_moved() {
        let add = Action::AddFigure { link: "contour?w=0.5".into(), tables: String::new() };
        let asked =
            Action::Edit("kind", Box::new(|section| section.question = Some(Default::default())));
        let state =
            State::new(Draft::default()).after(add).after(asked).after(Action::Show(Mode::Answer));
        let state = state.after(Action::Moved("contour?w=0.3&controls=w,rw".into()));
        assert_eq!(state.section().figure, "contour?w=0.5&population=built-in-united-states");
        assert_eq!(state.section().question.as_ref().unwrap().then, "w=0.3");
    }

    #[test]
    fn a_draft_never_grows_past_what_can_be_opened() {
        let add = |state: State, _| state.after(Action::Add(Section::default()));
        let full = (0..=MOST_STEPS).fold(State::new(Draft::default()), add);
        assert!(!full.said.is_empty());
        let full = full.after(Action::Edit("text", Box::new(|it| it.text = "a".repeat(LARGEST))));
        assert_eq!(Draft::read(&full.draft.write()).unwrap().steps.len(), MOST_STEPS);
    }
}
