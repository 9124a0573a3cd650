//! A second population, drawn beside the first.

use super::controls::{self, Year};
use crate::prelude::*;

pub const INK: Ink = Ink::Series(3);
pub const SYMBOL: Symbol = Symbol::Square;

/// The tables on offer. [`Populations::second`] finishes the control.
pub fn populations(need: Need) -> Populations<Rc<Entry>> {
    Populations::new(msg!("param-compare"), need, "")
}

/// The one of its `years` that is nearest to the first population's, or else its last.
pub fn nearest(years: impl DoubleEndedIterator<Item = Year>, first: Year) -> Year {
    years.rev().min_by_key(|year| year.zip(first).map(|(a, b)| a.abs_diff(b))).flatten()
}

/// The menu of its `years`, if there is a second population. It starts at the nearest to the first's.
pub fn year(years: Option<Vec<Year>>, first: Year) -> Menu<Year> {
    let years = years.filter(|years| !years.is_empty()).unwrap_or(vec![None]);
    let nearest = nearest(years.iter().copied(), first);
    let is_a_choice = years.iter().any(|year| *year != nearest);
    Menu::new(msg!("param-compare-year"), controls::year_options(years))
        .default_where(|year| *year == nearest)
        .shown_if(is_a_choice)
}
