#![allow(dead_code, reason = "each test program uses its own part of this")]

use nuptia_figures::{Library, Scenario, Snapshot};
use std::path::Path;
use std::{env, fs};

/// The figure at a link that has nothing wrong with it.
#[track_caller]
pub fn at(link: &str) -> Snapshot {
    let (scenario, problems) = Scenario::open(link, &Library::new(Vec::new()));
    assert!(problems.is_empty(), "{link}: {problems:?}");
    scenario.snapshot()
}

#[track_caller]
pub fn value(link: &str, name: &str) -> f64 {
    at(link).view.value(name).unwrap_or_else(|why| panic!("{link} has no {name}: {why}"))
}

/// A cell of one of a figure's tables, by the start of the table's title and the row's label.
#[track_caller]
pub fn cell(link: &str, title: &str, label: &str, column: usize) -> f64 {
    let view = at(link).view;
    let mut rows = view
        .tables
        .iter()
        .filter(|table| table.title.starts_with(title))
        .flat_map(|table| &table.rows);
    rows.find(|row| row.0 == label).unwrap_or_else(|| panic!("{link}: no {label} in {title}")).1
        [column]
        .unwrap()
}

/// Checks a file of the repository against what the code makes of it now.
#[track_caller]
pub fn assert_current(path: &str, content: &str) {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path);
    if env::var_os("NUPTIA_UPDATE").is_some() {
        fs::write(&file, content).unwrap();
    }
    let stored = fs::read_to_string(file).unwrap_or_default();
    assert!(
        stored == content,
        "{path} is out of date. Run the test with NUPTIA_UPDATE=1, and look at the change."
    );
}

/// A link to each tab of each figure.
pub fn every_view() -> Vec<String> {
    let views =
        nuptia_figures::FIGURES.iter().flat_map(|figure| match at(figure.id).inputs.slot("view") {
            Some(slot) => {
                slot.choices.iter().map(|(id, _)| format!("{}?view={id}", figure.id)).collect()
            }
            None => vec![figure.id.to_owned()],
        });
    views.collect()
}
