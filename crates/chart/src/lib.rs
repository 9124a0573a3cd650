//! Charts as data, their layout, and their painting.
//!
//! A [`Chart`] is two axes and some marks. A [`Layout`] turns it into [`Op`]s in CSS pixels, clipped and
//! labelled in one language, which [`paint`] plays on any plotters backend and [`svg`] writes as text.

mod axis;
mod chart;
mod clip;
mod font;
mod geometry;
mod layout;
mod mark;
mod op;
mod paint;
mod partial;
mod svg;
mod theme;

pub use axis::{Axis, peak, room_for, round_up};
pub use chart::{Background, Chart, Move, Series, Tip};
pub use font::{FAMILY, Font, wrap};
pub use geometry::{Point, Rect, Size, Span, Vec2, sample};
pub use layout::{Layout, Plot};
pub use mark::{Mark, Pick, Shape, Symbol};
pub use op::{Align, Group, Op, Sheet};
pub use paint::{SUBPIXELS, paint};
pub use svg::{escape, svg};
pub use theme::{Ink, Theme};
