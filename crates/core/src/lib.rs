//! Demographic models of marriage and fertility. No I/O, no drawing, no web.
//!
//! Each module is one model, and names its formula and its source. All of it is accounting, not
//! cause and effect.
//!
//! ```
//! use nuptia_core::Proportion;
//! use nuptia_core::linear::{FertilityLine, Nuptiality, linear_tfr};
//!
//! let japan_1995 = Nuptiality::new(27.3, Proportion::new(0.927)?, Proportion::new(0.884)?)?;
//! let tfr = linear_tfr(japan_1995, FertilityLine::new(3.64, -0.0815)?)?;
//! assert!((tfr - 1.48).abs() < 0.005);
//! # Ok::<(), nuptia_core::Error>(())
//! ```
#![warn(missing_docs)]

mod age;
mod error;
mod gamma;
mod grid;
mod numeric;
mod stage;
mod units;

pub mod birth_ratio;
pub mod change;
pub mod conjugal;
pub mod consistency;
pub mod contour;
pub mod correlation;
pub mod data;
pub mod decomposition;
pub mod duration;
pub mod ever_married;
pub mod fertility_control;
pub mod first_marriage;
pub mod indices;
pub mod life;
pub mod linear;
pub mod marity;
pub mod marriage;
pub mod period;
pub mod schedule;
pub mod stable;
pub mod tempo;
pub mod trilemma;

pub use age::AgeGroup;
pub use error::Error;
pub use units::{Proportion, Rate};
