//! Every figure, through the corners of its ranges and 2,000 seeded points inside them.

use fastrand::Rng;
use nuptia_figures::draw::{Layout, Op};
use nuptia_figures::{FIGURES, Figure, Kind, Library, Scenario, export};

/// Picks every choice at random, and puts number `i` at the share `place(i)` of its range.
fn scenario(
    start: &Scenario,
    random: &mut Rng,
    place: impl Fn(usize, &mut Rng) -> f64,
) -> Scenario {
    let (mut scenario, mut numbers) = (start.clone(), 0..);
    for param in start.figure.params {
        let text = match &param.kind {
            Kind::Choice(_) => random
                .choice(&scenario.inputs().slot(param.name).unwrap().choices)
                .unwrap()
                .0
                .clone(),
            Kind::Number(number) => {
                let ((low, high), share) = (number.range, place(numbers.next().unwrap(), random));
                (low * (1.0 - share) + high * share).to_string()
            }
        };
        scenario.set(param.name, text);
    }
    scenario
}

fn check(scenario: &Scenario) {
    let (link, snapshot) = (scenario.link(), scenario.snapshot());
    let view = &snapshot.view;
    for output in scenario.figure.outputs {
        match view.value(output.name) {
            Ok(value) => assert!(value.is_finite(), "{link}: {}", output.name),
            Err(why) => {
                assert!(!why.is_empty() && why != "not available", "{link}: {}", output.name)
            }
        }
    }
    assert!(view.sentence.ends_with('.') && !view.charts.is_empty(), "{link}: {}", view.sentence);
    let mut text = view
        .formulas
        .iter()
        .fold(export::csv(&snapshot) + &view.sentence, |all, f| all + &f.mathml());
    for chart in &view.charts {
        let (points, words) = chart.contents();
        text += &words;
        assert!(
            points.iter().all(|p| p.0.is_finite() && p.1.is_finite()),
            "{link}: {}",
            chart.title
        );
        let layout = Layout::new(chart, (400.0, 300.0));
        let inside = |point| layout.plot.rect.contains(point);
        assert!(
            chart.handle_at().is_none_or(|at| inside(layout.plot.to_pixels(at))),
            "{link}: the point is lost"
        );
        for op in layout.back.iter().chain(&layout.front(chart)) {
            // The frame's own rules are one pixel wide, and a leader ends at a label.
            if let Op::Stroke { points, width, .. } = op {
                assert!(
                    *width == 1.0 && points.len() == 2 || points.iter().copied().all(inside),
                    "{link}: {}",
                    chart.title
                );
            }
        }
    }
    let words: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).collect();
    assert!(!words.contains(&"NaN") && !words.contains(&"inf") && !text.contains("{}"), "{link}");
    let (reopened, problems) = Scenario::open(&link, &Library::new(Vec::new()));
    assert_eq!((reopened.link(), problems), (link, Vec::new()));
}

fn survives(figure: &'static Figure) {
    let (start, _) = Scenario::open(figure.id, &Library::new(Vec::new()));
    let mut random = Rng::with_seed(7);
    let numbers =
        figure.params.iter().filter(|param| matches!(param.kind, Kind::Number(_))).count();
    for corner in 0..1u32 << numbers {
        check(&scenario(&start, &mut random, |i, _| f64::from(corner >> i & 1)));
    }
    for _ in 0..2000 {
        check(&scenario(&start, &mut random, |_, random| random.f64()));
    }
}

#[test]
fn no_state_gives_a_panic_a_nan_or_a_mark_outside_its_axes() {
    std::thread::scope(|scope| {
        FIGURES.iter().for_each(|figure| _ = scope.spawn(|| survives(figure)))
    });
}
