//! Nuptia's JavaScript API.

mod data;
mod figures;
mod read;
mod rows;
mod worker;
