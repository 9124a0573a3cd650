//! Text that stands alone between the rows of a table, and holds for those below it.

use super::outline::{Level, level};
use crate::cube::{Cube, Dimension, Label, Source, number};
use crate::labels::places;
use crate::labels::statuses::{Sex, sex};
use crate::labels::vocabulary::Term;

/// A caption, and how many of the cube's rows come before it.
pub struct Caption {
    pub text: String,
    pub after: usize,
}

/// Adds a dimension for the captions that are sexes, one for years, and one for the rest.
pub fn add(cube: &mut Cube, mut captions: Vec<Caption>) {
    captions.retain(|caption| caption.after < cube.rows.len());
    // The caption of the first rows may stand above the headings.
    let last_line = cube.title.lines().last().filter(|_| !captions.is_empty());
    let above = last_line.map(|line| Caption { text: line.into(), after: 0 });
    let all: Vec<_> = above.iter().chain(&captions).collect();
    let labels: Vec<_> = all.iter().map(|caption| Label::new(caption.text.clone())).collect();
    let has_men =
        labels.iter().any(|x| level(x) == Some(Level::Sex) && sex(x.said()) == Some(Sex::Men));
    let both = |label: &Label| label.said().only(&[Term::Total, Term::Persons]);
    let kind = |(at, label): (usize, &Label)| match level(label) {
        Some(Level::Sex) if has_men => Some(Level::Sex),
        _ if has_men && both(label) => Some(Level::Sex),
        Some(Level::Year) => Some(Level::Year),
        _ if at == 0 && above.is_some() => None,
        // In a list, most text between the rows is a remark.
        _ if cube.is_list() && places::country(&label.text).is_none() => {
            (sex(label.said()) == Some(Sex::Men) || has_men).then_some(Level::Other)
        }
        _ => Some(Level::Other),
    };
    let kinds: Vec<_> = labels.iter().enumerate().map(kind).collect();
    let mut added = 0;
    for wanted in [Level::Other, Level::Sex, Level::Year] {
        let own: Vec<_> =
            all.iter().zip(&kinds).filter(|x| *x.1 == Some(wanted)).map(|x| *x.0).collect();
        if own.len() <= usize::from(above.is_some() && kinds[0] == Some(wanted)) {
            continue;
        }
        let latest = |row: usize| own[..own.partition_point(|caption| caption.after <= row)].last();
        let (labels, keys) =
            number((0..cube.rows.len()).map(|row| latest(row).map_or("", |x| &x.text)));
        let mut dimension = Dimension { labels, ..Dimension::new(String::new(), Source::Captions) };
        added += 1;
        if added > 1 {
            dimension.name += &format!(" #{added}");
        }
        cube.add_down(dimension, &keys);
    }
}
