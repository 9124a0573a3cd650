//! The names of countries.

use super::text::fold;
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
    title.split(['\n', ',', ':', ';', '(', ')']).take(200).find_map(country)
}
