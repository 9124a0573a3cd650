//! Invented files in the layouts of statistical offices, against the answers in `imports/cases.json`.

mod support;

use nuptia_core::AgeGroup;
use nuptia_core::data::Population;
use nuptia_tables::{File, Options};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use support::*;

type Object = Map<String, Value>;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Case {
    kind: String,
    files: Vec<String>,
    /// Without these, a file's name gives no hint.
    names: Vec<String>,
    options: Object,
    /// Whether the file leaves something open, and so a question is right too.
    may_ask: bool,
    answers: Object,
    want: Vec<Want>,
    /// What the error must match.
    refuse: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Want {
    table: Option<String>,
    population: String,
    #[serde(rename = "where")]
    key: Object,
    is: Object,
}

fn matches(pattern: &str, text: &str) -> bool {
    regex_lite::Regex::new(&format!("(?i){pattern}")).unwrap().is_match(text)
}

/// As the JavaScript API gives them.
fn rows(population: &Population, table: Option<&str>) -> Vec<Value> {
    let row = |year: Option<i32>, age: AgeGroup, mut row: Value| {
        (row["year"], row["age_from"], row["age_to"]) =
            (json!(year), json!(age.start()), json!(age.end()));
        row
    };
    if table == Some("ever_married") {
        let shares = population.ever_married.iter();
        return shares.map(|x| row(x.year, x.age, json!({ "share": x.share.get() }))).collect();
    }
    let rates = population.rates.iter().map(|x| {
        let [w, rw, ru, asfr, bw] = x.given.complete().unwrap_or(x.given).to_array();
        let values = json!({ "women": x.women, "births": x.births, "w": w, "rw": rw, "ru": ru, "asfr": asfr, "bw": bw });
        row(x.year, x.age, values)
    });
    rates.collect()
}

fn holds(want: &Want, all: &[Population]) -> bool {
    let near = |found: &Value, wanted: &Value| match found.as_f64().zip(wanted.as_f64()) {
        Some((found, wanted)) => (found - wanted).abs() <= 2e-4 * wanted,
        None => found == wanted,
    };
    let named = all.iter().filter(|population| matches(&want.population, &population.name));
    named.flat_map(|population| rows(population, want.table.as_deref())).any(|row| {
        want.key.iter().all(|(name, value)| row[name] == *value)
            && want.is.iter().all(|(name, value)| near(&row[name], value))
    })
}

fn judge(case: &Case, options: &Object) -> Result<(), String> {
    let contents: Vec<_> =
        case.files.iter().map(|name| fixture(&format!("../imports/{name}"))).collect();
    let name = |at: usize| case.names.get(at).map_or("table", String::as_str);
    let files: Vec<_> =
        (0..).zip(&contents).map(|(at, bytes)| File { name: name(at), bytes }).collect();
    let (parsed, mut all) = (Options::parse(&json!(options).to_string()).unwrap(), Vec::new());
    let report = nuptia_tables::messages::read(&files, &parsed, &mut |one, _| all.push(one));
    let asked = questions(&report);
    let answered = asked.iter().any(|x| case.answers.contains_key(*x) && !options.contains_key(*x));
    match (error(&report), &case.refuse) {
        (Some(error), Some(pattern)) if matches(pattern, &error) => Ok(()),
        (Some(_), None) if answered => {
            judge(case, &options.clone().into_iter().chain(case.answers.clone()).collect())
        }
        (Some(_), None) if case.may_ask && !asked.is_empty() && case.answers.is_empty() => Ok(()),
        (Some(error), _) => Err(error),
        (None, Some(_)) => Err("it was read".into()),
        (None, None) => match case.want.iter().find(|want| !holds(want, &all)) {
            Some(want) => Err(format!("{:?} is not {:?} in {all:?}", want.key, want.is)),
            None => Ok(()),
        },
    }
}

fn check(kind: &str, count: usize) {
    let cases: Vec<Case> = serde_json::from_slice(&fixture("../imports/cases.json")).unwrap();
    let cases: Vec<_> = cases.iter().filter(|case| case.kind == kind).collect();
    let fault = |case: &&Case| {
        Some(format!("{:?}: {:.600}", case.files, judge(case, &case.options).err()?))
    };
    let faults: Vec<_> = cases.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert_eq!(cases.len(), count);
}

#[test]
fn men_and_both_sexes_are_never_taken_for_women() {
    check("sex", 7);
}

#[test]
fn only_the_parts_of_one_whole_are_added_up() {
    check("sums", 10);
}

#[test]
fn thousands_periods_and_units_are_established() {
    check("scale", 6);
}

#[test]
fn the_year_and_the_day_of_a_count_are_found() {
    check("time", 9);
}

#[test]
fn labels_are_understood() {
    check("words", 5);
}

#[test]
fn the_table_is_found_in_its_layout() {
    check("layout", 9);
}

#[test]
fn valid_files_are_read_whole() {
    check("format", 6);
}

#[test]
fn a_census_gives_the_proportions_ever_married() {
    check("use", 1);
}
