//! What a label says of marital status and of sex.

use super::names::is_total;
use super::vocabulary::{Said, Term, Term::*};
use crate::meaning::Standing;

pub const STATUSES: [Term; 9] = [
    NeverMarried,
    NotMarried,
    Married,
    EverMarried,
    Partner,
    Cohabiting,
    NotCohabiting,
    Formerly,
    Apart,
];

pub fn standing(label: &Said) -> Option<Standing> {
    let married = label.has(Married);
    Some(match () {
        () if label.has(Unknown) => Standing::Unknown,
        () if label.has(Within) && label.has(NotMarried) => Standing::Total,
        () if label.has(EverMarried) => Standing::Ignore,
        () if label.has(NotCohabiting) && !married => Standing::Unmarried,
        () if label.has(Cohabiting) && married => Standing::Other,
        () if label.has(Cohabiting) => Standing::Cohabiting,
        () if label.any(&[NotMarried, NeverMarried, Formerly]) => Standing::Unmarried,
        () if married => Standing::Married,
        () if label.any(&[Apart, Partner]) => Standing::Unmarried,
        () if is_total(label) => Standing::Total,
        () => return None,
    })
}

/// Whether a label means the never married and nobody else.
pub fn is_never_married(label: &Said) -> bool {
    label.has(NeverMarried) && !label.any(&[Formerly, Apart, Cohabiting, NotCohabiting])
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sex {
    Women,
    Men,
}

/// The one sex that a text speaks of, if `men` and `women` do not both appear in it.
fn one_of(text: &Said, men: &[Term], women: &[Term]) -> Option<Sex> {
    match (text.any(men), text.any(women)) {
        (true, false) => Some(Sex::Men),
        (false, true) => Some(Sex::Women),
        _ => None,
    }
}

/// The sex that a text names in a word of its own.
pub fn sex(text: &Said) -> Option<Sex> {
    one_of(text, &[Male, Father], &[Female, Mother])
}

/// The sex that the ending of a status shows.
pub fn sex_by_ending(label: &Said) -> Option<Sex> {
    // "Casado/a" and "coniugata/o" stand for both.
    let both = label.folded().rsplit_once(' ').is_some_and(|words| words.1.len() <= 2);
    one_of(label, &[Masculine], &[Feminine]).filter(|_| !both)
}

/// Whether a label names a sex, or both, and nothing else but what is counted.
pub fn is_only_sex(label: &Said) -> bool {
    const COUNTED: [Term; 12] = [
        Male, Female, BothSexes, Total, People, Persons, Births, Number, Thousands, Millions, Sex,
        Digits,
    ];
    !label.is_empty() && label.only(&COUNTED)
}
