//! Years, and the dates on which women were counted.

use crate::meaning::Moment;
use crate::{ages, words};

/// The year of a label, and when in it, if the label is a date.
pub fn parse(label: &str) -> Option<(i32, Option<Moment>)> {
    if label.len() > 40 {
        return None;
    }
    let is_year = |n: &u32| (1000..=2999).contains(n);
    if let Some(year) =
        label.parse::<f64>().ok().filter(|x| x.fract() == 0.0 && is_year(&(*x as u32)))
    {
        return Some((year as i32, None));
    }
    let month = ages::month(&words::fold(label));
    let dated = month.is_some() || label.matches(['.', '/', '-']).count() >= 2;
    let mut numbers = ages::numbers(label);
    match numbers[..] {
        // A spreadsheet's thousands separator, or a footnote's digit.
        [thousands @ 1..=2, rest] if label.chars().count() == 5 && !label.contains('-') => {
            numbers = vec![thousands * 1000 + rest];
        }
        [glued @ 15_000..=21_009] => numbers = vec![glued / 10],
        _ => {}
    }
    let at = numbers.iter().position(is_year)?;
    let year = numbers.remove(at) as i32;
    if !dated {
        let period = label.contains(['-', '–', '/']) || numbers.iter().any(is_year);
        let words = label.split(' ').filter(|word| word.chars().all(char::is_alphabetic)).count();
        let mid_year = words::has(&words::fold(label), "mid").then_some(Moment::Middle);
        return (at == 0 && words <= 2 && (!period || mid_year.is_some()))
            .then_some((year, mid_year));
    }
    numbers.truncate(2);
    numbers.extend(month);
    numbers.sort_unstable();
    let moment = match numbers[..] {
        [1, 1] | [1] => Moment::Start,
        [12, 31] | [12] => Moment::End,
        _ => Moment::Middle,
    };
    Some((year, Some(moment)))
}

/// The middle year of a period such as `1990-1994` or `2010/11`.
pub fn middle_of_period(label: &str) -> Option<i32> {
    let [first @ 1000..=2999, last] = ages::numbers(label)[..] else { return None };
    let last = if last < 100 { first / 100 * 100 + last } else { last };
    (first < last && last <= first + 50).then(|| (first + last) as i32 / 2)
}
