//! States that a student could misread, and what each must say.

mod support;

use nuptia_chart::Shape;
use nuptia_scenario::{Basis, Scenario};
use support::{at, library, say, say_all, svg, value};

fn basis(link: &str, name: &str) -> Basis {
    at(link).view.readout(name).unwrap().standing.basis
}

#[test]
fn each_state_says_what_is_true_of_it_and_not_what_is_false() {
    for (link, said, unsaid) in [
        (
            "trilemma?population=united-states&age=27.4&bu=0.398",
            "a TFR of 1.75",
            "United States had",
        ),
        ("trilemma?solve=bu&age=27.4&tfr=1.75", "other rates", "No such society"),
        ("contour?population=germany&ages=35-39", "years are left out", "1992</text>"),
        ("contour?population=japan", "an assumption", "100.0% of births were"),
        ("contour?w=0.95&rw=50", "the point is impossible", "would be within marriage"),
        ("contour?asfr=102&palette=smith&trail=none", "ASFR of 102", "1980</text>"),
        ("inaba?age=31.1&pem=0.851", "its TFR was 1.45", "there are"),
        ("inaba?year=2015", "the observed TFR was 1.45", "age: 0.00"),
        ("home", "American birth rates at 25-29", "Japan's marriage in"),
        ("home?age=31.3&pem=0.822", "its TFR was 1.33", "there are"),
        ("conjugal?shift=1", "the TFR would be", "TFR was"),
        ("conjugal?view=canada", "of Quebec's TFR", "1.91"),
        ("conjugal?population=united-states", "less than the whole TFR", "(TFR):"),
        ("conjugal?population=quebec", "prints no tables", "gives no figures"),
        ("change?population=japan", "assumes that every birth", "0.0%"),
        ("change?population=japan&view=rate", "age structure is unknown", ">Age<"),
        ("change?view=rate", "−20.2", "21.4"),
        ("marriage?view=children", "this model's doing", "goes wrong"),
        ("marriage?ped=0.9&per=0.9", "the mean wedding age is 9", "makes"),
        ("marriage?view=children&ped=0&life=none", "= After deaths too", "Gap"),
        ("fertility-control", "does not measure birth control", "a woman married"),
        ("fertility-control?population=japan", "not a family size", "a woman married"),
        ("fertility-control?population=taiwan", "a woman married from 20", "Marriage is late"),
        ("coale?population=england-and-wales&view=change", "ages 25-44", "0.1505"),
        ("postponement?view=rates&rates=ireland-1911", "by age at the wedding", "newer marriages"),
        ("postponement?view=growth&pattern=bolivia-late", "highly improbable", "No change"),
        ("nuptiality", "different women at each age", "cohort"),
        ("marity", "1.105", "1.11"),
    ] {
        let snapshot = at(link);
        let all = svg(&snapshot) + &say_all(&snapshot.view.warnings);
        assert!(all.contains(said), "{link} does not say “{said}”");
        assert!(!all.contains(unsaid), "{link} says “{unsaid}”");
    }
}

#[test]
fn each_value_has_the_basis_of_its_state() {
    for (link, name, expected) in [
        ("contour", "bw", Basis::Observed),
        ("contour?population=germany", "bw", Basis::Derived),
        ("contour?population=japan", "bw", Basis::Assumed),
        ("contour?w=0.4", "bw", Basis::WhatIf),
        ("inaba", "tfr", Basis::Modelled),
        ("inaba?age=30", "tfr", Basis::WhatIf),
        ("inaba?age=30", "period_tfr", Basis::Observed),
        ("change?population=japan", "change", Basis::Assumed),
        ("coale?tilt=1", "if", Basis::WhatIf),
        ("coale?tilt=1", "if_star", Basis::Derived),
        ("coale?population=china", "ih_star", Basis::Assumed),
    ] {
        assert_eq!(basis(link, name), expected, "{link}: {name}");
    }
}

#[test]
fn the_relative_view_draws_every_year_at_its_true_share() {
    let view = at("contour?view=relative&population=germany&ages=35-39").view;
    let shares: Vec<_> = view.charts[0]
        .marks()
        .iter()
        .filter(|dot| dot.truth.is_some())
        .map(|dot| dot.points[0].x * dot.points[0].y)
        .collect();
    assert_eq!(shares.len(), 7);
    assert!((shares[0] - 0.89).abs() < 0.005 && (shares[6] - 0.72).abs() < 0.005, "{shares:?}");
    let japan = at("contour?view=relative&population=japan").view;
    assert_eq!(japan.charts[0].marks().iter().filter(|dot| dot.truth.is_some()).count(), 10);
}

#[test]
fn choosing_a_population_switches_to_the_relative_view_and_a_link_does_not() {
    let mut scenario = Scenario::of(at("contour").figure, &library());
    scenario.choose("population", "germany");
    assert_eq!(scenario.link(), "contour?view=relative&population=germany");
    assert_eq!(
        say(&at("contour?population=germany").inputs.slot("view").unwrap().shown()),
        "Smith's map"
    );
}

#[test]
fn a_flow_of_zero_has_no_arrow() {
    let arrows = |link| {
        at(link).view.charts[0].marks().iter().filter(|mark| mark.shape == Shape::Arrow).count()
    };
    assert_eq!((arrows("marriage"), arrows("marriage?per=0"), arrows("marriage?ped=0")), (4, 3, 2));
}

#[test]
fn the_caveat_on_the_formulas_gaps_follows_from_the_table() {
    let gap = |year| {
        let link = format!("inaba?year={year}");
        (100.0 * (value(&link, "tfr") / value(&link, "period_tfr") - 1.0)).round()
    };
    assert!([1995, 2000].map(gap).iter().all(|gap| *gap > 0.0));
    assert_eq!([2005, 2015, 2020].map(gap), [11.0, -12.0, -13.0]);
}
