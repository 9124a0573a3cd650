//! Exercises, the tour and the glossary.

mod glossary;
mod tour;

pub use glossary::{GLOSSARY, split_terms};
pub use tour::{Step, TOUR};

use crate::unit::fill;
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
        let [start, end] = [self.from, self.to].map(|query| at(figure, query).snapshot());
        [self.ask, self.why].map(|text| with_numbers(text, &start, &end))
    }

    /// How the start differs from the defaults, for paper, where no button can set it up.
    pub fn setting(&self, figure: &'static Figure) -> String {
        let start = at(figure, self.from);
        let changed = start.inputs().slots.iter().filter(|s| s.is_changed() && !s.param.is_tabs());
        let parts: Vec<_> =
            changed.map(|s| fill("{}: {}. ", &[s.param.label, &s.shown()])).collect();
        parts.concat()
    }

    /// The question and the answer as written.
    pub fn templates(&self) -> [&'static str; 2] {
        [self.ask, self.why]
    }
}

fn at(figure: &'static Figure, query: &str) -> Scenario {
    let (mut scenario, _) = Scenario::open(figure.id, &Library::examples());
    scenario.apply(query);
    scenario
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
