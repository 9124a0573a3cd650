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

/// How many figures the site's first module holds. The second holds the others, so that each is within
/// the budget for a first load. What follows is copied at compile time, and so links no other figure.
const SPLIT: usize = 6;
pub static FIRST_PART: [&Figure; SPLIT] = *FIGURES.first_chunk().unwrap();
pub static SECOND_PART: [&Figure; FIGURES.len() - SPLIT] = *FIGURES.last_chunk().unwrap();

/// What the navigation needs of a figure.
#[derive(Clone, Copy)]
pub struct Listing {
    pub id: &'static str,
    pub question: &'static str,
    pub title: &'static str,
}

pub static CATALOGUE: [Listing; FIGURES.len()] = {
    let (mut listings, mut i) = ([Listing { id: "", question: "", title: "" }; FIGURES.len()], 0);
    while i < FIGURES.len() {
        let Figure { id, question, title, .. } = *FIGURES[i];
        listings[i] = Listing { id, question, title };
        i += 1;
    }
    listings
};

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
