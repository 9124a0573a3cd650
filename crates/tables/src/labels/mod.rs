//! What a piece of text says: a heading, a label or a title.

pub mod ages;
pub mod measures;
pub mod names;
pub mod places;
pub mod statuses;
pub mod text;
pub mod vocabulary;
pub mod years;
