//! Years, their parts, and periods of several.

use super::text::{numbers, western_years};
use super::vocabulary::{Said, Term};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    pub year: i32,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Span {
    Year,
    MidYear,
    Day {
        month: u32,
        day: u32,
    },
    /// One of `of` equal parts of the year, from 1: a quarter or a month.
    Part {
        number: u32,
        of: u32,
    },
    /// From the year to `last`, as it is written.
    Period {
        last: i32,
    },
}

fn is_year(number: u32) -> bool {
    (1000..=2999).contains(&number)
}

pub fn parse(label: &str) -> Option<Time> {
    if label.len() > 40 {
        return None;
    }
    let label = &*western_years(label);
    if let Some(year) = label.parse::<f64>().ok().filter(|x| x.fract() == 0.0 && is_year(*x as u32))
    {
        return Some(Time { year: year as i32, span: Span::Year });
    }
    let mut numbers = numbers(label);
    // "2020年(令和2年)" gives its year twice.
    numbers.dedup_by(|a, b| a == b && is_year(*a));
    match numbers[..] {
        // A spreadsheet's thousands separator, or a footnote's digit.
        [thousands @ 1..=2, rest] if label.chars().count() == 5 && !label.contains('-') => {
            numbers = vec![thousands * 1000 + rest.min(999)];
        }
        [glued @ 15_000..=21_009] => numbers = vec![glued / 10],
        _ => {}
    }
    let at = numbers.iter().position(|number| is_year(*number))?;
    let year = numbers.remove(at);
    Some(Time { year: year as i32, span: span(label, year, at == 0, &numbers)? })
}

fn span(label: &str, year: u32, year_first: bool, others: &[u32]) -> Option<Span> {
    let said = Said::new(label);
    let month = |number| Some(Span::Part { number, of: 12 });
    let dated = label.matches(['.', '/', '-']).count() >= 2 || said.has(Term::Month);
    let joined = label.contains(['-', '–', '/', '~']);
    let short_month = label.len() == 7 && (joined || label.contains('.')) && year >= 1900;
    let named_month = Said::new(&label.replace(|c: char| c.is_ascii_digit(), " ")).month();
    match (named_month, others) {
        (Some(number), []) => month(number),
        (Some(month), &[day, ..]) => Some(Span::Day { month, day }),
        (None, &[month, day, ..]) if dated && (year_first || day > 12) => {
            Some(Span::Day { month, day })
        }
        (None, &[day, month, ..]) if dated => Some(Span::Day { month, day }),
        (None, &[number @ 1..=4]) if said.has(Term::Quarter) => Some(Span::Part { number, of: 4 }),
        (None, &[number @ 1..=12]) if said.has(Term::Month) => month(number),
        (None, &[number @ 1..=12]) if short_month && !(joined && number == (year + 1) % 100) => {
            month(number)
        }
        (None, &[last]) if year_first && (joined || is_year(last)) => {
            let last = if last < 100 { (year + 1) / 100 * 100 + last } else { last };
            (year < last && last <= year + 50).then_some(Span::Period { last: last as i32 })
        }
        _ if !year_first || others.iter().any(|other| is_year(*other)) => None,
        _ if said.has(Term::MidYear) => Some(Span::MidYear),
        _ => {
            let words = label.split(' ').filter(|word| word.chars().all(char::is_alphabetic));
            (words.count() <= 2 && !joined).then_some(Span::Year)
        }
    }
}

/// The times of a whole dimension. Among months, `2010-11` is one too.
pub fn parse_all<'a>(labels: impl Iterator<Item = &'a str> + Clone) -> Vec<Option<Time>> {
    let mut times: Vec<_> = labels.clone().map(parse).collect();
    if times.iter().flatten().any(|time| matches!(time.span, Span::Part { of: 12, .. })) {
        for (time, label) in times.iter_mut().zip(labels).filter(|pair| pair.1.len() == 7) {
            if let Some(Time { span: span @ Span::Period { .. }, .. }) = time {
                *span = Span::Part { number: numbers(label)[1], of: 12 };
            }
        }
    }
    times
}

/// A label such as "Population 2019" as its year and the rest.
pub fn split_off(label: &str) -> Option<(String, String)> {
    let words: Vec<_> = label.split([' ', '_']).collect();
    let bare = |word: &str| word.trim_matches(['(', ')', ',', ':']).to_owned();
    let is_time = |word: &str| {
        let word = bare(word);
        let recent = |time: Time| (1500..2200).contains(&time.year);
        word.starts_with(|c: char| c.is_ascii_digit()) && parse(&word).is_some_and(recent)
    };
    let mut found = (0..words.len()).filter(|at| is_time(words[*at]));
    let at = found.next().filter(|_| found.next().is_none())?;
    let rest = [&words[..at], &words[at + 1..]].concat().join(" ");
    Some((bare(words[at]), rest.trim_matches([' ', ',', '-']).to_owned()))
}

#[test]
fn times_are_read_in_their_usual_spellings() {
    let span = |label| parse(label).map(|time| (time.year, time.span));
    for label in ["2020", "2020年", "2020JJ00", "2020 [note 1]", "20201", "2,020", "令和2年(2020)"]
    {
        assert_eq!(span(label), Some((2020, Span::Year)), "{label}");
    }
    for label in ["2020M06", "2020.06", "2020-06", "June 2020", "2020年6月"] {
        assert_eq!(span(label), Some((2020, Span::Part { number: 6, of: 12 })), "{label}");
    }
    for label in ["31.12.2020", "2020-12-31", "12/31/2020", "31 December 2020"] {
        assert_eq!(span(label), Some((2020, Span::Day { month: 12, day: 31 })), "{label}");
    }
    assert_eq!(span("2020Q3"), Some((2020, Span::Part { number: 3, of: 4 })));
    assert_eq!(span("2010/11"), Some((2010, Span::Period { last: 2011 })));
    assert_eq!(span("2010 - 2015"), Some((2010, Span::Period { last: 2015 })));
}
