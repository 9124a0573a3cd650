//! The built-in populations, with their credits.

use super::entry::{Credit, Entry};
use crate::store;
use nuptia_text::{Message, msg};
use std::rc::Rc;

/// A population's name in its file, the name that readers see, and its credit.
type Listed = (&'static str, Message, Credit);

fn plain(publisher: Message) -> Credit {
    Credit { publisher, caveat: None }
}

/// For a message with the attribute `caveat`.
fn with_caveat(publisher: Message) -> Credit {
    Credit { caveat: Some(publisher.attribute("caveat")), publisher }
}

fn read(text: &str, listed: impl IntoIterator<Item = Listed>) -> Vec<Rc<Entry>> {
    let tables = store::read_tables(text).unwrap_or_default();
    let entries = listed.into_iter().filter_map(|(key, name, credit)| {
        let table = tables.iter().find(|table| table.name == key)?;
        Some(Rc::new(Entry::built_in(table.clone(), name, credit)))
    });
    entries.collect()
}

/// One name can have several tables. A figure takes the first that meets its need.
fn read_all() -> Rc<[Rc<Entry>]> {
    let england = |credit| ("England and Wales", msg!("place-england-and-wales"), credit);
    let germany = |credit| ("Germany", msg!("place-germany"), credit);
    let japan = |credit| ("Japan", msg!("place-japan"), credit);
    let files = [
        read(
            include_str!("../../../../data/conjugal.csv"),
            [england(with_caveat(msg!("credit-england-states")))],
        ),
        read(
            include_str!("../../../../data/populations.csv"),
            [
                (
                    "United States",
                    msg!("place-united-states"),
                    with_caveat(msg!("credit-united-states")),
                ),
                england(with_caveat(msg!("credit-england"))),
                germany(with_caveat(msg!("credit-germany"))),
                japan(with_caveat(msg!("credit-japan"))),
                ("Taiwan", msg!("place-taiwan"), with_caveat(msg!("credit-taiwan"))),
            ],
        ),
        read(
            include_str!("../../../../data/consistency.csv"),
            [
                england(plain(msg!("credit-england-sources"))),
                germany(with_caveat(msg!("credit-germany-sources"))),
            ],
        ),
        read(
            include_str!("../../../../data/ever_married.csv"),
            [
                japan(with_caveat(msg!("credit-japan-census"))),
                ("Bolivia 1950", msg!("pattern-bolivia"), plain(msg!("credit-leasure-censuses"))),
                ("Turkey 1945", msg!("pattern-turkey"), plain(msg!("credit-leasure-censuses"))),
            ],
        ),
        read(
            include_str!("../../../../data/life_tables.csv"),
            [
                ("US 1920 stand-in", msg!("life-us-1920"), with_caveat(msg!("credit-us-stand-in"))),
                ("US white 1940", msg!("life-us-1940"), plain(msg!("credit-us-life"))),
                ("Japan 1923", msg!("life-japan-1923"), plain(msg!("credit-japan-life"))),
                ("Japan 2020", msg!("life-japan-2020"), plain(msg!("credit-japan-life"))),
            ],
        ),
        read(
            include_str!("../../../../data/duration_rates.csv"),
            [
                ("Leasure", msg!("rates-leasure"), with_caveat(msg!("credit-leasure"))),
                ("Ireland 1911", msg!("rates-ireland"), plain(msg!("credit-ireland"))),
            ],
        ),
    ];
    files.concat().into()
}

/// They are read once, so that every library shares their fits.
pub(super) fn all() -> Rc<[Rc<Entry>]> {
    thread_local!(static ALL: Rc<[Rc<Entry>]> = read_all());
    ALL.with(Rc::clone)
}
