//! The user's corrections to the guesses.

use crate::meaning::{Measure, Moment, Named, Role, Standing, Unit, named};
use serde::{Deserialize, Deserializer, de::Error};
use std::collections::BTreeMap;

/// Overrides for any guess, as `docs/data.md` lists them.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Options {
    pub(crate) sheet: Option<String>,
    pub(crate) block: Option<usize>,
    pub(crate) encoding: Option<String>,
    pub(crate) decimal: Option<Decimal>,
    pub(crate) dash: Option<Dash>,
    pub(crate) population: Option<String>,
    pub(crate) measure: Option<Measure>,
    pub(crate) date: Option<Moment>,
    pub(crate) columns: BTreeMap<String, Meaning>,
    pub(crate) pick: BTreeMap<String, String>,
    pub(crate) statuses: BTreeMap<String, Standing>,
    pub(crate) units: BTreeMap<Measure, Unit>,
    pub(crate) ages: Option<Ages>,
    pub(crate) age_definition: Option<AgeDefinition>,
    pub(crate) counting: Option<Counting>,
    pub(crate) contradictions: Option<Contradictions>,
    files: Vec<Option<Options>>,
}

impl Options {
    /// From a JSON object.
    ///
    /// # Errors
    /// A sentence that names the option or the value that does not exist.
    pub fn from_json(json: &str) -> Result<Self, String> {
        serde_json::from_str(json).map_err(|error| {
            let text = error.to_string();
            format!("The options cannot be used: {}.", text.split(" at line ").next().unwrap_or(""))
        })
    }

    /// One file's own options, laid over those for all files.
    pub(crate) fn for_file(&self, index: usize) -> Self {
        let mut all = Self { files: Vec::new(), ..self.clone() };
        let Some(own) = self.files.get(index).cloned().flatten() else { return all };
        all.columns.extend(own.columns);
        all.pick.extend(own.pick);
        all.statuses.extend(own.statuses);
        all.units.extend(own.units);
        Self {
            sheet: own.sheet.or(all.sheet),
            block: own.block.or(all.block),
            encoding: own.encoding.or(all.encoding),
            decimal: own.decimal.or(all.decimal),
            dash: own.dash.or(all.dash),
            population: own.population.or(all.population),
            measure: own.measure.or(all.measure),
            date: own.date.or(all.date),
            ..all
        }
    }
}

/// A column holds either labels or values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Labels(Role),
    Values(Measure),
}

impl<'de> Deserialize<'de> for Meaning {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let name = String::deserialize(from)?;
        let roles = Role::ALL.iter().map(|role| (role.1, Self::Labels(role.0)));
        let mut all = roles.chain(Measure::ALL.iter().map(|m| (m.1, Self::Values(m.0))));
        let names: Vec<_> = all.clone().map(|entry| entry.0).collect();
        all.find(|entry| entry.0.eq_ignore_ascii_case(&name)).map(|entry| entry.1).ok_or_else(
            || D::Error::custom(format!("a column cannot be `{name}`, only {}", names.join(", "))),
        )
    }
}

named! {
    Decimal {
        Point "." "A point: 1,234.5",
        Comma "," "A comma: 1.234,5",
    }
}

named! {
    Dash {
        Zero "zero" "Zero",
        Unknown "unknown" "Unknown",
    }
}

named! {
    Ages {
        FiveYear "five-year" "Five-year groups",
        AsGiven "as-given" "As the file gives them",
        Total "total" "Only the total of all ages",
    }
}

named! {
    AgeDefinition {
        Completed "completed" "Age at last birthday",
        Reached "reached" "Age reached during the year",
    }
}

named! {
    Counting {
        Unique "unique" "Once",
        Multiple "multiple" "Once for each child",
    }
}

named! {
    Contradictions {
        Refuse "refuse" "Refuse them",
        Keep "keep" "Keep them, to compare sources",
    }
}
