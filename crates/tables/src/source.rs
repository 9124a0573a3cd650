//! From a file of any format to its cube, choosing the sheet and the block.

use crate::cells::grid::Grid;
use crate::cube::Cube;
use crate::formats::{self, MOST_MEMBERS, Member, Opened, Workbook};
use crate::interpret::{self, excerpt};
use crate::options::Options;
use crate::report::{Choice, Log, Menu, Report, Result, quote, quote_all};
use crate::shape::{self, Block};
use nuptia_text::{Message, msg};
use std::rc::Rc;

#[inline(never)]
pub fn open<'a>(bytes: &'a [u8], options: &Options, log: &mut Log) -> Result<Cube<'a>> {
    match formats::open(bytes.into(), options, log)? {
        Opened::Workbook(mut book) => from_workbook(&mut book, options, log),
        Opened::Members(members) => from_members(&members, options, log),
        single => from_single(single, options, log),
    }
}

fn from_single<'a>(opened: Opened<'a>, options: &Options, log: &mut Log) -> Result<Cube<'a>> {
    match opened {
        Opened::Grid(grid) => from_grid(grid, "", options, log),
        Opened::Cube(mut cube) => {
            shape::unfold(&mut cube);
            Ok(cube)
        }
        Opened::Workbook(_) | Opened::Members(_) => Err(msg!("reading-nested-archive").into()),
    }
}

/// A sheet or a member, as a menu offers it.
struct Offer {
    name: String,
    title: String,
    worth: usize,
}

impl Offer {
    /// Reads it, with no word to the user.
    fn of<'a>(name: &str, read: impl FnOnce(&mut Log) -> Result<Cube<'a>>) -> Self {
        let cube = read(&mut Report::default().all_files()).ok();
        let worth = cube.as_ref().map_or(0, interpret::worth);
        Self {
            name: name.into(),
            title: cube.as_ref().map_or(String::new(), interpret::title),
            worth,
        }
    }

    fn label(&self) -> Message {
        match &self.title {
            title if title.is_empty() => (&self.name).into(),
            title if title.starts_with(&self.name) => title.into(),
            title => msg!("reading-titled", name = &self.name, title),
        }
    }
}

fn sheet_choice(offers: &[Offer]) -> Choice {
    let menu: Menu = offers.iter().map(|offer| (offer.name.clone(), offer.label())).collect();
    Choice::new("sheet", msg!("reading-control.sheet"), menu)
}

/// The one that the options name, or else `default`. It is noted, and later notes name it.
fn choose(offers: &[Offer], default: usize, options: &Options, log: &mut Log) -> Result<usize> {
    let at = match &options.sheet {
        None => default,
        Some(wanted) => {
            let is_wanted = |offer: &Offer| offer.name.trim().eq_ignore_ascii_case(wanted.trim());
            offers.iter().position(is_wanted).ok_or_else(|| {
                let names = quote_all(offers.iter().map(|offer| &offer.name));
                let text = msg!("reading-no-such-sheet", wanted = quote(wanted), names);
                log.ask(sheet_choice(offers), text, [""; 0])
            })?
        }
    };
    if offers.len() > 1 {
        let Offer { name, title, .. } = &offers[at];
        log.offer(sheet_choice(offers), name);
        let (sheet, count) = (quote(name), offers.len());
        log.note(match title.is_empty() {
            true => msg!("reading-sheet", sheet, count),
            false => msg!("reading-titled-sheet", sheet, count, title),
        });
        log.position.sheet = Some(name.clone());
    }
    Ok(at)
}

fn from_workbook(book: &mut Workbook, options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let sheets = book.sheets();
    let general = Options { block: None, ..options.clone() };
    let offer = |sheet: &String, book: &mut Workbook| match sheets.len() {
        1 => Offer { name: sheet.clone(), title: String::new(), worth: 0 },
        _ => Offer::of(sheet, |log| from_grid(book.grid(sheet)?, sheet, &general, log)),
    };
    let offers: Vec<_> = sheets.iter().map(|sheet| offer(&sheet.name, book)).collect();
    let richest = (0..sheets.len()).rev().max_by_key(|at| (!sheets[*at].hidden, offers[*at].worth));
    let at = choose(&offers, richest.ok_or(msg!("reading-no-sheets"))?, options, log)?;
    let name = &sheets[at].name;
    from_grid(book.grid(name)?.with_merges(book.merges(name)?), name, options, log)
}

/// The files of an archive are not versions of one table, so none is taken for being the richest.
fn from_members(members: &[Member], options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let read = |member, log: &mut Log| {
        from_single(formats::open_member(member, options, log)?, options, log)
    };
    if members.is_empty() || members.len() > MOST_MEMBERS {
        return Err(msg!("reading-members", count = members.len(), most = MOST_MEMBERS).into());
    }
    let offers: Vec<_> = members.iter().map(|x| Offer::of(&x.name, |log| read(x, log))).collect();
    let usable: Vec<_> = (0..offers.len()).filter(|at| offers[*at].worth > 0).collect();
    if usable.len() != 1 && options.sheet.is_none() {
        let text = msg!("reading-which-member", count = offers.len());
        return Err(log.ask(sheet_choice(&offers), text, offers.iter().map(|offer| &offer.name)));
    }
    let at = choose(&offers, usable.first().copied().unwrap_or(0), options, log)?;
    read(&members[at], log)
}

/// A sheet's name counts as a line of the title.
fn from_grid<'a>(
    grid: Grid<'a>,
    sheet: &str,
    options: &Options,
    log: &mut Log,
) -> Result<Cube<'a>> {
    let grid = Rc::new(grid);
    log.show(excerpt::of_grid(&grid));
    let mut blocks = shape::blocks(&grid, options)?;
    blocks.iter_mut().for_each(|block| block.cube.title += sheet);
    let count = blocks.len();
    let worth = |at: &usize| if count > 1 { interpret::worth(&blocks[*at].cube) } else { 0 };
    let best = (0..count).rev().max_by_key(worth).ok_or(msg!("reading-no-table"))?;
    let number = options.block.unwrap_or(best + 1);
    if count > 1 {
        let rows = |(number, block): (usize, &Block)| {
            let (first, last) = (block.cube.headings.start + 1, block.end);
            (number.to_string(), msg!("reading-block-rows", first, last))
        };
        let menu = (1..).zip(&blocks).map(rows).collect();
        log.offer(Choice::new("block", msg!("reading-control.block"), menu), &number.to_string());
    }
    if !(1..=count).contains(&number) {
        return Err(msg!("reading-no-such-block", number, count).into());
    }
    let block = blocks.swap_remove(number - 1);
    let outside = (0..block.start).chain(block.end..grid.rows()).map(|row| row as u32 + 1);
    log.left_out(&outside.collect::<Vec<_>>(), msg!("reading-why.block", number));
    block.report(log);
    Ok(block.cube)
}
