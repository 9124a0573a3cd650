//! Packed files: workbooks, whose sheets become grids, and single tables in gzip or zip.

use crate::grid::{self, Grid};
use crate::{Result, limits, number};
use calamine::{Data, Reader, Sheets};
use quick_xml::events::Event;
use std::io::{self, Cursor, Read};

pub enum Packed<'a> {
    Workbook(Box<Workbook<'a>>),
    Table(Vec<u8>),
}

pub struct Workbook<'a>(Sheets<Cursor<&'a [u8]>>);

fn damaged(name: &str, why: impl std::fmt::Display) -> String {
    format!("{name}: the file is damaged, cut short or locked with a password ({why}).")
}

/// `None` for a file that is not packed.
pub fn unpack<'a>(bytes: &'a [u8], name: &str) -> Result<Option<Packed<'a>>> {
    let source = Cursor::new(bytes);
    let sheets = match *bytes {
        [0x1F, 0x8B, .., a, b, c, d] => {
            let size = u64::from(u32::from_le_bytes([a, b, c, d]));
            limits::check_unpacked(name, size)?;
            let mut table = Vec::new();
            copy(flate2::read::GzDecoder::new(bytes), size, &mut table, name)?;
            return Ok(Some(Packed::Table(table)));
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Sheets::Xls(Reader::new(source).map_err(|e| damaged(name, e))?)
        }
        [b'P', b'K', 3, 4, ..] => {
            let mut zip = zip::ZipArchive::new(source.clone()).map_err(|e| damaged(name, e))?;
            let mut total = 0_u64;
            for at in 0..zip.len() {
                total = total
                    .saturating_add(zip.by_index_raw(at).map_err(|e| damaged(name, e))?.size());
            }
            limits::check_unpacked(name, total)?;
            // The sizes are only claims, so each is checked before a workbook's reader trusts it.
            let (single, mut table, mut sink) = (zip.len() == 1, Vec::new(), io::sink());
            for at in 0..zip.len() {
                let entry = zip.by_index(at).map_err(|e| damaged(name, e))?;
                let size = entry.size();
                copy(entry, size, if single { &mut table } else { &mut sink }, name)?;
            }
            if single {
                return Ok(Some(Packed::Table(table)));
            }
            if let Ok(content) = zip.by_name("content.xml") {
                check_ods_cells(content, name)?;
            }
            calamine::open_workbook_auto_from_rs(source).map_err(|_| {
                format!("{name}: this is not a workbook. If it is an archive, unpack it first.")
            })?
        }
        _ => return Ok(None),
    };
    Ok(Some(Packed::Workbook(Box::new(Workbook(sheets)))))
}

fn copy(from: impl Read, size: u64, to: &mut dyn io::Write, name: &str) -> Result<()> {
    match io::copy(&mut from.take(size + 1), to) {
        Ok(copied) if copied == size => Ok(()),
        Ok(_) => Err(damaged(name, "it is not the size that it claims")),
        Err(error) => Err(damaged(name, error)),
    }
}

/// A few bytes of ods can repeat a cell millions of times, and calamine expands every sheet at once.
fn check_ods_cells(content: impl Read, name: &str) -> Result<()> {
    let (mut xml, mut buffer) =
        (quick_xml::Reader::from_reader(io::BufReader::new(content)), Vec::new());
    // The cells of earlier sheets, and then the place reached and the extent of this one.
    let (mut earlier, mut row, mut column, mut rows, mut width) =
        (0_u64, 0_u64, 0_u64, 0_u64, 0_u64);
    loop {
        buffer.clear();
        let tag = match xml.read_event_into(&mut buffer).map_err(|e| damaged(name, e))? {
            Event::Start(tag) | Event::Empty(tag) => tag,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        let attribute = |key| tag.try_get_attribute(key).ok().flatten();
        let repeats =
            |key| attribute(key).and_then(|x| x.value.parse::<u32>().ok()).map_or(1, u64::from);
        match tag.name().as_ref() {
            "table:table" => (earlier, row, rows, width) = (earlier + rows * width, 0, 0, 0),
            "table:table-row" => (row, column) = (row + repeats("table:number-rows-repeated"), 0),
            "table:table-cell" | "table:covered-table-cell" => {
                column += repeats("table:number-columns-repeated");
                if attribute("office:value-type").is_some() {
                    (rows, width) = (row, width.max(column));
                    limits::check_shape(
                        name,
                        rows,
                        rows.saturating_mul(width).saturating_add(earlier),
                    )?;
                }
            }
            _ => {}
        }
    }
}

impl Workbook<'_> {
    pub fn sheets(&self) -> Vec<String> {
        self.0.sheet_names()
    }

    pub fn grid(&mut self, sheet: &str, name: &str) -> Result<Grid<'static>> {
        let mut text = SheetText { name, csv: String::new(), at: (0, 0), width: 0 };
        if let Sheets::Xlsx(book) = &mut self.0 {
            // Cell by cell, because a range allocates the whole rectangle around its cells.
            let mut cells = book.worksheet_cells_reader(sheet).map_err(|e| damaged(name, e))?;
            while let Some(cell) = cells.next_cell().map_err(|e| damaged(name, e))? {
                text.push(cell.get_position(), &cell.get_value().clone().into())?;
            }
        } else {
            let range = self.0.worksheet_range(sheet).map_err(|e| damaged(name, e))?;
            let (top, left) = range.start().unwrap_or((0, 0));
            for (row, column, value) in range.used_cells() {
                text.push(
                    (top.saturating_add(row as u32), left.saturating_add(column as u32)),
                    value,
                )?;
            }
        }
        Grid::new(text.csv.into(), b',', name)
    }
}

struct SheetText<'a> {
    name: &'a str,
    csv: String,
    at: (u32, u32),
    width: u64,
}

impl SheetText<'_> {
    fn push(&mut self, (row, column): (u32, u32), value: &Data) -> Result<()> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::Float(value) => number::write(*value),
            Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}")
            }
            Data::Error(_) => "#N/A".to_owned(),
            other => other.to_string(),
        };
        if (row, column) <= self.at && !self.csv.is_empty() {
            return Err(damaged(self.name, "its cells are out of order"));
        }
        let rows = u64::from(row) + 1;
        self.width = self.width.max(u64::from(column) + 1);
        limits::check_shape(self.name, rows, rows.saturating_mul(self.width))?;
        limits::check_unpacked(self.name, (self.csv.len() + text.len()) as u64)?;
        let from = if row > self.at.0 { 0 } else { self.at.1 };
        self.csv.extend((self.at.0..row).map(|_| '\n').chain((from..column).map(|_| ',')));
        grid::push_cell(&mut self.csv, &text);
        self.at = (row, column);
        Ok(())
    }
}
