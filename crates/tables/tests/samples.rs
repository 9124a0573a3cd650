//! Publishers' own files, from the folder that `NUPTIA_SAMPLES` names. They are not ours to ship.

mod support;

use nuptia_core::first_marriage::{FirstMarriage, Form};
use support::*;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/{name}", std::env::var("NUPTIA_SAMPLES").unwrap())).expect(name)
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn destatis_births_and_women_join_under_either_definition_of_age() {
    let births = sample("destatis_12612-0007_births.csv");
    let women = sample("destatis_12411-0008_population.csv");
    let alone = states(&read(&births)[0], 1992, "25-29").iter().map(|x| x.2).collect::<Vec<_>>();
    assert_eq!(alone, [Some(277_884.0), Some(35_363.0)]);
    for (options, expected) in [
        ("{}", "0.555785 145.632 23.188"),
        (r#"{"ageDefinition":"reached"}"#, "0.525478 154.417 21.761"),
    ] {
        let all = read_with(&[&women, &births], options);
        let [w, rw, ru, ..] =
            row(&all, "Germany", 1992, "25-29").given.to_array().map(|x| x.unwrap_or(0.0));
        assert_eq!(format!("{w:.6} {rw:.3} {ru:.3}"), expected);
        assert_reads_back(&all);
    }
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn ons_stacked_blocks_give_three_rates() {
    let all = read(sample("ons_births_2014.xls"));
    let given = row(&all, "England and Wales", 2011, "25-29").given.to_array();
    assert_eq!(given[1..4], [Some(177.5), Some(70.7), Some(104.3)]);
    assert_reads_back(&all);
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn ons_cohorts_give_women_ever_married_by_exact_age() {
    let all = read(sample("ons_marriages_2020.xlsx"));
    let row =
        all[0].ever_married.iter().find(|x| x.year == Some(1900) && x.age.start() == 19).unwrap();
    assert_eq!((row.exact, row.share.get()), (true, 0.021));
    assert_reads_back(&all);
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn eurostat_rates_per_woman_become_per_thousand() {
    let all = read(sample("eurostat_demo_frate.tsv"));
    assert_eq!(row(&all, "DE_TOT", 2020, "25-29").given.to_array()[3], Some(81.47));
    assert_reads_back(&all);
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn eurostat_statuses_add_up_to_all_births() {
    let all = read(sample("eurostat_demo_fagec.json"));
    let greece = all.iter().find(|population| population.name == "Greece").unwrap();
    let by_status = greece.states.iter().filter(|x| x.year == Some(2022)).filter_map(|x| x.births);
    let by_age = greece.rates.iter().filter(|x| x.year == Some(2022)).filter_map(|x| x.births);
    assert_eq!((by_status.sum::<f64>(), by_age.sum::<f64>()), (75_921.0, 75_921.0));
    assert_reads_back(&all);
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn eurostat_total_is_reported_when_the_ages_fall_short_of_it() {
    let file = sample("eurostat_demo_fordagec.csv");
    assert!(notes(&file).contains("Albania 2014, 35692 of 35760"));
    let totals = read_with(&[&file], r#"{"ages":"total"}"#);
    assert_eq!(row(&totals, "Albania", 2014, "0+").births, Some(35_760.0));
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn cdc_births_are_summed_over_month_and_education() {
    let file = sample("cdc_wonder_natality.txt");
    let expected = [("married", None, Some(799_161.0)), ("unmarried", None, Some(287_205.0))];
    assert_eq!(states(&read(&file)[0], 2003, "25-29"), expected);
    assert!(notes(&file).contains("also need women by age and marital status"));
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn hfd_gives_the_asfr_alone_with_open_ages_at_both_ends() {
    let all = read(sample("hfd_japan_asfr.txt"));
    assert_eq!(
        row(&all, "Japan", 1947, "0-12").given.to_array(),
        [None, None, None, Some(0.0), None]
    );
    assert_eq!(row(&all, "Japan", 2024, "55+").given.to_array()[3], Some(0.02));
    assert_reads_back(&all);
}

#[test]
#[cfg_attr(not(samples), ignore = "NUPTIA_SAMPLES is not set")]
fn colombian_unions_give_the_published_fit() {
    let all = read(sample("colombia_first_unions.csv"));
    let fit = FirstMarriage::fit_unions(&all[0].unions, Form::Standard).unwrap();
    // Coale and McNeil's printed constants are rounded, which moves the mean by up to 0.002 years.
    for (found, published) in [(fit.mean(), 20.436), (fit.sd(), 5.377), (fit.pem(), 0.885)] {
        assert!((found - published).abs() < 0.002, "{found} is not {published}");
    }
    assert_reads_back(&all);
}
