//! The rules of truth, over seeded states of every figure.

mod support;

use nuptia_chart::{Chart, Ink, Layout, Mark, Op, Point, Rect, Shape, Size};
use nuptia_figures::FIGURES;
use nuptia_scenario::{Basis, Readout, Snapshot};
use nuptia_text::Words;
use std::sync::Mutex;
use support::{at, say, say_all, sweep};

/// Runs `check` on each state, and demands that it found something to check, which it says by its count.
fn for_every_state(least: usize, check: impl Fn(&str, &Snapshot) -> usize + Sync) {
    let checked = Mutex::new(0);
    std::thread::scope(|scope| {
        for figure in FIGURES {
            scope.spawn(|| {
                let count: usize = sweep::states(figure, 240)
                    .map(|state| check(&state.link(), &state.snapshot()))
                    .sum();
                *checked.lock().unwrap() += count;
            });
        }
    });
    assert!(*checked.lock().unwrap() >= least, "only {checked:?} were checked");
}

fn shown(snapshot: &Snapshot) -> impl Iterator<Item = &Readout> {
    snapshot.view.readouts.iter().filter(|readout| readout.is_shown())
}

fn digits(snapshot: &Snapshot, name: &str) -> Option<String> {
    let readout = shown(snapshot).find(|readout| readout.name == name)?;
    Some(readout.value.as_ref().ok()?.to_string())
}

#[test]
fn every_number_and_chart_says_what_it_is() {
    for_every_state(5000, |link, snapshot| {
        assert!(snapshot.view.charts.iter().all(|chart| !chart.subtitle.is_empty()), "{link}");
        shown(snapshot)
            .inspect(|readout| {
                assert!(!readout.standing.about.is_empty(), "{link}: {}", readout.name)
            })
            .count()
    });
}

#[test]
fn a_moved_slider_makes_a_what_if() {
    for_every_state(1000, |link, snapshot| {
        let view = &snapshot.view;
        let moved: Vec<_> =
            snapshot.inputs.moved().filter(|name| view.hint(name).locked.is_none()).collect();
        if moved.is_empty() {
            return 0;
        }
        let sentence = say(&view.sentence);
        assert!(
            sentence.contains("would") && sentence.contains("held fixed"),
            "{link}: {sentence}"
        );
        let (name, query) = link.split_once('?').unwrap();
        let unmoved =
            query.split('&').filter(|pair| !moved.contains(&pair.split('=').next().unwrap()));
        let preset = at(&format!("{name}?{}", unmoved.collect::<Vec<_>>().join("&")));
        for (now, before) in view.readouts.iter().zip(&preset.view.readouts) {
            assert!(
                now.number() == before.number() || now.standing.basis == Basis::WhatIf,
                "{link}: {}",
                now.name
            );
        }
        1
    });
}

fn is_inside(polygon: &[Point], at: Point) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crossed = edges.filter(|(a, b)| {
        (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x)
    });
    crossed.count() % 2 == 1
}

fn is_band(mark: &Mark) -> bool {
    matches!(mark.ink, Ink::Band(_) | Ink::Smith(_)) && mark.shape == Shape::Area
}

/// The dots that stand for observations, on a chart with bands or lines of equal value.
fn dots_on_a_background(chart: &Chart) -> impl Iterator<Item = &Mark> {
    let has_background = chart.marks().iter().any(|mark| mark.shape == Shape::Contour)
        || chart.marks().iter().filter(|mark| is_band(mark)).count() > 1;
    let dots =
        chart.marks().iter().filter(|mark| matches!(mark.shape, Shape::Dot(_)) && mark.size > 0.0);
    dots.filter(move |mark| has_background && !matches!(mark.ink, Ink::Live | Ink::Ghost))
}

#[test]
fn an_observed_dot_lies_only_on_a_background_that_is_true_of_it() {
    // The edges of Smith's bands, held here apart from the code that draws them.
    const EDGES: [f64; 5] = [0.0, 0.5, 0.75, 0.9, 1.0];
    for_every_state(1000, |link, snapshot| {
        let dots = snapshot
            .view
            .charts
            .iter()
            .flat_map(|chart| dots_on_a_background(chart).map(move |dot| (chart, dot)));
        dots.inspect(|(chart, dot)| {
            let (truth, background) =
                dot.truth.zip(chart.background()).unwrap_or_else(|| panic!("{link}: unchecked"));
            let read = (background.reads)(dot.points[0]).unwrap();
            assert!(
                background.tolerance <= 0.05 && (read - truth).abs() <= background.tolerance,
                "{link}"
            );
            let under = chart
                .marks()
                .iter()
                .rfind(|band| is_band(band) && is_inside(&band.points, dot.points[0]));
            if let Some(Ink::Band(band) | Ink::Smith(band)) = under.map(|band| band.ink) {
                let (low, high) = (EDGES[usize::from(band)], EDGES[usize::from(band) + 1]);
                assert!(
                    (low - 0.052..=high + 0.052).contains(&truth),
                    "{link}: {truth} lies on {low} to {high}"
                );
            }
        })
        .count()
    });
}

#[test]
fn readouts_equal_their_marks_and_their_sentence() {
    // The values that a figure also writes on a chart, where it has room for them.
    let on_charts = [
        ("home", "bw tfr"),
        ("contour", "bw"),
        ("change", "by_w by_rw by_ru by_age rate_by_w rate_by_rw rate_by_ru rate_by_age"),
        ("inaba", "tfr"),
        ("trilemma", "tfr"),
        ("marity", "first second"),
        ("coale", "if_star_start if_star_end"),
    ];
    let in_sentences = [
        ("home", "w bw tfr"),
        ("conjugal", "tfr"),
        ("inaba", "tfr"),
        ("postponement", "tfr"),
        ("marriage", "tmr atmf tfr"),
        ("marity", "tfr"),
        ("fertility-control", "children"),
        ("consistency", "max_gap"),
        ("coale", "if_star_end"),
    ];
    for_every_state(3000, |link, snapshot| {
        let labels =
            say_all(&snapshot.view.charts.iter().map(Chart::description).collect::<Vec<_>>());
        if labels.contains("No change")
            || snapshot.view.sentence.is_empty()
            || shown(snapshot).any(|readout| {
                say(&readout.standing.about) == "Impossible"
                    || (snapshot.figure.id != "change" && readout.value.is_err())
            })
        {
            return 0;
        }
        let mut checked = 0;
        for (list, text) in
            [(&on_charts[..], labels), (&in_sentences[..], say(&snapshot.view.sentence))]
        {
            let names = list
                .iter()
                .filter(|(id, _)| *id == snapshot.figure.id)
                .flat_map(|(_, names)| names.split(' '));
            for number in names.filter_map(|name| digits(snapshot, name)) {
                assert!(text.contains(&number), "{link}: {number} is not in {text}");
                checked += 1;
            }
        }
        checked
    });
}

#[test]
fn parts_add_up_to_their_total_as_they_are_shown() {
    let sums = [
        ("change", "change", "by_w by_rw by_ru by_age"),
        ("change", "rate_change", "rate_by_w rate_by_rw rate_by_ru rate_by_age"),
        ("conjugal", "tfr", "married cohabiting alone others"),
        ("marity", "tfr", "first second"),
        ("coale", "if_star_end", "if_star_start if_star_change"),
    ];
    for_every_state(500, |link, snapshot| {
        let amount =
            |name: &str| shown(snapshot).find(|readout| readout.name == name)?.value.clone().ok();
        let own = sums.iter().filter(|(id, ..)| *id == snapshot.figure.id);
        own.filter_map(|(_, total, parts)| {
            Some((amount(total)?, parts.split(' ').filter_map(amount).collect::<Vec<_>>()))
        })
        .inspect(|(total, parts)| {
            // The paper's own rounding of Canada's figures leaves up to two thousandths.
            let exact: f64 = parts.iter().map(|part| part.get()).sum();
            assert!((exact - total.get()).abs() < 2.1e-3, "{link}");
            let rounded: f64 = parts.iter().map(|part| part.rounded()).sum();
            let adds_up = (rounded - total.rounded()).abs() < total.step() / 2.0;
            assert!(adds_up || say(&snapshot.view.sentence).contains("are rounded"), "{link}");
        })
        .count()
    });
}

#[test]
fn every_mark_is_explained() {
    for_every_state(10_000, |link, snapshot| {
        let marks = snapshot
            .view
            .charts
            .iter()
            .flat_map(|chart| chart.marks().iter().map(move |mark| (chart, mark)));
        marks
            .filter(|(_, mark)| {
                !mark.guide
                    && (mark.size > 0.0 || matches!(mark.shape, Shape::Area | Shape::Hatched))
            })
            .inspect(|(chart, mark)| {
                let named = chart
                    .legend()
                    .iter()
                    .chain(chart.marks())
                    .any(|other| other.ink == mark.ink && !other.label.is_empty());
                // Bars are named by their axis, or by the title if there is one kind alone.
                let bars = || chart.marks().iter().filter(|other| other.shape == Shape::Area);
                let plain_bar = mark.shape == Shape::Area
                    && (chart.x.is_named() || bars().all(|bar| bar.ink == mark.ink));
                assert!(
                    named || plain_bar,
                    "{link}: {:?} in {:?} on {}",
                    mark.shape,
                    mark.ink,
                    say(&chart.title)
                );
            })
            .count()
    });
}

fn distance_to_outline(outline: &[Point], at: Point) -> f64 {
    let edges = outline.iter().zip(outline.iter().cycle().skip(1));
    let gaps = edges.map(|(&a, &b)| {
        let share = ((at - a).dot(b - a) / (b - a).hypot2().max(1e-12)).clamp(0.0, 1.0);
        a.lerp(b, share).distance(at)
    });
    gaps.fold(f64::MAX, f64::min)
}

#[test]
fn fills_meet_their_lines_and_the_movable_point_covers_no_label() {
    for_every_state(1000, |link, snapshot| {
        let mut checked = 0;
        for chart in snapshot.view.charts.iter().filter(|chart| chart.handle_at().is_some()) {
            let layout = Layout::new(chart, Size::new(480.0, 390.0), &Words::english());
            let handle = Rect::square(layout.plot.to_pixels(chart.handle_at().unwrap()), 14.0);
            let mut inside = layout.back.iter().filter_map(Op::text_box).filter(|(_, rect)| {
                rect.corners().into_iter().all(|corner| layout.plot.rect.contains(corner))
            });
            assert_eq!(inside.find(|(_, rect)| rect.overlaps(handle)), None, "{link}");

            let fills = layout.back.iter().filter_map(|op| match op {
                Op::Fill { points, ink: Ink::Band(_) } => Some(points),
                _ => None,
            });
            let fills: Vec<_> = fills.collect();
            for line in chart.marks().iter().filter(|mark| mark.shape == Shape::Contour) {
                // Also between the points, where a fill that is cut off at the axis parts from its line.
                let along = line
                    .points
                    .windows(2)
                    .flat_map(|pair| [0.0, 0.25, 0.5, 0.75].map(|t| pair[0].lerp(pair[1], t)));
                for at in along
                    .map(|at| layout.plot.to_pixels(at))
                    .filter(|at| layout.plot.rect.contains(*at))
                {
                    assert!(
                        fills.iter().any(|fill| distance_to_outline(fill, at) < 0.1),
                        "{link}: at {at}"
                    );
                    checked += 1;
                }
            }
        }
        checked
    });
}
