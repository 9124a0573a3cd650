//! The women, or the births, of one age group by marital status.

use super::facts::{Fact, Kind};
use crate::meaning::Status;

/// Values are NaN where unknown.
pub struct Counts {
    /// The total that the file gives.
    given: Option<Fact>,
    pub parts: Vec<Fact>,
    never_married: Option<f64>,
    ever_married: Option<f64>,
}

impl Counts {
    /// With a total, the one of married and unmarried that is missing is the remainder.
    pub fn new(facts: &[Fact], kind: Kind) -> Self {
        let facts = facts.iter().filter(|fact| fact.kind == kind).copied();
        let given = facts.clone().find(|fact| fact.status == Status::All && !fact.value.is_nan());
        let beside = |status| facts.clone().find(|x| x.status == status).map(|fact| fact.value);
        let (never_married, ever_married) =
            (beside(Status::NeverMarried), beside(Status::EverMarried));
        let mut parts: Vec<_> = facts.filter(|fact| fact.status.is_part()).collect();
        if parts.iter().all(|fact| fact.value.is_nan()) {
            parts.clear();
        }
        let has = |test: fn(Status) -> bool| parts.iter().any(|fact| test(fact.status));
        let missing = match (
            has(|x| x == Status::Married),
            has(|x| matches!(x, Status::Unmarried | Status::Other(_))),
        ) {
            (true, false) => Some(Status::Unmarried),
            // Those who are not single may be married, widowed or divorced.
            (false, true) if never_married.is_none() => Some(Status::Married),
            _ => None,
        };
        if let Some((mut rest, status)) = given.zip(missing) {
            rest.value -= parts.iter().map(|fact| fact.value).sum::<f64>();
            rest.status = status;
            // Married and cohabiting women may be all there are.
            let nobody = rest.value < 1e-6 && parts.iter().any(|x| x.status == Status::Cohabiting);
            parts.extend((rest.value >= 0.0 && !nobody).then_some(rest));
        }
        Self { given, parts, never_married, ever_married }
    }

    fn sum(&self, test: impl Fn(Status) -> bool) -> f64 {
        let parts = self.parts.iter().filter(|fact| test(fact.status));
        parts.map(|fact| fact.value).reduce(|a, b| a + b).unwrap_or(f64::NAN)
    }

    pub fn of(&self, status: Status) -> f64 {
        self.sum(|other| other == status)
    }

    pub fn married(&self) -> f64 {
        self.of(Status::Married)
    }

    pub fn unmarried(&self) -> f64 {
        self.sum(|status| !matches!(status, Status::Married | Status::Unknown))
    }

    pub fn total(&self) -> f64 {
        match self.given {
            Some(total) => total.value,
            None if (self.married() + self.unmarried()).is_nan() => f64::NAN,
            None => self.sum(|_| true),
        }
    }

    /// The given total and the sum of its parts, if one file has both and they are over 1% apart.
    pub fn mismatch(&self) -> Option<(Fact, f64)> {
        let (total, sum) = (self.given?, self.sum(|_| true));
        let complete = !self.married().is_nan() || self.never_married.is_none();
        let one_file =
            complete && self.parts.iter().all(|part| part.origin.table == total.origin.table);
        (one_file && (total.value - sum).abs() > 0.01 * total.value + 1.0).then_some((total, sum))
    }

    /// Where a status means never married, and nobody is cohabiting or in a state that is not understood.
    pub fn share_ever_married(&self) -> Option<f64> {
        let unclear =
            |x: &Fact| matches!(x.status, Status::Cohabiting | Status::Other(_)) && x.value != 0.0;
        if self.parts.iter().any(unclear) {
            return None;
        }
        let unknown = self.of(Status::Unknown);
        let wholes = [
            Some(self.married() + self.unmarried()),
            self.never_married.zip(self.ever_married).map(|(never, ever)| never + ever),
            self.given.map(|total| total.value - if unknown.is_nan() { 0.0 } else { unknown }),
        ];
        let whole = wholes.into_iter().flatten().find(|whole| *whole > 0.0)?;
        let ever = self.ever_married.or(self.never_married.map(|never| whole - never))?;
        Some(ever / whole).filter(|share| (0.0..=1.0).contains(share))
    }

    pub fn first(&self) -> Option<Fact> {
        self.given.or(self.parts.first().copied())
    }

    pub fn known_statuses(&self) -> impl Iterator<Item = Status> {
        self.parts.iter().map(|fact| fact.status).filter(|status| *status != Status::Unknown)
    }

    /// Leaves only married, unmarried and unknown.
    pub fn collapse(&mut self) {
        for fact in
            self.parts.iter_mut().filter(|x| !matches!(x.status, Status::Married | Status::Unknown))
        {
            fact.status = Status::Unmarried;
        }
    }
}
