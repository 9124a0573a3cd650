//! The files of `locales` against the code that uses them, and against each other.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

type Names = BTreeSet<String>;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let found = paths.flat_map(|path| match path.is_dir() {
        true => files(&path, ending),
        false => Vec::from_iter(path.extension().is_some_and(|x| x == ending).then_some(path)),
    });
    found.collect()
}

#[derive(Default)]
struct Catalogue {
    /// The slots of each `id` and `id.attribute`.
    slots: BTreeMap<String, Names>,
    /// Those of them that are printed, and do not only choose a plural.
    printed: BTreeMap<String, Names>,
    /// The entries that other entries quote.
    quoted: Names,
}

impl Catalogue {
    fn read(folder: &Path) -> Self {
        let mut catalogue = Self::default();
        for file in files(folder, "ftl") {
            let text = fs::read_to_string(&file).unwrap();
            let resource = fluent_syntax::parser::parse(text.as_str())
                .unwrap_or_else(|(_, errors)| panic!("{}: {errors:?}", file.display()));
            for entry in &resource.body {
                let Entry::Message(message) = entry else { continue };
                let id = message.id.name;
                let attributes =
                    message.attributes.iter().map(|a| (format!("{id}.{}", a.id.name), &a.value));
                for (name, pattern) in
                    message.value.iter().map(|value| (id.to_owned(), value)).chain(attributes)
                {
                    let (mut printed, mut slots) = (Names::new(), Names::new());
                    catalogue.walk(pattern, &mut printed, &mut slots);
                    slots.extend(printed.clone());
                    catalogue.printed.insert(name.clone(), printed);
                    assert!(
                        catalogue.slots.insert(name.clone(), slots).is_none(),
                        "{name} is defined twice"
                    );
                }
            }
        }
        catalogue
    }

    /// An entry's attributes may be said with the slots that it was given.
    fn slots_of(&self, id: &str) -> Names {
        let family = self.slots.iter().filter(|(name, _)| *name == id || entry_of(name) == id);
        family.flat_map(|(_, slots)| slots.clone()).collect()
    }

    /// How a translation of this catalogue falls short.
    fn faults_of(&self, translation: &Self) -> Vec<String> {
        let mut faults = Vec::new();
        for (name, wanted) in &self.printed {
            let Some(slots) = translation.slots.get(name) else {
                faults.push(format!("{name} is missing"));
                continue;
            };
            faults.extend(wanted.difference(slots).map(|slot| format!("{name} lacks ${slot}")));
            let given = self.slots_of(name);
            faults.extend(slots.difference(&given).map(|slot| format!("{name} has no ${slot}")));
        }
        let names = translation.slots.keys().filter(|name| !self.slots.contains_key(*name));
        faults.extend(names.map(|name| format!("{name} is not in locales/en")));
        let exists = |id: &&String| self.slots.keys().any(|name| entry_of(name) == *id);
        let quoted = translation.quoted.iter().filter(|id| !exists(id));
        faults.extend(quoted.map(|id| format!("{id} is quoted, and does not exist")));
        faults
    }

    fn walk(&mut self, pattern: &Pattern<&str>, printed: &mut Names, choosing: &mut Names) {
        for element in &pattern.elements {
            let PatternElement::Placeable { expression } = element else { continue };
            let (inline, slots) = match expression {
                Expression::Inline(inline) => (inline, &mut *printed),
                Expression::Select { selector, variants } => {
                    variants
                        .iter()
                        .for_each(|variant| self.walk(&variant.value, printed, choosing));
                    (selector, &mut *choosing)
                }
            };
            match inline {
                InlineExpression::VariableReference { id } => _ = slots.insert(id.name.into()),
                InlineExpression::MessageReference { id, .. } => {
                    _ = self.quoted.insert(id.name.into())
                }
                _ => {}
            }
        }
    }
}

/// One `msg!` with its slots, or one `template!` without.
struct Use {
    id: String,
    slots: Option<Names>,
}

fn uses_in(tokens: TokenStream, found: &mut Vec<Use>) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let inner: Vec<_> = group.stream().into_iter().collect();
        if let ([.., TokenTree::Ident(name), TokenTree::Punct(bang)], [TokenTree::Literal(id), ..]) =
            (&tokens[..at], &inner[..])
            && bang.as_char() == '!'
            && (name == "msg" || name == "template")
        {
            let is_comma =
                |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
            let is_equals =
                |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == '=');
            let slots = inner.split(is_comma).filter_map(|part| match part {
                [TokenTree::Ident(slot)] => Some(slot.to_string()),
                [TokenTree::Ident(slot), next, ..] if is_equals(next) => Some(slot.to_string()),
                _ => None,
            });
            let slots = (name == "msg").then(|| slots.collect());
            found.push(Use { id: id.to_string().trim_matches('"').into(), slots });
        }
        uses_in(group.stream(), found);
    }
}

fn uses() -> Vec<Use> {
    let mut found = Vec::new();
    for file in ["crates", "web"].iter().flat_map(|folder| files(&root().join(folder), "rs")) {
        uses_in(fs::read_to_string(file).unwrap().parse().unwrap(), &mut found);
    }
    found
}

fn entry_of(name: &str) -> &str {
    name.split('.').next().unwrap()
}

#[test]
fn every_message_in_the_code_exists_and_has_its_slots() {
    let english = Catalogue::read(&root().join("locales/en"));
    let mut faults = Vec::new();
    for Use { id, slots } in uses() {
        if !english.slots.contains_key(&id) {
            faults.push(format!("{id} is not in locales/en"));
        }
        let Some(given) = slots else { continue };
        let wanted = english.slots_of(&id);
        if given != wanted {
            faults.push(format!("{id} is given {given:?}, and has the slots {wanted:?}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_message_in_the_catalogue_is_used() {
    let (english, uses) = (Catalogue::read(&root().join("locales/en")), uses());
    let used: BTreeSet<_> = uses
        .iter()
        .map(|found| entry_of(&found.id))
        .chain(english.quoted.iter().map(String::as_str))
        .collect();
    // The scripts of the host document say those that start with `host-`.
    let unused = english
        .slots
        .keys()
        .filter(|name| !name.starts_with("host-") && !used.contains(entry_of(name)));
    assert_eq!(unused.collect::<Vec<_>>(), Vec::<&String>::new());
}

#[test]
fn every_language_has_every_message_and_slot() {
    let english = Catalogue::read(&root().join("locales/en"));
    let entries = fs::read_dir(root().join("locales")).unwrap().map(|entry| entry.unwrap().path());
    let mut faults = Vec::new();
    for folder in entries.filter(|path| path.is_dir()) {
        let language = folder.file_name().unwrap().display();
        let found = english.faults_of(&Catalogue::read(&folder));
        faults.extend(found.iter().map(|fault| format!("{language}: {fault}")));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
