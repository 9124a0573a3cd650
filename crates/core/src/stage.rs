//! What happens within one marriage, and after it.

use crate::{linear::FertilityLine, schedule::Schedule};

/// m(t; x): births a year at duration t of a marriage begun at age x, while it lasts.
pub struct Childbearing(pub(crate) Births);

pub(crate) enum Births {
    Line(FertilityLine, Schedule),
    Surface(Box<dyn Fn(f64, f64) -> f64>),
}

impl Childbearing {
    /// `max(0, α + β x)` children, spread over duration by `timing`, for marriages begun before 50.
    pub fn line(line: FertilityLine, timing: Schedule) -> Self {
        Self(Births::Line(line, timing))
    }

    /// Any function of duration and age at marriage, in that order.
    pub fn from_fn(rate: impl Fn(f64, f64) -> f64 + 'static) -> Self {
        Self(Births::Surface(Box::new(rate)))
    }
}

/// What happens in a marriage and after it.
pub struct Stage {
    /// f2: divorce or widowhood by duration. Its total is PED.
    pub dissolution: Schedule,
    /// f3: the next marriage by time since dissolution. Its total is PER.
    pub remarriage: Schedule,
    /// m: births.
    pub childbearing: Childbearing,
}
