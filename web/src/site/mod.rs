//! The site around a figure.

mod languages;
mod navigation;
mod presenting;

pub use navigation::{Colophon, Masthead};
pub use presenting::PresenterKeys;
