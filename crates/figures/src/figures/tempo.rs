//! Later, or fewer? The period TFR beside what women have in the end, in a model and as observed.

mod declared;
mod imagined;
mod observed;

use crate::parts::{questions, sources};
use crate::prelude::*;
use declared::{Params, Tab, Values};
use imagined::Imagined;
use observed::Observed;

pub static FIGURE: Figure = Figure {
    id: "tempo",
    question: questions::DELAY,
    title: msg!("tempo"),
    presets: &[
        Preset { label: msg!("tempo-preset-later"), query: "" },
        Preset { label: msg!("tempo-preset-fewer"), query: "loss=0.08" },
        Preset { label: msg!("tempo-preset-sweden"), query: "view=observed" },
        Preset { label: msg!("tempo-preset-czechia"), query: "view=observed&country=CZE" },
        Preset { label: msg!("tempo-preset-japan"), query: "view=observed&country=JPN" },
    ],
    exercises: &[
        Exercise {
            text: template!("tempo-exercise-later"),
            from: "delay=0",
            to: "delay=4",
            ask: Ask::draw(0, 1),
        },
        Exercise {
            text: template!("tempo-exercise-faster"),
            from: "span=50",
            to: "span=15",
            ask: Ask::choice(3, 'b'),
        },
    ],
    sources: &[sources::TEMPO],
    caveats: &[msg!("tempo-caveat-period")],
    logic: &Logic { model, charts, describe },
};

enum Model {
    Imagined(Imagined),
    Observed(Observed),
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    Ok(match params.view {
        Tab::Model => Model::Imagined(Imagined::new(params)?),
        Tab::Observed => Model::Observed(Observed::new(params)?),
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    match model {
        Model::Imagined(imagined) => imagined.charts(params),
        Model::Observed(observed) => observed.charts(),
    }
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    match model {
        Model::Imagined(imagined) => imagined.describe(params),
        Model::Observed(observed) => observed.describe(),
    }
}
