//! Cases with no answer say why.

use nuptia_core::birth_ratio::Known;
use nuptia_core::change::{Group, Measure, split};
use nuptia_core::duration::DurationRates;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::first_marriage::{FirstMarriage, Form};
use nuptia_core::life::LifeTable;
use nuptia_core::schedule::Schedule;
use nuptia_core::{AgeGroup, Error, Proportion, Rate};

/// W, rw, ru, ASFR and bw, with -1 for unknown.
fn known(five: [f64; 5]) -> Known {
    Known::from_array(five.map(|x| (x >= 0.0).then_some(x))).unwrap()
}

fn five_years(start: u8) -> AgeGroup {
    AgeGroup::new(start, start + 5).unwrap()
}

#[test]
fn the_identity_names_its_impossible_cases() {
    for five in [
        [0.8, 160.0, -1.0, 115.0, -1.0],
        [0.1, -1.0, 200.0, 115.0, -1.0],
        [-1.0, 150.0, 50.0, 160.0, -1.0],
        [-1.0, 80.0, 80.0, 90.0, -1.0],
        [-1.0, 50.0, -1.0, 100.0, 0.9],
        [0.0, -1.0, -1.0, 100.0, 0.5],
        [0.5, -1.0, 20.0, -1.0, 1.0],
    ] {
        assert!(matches!(known(five).solve(), Err(Error::Impossible(_))), "{five:?}");
    }
}

#[test]
fn the_identity_names_its_undetermined_cases() {
    for (five, why) in [
        ([-1.0, 80.0, 80.0, 80.0, -1.0], "rw equals ru"),
        ([0.5, 100.0, -1.0, -1.0, -1.0], "three of"),
        ([1.0, 100.0, -1.0, 100.0, -1.0], "every woman is married"),
        ([0.0, -1.0, 30.0, 30.0, -1.0], "no woman is married"),
        ([0.5, 0.0, 0.0, -1.0, -1.0], "no births"),
        ([-1.0, 100.0, 0.0, -1.0, 1.0], "one group has no births"),
    ] {
        let error = known(five).solve().unwrap_err();
        assert!(
            matches!(error, Error::Undetermined(_)) && error.to_string().contains(why),
            "{five:?}: {error}"
        );
    }
}

#[test]
fn a_point_on_the_frontier_is_possible() {
    let solved = known([0.71875, 160.0, -1.0, 115.0, -1.0]).solve().unwrap();
    assert_eq!((solved.bw.get(), solved.ru.as_per_thousand()), (1.0, 0.0));
}

#[test]
fn smiths_w_of_zero_is_decided_by_rounding() {
    let smith = known([-1.0, 6.4, 6.0, 6.0, -1.0]);
    assert_eq!(smith.solve().unwrap().w.get(), 0.0);
    assert!(smith.rounding_decides());
    assert!(!known([-1.0, 160.0, 55.0, 115.0, -1.0]).rounding_decides());
}

#[test]
fn spare_quantities_report_their_disagreement() {
    assert!((known([0.5, 150.0, 50.0, -1.0, 0.7]).disagreement().unwrap() - 0.05).abs() < 1e-12);
}

#[test]
fn a_fit_with_no_answer_says_so() {
    let falling: Vec<_> = (15..50)
        .map(|age| (age.into(), Proportion::new(1.0 - f64::from(age) / 60.0).unwrap()))
        .collect();
    assert_eq!(FirstMarriage::fit(&falling, Form::Standard), Err(Error::NoConvergence));
    let no_births = [20, 25, 30].map(|start| (five_years(start), 0.0, 100.0));
    assert_eq!(
        MaritalFertility::fit_counts(&no_births, Standard::FiveYear),
        Err(Error::NoConvergence)
    );
}

#[test]
fn a_gap_says_so() {
    let rates = [20, 25, 35].map(|start| (five_years(start), Rate::per_thousand(100.0).unwrap()));
    let error = MaritalFertility::fit_rates(&rates, Standard::FiveYear).unwrap_err();
    assert_eq!(error.to_string(), "the schedule has a gap between ages 25-29 and 35-39");
    assert!(
        DurationRates::new(|d, _| (d != 3).then_some(100.0))
            .unwrap_err()
            .to_string()
            .contains("gap")
    );
    assert!(Schedule::from_density(1.0, &[0.1, f64::NAN]).unwrap_err().to_string().contains("gap"));
}

#[test]
fn ages_that_do_not_match_say_so() {
    let fertility = known([0.5, 150.0, 50.0, -1.0, -1.0]).solve().unwrap();
    let [start, end] =
        [20, 25].map(|start| [Group { age: five_years(start), women: 1.0, fertility }]);
    assert!(matches!(
        split(Measure::BirthsOutsideMarriage, &start, &end),
        Err(Error::AgesDiffer(_))
    ));
    assert!(matches!(LifeTable::new(&[(15.0, 1.0), (80.0, 0.5)]), Err(Error::AgesDiffer(_))));
}
