//! Each figure's page as it first appears, for `scripts/still.js`. A reader sees it before the wasm has
//! loaded, and a search engine or a chat sees nothing else.

use crate::app::{App, AppProps};
use crate::host::Opening;
use crate::page::Page;
use crate::state::{Action, File, State};
use nuptia_chart::{Chart, Size, Theme, svg};
use nuptia_figures::FIGURES;
use nuptia_scenario::{DataFile, Figure, export};
use nuptia_text::{Words, msg};
use serde::Serialize;
use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};
use wasm_bindgen::{JsCast, JsValue};
use yew::LocalServerRenderer;

#[derive(Serialize)]
pub struct Still {
    id: &'static str,
    title: String,
    description: String,
    html: String,
    charts: Vec<Pictures>,
    /// The charts with their words, as one SVG.
    sheet: String,
    /// The large tables that the live figure will ask for.
    files: Vec<&'static str>,
}

/// One chart as SVG, by the name of each theme.
#[derive(Serialize)]
struct Pictures {
    narrow: BTreeMap<&'static str, String>,
    wide: BTreeMap<&'static str, String>,
}

impl Pictures {
    /// At the sizes that `web/style` gives a chart on a phone and on a laptop.
    fn of(chart: &Chart, alone: bool) -> Self {
        let at = |width, height| {
            let sheet = export::chart_sheet(chart, Size::new(width, height), &Words::english());
            Theme::ALL.map(|theme| (theme.name(), svg(&sheet, theme))).into()
        };
        match alone {
            true => Self { narrow: at(336.0, 350.0), wide: at(980.0, 370.0) },
            false => Self { narrow: at(336.0, 222.0), wide: at(480.0, 370.0) },
        }
    }
}

pub fn all() -> io::Result<Vec<Still>> {
    FIGURES.iter().map(|figure| still(figure)).collect()
}

fn read(DataFile(name): &DataFile) -> io::Result<File> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../data/large");
    Ok(File { name, text: fs::read_to_string(folder.join(name))? })
}

fn still(figure: &Figure) -> io::Result<Still> {
    let words = Words::english();
    let opening = Opening { link: figure.id.into(), ..Opening::default() };
    let state = State::new(opening.clone());
    let wanted = state.now.snapshot.view.waiting_for;
    let arrival = Action::Arrived(wanted.iter().map(read).collect::<io::Result<_>>()?);
    let state = state.after(arrival.clone());
    let snapshot = &state.now.snapshot;

    // There is no host. Only listeners and effects speak to the site's, and neither runs here.
    let page = Page::new(words.clone(), JsValue::NULL.unchecked_into());
    page.send(arrival);
    let renderer =
        LocalServerRenderer::<App>::with_props(AppProps { page, inline: false, opening });
    let charts = &snapshot.view.charts;
    Ok(Still {
        id: figure.id,
        title: words.say(&msg!("page-title", figure = &figure.title)),
        description: words.say(&figure.intro()),
        html: futures::executor::block_on(renderer.hydratable(false).render()),
        charts: charts.iter().map(|chart| Pictures::of(chart, charts.len() == 1)).collect(),
        sheet: export::svg(snapshot, Theme::Light, &words),
        files: wanted.iter().map(|file| file.0).collect(),
    })
}
