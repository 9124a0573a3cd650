//! One module for each figure.

use nuptia_scenario::Figure;

/// Declares each module, and lists its `FIGURE`.
macro_rules! figures {
    ($($module:ident,)+) => {
        $(mod $module;)+

        /// Every figure, in the order of the navigation.
        pub static FIGURES: &[&Figure] = &[$(&$module::FIGURE),+];
    };
}

figures! {
    home,
    contour,
    change,
    conjugal,
    inaba,
    postponement,
    trilemma,
    tempo,
    world,
    nuptiality,
    marriage,
    marity,
    fertility_control,
    coale,
    consistency,
}
