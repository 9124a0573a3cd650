//! Every figure, through the corners of its ranges and 2,000 seeded points inside them.

mod support;

use fastrand::Rng;
use nuptia_chart::{Layout, Op, Size};
use nuptia_figures::{FIGURES, open};
use nuptia_scenario::{Figure, Scenario};
use nuptia_text::Words;
use support::sweep::scenario;
use support::{csv, library, say};

/// Saying a message also fails if it, or one of its slots, is missing.
fn check(scenario: &Scenario) {
    let (link, snapshot, words) = (scenario.link(), scenario.snapshot(), Words::english());
    let (view, sentence) = (&snapshot.view, say(&snapshot.view.sentence));
    for readout in &view.readouts {
        assert!(!say(&readout.text()).is_empty(), "{link}: {}", readout.name);
    }
    // A number that is not finite cannot be formatted, and takes every chart with it.
    assert!(sentence.ends_with('.') && !view.charts.is_empty(), "{link}: {sentence}");
    let mut text = csv(&snapshot) + &sentence;
    text.extend(
        view.formulas.iter().map(|formula| say(&formula.caption) + &formula.mathml(&words)),
    );
    text.extend(view.notes.iter().chain(&view.warnings).chain(&snapshot.inputs.notices).map(say));
    for chart in &view.charts {
        let title = say(&chart.title);
        text += &say(&chart.description());
        text.extend(chart.tips().map(|tip| say(tip.text)));
        let mut points = chart.marks().iter().flat_map(|mark| &mark.points);
        assert!(
            points.all(|point| point.is_finite()) && chart.extent().is_finite(),
            "{link}: {title}"
        );
        let layout = Layout::new(chart, Size::new(400.0, 300.0), &words);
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
                    "{link}: {title}"
                );
            }
        }
    }
    let words: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).collect();
    assert!(!words.contains(&"NaN") && !words.contains(&"inf") && !text.contains("{}"), "{link}");
    let (reopened, problems) = open(&link, &library());
    assert_eq!((reopened.link(), problems), (link, Vec::new()));
}

fn survives(figure: &'static Figure) {
    let start = Scenario::of(figure, &library());
    let mut random = Rng::with_seed(7);
    let numbers = start.inputs().slots.iter().filter(|slot| slot.number().is_some()).count();
    for corner in 0..1u32 << numbers {
        check(&scenario(&start, &mut random, |i, _| Some(f64::from(corner >> i & 1))));
    }
    for _ in 0..2000 {
        check(&scenario(&start, &mut random, |_, random| Some(random.f64())));
    }
}

#[test]
fn no_state_gives_a_panic_a_nan_or_a_mark_outside_its_axes() {
    std::thread::scope(|scope| {
        FIGURES.iter().for_each(|figure| _ = scope.spawn(|| survives(figure)))
    });
}
