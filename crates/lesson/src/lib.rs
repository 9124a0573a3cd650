//! Lessons. `docs/teaching.md` describes their Markdown, which links hold, so it can only be added to.
//!
//! A [`Draft`] is what the author wrote, mistakes included, and can be written back. A [`Lesson`] is a
//! draft checked against the figures, with its answers worked out.

mod checker;
mod draft;
mod form;
mod lesson;
mod links;
mod parts;
mod prose;
mod slot;

pub use checker::Fault;
pub use draft::{Draft, LARGEST, MOST_STEPS, Section};
pub use form::{Form, Kind, MOST_OPTIONS, Offer};
pub use lesson::{Asking, Lesson, Step};
pub use links::{changes_between, only, value_in, with_changes};
pub use parts::Parts;
pub use prose::Node;
pub use slot::{Filled, Slot};
