//! JSON-stat 1 and 2, as Eurostat and the Nordic offices serve it.

use crate::Result;
use crate::cube::{Cube, Dimension};
use crate::number::{self, Cell};
use crate::report::quote;
use crate::words;
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

/// The values stay unread until the dimensions have shown that they fit.
#[derive(Deserialize)]
struct Dataset<'a> {
    #[serde(default)]
    label: Value,
    #[serde(default)]
    id: Value,
    dimension: Value,
    #[serde(borrow)]
    value: &'a RawValue,
}

pub fn read(text: &str, name: &str) -> Result<Cube<'static>> {
    let fail = |why: &dyn std::fmt::Display| format!("{name}: this is not valid JSON-stat: {why}.");
    // Version 1 wraps the dataset in an object.
    let dataset: Dataset = serde_json::from_str(text).or_else(|error| {
        let bundle: BTreeMap<String, &RawValue> = serde_json::from_str(text).unwrap_or_default();
        bundle.values().find_map(|inner| serde_json::from_str(inner.get()).ok()).ok_or(fail(&error))
    })?;
    let ids = dataset.id.as_array().or(dataset.dimension["id"].as_array());
    let ids = ids.ok_or_else(|| fail(&"it has no list of dimensions"))?;
    crate::limits::check_width(name, 0, ids.len())?;
    let dimensions = ids.iter().map(|id| {
        let id = id.as_str().unwrap_or("");
        let broken = || fail(&format!("the categories of {} are damaged", quote(id)));
        dimension(id, &dataset.dimension[id]).ok_or_else(broken)
    });
    let dimensions = dimensions.collect::<Result<Vec<_>>>()?;
    let mut values = vec![f64::NAN; Cube::size(name, &dimensions)?];
    let mut reader = serde_json::Deserializer::from_str(dataset.value.get());
    reader.deserialize_any(Fill(&mut values)).map_err(|error| fail(&error))?;
    Ok(Cube::dense(dataset.label.as_str().unwrap_or("").to_owned(), dimensions, values))
}

fn dimension(id: &str, json: &Value) -> Option<Dimension> {
    let category = &json["category"];
    let codes: Vec<&str> = match &category["index"] {
        Value::Array(codes) => codes.iter().map(Value::as_str).collect::<Option<_>>()?,
        Value::Object(positions) => {
            let mut codes = vec![None; positions.len()];
            for (code, at) in positions {
                *codes
                    .get_mut(at.as_f64().or(at.as_str().and_then(|x| x.parse().ok()))? as usize)? =
                    Some(code.as_str());
            }
            codes.into_iter().collect::<Option<_>>()?
        }
        _ => category["label"].as_object()?.keys().map(String::as_str).collect(),
    };
    let label = |code: &&str| words::clean(category["label"][code].as_str().unwrap_or(code));
    let name = json["label"]
        .as_str()
        .filter(|name| words::role(name).is_some() || words::role(id).is_none());
    let name = words::clean(name.unwrap_or(id));
    Some(Dimension { name, labels: codes.iter().map(label).collect(), column: None })
}

/// Fills the values from a full list, or from an object keyed by position.
struct Fill<'a>(&'a mut [f64]);

fn value<E: Error>(json: Value) -> std::result::Result<f64, E> {
    match (json.as_f64(), json.as_str().map(number::parse)) {
        (Some(value), _) => Ok(value),
        (_, Some(Cell::Number(number))) => Ok(number.value),
        (_, Some(Cell::Unknown | Cell::Empty | Cell::Dash)) => Ok(f64::NAN),
        _ if json.is_null() => Ok(f64::NAN),
        _ => Err(E::custom(format!("{} is not a number", quote(&json.to_string())))),
    }
}

impl<'de> Visitor<'de> for Fill<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "the {} values that its dimensions call for", self.0.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> std::result::Result<(), A::Error> {
        for at in 0..self.0.len() {
            let next = list.next_element()?.ok_or_else(|| Error::invalid_length(at, &self))?;
            self.0[at] = value(next)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> std::result::Result<(), A::Error> {
        while let Some((at, json)) = map.next_entry::<usize, Value>()? {
            let outside = || Error::custom(format!("value {at} lies outside the dimensions"));
            *self.0.get_mut(at).ok_or_else(outside)? = value(json)?;
        }
        Ok(())
    }
}
