//! The site around a figure.

mod navigation;
mod presenting;

pub use navigation::{Colophon, Masthead};
pub use presenting::PresenterKeys;
