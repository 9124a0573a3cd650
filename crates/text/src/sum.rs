//! Rounding the parts of a total so that they are seen to add up.

use crate::amount::{Amount, NotFinite, Unit};

/// The most decimals that are added to a unit's usual ones.
const MOST_EXTRA: u8 = 1;

/// A rounding that suits a total and its parts. Each number is still rounded to the nearest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sum {
    unit: Unit,
    pub decimals: u8,
    /// Whether the rounded parts make the rounded total. If not, the reader must be told.
    pub adds_up: bool,
}

impl Sum {
    /// The fewest decimals, from the unit's usual ones, at which `parts` add up to `total`.
    pub fn new(unit: Unit, parts: &[f64], total: f64) -> Result<Self, NotFinite> {
        Self::of_all(unit, &[(parts, total)])
    }

    /// The same for several sums that are shown together.
    pub fn of_all(unit: Unit, sums: &[(&[f64], f64)]) -> Result<Self, NotFinite> {
        let usual = unit.decimals();
        for decimals in usual..=usual + MOST_EXTRA {
            let steps = |x: f64| Ok(unit.of(x)?.decimals(decimals).steps());
            let mut adds_up = true;
            for (parts, total) in sums {
                adds_up &= parts.iter().copied().map(steps).sum::<Result<f64, NotFinite>>()?
                    == steps(*total)?;
            }
            if adds_up {
                return Ok(Self { unit, decimals, adds_up });
            }
        }
        Ok(Self { unit, decimals: usual, adds_up: false })
    }

    pub fn of(self, value: f64) -> Result<Amount, NotFinite> {
        Ok(self.unit.of(value)?.decimals(self.decimals))
    }
}

#[test]
fn a_decimal_is_added_only_where_the_parts_need_it() {
    let decimals =
        |parts: &[f64]| Sum::new(Unit::Children, parts, parts.iter().sum()).unwrap().decimals;
    assert_eq!((decimals(&[1.101, 0.122]), decimals(&[1.10503, 0.11934])), (2, 3));
    assert!(!Sum::new(Unit::Children, &[1.0 / 3.0; 3], 1.0).unwrap().adds_up);
}
