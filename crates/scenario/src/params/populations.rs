//! A parameter that is a population: one of the library's, or one that only the figure knows.

use super::form::{Control, Form, excerpt};
use super::menu::Menu;
use crate::library::{Entry, Library, Need, Source, slug};
use nuptia_text::{Message, msg};
use std::rc::Rc;

const NONE: &str = "none";

pub struct Populations<T> {
    label: Message,
    need: Need,
    default: &'static str,
    /// The value that stands for a table.
    of_table: Rc<dyn Fn(Rc<Entry>) -> T>,
    others: Vec<(&'static str, Message, T)>,
    /// Whether it is a second population, for comparison, and so none until one is chosen.
    second: bool,
    folded: bool,
    shown: bool,
    brings: Option<(&'static str, &'static str)>,
}

impl Populations<Rc<Entry>> {
    /// The tables that meet `need`. The default is the user's first, or else the one with this id.
    pub fn new(label: Message, need: Need, default: &'static str) -> Self {
        let (others, of_table) = (Vec::new(), Rc::new(std::convert::identity));
        Self {
            label,
            need,
            default,
            of_table,
            others,
            second: false,
            folded: false,
            shown: true,
            brings: None,
        }
    }

    /// With some populations that a paper gives figures for, and no table.
    pub fn or_printed<P: 'static>(
        self,
        printed: impl IntoIterator<Item = (&'static str, Message, P)>,
    ) -> Populations<Source<P>> {
        let mut all = self.map(Source::Table);
        all.others.extend(
            printed.into_iter().map(|(id, label, paper)| (id, label, Source::Printed(paper))),
        );
        all
    }
}

impl<T: 'static> Populations<T> {
    fn map<U>(self, wrap: impl Fn(T) -> U + 'static) -> Populations<U> {
        let Self { label, need, default, of_table, others, second, folded, shown, brings } = self;
        let others =
            others.into_iter().map(|(id, label, value)| (id, label, wrap(value))).collect();
        let of_table = Rc::new(move |entry| wrap(of_table(entry)));
        Populations { label, need, default, of_table, others, second, folded, shown, brings }
    }

    /// With the option `none`.
    pub fn or_none(self, label: Message) -> Populations<Option<T>> {
        let mut all = self.map(Some);
        all.others.push((NONE, label, None));
        all
    }

    /// As a second population to compare with, which is `none` by default, whatever the user has loaded.
    pub fn second(self) -> Populations<Option<T>> {
        Populations { second: true, ..self.or_none(msg!("compare-none")) }
    }

    pub fn folded(self) -> Self {
        Self { folded: true, ..self }
    }

    /// Not shown, unless it has an effect on this view.
    pub fn shown_if(self, shown: bool) -> Self {
        Self { shown, ..self }
    }

    /// A choice made in the page also picks this option of another parameter. A link does not.
    pub fn brings(self, param: &'static str, id: &'static str) -> Self {
        Self { brings: Some((param, id)), ..self }
    }

    /// The user's own, then the built-in ones, under a longer id where the user has taken the short one.
    fn menu(self, library: &Library) -> Menu<T> {
        let table = |entry: &Rc<Entry>| (self.of_table)(entry.clone());
        let own = library.own(self.need);
        let mut options: Vec<_> = own
            .map(|entry| {
                (entry.id.clone(), msg!("population-own", name = &entry.name), table(entry))
            })
            .collect();
        let own = options.len();
        let examples = library
            .built_in(self.need)
            .filter(|entry| self.others.iter().all(|(id, ..)| *id != entry.id))
            .map(|entry| (entry.id.clone(), entry.name.clone(), table(entry)));
        let examples: Vec<_> = examples.collect();
        let others = self.others.into_iter().map(|(id, label, value)| (id.into(), label, value));
        for (id, label, value) in examples.into_iter().chain(others) {
            let taken = options[..own].iter().any(|(other, ..)| *other == id);
            let id = if taken { Library::built_in_id(&id) } else { id };
            if options.iter().all(|(other, ..)| *other != id) {
                options.push((id, label, value));
            }
        }
        // `none` is the last, and the first option is the default.
        options.rotate_right(self.second.into());
        let mut menu = Menu::new(self.label, options).shown_if(self.shown);
        (menu.choices.need, menu.choices.brings) = (Some(self.need), self.brings);
        let menu = if self.folded { menu.folded() } else { menu };
        if own > 0 || self.second { menu } else { menu.default_id(self.default) }
    }
}

impl<T: 'static> Control for Populations<T> {
    type Value = T;

    fn resolve(self, name: &'static str, form: &mut Form) -> T {
        let (library, need, of_table) = (form.library, self.need, self.of_table.clone());
        if name == "population" {
            form.notices.extend(library.lack(need, None));
        }
        let menu = self.menu(library);
        let given = form.given(name).and_then(|given| {
            let (text, id) = (given.to_string(), slug(&given.to_string()));
            // The long id of a built-in table is good even when nothing has taken its short one.
            let at = menu.position(&id).or_else(|| menu.position(Library::short_id(&id)));
            form.problems.extend(at.is_none().then(|| match library.lack(need, Some(&id)) {
                Some(lack) => msg!("link-unusable", name, value = excerpt(&text), lack),
                None => menu.not_offered(name, &text),
            }));
            at
        });
        menu.settle(name, given, form).unwrap_or_else(|| of_table(Rc::default()))
    }
}
