//! Labels that hold an age or a year among other words, as in "Population 2019".

use crate::cube::{Cube, Dimension, Label, Source};
use crate::labels::vocabulary::{Said, Term::*};
use crate::labels::{ages, names, years};
use crate::meaning::Role;
use foldhash::HashSet;

const MOST_LABELS: usize = 5000;

pub fn take_out_ages(cube: &mut Cube) {
    let has_ages = |dimension: &Dimension| {
        let named = names::role(dimension.own_name()) == Some(Role::Age);
        let is_age =
            |x: &&Label| ages::is_group(x.gloss()) || named && ages::parse(x.gloss()).is_some();
        dimension.sample().filter(is_age).count() > usize::from(!named)
    };
    let is_named = |dimension: &&Dimension| names::role(dimension.own_name()) == Some(Role::Age);
    let found = match cube.dimensions.iter().find(is_named) {
        Some(_) => cube.dimensions.iter().filter(is_named).any(has_ages),
        None => cube.dimensions.iter().any(has_ages),
    };
    if found {
        take_out_first_heading(cube);
    } else {
        take_out(cube, Role::Age, ages::split_off, |halves| {
            halves.iter().flatten().map(|half| &half.0).collect::<HashSet<_>>().len() > 1
        });
    }
}

/// In "Fertility rate: 15-19", "20-24", the words before the first age hold for all, as a title does.
fn take_out_first_heading(cube: &mut Cube) {
    for at in 0..cube.dimensions.len() {
        let labels = &cube.dimensions[at].labels;
        let first = labels.iter().take(300).position(|label| ages::is_group(&label.text));
        let Some(before) = first.and_then(|first| first.checked_sub(1)) else { continue };
        let Some((words, age)) = labels[before].text.rsplit_once(':') else { continue };
        if ages::is_group(age) {
            cube.title += &format!("\n{words}\n");
            cube.dimensions[at].labels[before] = Label::new(age.trim().into());
        }
    }
}

pub fn take_out_years(cube: &mut Cube) {
    let named = |x: &Dimension| x.role.or_else(|| names::role(x.own_name())) == Some(Role::Year);
    let has_years =
        |x: &Dimension| x.sample().all(|label| label.text.parse::<u16>().is_ok_and(|x| x > 999));
    if cube.dimensions.iter().any(|x| named(x) || x.sample().next().is_some() && has_years(x)) {
        return;
    }
    let is_topic = |rest: &str| {
        Said::new(rest)
            .any(&[People, Births, Fertility, Female, Male, Married, Total, Share, Summary])
            || crate::labels::measures::measure(&Said::new(rest)).is_some()
    };
    take_out(cube, Role::Year, years::split_off, |halves| {
        let found = || halves.iter().flatten();
        found().count() * 2 > halves.len() && found().any(|half| is_topic(&half.1))
    });
}

/// The age or the year of a label, and the rest of it.
type Halves = Option<(String, String)>;

/// Splits the first dimension whose labels, in halves, pass `fits`.
fn take_out(
    cube: &mut Cube,
    role: Role,
    split: fn(&str) -> Halves,
    fits: impl Fn(&[Halves]) -> bool,
) {
    for at in 0..cube.dimensions.len() {
        let dimension = &cube.dimensions[at];
        let taken = dimension.role.or_else(|| names::role(dimension.own_name()));
        if dimension.labels.len() > MOST_LABELS
            || taken.is_some_and(|x| x != role && x != Role::Measure)
        {
            continue;
        }
        let halves: Vec<_> = dimension.labels.iter().map(|label| split(label.gloss())).collect();
        if !fits(&halves) {
            continue;
        }
        // Where all that have an age measure one thing, any others are left out as not being ages.
        let rests: HashSet<_> = halves.iter().flatten().map(|half| half.1.clone()).collect();
        let only = rests.iter().next().filter(|_| rests.len() == 1 && role == Role::Age);
        let whole = |(halves, label): (Halves, &Label)| match (halves, only) {
            (Some(halves), _) => halves,
            (None, Some(rest)) => (label.gloss().into(), rest.clone()),
            (None, None) => (String::new(), label.gloss().into()),
        };
        let has_half: Vec<_> = halves.iter().map(Option::is_some).collect();
        let (taken_out, rest): (Vec<_>, Vec<_>) =
            halves.into_iter().zip(&dimension.labels).map(whole).unzip();
        let source = match dimension.source {
            Source::Names(row) => Source::Headings(row),
            other => other,
        };
        let name = format!("{} #{}", dimension.name, cube.dimensions.len() + 1);
        let part = Dimension { role: Some(role), ..Dimension::new(name, source) };
        let notes: Vec<_> = dimension.labels.iter().map(|x| (x.note.clone(), x.power)).collect();
        cube.add_beside(at, part, &taken_out);
        cube.relabel(at, &rest);
        for label in &mut cube.dimensions[at].labels {
            let own = (0..rest.len()).filter(|at| rest[*at] == label.text);
            let first = own.min_by_key(|at| !has_half[*at]);
            (label.note, label.power) = first.map(|x| notes[x].clone()).unwrap_or_default();
        }
        return;
    }
}
