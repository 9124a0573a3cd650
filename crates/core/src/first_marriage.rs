//! Model schedules of first marriage, their fits, and the singulate mean age at marriage.
//!
//! Coale and McNeil (1972) and Kaneko (2003) give the proportion ever married by exact age `a` as
//!
//! ```text
//! G(a) = PEM Q(s, exp(-(a - u) / b))
//! ```
//!
//! with Q the regularised upper incomplete gamma function. The standard schedule has the shape
//! `s = 0.174 / 0.2881`; Kaneko lets it vary.
//!
//! ```
//! use nuptia_core::{Proportion, first_marriage::FirstMarriage};
//!
//! let schedule = FirstMarriage::standard(27.3, Proportion::new(0.927)?, 17.0)?;
//! assert!((schedule.ever_married(27.5) - 0.56).abs() < 0.01);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use crate::gamma::{digamma, ln_gamma, trigamma, upper_incomplete};
use crate::numeric::{minimise, root};
use crate::{AgeGroup, Proportion};
use std::ops::RangeInclusive;

/// The gamma shape of Coale and McNeil's standard.
pub const STANDARD_SHAPE: f64 = 0.174 / 0.2881;
/// The standard's mean, in years after the onset.
const STANDARD_MEAN: f64 = 11.36;
/// The standard's standard deviation.
const STANDARD_SD: f64 = 6.58;

/// A schedule of first marriage by age.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FirstMarriage {
    pem: f64,
    mean: f64,
    onset: f64,
    shape: f64,
    location: f64,
    scale: f64,
    /// ln Γ(shape).
    ln_gamma: f64,
}

/// Which parameters a fit may move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Mean, onset and PEM.
    Standard,
    /// The shape too.
    FreeShape,
}

impl FirstMarriage {
    /// Coale and McNeil's standard, stretched by `k = (mean - onset) / 11.36`, with their printed
    /// constants. Those are rounded, so the curve's exact mean is `0.002 k` years below `mean`.
    pub fn standard(mean: f64, pem: Proportion, onset: f64) -> Result<Self, Error> {
        let k = stretch(mean, onset)?;
        let (location, scale) = (onset + 6.06 * k, k / 0.2881);
        Ok(Self {
            pem: pem.get(),
            mean,
            onset,
            shape: STANDARD_SHAPE,
            location,
            scale,
            ln_gamma: ln_gamma(STANDARD_SHAPE),
        })
    }

    /// Kaneko's form, with the standard's spread `sd = 6.58 k`: `b = sd / √trigamma(s)` and
    /// `u = mean + b digamma(s)`. A smaller shape gives a longer tail of late marriages.
    pub fn free_shape(mean: f64, pem: Proportion, onset: f64, shape: f64) -> Result<Self, Error> {
        check(shape, (0.01..=100.0).contains(&shape), "the shape must be from 0.01 to 100")?;
        let scale = STANDARD_SD * stretch(mean, onset)? / trigamma(shape).sqrt();
        let location = mean + scale * digamma(shape);
        Ok(Self { pem: pem.get(), mean, onset, shape, location, scale, ln_gamma: ln_gamma(shape) })
    }

    /// The proportion who ever marry.
    pub fn pem(self) -> f64 {
        self.pem
    }

    /// The mean age at first marriage.
    pub fn mean(self) -> f64 {
        self.mean
    }

    /// The age at which marriage gets under way.
    pub fn onset(self) -> f64 {
        self.onset
    }

    /// The gamma shape.
    pub fn shape(self) -> f64 {
        self.shape
    }

    /// The standard deviation of age at first marriage.
    pub fn sd(self) -> f64 {
        STANDARD_SD * (self.mean - self.onset) / STANDARD_MEAN
    }

    /// G: the proportion of women ever married by an exact age.
    pub fn ever_married(self, age: f64) -> f64 {
        self.pem * upper_incomplete(self.shape, (self.location - age) / self.scale, self.ln_gamma)
    }

    /// The slope of G: first marriages per woman and year at an exact age.
    pub fn density(self, age: f64) -> f64 {
        let log_x = ((self.location - age) / self.scale).min(20.0);
        self.pem * (self.shape * log_x - log_x.exp() - self.ln_gamma).exp() / self.scale
    }

    /// The proportion ever married in an age group: the mean of G at the middle of each of its years.
    pub fn ever_married_in(self, group: AgeGroup) -> f64 {
        group.mean(|age| self.ever_married(f64::from(age) + 0.5))
    }

    /// Least squares on `(exact age, proportion ever married)`.
    ///
    /// # Errors
    /// [`Error::Undetermined`] with too few ages; [`Error::NoConvergence`] if no schedule with a mean
    /// from 10 to 60 is best.
    pub fn fit(observed: &[(f64, Proportion)], form: Form) -> Result<Self, Error> {
        search(form, observed.len(), &|schedule| {
            observed.iter().map(|(age, p)| (schedule.ever_married(*age) - p.get()).powi(2)).sum()
        })
    }

    /// Maximum likelihood on survey counts. A union in the current year of age counts as not yet
    /// made, because that year is incomplete.
    ///
    /// # Errors
    /// As [`fit`](Self::fit).
    pub fn fit_unions(counts: &[UnionCount], form: Form) -> Result<Self, Error> {
        search(form, counts.len(), &|schedule| {
            let g = |age: u8| schedule.ever_married(age.into());
            let terms = counts.iter().filter(|count| count.women > 0.0).map(|count| {
                let chance = match count.age_at_union {
                    Some(at) if at < count.age => g(at + 1) - g(at),
                    _ => 1.0 - g(count.age),
                };
                -count.women * chance.max(1e-300).ln()
            });
            terms.sum()
        })
    }
}

/// Women of one completed age at a survey, by completed age at first union.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnionCount {
    /// Age at the survey.
    pub age: u8,
    /// Age at first union; `None` for those still single.
    pub age_at_union: Option<u8>,
    /// How many women.
    pub women: f64,
}

fn stretch(mean: f64, onset: f64) -> Result<f64, Error> {
    check(onset, true, "the onset must be a number")?;
    check(mean, mean > onset, "the mean age at marriage must be above the onset")?;
    Ok((mean - onset) / STANDARD_MEAN)
}

fn search(
    form: Form,
    observations: usize,
    loss: &dyn Fn(FirstMarriage) -> f64,
) -> Result<FirstMarriage, Error> {
    let free = if form == Form::Standard { 3 } else { 4 };
    if observations <= free {
        return Err(Error::Undetermined("a fit needs more ages than it has parameters"));
    }
    // PEM is 1 / (1 + x²), so that the search can reach 1 and not pass it.
    let build = |x: &[f64]| {
        let pem = Proportion::new(1.0 / (1.0 + x[2] * x[2]))?;
        match x.get(3) {
            None => FirstMarriage::standard(x[0], pem, x[1]),
            Some(log_shape) => FirstMarriage::free_shape(x[0], pem, x[1], log_shape.exp()),
        }
    };
    let f = |x: &[f64]| build(x).map_or(f64::INFINITY, loss);
    let scale = &[3.0, 2.0, 0.2, 0.4][..free];
    let rough = minimise(&f, &[25.0, 13.0, 0.35, -0.5][..free], scale)?;
    // A second search from the first answer gets out of a collapsed simplex.
    let best = build(&minimise(&f, &rough, scale)?)?;
    let plausible = (10.0..60.0).contains(&best.mean) && best.sd() > 0.2 && best.pem > 0.01;
    if plausible { Ok(best) } else { Err(Error::NoConvergence) }
}

/// The proportion ever married at one exact age.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    /// The exact age, or the middle of an age group.
    pub age: f64,
    /// The proportion.
    pub share: Proportion,
}

impl FirstMarriage {
    /// The proportions single at 15-19 to 50-54, which [`smam`] takes.
    pub fn single_by_group(self) -> Result<[Proportion; 8], Error> {
        let mut single = [Proportion::new(1.0)?; 8];
        for (share, start) in single.iter_mut().zip((15..).step_by(5)) {
            *share = Proportion::new(self.ever_married_in(AgeGroup::new(start, start + 5)?))?
                .complement();
        }
        Ok(single)
    }

    /// The root of the mean squared difference from some observations, or zero if there are none.
    pub fn rmse(self, observed: &[Observation]) -> f64 {
        let squares =
            observed.iter().map(|seen| (seen.share.get() - self.ever_married(seen.age)).powi(2));
        (squares.sum::<f64>() / observed.len().max(1) as f64).sqrt()
    }

    /// The mean age within `ages` at which the standard schedule comes nearest to having
    /// `married` of `group` ever married.
    pub fn mean_for(
        married: f64,
        group: AgeGroup,
        pem: Proportion,
        onset: f64,
        ages: RangeInclusive<f64>,
    ) -> f64 {
        let excess = |mean| {
            Self::standard(mean, pem, onset)
                .map_or(f64::NAN, |it| it.ever_married_in(group) - married)
        };
        let (youngest, oldest) = ages.into_inner();
        root(&excess, youngest, oldest).unwrap_or(if excess(oldest) > 0.0 {
            oldest
        } else {
            youngest
        })
    }
}

/// Hajnal's (1953) singulate mean age at marriage, from the proportions single at 15-19 to 50-54:
/// `SMAM = (15 + 5 ΣS - 50 S50) / (1 - S50)`, with the sum to 45-49 and S50 the mean of the last two.
///
/// ```
/// use nuptia_core::{Proportion, first_marriage::smam};
///
/// let all_marry_at_25 = [1, 1, 0, 0, 0, 0, 0, 0].map(|s| Proportion::new(s.into()).unwrap());
/// assert_eq!(smam(all_marry_at_25), Ok(25.0));
/// ```
pub fn smam(single: [Proportion; 8]) -> Result<f64, Error> {
    let at_50 = (single[6].get() + single[7].get()) / 2.0;
    if at_50 >= 1.0 {
        return Err(Error::Undetermined("nobody has married by 50"));
    }
    let years: f64 = single[..7].iter().map(|s| 5.0 * s.get()).sum();
    Ok((15.0 + years - 50.0 * at_50) / (1.0 - at_50))
}
