//! The parts of a figure that a step shows: `show: chart 2, tfr, sentence`. Warnings always stay.

use nuptia_scenario::{Place, Snapshot};
use nuptia_text::{Message, msg};

/// Without a list, everything is shown.
#[derive(Clone, Default, PartialEq)]
pub struct Parts(Option<Vec<String>>);

impl Parts {
    /// Every part of a state, by its name in a lesson and in the reader's words.
    pub fn of(snapshot: &Snapshot) -> Vec<(String, Message)> {
        let view = &snapshot.view;
        let charts = view.charts.iter().enumerate().map(|(at, it)| (chart(at), it.title.clone()));
        let values = view.readouts.iter().filter(|readout| readout.is_shown());
        let values = values.map(|readout| (readout.name.into(), readout.label.clone()));
        charts.chain(values).chain([("sentence".into(), msg!("lesson-part-sentence"))]).collect()
    }

    pub(crate) fn read(list: &str, snapshot: &Snapshot) -> Result<Self, Message> {
        let tidy =
            |name: &str| name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let names: Vec<_> = list.split(',').map(tidy).filter(|name| !name.is_empty()).collect();
        let known: Vec<_> = Self::of(snapshot).into_iter().map(|(name, _)| name).collect();
        let is_known =
            |name: &String| known.contains(name) || snapshot.view.readout(name).is_some();
        match names.iter().find(|name| !is_known(name)) {
            Some(name) => {
                let name: String = name.chars().take(30).collect();
                Err(msg!("lesson-no-part", name, names = Message::list(known)))
            }
            None => Ok(Self((!names.is_empty()).then_some(names))),
        }
    }

    /// Takes the rest out. A sketch has its own chart and sentence, which stay.
    pub fn show(&self, mut snapshot: Snapshot, is_sketching: bool) -> Snapshot {
        let view = &mut snapshot.view;
        // A lesson decides where the student goes next.
        view.pointers.clear();
        let Some(names) = self.0.as_ref().filter(|_| !is_sketching) else { return snapshot };
        let has = |name: &str| names.iter().any(|shown| shown == name);
        let charts = std::mem::take(&mut view.charts).into_iter().enumerate();
        view.charts = charts.filter(|(at, _)| has(&chart(*at))).map(|(_, it)| it).collect();
        for readout in view.readouts.iter_mut().filter(|readout| readout.is_shown()) {
            readout.place = if has(readout.name) { Place::Lead } else { Place::Hidden };
        }
        if !has("sentence") {
            view.sentence = Message::NOTHING;
        }
        snapshot
    }
}

fn chart(at: usize) -> String {
    format!("chart {}", at + 1)
}
