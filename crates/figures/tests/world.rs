//! The world's tables, in `world`, `tempo` and `coale`, against the findings that their sources give.

mod support;

use nuptia_chart::{Mark, Shape};
use nuptia_figures::{FIGURES, open};
use nuptia_scenario::{Library, store};
use nuptia_text::Words;
use support::{at, cell, library, say, say_all, value, with_large_tables};

fn sentence(link: &str) -> String {
    say(&at(link).view.sentence)
}

#[test]
fn a_value_is_the_latest_that_is_recent_enough_and_is_never_interpolated() {
    let kenya = |year: u16, name| {
        at(&format!("world?countries=KEN&year={year}")).view.readout(name).unwrap().number()
    };
    // Kenya has rows for 1970 and 1975, and its first SMAM is of 1977 and its last of 2014.
    assert_eq!(
        [1970, 1974, 1975].map(|year| kenya(year, "tfr")),
        [Some(7.94), Some(7.94), Some(7.79)]
    );
    assert_eq!([1976, 1977, 2023].map(|year| kenya(year, "smam")), [None, Some(20.0), Some(21.9)]);
    // Japan's last share outside marriage before 2010 is of 2005, and it has no marriage age before that.
    assert_eq!(value("world?year=2009", "bu"), 0.020);
    assert_eq!(at("world?year=2004").view.readout("marriage_age").unwrap().number(), None);
    let view = at("world?countries=KEN&year=1974&x=birth_age&y=tfr").view;
    let tips: Vec<_> = view.charts[0].tips().map(|tip| say(tip.text)).collect();
    assert!(tips.contains(&"Kenya: age of mothers 29.9 years (1970); TFR 7.94 (1970)".into()));
    assert_eq!(tips.len(), 236);
}

#[test]
fn the_three_findings_are_computed_for_the_year_shown() {
    assert!(sentence("world").contains("46 of 236") && sentence("world").contains("above 1.49"));
    assert!(sentence("world?year=1960").contains("None had"));
    let faded = sentence("world?x=bu&y=tfr&year=2020");
    assert!(
        faded.contains("said little")
            && faded.contains("0.05")
            && faded.contains("1995 it was 0.40"),
        "{faded}"
    );
    assert!(sentence("world?x=bu&y=tfr&year=1995").contains("went with a higher"));
    let later = sentence("world?x=smam&y=tfr&year=2015");
    assert!(
        ["197 of", "a lower TFR", "−0.66", "no proof"].iter().all(|part| later.contains(part)),
        "{later}"
    );
}

#[test]
fn every_dot_of_every_year_is_inside_axes_that_hold_still() {
    let names = ["tfr", "birth_age", "bu", "marriage_age", "smam", "year"];
    for (x, y) in names.iter().flat_map(|x| names.map(|y| (x, y))) {
        let chart = |year| at(&format!("world?x={x}&y={y}&year={year}")).view.charts.remove(0);
        let first = chart(1950);
        for year in (1951..=2023).step_by(4) {
            let now = chart(year);
            assert!(
                now.x == first.x && now.y == first.y && now.legend() == first.legend(),
                "{x} {y} {year}"
            );
            let dots = now.marks().iter().filter(|mark| matches!(mark.shape, Shape::Dot(_)));
            let mut points = dots.filter(|dot| dot.size > 2.0).flat_map(|dot| &dot.points);
            assert!(
                points.all(|at| now.x.span.contains(at.x) && now.y.span.contains(at.y)),
                "{x} {y} {year}"
            );
        }
    }
}

#[test]
fn a_country_that_lacks_a_value_is_offered_axes_that_it_has() {
    let view = at("world?countries=KEN").view;
    assert_eq!(say_all(&view.warnings), "Kenya has no marriage age for 2010.");
    assert_eq!(view.pointers[0].link, "world?x=smam&y=tfr&year=2010&countries=KEN");
    for country in ["KEN", "NIU", "USA", "XKX"] {
        for query in ["x=smam&y=bu&year=1955", "x=bu&y=tfr", "x=year&y=marriage_age&year=1980"] {
            for offer in at(&format!("world?countries={country}&{query}")).view.pointers {
                assert!(at(&offer.link).view.warnings.is_empty(), "{}", offer.link);
            }
        }
    }
}

#[test]
fn countries_are_found_by_code_name_or_nickname() {
    let opened = |list: &str| {
        let (scenario, problems) = open(&format!("world?countries={list}"), &library());
        (scenario.inputs().slot("countries").unwrap().setting().to_string(), say_all(&problems))
    };
    assert_eq!(opened("ken,Korea,%20usa,KEN"), ("KEN,KOR,USA".into(), String::new()));
    assert_eq!(opened(""), (String::new(), String::new()));
    let (kept, problems) = opened("KEN,Atlantis,FRA,DEU,ITA,ESP,SWE");
    assert!(
        kept == "KEN,FRA,DEU,ITA,ESP"
            && problems.contains("“Atlantis”")
            && problems.contains("5 at most")
    );
    let snapshot = at("world");
    let choices = snapshot.inputs.slot("countries").unwrap().choices().unwrap();
    for (typed, code) in
        [("cote d", "CIV"), ("USA", "USA"), ("korea", "KOR"), ("turkiye", "TUR"), ("uk", "GBR")]
    {
        assert_eq!(choices.matching(typed, &Words::english())[0].id, code);
    }
}

#[test]
fn only_the_views_of_the_world_wait_for_its_tables_and_they_show_nothing_meanwhile() {
    let waiting = |link: &str| open(link, &Library::examples()).0.snapshot().view;
    for figure in FIGURES {
        assert_eq!(waiting(figure.id).waiting_for.is_empty(), figure.id != "world");
    }
    for link in [
        "world?countries=KEN",
        "tempo?view=observed",
        "coale?view=world",
        "coale?view=world&set=europe",
    ] {
        let view = waiting(link);
        assert!(!view.waiting_for.is_empty() && view.charts.is_empty(), "{link}");
        assert!(view.readouts.iter().all(|readout| readout.number().is_none()), "{link}");
        assert_eq!(open(link, &Library::examples()).0.link(), link);
    }
}

#[test]
fn a_users_birth_rates_alone_put_them_among_the_countries() {
    for (year, shown) in [("2018", "2018"), ("2025", "2023"), ("", "2023")] {
        let rows =
            (0..7).map(|i| format!("Utopia,{year},{}-{},,,,,,50,\n", 15 + 5 * i, 19 + 5 * i));
        let text = "nuptia 1\npopulation,year,age,women,births,W,rw,ru,asfr,bw\n".to_owned()
            + &rows.collect::<String>();
        let library = with_large_tables(Library::new(store::read(&text).unwrap()));
        let snapshot = open("world", &library).0.snapshot();
        let number = |name| snapshot.view.readout(name).unwrap().number();
        assert!(
            (number("tfr").unwrap() - 1.75).abs() < 1e-12
                && (number("birth_age").unwrap() - 32.5).abs() < 1e-9
        );
        assert_eq!(number("bu"), None);
        assert_eq!(snapshot.inputs.slot("year").unwrap().setting().to_string(), shown);
        assert!(say(&snapshot.view.charts[0].description()).contains("Utopia (your data)"));
    }
}

#[test]
fn sweden_and_czechia_dipped_and_japan_fell() {
    let told = |country| sentence(&format!("tempo?view=observed&country={country}"));
    assert!(
        told("SWE").contains("held steady")
            && told("SWE").contains("to 1.50 in 1999")
            && told("SWE").contains("than 1.96")
    );
    assert!(told("CZE").contains("to 1.14") && told("CZE").contains("than 1.78"));
    assert!(
        told("JPN").contains("really shrank")
            && told("JPN").contains("2.00 children")
            && told("JPN").contains("had 1.41")
    );
    assert_eq!(cell("tempo?view=observed&country=CZE", "Czechia", "1965", 1), 2.13);
}

#[test]
fn a_loss_of_every_child_gives_no_values_and_says_why() {
    let view = at("tempo?children=1&delay=5&loss=0.2").view;
    assert!(view.readouts.iter().all(|readout| readout.number().is_none()));
    assert!(say(&view.sentence).contains("would cost 1.00 children"));
}

#[test]
fn the_two_sets_of_indices_never_share_a_chart() {
    let europe = sentence("coale?view=world&set=europe");
    assert!(
        europe.contains("France, 1901: births were held down more by low fertility"),
        "{europe}"
    );
    assert!(
        europe.contains("Ireland, 1901: births were held down more by not marrying"),
        "{europe}"
    );
    assert!(sentence("coale?view=world").contains("223 countries"));
    for (link, of_the_other) in
        [("coale?view=world", " If "), ("coale?view=world&set=europe", "If*")]
    {
        assert!(at(link).view.charts[0].tips().all(|tip| !say(tip.text).contains(of_the_other)));
    }
    // The paper on China prints an Im* of 0.75997 for 1982.
    assert!(
        (cell("coale?view=world", "Indices by country", "China, 1982", 2) - 0.75997).abs() < 5e-4
    );
    let chart = at("coale?view=world&set=europe&countries=FRA&until=1831").view.charts.remove(0);
    let large =
        chart.marks().iter().filter(|mark: &&Mark| mark.size > 5.0).map(|mark| mark.points[0]);
    assert_eq!(large.map(|at| (at.x, at.y)).collect::<Vec<_>>(), [(0.514, 0.537)]);
}

#[test]
fn europes_published_indices_obey_coales_identity_but_for_three_of_portugals() {
    let rows = include_str!("../../../data/large/europe_indices.csv").lines().skip(1);
    let gaps = rows.map(|row| {
        let numbers: Vec<f64> = row.split(',').skip(3).map(|cell| cell.parse().unwrap()).collect();
        let [overall, marital, nonmarital, married] = numbers[..] else { panic!("{row}") };
        (row, (overall - marital * married - nonmarital * (1.0 - married)).abs())
    });
    // Each of the four is printed to three decimals.
    let misses: Vec<_> =
        gaps.filter(|(_, gap)| *gap > 0.002).map(|(row, gap)| (&row[..17], gap < 0.006)).collect();
    assert_eq!(
        misses,
        ["PRT,Portugal,1864", "PRT,Portugal,1878", "PRT,Portugal,1890"].map(|row| (row, true))
    );
}
