//! JSON-stat 1 and 2, as Eurostat and the Nordic offices serve it.

use crate::cells::number::{self, Cell};
use crate::cube::{Cube, Dimension, Label, Source};
use crate::labels::{names, text::clean};
use crate::limits;
use crate::meaning::Role;
use crate::options::{Dash, Options};
use crate::report::{Fault, Log, Result, quote};
use foldhash::HashMap;
use nuptia_text::{Message, msg};
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Unexpected, Visitor};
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
    #[serde(default)]
    role: Value,
    dimension: Value,
    #[serde(borrow)]
    value: &'a RawValue,
    #[serde(borrow)]
    status: Option<&'a RawValue>,
}

type Object<'a> = BTreeMap<String, &'a RawValue>;

fn invalid(cause: Message) -> Fault {
    msg!("reading-bad-json-stat", cause).into()
}

fn unreadable(error: serde_json::Error) -> Fault {
    invalid(error.to_string().into())
}

/// The name and the text of a dataset, or of each one in a bundle or a collection.
pub fn datasets(text: &str) -> Result<Vec<(String, &str)>> {
    let is_dataset = |object: &Object| object.contains_key("dimension");
    let object = |json| serde_json::from_str::<Object>(json);
    let top = object(text).map_err(unreadable)?;
    if is_dataset(&top) {
        return Ok(vec![(String::new(), text)]);
    }
    let items = top.get("link").and_then(|link| object(link.get()).ok()?.remove("item"));
    let named: Vec<(String, &RawValue)> = match items {
        Some(items) => {
            let items: Vec<_> = serde_json::from_str(items.get()).map_err(unreadable)?;
            (1..).map(|number: u32| number.to_string()).zip(items).collect()
        }
        None => top.into_iter().collect(),
    };
    let all = named.into_iter().map(|(name, json)| (name, json.get()));
    let all: Vec<_> = all.filter(|one| object(one.1).is_ok_and(|x| is_dataset(&x))).collect();
    match (all.is_empty(), items) {
        (true, Some(_)) => Err(msg!("reading-only-links").into()),
        (true, None) => Err(invalid(msg!("reading-json-stat.no-dimensions"))),
        (false, _) => Ok(all),
    }
}

pub fn read(text: &str, options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let dataset: Dataset = serde_json::from_str(text).map_err(unreadable)?;
    // Version 1 keeps the ids and the roles among the dimensions.
    let ids = dataset.id.as_array().or(dataset.dimension["id"].as_array());
    let ids = ids.ok_or_else(|| invalid(msg!("reading-json-stat.no-dimensions")))?;
    let roles = if dataset.role.is_null() { &dataset.dimension["role"] } else { &dataset.role };
    limits::check_width(0, ids.len())?;
    let dimensions = ids.iter().map(|id| {
        let id = id.as_str().unwrap_or("");
        let broken = || invalid(msg!("reading-json-stat.categories", name = quote(id)));
        dimension(id, &dataset.dimension[id], roles).ok_or_else(broken)
    });
    let dimensions = dimensions.collect::<Result<Vec<_>>>()?;
    let mut values = vec![f64::NAN; Cube::size(&dimensions)?];
    let mut dashes = Vec::new();
    each(dataset.value, values.len(), &mut |at, json| {
        match (json.as_f64(), json.as_str().map(number::parse)) {
            (Some(value), _) => values[at] = value,
            (_, Some(Cell::Number(number))) => values[at] = number.value,
            (_, Some(Cell::Dash)) => dashes.push(at),
            (_, Some(Cell::Unknown | Cell::Empty)) => {}
            _ => return json.is_null(),
        }
        true
    })
    .map_err(unreadable)?;
    if let Some(status) = dataset.status {
        // One status for the whole dataset is neither a list nor an object, and marks no value.
        _ = each(status, values.len(), &mut |at, json| {
            dashes.extend((json == "-" && values[at].is_nan()).then_some(at));
            true
        });
    }
    if !dashes.is_empty() {
        let dash = options.dash.unwrap_or(Dash::Zero);
        dashes.iter().filter(|_| dash == Dash::Zero).for_each(|at| values[*at] = 0.0);
        dash.report(log);
    }
    Ok(Cube::dense(clean(dataset.label.as_str().unwrap_or("")), dimensions, values))
}

fn codes(category: &Value) -> Option<Vec<&str>> {
    match &category["index"] {
        Value::Array(codes) => codes.iter().map(Value::as_str).collect(),
        Value::Object(positions) => {
            let mut codes = vec![None; positions.len()];
            for (code, at) in positions {
                let at = at.as_f64().or(at.as_str().and_then(|text| text.parse().ok()))?;
                *codes.get_mut(at as usize)? = Some(code.as_str());
            }
            codes.into_iter().collect()
        }
        _ => Some(category["label"].as_object()?.keys().map(String::as_str).collect()),
    }
}

fn dimension(id: &str, json: &Value, roles: &Value) -> Option<Dimension> {
    let (category, extension) = (&json["category"], &json["extension"]);
    let codes = codes(category)?;
    let label = json["label"].as_str().unwrap_or(id);
    let by_id = names::role(label).is_none() && names::role(id).is_some();
    let (name, hint) = if by_id { (id, label) } else { (label, id) };
    let mut dimension = Dimension::new(clean(name), Source::Declared);
    dimension.hint = hint.into();
    dimension.labels = (codes.iter())
        .map(|code| {
            let unit = &category["unit"][code];
            let notes =
                [&unit["label"], &unit["base"], &unit["symbol"], &extension["refperiod"][code]];
            let mut label = Label::new(clean(category["label"][code].as_str().unwrap_or(code)));
            label.note =
                notes.iter().filter_map(|note| note.as_str()).collect::<Vec<_>>().join(", ");
            label.power =
                unit["multiplier"].as_u64().filter(|x| (1..=9).contains(x)).map(|x| x as i8);
            label
        })
        .collect();

    let positions: HashMap<&str, usize> = codes.into_iter().zip(0..).collect();
    let position = |code: &Value| positions.get(code.as_str()?).copied();
    for (parent, children) in category["child"].as_object().into_iter().flatten() {
        for child in children.as_array().into_iter().flatten().filter_map(position) {
            dimension.labels[child].parent = positions.get(parent.as_str()).copied();
        }
    }
    dimension.whole = position(&extension["eliminationValueCode"]);
    dimension.additive = extension["elimination"] == true;
    let has = |role: &str| roles[role].as_array().is_some_and(|ids| ids.iter().any(|x| x == id));
    let roles = [("geo", Role::Place), ("time", Role::Year), ("metric", Role::Measure)];
    dimension.role = roles.into_iter().find(|role| has(role.0)).map(|role| role.1);
    Some(dimension)
}

/// Hands over the entries of a full list, or of an object keyed by position, while `take` can use them.
fn each(
    json: &RawValue,
    size: usize,
    take: &mut dyn FnMut(usize, &Value) -> bool,
) -> serde_json::Result<()> {
    serde_json::Deserializer::from_str(json.get()).deserialize_any(Entries { size, take })
}

struct Entries<'a> {
    size: usize,
    take: &'a mut dyn FnMut(usize, &Value) -> bool,
}

impl Entries<'_> {
    fn add<E: Error>(&mut self, at: usize, json: &Value) -> std::result::Result<(), E> {
        match at < self.size {
            false => Err(E::invalid_length(at + 1, self)),
            true if (self.take)(at, json) => Ok(()),
            true => Err(E::invalid_value(Unexpected::Other(&json.to_string()), self)),
        }
    }
}

impl<'de> Visitor<'de> for Entries<'_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} numbers", self.size)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> std::result::Result<(), A::Error> {
        for at in 0..self.size {
            let json = list.next_element()?.ok_or_else(|| Error::invalid_length(at, &self))?;
            self.add(at, &json)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<(), A::Error> {
        while let Some((at, json)) = map.next_entry::<u32, Value>()? {
            self.add(at.min(u32::MAX - 1) as usize, &json)?;
        }
        Ok(())
    }
}
