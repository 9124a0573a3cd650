//! Guesses what each dimension of a cube is.

use super::context::{is_contents, number_label};
use crate::cube::{Cube, Dimension, Label, Source};
use crate::labels::measures::{is_other_subject, measure};
use crate::labels::statuses::{Sex, is_only_sex, sex, standing};
use crate::labels::vocabulary::Term;
use crate::labels::{ages, names, places, years};
use crate::meaning::{Role, Standing};
use crate::options::{Meaning, Options};

fn count(dimension: &Dimension, test: impl Fn(&Label) -> bool) -> usize {
    dimension.sample().filter(|label| test(label)).count()
}

fn is_proper(label: &Label) -> bool {
    let aside = label.said().starts_with(Term::OfWhich) && !is_status(label);
    !label.is_total() && !label.said().has(Term::Unknown) && !aside
}

fn is_time(label: &Label) -> bool {
    years::parse(label.gloss()).is_some_and(|time| time.year > 1000)
}

fn is_age(label: &Label) -> bool {
    ages::parse(label.gloss()).is_some()
}

fn is_status(label: &Label) -> bool {
    matches!(standing(label.said()), Some(Standing::Married | Standing::Unmarried))
}

/// Whether a label is a number that Nuptia has no use for.
pub fn is_unused(label: &Label) -> bool {
    is_other_subject(label.said()) || label.said().any(&[Term::Share, Term::Percent])
}

/// Whether every label is a total or a usual part, such as "Urban".
pub fn has_only_parts(dimension: &Dimension) -> bool {
    let is_part =
        |x: &Label| x.said().any(&[Term::Part, Term::Other]) || x.said().month().is_some();
    dimension.sample().all(|label| !is_proper(label) || is_part(label))
}

/// Whether a dimension's name or labels suggest places.
pub fn is_of_places(dimension: &Dimension) -> bool {
    let (name, all) = (dimension.described(), dimension.sample().count());
    let is_code =
        |x: &Label| x.text.len() > 2 && x.text.bytes().all(|b| b.is_ascii_uppercase() || b == b'_');
    let coded = name.is(Term::Code, &[]) && all > 1 && count(dimension, is_code) == all;
    let countries = all > 1 && count(dimension, |x| places::country(x.gloss()).is_some()) * 2 > all;
    let named =
        dimension.role == Some(Role::Place) || name.has(Term::Place) && !name.has(Term::People);
    (named || coded || countries) && !name.has(Term::Parts) && !has_only_parts(dimension)
}

fn is_of_sexes(dimension: &Dimension) -> bool {
    let of = |wanted| count(dimension, |x| is_only_sex(x.said()) && sex(x.said()) == Some(wanted));
    let (women, men) = (of(Sex::Women), of(Sex::Men));
    let births = count(dimension, |label| label.said().has(Term::Births) && !label.is_total());
    let fits = |x: &Label| is_only_sex(x.said()) || x.said().has(Term::Unknown) || is_unused(x);
    let alone = dimension.sample().count() == 1;
    let bare = || dimension.sample().all(|label| label.said().only(&[Term::Male, Term::Female]));
    let sexes = if dimension.is_names() { women.min(men) } else { women + men };
    sexes > 0
        && dimension.sample().all(fits)
        && (births == 0 || births >= women + men && men > 0)
        && (!alone || bare())
}

/// For a row of names, each of which is otherwise a measure.
fn names_are_statuses(dimension: &Dimension) -> bool {
    let bare = count(dimension, |x| is_status(x) && measure(x.said()).is_none());
    let measured = count(dimension, |x| measure(x.said()).is_some());
    let fits = |x: &Label| {
        is_unused(x)
            || standing(x.said()).is_some() && measure(x.said()).is_none_or(|x| x.is_women())
    };
    let plain = measured == 0 && dimension.sample().count() > 1;
    bare >= if plain { 1 } else { 2 } && dimension.sample().all(fits)
}

fn by_labels(dimension: &Dimension) -> Option<Role> {
    let (all, proper) = (dimension.sample().count(), count(dimension, is_proper));
    let most = |test: fn(&Label) -> bool| count(dimension, test) * 2 > proper;
    let measured = count(dimension, |label| measure(label.said()).is_some());
    let unused = count(dimension, |x| {
        measure(x.said()).is_none() && (is_unused(x) || sex(x.said()) == Some(Sex::Men))
    });
    let counted = count(dimension, |x| measure(x.said()).is_some_and(|x| x.is_count()));
    let of_units = counted == 0 && number_label(dimension).is_some();
    let statuses = count(dimension, is_status);
    let measures = dimension.labels.len() > 1 && measured > 0 && !of_units;
    let name = dimension.described();
    Some(match () {
        () if most(is_time) && !(name.has(Term::Code) && name.has(Term::Contents)) => Role::Year,
        () if is_of_sexes(dimension) => Role::Sex,
        () if measures && (measured + unused) * 2 > all => Role::Measure,
        () if statuses > 1 || statuses == 1 && proper == 1 && measured < all => Role::Status,
        () if measures && is_contents(dimension) => Role::Measure,
        () if most(is_age) && !name.any(&[Term::Father, Term::Parts]) => Role::Age,
        () if is_of_places(dimension) => Role::Place,
        () => return None,
    })
}

/// Whether any label is one that a dimension with this role could have.
fn confirms(dimension: &Dimension, role: Role) -> bool {
    match role {
        Role::Year => dimension.sample().any(is_time),
        Role::Age => {
            let labels: Vec<_> = dimension.sample().map(Label::gloss).collect();
            ages::parse_all(&labels).iter().any(Option::is_some)
        }
        Role::Sex => {
            dimension.sample().any(|label| sex(label.said()).is_some() || label.is_total())
        }
        Role::Status => dimension.sample().any(is_status),
        Role::Place => !has_only_parts(dimension),
        _ => true,
    }
}

/// The role that the file declares, or that a name gives and the labels do not belie.
fn by_name(cube: &Cube, dimension: &Dimension) -> Option<Role> {
    if let Some(role) = dimension.role.filter(|role| *role != Role::Measure) {
        return (role == Role::Place || confirms(dimension, role)).then_some(role);
    }
    let Some(role) = names::role(dimension.own_name()) else {
        let hinted = names::role(&dimension.hint).filter(|role| *role != Role::Ignore);
        let outlined = matches!(dimension.source, Source::BareColumn(_));
        return hinted.filter(|role| !outlined && confirms(dimension, *role));
    };
    let belied = match role {
        Role::Year | Role::Age => {
            let elsewhere = cube.dimensions.iter().any(|other| other.role == Some(role));
            let fathers = role == Role::Age && dimension.described().has(Term::Father);
            fathers || (elsewhere || !cube.is_list()) && !confirms(dimension, role)
        }
        // Statistics Canada's STATUS holds flags.
        Role::Status => dimension.texts().any(str::is_empty) && !confirms(dimension, role),
        Role::Place => !dimension.described().has(Term::People) && count(dimension, is_status) > 1,
        _ => false,
    };
    (!belied).then_some(role)
}

pub fn chosen(dimension: &Dimension, options: &Options) -> Option<Role> {
    match options.columns.get(&dimension.name) {
        Some(Meaning::Labels(role)) if *role != Role::Sex => Some(*role),
        _ if options.pick.contains_key(&dimension.name) => Some(Role::Pick),
        Some(Meaning::Labels(role)) => Some(*role),
        _ => None,
    }
}

/// One role for each dimension. `Sum` stands for any further one that tells values apart.
pub fn guess(cube: &Cube, options: &Options) -> Vec<Role> {
    let chosen: Vec<_> = cube.dimensions.iter().map(|x| chosen(x, options)).collect();
    let named: Vec<_> = (cube.dimensions.iter().zip(&chosen))
        .map(|(dimension, chosen)| {
            let blank = dimension.sample().next().is_none();
            chosen.or(blank.then_some(Role::Ignore)).or_else(|| by_name(cube, dimension))
        })
        .collect();
    let unnamed = |dimension: &Dimension| match () {
        () if dimension.is_names() && is_of_sexes(dimension) => Role::Sex,
        () if dimension.is_names() && names_are_statuses(dimension) => Role::Status,
        () if dimension.is_names() => Role::Measure,
        () => {
            by_labels(dimension).filter(|role| !named.contains(&Some(*role))).unwrap_or(Role::Sum)
        }
    };
    let all = cube.dimensions.iter().zip(&named);
    let mut roles: Vec<_> = all.map(|(x, named)| named.unwrap_or_else(|| unnamed(x))).collect();
    if !roles.contains(&Role::Age) {
        let groups = |at: usize| count(&cube.dimensions[at], |label| ages::is_group(label.gloss()));
        let free = |at: &usize| {
            named[*at].is_none() && !cube.dimensions[*at].described().has(Term::Father)
        };
        let most = (0..roles.len()).filter(free).max_by_key(|at| groups(*at));
        most.filter(|at| groups(*at) > 1).into_iter().for_each(|at| roles[at] = Role::Age);
    }
    keep_one_of_each(cube, &mut roles, &chosen);
    ignore_years_of_birth(cube, &mut roles, &chosen);
    ignore_redundant(cube, &mut roles, &chosen);
    roles
}

fn mean_length(dimension: &Dimension) -> usize {
    dimension.sample().map(|x| x.text.len()).sum::<usize>() / dimension.sample().count().max(1)
}

/// Of two with one role, such as a code and its label, the one that says more keeps it.
fn keep_one_of_each(cube: &Cube, roles: &mut [Role], chosen: &[Option<Role>]) {
    let rank = |at: usize, role: Role| {
        let (dimension, name) = (&cube.dimensions[at], cube.dimensions[at].described());
        let worded = |x: &Label| x.text.contains(|c: char| c.is_alphabetic() && !c.is_uppercase());
        let places =
            (role == Role::Place).then(|| (dimension.sample().any(worded), dimension.labels.len()));
        let preferred = (name.has(Term::Mother) && role == Role::Age, !name.has(Term::Cohort));
        (chosen[at].is_some(), confirms(dimension, role), preferred, places, mean_length(dimension))
    };
    let single = [
        Role::Place,
        Role::Year,
        Role::Age,
        Role::Sex,
        Role::Status,
        Role::Duration,
        Role::AgeAtUnion,
    ];
    for role in single {
        let mut rivals: Vec<_> = (0..roles.len()).rev().filter(|at| roles[*at] == role).collect();
        if rivals.len() > 1 {
            rivals.sort_by_cached_key(|at| rank(*at, role));
            rivals[..rivals.len() - 1].iter().for_each(|at| roles[*at] = Role::Sum);
        }
    }
}

/// In a table of one year, the year of birth only repeats the age.
fn ignore_years_of_birth(cube: &Cube, roles: &mut [Role], chosen: &[Option<Role>]) {
    let find = |role| roles[..cube.down].iter().position(|other| *other == role);
    let Some((year, age)) = find(Role::Year).zip(find(Role::Age)) else { return };
    if chosen[year].is_some() || !cube.dimensions[year].described().has(Term::Cohort) {
        return;
    }
    let distinct = |used: &[usize]| {
        cube.distinct(age, &(0..roles.len()).map(|at| used.contains(&at)).collect::<Vec<_>>())
    };
    if distinct(&[year]) > 1 && distinct(&[age]) == distinct(&[age, year]) {
        roles[year] = Role::Ignore;
    }
}

fn ignore_redundant(cube: &Cube, roles: &mut [Role], chosen: &[Option<Role>]) {
    let mut spare: Vec<_> = (0..roles.len()).rev().filter(|at| roles[*at] == Role::Sum).collect();
    spare.retain(|at| chosen[*at].is_none() || chosen[*at] == Some(Role::Status));
    // Of two that say the same, the one that has a name that is understood stays.
    spare.sort_by_cached_key(|at| {
        let dimension = &cube.dimensions[*at];
        let known =
            dimension.described().has(Term::Parts) || dimension.sample().any(Label::is_total);
        (known, mean_length(dimension))
    });
    let distinct = |roles: &[Role], at| {
        cube.distinct(at, &roles.iter().map(|role| *role != Role::Ignore).collect::<Vec<_>>())
    };
    for at in spare {
        let dimension = &cube.dimensions[at];
        let with = if dimension.labels.len() > 1 { distinct(roles, at) } else { 0 };
        roles[at] = Role::Ignore;
        // A column that separates only a few rows is a remark on them, and they are duplicates.
        let remarks = cube.is_list() && !dimension.sample().any(Label::is_total);
        if with > 0 && distinct(roles, at) + if remarks { with / 10 } else { 0 } < with {
            roles[at] = Role::Sum;
        }
    }
}
