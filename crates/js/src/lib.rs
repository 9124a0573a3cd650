//! Nuptia's JavaScript API.

mod data;
mod editor;
mod figures;
mod importer;
mod languages;
mod read;
mod rows;
