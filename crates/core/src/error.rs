use crate::AgeGroup;
use std::fmt;

/// Why a model has no answer. `Display` gives a sentence fit for a student.
///
/// ```
/// let error = nuptia_core::Proportion::new(1.2).unwrap_err();
/// assert_eq!(error.to_string(), "a proportion must be from 0 to 1, not 1.2");
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An argument breaks a rule, such as "a proportion must be from 0 to 1".
    OutOfRange {
        /// The rule.
        rule: &'static str,
        /// The value that broke it.
        value: f64,
    },
    /// The quantities contradict each other.
    Impossible(&'static str),
    /// The quantities allow more than one answer.
    Undetermined(&'static str),
    /// The fertility line is below zero at the mean age at marriage.
    PastLastBirth,
    /// A fit did not settle on an answer.
    NoConvergence,
    /// A schedule has nothing between these two age groups.
    Gap(AgeGroup, AgeGroup),
    /// These two age groups overlap, or are out of order.
    Overlap(AgeGroup, AgeGroup),
    /// Two schedules, or a schedule and a standard, do not have the same ages.
    AgesDiffer(&'static str),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange { rule, value } if value.is_finite() => {
                write!(f, "{rule}, not {value}")
            }
            Self::OutOfRange { rule, .. } => f.write_str(rule),
            Self::Impossible(why) => write!(f, "impossible: {why}"),
            Self::Undetermined(why) => write!(f, "no single answer: {why}"),
            Self::PastLastBirth => f.write_str("the line gives no children at this marriage age"),
            Self::NoConvergence => f.write_str("the fit did not converge"),
            Self::Gap(a, b) => write!(f, "the schedule has a gap between ages {a} and {b}"),
            Self::Overlap(a, b) => write!(f, "ages {a} and {b} overlap or are out of order"),
            Self::AgesDiffer(why) => write!(f, "the ages do not match: {why}"),
        }
    }
}

impl std::error::Error for Error {}

/// Passes a finite `value` for which the rule holds.
#[inline]
pub(crate) fn check(value: f64, holds: bool, rule: &'static str) -> Result<f64, Error> {
    if holds && value.is_finite() { Ok(value) } else { Err(Error::OutOfRange { rule, value }) }
}
