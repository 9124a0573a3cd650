//! Exercises, presets and the tour.

mod support;

use nuptia_figures::{CATALOGUE, FIGURES, GLOSSARY, TOUR};
use nuptia_scenario::Glossary;
use nuptia_text::Words;
use support::{at, cell, library, say, value};

#[test]
fn every_preset_and_exercise_is_a_good_link_with_computed_numbers() {
    for figure in FIGURES {
        let open = |query: &str| at(&format!("{}?{query}", figure.id));
        assert!(
            figure.presets.len() >= 2 && (2..=3).contains(&figure.exercises.len()),
            "{}",
            figure.id
        );
        for preset in figure.presets {
            assert!(open(preset.query).inputs.notices.is_empty(), "{}", say(&preset.label));
        }
        for exercise in figure.exercises {
            let [start, end] = [exercise.from, exercise.to].map(|to| say(&open(to).view.sentence));
            assert_eq!(start == end, exercise.from == exercise.to, "{start}");
            let scene = exercise.scene(figure, &library());
            let texts = exercise.texts(&scene);
            texts.options.iter().for_each(|option| assert!(!say(option).is_empty()));
            let (ask, why) = (say(&texts.ask), say(&texts.why));
            println!("{ask}\n    {why}");
            assert!(!(ask + &why).contains('{') && why.contains(char::is_numeric), "{why}");
            // With every slot left blank, any digit that remains was typed.
            let outputs = figure.outputs();
            let names =
                outputs.iter().map(|output| output.name).chain(figure.names().iter().copied());
            let blank = names.fold(exercise.text.attribute("why"), |text, name| {
                text.with(name, "").with(&format!("{name}_before"), "")
            });
            assert!(!say(&blank).contains(|c: char| c.is_ascii_digit()), "a typed number: {why}");
        }
    }
}

/// What each answer claims, from a value at the start `a` and at the end `b`.
fn claim_holds(id: &str, a: &dyn Fn(&str) -> f64, b: &dyn Fn(&str) -> f64) -> bool {
    let rise = |name| b(name) - a(name);
    let turkey = |query, ages| {
        cell(&format!("postponement?pattern=turkey-1945{query}"), "Marriage and births", ages, 1)
    };
    match id {
        "home-exercise-later" => {
            a("bw") > 0.5 && b("bw") < 0.5 && rise("w") < 0.0 && rise("tfr") < 0.0
        }
        "home-exercise-all" => b("tfr") < 2.08,
        "contour-exercise-half" => (b("bw") / a("bw") - 0.5).abs() < 1e-9 && rise("ru") > 0.0,
        "contour-exercise-target" => rise("ru") > 0.0 && rise("bw") < 0.0,
        "change-exercise-germany" => {
            b("by_ru") < b("change") / 2.0 && b("by_w") > b("by_ru") && b("by_rw") < 0.0
        }
        "change-exercise-america" => {
            (0.75..1.0).contains(&(b("by_ru") / b("by_w"))) && b("by_rw").max(b("by_age")) < 0.0
        }
        "conjugal-exercise-shift" => {
            rise("tfr") < 0.0 && rise("cohabiting") > -0.75 * rise("married")
        }
        "conjugal-exercise-quebec" => rise("tfr") > 0.0 && rise("married") < 0.0,
        "inaba-exercise-which" => {
            b("by_delay") < b("by_never") && b("tfr") < value("inaba?year=2015", "period_tfr")
        }
        "inaba-exercise-early" => (b("tfr") - 2.08).abs() < 0.005,
        "postponement-exercise-stop" => {
            b("r") > 0.0 && rise("r").max(rise("nrr")) < 0.0 && rise("mean_age") > 0.0
        }
        "postponement-exercise-ages" => {
            turkey("&age=27.2", "40-44") > turkey("", "40-44") && rise("tfr") < 0.0
        }
        "trilemma-exercise-later" => rise("bu") > 0.0,
        "trilemma-exercise-fewer" => rise("age") < 0.0,
        "tempo-exercise-later" => {
            b("lowest_tfr") < b("final_tfr") && rise("completed").abs() < 1e-12
        }
        "tempo-exercise-faster" => rise("lowest_tfr") < 0.0 && rise("completed").abs() < 1e-12,
        "world-exercise-korea" => rise("tfr") < 0.0 && rise("birth_age") > 0.0,
        "world-exercise-spain" => rise("bu") > 0.0 && rise("tfr") < 0.0,
        "nuptiality-exercise-fit" => rise("rmse") < 0.0,
        "nuptiality-exercise-smam" => rise("smam") < 9.0,
        "marriage-exercise-ending" => rise("tmr") > 0.0 && rise("atmf").max(rise("tfr")) < 0.0,
        "marriage-exercise-linear" => {
            a("tfr") - a("tfr_linear") < 0.02 && b("tfr") - b("tfr_linear") > 0.2
        }
        "marity-exercise-double" => rise("tfr") < 0.15 * a("tfr"),
        "marity-exercise-earlier" => (rise("first") / b("second") - 1.0).abs() < 0.1,
        "fertility-control-exercise-ages" => rise("children") < 0.0,
        "fertility-control-exercise-taiwan" => {
            rise("fitted_control").min(rise("fitted_level")) > 0.0 && rise("children") < -1.0
        }
        "coale-exercise-tilt" => rise("im") < 0.0 && rise("im_star") == 0.0,
        "coale-exercise-china" => {
            rise("ig_star") / a("ig_star") < 2.0 * rise("im_star") / a("im_star")
        }
        "consistency-exercise-germany" => rise("r2") > 0.0 && b("max_gap") < a("max_gap") / 2.0,
        "consistency-exercise-england" => b("max_gap") > 5.0 * a("max_gap"),
        _ => panic!("Say here what {id} claims."),
    }
}

#[test]
fn each_answer_follows_from_its_numbers() {
    for figure in FIGURES {
        for exercise in figure.exercises {
            let [a, b] = [exercise.from, exercise.to]
                .map(|query| move |name: &str| value(&format!("{}?{query}", figure.id), name));
            assert!(
                claim_holds(exercise.text.id().unwrap(), &a, &b),
                "{}",
                say(&exercise.texts(&exercise.scene(figure, &library())).why)
            );
        }
    }
}

#[test]
fn each_step_of_the_tour_is_a_good_link() {
    for (step, number) in TOUR.iter().zip(1..) {
        at(&step.link(number));
        let text = say(&step.texts(&CATALOGUE).text);
        println!("{text}");
        assert!(!text.contains('{'), "{text}");
    }
}

#[test]
fn short_symbols_are_terms_only_in_brackets() {
    let glossary = Glossary::new(GLOSSARY, &Words::english());
    let pieces = glossary.split("If the TFR of wives (If*) falls");
    let terms: Vec<_> = pieces
        .iter()
        .filter_map(|piece| Some((piece.text, &*glossary.terms[piece.term?].spellings[0])))
        .collect();
    assert_eq!(terms, [("TFR", "TFR"), ("(If*)", "If")]);
    assert_eq!(
        pieces.iter().map(|piece| piece.text).collect::<String>(),
        "If the TFR of wives (If*) falls"
    );
}
