#![allow(dead_code, reason = "each test program uses its own part of this")]

use nuptia_lesson::{Draft, Lesson, Node};
use nuptia_scenario::{Library, Snapshot};
use nuptia_text::{Message, Words};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

pub fn say(message: &Message) -> String {
    Words::english().say(message)
}

/// With every large table.
pub fn library() -> Rc<Library> {
    thread_local!(static WHOLE: Rc<Library> = {
        let files = fs::read_dir(root().join("data/large")).unwrap().map(Result::unwrap);
        files.fold(Library::examples(), |library, file| {
            library.with_file(file.file_name().to_str().unwrap(), &fs::read_to_string(file.path()).unwrap())
        })
    });
    WHOLE.with(Rc::clone)
}

pub fn open(text: &str) -> Lesson {
    Lesson::new(&Draft::read(text).unwrap(), &Library::examples(), |_| String::new())
}

pub fn faults(lesson: &Lesson) -> Vec<String> {
    let all = lesson.faults.iter().chain(lesson.steps.iter().flat_map(|step| &step.faults));
    all.map(|fault| say(&fault.into())).collect()
}

/// A number that is withheld is `¿`.
pub fn plain(nodes: &[Node], now: Option<&Snapshot>, is_open: bool) -> String {
    Node::plain(nodes, &|slot| slot.fill(now, is_open).map_or("¿".into(), |it| say(&it.text)))
}
