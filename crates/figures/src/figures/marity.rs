//! Inaba and Konishi's marity progression, for first and second marriages.

use crate::parts::{controls, questions, sources};
use crate::prelude::*;
use nuptia_core::linear::FertilityLine;
use nuptia_core::marity::linear_progression;

pub static FIGURE: Figure = Figure {
    id: "marity",
    question: questions::COURSE,
    title: msg!("marity"),
    presets: &[
        Preset { label: msg!("marity-preset-2015"), query: "" },
        Preset { label: msg!("marity-preset-1995"), query: "alpha=3.64&beta=-0.0815" },
        Preset { label: msg!("marity-preset-none"), query: "remarry=0" },
    ],
    exercises: &[
        Exercise {
            text: template!("marity-exercise-double"),
            from: "",
            to: "remarry=0.4",
            ask: Ask::number("tfr"),
        },
        Exercise {
            text: template!("marity-exercise-earlier"),
            from: "",
            to: "age=27.6",
            ask: Ask::choice(3, 'b'),
        },
    ],
    sources: &[sources::INABA],
    caveats: &[msg!("marity-caveat-example"), msg!("marity-caveat-line"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

params! {
    pem: f64 = controls::pem(0.809),
    age: f64 = controls::age(msg!("param-first-age"), 29.6),
    remarry: f64 = Slider::new(msg!("marity-remarry"), Share, 0.0..=0.9, 0.01, 0.2),
    age2: f64 = Slider::new(msg!("marity-age2"), Age, 22.0..=48.0, 0.1, 38.0),
    alpha: f64 = controls::alpha(3.58),
    beta: f64 = controls::beta(-0.0748),
}

values! {
    tfr = Output::lead(msg!("value-tfr"), Children),
    first = Output::lead(msg!("marity-first"), Children),
    second = Output::lead(msg!("marity-second"), Children),
}

/// The first marriages, or the second.
struct Stage {
    name: Message,
    /// The share of the stage before who go on to it, and of all women.
    ratio: f64,
    reached: f64,
    age: f64,
    /// Children per marriage, and per woman. There are none past the end of the line.
    each: f64,
    births: Result<f64, Error>,
}

struct Model {
    line: FertilityLine,
    first: Stage,
    second: Stage,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let &Params { pem, age, remarry, age2, .. } = params;
    let line = FertilityLine::new(params.alpha, params.beta)?;
    let steps = [(Proportion::new(pem)?, age), (Proportion::new(remarry)?, age2)];
    // First marriages stand by themselves when second ones are past the end of the line.
    let stage = |name, number: usize, ratio, reached, age| {
        let births =
            linear_progression(&steps[..number], line).map(|marities| marities[number - 1].births);
        Stage { name, ratio, reached, age, each: line.height_at(age).max(0.0), births }
    };
    let first = stage(msg!("marity-stage-first"), 1, pem, pem, age);
    Ok(Model {
        line,
        first,
        second: stage(msg!("marity-stage-second"), 2, remarry, pem * remarry, age2),
    })
}

impl Model {
    /// The rounding at which the two stages make the TFR.
    fn sum(&self) -> Result<Sum, Failure> {
        let parts = [&self.first, &self.second].map(|stage| *stage.births.as_ref().unwrap_or(&0.0));
        Ok(Sum::new(Children, &parts, parts.iter().sum())?)
    }
}

fn charts(_: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let Model { line, first, second } = model;
    let names = Axis::names([msg!("marity-all"), msg!("marity-once"), msg!("marity-twice")]);
    let mut funnel = Chart::new(
        msg!("marity-chart-funnel"),
        names,
        Axis::up_to(msg!("axis-share-of-women"), 1.1).percent(),
    );
    for (x, share, tint) in [(0.0, 1.0, 4), (1.0, first.reached, 0), (2.0, second.reached, 1)] {
        funnel.bar(Span::around(x, 0.35), Span::new(0.0, share), Ink::Tint(tint)).live();
        funnel.note(Point::new(x, share), Share.of(share)?).front();
    }
    if second.births.is_err() {
        return Ok(vec![funnel]);
    }
    let y = Axis::up_to(msg!("marity-axis-children"), room_for(line.height_at(18.0), 2.5));
    let mut areas =
        Chart::new(msg!("marity-chart-areas"), Axis::up_to(msg!("marity-axis-marriages"), 1.9), y);
    for (stage, left, tint) in [(first, 0.0, 0), (second, first.reached, 1)] {
        let label = msg!(
            "marity-area",
            name = &stage.name,
            children = model.sum()?.of(stage.births.clone()?)?
        );
        areas
            .bar(Span::new(left, left + stage.reached), Span::new(0.0, stage.each), Ink::Tint(tint))
            .live()
            .label(label);
    }
    Ok(vec![funnel, areas])
}

fn describe(_: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let modelled = Basis::Modelled.of(msg!("marity-about"));
    let (Model { first, second, .. }, sum) = (model, model.sum()?);
    let tfr = first.births.clone().and_then(|births| Ok(births + second.births.clone()?));
    let mut out = Description::new(Values {
        tfr: modelled.result(tfr.clone()).among(sum),
        first: modelled.result(first.births.clone()).among(sum),
        second: modelled.result(second.births.clone()).among(sum),
    });
    let Ok(tfr) = tfr else {
        out.say(msg!("marity-past-line"));
        return Ok(out);
    };
    out.say(msg!(
        "marity-sentence",
        first = sum.of(first.births.clone()?)?,
        twice = Share.of(second.reached)?,
        second = sum.of(second.births.clone()?)?,
        tfr = sum.of(tfr)?,
    ));
    out.add_up([sum]);
    if second.age <= first.age && second.reached > 0.0 {
        out.warn(msg!("marity-unrealistic"));
    }
    let product = |stage: &Stage| {
        Ok::<_, Failure>(format!("{} × {}", Plain(3).of(stage.reached)?, Plain(3).of(stage.each)?))
    };
    let (one, two, tfr) = (product(first)?, product(second)?, Plain(3).of(tfr)?);
    out.formula(
        msg!("marity-formula"),
        format!("TFR = p_1 ( α + β ā_1 ) + p_1 p_2 ( α + β ā_2 ) = {one} + {two} = {tfr}"),
    );

    let columns = [
        (msg!("marity-column-ratio"), Share),
        (msg!("marity-column-reached"), Share),
        (msg!("column-mean-age"), Age),
        (msg!("marity-column-each"), Children),
        (msg!("marity-column-births"), Plain(3)),
    ];
    let mut table = Table::new(msg!("marity-table"), msg!("marity-column-marriage"), columns);
    for stage in [first, second] {
        table.row(
            &stage.name,
            [stage.ratio, stage.reached, stage.age, stage.each, stage.births.clone()?],
        );
    }
    out.table(table);
    Ok(out)
}
