//! One column that holds several levels, as where "Males" and "Females" are indented under each age.

use crate::cube::{Cube, Dimension, Label, Source, number};
use crate::labels::statuses::{self, STATUSES};
use crate::labels::vocabulary::Term;
use crate::labels::{ages, years};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Sex,
    Status,
    Year,
    Age,
    Other,
}

/// `None` for a total or an unknown, which can belong to any level.
pub fn level(label: &Label) -> Option<Level> {
    let said = label.said();
    Some(match () {
        () if ages::parse(&label.text).is_some() => Level::Age,
        () if years::parse(&label.text).is_some() && !said.any(&[Term::Male, Term::Female]) => {
            Level::Year
        }
        () if statuses::is_only_sex(said)
            && said.any(&[Term::Male, Term::Female, Term::BothSexes]) =>
        {
            Level::Sex
        }
        () if said.any(&STATUSES) && !said.has(Term::Digits) => Level::Status,
        () if label.text.is_empty() || label.is_total() || said.has(Term::Unknown) => return None,
        () => Level::Other,
    })
}

const MOST_LABELS: usize = 1000;

pub fn unfold(cube: &mut Cube) {
    for at in 0..cube.down {
        let dimension = &cube.dimensions[at];
        if dimension.labels.len() > MOST_LABELS || dimension.column().is_none() {
            continue;
        }
        let levels: Vec<_> = dimension.labels.iter().map(level).collect();
        let mut kinds: Vec<_> = levels.iter().flatten().copied().collect();
        kinds.sort_unstable();
        kinds.dedup();
        // Without its levels told apart, an outline repeats itself.
        let repeats =
            || cube.distinct(at, &vec![true; cube.dimensions.len()]) * 4 < cube.rows.len() * 3;
        if kinds.len() > 1 && repeats() {
            return split(cube, at, &levels, &kinds);
        }
    }
}

/// The more often a level's labels repeat, the deeper it lies. A label holds until the next of its
/// level or of one above.
fn split(cube: &mut Cube, at: usize, levels: &[Option<Level>], kinds: &[Level]) {
    let mut uses = vec![0.0; levels.len()];
    (0..cube.rows.len()).for_each(|row| uses[cube.key(row)[at] as usize] += 1.0);
    let mean_uses = |kind: Level| {
        let own = levels.iter().zip(&uses).filter(|pair| *pair.0 == Some(kind));
        own.clone().map(|pair| pair.1).sum::<f64>() / own.count() as f64
    };
    let mut nested: Vec<_> = kinds.iter().map(|kind| (mean_uses(*kind), *kind)).collect();
    nested.sort_by(|a, b| a.0.total_cmp(&b.0));
    let depth = |label: usize| {
        let distance = |depth: &usize| (nested[*depth].0 - uses[label]).abs();
        let nearest = || (0..nested.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nested.iter().position(|x| Some(x.1) == levels[label]).or_else(nearest).unwrap_or(0)
    };

    let whole = cube.dimensions[at].clone();
    let (mut current, mut columns) = (vec![""; nested.len()], vec![Vec::new(); nested.len()]);
    for row in 0..cube.rows.len() {
        let label = cube.key(row)[at] as usize;
        current[depth(label)..].fill("");
        current[depth(label)] = &whole.labels[label].text;
        columns.iter_mut().zip(&current).for_each(|(column, text)| column.push(*text));
    }
    // The heading may name any one of the levels, so it says nothing of each.
    let source = Source::BareColumn(whole.column().unwrap_or(0));
    cube.dimensions[at].source = source;
    cube.relabel_rows(at, &columns[0]);
    for (depth, column) in columns.iter().enumerate().skip(1) {
        let (labels, keys) = number(column);
        let name = format!("{} #{}", whole.name, depth + 1);
        let hint = whole.own_name().to_owned();
        cube.add_down(Dimension { labels, hint, ..Dimension::new(name, source) }, &keys);
    }
    cube.dimensions[at].hint = whole.own_name().to_owned();
}
