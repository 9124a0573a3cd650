//! Each figure's and each built-in lesson's page as it first appears, for `scripts/still.js`. A reader sees it before the wasm has
//! loaded, and a search engine or a chat sees nothing else.

use crate::app::{App, AppProps};
use crate::host::Opening;
use crate::lessons::{Answers, BUILT_IN, built_in_link};
use crate::page::Page;
use crate::state::{Action, File, State};
use nuptia_chart::{Chart, Size, Theme, svg};
use nuptia_figures::FIGURES;
use nuptia_lesson::Node;
use nuptia_scenario::{DataFile, export};
use nuptia_text::{Words, msg};
use serde::Serialize;
use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};
use wasm_bindgen::{JsCast, JsValue};
use yew::LocalServerRenderer;

#[derive(Serialize)]
pub struct Still {
    /// The name of its page.
    id: String,
    link: String,
    title: String,
    description: String,
    html: String,
    charts: Vec<Pictures>,
    /// The charts with their words, as one SVG.
    sheet: String,
    /// The large tables that the live figure will ask for.
    files: Vec<String>,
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
    let figures = FIGURES.iter().map(|figure| {
        still(figure.id.into(), Opening { link: figure.id.into(), ..Opening::default() })
    });
    let lessons = BUILT_IN.iter().map(|(name, _)| {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../lessons/en/{name}.md"));
        let (link, lesson) = (built_in_link(name), Some(fs::read_to_string(file)?));
        still(format!("lesson-{name}"), Opening { link, lesson, ..Opening::default() })
    });
    figures.chain(lessons).collect()
}

fn read(DataFile(name): &DataFile) -> io::Result<File> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../data/large");
    Ok(File { name: name.to_string(), text: fs::read_to_string(folder.join(name))? })
}

fn still(id: String, opening: Opening) -> io::Result<Still> {
    let (words, link) = (Words::english(), opening.link.clone());
    let (mut state, mut files) = (State::new(opening.clone(), Answers::new()), Vec::new());
    while let wanted @ [_, ..] = state.waiting_for() {
        let arrived = wanted.iter().map(read).collect::<io::Result<Vec<_>>>()?;
        files.extend(arrived.clone());
        state = state.after(Action::Arrived(arrived));
    }
    let (snapshot, figure) = (&state.now.snapshot, state.now.figure());
    let (title, description) = match &state.study.course {
        None => (figure.title.clone(), words.say(&figure.intro())),
        Some(course) => {
            let first = &course.lesson.steps[0].text[..1];
            ((&course.lesson.title).into(), Node::plain(first, &|_| String::new()))
        }
    };

    // There is no host. Only listeners and effects speak to the site's, and neither runs here.
    let page = Page::new(words.clone(), JsValue::NULL.unchecked_into());
    page.send(Action::Arrived(files.clone()));
    let renderer = LocalServerRenderer::<App>::with_props(AppProps {
        page,
        inline: false,
        opening,
        answers: Answers::new(),
    });
    let charts = &snapshot.view.charts;
    Ok(Still {
        id,
        link,
        title: words.say(&msg!("page-title", figure = title)),
        description,
        html: futures::executor::block_on(renderer.hydratable(false).render()),
        charts: charts.iter().map(|chart| Pictures::of(chart, charts.len() == 1)).collect(),
        sheet: export::svg(snapshot, Theme::Light, &words),
        files: files.into_iter().map(|file| file.name).collect(),
    })
}
