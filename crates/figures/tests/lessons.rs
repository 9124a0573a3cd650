//! Exercises, presets and the tour.

mod support;

use nuptia_figures::{CATALOGUE, FIGURES, GLOSSARY, TOUR};
use nuptia_scenario::Glossary;
use nuptia_text::Words;
use support::{at, say, value};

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
            assert_ne!(
                say(&open(exercise.from).view.sentence),
                say(&open(exercise.to).view.sentence)
            );
            let texts = exercise.texts(figure);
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

#[test]
fn the_words_of_the_answers_agree_with_their_numbers() {
    assert!(value("home?age=31.3", "bw") < 0.5 && value("home?pem=1", "tfr") < 2.08);
    assert!((value("inaba?age=20.3", "tfr") - 2.08).abs() < 0.005);
    assert!(
        value("consistency?population=germany&shift=-0.5", "max_gap")
            < value("consistency?population=germany", "max_gap") / 2.0
    );
    assert!(value("conjugal?shift=0.5", "tfr") < value("conjugal", "tfr"));
    assert!(value("marriage?ped=0.6", "tfr") < value("marriage?ped=0", "tfr"));
    let taiwan =
        |year, name| value(&format!("fertility-control?population=taiwan&year={year}"), name);
    assert!(taiwan(1970, "fitted_level") > taiwan(1960, "fitted_level"));
    assert_eq!(value("coale?tilt=-0.8", "im_star"), value("coale", "im_star"));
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
