//! Guesses what each dimension of a cube is, and what its values measure.

use crate::cube::{Cube, Dimension};
use crate::meaning::{Measure, Role, Standing};
use crate::number::{Cell, Mark};
use crate::options::Meaning;
use crate::{Options, ages, words, years};
use foldhash::HashSet;

/// Enough labels to judge a dimension by.
const JUDGED: usize = 300;

fn named(dimension: &Dimension) -> impl Iterator<Item = &str> + Clone {
    dimension.labels.iter().map(String::as_str).filter(|label| !label.is_empty()).take(JUDGED)
}

fn by_labels(dimension: &Dimension) -> Option<Role> {
    let labels = named(dimension);
    let count = |test: &dyn Fn(&str) -> bool| labels.clone().filter(|label| test(label)).count();
    let (all, proper) =
        (count(&|_| true), count(&|x| !words::is_total(x) && !words::is_unknown(x)));
    let most = |test: &dyn Fn(&str) -> bool| count(test) * 2 > proper;
    let sex =
        |x: &str| [words::FEMALE, words::MALE].iter().any(|list| words::is(&words::fold(x), list));
    let known =
        |x: &str| matches!(words::standing(x), Some(Standing::Married | Standing::Unmarried));
    let measures = count(&|x| words::measure(x).is_some());
    Some(match () {
        () if most(&|x| years::parse(x).is_some()) => Role::Year,
        () if proper > 0 && count(&sex) == proper => Role::Sex,
        () if all > 1 && measures * 2 > all => Role::Measure,
        () if count(&known) > 1 || count(&known) == 1 && proper == 1 && measures < all => {
            Role::Status
        }
        () if most(&|x| ages::parse(x).is_some()) => Role::Age,
        () => return None,
    })
}

/// One role for each dimension. `Sum` stands for any further one that tells values apart.
pub fn guess(cube: &Cube, options: &Options) -> Vec<Role> {
    let chosen = |at: usize| match options.columns.get(&cube.dimensions[at].name) {
        Some(Meaning::Labels(role)) => Some(*role),
        _ => options.pick.contains_key(&cube.dimensions[at].name).then_some(Role::Pick),
    };
    let by_name = |at: usize| words::role(&cube.dimensions[at].name);
    let all = 0..cube.dimensions.len();
    let first = |at: usize| {
        let dimension = &cube.dimensions[at];
        let statuses = || {
            named(dimension).count() > 1
                && named(dimension)
                    .all(|x| words::standing(x).is_some() && words::measure(x).is_none())
        };
        match by_name(at) {
            _ if cube.list && at >= cube.down => {
                if statuses() {
                    Role::Status
                } else {
                    Role::Measure
                }
            }
            _ if named(dimension).next().is_none() => Role::Ignore,
            Some(role) => role,
            None => {
                let taken = |role: &Role| {
                    all.clone().any(|other| chosen(other).or(by_name(other)) == Some(*role))
                };
                let fathers = words::has(&words::fold(&dimension.name), "father*|husband*");
                let role = by_labels(dimension).filter(|role| !taken(role) && !fathers);
                role.unwrap_or(if dimension.labels.len() > 1 { Role::Sum } else { Role::Ignore })
            }
        }
    };
    let mut roles: Vec<_> = all.clone().map(|at| chosen(at).unwrap_or_else(|| first(at))).collect();

    // Of two with one role, such as a code and its label, the one with longer labels keeps it.
    let rank = |at: usize| {
        let lengths = named(&cube.dimensions[at]).map(str::len);
        (
            chosen(at).is_some(),
            lengths.clone().sum::<usize>() / lengths.count().max(1),
            usize::MAX - at,
        )
    };
    let guessed = roles.clone();
    for at in all
        .clone()
        .filter(|at| !matches!(guessed[*at], Role::Sum | Role::Pick | Role::Ignore | Role::Measure))
    {
        if all.clone().any(|other| guessed[other] == guessed[at] && rank(other) > rank(at)) {
            roles[at] = Role::Sum;
        }
    }
    let mut spare: Vec<_> =
        all.filter(|at| roles[*at] == Role::Sum && chosen(*at).is_none()).collect();
    spare.sort_by_key(|at| rank(*at));
    for at in spare {
        let with = distinct(cube, &roles, at);
        roles[at] = Role::Ignore;
        // A column that separates only a few rows is a remark on them, and they are duplicates.
        let slack = if cube.list && !named(&cube.dimensions[at]).any(words::is_total) {
            with / 10
        } else {
            0
        };
        if distinct(cube, &roles, at) + slack < with {
            roles[at] = Role::Sum;
        }
    }
    roles
}

/// How many rows, or columns if that is where dimension `of` varies, the used dimensions tell apart.
fn distinct(cube: &Cube, roles: &[Role], of: usize) -> usize {
    let hash = |start: u64, key: &[u32], roles: &[Role]| {
        let used = key.iter().zip(roles).filter(|pair| *pair.1 != Role::Ignore);
        used.fold(start, |hash, (label, _)| {
            (hash ^ u64::from(*label)).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29)
        })
    };
    let across = &roles[cube.down..];
    let mut columns = cube.sections.iter().flat_map(|columns| columns.windows(2));
    let keys: HashSet<u64> = match of.checked_sub(cube.down) {
        Some(at) if columns.any(|pair| pair[0].key[at] != pair[1].key[at]) => {
            cube.sections.iter().flatten().map(|column| hash(1, &column.key, across)).collect()
        }
        _ => (0..cube.rows.len())
            .map(|row| hash(hash(1, cube.key(row), roles), &cube.columns(row)[0].key, across))
            .collect(),
    };
    keys.len()
}

/// The title, with the labels that hold for the whole table.
pub fn context(cube: &Cube) -> String {
    let constant = cube.dimensions.iter().filter(|dimension| dimension.labels.len() == 1);
    constant.fold(cube.title.clone(), |text, dimension| text + "\n" + &dimension.labels[0])
}

pub fn is_eurostat(cube: &Cube) -> bool {
    let has = |names| cube.dimensions.iter().any(|x| words::is(&x.name.to_lowercase(), names));
    has("freq|time frequency") && has("unit|unit of measure")
}

/// What the values are, where no heading says.
pub fn measure(cube: &Cube, roles: &[Role], file_name: &str) -> Option<Measure> {
    let has = |role| roles.contains(&role);
    let statuses = cube.dimensions.iter().zip(roles).filter(|pair| *pair.1 == Role::Status);
    let mut statuses = statuses.flat_map(|pair| named(pair.0));
    let mut reader = cube.reader();
    let mut first_values = |rows: usize| {
        let mut values = Vec::new();
        for row in 0..cube.rows.len().min(rows) {
            reader.seek(row);
            values.extend(cube.columns(row).iter().filter_map(
                |column| match reader.cell(column) {
                    Cell::Number(number) => Some(number),
                    _ => None,
                },
            ));
        }
        values
    };
    let said = words::measure(&context(cube)).or_else(|| statuses.find_map(words::measure));
    let measure = said.or_else(|| match () {
        () if has(Role::Duration) => Some(Measure::Rw),
        () if has(Role::AgeAtUnion) => Some(Measure::Women),
        // Eurostat's TSV has no title.
        () if is_eurostat(cube) => {
            let fractions = first_values(300).iter().any(|n| n.value.fract() != 0.0);
            let births =
                cube.dimensions.iter().any(|x| words::is(&x.name, "indic_de|ord_brth|agedef"));
            let count = if !births && (has(Role::Sex) || has(Role::Status)) {
                Measure::Women
            } else {
                Measure::Births
            };
            Some(if fractions { Measure::Asfr } else { count })
        }
        () => {
            let ages = cube.dimensions.iter().zip(roles).find(|pair| *pair.1 == Role::Age);
            let from_birth = ages.is_some_and(|pair| pair.0.labels[0] == "0");
            let first = first_values(1);
            let radix = |n: &crate::number::Number| {
                n.value == 1e5
                    || n.value == 1.0
                    || n.value == 100.0 && matches!(n.mark, Mark::Doubtful(_))
            };
            let life = from_birth && !first.is_empty() && first.iter().all(radix);
            life.then_some(Measure::Survivors).or_else(|| words::measure(file_name))
        }
    })?;
    // A title's "married" is not about every value when the status varies.
    Some(match measure.as_count() {
        Some((count, _)) if has(Role::Status) => count,
        _ if measure.is_rate() && has(Role::Status) => Measure::Asfr,
        _ => measure,
    })
}

/// How much a table has to offer, to choose among sheets and blocks. A rate is worth two counts.
pub fn worth(cube: &Cube) -> usize {
    let roles = guess(cube, &Options::default());
    let headings = cube.dimensions.iter().zip(&roles).filter(|pair| *pair.1 == Role::Measure);
    let mut measures: Vec<_> =
        headings.flat_map(|pair| named(pair.0)).filter_map(words::column_measure).collect();
    if measures.is_empty() {
        measures.extend(measure(cube, &roles, ""));
    }
    measures.sort_unstable();
    measures.dedup();
    let values: usize = measures.iter().map(|measure| if measure.is_count() { 2 } else { 4 }).sum();
    if roles.contains(&Role::Age) {
        1 + values + usize::from(roles.contains(&Role::Status))
    } else {
        0
    }
}
