//! Whether the words on every chart can be read, in every language.
//!
//! Translations are read as the test runs, so that changing one needs no new build.

mod support;

use nuptia_chart::{Chart, Ink, Layout, Op, Point, Rect, Size};
use nuptia_figures::FIGURES;
use nuptia_text::{Message, Words};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use support::{at, every_view};

/// A phone's two charts, a tablet's, and a laptop's.
const SIZES: [Size; 3] =
    [Size::new(336.0, 200.0), Size::new(360.0, 360.0), Size::new(480.0, 390.0)];

fn paths(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// Each language, over English for whatever it lacks.
fn languages() -> Vec<Rc<Words>> {
    let locales = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../locales");
    let languages = paths(&locales).filter(|path| path.is_dir()).map(|folder| {
        let files = paths(&locales.join("en")).chain(paths(&folder));
        let texts = files.map(|file| fs::read_to_string(file).unwrap() + "\n");
        Words::new(folder.file_name().unwrap().to_str().unwrap(), texts.collect())
    });
    languages.collect()
}

/// Whether some lines hold all of a label, however it is broken.
fn shows(ops: &[Op], label: &Message, words: &Words) -> bool {
    let squeezed = |text: &str| text.replace(char::is_whitespace, "");
    let all: String = ops.iter().filter_map(Op::text_box).map(|(text, _)| squeezed(text)).collect();
    all.contains(&squeezed(&words.say(label)))
}

fn faults(chart: &Chart, size: Size, words: &Rc<Words>) -> Vec<String> {
    let ops = Layout::whole(chart, size, words);
    let boxes: Vec<_> = ops.iter().filter_map(Op::text_box).collect();
    let mut faults = Vec::new();
    for (i, (text, a)) in boxes.iter().enumerate() {
        if text.ends_with('…') && !words.say(&chart.title).ends_with(text)
            || a.left < -1.0
            || a.right > size.width + 1.0
            || a.top < 0.0
            || a.bottom > size.height
        {
            faults.push(format!("“{text}” is cut"));
        }
        let covered = boxes[..i].iter().filter(|(_, b)| a.overlaps(*b));
        faults.extend(covered.map(|(other, _)| format!("“{text}” is over “{other}”")));
    }
    // A label that finds no room is left out. A translation must lose none that English has.
    let english = Words::english();
    let original = Layout::whole(chart, size, &english);
    let marks = chart.marks().iter().filter(|mark| !mark.optional);
    for label in marks.map(|mark| &mark.label).chain(chart.x.categories()) {
        if shows(&original, label, &english) && !shows(&ops, label, words) {
            faults.push(format!("“{}” finds no room", words.say(label)));
        }
    }
    faults
}

#[test]
fn no_text_is_cut_or_lost_or_over_other_text() {
    let presets = FIGURES
        .iter()
        .flat_map(|f| f.presets.iter().map(|preset| format!("{}?{}", f.id, preset.query)));
    let (languages, mut found) = (languages(), BTreeMap::new());
    for link in every_view().into_iter().chain(presets) {
        let charts = at(&link).view.charts;
        for (chart, size) in charts.iter().flat_map(|chart| SIZES.map(|size| (chart, size))) {
            for words in &languages {
                for fault in faults(chart, size, words) {
                    let first = format!("{link} at {} px", size.width);
                    found.entry(format!("{}: {fault}", words.language())).or_insert(first);
                }
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

/// The colour of the series that is drawn nearest to a box.
fn nearest_series(ops: &[Op], label: Rect) -> Ink {
    let gap = |at: Point| {
        at.distance(Point::new(
            at.x.clamp(label.left, label.right),
            at.y.clamp(label.top, label.bottom),
        ))
    };
    let mut gaps = Vec::new();
    for op in ops {
        if let Op::Stroke { points, ink: ink @ (Ink::Series(_) | Ink::Live), .. } = op {
            for (from, to) in points.iter().zip(&points[1..]) {
                gaps.extend((0..=50).map(|i| (gap(from.lerp(*to, f64::from(i) / 50.0)), *ink)));
            }
        }
    }
    gaps.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap().1
}

#[test]
fn where_lines_run_close_a_name_is_nearest_to_its_own_or_tied_to_it() {
    let cases = [
        ("conjugal?view=rates", 0, "Married"),
        ("marriage?view=events", 0, "Remarriages"),
        ("marriage?view=children", 0, "If nothing ends it"),
        ("marriage?view=children", 1, "Linear"),
    ];
    for (link, chart, name) in cases {
        let ops = Layout::whole(&at(link).view.charts[chart], SIZES[2], &Words::english());
        let label = ops.iter().find_map(|op| match op {
            Op::Text { text, ink, .. } if text == name => Some((op.text_box()?.1, *ink)),
            _ => None,
        });
        let (label, ink) = label.unwrap();
        let edge = |end: Point| Rect::square(end, 10.0).overlaps(label);
        let tie = ops.iter().find_map(|op| match op {
            Op::Stroke { points, ink: Ink::Muted, .. } if edge(points[1]) => {
                Some(Rect::square(points[0], 0.0))
            }
            _ => None,
        });
        assert_eq!(nearest_series(&ops, tie.unwrap_or(label)), ink, "{link}: {name}");
    }
}
