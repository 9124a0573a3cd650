//! The identity between marriage, fertility and the share of births within marriage.
//!
//! Smith (2019), *Genus* 75:9, equations 1, 7 and 9:
//!
//! ```text
//! ASFR = W rw + (1 - W) ru        ASFR bw = W rw
//! ```
//!
//! Two equations tie five quantities, so three of them generally fix the other two.
//!
//! ```
//! use nuptia_core::birth_ratio::Known;
//! use nuptia_core::{Proportion, Rate};
//!
//! let known = Known {
//!     w: Some(Proportion::new(0.4)?),
//!     rw: Some(Rate::per_thousand(130.0)?),
//!     asfr: Some(Rate::per_thousand(104.0)?),
//!     ..Known::default()
//! };
//! assert!((known.solve()?.bw.get() - 0.5).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::{Error, Proportion, Rate};

/// All five quantities, for one age group or for ages 15-44 together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fertility {
    /// The proportion of women married.
    pub w: Proportion,
    /// The birth rate of married women.
    pub rw: Rate,
    /// The birth rate of unmarried women.
    pub ru: Rate,
    /// The birth rate of all women.
    pub asfr: Rate,
    /// The share of births within marriage.
    pub bw: Proportion,
}

/// Any of the five quantities of [`Fertility`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Known {
    /// The proportion of women married.
    pub w: Option<Proportion>,
    /// The birth rate of married women.
    pub rw: Option<Rate>,
    /// The birth rate of unmarried women.
    pub ru: Option<Rate>,
    /// The birth rate of all women.
    pub asfr: Option<Rate>,
    /// The share of births within marriage.
    pub bw: Option<Proportion>,
}

/// W, rw, ru, ASFR and bw, with rates per 1,000.
type Five = [Option<f64>; 5];

/// Floating-point slack, so that a point on the frontier is not beyond it.
const SLACK: f64 = 1e-9;

/// The ten triples, those that rounding disturbs least first.
const TRIPLES: [[usize; 3]; 10] = [
    [0, 1, 2],
    [0, 3, 4],
    [0, 1, 3],
    [0, 2, 3],
    [1, 3, 4],
    [2, 3, 4],
    [0, 1, 4],
    [0, 2, 4],
    [1, 2, 4],
    [1, 2, 3],
];

impl Known {
    /// The five as plain numbers, in the order W, rw, ru, ASFR, bw, with rates per 1,000.
    #[inline]
    pub fn to_array(self) -> [Option<f64>; 5] {
        let (share, rate) = (Proportion::get, Rate::as_per_thousand);
        [
            self.w.map(share),
            self.rw.map(rate),
            self.ru.map(rate),
            self.asfr.map(rate),
            self.bw.map(share),
        ]
    }

    /// The reverse of [`to_array`](Self::to_array), which checks each range.
    #[inline]
    pub fn from_array([w, rw, ru, asfr, bw]: [Option<f64>; 5]) -> Result<Self, Error> {
        let share = |x: Option<f64>| x.map(Proportion::new).transpose();
        let rate = |x: Option<f64>| x.map(Rate::per_thousand).transpose();
        Ok(Self { w: share(w)?, rw: rate(rw)?, ru: rate(ru)?, asfr: rate(asfr)?, bw: share(bw)? })
    }

    /// Fills in what the identity fixes, and leaves the rest unknown. Given values stay as they are.
    ///
    /// # Errors
    /// [`Error::Impossible`] if W would lie outside 0 to 1 or a rate would be negative.
    pub fn complete(self) -> Result<Self, Error> {
        let given = self.to_array();
        let derived = best_triple(given)?;
        Self::from_array(std::array::from_fn(|i| given[i].or(derived[i])))
    }

    /// All five quantities.
    ///
    /// # Errors
    /// As [`complete`](Self::complete), and [`Error::Undetermined`] if some remain unknown.
    pub fn solve(self) -> Result<Fertility, Error> {
        let why = match self.complete()? {
            Self { w: Some(w), rw: Some(rw), ru: Some(ru), asfr: Some(asfr), bw: Some(bw) } => {
                return Ok(Fertility { w, rw, ru, asfr, bw });
            }
            _ if count(self.to_array()) < 3 => "three of W, rw, ru, ASFR and bw are needed",
            Self { w: None, rw, ru, .. } if rw == ru => "any W fits when rw equals ru",
            Self { w: None, .. } => "any W fits when one group has no births",
            Self { rw: None, w: Some(w), .. } if w.get() == 0.0 => "no woman is married",
            Self { ru: None, w: Some(w), .. } if w.get() == 1.0 => "every woman is married",
            Self { asfr: Some(_), .. } => "there are no births to share out",
            Self { .. } => "all births are in the group whose rate is not given",
        };
        Err(Error::Undetermined(why))
    }

    /// With four or five given: how far the spare ones are from what the other three imply. For a
    /// proportion that is the difference, and for a rate the difference over the larger of the two.
    /// With three or fewer it is zero.
    pub fn disagreement(self) -> Result<f64, Error> {
        let given = self.to_array();
        let derived = best_triple(given)?;
        let gaps = (0..5).filter_map(|i| {
            let (a, b) = (given[i]?, derived[i]?);
            Some((a - b).abs() / if i % 4 == 0 { 1.0 } else { a.max(b).max(SLACK) })
        });
        Ok(gaps.fold(0.0, f64::max))
    }

    /// Whether rounding decides the answer: moving one given value by half its last printed digit
    /// (0.05 per 1,000, or 0.0005) moves a derived W or bw by more than 0.05. Smith's ASFR = ru = 6.0
    /// with rw = 6.4 is such a case.
    pub fn rounding_decides(self) -> bool {
        let given = self.to_array();
        let Ok(exact) = best_triple(given) else { return false };
        (0..10).any(|k| {
            let (i, sign) = (k / 2, if k % 2 == 0 { 1.0 } else { -1.0 });
            let (half, most) = if i % 4 == 0 { (0.0005, 1.0) } else { (0.05, f64::MAX) };
            let mut moved = given;
            moved[i] = given[i].map(|x| (x + sign * half).max(0.0).min(most));
            best_triple(moved).is_ok_and(|other| {
                [0, 4]
                    .iter()
                    .any(|&j| exact[j].zip(other[j]).is_some_and(|(a, b)| (a - b).abs() > 0.05))
            })
        })
    }
}

fn count(five: Five) -> usize {
    five.iter().flatten().count()
}

/// What the most telling three of the given values imply. It fails only if every three fail.
fn best_triple(given: Five) -> Result<Five, Error> {
    if count(given) <= 3 {
        return derive(given);
    }
    let mut best = Err(Error::Undetermined("no three values are given"));
    for triple in TRIPLES.iter().filter(|triple| triple.iter().all(|&i| given[i].is_some())) {
        match derive(std::array::from_fn(|i| given[i].filter(|_| triple.contains(&i)))) {
            Ok(five) if count(five) == 5 => return Ok(five),
            next if best.is_err() => best = next,
            _ => {}
        }
    }
    best
}

/// `top / bottom`, which is unknown when both are zero and impossible when only the bottom is.
fn quotient(top: f64, bottom: f64, why: &'static str) -> Result<Option<f64>, Error> {
    match (bottom == 0.0, top.abs() <= SLACK) {
        (false, _) => Ok(Some(top / bottom)),
        (true, true) => Ok(None),
        (true, false) => Err(Error::Impossible(why)),
    }
}

fn within(value: Option<f64>, most: f64, why: &'static str) -> Result<Option<f64>, Error> {
    match value {
        Some(x) if !(-SLACK..=most + SLACK).contains(&x) => Err(Error::Impossible(why)),
        _ => Ok(value.map(|x| x.max(0.0).min(most) + 0.0)),
    }
}

/// Solves from at most three values: W first, then the births of each group per woman, then the rest.
fn derive([w, rw, ru, asfr, bw]: Five) -> Result<Five, Error> {
    const NO_W: &str = "no proportion married from 0 to 1 gives these rates";
    const NO_RATE: &str = "the share of births does not fit a group that has none";
    const NO_WOMEN: &str = "there are births in a group with no women";
    let found = match (w, rw, ru, asfr, bw) {
        (Some(w), ..) => Some(w),
        (_, Some(rw), Some(ru), Some(asfr), _) => quotient(asfr - ru, rw - ru, NO_W)?,
        (_, Some(rw), Some(ru), _, Some(bw)) => quotient(bw * ru, bw * ru + (1.0 - bw) * rw, NO_W)?,
        (_, Some(rw), _, Some(asfr), Some(bw)) => quotient(asfr * bw, rw, NO_W)?,
        (_, _, Some(ru), Some(asfr), Some(bw)) => quotient(ru - asfr * (1.0 - bw), ru, NO_W)?,
        _ => None,
    };
    let Some(w) = within(found, 1.0, NO_W)? else { return Ok([w, rw, ru, asfr, bw]) };

    let (inside, outside) = (rw.map(|rw| w * rw), ru.map(|ru| (1.0 - w) * ru));
    let total = match (asfr, inside, outside, bw) {
        (Some(asfr), ..) => Some(asfr),
        (_, Some(inside), Some(outside), _) => Some(inside + outside),
        (_, Some(inside), _, Some(bw)) => quotient(inside, bw, NO_RATE)?,
        (_, _, Some(outside), Some(bw)) => quotient(outside, 1.0 - bw, NO_RATE)?,
        _ => None,
    };
    let Some(total) = total else { return Ok([Some(w), rw, ru, None, bw]) };
    if total == 0.0 && asfr.is_none() && bw.is_some() {
        return Err(Error::Impossible(NO_RATE));
    }

    let inside = inside.or(outside.map(|outside| total - outside)).or(bw.map(|bw| total * bw));
    let why = "one group alone would have more births than all women have";
    let Some(inside) = within(inside, total, why)? else {
        return Ok([Some(w), rw, ru, Some(total), bw]);
    };
    Ok([
        Some(w),
        if rw.is_some() { rw } else { quotient(inside, w, NO_WOMEN)? },
        if ru.is_some() { ru } else { quotient(total - inside, 1.0 - w, NO_WOMEN)? },
        Some(total),
        if bw.is_some() { bw } else { quotient(inside, total, NO_RATE)? },
    ])
}
