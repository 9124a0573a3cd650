//! A parameter that is a few options out of many, such as countries.

use super::form::{Control, Form, excerpt};
use super::slot::{Choice, Choices, Kind, Param, Role, Slot};
use crate::library::{Library, Need, slug};
use nuptia_text::{Message, msg};

/// Its value is the chosen ids, in the order given.
pub struct Several {
    param: Param,
    most: usize,
    /// There are none until their table arrives. Whatever was given is kept until then.
    options: Option<Vec<Choice>>,
    default: Vec<String>,
    need: Option<Need>,
}

impl Several {
    pub fn new(
        label: Message,
        most: usize,
        options: Option<Vec<Choice>>,
        default: &[&str],
    ) -> Self {
        let default = default.iter().map(|id| (*id).to_owned()).collect();
        Self { param: Param { label, ..Param::default() }, most, options, default, need: None }
    }

    /// With the user's populations that meet `need`, of which the first is chosen by default.
    pub fn with_own(mut self, library: &Library, need: Need) -> Self {
        let own = library.own(need).map(|entry| Choice {
            id: entry.id.clone(),
            label: msg!("population-own", name = &entry.name),
            aliases: Vec::new(),
        });
        self.options = self.options.map(|others| own.chain(others).collect());
        self.default.splice(..0, library.own(need).take(1).map(|entry| entry.id.clone()));
        Self { need: Some(need), ..self }
    }

    /// Not shown, unless it has an effect on this view.
    pub fn shown_if(mut self, shown: bool) -> Self {
        self.param.idle = !shown;
        self
    }

    /// Back to the default whenever one of these parameters changes.
    pub fn follows(mut self, others: &'static [&'static str]) -> Self {
        self.param.follows = others;
        self
    }

    /// The id of the option that a link means, by its id or by one of its other names.
    fn find(&self, given: &str) -> Option<String> {
        let Some(options) = &self.options else { return Some(excerpt(Library::short_id(given))) };
        let exact = |id: &str| options.iter().find(|choice| choice.id == id);
        let found = exact(given).or_else(|| exact(Library::short_id(given))).or_else(|| {
            let given = slug(given);
            let is_called = |name: &String| slug(name) == given;
            let by_id = options.iter().find(|choice| is_called(&choice.id));
            by_id.or_else(|| options.iter().find(|choice| choice.aliases.iter().any(is_called)))
        });
        found.map(|choice| choice.id.clone())
    }

    fn read(&self, name: &str, list: &str, problems: &mut Vec<Message>) -> Vec<String> {
        let mut ids = Vec::new();
        for given in list.split(',').map(str::trim).filter(|given| !given.is_empty()) {
            match self.find(given) {
                Some(id) if ids.contains(&id) => {}
                Some(_) if ids.len() == self.most => {
                    problems.push(msg!("link-too-many", name, most = self.most));
                    break;
                }
                Some(id) => ids.push(id),
                None => problems.push(msg!("link-unknown-item", name, value = excerpt(given))),
            }
        }
        ids
    }
}

impl Control for Several {
    type Value = Vec<String>;

    fn resolve(self, name: &'static str, form: &mut Form) -> Vec<String> {
        form.notices.extend(self.need.and_then(|need| form.library.lack(need, None)));
        let ids = match form.given(name) {
            Some(list) => self.read(name, &list.to_string(), form.problems),
            None => self.default.clone(),
        };
        let as_given =
            |id: &String| Choice { id: id.clone(), label: id.into(), aliases: Vec::new() };
        let choices = Choices {
            chosen: ids.join(","),
            options: self.options.unwrap_or_else(|| ids.iter().map(as_given).collect()),
            role: Role::Several(self.most),
            need: self.need,
            brings: None,
        };
        let param = Param { name, ..self.param };
        form.slots.push(Slot { param, kind: Kind::Choice(choices), changed: ids != self.default });
        ids
    }
}
