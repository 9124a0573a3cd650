//! Countries, by their codes.

use crate::prelude::*;
use nuptia_scenario::Choice;

/// How many a figure names at once.
pub const MOST: usize = 5;

/// Their colours, in turn.
pub const INKS: [Ink; MOST] =
    [Ink::Series(0), Ink::Series(6), Ink::Series(2), Ink::Series(3), Ink::Series(1)];

/// A country's name in the reader's language, from its ISO 3166 code and its name in the tables.
pub fn name(code: &str, english: &str) -> Message {
    msg!("country-name", code, name = english)
}

/// An option that a search also finds by its English name, and by any `aliases` between semicolons.
pub fn choice(code: &str, english: &str, aliases: &str) -> Choice {
    let aliases = aliases.split_terminator(';').chain([english]).map(Into::into).collect();
    Choice { id: code.into(), label: name(code, english), aliases }
}

/// The rows of a built-in table with `N` columns and no quoted cell, after its heading.
pub fn rows<const N: usize>(text: &str) -> impl Iterator<Item = [&str; N]> {
    text.lines().skip(1).filter_map(|line| line.split(',').collect::<Vec<_>>().try_into().ok())
}
