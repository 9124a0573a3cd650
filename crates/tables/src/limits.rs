//! How much is read. Each limit is checked before the memory is taken.

use crate::Result;

const FILE_BYTES: u64 = 200_000_000;
pub const UNPACKED_BYTES: u64 = 500_000_000;
pub const CELLS: u64 = 50_000_000;
const ROWS: u64 = 5_000_000;
pub const COLUMNS: usize = 16_384;
pub const DIMENSIONS: usize = 64;

/// Refuses a file by its size alone.
///
/// # Errors
/// A sentence that names the file and the limit.
pub fn check_file_size(name: &str, bytes: u64) -> Result<()> {
    if bytes <= FILE_BYTES {
        return Ok(());
    }
    let size = bytes.div_ceil(1_000_000);
    Err(format!("{name}: the file is {size} MB, and the limit is 200 MB. {ADVICE}"))
}

const ADVICE: &str = "Download fewer places or years.";

pub fn check_unpacked(name: &str, bytes: u64) -> Result<()> {
    check(bytes <= UNPACKED_BYTES, name, "unpacks to more than the limit of 500 MB")
}

pub fn check_shape(name: &str, rows: u64, cells: u64) -> Result<()> {
    check(cells <= CELLS, name, "has more than the limit of 50 million cells")?;
    check(rows <= ROWS, name, "has more than the limit of 5 million rows")
}

pub fn check_row(name: &str, bytes: usize) -> Result<()> {
    check(bytes <= 1_000_000, name, "has a row longer than the limit of 1 MB")
}

pub fn check_width(name: &str, columns: usize, dimensions: usize) -> Result<()> {
    check(columns <= COLUMNS, name, "has more than the limit of 16,384 columns")?;
    check(dimensions <= DIMENSIONS, name, "has more than the limit of 64 dimensions")
}

fn check(within: bool, name: &str, what: &str) -> Result<()> {
    if within { Ok(()) } else { Err(format!("{name}: the file {what}. {ADVICE}")) }
}
