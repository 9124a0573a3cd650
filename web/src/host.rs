//! What the page and the script that mounted it say to each other. `web/js/types.d.ts` describes it all.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    pub type Host;

    #[wasm_bindgen(method, getter)]
    pub fn inline(this: &Host) -> bool;

    #[wasm_bindgen(method, js_name = settled)]
    fn tell_settled(this: &Host, settled: JsValue);

    #[wasm_bindgen(method)]
    pub fn address(this: &Host, link: &str) -> String;

    #[wasm_bindgen(method)]
    pub fn warning(this: &Host) -> String;

    #[wasm_bindgen(method)]
    pub fn navigate(this: &Host, link: &str);

    #[wasm_bindgen(method, js_name = languages)]
    fn list_languages(this: &Host) -> JsValue;

    #[wasm_bindgen(method, js_name = chooseLanguage)]
    pub fn choose_language(this: &Host, tag: &str);

    #[wasm_bindgen(method)]
    pub fn print(this: &Host);

    #[wasm_bindgen(method, js_name = importFiles)]
    pub fn import_files(this: &Host);

    #[wasm_bindgen(method, catch)]
    pub async fn files(this: &Host, names: Vec<String>) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub async fn copy(this: &Host, text: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub async fn save(this: &Host, name: &str, content: JsValue) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch, js_name = saveOneFile)]
    pub async fn save_one_file(
        this: &Host,
        name: &str,
        link: &str,
        pictures: Vec<String>,
    ) -> Result<JsValue, JsValue>;
}

impl Host {
    pub fn settled(&self, settled: &Settled) {
        let serializer = serde_wasm_bindgen::Serializer::json_compatible();
        self.tell_settled(settled.serialize(&serializer).unwrap_throw());
    }

    pub fn languages(&self) -> Vec<Language> {
        serde_wasm_bindgen::from_value(self.list_languages()).unwrap_throw()
    }
}

/// A language of the site, in its own words.
#[derive(Deserialize, PartialEq)]
pub struct Language {
    pub tag: String,
    pub name: String,
    /// An invitation to it, if the browser prefers it and the link chose none.
    pub offer: Option<String>,
}

/// A link to show.
#[derive(Clone, Default, Deserialize, PartialEq)]
pub struct Opening {
    pub link: String,
    /// Replaces the user's tables. Empty text removes them.
    pub tables: Option<String>,
    /// What the host found wrong with the link, as a sentence.
    pub problem: Option<String>,
    /// The Markdown of the lesson that the link names.
    pub lesson: Option<String>,
}

/// What the charts are shown on.
#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
pub struct Screen {
    pub dark: bool,
    pub paper: bool,
    /// Whether the reader asks for more contrast.
    pub contrast: bool,
    /// Canvas pixels to a CSS pixel.
    pub density: f64,
    /// The size of type, over the usual 16 px.
    pub type_scale: f64,
    /// Whether it has only a phone's width.
    pub narrow: bool,
    /// Whether the figure has been on the screen, or near it. Until then its charts are not painted.
    pub near: bool,
}

impl Default for Screen {
    fn default() -> Self {
        Self {
            dark: false,
            paper: false,
            contrast: false,
            density: 1.0,
            type_scale: 1.0,
            narrow: false,
            near: true,
        }
    }
}

/// A state that has come to rest.
#[derive(Serialize)]
pub struct Settled {
    pub link: String,
    pub title: String,
    pub cause: Cause,
    pub values: BTreeMap<&'static str, Option<f64>>,
    pub lesson: Option<Progress>,
}

/// How far a student is through a lesson.
#[derive(Serialize)]
pub struct Progress {
    /// From 1. The student's answers count as the last.
    pub step: usize,
    /// Whether every question is answered, or if there is none, whether this is the last step.
    pub done: bool,
    pub right: usize,
    /// The questions that have a right answer.
    pub marked: usize,
    pub answers: Vec<Answer>,
}

/// One that is handed in, as a course system takes it.
#[derive(Serialize)]
pub struct Answer {
    pub step: usize,
    pub kind: &'static str,
    pub response: String,
    pub correct: String,
    pub right: Option<bool>,
}

/// How a state came about, which decides its place in the browser's history.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Cause {
    Opened,
    /// Opened from a faulty link.
    Mended,
    Changed,
    /// The same drag or playback as the last one.
    Continued,
}
