#![allow(dead_code, reason = "each test program uses its own part of this")]

pub mod sweep;

use nuptia_scenario::{Library, Snapshot, export};
use nuptia_text::{Message, Words};
use std::path::Path;
use std::rc::Rc;
use std::{env, fs};

pub fn say(message: &Message) -> String {
    Words::english().say(message)
}

pub fn say_all(messages: &[Message]) -> String {
    say(&Message::sentences(messages))
}

/// The same library, once every large table has arrived.
pub fn with_large_tables(library: Rc<Library>) -> Rc<Library> {
    let files =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../data/large")).unwrap();
    files.map(Result::unwrap).fold(library, |library, file| {
        library.with_file(
            file.file_name().to_str().unwrap(),
            &fs::read_to_string(file.path()).unwrap(),
        )
    })
}

pub fn library() -> Rc<Library> {
    thread_local!(static WHOLE: Rc<Library> = with_large_tables(Library::examples()));
    WHOLE.with(Rc::clone)
}

/// The figure at a link that has nothing wrong with it.
#[track_caller]
pub fn at(link: &str) -> Snapshot {
    let (scenario, problems) = nuptia_figures::open(link, &library());
    assert!(problems.is_empty(), "{link}: {}", say_all(&problems));
    scenario.snapshot()
}

pub fn svg(snapshot: &Snapshot) -> String {
    export::svg(snapshot, nuptia_chart::Theme::Light, &Words::english())
}

pub fn csv(snapshot: &Snapshot) -> String {
    export::csv(snapshot, &Words::english())
}

#[track_caller]
pub fn value(link: &str, name: &str) -> f64 {
    let readout = at(link).view.readout(name).unwrap().clone();
    readout.value.unwrap_or_else(|why| panic!("{link} has no {name}: {}", say(&why))).get()
}

/// A cell of one of a figure's tables, by the start of the table's title and the row's label.
#[track_caller]
pub fn cell(link: &str, title: &str, label: &str, column: usize) -> f64 {
    let view = at(link).view;
    let tables = view.tables.iter().filter(|table| say(&table.title).starts_with(title));
    let row = tables.flat_map(|table| &table.rows).find(|row| say(&row.label) == label);
    row.unwrap_or_else(|| panic!("{link}: no {label} in {title}")).cells[column].unwrap().get()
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
            Some(slot) => slot
                .choices()
                .unwrap()
                .options
                .iter()
                .map(|tab| format!("{}?view={}", figure.id, tab.id))
                .collect(),
            None => vec![figure.id.to_owned()],
        });
    views.collect()
}
