//! Gzip and zip. The sizes that they state are only claims, so each is checked.

use crate::limits;
use crate::report::{Fault, Result};
use flate2::read::MultiGzDecoder;
use nuptia_text::{Message, msg};
use std::io::{self, Cursor, Read};

/// One file of an archive, or one dataset of a bundle.
pub struct Member {
    pub name: String,
    pub bytes: Vec<u8>,
}

pub const MOST_MEMBERS: usize = 1000;

pub fn damaged(cause: Message) -> Fault {
    msg!("reading-damaged", cause).into()
}

/// With the cause as a library gives it.
pub fn unreadable(error: impl std::fmt::Display) -> Fault {
    damaged(error.to_string().into())
}

fn wrong_size() -> Fault {
    damaged(msg!("reading-damage.size"))
}

/// Every member, end to end. The last four bytes give the size of the last member alone.
pub fn gunzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let claimed = bytes.last_chunk().map_or(0, |size| u64::from(u32::from_le_bytes(*size)));
    limits::check_unpacked(claimed)?;
    let unpack = |most: u64, to: &mut dyn io::Write| {
        io::copy(&mut MultiGzDecoder::new(bytes).take(most + 1), to)
    };
    let mut table = Vec::new();
    if unpack(claimed, &mut table).map_err(unreadable)? > claimed {
        let size = unpack(limits::UNPACKED_BYTES, &mut io::sink()).map_err(|_| wrong_size())?;
        limits::check_unpacked(size)?;
        table = Vec::with_capacity(size as usize);
        unpack(size, &mut table).map_err(unreadable)?;
    }
    Ok(table)
}

/// What a Mac or Windows adds to a folder.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    path.starts_with("__MACOSX/") || name.is_empty() || name.starts_with('.') || name == "Thumbs.db"
}

/// The files of an archive, or `None` if it is a workbook.
pub fn unzip(bytes: &[u8]) -> Result<Option<Vec<Member>>> {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut total = 0_u64;
    for at in 0..zip.len() {
        total = total.saturating_add(zip.by_index_raw(at).map_err(unreadable)?.size());
    }
    limits::check_unpacked(total)?;
    let marks = ["[Content_Types].xml", "xl/workbook.xml", "content.xml"];
    let workbook = marks.iter().any(|name| zip.index_for_name(name).is_some());
    let mut members = Vec::new();
    for at in 0..zip.len() {
        let entry = zip.by_index(at).map_err(unreadable)?;
        let (name, size) = (String::from_utf8_lossy(entry.name_raw()).into_owned(), entry.size());
        let (wanted, mut bytes, mut sink) =
            (!workbook && !is_clutter(&name), Vec::new(), io::sink());
        let to: &mut dyn io::Write = if wanted { &mut bytes } else { &mut sink };
        if io::copy(&mut entry.take(size + 1), to).map_err(unreadable)? != size {
            return Err(wrong_size());
        }
        members.extend(wanted.then_some(Member { name, bytes }));
    }
    Ok((!workbook).then_some(members))
}
