//! Numbers as people and publishers write them.

use super::scan::{self, Digits};
use crate::labels::text::clean;
use crate::labels::vocabulary::{self, Term};
use crate::options::Decimal;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Empty,
    /// One of the usual marks for a value that is not known.
    Unknown,
    /// Nil in official statistics, but often unknown elsewhere.
    Dash,
    Number(Number),
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    /// With a doubtful separator read as the decimal mark.
    pub value: f64,
    pub mark: Mark,
    pub percent: bool,
}

/// What a number shows about its file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    None,
    Proves(Decimal),
    /// `1.234` or `1,234`: this separator is either the decimal mark or between thousands.
    Doubtful(Decimal),
}

impl Number {
    pub fn resolve(self, decimal: Decimal) -> f64 {
        match self.mark {
            Mark::Doubtful(mark) if mark != decimal => (self.value * 1000.0).round(),
            _ => self.value,
        }
    }
}

/// Whether a cell is a number, or stands where one would.
pub fn is_value(text: &str) -> bool {
    !matches!(parse(text), Cell::Empty | Cell::Text)
}

#[inline(always)]
pub fn parse(text: &str) -> Cell {
    match text.as_bytes() {
        [] => Cell::Empty,
        [b':'] | [b':', b' ', ..] => Cell::Unknown,
        bytes => match leading(bytes) {
            (cell, end @ 1..) if end == bytes.len() => cell,
            (cell, end @ 1..) if bytes[end] == b' ' && are_flags(&bytes[end + 1..]) => cell,
            _ => elaborate(text),
        },
    }
}

/// The colon, or up to 15 digits with at most one point, that `bytes` starts with, and its length,
/// which may be 0. That is nearly every cell of a large file. Both terms of the division are exact,
/// so the quotient is correctly rounded.
#[inline(always)]
pub fn leading(bytes: &[u8]) -> (Cell, usize) {
    const TENS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    if let [b':', ..] = bytes {
        return (Cell::Unknown, 1);
    }
    let Digits { value: digits, point, end } = scan::digits(bytes);
    let decimals = point.map_or(0, |at| end - at - 1);
    let mark = match point {
        None => Mark::None,
        Some(1..=3) if decimals == 3 && bytes[0] != b'0' => Mark::Doubtful(Decimal::Point),
        Some(_) => Mark::Proves(Decimal::Point),
    };
    (
        Cell::Number(Number { value: digits as i64 as f64 / TENS[decimals], mark, percent: false }),
        end,
    )
}

fn are_flags(bytes: &[u8]) -> bool {
    (1..=4).contains(&bytes.len()) && bytes.iter().all(|byte| b"bcdefinprsuz".contains(byte))
}

#[inline(never)]
fn elaborate(raw: &str) -> Cell {
    if raw.len() > 400 {
        return Cell::Text;
    }
    let text = clean(raw).replace(['−', '–', '—', '‐', '‑'], "-");
    match text.as_str() {
        "" => return Cell::Empty,
        "-" => return Cell::Dash,
        _ if text.chars().all(|c| ".:…*?/-·".contains(c)) => return Cell::Unknown,
        _ if vocabulary::is_whole(&text.to_lowercase(), Term::Missing) => return Cell::Unknown,
        _ => {}
    }
    let text = text.trim_start_matches('\'');
    // Accountants' brackets mean a minus, and Destatis's a doubtful value: neither can be assumed.
    let end = text.find(['[', '(']).filter(|_| text.ends_with([']', ')'])).unwrap_or(text.len());
    let text = text[..end].trim_end_matches(|c| " *†‡¹²³⁴⁵⁶⁷⁸⁹⁾".contains(c));
    let text = text.rsplit_once(' ').filter(|x| are_flags(x.1.as_bytes())).map_or(text, |x| x.0);
    let bare = text.strip_suffix('%').or(text.strip_prefix('%'));
    match separated(bare.unwrap_or(text).trim()) {
        Some((value, mark)) => Cell::Number(Number { value, mark, percent: bare.is_some() }),
        None => Cell::Text,
    }
}

/// A number with any decimal mark, thousands separator, sign and exponent.
fn separated(text: &str) -> Option<(f64, Mark)> {
    let sign = if text.starts_with('-') { "-" } else { "" };
    let text = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (text, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let kind = |c: &str| if c == "," { Decimal::Comma } else { Decimal::Point };
    let (whole, fraction, mark) = match text.rfind(['.', ',']).map(|at| (at, &text[at..=at])) {
        None => (text, "", Mark::None),
        Some((at, last)) if text[..at].contains(last) => {
            let other = if last == "," { "." } else { "," };
            (text, "", Mark::Proves(kind(other)))
        }
        Some((at, last)) => {
            let doubtful = (1..=3).contains(&at) && text.len() - at == 4 && exponent.is_empty();
            let doubtful = doubtful && !text.starts_with('0');
            let mark = if doubtful { Mark::Doubtful } else { Mark::Proves };
            (&text[..at], &text[at + 1..], mark(kind(last)))
        }
    };
    let groups: Vec<_> = whole.split(['.', ',', ' ', '\'', '’', '_']).collect();
    let grouped = groups.iter().enumerate().all(|(at, group)| match groups.len() - at {
        _ if at == 0 => groups.len() == 1 || (1..=3).contains(&group.len()),
        1 => group.len() == 3,
        // India groups by hundreds above the thousands.
        _ => (2..=3).contains(&group.len()),
    });
    let digits = groups.iter().chain([&fraction]).all(|x| x.bytes().all(|b| b.is_ascii_digit()));
    let value: f64 = format!("{sign}{}.{fraction}{exponent}", groups.concat()).parse().ok()?;
    (grouped && digits && value.is_finite()).then_some((value + 0.0, mark))
}

/// Text that reads back as exactly `value`, whatever the file's other numbers look like.
pub fn write(value: f64) -> String {
    let text = if value != 0.0 && !(1e-9..1e15).contains(&value.abs()) {
        format!("{value:e}")
    } else {
        value.to_string()
    };
    let doubtful = matches!(parse(&text), Cell::Number(Number { mark: Mark::Doubtful(_), .. }));
    if doubtful { text + "0" } else { text }
}
