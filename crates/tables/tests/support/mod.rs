// Each test file uses its own part of this.
#![allow(dead_code)]

use nuptia_core::data::{Population, RateRow};
use nuptia_tables::messages::Report;
use nuptia_tables::{File, Options};
use nuptia_text::Words;

pub fn attempt(files: &[&[u8]], options: &str) -> (Vec<Population>, Report) {
    let files: Vec<_> = files.iter().map(|bytes| File { name: "table.csv", bytes }).collect();
    let (options, mut all) = (Options::parse(options).unwrap(), Vec::new());
    let report = nuptia_tables::messages::read(&files, &options, &mut |one, _| all.push(one));
    (all, report)
}

/// The error in English, as a script gets it.
pub fn error(report: &Report) -> Option<String> {
    report.error.as_ref().map(|error| Words::english().say(&error.for_scripts()))
}

/// The options of the questions that are open.
pub fn questions(report: &Report) -> Vec<&str> {
    report.mapping.iter().filter(|choice| choice.value.is_none()).map(|x| x.option).collect()
}

#[track_caller]
pub fn read_with(files: &[&[u8]], options: &str) -> Vec<Population> {
    let (all, report) = attempt(files, options);
    assert_eq!(
        error(&report),
        None,
        "{}",
        String::from_utf8_lossy(&files[0][..files[0].len().min(600)])
    );
    all
}

#[track_caller]
pub fn read(text: impl AsRef<[u8]>) -> Vec<Population> {
    read_with(&[text.as_ref()], "{}")
}

pub fn notes(text: impl AsRef<[u8]>) -> String {
    let notes = attempt(&[text.as_ref()], "{}").1.notes;
    notes.iter().map(|note| Words::english().say(&note.message()) + "\n").collect()
}

#[track_caller]
pub fn refused(text: impl AsRef<[u8]>, parts: &[&str]) {
    let error = error(&attempt(&[text.as_ref()], "{}").1).expect("the file was read");
    for part in parts.iter().chain(&["table.csv"]) {
        assert!(error.contains(part), "{part:?} is not in {error:?}");
    }
}

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[track_caller]
pub fn row(all: &[Population], name: &str, year: i32, age: &str) -> RateRow {
    let population = all.iter().find(|population| population.name == name).expect(name);
    let wanted = |row: &&RateRow| row.year == Some(year) && row.age.to_string() == age;
    *population.rates.iter().find(wanted).expect(age)
}

/// The status, women and births of each state in one year and age group.
pub fn states<'a>(
    population: &'a Population,
    year: i32,
    age: &str,
) -> Vec<(&'a str, Option<f64>, Option<f64>)> {
    let rows =
        population.states.iter().filter(|x| x.year == Some(year) && x.age.to_string() == age);
    rows.map(|row| (row.status.as_str(), row.women, row.births)).collect()
}

#[track_caller]
pub fn assert_reads_back(populations: &[Population]) {
    let files = nuptia_tables::messages::export(populations, &Words::english());
    let files: Vec<_> = files.iter().map(|file| file.text.as_bytes()).collect();
    let mut again = read_with(&files, "{}");
    again.sort_by_key(|one| populations.iter().position(|other| other.name == one.name));
    assert_eq!(again.len(), populations.len());
    for (again, first) in again.iter().zip(populations) {
        for (again, first) in again.rates.iter().zip(&first.rates) {
            assert_eq!(again, first);
        }
        assert_eq!(again, first);
    }
}
