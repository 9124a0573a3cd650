//! PC-Axis (`.px`): `KEYWORD[language]("variable")="a","b";` entries, and then `DATA=`.

use crate::cells::number::{self, Cell};
use crate::cube::{Cube, Dimension, Label, Source};
use crate::labels::text::{clean, numbers};
use crate::limits;
use crate::meaning::Role;
use crate::options::{Dash, Options};
use crate::report::{Fault, Log, Result, quote};
use foldhash::HashMap;
use nuptia_text::{Message, msg};

pub fn recognise(text: &str) -> bool {
    const FIRST: &str = "CHARSET AXIS-VERSION CODEPAGE LANGUAGE LANGUAGES MATRIX TITLE DECIMALS \
        STUB CREATION-DATE SUBJECT-AREA SUBJECT-CODE CONTENTS";
    let first = text.trim_start().split('=').next().unwrap_or("").trim_end();
    FIRST.split(' ').any(|keyword| keyword == first)
}

fn invalid(cause: Message) -> Fault {
    msg!("reading-bad-pc-axis", cause).into()
}

/// Splits at the first of `separators` outside quotation marks.
fn cut<'a>(text: &'a str, separators: &[u8]) -> Option<(&'a str, &'a str)> {
    let mut quoted = false;
    let at = text.bytes().position(|byte| {
        quoted ^= byte == b'"';
        !quoted && separators.contains(&byte)
    })?;
    Some((&text[..at], &text[at + 1..]))
}

fn items<'a>(mut list: &'a str, separators: &'a [u8]) -> impl Iterator<Item = &'a str> + Clone {
    std::iter::from_fn(move || {
        let item;
        (item, list) = cut(list, separators).or((!list.is_empty()).then_some((list, "")))?;
        Some(item)
    })
}

/// Quotations with no comma between them are one string, broken over lines.
fn string(item: &str) -> String {
    clean(&item.split('"').skip(1).step_by(2).collect::<String>())
}

fn strings(list: &str) -> Vec<String> {
    items(list, b",").map(string).collect()
}

/// By keyword, with its `[language]`, and by what stands in brackets after it.
struct Entries<'a>(HashMap<(String, String), &'a str>);

impl<'a> Entries<'a> {
    /// The entries, and the text after `DATA=`.
    fn read(mut text: &'a str) -> Result<(Self, &'a str)> {
        let mut entries = HashMap::default();
        loop {
            let no_data = || invalid(msg!("reading-pc-axis.no-data"));
            let (key, rest) = cut(text, b"=").ok_or_else(no_data)?;
            let (keyword, subject) = key.split_once('(').unwrap_or((key, ""));
            if keyword.trim() == "DATA" {
                return Ok((Self(entries), rest));
            }
            let value;
            (value, text) = cut(rest, b";").ok_or_else(no_data)?;
            let keyword = keyword.trim().replace('"', "");
            entries.insert((keyword, strings(subject).join(",")), value.trim());
            limits::check_shape(entries.len() as u64, 0)?;
        }
    }

    fn raw(&self, keyword: &str, subject: &str) -> Option<&'a str> {
        self.0.get(&(keyword.to_owned(), subject.to_owned())).copied()
    }

    fn list(&self, keyword: &str, subject: &str) -> Vec<String> {
        self.raw(keyword, subject).map(strings).unwrap_or_default()
    }

    fn text(&self, keyword: &str, subject: &str) -> Option<String> {
        self.raw(keyword, subject).map(string)
    }

    /// The labels of a time variable that has no `VALUES`.
    fn times(&self, name: &str) -> Option<Vec<String>> {
        let (form, list) = self.raw("TIMEVAL", name)?.split_once(')')?;
        let listed = strings(list).into_iter().filter(|label| !label.is_empty());
        let mark = match form.split_once('(')?.1.trim().get(..2)? {
            "A1" => "",
            "Q1" => "Q",
            "M1" => "M",
            _ => return None,
        };
        let labels: Vec<_> = match numbers(form)[..] {
            [1, first @ 1000..3000, last @ ..3000] if mark.is_empty() => {
                (first..=last).map(|year| year.to_string()).collect()
            }
            _ => listed.filter_map(|x| Some([x.get(..4)?, mark, x.get(4..)?].concat())).collect(),
        };
        (!labels.is_empty()).then_some(labels)
    }

    fn dimension(&self, name: &str, english: Option<&String>) -> Result<Dimension> {
        let texts = self.raw("VALUES", name).map(strings).or_else(|| self.times(name));
        let no_values = || invalid(msg!("reading-pc-axis.no-values", name = quote(name)));
        let mut labels: Vec<_> = texts.ok_or_else(no_values)?.into_iter().map(Label::new).collect();
        let translations = english.map(|name| self.list("VALUES[en]", name)).unwrap_or_default();
        if translations.len() == labels.len() {
            labels.iter_mut().zip(translations).for_each(|(x, text)| x.translation = Some(text));
        }
        let contents = self.text("CONTVARIABLE", "").is_some_and(|variable| variable == name);
        for label in labels.iter_mut().filter(|_| contents) {
            let notes = ["UNITS", "REFPERIOD"].iter().filter_map(|keyword| {
                let english = self.text(&format!("{keyword}[en]"), label.gloss());
                english.or_else(|| self.text(keyword, &label.text))
            });
            label.note = notes.collect::<Vec<_>>().join(", ");
        }
        let positions = self.positions(name, &labels);
        for pair in items(self.raw("HIERARCHIES", name).unwrap_or(""), b",") {
            let position = |item| positions.get(&string(item)).copied();
            if let Some((parent, Some(child))) = cut(pair, b":").map(|x| (x.0, position(x.1))) {
                labels[child].parent = position(parent);
            }
        }
        let mapped = self.raw("MAP", name).is_some();
        let role = match () {
            () if contents => Some(Role::Measure),
            () if self.raw("TIMEVAL", name).is_some() => Some(Role::Year),
            () => mapped.then_some(Role::Place),
        };
        Ok(Dimension {
            labels,
            role,
            hint: english.cloned().unwrap_or_default(),
            whole: self.text("ELIMINATION", name).and_then(|label| positions.get(&label).copied()),
            additive: self.raw("ELIMINATION", name) == Some("YES"),
            ..Dimension::new(name.into(), Source::Declared)
        })
    }

    /// The place of each label, by its text or its code. `KEYS` says which of the two prevails.
    fn positions(&self, name: &str, labels: &[Label]) -> HashMap<String, usize> {
        let texts = labels.iter().map(|label| label.text.clone()).zip(0..);
        let codes = self.list("CODES", name).into_iter().zip(0..labels.len());
        match self.raw("KEYS", name) {
            Some("CODES") => texts.chain(codes).collect(),
            _ => codes.chain(texts).collect(),
        }
    }

    /// In English, where the file has it.
    fn title(&self, dimensions: &[Dimension]) -> String {
        let noted = dimensions.iter().flat_map(|x| &x.labels).any(|label| !label.note.is_empty());
        let own_units =
            |x: &Dimension| x.labels.iter().any(|l| self.raw("UNITS", &l.text).is_some());
        let general = !noted || !dimensions.iter().any(own_units);
        let text =
            |keyword| self.text(&format!("{keyword}[en]"), "").or_else(|| self.text(keyword, ""));
        let lines = [
            text("TITLE").or_else(|| text("DESCRIPTION")),
            text("CONTENTS"),
            text("UNITS").filter(|_| general),
            text("REFPERIOD"),
        ];
        let title = lines.into_iter().flatten().collect::<Vec<_>>().join("\n");
        // The subject area is wider than the table, and only its year is sure to hold.
        let years = |text: &str| Vec::from_iter(numbers(text).into_iter().filter(|x| *x > 1700));
        match years(&text("SUBJECT-AREA").unwrap_or_default())[..] {
            [year] if years(&title).is_empty() => format!("{title}\n{year}"),
            _ => title,
        }
    }
}

pub fn read(text: &str, options: &Options, log: &mut Log) -> Result<Cube<'static>> {
    let (entries, data) = Entries::read(text)?;
    let variables = |language: &str| {
        ["STUB", "HEADING"]
            .map(|keyword| entries.list(&format!("{keyword}{language}"), ""))
            .concat()
    };
    let (names, english) = (variables(""), variables("[en]"));
    limits::check_width(0, names.len())?;
    let dimensions = names.iter().enumerate().map(|(at, name)| {
        entries.dimension(name, english.get(at).filter(|_| english.len() == names.len()))
    });
    let dimensions = dimensions.collect::<Result<Vec<_>>>()?;
    let size = Cube::size(&dimensions)?;

    // Some offices end every row with a semicolon, so only a further keyword ends the data.
    let tokens = items(data, b" \t\r\n,;\x1a\0").filter(|token| !token.is_empty());
    let tokens = tokens.take_while(|token| token.starts_with('"') || !token.contains('='));
    let (dash, mut dashes) = (options.dash.unwrap_or(Dash::Zero), false);
    let mut value = |token: &str| match number::parse(token.trim_matches('"')) {
        Cell::Number(number) => Ok(number.value),
        Cell::Dash => {
            dashes = true;
            Ok(if dash == Dash::Zero { 0.0 } else { f64::NAN })
        }
        Cell::Empty | Cell::Unknown => Ok(f64::NAN),
        Cell::Text => Err(invalid(msg!("reading-pc-axis.text", text = quote(token)))),
    };
    let keyed = dimensions.iter().take_while(|x| entries.raw("KEYS", &x.name).is_some()).count();
    let values = if keyed > 0 {
        keyed_rows(&entries, &dimensions[..keyed], size, tokens, &mut value)?
    } else {
        let found = tokens.clone().count();
        if found != size {
            return Err(invalid(msg!("reading-pc-axis.size", found, size)));
        }
        tokens.map(&mut value).collect::<Result<_>>()?
    };
    if dashes {
        dash.report(log);
    }
    Ok(Cube::dense(entries.title(&dimensions), dimensions, values))
}

/// Each row starts with its labels. The format leaves out the rows that are all zero.
fn keyed_rows<'a>(
    entries: &Entries,
    stub: &[Dimension],
    size: usize,
    tokens: impl Iterator<Item = &'a str>,
    value: &mut dyn FnMut(&str) -> Result<f64>,
) -> Result<Vec<f64>> {
    let positions: Vec<_> = stub.iter().map(|x| entries.positions(&x.name, &x.labels)).collect();
    let width = size / stub.iter().map(|dimension| dimension.labels.len()).product::<usize>();
    let (mut values, mut tokens) = (vec![0.0; size], tokens.peekable());
    while tokens.peek().is_some() {
        let mut next = || tokens.next().ok_or_else(|| invalid(msg!("reading-pc-axis.short-row")));
        let mut row = 0;
        for (dimension, positions) in stub.iter().zip(&positions) {
            let key = clean(next()?.trim_matches('"'));
            let unknown = || {
                invalid(msg!("reading-pc-axis.key", key = quote(&key), name = dimension.title()))
            };
            row = row * dimension.labels.len() + positions.get(&key).ok_or_else(unknown)?;
        }
        for cell in &mut values[row * width..][..width] {
            *cell = value(next()?)?;
        }
    }
    Ok(values)
}
