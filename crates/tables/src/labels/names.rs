//! What the name of a column says about it, and the labels that every dimension can have.

use super::vocabulary::{Said, Term::*};
use crate::meaning::Role;

/// The two halves of SDMX's `code: label`.
pub fn code_and_label(text: &str) -> Option<(&str, &str)> {
    text.split_once(": ").filter(|(code, _)| !code.is_empty() && !code.contains(' '))
}

/// The role that a name gives beyond doubt.
pub fn role(name: &str) -> Option<Role> {
    match code_and_label(name) {
        Some((code, label)) => role(code).or_else(|| role(label)),
        None if name.len() > 80 => None,
        None => role_of(&Said::new(name)),
    }
}

fn role_of(name: &Said) -> Option<Role> {
    let age = name.starts_with(Age) || name.is(Age, &[Mother, Female, Exact, Code, AgeUnit]);
    Some(match () {
        () if name.has(AgeAtUnion) => Role::AgeAtUnion,
        () if name.has(Duration) => Role::Duration,
        () if name.any(&[Father, Summary, AgeDefinition, AgeSpecific, EverMarried, Unknown]) => {
            return None;
        }
        () if name.any(&[Notes, Flag, AgeEnd]) => Role::Ignore,
        // "Age - total" heads a column of values.
        () if name.ends_with(Total) || name.starts_with(Total) => return None,
        () if name.is(Year, &[Code]) || name.is(Cohort, &[Mother, Female]) => Role::Year,
        () if name.is(Place, &[Code, Mother]) => Role::Place,
        () if name.has(Status) && !name.any(&[Share, Percent]) => Role::Status,
        () if name.is(Sex, &[Code]) => Role::Sex,
        () if age && (!name.has(Digits) || name.has(Mother) && !name.has(AgeUnit)) => Role::Age,
        () => return None,
    })
}

/// Whether a column's name says only that it holds the values.
pub fn is_generic(name: &str) -> bool {
    let name = Said::new(code_and_label(name).map_or(name, |halves| halves.0));
    name.any(&[Value, Number]) && name.only(&[Value, Number])
}

pub fn is_total(label: &Said) -> bool {
    label.has(BothSexes) || label.has(Total) && !label.has(Other)
}
