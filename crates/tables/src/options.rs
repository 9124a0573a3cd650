//! The user's corrections to the guesses.

use crate::meaning::{Measure, Moment, Named, Role, Standing, Unit, named};
use crate::report::{Log, Result};
use nuptia_text::msg;
use serde::{Deserialize, Deserializer, de::Error};
use std::collections::BTreeMap;
use std::str::FromStr;

/// Overrides for any guess, as `docs/data.md` lists them.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Options {
    pub(crate) sheet: Option<String>,
    #[serde(deserialize_with = "value_or_text")]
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
    #[serde(deserialize_with = "value_or_text")]
    pub(crate) year: Option<i32>,
    #[serde(deserialize_with = "value_or_text")]
    pub(crate) scale: Option<f64>,
    pub(crate) drop: Option<Dropped>,
    #[serde(deserialize_with = "value_or_text")]
    pub(crate) plausible: Option<bool>,
    pub(crate) ages: Option<Ages>,
    pub(crate) age_definition: Option<AgeDefinition>,
    pub(crate) counting: Option<Counting>,
    pub(crate) contradictions: Option<Contradictions>,
    pub(crate) files: Vec<Option<Options>>,
}

impl Options {
    /// From a JSON object.
    ///
    /// # Errors
    /// A message that names the option or the value that does not exist.
    pub fn parse(json: &str) -> Result<Self> {
        let options: Self = serde_json::from_str(json).map_err(|error| {
            let place = format!(" at line {} column {}", error.line(), error.column());
            msg!("reading-bad-options", cause = error.to_string().trim_end_matches(&place))
        })?;
        for one in options.files.iter().flatten().chain([&options]) {
            if one.year.is_some_and(|year| !(1000..=2999).contains(&year)) {
                return Err(msg!("reading-bad-year-option").into());
            }
            if one.scale.is_some_and(|scale| !(1e-9..=1e9).contains(&scale)) {
                return Err(msg!("reading-bad-scale-option").into());
            }
        }
        Ok(options)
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
            year: own.year.or(all.year),
            scale: own.scale.or(all.scale),
            drop: own.drop.or(all.drop),
            plausible: own.plausible.or(all.plausible),
            ..all
        }
    }
}

/// A mapping's values are all text, and each can be given back as an option.
fn value_or_text<'de, D: Deserializer<'de>, T: FromStr>(
    from: D,
) -> std::result::Result<Option<T>, D::Error> {
    let text = match serde_json::Value::deserialize(from)? {
        serde_json::Value::Null => return Ok(None),
        serde_json::Value::String(text) if text.trim().is_empty() => return Ok(None),
        serde_json::Value::String(text) => text,
        other => other.to_string(),
    };
    let unexpected = serde::de::Unexpected::Str(&text);
    let expected = &std::any::type_name::<T>();
    text.trim().parse().map(Some).map_err(|_| D::Error::invalid_value(unexpected, expected))
}

/// Labels to leave out: of any dimension, or by the name of each.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "`drop` must be a list of labels, or such lists by dimension")]
pub enum Dropped {
    One(String),
    List(Vec<String>),
    ByDimension(BTreeMap<String, Dropped>),
}

impl Dropped {
    pub fn has(&self, dimension: &str, label: &str) -> bool {
        let same = |other: &String| other.trim().to_lowercase() == label.to_lowercase();
        match self {
            Self::One(other) => same(other),
            Self::List(others) => others.iter().any(same),
            Self::ByDimension(all) => all.get(dimension).is_some_and(|x| x.has(dimension, label)),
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
    fn deserialize<D: Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
        let name = String::deserialize(from)?;
        let roles = Role::ALL.iter().map(|role| (role.name(), Self::Labels(*role)));
        let mut all = roles.chain(Measure::ALL.iter().map(|m| (m.name(), Self::Values(*m))));
        let names: Vec<_> = all.clone().map(|entry| entry.0).collect();
        all.find(|entry| entry.0.eq_ignore_ascii_case(&name)).map(|entry| entry.1).ok_or_else(
            || D::Error::custom(format!("a column cannot be `{name}`, only {}", names.join(", "))),
        )
    }
}

named! {
    Decimal {
        Point "." msg!("reading-decimal.point"),
        Comma "," msg!("reading-decimal.comma"),
    }
}

named! {
    Dash {
        Zero "zero" msg!("reading-dash.zero"),
        Unknown "unknown" msg!("reading-dash.unknown"),
    }
}

impl Dash {
    pub fn report(self, log: &mut Log) {
        log.offer_named("dash", msg!("reading-control.dash"), self);
        log.note(match self {
            Self::Zero => msg!("reading-dash-is-zero"),
            Self::Unknown => msg!("reading-dash-is-unknown"),
        });
    }
}

named! {
    Ages {
        FiveYear "five-year" msg!("reading-ages.five-year"),
        AsGiven "as-given" msg!("reading-ages.as-given"),
        Total "total" msg!("reading-ages.total"),
    }
}

named! {
    AgeDefinition {
        Completed "completed" msg!("reading-age-definition.completed"),
        Reached "reached" msg!("reading-age-definition.reached"),
    }
}

named! {
    Counting {
        Unique "unique" msg!("reading-counting.unique"),
        Multiple "multiple" msg!("reading-counting.multiple"),
    }
}

named! {
    Contradictions {
        Refuse "refuse" msg!("reading-contradictions.refuse"),
        Keep "keep" msg!("reading-contradictions.keep"),
    }
}
