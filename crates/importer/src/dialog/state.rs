//! The dialog's state, and every change to it.

use crate::outcome::{Outcome, Problem};
use crate::summary::Summary;
use nuptia_tables::messages::{Excerpt, WordedChoice, check_file_size};
use nuptia_text::{Message, Words, msg};
use serde_json::{Map, Value};
use std::rc::Rc;
use web_sys::File;
use yew::Reducible;

/// Options, as `readTable` takes them.
type Corrections = Map<String, Value>;

/// One of the user's files, with their corrections and its last guesses.
#[derive(Clone, PartialEq)]
pub struct Source {
    pub id: u32,
    pub file: File,
    corrections: Corrections,
    pub choices: Rc<[WordedChoice]>,
    pub excerpt: Rc<Excerpt>,
    /// Whether it was ever read, asked about or corrected.
    wanted: bool,
}

/// The tables that the page has.
#[derive(Clone, PartialEq)]
pub struct Loaded {
    pub stored: Rc<str>,
    pub summary: Rc<Summary>,
    /// The ids of their sources. Tables that came with the page have none.
    from: Vec<u32>,
}

/// Work that takes time. Only the latest counts.
#[derive(Clone, PartialEq)]
pub enum Job {
    Read { files: Vec<File>, options: String, turn: u32 },
    Remove,
}

#[derive(Clone, PartialEq)]
pub enum Status {
    /// Tables were just loaded, and this is where the page keeps them.
    Loaded(String),
    Other(Message),
}

#[derive(Clone, PartialEq)]
pub struct State {
    pub words: Rc<Words>,
    pub sources: Vec<Source>,
    /// Those of the whole reading.
    corrections: Corrections,
    pub choices: Rc<[WordedChoice]>,
    pub notes: Rc<[String]>,
    pub loaded: Option<Loaded>,
    pub problem: Option<Problem>,
    pub status: Status,
    pub job: Option<Job>,
    pub progress: Option<f64>,
    /// Numbers sources and readings.
    last_id: u32,
}

pub enum Action {
    /// The dialog opens on a page that has these tables, in this language.
    Open(Option<String>, Rc<Words>),
    Add(Vec<File>),
    /// Reads another sheet of the same file too.
    Repeat(u32),
    Remove(u32),
    /// Of a source, or of the whole reading.
    Correct(Option<u32>, WordedChoice, String),
    Progress(f64),
    /// With the page's sentence on where it keeps the tables, if there are any.
    Read(Box<Outcome>, String),
    Fail(Message),
    Cancel,
    Clear,
    Cleared(String),
}

/// Another sheet or block has other columns, so their corrections go.
fn correct(
    corrections: &mut Corrections,
    WordedChoice { option, key, .. }: WordedChoice,
    value: String,
) {
    match option.as_str() {
        "sheet" => corrections.retain(|name, _| name == "population"),
        "block" => corrections.retain(|name, _| name == "population" || name == "sheet"),
        // A part that was picked would overrule any new role.
        "columns" => {
            let picks = corrections.get_mut("pick").and_then(Value::as_object_mut);
            if let Some((picks, key)) = picks.zip(key.as_ref()) {
                picks.remove(key);
            }
        }
        _ => {}
    }
    let entry = corrections.entry(option).or_insert(Value::Null);
    match key {
        Some(key) => entry[key] = value.into(),
        None => *entry = value.into(),
    }
}

impl State {
    pub fn new(words: Rc<Words>) -> Self {
        Self {
            words,
            sources: Vec::new(),
            corrections: Corrections::new(),
            choices: Rc::default(),
            notes: Rc::default(),
            loaded: None,
            problem: None,
            status: Status::Other(Message::NOTHING),
            job: None,
            progress: None,
            last_id: 0,
        }
    }

    fn emptied(&self) -> Self {
        Self { last_id: self.last_id, ..Self::new(self.words.clone()) }
    }

    fn next_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    fn open(&mut self, stored: Option<String>, words: Rc<Words>) {
        let translated = words.language() != self.words.language();
        self.words = words;
        if stored.as_deref() == self.loaded.as_ref().map(|loaded| &*loaded.stored) {
            if !translated {
                return;
            }
            // What the worker said is text in the old language.
            if !self.sources.is_empty() {
                return self.read();
            }
        }
        *self = self.emptied();
        let Some(stored) = stored else { return };
        match nuptia_scenario::store::read(&stored) {
            Ok(populations) => {
                let summary = Rc::new(Summary::of(populations, &self.words));
                self.loaded = Some(Loaded { stored: stored.into(), summary, from: Vec::new() });
                self.status = Status::Other(msg!("importer-came-with-page"));
            }
            Err(error) => self.refuse(&error.into()),
        }
    }

    fn push(&mut self, file: File) {
        let (id, corrections) = (self.next_id(), Corrections::new());
        let (choices, excerpt) = (Rc::default(), Rc::default());
        self.sources.push(Source { id, file, corrections, choices, excerpt, wanted: false });
    }

    fn add(&mut self, files: Vec<File>) {
        if let Some(fault) =
            files.iter().find_map(|x| check_file_size(&x.name(), x.size() as u64).err())
        {
            return self.refuse(&fault.message());
        }
        // A file of the same name is a new version. One that was simply refused must not block the next.
        let earlier: Vec<_> = self.sources.iter().map(|source| source.file.name()).collect();
        self.sources.retain_mut(|source| {
            let newer = files.iter().find(|file| file.name() == source.file.name());
            source.file = newer.unwrap_or(&source.file).clone();
            source.wanted || newer.is_some()
        });
        files
            .into_iter()
            .filter(|file| !earlier.contains(&file.name()))
            .for_each(|file| self.push(file));
        self.read_afresh();
    }

    /// An unlikely result was accepted for the files as they were, and for no others.
    fn read_afresh(&mut self) {
        self.corrections.remove("plausible");
        self.read();
    }

    fn read(&mut self) {
        let mut options = self.corrections.clone();
        let own = self.sources.iter().map(|source| Value::Object(source.corrections.clone()));
        options.insert("files".into(), own.collect());
        let files: Vec<_> = self.sources.iter().map(|source| source.file.clone()).collect();
        self.status = Status::Other(msg!("importer-reading", count = files.len()));
        self.job = Some(Job::Read {
            files,
            options: Value::Object(options).to_string(),
            turn: self.next_id(),
        });
        self.progress = None;
    }

    fn remove(&mut self, id: u32) {
        self.sources.retain(|source| source.id != id);
        if !self.sources.is_empty() {
            self.read_afresh();
        } else if self.loaded.as_ref().is_some_and(|loaded| loaded.from.contains(&id)) {
            self.clear();
        } else {
            // Tables that came with the page outlive a file that was never loaded.
            *self = Self { loaded: self.loaded.take(), ..self.emptied() };
        }
    }

    fn clear(&mut self) {
        *self = Self { job: Some(Job::Remove), ..self.emptied() };
    }

    fn accept(&mut self, Outcome { result, notes, mapping, excerpts }: Outcome, kept: String) {
        let of_file =
            |file| mapping.iter().filter(|x| x.file == file).cloned().collect::<Rc<[_]>>();
        let mut excerpts = excerpts.into_iter();
        for (at, source) in self.sources.iter_mut().enumerate() {
            let choices = of_file(Some(at));
            let asked = result
                .as_ref()
                .is_err_and(|problem| problem.choice.as_ref().is_some_and(|x| x.file.is_none()));
            source.wanted |=
                result.is_ok() || asked || choices.iter().any(|choice| choice.value.is_none());
            source.excerpt = Rc::new(excerpts.next().unwrap_or_default());
            if result.is_ok() || !choices.is_empty() {
                source.choices = choices;
            }
        }
        if result.is_ok() || !of_file(None).is_empty() {
            self.choices = of_file(None);
        }
        (self.notes, self.job) = (notes.into(), None);
        match result {
            Ok(tables) => {
                let from = self.sources.iter().map(|source| source.id).collect();
                self.loaded = Some(Loaded {
                    stored: tables.stored.into(),
                    summary: Rc::new(tables.summary),
                    from,
                });
                (self.problem, self.status) = (None, Status::Loaded(kept));
            }
            Err(problem) => self.stop_at(problem),
        }
    }

    fn refuse(&mut self, why: &Message) {
        self.stop_at(Problem::refusal(self.words.say(why)));
    }

    fn stop_at(&mut self, problem: Problem) {
        self.problem = Some(problem);
        self.status = Status::Other(
            self.loaded.as_ref().map_or(Message::NOTHING, |_| msg!("importer-unchanged")),
        );
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Open(stored, words) => self.open(stored, words),
            Action::Add(files) if files.is_empty() => {}
            Action::Add(files) => self.add(files),
            Action::Repeat(id) => {
                let file =
                    self.sources.iter().find(|source| source.id == id).map(|x| x.file.clone());
                file.into_iter().for_each(|file| self.push(file));
                self.read_afresh();
            }
            Action::Remove(id) => self.remove(id),
            Action::Correct(id, choice, value) => {
                match self.sources.iter_mut().find(|x| Some(x.id) == id) {
                    Some(source) => {
                        correct(&mut source.corrections, choice, value);
                        source.wanted = true;
                        self.read_afresh();
                    }
                    None => {
                        correct(&mut self.corrections, choice, value);
                        self.read();
                    }
                }
            }
            Action::Progress(done) => self.progress = Some(done),
            Action::Read(outcome, kept) => self.accept(*outcome, kept),
            Action::Fail(why) => {
                self.job = None;
                self.refuse(&why);
            }
            Action::Cancel => {
                self.sources.retain(|source| source.wanted);
                (self.job, self.problem) = (None, None);
                self.status = Status::Other(msg!("importer-cancelled"));
            }
            Action::Clear => self.clear(),
            Action::Cleared(said) => (self.job, self.status) = (None, Status::Other(said.into())),
        }
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = State::clone(&self);
        next.apply(action);
        Rc::new(next)
    }
}
