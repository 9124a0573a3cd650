//! The forms of a label: as it is shown, and as it is compared.

use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// A label as it is shown: one kind of space, nothing invisible, and no spreadsheet's guard.
pub fn clean(raw: &str) -> String {
    let raw = raw.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(raw);
    let raw = raw.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(raw);
    let visible = raw.chars().take(2000).nfc().filter_map(|c| match c {
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        '！'..='～' => char::from_u32(c as u32 - 0xFEE0),
        _ if c.is_control() => Some(' '),
        _ => Some(c),
    });
    visible
        .collect::<String>()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .replace("\"\"", "\"")
}

/// What two spellings of one label have in common.
pub fn identity(label: &str) -> String {
    label.trim_end_matches('.').to_lowercase()
}

/// Whether a spreadsheet would run this text as a formula, or it starts with the guard against that.
pub fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// Whether a character belongs to a script that may run its words together.
pub fn is_east_asian(c: char) -> bool {
    matches!(c, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}')
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Gap,
    Lower,
    Upper,
    Digit,
    EastAsian,
}

fn class(c: char) -> Class {
    match c {
        '0'..='9' => Class::Digit,
        'º' | 'ª' | '・' => Class::Gap,
        _ if is_east_asian(c) => Class::EastAsian,
        _ if c.is_uppercase() => Class::Upper,
        _ if c.is_alphabetic() => Class::Lower,
        _ => Class::Gap,
    }
}

/// Puts into words the signs that folding would lose.
fn spell_out(text: &str) -> String {
    const SIGNS: [(&str, &str); 7] = [
        ("%", " percent "),
        ("‰", " per mille "),
        ("'000", " 000s"),
        ("(1000)", " 000s "),
        ("(1 000)", " 000s "),
        ("(1,000)", " 000s "),
        ("(1.000)", " 000s "),
    ];
    let mut text = western_years(text).into_owned();
    if text.contains(['%', '‰', '0']) {
        SIGNS.iter().for_each(|(sign, words)| text = text.replace(sign, words));
    }
    text
}

/// `令和2年` as `2020年`: the years of Japan's eras, and of Taiwan's.
pub fn western_years(text: &str) -> Cow<'_, str> {
    const ERAS: [(&str, u32); 7] = [
        ("明治", 1867),
        ("大正", 1911),
        ("昭和", 1925),
        ("平成", 1988),
        ("令和", 2018),
        ("民國", 1911),
        ("民国", 1911),
    ];
    if text.is_ascii() {
        return text.into();
    }
    ERAS.iter().fold(text.into(), |text, (era, year_zero)| {
        let dated = text.split_once(era).and_then(|(before, rest)| {
            let (number, after) = rest.split_once('年')?;
            let number: u8 = if number == "元" { 1 } else { number.trim().parse().ok()? };
            Some(format!("{before} {}年{after}", year_zero + u32::from(number)))
        });
        dated.map_or(text, Cow::Owned)
    })
}

/// Lower-case words and numbers between single spaces, without accents or footnote digits.
pub fn fold(text: &str) -> String {
    let text = spell_out(text);
    let visible = |c: &char| !matches!(c, '\u{300}'..='\u{36f}' | '\u{200b}' | '\u{ad}');
    let (mut out, mut previous, mut letters) = (String::new(), Class::Gap, 0);
    for c in text.chars().take(2000).filter(visible) {
        let class = class(c);
        if class == Class::Digit && letters > 3 {
            previous = Class::Gap;
            continue;
        }
        let continues = class == previous || (previous, class) == (Class::Upper, Class::Lower);
        letters = match class {
            Class::Lower | Class::Upper if continues => letters + 1,
            Class::Lower | Class::Upper => 1,
            _ => 0,
        };
        previous = class;
        if class != Class::Gap {
            if !continues && !out.is_empty() {
                out.push(' ');
            }
            push_plain(&mut out, c);
        }
    }
    out
}

fn push_plain(out: &mut String, c: char) {
    match c.to_lowercase().next().unwrap_or(c) {
        'ß' => out.push_str("ss"),
        'æ' => out.push_str("ae"),
        'þ' => out.push_str("th"),
        'ð' => out.push('d'),
        'ø' => out.push('o'),
        latin @ 'à'..='ɏ' => out.extend(latin.nfd().next()),
        other => out.push(other),
    }
}

/// Every run of digits.
pub fn numbers(text: &str) -> Vec<u32> {
    let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    runs.map(|run| run.parse().unwrap_or(u32::MAX)).collect()
}

#[test]
fn folding_parts_words_and_drops_accents_and_footnotes() {
    assert_eq!(fold("Età della madre2 (%)"), "eta della madre percent");
    assert_eq!(fold("AlterMutter_Y25-29"), "alter mutter y 25 29");
    assert_eq!(fold("年齢(5歳階級)"), "年齢 5 歳階級");
}
