//! PC-Axis (`.px`): `KEYWORD("variable")="a","b";` entries, and then `DATA=`.

use crate::cube::{Cube, Dimension};
use crate::number::{self, Cell};
use crate::options::Dash;
use crate::report::{Log, quote};
use crate::{Options, Result, limits, words};
use foldhash::HashMap;

pub fn recognise(text: &str) -> bool {
    let first = text.trim_start().split('=').next().unwrap_or("");
    words::is(
        first.trim_end(),
        "CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGE|MATRIX|TITLE|DECIMALS|STUB|CREATION-DATE|SUBJECT-AREA|SUBJECT-CODE|CONTENTS",
    )
}

/// Splits at the first `separator` outside quotation marks.
fn cut(text: &str, separator: u8) -> Option<(&str, &str)> {
    let mut quoted = false;
    let at = text.bytes().position(|byte| {
        quoted ^= byte == b'"';
        !quoted && byte == separator
    })?;
    Some((&text[..at], &text[at + 1..]))
}

/// The strings of a list. Quotations with no comma between them are one string, broken over lines.
fn strings(mut list: &str) -> Vec<String> {
    let mut all = Vec::new();
    while !list.is_empty() {
        let (item, rest) = cut(list, b',').unwrap_or((list, ""));
        all.push(words::clean(&item.split('"').skip(1).step_by(2).collect::<String>()));
        list = rest;
    }
    all
}

pub fn read(mut text: &str, options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let name = log.name.clone();
    let fail = |why: &str| format!("{name}: this PC-Axis file cannot be read: {why}.");
    // Keywords in other languages carry a `[code]`, so they never match the ones looked up.
    let mut entries: HashMap<(&str, String), &str> = HashMap::default();
    let data = loop {
        let (key, rest) = cut(text, b'=').ok_or_else(|| fail("it has no DATA"))?;
        let (keyword, variable) = key.split_once('(').unwrap_or((key, ""));
        if keyword.trim() == "DATA" {
            break cut(rest, b';').map_or(rest, |parts| parts.0);
        }
        if keyword.trim() == "KEYS" {
            return Err(fail("it is stored with KEYS; download it as JSON-stat or CSV"));
        }
        let (value, rest) = cut(rest, b';').ok_or_else(|| fail("it ends before its DATA"))?;
        entries.insert((keyword.trim(), strings(variable).join(",")), value);
        limits::check_shape(&name, entries.len() as u64, 0)?;
        text = rest;
    };
    let entry =
        |keyword, variable: &str| entries.get(&(keyword, variable.to_owned())).map(|x| strings(x));
    let variables: Vec<_> =
        ["STUB", "HEADING"].iter().filter_map(|key| entry(key, "")).flatten().collect();
    limits::check_width(&name, 0, variables.len())?;
    let dimensions = variables.into_iter().map(|name| {
        let labels = entry("VALUES", &name)
            .ok_or_else(|| fail(&format!("{} has no VALUES", quote(&name))))?;
        Ok(Dimension { name, labels, column: None })
    });
    let dimensions = dimensions.collect::<Result<Vec<_>>>()?;
    let size = Cube::size(&name, &dimensions)?;
    let tokens = || data.split([' ', '\t', '\r', '\n', ',']).filter(|token| !token.is_empty());
    let found = tokens().count();
    if found != size {
        return Err(fail(&format!(
            "its DATA has {found} values, and its variables call for {size}"
        )));
    }
    let (dash, mut dashes) = (options.dash.unwrap_or(Dash::Zero), false);
    let values =
        tokens().enumerate().map(|(at, token)| match number::parse(token.trim_matches('"')) {
            Cell::Number(number) => Ok(number.value),
            Cell::Dash => {
                dashes = true;
                Ok(if dash == Dash::Zero { 0.0 } else { f64::NAN })
            }
            Cell::Empty | Cell::Unknown => Ok(f64::NAN),
            Cell::Text => Err(fail(&format!("value {} is {}, not a number", at + 1, quote(token)))),
        });
    let values = values.collect::<Result<Vec<_>>>()?;
    if dashes {
        crate::units::report_dash(dash, log);
    }
    let title = ["TITLE", "CONTENTS", "UNITS", "REFPERIOD"].iter().filter_map(|key| entry(key, ""));
    Ok(Cube::dense(title.flatten().collect::<Vec<_>>().join("\n"), dimensions, values))
}
