//! What a figure declares. Its controls, links, exports, API and reference page all follow from this.

use crate::teaching::Exercise;
use crate::{Inputs, Param, Unit, View};
use nuptia_core::Error;

/// Fills a view from the inputs now and those of the baseline. On an error, what it has filled in so
/// far is shown, and the error explains the values that are missing.
pub(crate) type Compute = fn(&Inputs, &Inputs, &mut View) -> Result<(), Error>;

pub struct Figure {
    pub id: &'static str,
    /// The question under which the navigation lists it.
    pub question: &'static str,
    pub title: &'static str,
    /// One or two sentences that need no demography.
    pub intro: &'static str,
    pub params: &'static [Param],
    pub outputs: &'static [Output],
    pub presets: &'static [Preset],
    pub exercises: &'static [Exercise],
    pub(crate) sources: &'static [&'static str],
    pub(crate) caveats: &'static [&'static str],
    pub(crate) compute: Compute,
}

/// A value that a figure reports.
pub struct Output {
    pub name: &'static str,
    pub label: &'static str,
    pub unit: Unit,
    /// `derived` from observations by arithmetic, or `modelled`.
    pub basis: &'static str,
    /// Shown large, above the charts.
    pub lead: bool,
}

impl Output {
    pub(crate) const fn derived(name: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { name, label, unit, basis: "derived", lead: false }
    }

    pub(crate) const fn modelled(name: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { basis: "modelled", ..Self::derived(name, label, unit) }
    }

    pub(crate) const fn lead(self) -> Self {
        Self { lead: true, ..self }
    }
}

/// A label, and the part of a link after the question mark.
pub struct Preset(pub &'static str, pub &'static str);
