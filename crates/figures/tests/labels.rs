//! Whether the words on every chart can be read, in every language.
//!
//! Translations are read as the test runs, so that changing one needs no new build.

mod support;

use nuptia_chart::{Chart, Layout, Op, Size};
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
