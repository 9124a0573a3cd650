//! The dialog in which people load their own tables.
//!
//! One wasm module runs twice. In a worker, [`Outcome::of`] reads the files. In the page, `dialog` shows
//! the outcome and gathers corrections. `web/js/importer` joins the two.

mod dialog;
mod outcome;
mod summary;

pub use dialog::{Host, open};
pub use outcome::Outcome;
pub use summary::Summary;
