//! The user's tables in the figures. The numbers are invented.

mod support;

use nuptia_figures::{CATALOGUE, FIGURES, open};
use nuptia_scenario::{Library, Scenario, store};
use std::rc::Rc;
use support::{csv, say, say_all, svg};

/// Two years of W, rw and ru for a population, whose name is percent-escaped.
fn rates(name: &str) -> String {
    let rows = [2000, 2010].into_iter().flat_map(|year| (0..6).map(move |i| (year, i)));
    let lines = rows.map(|(year, i)| {
        let (start, w) = (15 + 5 * i, 0.15 + 0.12 * f64::from(i) - 0.01 * f64::from(year - 2000));
        format!("{name},{year},{start}-{},1000,,{w},{},40,,\n", start + 4, 300 - 50 * i)
    });
    "nuptia 1\npopulation,year,age,women,births,W,rw,ru,asfr,bw\n".to_owned()
        + &lines.collect::<String>()
}

fn library(text: &str) -> Rc<Library> {
    support::with_large_tables(Library::new(store::read(text).unwrap()))
}

#[test]
fn every_figure_that_can_use_a_table_opens_on_it_and_the_others_say_what_it_lacks() {
    let library = library(&rates("Utopia"));
    for figure in FIGURES {
        let snapshot = open(figure.id, &library).0.snapshot();
        let Some(slot) = snapshot.inputs.slot("population") else { continue };
        match figure.id {
            "consistency" => {
                assert!(say(&snapshot.inputs.notices[0]).ends_with("missing are asfr, bw."))
            }
            "nuptiality" => assert!(say(&snapshot.inputs.notices[0]).contains("ever married")),
            _ => assert!(
                slot.setting().to_string() == "utopia"
                    && !say(&snapshot.view.sentence).contains("no result"),
                "{}",
                figure.id
            ),
        }
    }
    let error =
        say(&Scenario::exactly(CATALOGUE.find("consistency").unwrap(), Vec::new(), &library)
            .err()
            .unwrap());
    assert!(error.contains("asfr, bw"), "{error}");
}

#[test]
fn a_table_may_take_a_built_in_name_without_changing_the_presets() {
    let library = library(&rates("Germany"));
    let (mut scenario, _) = open("change?population=germany", &library);
    assert_eq!(scenario.inputs().slot("from").unwrap().setting().to_string(), "2000");
    scenario.apply("");
    assert_eq!(scenario.link(), "change?population=built-in-germany");
    assert_eq!(scenario.inputs().slot("from").unwrap().setting().to_string(), "1992");
}

#[test]
fn names_stay_text_in_svg_and_csv() {
    let snapshot = |name| open("contour", &library(&rates(name))).0.snapshot();
    let svg = svg(&snapshot("%3Cscript%3E%7B%7D"));
    assert!(svg.contains("&lt;script&gt;{}") && !svg.contains("<script"));
    let csv = csv(&snapshot("%3D1%2B1%22"));
    assert!(
        csv.contains("\"'=1+1\"\"")
            && !csv.contains(",=")
            && !csv.contains("\"=")
            && !csv.contains("\n=")
    );
    assert!(csv.starts_with('\u{feff}') && csv.contains(",25 to 29,"));
}

#[test]
fn odd_tables_give_a_sentence_and_no_panic() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let mut pick = |options: &[&'static str]| *random.choice(options).unwrap();
        let mut text = String::from("nuptia 1\n");
        let (shares, rates) = (["", "0", "1", "0.5", "0.001"], ["", "0", "100", "0.01", "5000"]);
        for age in ["0-19", "20-24", "25", "30-34", "45+", "60-64"] {
            let (year, n, births, w) =
                (pick(&["", "2000"]), pick(&rates), pick(&rates), pick(&shares));
            let [rw, ru, asfr] = [pick(&rates), pick(&rates), pick(&rates)];
            text += &format!(
                "population,year,age,women,births,W,rw,ru,asfr,bw\nX,{year},{age},{n},{births},{w},{rw},{ru},{asfr},{}\n",
                pick(&shares)
            );
            text += &format!(
                "population,year,age,status,women,births\nX,{year},{age},{},{n},{births}\n",
                pick(&["married", "cohabiting", "é"])
            );
            text += &format!(
                "population,year,age,exact,ever_married\nX,{year},{age},0,{}\n",
                pick(&shares[1..])
            );
            text += &format!(
                "population,age,survivors\nX,{},{}\n",
                pick(&["0", "60", "200"]),
                pick(&rates[1..])
            );
        }
        let library = library(&text);
        for figure in FIGURES {
            let snapshot = open(figure.id, &library).0.snapshot();
            let all = svg(&snapshot) + &csv(&snapshot);
            assert!(
                !say(&snapshot.view.sentence).is_empty()
                    && !all.contains("NaN")
                    && !all.contains(",inf"),
                "{}\n{text}",
                figure.id
            );
        }
    }
}

#[test]
fn a_suppressed_count_at_the_edge_is_said_and_is_not_taken_for_zero() {
    let mut text = rates("X").replace("X,2010,15-19,1000,,", "X,2010,10-14,1000,,");
    text = text.replace("X,2010,20-24", "X,2010,15-19,1000,,0.1,,,,\nX,2010,20-24");
    text += "population,year,age,status,women,births\n";
    for (age, births) in [("10-14", "1"), ("15-19", ""), ("20-24", "100"), ("25-29", "100")] {
        text += &format!("X,2010,{age},married,500,{births}\nX,2010,{age},unmarried,500,20\n");
    }
    let view = |id| open(id, &library(&text)).0.snapshot().view;
    for id in ["change", "coale", "conjugal"] {
        let (sentence, warnings) = (say(&view(id).sentence), say_all(&view(id).warnings));
        assert!(warnings.contains("Ages 15-19 are left out"), "{warnings}");
        assert!(!sentence.contains("no result"), "{sentence}");
    }
    assert!(
        (view("conjugal").readout("tfr").unwrap().number().unwrap() - 2.0 * 5.0 * 0.12).abs()
            < 1e-12
    );
}

#[test]
fn one_year_of_wide_age_groups_says_what_it_cannot_show() {
    let library = library(
        "nuptia 1\npopulation,year,age,women,births,W,rw,ru,asfr,bw\n\
         X,,15-24,,,0.2,200,20,,\nX,,25-34,,,0.6,150,40,,\nX,,35-49,,,0.7,20,10,,\n",
    );
    for (id, words) in
        [("change", "needs two"), ("trilemma", "not be fitted"), ("conjugal", "per woman. By")]
    {
        let view = open(id, &library).0.snapshot().view;
        let sentence = say(&view.sentence) + &say_all(&view.warnings);
        assert!(sentence.contains(words) && !sentence.contains("undated"), "{sentence}");
    }
}
