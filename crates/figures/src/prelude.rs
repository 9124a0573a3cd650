//! What nearly every figure uses.

pub(crate) use nuptia_chart::{
    Axis, Chart, Ink, Move, Point, Series, Shape, Span, Symbol, peak, room_for, round_up, sample,
};
pub(crate) use nuptia_core::{AgeGroup, Error, Proportion, Rate};
pub(crate) use nuptia_scenario::{
    Ask, Basis, Citation, Description, Entry, Exercise, Failure, Figure, Hint, Logic, Menu, Need,
    Output, Populations, Preset, Role, Several, Slider, Source, Standing, Table, params, values,
};
pub(crate) use nuptia_text::Unit::{
    self, Age, Children, Growth, Marriages, PerThousand, Plain, Points, Share, Years,
};
pub(crate) use nuptia_text::{Message, Sum, msg, template};
pub(crate) use std::rc::Rc;
