//! Finds totals among a dimension's labels, so that none is added to its own parts.

use crate::cells::number::{Cell, Mark};
use crate::cube::Cube;

/// For each label of a dimension, the sum of all its values.
#[inline(never)]
pub fn sums(cube: &Cube, at: usize) -> Vec<f64> {
    let (mut sums, mut reader) = (vec![0.0; cube.dimensions[at].labels.len()], cube.reader());
    for row in 0..cube.rows.len() {
        reader.seek(row);
        for column in cube.columns(row) {
            if let Cell::Number(number) = reader.cell(column) {
                let grouped = matches!(number.mark, Mark::Doubtful(_));
                sums[cube.label_of(at, row, column)] +=
                    number.value * if grouped { 1000.0 } else { 1.0 };
            }
        }
    }
    sums
}

pub fn agree(total: f64, parts: f64) -> bool {
    (total - parts).abs() <= 2e-4 * total
}

/// The one of `among` whose values add up to those of the others, if at least two others have any.
pub fn unlabelled(sums: &[f64], among: &[usize]) -> Option<usize> {
    let all: f64 = among.iter().map(|at| sums[*at]).sum();
    let enough = among.iter().filter(|at| sums[**at] > 0.0).count() >= 3;
    among.iter().copied().find(|at| enough && agree(sums[*at], all - sums[*at]))
}

/// For each label, the one beside its run of labels that is their subtotal, where `believable`.
pub fn parents(
    sums: &[f64],
    among: &[usize],
    believable: impl Fn(usize, &[usize]) -> bool,
) -> Vec<Option<usize>> {
    const LONGEST_RUN: usize = 30;
    let mut parents = vec![None; sums.len()];
    for (at, &parent) in among.iter().enumerate() {
        let after = (2..=LONGEST_RUN).filter_map(|length| among.get(at + 1..at + 1 + length));
        let before = (2..=LONGEST_RUN.min(at)).map(|length| &among[at - length..at]);
        let adds_up = |run: &&[usize]| {
            agree(sums[parent], run.iter().map(|child| sums[*child]).sum())
                && run.iter().filter(|child| sums[**child] > 0.0).count() > 1
                && believable(parent, run)
        };
        for child in after.chain(before).find(adds_up).unwrap_or(&[]) {
            parents[*child].get_or_insert(parent);
        }
    }
    parents
}
