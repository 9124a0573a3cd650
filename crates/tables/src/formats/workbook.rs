//! Workbooks, whose sheets become grids.

use super::archive::{damaged, unreadable};
use crate::cells::grid::{self, Grid, Merge};
use crate::cells::number;
use crate::limits;
use crate::report::Result;
use calamine::{Data, Dimensions, Reader, SheetVisible, Sheets};
use nuptia_text::msg;
use quick_xml::events::Event;
use std::borrow::Cow;
use std::io::{self, Cursor, Read};

pub struct Workbook<'a>(Sheets<Cursor<Cow<'a, [u8]>>>);

pub struct Sheet {
    pub name: String,
    pub hidden: bool,
}

/// A few bytes of ods can repeat a cell millions of times, and calamine expands every sheet at once.
fn check_ods_cells(content: impl Read) -> Result<()> {
    let (mut xml, mut buffer) =
        (quick_xml::Reader::from_reader(io::BufReader::new(content)), Vec::new());
    // The cells of earlier sheets, and then the place reached and the extent of this one.
    let (mut earlier, mut row, mut column, mut rows, mut width) =
        (0_u64, 0_u64, 0_u64, 0_u64, 0_u64);
    loop {
        buffer.clear();
        let tag = match xml.read_event_into(&mut buffer).map_err(unreadable)? {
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
                    limits::check_shape(rows, rows.saturating_mul(width).saturating_add(earlier))?;
                }
            }
            _ => {}
        }
    }
}

impl<'a> Workbook<'a> {
    pub fn of_xls(bytes: Cow<'a, [u8]>) -> Result<Self> {
        Ok(Self(Sheets::Xls(Reader::new(Cursor::new(bytes)).map_err(unreadable)?)))
    }

    /// From an archive whose sizes have been checked.
    pub fn of_zip(bytes: Cow<'a, [u8]>) -> Result<Self> {
        let mut zip = zip::ZipArchive::new(Cursor::new(&bytes[..])).map_err(unreadable)?;
        if let Ok(content) = zip.by_name("content.xml") {
            check_ods_cells(content)?;
        }
        let sheets = calamine::open_workbook_auto_from_rs(Cursor::new(bytes));
        Ok(Self(sheets.map_err(|_| msg!("reading-not-a-workbook"))?))
    }

    pub fn sheets(&self) -> Vec<Sheet> {
        let sheet = |sheet: &calamine::Sheet| Sheet {
            name: sheet.name.clone(),
            hidden: sheet.visible != SheetVisible::Visible,
        };
        self.0.sheets_metadata().iter().map(sheet).collect()
    }

    /// The cells that are merged downwards. calamine does not give those of ods.
    pub fn merges(&mut self, sheet: &str) -> Result<Vec<Merge>> {
        let ranges = match &mut self.0 {
            Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(sheet).map_err(unreadable)?,
            Sheets::Xlsb(book) => book.merge_cells_by_sheet_name(sheet).map_err(unreadable)?,
            Sheets::Xls(book) => book.merge_cells_by_sheet_name(sheet).map_err(unreadable)?,
            _ => Vec::new(),
        };
        let merge = |Dimensions { start, end }| Merge {
            column: start.1 as usize,
            top: start.0 as usize,
            bottom: end.0 as usize,
        };
        Ok(ranges.into_iter().map(merge).filter(|merge| merge.top < merge.bottom).collect())
    }

    pub fn grid(&mut self, sheet: &str) -> Result<Grid<'static>> {
        let mut text = SheetText::default();
        if let Sheets::Xlsx(book) = &mut self.0 {
            // Cell by cell, because a range allocates the whole rectangle around its cells.
            let mut cells = book.worksheet_cells_reader(sheet).map_err(unreadable)?;
            while let Some(cell) = cells.next_cell().map_err(unreadable)? {
                text.push(cell.get_position(), &cell.get_value().clone().into())?;
            }
        } else {
            let range = self.0.worksheet_range(sheet).map_err(unreadable)?;
            let (top, left) = range.start().unwrap_or((0, 0));
            for (row, column, value) in range.used_cells() {
                text.push(
                    (top.saturating_add(row as u32), left.saturating_add(column as u32)),
                    value,
                )?;
            }
        }
        Grid::new(text.csv.into(), b',')
    }
}

#[derive(Default)]
struct SheetText {
    csv: String,
    at: (u32, u32),
    width: u64,
}

impl SheetText {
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
            return Err(damaged(msg!("reading-damage.order")));
        }
        let rows = u64::from(row) + 1;
        self.width = self.width.max(u64::from(column) + 1);
        limits::check_shape(rows, rows.saturating_mul(self.width))?;
        limits::check_unpacked((self.csv.len() + text.len()) as u64)?;
        let from = if row > self.at.0 { 0 } else { self.at.1 };
        self.csv.extend((self.at.0..row).map(|_| '\n').chain((from..column).map(|_| ',')));
        grid::push_cell(&mut self.csv, &text);
        self.at = (row, column);
        Ok(())
    }
}
