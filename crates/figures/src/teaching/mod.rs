//! Exercises, the tour and the glossary.

mod glossary;
mod tour;

pub use glossary::{GLOSSARY, split_terms};
pub use tour::{Step, TOUR};

use crate::{Figure, Kind, Library, Scenario, Snapshot};

/// Predict, move the slider, read why.
///
/// In its texts `{name}` is a value or a parameter at the end, and `{<name}` the same at the start, so
/// no number is typed.
pub struct Exercise {
    /// The state at the start, as the part of a link after the question mark.
    pub from: &'static str,
    /// The state at the end.
    pub to: &'static str,
    pub(crate) ask: &'static str,
    pub(crate) why: &'static str,
}

impl Exercise {
    /// The question and the answer, with their numbers.
    pub fn texts(&self, figure: &'static Figure) -> [String; 2] {
        let at = |query: &str| {
            let (mut scenario, _) = Scenario::open(figure.id, &Library::new(Vec::new()));
            scenario.apply(query);
            scenario.snapshot()
        };
        let (start, end) = (at(self.from), at(self.to));
        [self.ask, self.why].map(|text| with_numbers(text, &start, &end))
    }

    /// The question and the answer as written.
    pub fn templates(&self) -> [&'static str; 2] {
        [self.ask, self.why]
    }
}

fn with_numbers(template: &str, start: &Snapshot, end: &Snapshot) -> String {
    let mut out = String::new();
    for piece in template.split('{') {
        let Some((name, rest)) = piece.split_once('}') else {
            out += piece;
            continue;
        };
        let (snapshot, name) = name.strip_prefix('<').map_or((end, name), |name| (start, name));
        let output = snapshot.figure.outputs.iter().find(|output| output.name == name);
        let value =
            output.and_then(|output| Some(output.unit.show(snapshot.view.value(name).ok()?)));
        let setting = || {
            let slot = snapshot.inputs.slot(name)?;
            Some(match &slot.param.kind {
                Kind::Number(number) => {
                    number.unit.show(snapshot.view.hint(name).shown.unwrap_or(slot.number))
                }
                Kind::Choice(_) => slot.shown(),
            })
        };
        out += &value.or_else(setting).unwrap_or("{?}".into());
        out += rest;
    }
    out
}
