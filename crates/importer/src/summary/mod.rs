//! What was read, in a form in which a wrong reading is plain at a glance.

mod chart;
mod preview;
mod sentence;
mod uses;

pub use preview::Preview;

use nuptia_chart::{Size, Theme};
use nuptia_core::data::Population;
use nuptia_scenario::{Library, export::chart_sheet};
use nuptia_text::Words;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// One sentence to confirm, on the first population.
    pub sentence: String,
    /// Its latest year as SVG, in light and in dark.
    pub charts: Vec<String>,
    /// The figures that can show the tables.
    pub figures: Vec<FigureLink>,
    /// The one further table that would let most others show them.
    pub next: String,
    /// In the order of the exported files.
    pub previews: Vec<Preview>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FigureLink {
    pub id: String,
    pub title: String,
}

impl Summary {
    pub fn of(populations: Vec<Population>, words: &Rc<Words>) -> Self {
        let Some(first) = populations.first() else { return Self::default() };
        let sentence = words.say(&sentence::of(first, &populations[1..]));
        let sheet =
            chart::of(first).map(|chart| chart_sheet(&chart, Size::new(340.0, 250.0), words));
        let charts = sheet.iter().flat_map(|sheet| Theme::ALL.map(|x| nuptia_chart::svg(sheet, x)));
        let (charts, previews) = (charts.collect(), preview::all(&populations, words));

        let first = first.clone();
        let uses = nuptia_figures::uses(&Library::new(populations));
        let figures = uses.iter().filter(|one| one.lacks.is_none()).map(|one| FigureLink {
            id: one.figure.id.into(),
            title: words.say(&one.figure.title),
        });
        let next = uses::next_table(&first, &uses).map(|next| words.say(&next));
        Self {
            sentence,
            charts,
            figures: figures.collect(),
            next: next.unwrap_or_default(),
            previews,
        }
    }
}
