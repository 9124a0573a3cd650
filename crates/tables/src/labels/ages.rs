//! Age groups as people, publishers and spreadsheets write them.

use super::names;
use super::text::{is_east_asian, numbers};
use super::vocabulary::{Said, Term};
use crate::meaning::Role;
use foldhash::HashMap;
use nuptia_core::AgeGroup;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Age {
    Group(AgeGroup),
    /// A group that a spreadsheet turned into a date.
    Date(AgeGroup),
    /// A bare number: a single year, or the lower bound of a group.
    Bare(u8),
    /// `12-` or `45-`: open at whichever end of the table it is.
    Dangling(u8),
}

const AGE_WORDS: [Term; 8] = [
    Term::Age,
    Term::AgeUnit,
    Term::Exact,
    Term::Completed,
    Term::Under,
    Term::AtMost,
    Term::Over,
    Term::Digits,
];

/// The words of a label, apart from its numbers.
fn words(label: &str) -> Said {
    // With a digit left in, no word is taken for a code that counts only as a whole label.
    Said::new(&(label.replace(|c: char| c.is_ascii_digit(), " ") + " 0"))
}

pub fn parse(label: &str) -> Option<Age> {
    // The vocabulary has no words of these alphabets, so none can be told from "years".
    parse_with(label, &|word| word.chars().all(|c| !c.is_ascii() && !is_east_asian(c)))
}

/// Reads a label in which the words that pass `means_years` are known to say nothing.
fn parse_with(label: &str, means_years: &dyn Fn(&str) -> bool) -> Option<Age> {
    if label.len() > 60 || !label.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let label = label.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(label);
    // The US Census Bureau indents with full stops.
    let label = if label.len() > 4 { label.trim_start_matches('.') } else { label };
    let label = label.split('[').next()?.trim_matches([' ', '\'', '*']);
    let number = label.replace(',', ".").parse::<f64>().ok();
    if let Some(age) = number.filter(|x| x.fract() == 0.0 && (0.0..=130.0).contains(x)) {
        return Some(Age::Bare(age as u8));
    }
    let (said, numbers) = (words(label), numbers(label));
    if let Some(group) = from_date(label, said.month(), &numbers) {
        return Some(Age::Date(group));
    }
    // "5-year age group" names a dimension.
    let is_name = || said.has(Term::Age) && names::role(label) == Some(Role::Age);
    if !said.words_besides(&AGE_WORDS).all(means_years) || is_name() {
        return None;
    }
    let ages: Option<Vec<u8>> = numbers.iter().map(|n| (*n <= 130).then_some(*n as u8)).collect();
    let group = |from, to| AgeGroup::new(from, to).ok().map(Age::Group);
    let open = |from| Some(Age::Group(AgeGroup::open(from)));
    let under = said.has(Term::Under) || label.contains('<');
    let at_most = said.has(Term::AtMost) || label.contains('≤') || label.contains("<=");
    let worded = label.contains(char::is_alphabetic);
    let dash = |text: &str| text.trim_start().starts_with(['-', '–', '~']);
    let after = label.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start();
    match ages?[..] {
        [_, _] if label.contains(['.', ',', '/', ':']) => None,
        [from, to] => group(from, if under { to } else { to + 1 }),
        [age] if at_most || dash(label) && worded => group(0, age + 1),
        [age] if under => group(0, age),
        [age] if label.contains(['+', '≥']) || label.contains(">=") => open(age),
        [age] if label.contains('>') || said.has(Term::Beyond) => open(age + 1),
        // "Over 44" follows a group that ends at 44, whereas "over 45" is loosely said of 45 too.
        [age] if said.starts_with(Term::Over) && age % 5 == 4 => open(age + 1),
        [age] if said.has(Term::Over) => open(age),
        [_] if dash(label) => None,
        [age] if dash(after) && after.chars().nth(1).is_none_or(|c| c == ' ') => {
            Some(Age::Dangling(age))
        }
        [age] if !worded => Some(Age::Bare(age)),
        // "45 and", whose "over" is in the next row.
        [age] if said.only(&[Term::Digits]) && after.len() < label.len() => {
            Some(Age::Dangling(age))
        }
        [age] => group(age, age + 1),
        _ => None,
    }
}

pub fn is_group(label: &str) -> bool {
    matches!(parse(label), Some(Age::Group(_) | Age::Dangling(_)))
}

/// The labels of a dimension that is known to hold ages. A word that most of them share means
/// "years" in some language, and `-19` is not a negative number.
pub fn parse_all(labels: &[&str]) -> Vec<Option<Age>> {
    let mut counts: HashMap<String, usize> = HashMap::default();
    let mut ages: Vec<_> = labels.iter().map(|label| parse(label)).collect();
    for (label, _) in labels.iter().zip(&ages).filter(|pair| pair.1.is_none()) {
        for word in words(label).words_besides(&AGE_WORDS) {
            *counts.entry(word.to_owned()).or_default() += 1;
        }
    }
    let shared = |word: &str| counts.get(word).is_some_and(|n| *n > 1 && 2 * n > labels.len());
    let grouped = ages.iter().any(|age| matches!(age, Some(Age::Group(_))));
    for (age, label) in ages.iter_mut().zip(labels).filter(|pair| pair.0.is_none()) {
        *age = match label.strip_prefix(['-', '–']).map(|rest| rest.trim().parse::<u8>()) {
            Some(Ok(last @ 10..=30)) if grouped => AgeGroup::new(0, last + 1).ok().map(Age::Group),
            _ => parse_with(label, &shared).or_else(|| after_code(label)),
        };
    }
    ages
}

/// The group of a label that starts with its number in a list, as "06_25-29" does.
fn after_code(label: &str) -> Option<Age> {
    let (code, rest) = label.split_once(['.', '_', ':', ')'])?;
    code.parse::<u16>().ok().and(parse(rest.trim())).filter(|age| matches!(age, Age::Group(_)))
}

/// A label such as "Fertility rate, females 20 to 24 years" as its ages and the rest.
pub fn split_off(label: &str) -> Option<(String, String)> {
    const LONGEST: usize = 8;
    if label.len() > 200 || !label.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let words: Vec<_> =
        label.split([' ', '_', '(', ')', ':', '/', '|']).filter(|x| !x.is_empty()).collect();
    let runs = (1..=LONGEST.min(words.len()))
        .rev()
        .flat_map(|length| (0..=words.len() - length).map(move |start| start..start + length));
    runs.into_iter().find_map(|run| {
        let ages = words[run.clone()].join(" ").trim_end_matches(',').to_owned();
        let said = self::words(&ages);
        let named = numbers(&ages).len() == 2 || ages.contains('+') || said.any(&AGE_WORDS[..7]);
        // The "per" of "20-24 years per thousand" belongs to the rest.
        let last = Said::new(words[run.end - 1]);
        let named = named
            && !(run.end < words.len() && last.is(Term::Filler, &[]) && !last.any(&AGE_WORDS));
        let rest = [&words[..run.start], &words[run.end..]].concat().join(" ");
        (named && is_group(&ages)).then(|| (ages, rest.trim_matches([' ', ',', '-']).to_owned()))
    })
}

/// `Oct-14`, `9-May` or `2014-10-01`. Only 1-4, 5-9 and 10-14 can become dates.
fn from_date(label: &str, month: Option<u32>, numbers: &[u32]) -> Option<AgeGroup> {
    let mut parts: Vec<_> = numbers.iter().take(3).map(|n| n % 100).chain(month).collect();
    if let [serial @ 36_526..=60_000] = *numbers {
        let date = calamine::ExcelDateTime::new(
            serial.into(),
            calamine::ExcelDateTimeType::DateTime,
            false,
        );
        let (year, month, day, ..) = date.to_ymd_hms_milli();
        parts = vec![u32::from(year % 100), month.into(), day.into()];
    } else if month.is_none() && label.matches(['-', '/', '.']).count() < 2 {
        return None;
    }
    let both = |(a, b): &(u8, u8)| parts.contains(&(*a).into()) && parts.contains(&(*b).into());
    let (first, last) = [(10, 14), (5, 9), (1, 4)].into_iter().find(both)?;
    AgeGroup::new(first, last + 1).ok()
}

/// Reads "20-25" beside "25-30" as ending before 25, if no group starts where another would then
/// have ended. Returns whether it did.
pub fn end_before_bounds(ages: &mut [Option<Age>]) -> bool {
    let bounds = |age: &Option<Age>| match age {
        Some(Age::Group(group)) if group.start() > 0 && group.width() > 1.0 => {
            Some((group.start(), group.end()?))
        }
        _ => None,
    };
    let all: Vec<_> = ages.iter().filter_map(bounds).take(300).collect();
    let starts_at = |age: u8| all.iter().any(|other| other.0 == age);
    let shared = all.iter().any(|x| starts_at(x.1 - 1)) && !all.iter().any(|x| starts_at(x.1));
    for age in ages.iter_mut().filter(|_| shared) {
        if let Some((start, end)) = bounds(age) {
            *age = AgeGroup::new(start, end - 1).ok().map(Age::Group);
        }
    }
    shared
}

/// The groups of a whole dimension, and whether bare numbers were taken as lower bounds. They are,
/// where `may_be_bounds`, if no two of them are consecutive.
pub fn groups(ages: &[Option<Age>], may_be_bounds: bool) -> (Vec<Option<AgeGroup>>, bool) {
    let start = |age: &Age| match *age {
        Age::Group(group) | Age::Date(group) => group.start(),
        Age::Bare(age) | Age::Dangling(age) => age,
    };
    let sorted = |mut starts: Vec<u8>| {
        starts.sort_unstable();
        starts.dedup();
        starts
    };
    let all = || ages.iter().flatten();
    let starts = sorted(all().map(start).collect());
    let bare = sorted(all().filter(|age| matches!(age, Age::Bare(_))).map(start).collect());
    let step = bare.windows(2).map(|pair| pair[1] - pair[0]).next_back().unwrap_or(1);
    let bounds = may_be_bounds && step > 1 && bare.windows(2).all(|p| p[1] - p[0] > 1 || p[0] == 0);
    let group = |age: Age| match age {
        Age::Group(group) | Age::Date(group) => Some(group),
        Age::Dangling(age) if starts.first() == Some(&age) => AgeGroup::new(0, age + 1).ok(),
        Age::Dangling(age) => Some(AgeGroup::open(age)),
        Age::Bare(age) if bounds => {
            let next = starts.iter().copied().find(|next| *next > age);
            // A missing group must not widen the one before it.
            let widest = if bare.iter().any(|age| age % 10 == 5) { 5 } else { step };
            AgeGroup::new(age, next.unwrap_or(u8::MAX).min(age.saturating_add(widest))).ok()
        }
        Age::Bare(age) => AgeGroup::new(age, age + 1).ok(),
    };
    (ages.iter().map(|age| group((*age)?)).collect(), bounds)
}
