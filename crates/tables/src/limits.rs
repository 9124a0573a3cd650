//! How much is read. Each limit is checked before the memory is taken.

use crate::report::{Position, Remark, Result};
use nuptia_text::{Message, msg};

const FILE_BYTES: u64 = 200_000_000;
pub const UNPACKED_BYTES: u64 = 500_000_000;
pub const CELLS: u64 = 50_000_000;
const ROWS: u64 = 5_000_000;
pub const COLUMNS: usize = 16_384;
pub const DIMENSIONS: usize = 64;

/// Refuses a file by its size alone.
///
/// # Errors
/// Names the file and the limit.
pub fn check_file_size(name: &str, bytes: u64) -> Result<()> {
    if bytes <= FILE_BYTES {
        return Ok(());
    }
    let position = Position { file: Some(name.into()), ..Position::default() };
    Err(Remark::fault(position, msg!("reading-too-large", size = bytes.div_ceil(1_000_000))))
}

pub fn check_unpacked(bytes: u64) -> Result<()> {
    check(bytes <= UNPACKED_BYTES, || msg!("reading-limit.unpacked"))
}

pub fn check_shape(rows: u64, cells: u64) -> Result<()> {
    check(cells <= CELLS, || msg!("reading-limit.cells"))?;
    check(rows <= ROWS, || msg!("reading-limit.rows"))
}

pub fn check_row(bytes: usize) -> Result<()> {
    check(bytes <= 1_000_000, || msg!("reading-limit.row"))
}

pub fn check_width(columns: usize, dimensions: usize) -> Result<()> {
    check(columns <= COLUMNS, || msg!("reading-limit.columns"))?;
    check(dimensions <= DIMENSIONS, || msg!("reading-limit.dimensions"))
}

fn check(within: bool, fault: impl FnOnce() -> Message) -> Result<()> {
    if within { Ok(()) } else { Err(fault().into()) }
}
