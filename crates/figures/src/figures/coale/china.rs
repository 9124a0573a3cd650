//! Indices by year, and those that the paper prints for China.

use crate::parts::controls::Year;
use nuptia_core::indices::Indices;

/// The one population whose indices are printed, with no table behind them.
#[derive(Clone, Copy)]
pub struct China;

#[derive(Clone, Copy)]
pub struct Dated {
    pub year: Year,
    pub indices: Indices,
}

const fn printed(year: i32, marital: f64, married: f64) -> Dated {
    Dated { year: Some(year), indices: Indices { marital, nonmarital: 0.0, married } }
}

pub const CHINA: [Dated; 3] = [
    printed(1982, 0.30229, 0.75997),
    printed(1990, 0.23987, 0.77382),
    printed(2000, 0.13607, 0.72080),
];
