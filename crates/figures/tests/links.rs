//! Links: what they mean, and how they are read when they arrive mangled.

mod support;

use nuptia_scenario::Library;
use support::{at, say_all, value};

fn open(link: &str) -> (String, String) {
    let (scenario, problems) = nuptia_figures::open(link, &Library::examples());
    (scenario.link(), say_all(&problems))
}

#[test]
fn only_what_differs_from_the_preset_is_written() {
    assert_eq!(open("#inaba?pem=0.851&age=27.3&year=2015").0, "inaba?year=2015&age=27.3");
    assert_eq!(open("").0, "home");
}

#[test]
fn a_value_between_steps_is_used_exactly() {
    assert_eq!(value("inaba?age=30.123456789&pem=1&pfm=1", "tfr"), 3.64 - 0.0815 * 30.123456789);
}

#[test]
fn choosing_a_preset_resets_what_it_fills_in() {
    let (mut scenario, _) = nuptia_figures::open("inaba?age=35&embed=1", &Library::examples());
    scenario.choose("year", "2010");
    assert_eq!(scenario.link(), "inaba?year=2010&embed=1");
}

#[test]
fn a_target_tfr_scales_the_asfr() {
    let asfr = |link| at(link).inputs.slot("asfr").unwrap().number().unwrap().value;
    // The United States' six rates in 2000 sum to 409.8.
    assert!((asfr("contour?tfr=3") - 113.5 * 3.0 / (5.0 * 0.4098)).abs() < 1e-9);
    assert_eq!(asfr("contour?tfr=3&asfr=102"), 102.0);
}

#[test]
fn harmless_manglings_open_the_intended_state() {
    for link in [
        "inaba?age=31.1&amp;pem=0.851",
        "inaba?age=31.1&amp;amp;pem=0.851&",
        "inaba?age=31,1&pem=0%2C851",
        "inaba%3Fage%3D31.1%26pem%3D0.851",
        "inaba%253Fage%253D31.1%2526pem%253D0.851",
        "inaba?age=31.1%26pem%3D0.851",
        "inaba?age=31%252E1&pem=.851",
        "/Inaba&AGE=31.1&pem=0.851",
    ] {
        assert_eq!(open(link), ("inaba?age=31.1&pem=0.851".into(), String::new()), "{link}");
    }
}

#[test]
fn what_is_ignored_is_named_and_the_rest_is_kept() {
    for (link, kept, named) in [
        ("inaba?age=31&pem=7", "inaba?age=31", "pem=7 is outside 0.3 to 1"),
        ("inaba?age=31&pem=NaN", "inaba?age=31", "pem=NaN is not a number"),
        ("inaba?age=31&pem=1e999", "inaba?age=31", "pem=1e999"),
        ("inaba?age=31&colour=red", "inaba?age=31", "colour=red"),
        ("inaba?age=31&pe", "inaba?age=31", "pe="),
        ("inaba?age=31&pem=", "inaba?age=31", "pem="),
        ("inaba?age=25&age=31", "inaba?age=31", "age=25 is repeated"),
        ("inaba?year=1066", "inaba", "year=1066 is not one of: 1995"),
        ("inaba?controls=age,hats", "inaba?controls=age", "hats"),
        ("inaba?tour=1", "inaba", "tour=1"),
        ("contour?w=0.1&rw=1,000", "contour?w=0.1", "rw=1,000 is ambiguous: write 1000 or 1"),
        ("inab", "inaba", "inab"),
        ("nowhere?age=30", "home?age=30", "nowhere"),
    ] {
        let (got, problems) = open(link);
        assert!(got == kept && problems.contains(named), "{link}: {got}, {problems}");
    }
}

#[test]
fn a_megabyte_long_link_gets_a_short_answer() {
    for filler in ["é", "&x=1", "%25"] {
        let (link, problems) = open(&format!("inaba?age=31&{}", filler.repeat(500_000)));
        assert!(
            link == "inaba?age=31" && problems.contains("too long") && problems.len() < 600,
            "{problems}"
        );
    }
}
