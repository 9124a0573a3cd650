//! Nuptia's figures. Internal to the workspace: `nuptia-core` is the stable Rust API.
//!
//! A link or a call becomes a [`Scenario`], whose checked [`Inputs`] a [`Figure`] turns into a
//! [`View`]. The [`draw`] and [`export`] modules turn that into pixels, SVG and CSV.

mod chart;
mod decimal;
mod ever_married;
mod figure;
mod figures;
mod inputs;
mod library;
mod link;
mod mathml;
mod param;
mod percent;
mod rates;
mod scenario;
mod sources;
mod unit;
mod view;

pub mod draw;
pub mod export;
pub mod store;
pub mod teaching;

pub use chart::{Chart, Point};
pub use figure::{Figure, Output, Preset};
pub use figures::{FIGURES, find};
pub use inputs::{Inputs, Slot};
pub use library::Library;
pub use link::Display;
pub use param::{Kind, Number, Param, Role};
pub use scenario::{Scenario, Snapshot};
pub use unit::{Unit, read_number};
pub use view::{Formula, Hint, Table, View};
