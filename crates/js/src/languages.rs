//! The languages of this module. It carries English, and its scripts hand over the others.

use nuptia_text::{Message, Words, msg};
use std::cell::{LazyCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Parsed when it is first spoken.
type Catalogue = LazyCell<Rc<Words>, Box<dyn FnOnce() -> Rc<Words>>>;

thread_local! {
    static OTHERS: RefCell<BTreeMap<String, Catalogue>> = RefCell::default();
}

/// Hands over the Fluent text of a language, unless it is here already.
#[wasm_bindgen(js_name = addLanguage)]
pub fn add_language(tag: String, fluent: String) {
    if tag != "en" {
        let key = tag.clone();
        let catalogue = Catalogue::new(Box::new(move || Words::new(&tag, fluent)));
        OTHERS.with_borrow_mut(|others| _ = others.entry(key).or_insert(catalogue));
    }
}

/// The language that a tag asks for. `es-MX` is Spanish, unless it has a folder of its own.
pub fn words(asked: &str) -> Result<Rc<Words>, Message> {
    let base = asked.split(['-', '_']).next().unwrap_or_default();
    OTHERS.with_borrow(|others| {
        let named = |name: &str| others.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(name));
        match named(asked).or_else(|| named(base)) {
            Some((_, words)) => Ok(Rc::clone(words)),
            None if base.eq_ignore_ascii_case("en") => Ok(Words::english()),
            None => {
                let tags = ["en"].into_iter().chain(others.keys().map(String::as_str));
                Err(msg!(
                    "link-not-offered",
                    name = "lang",
                    value = asked,
                    options = Message::list(tags)
                ))
            }
        }
    })
}
