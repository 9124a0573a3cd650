//! Headings that would name a measure alone, but that their neighbours show to be something else.

use crate::cube::{Dimension, Label};
use crate::labels::measures::measure;
use crate::labels::vocabulary::Term;
use crate::meaning::Measure;

pub fn among(headings: &Dimension, by_duration: bool) -> Vec<&str> {
    let tests = [numbered, of_some_births, with_stillbirths, of_all_people];
    let found = tests.into_iter().flat_map(|test| test(headings));
    found
        .chain(ever_born(headings).filter(|_| !by_duration))
        .map(|label| label.text.as_str())
        .collect()
}

/// "ASFR1" and "ASFR2" beside "ASFR".
fn numbered(headings: &Dimension) -> Vec<&Label> {
    let is_numbered = |label: &&Label| {
        let stem = label.text.find(|c: char| c.is_ascii_digit()).map(|at| &label.text[..at]);
        stem.is_some_and(|stem| headings.sample().any(|other| other.text == stem.trim_end()))
    };
    let numbered: Vec<_> = headings.sample().filter(is_numbered).collect();
    if numbered.len() > 1 { numbered } else { Vec::new() }
}

/// "First births" beside "Births".
fn of_some_births(headings: &Dimension) -> Vec<&Label> {
    let (ordered, others): (Vec<_>, Vec<_>) =
        headings.sample().partition(|label| label.said().has(Term::SomeBirths));
    let has_all = others.iter().any(|x| x.said().any(&[Term::Births, Term::Fertility]));
    if has_all { ordered } else { Vec::new() }
}

/// Beside births, "Total population" is of both sexes, and so is the base of a "Birth rate".
fn of_all_people(headings: &Dimension) -> Vec<&Label> {
    let is_everyone = |x: &Label| x.is_total() && x.said().is(Term::People, &[Term::Total]);
    let is_crude = |x: &Label| x.said().is(Term::BirthRate, &[]);
    let applies = headings.sample().any(is_everyone)
        && headings.sample().any(|label| label.said().has(Term::Births));
    headings.sample().filter(|x| applies && (is_everyone(x) || is_crude(x))).collect()
}

/// "All births" beside "Live births" and "Stillbirths".
fn with_stillbirths(headings: &Dimension) -> Vec<&Label> {
    let births = headings.sample().filter(|x| measure(x.said()) == Some(Measure::Births));
    let (totals, others): (Vec<_>, Vec<_>) = births.partition(|label| label.is_total());
    let beside = headings.sample().any(|label| label.said().has(Term::OtherSubject));
    if beside && others.len() == 1 { totals } else { Vec::new() }
}

/// Children ever born beside a census's births. They are of use only by duration of marriage.
fn ever_born(headings: &Dimension) -> impl Iterator<Item = &Label> {
    let beside = headings.sample().any(|x| measure(x.said()).is_some_and(Measure::is_births));
    headings.sample().filter(move |label| beside && label.said().has(Term::EverBorn))
}
