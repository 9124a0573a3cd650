//! A population's proportions ever married, as the figures need them.

use crate::Point;
use nuptia_core::Proportion;
use nuptia_core::data::{EverMarriedRow, Population};
use nuptia_core::duration::MarriagePattern;

/// A row at its exact age, or at the middle of its group.
fn point(row: &EverMarriedRow) -> Point {
    (if row.exact { row.age.start().into() } else { row.age.middle() }, row.share.get())
}

/// `(exact age, proportion ever married)` in one year. Counts of first unions give the proportion
/// among those who have reached each age.
pub(crate) fn points(population: &Population, year: Option<i32>) -> Vec<Point> {
    if !population.ever_married.is_empty() {
        return population.ever_married.iter().filter(|row| row.year == year).map(point).collect();
    }
    let by_age = (10..=60u8).filter_map(|age| {
        let (mut women, mut married) = (0.0, 0.0);
        for count in population.unions.iter().filter(|count| count.age >= age) {
            women += count.women;
            married +=
                if count.age_at_union.is_some_and(|at| at < age) { count.women } else { 0.0 };
        }
        (women > 0.0).then(|| (age.into(), married / women))
    });
    by_age.collect()
}

/// Leasure's marriage pattern in the latest year that runs from the teens to the late forties.
pub(crate) fn pattern(population: &Population) -> Option<MarriagePattern> {
    population.ever_married.chunk_by(|a, b| a.year == b.year).rev().find_map(|rows| {
        let mut curve: Vec<Point> = rows.iter().map(point).collect();
        if curve[0].0 <= 20.0 {
            curve.insert(0, (0.0, 0.0));
        }
        let mut single = [Proportion::new(1.0).ok()?; 7];
        for (i, share) in single.iter_mut().enumerate() {
            let age = 17.5 + 5.0 * i as f64;
            let pair = curve.windows(2).find(|pair| pair[0].0 < age && age <= pair[1].0)?;
            let (from, to) = ((pair[0].0.max(12.0), pair[0].1), pair[1]);
            let married = from.1 + (to.1 - from.1) * (age - from.0) / (to.0 - from.0);
            *share = Proportion::new(1.0 - married).ok()?;
        }
        MarriagePattern::from_single(single).ok()
    })
}
