//! A choice in one language, as scripts and the dialog get it.

use serde::{Deserialize, Serialize};

/// A [`Choice`](super::Choice) whose messages have been said.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "the fields are those of a choice")]
pub struct WordedChoice {
    pub file: Option<usize>,
    pub option: String,
    pub key: Option<String>,
    pub label: String,
    pub value: Option<String>,
    pub choices: Vec<(String, String)>,
}
