//! Everything that the dialog shows of one reading, in words.

use crate::summary::Summary;
use nuptia_scenario::store;
use nuptia_tables::messages::{Excerpt, Remark, WordedChoice};
use nuptia_tables::{File, Options};
use nuptia_text::Words;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub result: Result<Tables, Problem>,
    pub notes: Vec<String>,
    pub mapping: Vec<WordedChoice>,
    /// One for each file.
    pub excerpts: Vec<Excerpt>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Tables {
    pub stored: String,
    pub summary: Summary,
}

/// A refusal, or a question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub text: String,
    /// The choice that answers a question.
    pub choice: Option<WordedChoice>,
    pub samples: Vec<String>,
}

impl Problem {
    pub fn refusal(text: String) -> Self {
        Self { text, choice: None, samples: Vec::new() }
    }
}

impl Outcome {
    /// For a fault that comes before any reading.
    pub fn refused(fault: &Remark, words: &Words) -> Self {
        let result = Err(Problem::refusal(words.say(&fault.message())));
        Self { result, notes: Vec::new(), mapping: Vec::new(), excerpts: Vec::new() }
    }

    /// Reads `files`, telling `progress` the share of the work that is done.
    pub fn of(
        files: &[File],
        options: &Options,
        words: &Rc<Words>,
        progress: impl Fn(f64),
    ) -> Self {
        let mut populations = Vec::new();
        let report = nuptia_tables::messages::read(files, options, &mut |population, done| {
            populations.push(population);
            progress(done);
        });
        let mapping: Vec<_> = report.mapping.iter().map(|choice| choice.say(words)).collect();
        let result = match report.error {
            None => {
                let stored = store::write(&populations);
                Ok(Tables { stored, summary: Summary::of(populations, words) })
            }
            Some(error) => Err(Problem {
                text: words.say(&error.message()),
                choice: error.choice.map(|at| mapping[at].clone()),
                samples: error.samples,
            }),
        };
        let notes = report.notes.iter().map(|note| words.say(&note.message())).collect();
        Self { result, notes, mapping, excerpts: report.excerpts }
    }
}
