//! Coale's indices of fertility and marriage, classic and improved.
//!
//! With n women at each age and F the birth rates of married Hutterites:
//!
//! ```text
//! If = Σ n ASFR / Σ n F        Ig = Σ n W rw / Σ n W F
//! Im = Σ n W F / Σ n F         Ih = Σ n (1 - W) ru / Σ n (1 - W) F
//! ```
//!
//! The improved indices set n = 1 for each year of age, so age structure cannot move them.
//!
//! ```
//! use nuptia_core::indices::Indices;
//!
//! let china_1990 = Indices { marital: 0.23987, nonmarital: 0.0, married: 0.77382 };
//! assert!((china_1990.overall() - 0.18562).abs() < 1e-5);
//! ```

use crate::error::{Error, check};
use crate::{AgeGroup, Proportion, change::Group, decomposition::das_gupta};

/// F for ages 15-19 to 45-49, per woman.
const HUTTERITE: [f64; 7] = [0.300, 0.550, 0.502, 0.447, 0.406, 0.222, 0.061];

/// The three indices from which the fourth follows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Indices {
    /// Ig.
    pub marital: f64,
    /// Ih.
    pub nonmarital: f64,
    /// Im.
    pub married: f64,
}

/// The parts of a change in If, each with the other indices held at the base. They sum to the change.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct IndexChange {
    /// `ΔIg Im`.
    pub by_marital: f64,
    /// `ΔIh (1 - Im)`.
    pub by_nonmarital: f64,
    /// `ΔIm (Ig - Ih)`.
    pub by_married: f64,
    /// `(ΔIg - ΔIh) ΔIm`.
    pub cross: f64,
}

impl Indices {
    /// The classic indices.
    pub fn classic(groups: &[Group]) -> Result<Self, Error> {
        let (mut women, mut within, mut outside) = (Vec::new(), 0.0, 0.0);
        for group in groups {
            let [n, w, rw, ru] = group.factors()?;
            women.push((group.age, n, group.fertility.w));
            within += n * w * rw / 1000.0;
            outside += n * (1.0 - w) * ru / 1000.0;
        }
        Self::from_births(&women, within, outside)
    }

    /// The improved indices, which ignore each group's `women`.
    pub fn improved(groups: &[Group]) -> Result<Self, Error> {
        let level: Vec<_> = groups.iter().map(|g| Group { women: g.age.width(), ..*g }).collect();
        Self::classic(&level)
    }

    /// The classic indices from `(ages, women, proportion married)` and only the total births within
    /// and outside marriage.
    pub fn from_births(
        women: &[(AgeGroup, f64, Proportion)],
        within: f64,
        outside: f64,
    ) -> Result<Self, Error> {
        AgeGroup::check_contiguous(women.iter().map(|group| group.0))?;
        check(within, within >= 0.0, "births must be zero or more")?;
        check(outside, outside >= 0.0, "births must be zero or more")?;
        let hutterite =
            |age: u8| *HUTTERITE.get(usize::from(age / 5).wrapping_sub(3)).unwrap_or(&0.0);
        let (mut married, mut unmarried) = (0.0, 0.0);
        for &(age, n, w) in women {
            let most = check(n, n >= 0.0, "women must be zero or more")? * age.mean(hutterite);
            married += most * w.get();
            unmarried += most * w.complement().get();
        }
        if married <= 0.0 || unmarried <= 0.0 {
            return Err(Error::Undetermined(
                "both married and unmarried women of 15-49 are needed",
            ));
        }
        let (marital, nonmarital) = (within / married, outside / unmarried);
        Ok(Self { marital, nonmarital, married: married / (married + unmarried) })
    }

    /// `If = Ig Im + Ih (1 - Im)`.
    pub fn overall(self) -> f64 {
        self.marital * self.married + self.nonmarital * (1.0 - self.married)
    }

    /// The change in If since `base`, with its cross term apart.
    pub fn change_from(self, base: Self) -> IndexChange {
        let (ig, ih) = (self.marital - base.marital, self.nonmarital - base.nonmarital);
        let im = self.married - base.married;
        IndexChange {
            by_marital: ig * base.married,
            by_nonmarital: ih * (1.0 - base.married),
            by_married: im * (base.marital - base.nonmarital),
            cross: (ig - ih) * im,
        }
    }

    /// The same change by Das Gupta's rule, which shares the cross term out: Ig, Ih, Im.
    pub fn exact_change_from(self, base: Self) -> [f64; 3] {
        let pick = |at_end: bool| if at_end { self } else { base };
        das_gupta(|[g, h, m]| {
            Self {
                marital: pick(g).marital,
                nonmarital: pick(h).nonmarital,
                married: pick(m).married,
            }
            .overall()
        })
    }
}

/// The groups with the women of each multiplied by `exp(tilt)` for every ten years of age, as shares of
/// all women. It moves the classic indices, and not the improved ones.
pub fn tilted(groups: &[Group], tilt: f64) -> Vec<Group> {
    let weight = |group: &Group| group.women * (tilt * group.age.middle() / 10.0).exp();
    let total = groups.iter().map(weight).sum::<f64>().max(f64::MIN_POSITIVE);
    groups.iter().map(|group| Group { women: weight(group) / total, ..*group }).collect()
}
