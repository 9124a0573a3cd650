//! What a figure computes: plain data, ready for a canvas, an SVG, a table or a voice.

use crate::citation::Citation;
use crate::description::{Hint, Parts, Pointer, Sentence};
use crate::failure::Failure;
use crate::figure::{Figure, Outcome};
use crate::formula::Formula;
use crate::library::DataFile;
use crate::params::Inputs;
use crate::reading::{Basis, Output, Place, Reading, Standing};
use crate::table::Table;
use nuptia_chart::Chart;
use nuptia_text::{Amount, Message, Unit, msg};

#[derive(Clone, PartialEq)]
pub struct View {
    /// Every declared value, in order.
    pub readouts: Vec<Readout>,
    pub charts: Vec<Chart>,
    /// What the picture shows.
    pub sentence: Message,
    /// Where the picture does not mean what it seems to. The state is valid, so these are no alerts.
    pub warnings: Vec<Message>,
    pub pointers: Vec<Pointer>,
    pub tables: Vec<Table>,
    pub formulas: Vec<Formula>,
    pub notes: Vec<Message>,
    pub sources: Vec<Citation>,
    /// The files to fetch and hand to the library, before there is anything to show.
    pub waiting_for: &'static [DataFile],
    hints: Vec<(&'static str, Hint)>,
}

/// One value, as the page shows it.
#[derive(Clone, PartialEq)]
pub struct Readout {
    pub name: &'static str,
    pub label: Message,
    pub unit: Unit,
    pub place: Place,
    /// The number, or in a few words why there is none.
    pub value: Result<Amount, Message>,
    pub standing: Standing,
    /// How far it is from the baseline's, unless that rounds to nothing.
    pub change: Option<Amount>,
}

impl Readout {
    fn new(output: Output, reading: Reading) -> Self {
        let Output { name, label, unit, place } = output;
        debug_assert!(reading.value.iter().all(|x| x.is_finite()), "{name} is {:?}", reading.value);
        let value =
            reading.value.and_then(|x| unit.of(x).map_err(|_| Failure::NotFinite.in_brief()));
        let value =
            value.map(|amount| reading.decimals.map_or(amount, |places| amount.decimals(places)));
        let (label, place) = (reading.label.unwrap_or(label), reading.place.unwrap_or(place));
        Self { name, label, unit, place, value, standing: reading.standing, change: None }
    }

    pub fn number(&self) -> Option<f64> {
        self.value.as_ref().ok().map(|amount| amount.get())
    }

    pub fn is_shown(&self) -> bool {
        self.place != Place::Hidden
    }

    /// The number with its unit, or why there is none.
    pub fn text(&self) -> Message {
        self.value.clone().map_or_else(|why| why, Into::into)
    }
}

impl View {
    /// `preset` is the same state with no slider moved, if one has been.
    pub(crate) fn of(
        figure: &Figure,
        now: &Inputs,
        baseline: &Inputs,
        preset: Option<&Self>,
    ) -> Self {
        let (outputs, mut waiting_for) = (figure.outputs(), &[][..]);
        let outcome = figure.logic.run(&*now.params, &*baseline.params);
        let Outcome { mut charts, parts } = outcome.unwrap_or_else(|failure| {
            let nothing = Basis::Modelled.of(Message::NOTHING).value_or(None, failure.in_brief());
            let sentence = match failure {
                Failure::NotLoaded(files) => {
                    waiting_for = files;
                    msg!("figure-loading")
                }
                _ => msg!("figure-no-result", reason = failure.reason()),
            };
            let parts = Parts {
                readings: vec![nothing; outputs.len()],
                sentences: vec![Sentence::Plain(sentence)],
                ..Parts::default()
            };
            Outcome { charts: Vec::new(), parts }
        });
        let Parts {
            readings,
            sentences,
            hypothetical,
            warnings,
            pointers,
            tables,
            formulas,
            notes,
            sources,
            hints,
        } = parts;
        let mut readouts: Vec<_> = outputs
            .into_iter()
            .zip(readings)
            .map(|(output, reading)| Readout::new(output, reading))
            .collect();
        // Whatever a slider has changed is a what-if, whatever it was before.
        for (readout, before) in
            readouts.iter_mut().zip(preset.iter().flat_map(|preset| &preset.readouts))
        {
            if readout.number() != before.number() {
                readout.standing.basis = Basis::WhatIf;
            }
        }
        // A chart that says nothing else is about what the first value is about.
        let first = readouts.iter().find(|readout| readout.is_shown());
        for chart in charts.iter_mut().filter(|chart| chart.subtitle.is_empty()) {
            chart.subtitle = first.map(|readout| readout.standing.caption()).unwrap_or_default();
        }
        let is_locked =
            |name| hints.iter().any(|(param, hint)| *param == name && hint.locked.is_some());
        let what_if = hypothetical || now.moved().any(|name| !is_locked(name));
        let sentences = sentences.into_iter().map(|sentence| match sentence {
            Sentence::Tensed(told) if what_if => told.attribute("would"),
            Sentence::Tensed(said) | Sentence::Plain(said) => said,
        });
        Self {
            readouts,
            charts,
            sentence: Message::sentences(
                sentences.chain(what_if.then(|| figure.title.attribute("held"))),
            ),
            warnings,
            pointers,
            tables,
            formulas,
            notes: notes.into_iter().chain(figure.caveats.iter().cloned()).collect(),
            sources: figure.sources.iter().cloned().chain(sources).collect(),
            waiting_for,
            hints,
        }
    }

    /// Adds the baseline's marks in grey, and each value's change from it.
    pub(crate) fn compare_with(&mut self, baseline: &Self) {
        for (chart, before) in self.charts.iter_mut().zip(&baseline.charts) {
            chart.add_ghost(before);
        }
        for (now, before) in self.readouts.iter_mut().zip(&baseline.readouts) {
            // From a baseline of zero the change would only repeat the value.
            let ends = now.number().zip(before.number().filter(|before| *before != 0.0));
            now.change = ends.and_then(|(end, start)| now.unit.of(end - start).ok()?.as_change());
        }
    }

    pub fn readout(&self, name: &str) -> Option<&Readout> {
        self.readouts.iter().find(|readout| readout.name == name)
    }

    pub fn hint(&self, param: &str) -> Hint {
        let found = self.hints.iter().find(|(name, _)| *name == param);
        found.map(|(_, hint)| hint.clone()).unwrap_or_default()
    }
}
