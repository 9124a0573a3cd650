//! Nuptia's JavaScript API.

mod data;
mod figures;
mod importer;
mod languages;
mod read;
mod rows;
