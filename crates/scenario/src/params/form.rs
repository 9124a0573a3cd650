//! Checking what was given against a figure's parameters, one after another.

use super::slot::{Setting, Settings, Slot};
use crate::library::Library;
use nuptia_text::Message;
use std::any::Any;
use std::rc::Rc;

/// What [`params!`](crate::params!) implements.
pub trait Params: 'static {
    const NAMES: &[&str];
    fn read(form: &mut Form) -> Self;
}

/// The declaration of one parameter.
pub trait Control {
    type Value;
    /// The value that `form` gives it if that is good, and otherwise its preset or default.
    fn resolve(self, name: &'static str, form: &mut Form) -> Self::Value;
}

/// Parameters on their way to being checked.
pub struct Form<'a> {
    settings: &'a Settings,
    pub(super) library: &'a Rc<Library>,
    pub(super) problems: &'a mut Vec<Message>,
    pub(super) slots: Vec<Slot>,
    pub(super) notices: Vec<Message>,
}

/// Every parameter of a figure, with a value that is in range.
#[derive(Clone)]
pub struct Inputs {
    pub slots: Vec<Slot>,
    /// What the reader should know about how the values were arrived at.
    pub notices: Vec<Message>,
    pub(crate) library: Rc<Library>,
    /// The figure's own `Params`.
    pub(crate) params: Rc<dyn Any>,
}

impl<'a> Form<'a> {
    pub(crate) fn new(
        settings: &'a Settings,
        library: &'a Rc<Library>,
        problems: &'a mut Vec<Message>,
    ) -> Self {
        Self { settings, library, problems, slots: Vec::new(), notices: Vec::new() }
    }

    pub fn library(&self) -> &'a Rc<Library> {
        self.library
    }

    pub(super) fn given(&self, name: &str) -> Option<&'a Setting> {
        self.settings.iter().find(|(given, _)| *given == name).map(|(_, setting)| setting)
    }

    pub(crate) fn finish(self, params: Rc<dyn Any>) -> Inputs {
        Inputs { slots: self.slots, notices: self.notices, library: self.library.clone(), params }
    }
}

impl PartialEq for Inputs {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.library, &other.library) && self.slots == other.slots
    }
}

impl Inputs {
    pub fn slot(&self, name: &str) -> Option<&Slot> {
        self.slots.iter().find(|slot| slot.param.name == name)
    }

    /// The sliders of this view that are off their presets.
    pub fn moved(&self) -> impl Iterator<Item = &'static str> {
        let moved = self
            .slots
            .iter()
            .filter(|slot| slot.changed && !slot.param.idle && slot.number().is_some());
        moved.map(|slot| slot.param.name)
    }

    /// The values that a link needs.
    pub(crate) fn settings(&self) -> Settings {
        self.settings_of(|_| true)
    }

    /// The same, for some of the parameters.
    pub(crate) fn settings_of(&self, keep: impl Fn(&Slot) -> bool) -> Settings {
        let kept = self.slots.iter().filter(|slot| slot.changed && keep(slot));
        kept.map(|slot| (slot.param.name, slot.setting())).collect()
    }
}

/// Enough of someone's text to recognise it by.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
