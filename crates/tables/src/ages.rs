//! Age groups as people, publishers and spreadsheets write them.

use crate::words::{self, has};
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

pub fn numbers(text: &str) -> Vec<u32> {
    let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    runs.map(|run| run.parse().unwrap_or(u32::MAX)).collect()
}

pub fn month(folded: &str) -> Option<u32> {
    const MONTHS: &str = "jan*|ene,feb*|fev*,mar|march|marz|mrz,apr*|avr*|abr,may|mai|mei|maj,\
        jun*|juin,jul*|juil*,aug*|aout|ago,sep|sept*,oct*|okt*|ott|out,nov*,dec*|dez*|dic";
    MONTHS.split(',').position(|names| has(folded, names)).map(|at| at as u32 + 1)
}

const FILLER: &str = "y|age|aged|ages|year|years|yr|yrs|old|of|exact|from|to|and|or|than|jahr|\
    jahre|jahren|jahrige|jahriger|von|bis|und|ans|an|de|a|et|ou|anos|o|ar|anni|jaar|t|ge|lt|le|gt";
const UNDER: &str = "under|below|less|lt|unter|moins|menos|menores";
const AT_MOST: &str = "younger|le|junger|yngre";
const OVER: &str = "over|above|older|more|plus|up|ge|gt|mehr|alter|mas|aldre|ouder";

pub fn parse(label: &str) -> Option<Age> {
    if label.len() > 60 {
        return None;
    }
    let label = label.split('[').next()?.trim_matches([' ', '\'', '*']);
    let number = label.replace(',', ".").parse::<f64>().ok();
    if let Some(age) = number.filter(|x| x.fract() == 0.0 && (0.0..=130.0).contains(x)) {
        return Some(Age::Bare(age as u8));
    }
    let letters = words::fold(&label.replace(|c: char| c.is_ascii_digit(), " "));
    let numbers = numbers(label);
    if let Some(group) = from_date(label, &letters, &numbers) {
        return Some(Age::Date(group));
    }
    let known =
        |word: &str| [FILLER, UNDER, AT_MOST, OVER].iter().any(|list| words::is(word, list));
    let foreign = |word: &str| !word.is_ascii();
    if !letters.split_whitespace().all(|word| known(word) || foreign(word)) {
        return None;
    }
    let ages: Option<Vec<u8>> = numbers.iter().map(|n| (*n <= 130).then_some(*n as u8)).collect();
    let says = |list| has(&letters, list);
    let group = |from, to| AgeGroup::new(from, to).ok().map(Age::Group);
    let open = |from| Some(Age::Group(AgeGroup::open(from)));
    let under = says(UNDER) || label.contains('<') || label.contains("未満");
    match ages?[..] {
        [_, _] if label.contains(['.', ',', '/', ':']) => None,
        [from, to] => group(from, if under { to } else { to + 1 }),
        [age] if says(AT_MOST) || says("and under|or under|or less") => group(0, age + 1),
        [age] if label.contains('≤') || label.contains("<=") => group(0, age + 1),
        [age] if under => group(0, age),
        [age] if label.contains(['+', '≥']) || label.contains(">=") || label.contains("以上") => {
            open(age)
        }
        [age] if label.contains('>') || says("gt") => open(age + 1),
        [age] if says(OVER) => open(age),
        [age] if label.contains(['-', '–']) && letters.is_empty() => {
            label.starts_with(|c: char| c.is_ascii_digit()).then_some(Age::Dangling(age))
        }
        [age] if letters.is_empty() => Some(Age::Bare(age)),
        [age] => group(age, age + 1),
        _ => None,
    }
}

/// `Oct-14`, `9-May` or `2014-10-01`. Only 1-4, 5-9 and 10-14 can become dates.
fn from_date(label: &str, letters: &str, numbers: &[u32]) -> Option<AgeGroup> {
    let month = month(letters);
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
