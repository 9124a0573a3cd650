//! A parameter that is one of some options.

use super::form::{Control, Form, excerpt};
use super::slot::{Choice, Choices, Kind, Param, Role, Slot};
use crate::library::slug;
use nuptia_text::{Message, msg};

/// More options than this are not all listed in a problem.
const MOST_LISTED: usize = 12;

pub struct Menu<T> {
    param: Param,
    pub(super) choices: Choices,
    /// What each option stands for.
    values: Vec<T>,
    /// The place of the default among the options.
    default: usize,
}

impl<T> Menu<T> {
    /// From each option's id in links, its label, and what it stands for. The first is the default.
    pub fn new(
        label: Message,
        options: impl IntoIterator<Item = (impl Into<String>, Message, T)>,
    ) -> Self {
        let options = options.into_iter().map(|(id, label, value)| {
            (Choice { id: id.into(), label, aliases: Vec::new() }, value)
        });
        let (options, values) = options.unzip();
        let choices =
            Choices { chosen: String::new(), options, role: Role::Menu, need: None, brings: None };
        Self { param: Param { label, ..Param::default() }, choices, values, default: 0 }
    }

    /// A choice of charts.
    pub fn tabs(options: impl IntoIterator<Item = (&'static str, Message, T)>) -> Self {
        Self::new(msg!("param-view"), options).role(Role::Tabs)
    }

    pub fn role(mut self, role: Role) -> Self {
        self.choices.role = role;
        self
    }

    pub fn folded(mut self) -> Self {
        self.param.folded = true;
        self
    }

    /// Not shown, unless it has an effect on this view. Every such condition must hold.
    pub fn shown_if(mut self, shown: bool) -> Self {
        self.param.idle |= !shown;
        self
    }

    /// Makes the default the first option that passes `test`, if any does.
    pub fn default_where(mut self, test: impl Fn(&T) -> bool) -> Self {
        self.default = self.values.iter().position(test).unwrap_or(self.default);
        self
    }

    pub fn default_last(mut self) -> Self {
        self.default = self.values.len().saturating_sub(1);
        self
    }

    pub(super) fn default_id(mut self, id: &str) -> Self {
        self.default = self.position(id).unwrap_or(self.default);
        self
    }

    pub(super) fn position(&self, id: &str) -> Option<usize> {
        let options = &self.choices.options;
        let exact = options.iter().position(|choice| choice.id == id);
        exact.or_else(|| {
            let id = slug(id);
            options.iter().position(|choice| slug(&choice.id) == id)
        })
    }

    pub(super) fn not_offered(&self, name: &str, given: &str) -> Message {
        let ids = self.choices.options.iter().map(|choice| &*choice.id);
        let more = (ids.len() > MOST_LISTED).then_some("…");
        let options = Message::list(ids.take(MOST_LISTED).chain(more));
        msg!("link-not-offered", name, value = excerpt(given), options)
    }

    /// Records the option at `given`, or else the default. There is none only if the menu is empty.
    pub(super) fn settle(
        mut self,
        name: &'static str,
        given: Option<usize>,
        form: &mut Form,
    ) -> Option<T> {
        let at = given.unwrap_or(self.default);
        self.choices.chosen =
            self.choices.options.get(at).map(|choice| choice.id.clone()).unwrap_or_default();
        let param = Param { name, ..self.param };
        form.slots.push(Slot {
            param,
            kind: Kind::Choice(self.choices),
            changed: at != self.default,
        });
        self.values.into_iter().nth(at)
    }
}

impl<T: Default> Control for Menu<T> {
    type Value = T;

    fn resolve(self, name: &'static str, form: &mut Form) -> T {
        let given = form.given(name).and_then(|given| {
            let id = given.to_string();
            let at = self.position(&id);
            form.problems.extend(at.is_none().then(|| self.not_offered(name, &id)));
            at
        });
        self.settle(name, given, form).unwrap_or_default()
    }
}
