//! The names of countries.

use super::text::fold;
use super::vocabulary::{Said, Term};
use foldhash::HashMap;
use std::sync::LazyLock;

static COUNTRIES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let lines = include_str!("../../vocabulary/countries.txt").lines();
    let names = lines.filter(|line| !line.starts_with('#')).flat_map(|line| {
        let english = line.split(", ").next().unwrap_or(line);
        line.split(", ").map(move |name| (fold(name), english))
    });
    names.collect()
});

/// The English name of the country that a whole label names.
pub fn country(label: &str) -> Option<&'static str> {
    COUNTRIES.get(&fold(label)).copied()
}

/// The country that stands alone, between punctuation, in a title. "East Germany" is not Germany.
pub fn in_title(title: &str) -> Option<&'static str> {
    let parts = title.split(['\n', ',', ':', ';', '(', ')']).flat_map(|part| part.split(" - "));
    parts.take(200).find_map(country)
}

/// The place of a line such as "Region, Utopia", which was two cells above a table.
pub fn in_setting(line: &str) -> Option<&str> {
    let (name, place) = line.split_once(", ")?;
    let name = Said::new(name);
    let is_name = !place.contains(", ") && !Said::new(place).any(&[Term::Place, Term::Total]);
    (name.is(Term::Place, &[]) && !name.has(Term::People) && is_name).then_some(place)
}
