//! One module for each figure, and in `parts` what several of them share.

mod change;
mod coale;
mod conjugal;
mod consistency;
mod contour;
mod fertility_control;
mod home;
mod inaba;
mod marity;
mod marriage;
mod nuptiality;
mod parts;
mod postponement;
mod trilemma;

use crate::Figure;

/// Every figure, in the order of the navigation.
pub const FIGURES: &[&Figure] = &[
    &home::FIGURE,
    &contour::FIGURE,
    &change::FIGURE,
    &conjugal::FIGURE,
    &inaba::FIGURE,
    &postponement::FIGURE,
    &trilemma::FIGURE,
    &nuptiality::FIGURE,
    &marriage::FIGURE,
    &marity::FIGURE,
    &fertility_control::FIGURE,
    &coale::FIGURE,
    &consistency::FIGURE,
];

pub fn find(id: &str) -> Option<&'static Figure> {
    FIGURES.iter().copied().find(|figure| figure.id == id)
}

const START: &str = "Start here";
const OUTSIDE: &str = "Why are more children born outside marriage?";
const DELAY: &str = "What does late marriage cost in births?";
const COURSE: &str = "When, and how often, do women marry?";
const MEASURE: &str = "How do we measure it?";

/// What nearly every figure uses.
mod prelude {
    pub(crate) use super::parts::params;
    pub(crate) use crate::chart::{Axis, Shape, peak, room_for, round_up, sample};
    pub(crate) use crate::draw::Ink;
    pub(crate) use crate::library::Need;
    pub(crate) use crate::param::{Choice, LAST, Options};
    pub(crate) use crate::teaching::Exercise;
    pub(crate) use crate::unit::Unit::{
        Children, Growth, PerThousand, Plain, Points, Share, Years,
    };
    pub(crate) use crate::unit::{fill, fill_numbers};
    pub(crate) use crate::{Chart, Figure, Hint, Inputs, Output, Param, Point, Preset, Role};
    pub(crate) use crate::{Table, Unit, View, rates, sources};
    pub(crate) use nuptia_core::{AgeGroup, Error, Proportion, Rate};
}
