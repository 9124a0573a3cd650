//! What several figures share.

pub(crate) mod birth_ratio_map;
pub(crate) mod compare;
pub(crate) mod control_fit;
pub(crate) mod controls;
pub(crate) mod countries;
pub(crate) mod japan;
pub(crate) mod questions;
pub(crate) mod rates;
pub(crate) mod sources;
pub(crate) mod tfr_map;
pub(crate) mod trail;
pub(crate) mod waterfall;
pub(crate) mod world_tables;
