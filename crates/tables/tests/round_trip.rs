//! What is written reads back unchanged.

mod support;

use fastrand::Rng;
use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{DurationRow, EverMarriedRow, Population, RateRow};
use nuptia_core::{AgeGroup, Proportion, Rate, first_marriage::UnionCount};
use nuptia_text::Words;
use support::*;

const NAMES: [&str; 16] = [
    "<script>",
    "=1+1",
    "+1",
    "-2",
    "@x",
    "'=x",
    "a,b;c",
    "say \"so\"",
    "日本",
    "Total",
    "2020",
    "25-29",
    "Age",
    "married",
    "NA",
    "Côte d'Ivoire",
];

fn ages(rng: &mut Rng) -> Vec<AgeGroup> {
    let (width, mut start) = (rng.choice([1, 1, 5, 10]).unwrap(), rng.u8(0..30));
    let mut groups = Vec::new();
    for _ in 0..rng.usize(1..8) {
        groups.push(AgeGroup::new(start, start + width).unwrap());
        start += width + rng.choice([0, 0, 0, 4]).unwrap();
    }
    groups.extend(rng.bool().then(|| AgeGroup::open(start)));
    groups
}

/// From 0 to `most`, with three decimals as often as not: those look like thousands.
fn number(rng: &mut Rng, most: f64) -> f64 {
    let value = rng.f64() * most;
    if rng.bool() { (value * 1000.0).round() / 1000.0 } else { value }
}

fn population(rng: &mut Rng, name: &str) -> Population {
    let mut population = Population::new(name);
    let most = rng.choice([0.9, 400.0]).unwrap();
    for year in [None, Some(rng.i32(1700..2000)), Some(2020)].into_iter().skip(rng.usize(0..3)) {
        for age in ages(rng) {
            let mut given =
                [1.0, most, most, 0.0, 0.0].map(|most| (most > 0.0).then(|| number(rng, most)));
            given[rng.usize(0..5)] = None;
            let women = rng.bool().then(|| number(rng, 900.0));
            population.rates.push(RateRow {
                year,
                age,
                women,
                births: None,
                given: Known::from_array(given).unwrap(),
            });
            if rng.u8(0..3) == 0 {
                let share = Proportion::new(number(rng, 1.0)).unwrap();
                population.ever_married.push(EverMarriedRow {
                    year,
                    age,
                    exact: rng.bool(),
                    share,
                });
            }
        }
    }
    if rng.bool() {
        population.survivors =
            vec![(0.0, 1000.0), (20.0, 500.0 + number(rng, 400.0)), (60.0, number(rng, 500.0))];
        let (age, women) = (rng.u8(30..50), number(rng, 50.0));
        population.unions = [Some(rng.u8(12..30)), None]
            .map(|age_at_union| UnionCount { age, age_at_union, women })
            .into();
        let (age, rate) =
            (AgeGroup::new(20, 25).unwrap(), Rate::per_thousand(number(rng, most)).unwrap());
        population.duration_rates =
            ages(rng).into_iter().map(|duration| DurationRow { age, duration, rate }).collect();
    }
    population
}

#[test]
fn random_tables_read_back_unchanged() {
    for seed in 0..300 {
        let (mut rng, mut names) = (Rng::with_seed(seed), NAMES);
        rng.shuffle(&mut names);
        let all: Vec<_> =
            names[..rng.usize(1..4)].iter().map(|name| population(&mut rng, name)).collect();
        assert_reads_back(&all);
    }
}

#[test]
fn random_counts_read_back_unchanged() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let mut text = String::from("age,status,women,births\n");
        let others = ["cohabiting", "single", "widowed", "=visiting", "unknown"];
        let statuses: Vec<_> =
            others.into_iter().filter(|_| rng.bool()).chain(["married"]).collect();
        for age in ["15-19", "20-24", "25+"] {
            for status in &statuses {
                let births =
                    if rng.u8(0..9) == 0 { ":".into() } else { rng.u32(0..100).to_string() };
                text += &format!("{age},{status},{},{births}\n", 100.0 + number(&mut rng, 5000.0));
            }
        }
        assert_reads_back(&read(text));
    }
}

#[test]
fn templates_are_read_without_a_question_and_read_back() {
    for template in nuptia_tables::messages::templates(&Words::english()) {
        let all = read(&template.text);
        assert_eq!(all[0].name, "Invented example");
        assert_reads_back(&all);
    }
}

#[test]
fn a_spreadsheet_finds_no_formula_and_no_date_in_an_export() {
    let text =
        &nuptia_tables::messages::export(&read("country,age,W\n=1+1,10-14,0.5"), &Words::english())
            [0]
        .text;
    assert!(text.starts_with('\u{feff}') && text.ends_with("\r\n'=1+1,,10 to 14,,,0.5,,,,\r\n"));
}
