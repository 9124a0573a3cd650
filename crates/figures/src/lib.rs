//! Nuptia's figures. Internal to the workspace: `nuptia-core` is the stable Rust API.

mod percent;
pub mod store;
