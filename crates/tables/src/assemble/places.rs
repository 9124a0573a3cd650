//! Sorts the rows of every table by the population that they are about.

use crate::interpret::Table;
use crate::labels::places::country;
use crate::labels::text::identity;
use foldhash::HashMap;
use nuptia_text::{Message, msg};

/// The name of a population that its file does not name. Links and scripts use it in any language.
pub const UNNAMED: &str = "My population";

/// The rows of one table that are about one place.
pub struct Share {
    pub table: usize,
    pub place: Option<u32>,
    pub rows: Vec<u32>,
}

/// Each population with its rows, in order of appearance. A table that names no population is
/// about the one that the others name, if they name just one.
#[inline(never)]
pub fn all(tables: &[Table]) -> Vec<(String, Vec<Share>)> {
    let mut shares = Vec::new();
    for (index, table) in tables.iter().enumerate() {
        let places = table.places();
        let mut by_place = vec![Vec::new(); places.len() + 1];
        for (row, (down, across)) in
            (0..table.cube.rows.len()).filter_map(|row| Some((row as u32, table.row(row)?)))
        {
            let columns = if down.place.is_some() { &[Some(down)][..] } else { across };
            for address in columns.iter().flatten() {
                let rows = &mut by_place[address.place.map_or(places.len(), |x| x as usize)];
                if rows.last() != Some(&row) {
                    rows.push(row);
                }
            }
        }
        for (place, rows) in by_place.into_iter().enumerate().filter(|entry| !entry.1.is_empty()) {
            let unlisted = || table.population.as_deref().map(|name| as_listed(name, tables));
            let name = places.get(place).copied().or_else(unlisted);
            let place = (place < places.len()).then_some(place as u32);
            shares.push((name, Share { table: index, place, rows }));
        }
    }
    let mut names = shares.iter().filter_map(|share| share.0);
    let only = names.next().filter(|first| names.all(|name| name == *first));
    let (mut all, mut positions) = (Vec::<(String, Vec<Share>)>::new(), HashMap::default());
    for (name, share) in shares {
        let name = name.or(only).unwrap_or(UNNAMED);
        let at = *positions.entry(identity(name)).or_insert(all.len());
        if at == all.len() {
            all.push((name.to_owned(), Vec::new()));
        }
        all[at].1.push(share);
    }
    all
}

/// A title's "Germany" is the "Deutschland" of another table's column.
fn as_listed<'a>(name: &'a str, tables: &'a [Table]) -> &'a str {
    let others = tables.iter().filter(|table| table.population.as_deref() != Some(name));
    let same = others.flat_map(Table::places).filter(|x| *x == name || country(x) == Some(name));
    same.min_by_key(|place| *place != name).unwrap_or(name)
}

pub fn place_and_year(name: &str, year: Option<i32>) -> Message {
    year.map_or(name.into(), |year| msg!("reading-place-and-year", name, year))
}
