//! The built-in lessons: that they open without a mistake in every language, and that their claims hold.

mod support;

use nuptia_chart::Point;
use nuptia_lesson::{Draft, Lesson, Node, Section};
use nuptia_scenario::{Attempt, Snapshot, Task};
use std::fs;
use support::{faults, library, plain, root, say};

const NAMES: [&str; 3] = ["tour", "class", "homework"];

fn draft(language: &str, name: &str) -> Option<Draft> {
    let text = fs::read_to_string(root().join(format!("lessons/{language}/{name}.md"))).ok()?;
    Some(Draft::read(&text).unwrap())
}

fn lesson(name: &str, kept: &str) -> Lesson {
    Lesson::new(&draft("en", name).unwrap(), &library(), |_| kept.into())
}

fn at(link: &str) -> Snapshot {
    nuptia_figures::open(link, &library()).0.snapshot()
}

fn value(link: &str, name: &str) -> f64 {
    at(link).amount(name).unwrap_or_else(|| panic!("{link} has no {name}")).get()
}

fn observed(country: &str, year: u32, name: &str) -> f64 {
    value(&format!("world?countries={country}&year={year}"), name)
}

/// A value at the start and at the answer of a step, which is counted from 1.
fn ends(lesson: &Lesson, step: usize, name: &str) -> [f64; 2] {
    let scene = lesson.steps[step - 1].asking.as_ref().unwrap().question.scene.as_ref().unwrap();
    [&scene.before, &scene.after].map(|end| end.amount(name).unwrap().get())
}

fn knots(lesson: &Lesson, step: usize) -> Vec<Point> {
    match &lesson.steps[step - 1].asking.as_ref().unwrap().question.task {
        Task::Draw(line) => line.knots.clone(),
        _ => panic!("step {step} draws no line"),
    }
}

/// All but the words: what answers are stored against, and the numbers that the words quote.
fn shape(section: &Section) -> String {
    let form = section.question.clone().unwrap_or_default();
    let rights: Vec<_> = form.options.iter().map(|offer| offer.right).collect();
    let options: String = form.options.iter().map(|offer| &*offer.text).collect();
    let words = [&section.text, &section.notes, &form.ask, &form.why, &options];
    let slots = words.iter().flat_map(|text| text.split('{').skip(1));
    let mut slots: Vec<_> = slots.filter_map(|rest| rest.split('}').next()).collect();
    slots.sort_unstable();
    slots.dedup();
    let Section { figure, keep, show, .. } = section;
    let asked = [form.kind, form.value, form.chart, form.line, form.then, form.within];
    format!("{figure} {keep} {show} {asked:?} {rights:?} {slots:?}")
}

#[test]
fn each_opens_without_a_mistake_and_a_translation_differs_only_in_its_words() {
    for folder in fs::read_dir(root().join("lessons")).unwrap() {
        let language = folder.unwrap().file_name().into_string().unwrap();
        for name in NAMES {
            let Some(own) = draft(&language, name) else { continue };
            assert_eq!(
                faults(&Lesson::new(&own, &library(), |_| String::new())),
                [""; 0],
                "{language}/{name}"
            );
            let shapes = |it: &Draft| {
                [&it.opening].into_iter().chain(&it.steps).map(shape).collect::<Vec<_>>()
            };
            assert_eq!(shapes(&own), shapes(&draft("en", name).unwrap()), "{language}/{name}");
            assert_eq!(Draft::read(&own.write()).unwrap(), own);
        }
    }
}

#[test]
fn each_reads_as_whole_sentences() {
    for step in NAMES.iter().flat_map(|name| lesson(name, "").steps) {
        let now = step.figure.as_ref().map(|figure| figure.snapshot());
        let mut parts: Vec<&[Node]> = vec![&step.text];
        if let Some(asking) = &step.asking {
            parts.extend(
                [&asking.ask]
                    .into_iter()
                    .chain(&asking.options)
                    .chain([&asking.why])
                    .map(Vec::as_slice),
            );
        }
        for text in parts.into_iter().map(|nodes| plain(nodes, now.as_ref(), false)) {
            println!("{text}");
            assert!(!text.contains(['{', '*', '¿']) && !text.contains("no figure"), "{text}");
        }
    }
}

#[test]
fn the_tour_is_true() {
    let tour = lesson("tour", "");
    for country in ["JPN", "USA"] {
        assert!(observed(country, 1970, "tfr") > 2.0 && observed(country, 2023, "tfr") < 2.0);
        assert!(observed(country, 2020, "marriage_age") > observed(country, 2005, "marriage_age"));
    }
    assert!((1960..=2023).step_by(5).all(|year| observed("JPN", year, "bu") < 0.03));
    assert!(knots(&tour, 4).last().unwrap().y > 0.35);
    assert!(observed("JPN", 2023, "tfr") < observed("USA", 2023, "tfr"));
    let [early, late] = ends(&tour, 5, "tfr");
    assert!(early > 2.0 && late < 1.5);
    assert!((ends(&tour, 6, "tfr")[1] - 2.08).abs() < 0.005);
    assert!(observed("SWE", 2010, "marriage_age") > observed("JPN", 2010, "marriage_age"));
    assert!(knots(&tour, 9).iter().all(|knot| (knot.y - 2.0).abs() < 0.15));
    assert!(say(&at("tempo?view=observed&country=JPN").view.sentence).contains("really shrank"));
}

#[test]
fn the_corner_of_the_trilemma_holds_japan_and_only_low_fertility() {
    let table = at("world?year=2010").view.tables.pop().unwrap();
    let rows = table.rows.iter().filter_map(|row| {
        let [tfr, bu, age] = [0, 2, 3].map(|column| row.cells[column].map(|cell| cell.get()));
        (age? >= 28.0 && bu? < 0.15).then_some((say(&row.label), tfr?))
    });
    let corner: Vec<_> = rows.collect();
    assert!(corner.len() > 1 && corner.iter().any(|(name, _)| name == "Japan"));
    assert!(corner.iter().all(|(_, tfr)| *tfr < 1.6), "{corner:?}");
}

#[test]
fn the_class_is_true_and_takes_fifty_minutes() {
    let class = lesson("class", "");
    let minutes = class.steps.iter().map(|step| {
        plain(&step.notes, None, false).split(' ').next().unwrap().parse::<u32>().unwrap()
    });
    assert_eq!(minutes.sum::<u32>(), 50);
    assert!(knots(&class, 2).last().unwrap().y < 1.0);
    let [before, after] = ends(&class, 4, "bw");
    assert!((after / before - 0.5).abs() < 1e-9);
    assert!(ends(&class, 5, "change")[0].abs() < 0.01);
    assert!(ends(&class, 5, "by_w")[1] > ends(&class, 5, "change")[1] / 2.0);
    assert!(ends(&class, 6, "by_delay")[1] < ends(&class, 6, "by_never")[1]);
    let [formula, record] = ["tfr", "period_tfr"].map(|name| value("inaba?year=2015", name));
    assert!(ends(&class, 6, "tfr")[1] < formula && formula < record);
    assert!((ends(&class, 8, "tfr")[1] - 2.08).abs() < 0.005);
    assert!(observed("SWE", 2010, "tfr") > 1.9 && observed("SWE", 2010, "marriage_age") > 30.0);
    assert!(observed("ESP", 2010, "bu") > 0.3 && observed("ESP", 2010, "tfr") < 1.5);
    let dip = knots(&class, 10);
    assert!(dip.iter().any(|knot| knot.y < 1.6) && (dip.last().unwrap().y - 2.0).abs() < 1e-9);
}

#[test]
fn the_homework_works_for_every_country() {
    let [before, after] = ends(&lesson("homework", ""), 6, "completed");
    assert!((before - after).abs() < 1e-9);
    assert!(say(&at("world?x=smam&y=tfr&year=2015").view.sentence).contains("with a lower TFR"));
    let (draft, library) = (draft("en", "homework").unwrap(), library());
    let world = at("world");
    for country in &world.inputs.slot("countries").unwrap().choices().unwrap().options {
        // The one step whose answer depends on the country.
        let step = nuptia_lesson::Step::new(
            &draft.steps[1],
            &library,
            &format!("countries={},JPN", country.id),
        );
        assert!(step.faults.is_empty(), "{}: {}", country.id, say(&step.faults[0].why));
        assert!(Attempt::new(step.asking.unwrap().question, None).is_sketching());
    }
}
