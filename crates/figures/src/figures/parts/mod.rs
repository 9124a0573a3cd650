pub(crate) mod birth_ratio_map;
pub(crate) mod control_fit;
pub(crate) mod japan;
pub(crate) mod params;
pub(crate) mod tfr_map;
pub(crate) mod waterfall;
