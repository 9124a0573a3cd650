//! The values of `coale`, and those of one population.

use super::model::{Model, Params, Tab};
use crate::prelude::*;
use nuptia_core::indices::Indices;

values! {
    r#if = Output::lead(msg!("coale-if"), Plain(4)),
    if_star = Output::lead(msg!("coale-if-star"), Plain(4)),
    ig = Output::rest(msg!("coale-ig"), Plain(4)),
    ih = Output::rest(msg!("coale-ih"), Plain(4)),
    im = Output::rest(msg!("coale-im"), Plain(4)),
    ig_star = Output::rest(msg!("coale-ig-star"), Plain(4)),
    ih_star = Output::rest(msg!("coale-ih-star"), Plain(4)),
    im_star = Output::rest(msg!("coale-im-star"), Plain(4)),
    if_star_start = Output::lead(msg!("coale-start"), Plain(3)),
    if_star_end = Output::lead(msg!("coale-end"), Plain(3)),
    if_star_change = Output::lead(msg!("coale-column-change"), Plain(3)),
}

pub fn values(params: &Params, model: &Model, sum: Sum) -> Values {
    let (improved, of_change) = (model.improved, params.view == Tab::Change);
    let about = model.about(params.year, Tab::Indices);
    let (derived, outside) = (
        Basis::Derived.of(&about),
        if model.all_marital { Basis::Assumed } else { Basis::Derived }.of(about),
    );
    let classic = |of: &Standing, index: fn(Indices) -> f64| {
        of.value_or(model.classic.map(index), msg!("coale-none-women")).shown_if(!of_change)
    };
    let starred = |of: &Standing, index: f64| of.value(index).shown_if(!of_change);
    // The change covers the ages that both years have, which may be fewer than those of the year.
    let shared = |about: Message, index: f64| {
        Basis::Derived.of(about).value(index).among(sum).shown_if(of_change)
    };
    let (start, end) = (model.start.overall(), model.end.overall());
    Values {
        r#if: classic(&derived, Indices::overall),
        if_star: starred(&derived, improved.overall()),
        ig: classic(&derived, |indices| indices.marital),
        ih: classic(&outside, |indices| indices.nonmarital),
        im: classic(&derived, |indices| indices.married),
        ig_star: starred(&derived, improved.marital),
        ih_star: starred(&outside, improved.nonmarital),
        im_star: starred(&derived, improved.married),
        if_star_start: shared(model.about(params.base, Tab::Change), start),
        if_star_end: shared(model.about(params.year, Tab::Change), end),
        if_star_change: shared(model.at_ages(model.place.clone(), Tab::Change), end - start),
    }
}
