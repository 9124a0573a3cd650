//! What every figure shares: parameters, links, baselines, exports, and the library of tables.
//!
//! A link or a call becomes a [`Scenario`]. Its checked [`Inputs`] go through the three functions of a
//! [`Figure`], and give the [`View`] of a [`Snapshot`].

mod ask;
mod catalogue;
mod citation;
mod description;
mod failure;
mod figure;
mod formula;
mod glossary;
mod library;
mod link;
mod params;
mod question;
mod reading;
mod scenario;
mod table;
mod teaching;
mod view;

pub mod export;
pub mod store;

pub use ask::Ask;
pub use catalogue::{Catalogue, Step};
pub use citation::Citation;
pub use description::{Description, Hint, Pointer};
pub use failure::Failure;
pub use figure::{Exercise, Figure, Logic, Preset};
pub use formula::Formula;
pub use glossary::{Glossary, Piece, Term};
pub use library::{DataFile, Entry, Library, Need, Source, is_fertile, trim_strays};
pub use link::Display;
pub use params::{
    Choice, Choices, Control, Form, Inputs, Kind, Menu, Number, Param, Params, Populations, Role,
    Setting, Several, Slider, Slot,
};
pub use question::{Attempt, Goal, LONGEST_TEXT, Line, Question, Response, Scene, Task, Verdict};
pub use reading::{Basis, Output, Place, Reading, Standing, Values};
pub use scenario::{Scenario, Snapshot};
pub use table::{Column, Row, Table};
pub use teaching::{ExerciseText, StepText};
pub use view::{Readout, View};
