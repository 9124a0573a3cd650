//! A population's proportions ever married, in the forms that the models take.

use crate::Proportion;
use crate::data::{EverMarriedRow, Population};
use crate::duration::MarriagePattern;
use crate::first_marriage::Observation;

fn observation(row: &EverMarriedRow) -> Observation {
    let age = if row.exact { row.age.start().into() } else { row.age.middle() };
    Observation { age, share: row.share }
}

/// The observations of one year. Counts of first unions have no year, and give the proportion among
/// the women who have reached each age.
pub fn observations(population: &Population, year: Option<i32>) -> Vec<Observation> {
    if !population.ever_married.is_empty() {
        return population
            .ever_married
            .iter()
            .filter(|row| row.year == year)
            .map(observation)
            .collect();
    }
    let by_age = (10..=60u8).filter_map(|age| {
        let reached = || population.unions.iter().filter(|count| count.age >= age);
        let married = reached().filter(|count| count.age_at_union.is_some_and(|at| at < age));
        let share = married.fold(0.0, |sum, count| sum + count.women)
            / reached().map(|count| count.women).sum::<f64>();
        Some(Observation { age: age.into(), share: Proportion::new(share).ok()? })
    });
    by_age.collect()
}

/// Leasure's marriage pattern, in the latest year that runs from the teens to the late forties.
pub fn pattern(population: &Population) -> Option<MarriagePattern> {
    let nobody = Observation { age: 0.0, share: Proportion::new(0.0).ok()? };
    population.ever_married.chunk_by(|a, b| a.year == b.year).rev().find_map(|rows| {
        let mut curve: Vec<_> = rows.iter().map(observation).collect();
        if curve[0].age <= 20.0 {
            curve.insert(0, nobody);
        }
        let mut single = [nobody.share; 7];
        for (share, group) in single.iter_mut().zip(0..) {
            let age = 17.5 + 5.0 * f64::from(group);
            let (from, to) =
                curve.iter().zip(&curve[1..]).find(|(a, b)| a.age < age && age <= b.age)?;
            let (start, rise) = (from.age.max(12.0), to.share.get() - from.share.get());
            let married = from.share.get() + rise * (age - start) / (to.age - start);
            *share = Proportion::new(1.0 - married).ok()?;
        }
        MarriagePattern::from_single(single).ok()
    })
}
