//! From a file of any format to its cube, choosing the sheet and the block.

use crate::cube::Cube;
use crate::grid::Grid;
use crate::layout::{self, Block};
use crate::report::{Log, menu, quote, quote_all};
use crate::workbook::{self, Packed, Workbook};
use crate::{File, Options, Result, decode, header, json_stat, limits, pc_axis, roles};
use std::{borrow::Cow, rc::Rc};

#[inline(never)]
pub fn open<'a>(file: File<'a>, options: &Options, log: &mut Log) -> Result<Cube<'a>> {
    limits::check_file_size(file.name, file.bytes.len() as u64)?;
    let text = match workbook::unpack(file.bytes, file.name)? {
        Some(Packed::Workbook(mut book)) => return from_workbook(&mut book, options, log),
        Some(Packed::Table(bytes)) => Cow::Owned(decode::text(&bytes, options, log)?.into_owned()),
        None => decode::text(file.bytes, options, log)?,
    };
    match text.trim_ascii_start() {
        "" => Err(log.say("the file is empty.")),
        start if start.starts_with('{') => json_stat::read(&text, file.name),
        start if ["%PDF", "<!", "<?xml", "<html"].iter().any(|mark| start.starts_with(mark)) => {
            Err(log.say(decode::NOT_A_TABLE))
        }
        start if pc_axis::recognise(start) => pc_axis::read(start, options, log),
        _ => from_grid(Grid::detect(text, file.name)?, options, log),
    }
}

fn from_workbook(book: &mut Workbook, options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let sheets = book.sheets();
    if sheets.is_empty() {
        return Err(log.say("the workbook has no sheets, and may be damaged."));
    }
    let sheet = match &options.sheet {
        Some(wanted) => {
            sheets.iter().find(|sheet| sheet.trim().eq_ignore_ascii_case(wanted.trim()))
        }
        None if sheets.len() == 1 => sheets.first(),
        None => sheets.iter().rev().max_by_key(|sheet| {
            let grid = book.grid(sheet, &log.name);
            let blocks = grid.and_then(|grid| blocks(&Rc::new(grid), options, &log.name));
            blocks.ok().and_then(|all| all.iter().map(|block| roles::worth(&block.cube)).max())
        }),
    };
    if sheets.len() > 1 || sheet.is_none() {
        log.offer(("sheet", None), "Sheet", sheet.map(String::as_str), menu(&sheets));
    }
    let wanted = quote(options.sheet.as_deref().unwrap_or(""));
    let sheet = sheet.ok_or_else(|| {
        log.say(format!("there is no sheet {wanted}, only {}.", quote_all(&sheets)))
    })?;
    if sheets.len() > 1 {
        log.note(format!("read sheet {}, one of {}.", quote(sheet), sheets.len()));
        log.name = format!("{}, sheet {}", log.name, quote(sheet));
    }
    from_grid(book.grid(sheet, &log.name)?, options, log)
}

const MOST_BLOCKS: usize = 50;

fn blocks<'a>(grid: &Rc<Grid<'a>>, options: &Options, name: &str) -> Result<Vec<Block<'a>>> {
    let (mut blocks, mut start) = (Vec::new(), 0);
    while let Some(header) =
        header::find(grid, start, options).filter(|_| blocks.len() < MOST_BLOCKS)
    {
        let block = match layout::read(grid, start, header, name) {
            Err(_) if !blocks.is_empty() => break,
            block => block?,
        };
        start = block.end;
        blocks.push(block);
    }
    Ok(blocks)
}

fn from_grid<'a>(grid: Grid<'a>, options: &Options, log: &mut Log) -> Result<Cube<'a>> {
    let grid = Rc::new(grid);
    log.preview(grid.preview(0));
    let mut blocks = blocks(&grid, options, &log.name)?;
    let count = blocks.len();
    if count == 0 {
        return Err(log.say(
            "no table was found. It needs a row of headings, such as age, W, rw, ru, \
             with rows of numbers below it.",
        ));
    }
    let worth = |at: &usize| if count > 1 { roles::worth(&blocks[*at].cube) } else { 0 };
    let best = (0..count).rev().max_by_key(worth).unwrap_or(0);
    let number = options.block.unwrap_or(best + 1);
    if count > 1 {
        let rows = |(at, block): (usize, &Block)| {
            ((at + 1).to_string(), format!("Rows {} to {}", block.header + 1, block.end))
        };
        let menu = blocks.iter().enumerate().map(rows).collect();
        log.offer(("block", None), "Block", Some(&number.to_string()), menu);
    }
    if !(1..=count).contains(&number) {
        return Err(log.say(format!("there is no block {number}, only {count}.")));
    }
    let block = blocks.swap_remove(number - 1);
    log.preview(grid.preview(block.header));
    let outside = (0..block.start).chain(block.end..grid.rows()).map(|row| row as u32 + 1);
    log.left_out(&outside.collect::<Vec<_>>(), &format!("outside block {number}, which was read"));
    block.report(log);
    Ok(block.cube)
}
