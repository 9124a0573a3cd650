//! Checked parameters: what a figure computes from.

use crate::library::{Entry, slug};
use crate::param::{Choice, LAST, Menu, Options};
use crate::unit::{fill, short};
use crate::{Figure, Kind, Library, Number, Param, read_number};
use nuptia_core::{Error, Proportion};
use std::rc::Rc;

/// Values given by name, as text. Anything not given takes its preset or default.
pub(crate) type Settings = Vec<(&'static str, String)>;

/// One parameter and its value.
#[derive(Clone)]
pub struct Slot {
    pub param: &'static Param,
    /// The value as a link holds it.
    pub text: String,
    /// The value, if the parameter is a number.
    pub number: f64,
    /// What is on offer, if it is a choice: `(id, label)`.
    pub choices: Vec<Choice>,
    /// Whether the value differs from the default, once presets are applied.
    pub(crate) changed: bool,
}

impl Slot {
    /// Whether the reader, and not a preset, chose the value.
    pub fn is_changed(&self) -> bool {
        self.changed
    }

    /// The value in words.
    pub fn shown(&self) -> String {
        match &self.param.kind {
            Kind::Number(number) => number.show(self.number),
            Kind::Choice(_) => {
                let chosen = self.choices.iter().find(|choice| choice.0 == self.text);
                chosen.map_or(String::new(), |choice| choice.1.clone())
            }
        }
    }
}

/// Every parameter of a figure, with a value that is in range.
#[derive(Clone)]
pub struct Inputs {
    pub(crate) library: Rc<Library>,
    pub slots: Vec<Slot>,
    /// What the reader should know about how the values were arrived at.
    pub notices: Vec<String>,
}

impl Inputs {
    /// Checks `settings` in the order of declaration, and says in `problems` which it set aside.
    pub(crate) fn resolve(
        figure: &'static Figure,
        settings: &Settings,
        library: &Rc<Library>,
        problems: &mut Vec<String>,
    ) -> Self {
        let mut inputs = Self { library: library.clone(), slots: Vec::new(), notices: Vec::new() };
        for param in figure.params {
            let given =
                settings.iter().find(|setting| setting.0 == param.name).map(|s| s.1.as_str());
            let mut slot = Slot {
                param,
                text: String::new(),
                number: 0.0,
                choices: Vec::new(),
                changed: false,
            };
            let fault = match &param.kind {
                Kind::Number(number) => inputs.resolve_number(number, given, &mut slot),
                Kind::Choice(menu) => inputs.resolve_choice(menu, given, &mut slot),
            };
            if let (Some(fault), Some(given)) = (fault, given) {
                problems.push(fill("{}={} {}.", &[param.name, &excerpt(given), &fault]));
            }
            inputs.slots.push(slot);
        }
        inputs
    }

    fn resolve_number(
        &mut self,
        kind: &Number,
        given: Option<&str>,
        slot: &mut Slot,
    ) -> Option<String> {
        let wanted = kind.preset.and_then(|preset| preset(self)).unwrap_or(kind.default);
        let default = wanted.max(kind.range.0).min(kind.range.1);
        let read = given.map(read_number);
        let good = read.flatten().filter(|x| kind.allows(*x));
        if good.is_none() && (default - wanted).abs() > 1e-9 {
            self.notices.push(fill(
                "{} would be {}, which is out of its range, so it starts at the nearest end.",
                &[slot.param.label, &kind.unit.show(wanted)],
            ));
        }
        slot.number = good.unwrap_or(default);
        slot.changed = slot.number != default;
        slot.text = slot.number.to_string();
        match read? {
            None => Some("is not a number".into()),
            Some(_) if good.is_some() => None,
            Some(_) => Some(fill(
                "is outside {} to {}",
                &[&short(kind.range.0, 6), &short(kind.range.1, 6)],
            )),
        }
    }

    fn resolve_choice(
        &mut self,
        menu: &Menu,
        given: Option<&str>,
        slot: &mut Slot,
    ) -> Option<String> {
        let owned = |list: &[(&str, &str)]| -> Vec<Choice> {
            list.iter().map(|(id, label)| ((*id).into(), (*label).into())).collect()
        };
        let (mut default, mut given) = (menu.default.to_owned(), given.map(slug));
        let mut lacking = None;
        match menu.options {
            Options::Fixed(list) => slot.choices = owned(list),
            Options::Computed(list) => slot.choices = list(self),
            Options::Populations(need, more) => {
                slot.choices = self.library.choices(need, more);
                default = self.library.own_first(need).unwrap_or(default);
                lacking = given.as_ref().and_then(|id| self.library.lacks(need, Some(id)));
                if slot.param.name == "population" {
                    self.notices.extend(self.library.lacks(need, None));
                }
                // The long name of a built-in table is good even when nothing has taken its short one.
                if !slot.choices.iter().any(|choice| Some(&choice.0) == given.as_ref()) {
                    given = given.map(|id| id.trim_start_matches(Library::BUILT_IN).to_owned());
                }
            }
        }
        let offered = |id: &str| slot.choices.iter().find(|choice| slug(&choice.0) == id);
        let fallback = if default == LAST { slot.choices.last() } else { slot.choices.first() };
        let exact = slot.choices.iter().find(|choice| choice.0 == default);
        let default =
            exact.or(slot.choices.iter().find(|c| c.0.starts_with(&default))).or(fallback);
        let chosen = given.as_deref().and_then(offered);
        slot.changed = chosen.is_some() && chosen != default;
        slot.text = chosen.or(default).map_or(String::new(), |choice| choice.0.clone());
        if chosen.is_some() || given.is_none() {
            return None;
        }
        if let Some(why) = lacking {
            return Some(fill("cannot be used. {}", &[why.trim_end_matches('.')]));
        }
        let ids: Vec<&str> = slot.choices.iter().take(12).map(|choice| choice.0.as_str()).collect();
        let more = if slot.choices.len() > 12 { ", …" } else { "" };
        Some(fill("is not one of: {}{}", &[&ids.join(", "), more]))
    }

    pub fn slot(&self, name: &str) -> Option<&Slot> {
        self.slots.iter().find(|slot| slot.param.name == name)
    }

    /// The values that a link needs.
    pub(crate) fn settings(&self) -> Settings {
        let changed = self.slots.iter().filter(|slot| slot.changed);
        changed.map(|slot| (slot.param.name, slot.text.clone())).collect()
    }

    pub(crate) fn number(&self, name: &str) -> f64 {
        debug_assert!(self.slot(name).is_some(), "{name} is not declared yet");
        self.slot(name).map_or(0.0, |slot| slot.number)
    }

    pub(crate) fn share(&self, name: &str) -> Result<Proportion, Error> {
        Proportion::new(self.number(name))
    }

    pub(crate) fn choice(&self, name: &str) -> &str {
        self.slot(name).map_or("", |slot| &slot.text)
    }

    /// The chosen option in words.
    pub(crate) fn label(&self, name: &str) -> String {
        self.slot(name).map_or(String::new(), Slot::shown)
    }

    pub(crate) fn year(&self, name: &str) -> Option<i32> {
        self.choice(name).parse().ok()
    }

    /// The population that a choice names, unless it is one that only the figure knows.
    pub(crate) fn entry(&self, name: &str) -> Result<&Entry, Error> {
        let found = self.slot(name).and_then(|slot| match &slot.param.kind {
            Kind::Choice(Menu { options: Options::Populations(need, _), .. }) => {
                self.library.find(*need, &slot.text)
            }
            _ => None,
        });
        found.ok_or(Error::Undetermined("there is no table by age for this choice"))
    }
}

/// Enough of someone's text to recognise it by.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => fill("{}…", &[&text[..end]]),
        None => text.into(),
    }
}
