//! Nuptia's JavaScript API.

mod data;
mod read;
mod worker;
