//! Tells a file's format from its contents, and opens it.

mod archive;
mod decode;
mod json_stat;
mod pc_axis;
mod reply;
mod workbook;

pub use archive::{MOST_MEMBERS, Member};
pub use workbook::Workbook;

use crate::cells::grid::Grid;
use crate::cube::Cube;
use crate::options::Options;
use crate::report::{Log, Result};
use nuptia_text::msg;
use std::borrow::Cow;

pub enum Opened<'a> {
    /// Cells, in which a table is yet to be found.
    Grid(Grid<'a>),
    /// A format that declares its dimensions.
    Cube(Cube<'static>),
    Workbook(Box<Workbook<'a>>),
    /// Several files or datasets.
    Members(Vec<Member>),
}

/// Archives within archives are opened this deep.
const DEPTH: u8 = 2;

pub fn open<'a>(bytes: Cow<'a, [u8]>, options: &Options, log: &mut Log) -> Result<Opened<'a>> {
    unpack(bytes, DEPTH, options, log)
}

/// Opens one of several members, which is never unpacked further: its archive has had the limit.
pub fn open_member(member: &Member, options: &Options, log: &mut Log) -> Result<Opened<'static>> {
    unpack(member.bytes.clone().into(), 0, options, log)
}

fn unpack<'a>(
    bytes: Cow<'a, [u8]>,
    depth: u8,
    options: &Options,
    log: &mut Log,
) -> Result<Opened<'a>> {
    let workbook = |book: Result<_>| Ok(Opened::Workbook(Box::new(book?)));
    match *bytes {
        [0x1F, 0x8B, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [b'P', b'K', 3, 4, ..] if depth == 0 => {
            Err(msg!("reading-nested-archive").into())
        }
        [0x1F, 0x8B, ..] => unpack(archive::gunzip(&bytes)?.into(), depth - 1, options, log),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => workbook(Workbook::of_xls(bytes)),
        [b'P', b'K', 3, 4, ..] => match archive::unzip(&bytes)? {
            None => workbook(Workbook::of_zip(bytes)),
            Some(mut members) if members.len() == 1 => {
                unpack(members.remove(0).bytes.into(), depth - 1, options, log)
            }
            Some(members) => Ok(Opened::Members(members)),
        },
        _ => {
            let text = match bytes {
                Cow::Borrowed(bytes) => decode::text(bytes, options, log)?,
                Cow::Owned(bytes) => decode::text(&bytes, options, log)?.into_owned().into(),
            };
            open_text(text, options, log)
        }
    }
}

fn open_text<'a>(text: Cow<'a, str>, options: &Options, log: &mut Log) -> Result<Opened<'a>> {
    match text.trim_ascii_start() {
        "" => Err(msg!("reading-empty-file").into()),
        start if start.starts_with('{') => {
            let found = json_stat::datasets(start);
            let mut datasets = found.map_err(|fault| reply::in_json(start).unwrap_or(fault))?;
            if datasets.len() == 1 {
                return Ok(Opened::Cube(json_stat::read(datasets.remove(0).1, options, log)?));
            }
            let member = |(name, json): (String, &str)| Member { name, bytes: json.into() };
            Ok(Opened::Members(datasets.into_iter().map(member).collect()))
        }
        start if start.starts_with("[{") || start.starts_with("%PDF") => {
            Err(reply::in_json(start).unwrap_or_else(|| msg!("reading-not-a-table").into()))
        }
        start if ["<!", "<?xml", "<html", "<S:"].iter().any(|mark| start.starts_with(mark)) => {
            Err(reply::in_markup(start).unwrap_or_else(|| msg!("reading-not-a-table").into()))
        }
        start if pc_axis::recognise(start) => Ok(Opened::Cube(pc_axis::read(start, options, log)?)),
        _ => Ok(Opened::Grid(Grid::detect(text)?)),
    }
}
