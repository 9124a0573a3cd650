//! Finds totals among a dimension's labels, so that none is added to its own parts.

use crate::cube::Cube;
use crate::number::{Cell, Mark};
use crate::words;

/// The label to keep of a dimension that must not be added up: its total, or the usual choice.
pub fn usual(cube: &Cube, at: usize, counts: bool) -> Option<usize> {
    let labels = &cube.dimensions[at].labels;
    let is_usual = |label: &String| {
        let label = words::fold(label);
        words::is(&label, "nr|number|annual")
            || words::has(&label, "complet|completed|last birthday")
    };
    let shortest_total = (0..labels.len())
        .filter(|at| words::is_total(&labels[*at]))
        .min_by_key(|at| labels[*at].len());
    shortest_total.or_else(|| labels.iter().position(is_usual)).or_else(|| {
        let all: Vec<_> = (0..labels.len()).collect();
        counts.then(|| unlabelled(cube, at, &all)).flatten()
    })
}

/// The one of `among` whose values add up to those of the others, if at least two others have any.
pub fn unlabelled(cube: &Cube, at: usize, among: &[usize]) -> Option<usize> {
    if among.len() < 3 {
        return None;
    }
    let mut sums = vec![0.0; cube.dimensions[at].labels.len()];
    let mut reader = cube.reader();
    for row in 0..cube.rows.len() {
        reader.seek(row);
        for column in cube.columns(row) {
            if let Cell::Number(number) = reader.cell(column) {
                let label = at
                    .checked_sub(cube.down)
                    .map_or_else(|| cube.key(row)[at], |at| column.key[at]);
                let grouped = matches!(number.mark, Mark::Doubtful(_));
                sums[label as usize] += number.value * if grouped { 1000.0 } else { 1.0 };
            }
        }
    }
    let all: f64 = among.iter().map(|at| sums[*at]).sum();
    let enough = among.iter().filter(|at| sums[**at] > 0.0).count() >= 3;
    among.iter().copied().find(|at| enough && (2.0 * sums[*at] - all).abs() <= 1e-4 * all)
}
