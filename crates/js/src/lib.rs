//! Nuptia's JavaScript API.

mod data;
mod figures;
mod importer;
mod read;
mod rows;
