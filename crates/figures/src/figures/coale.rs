//! Coale's indices, classic and improved, and the split of their change.

mod charts;
mod china;
mod model;
mod other;
mod plane;
mod sets;
mod values;
mod world;

use crate::parts::controls::year_name;
use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::four;
use model::{Model, Name, Params, Tab};
use nuptia_core::indices::Indices;
use values::{Values, values};
use world::World;

pub static FIGURE: Figure = Figure {
    id: "coale",
    question: questions::MEASURE,
    title: msg!("coale"),
    presets: &[
        Preset { label: msg!("coale-preset-germany"), query: "" },
        Preset {
            label: msg!("coale-preset-china-1980s"),
            query: "population=china&year=1990&view=change",
        },
        Preset {
            label: msg!("coale-preset-china"),
            query: "population=china&base=1990&view=change",
        },
        Preset { label: msg!("coale-preset-taiwan"), query: "population=taiwan&view=change" },
        Preset { label: msg!("coale-preset-europe"), query: "view=world&set=europe" },
        Preset { label: msg!("coale-preset-world"), query: "view=world" },
    ],
    exercises: &[
        Exercise {
            text: template!("coale-exercise-tilt"),
            from: "",
            to: "tilt=-0.8",
            ask: Ask::choice(3, 'a'),
        },
        Exercise {
            text: template!("coale-exercise-china"),
            from: "population=china&base=1990&year=1990&view=change",
            to: "population=china&base=1990&view=change",
            ask: Ask::choice(2, 'b'),
        },
    ],
    sources: &[sources::IMPROVED_INDICES, sources::DAS_GUPTA],
    caveats: &[msg!("coale-caveat-tilt"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

/// What the tab is about.
enum Subject {
    Population(Box<Model>),
    World(World),
}

fn model(params: &Params, _: &Params) -> Result<Subject, Failure> {
    Ok(match params.view {
        Tab::World => Subject::World(World::new(params)?),
        Tab::Indices | Tab::Change => Subject::Population(Box::new(model::model(params)?)),
    })
}

fn charts(params: &Params, subject: &Subject) -> Result<Vec<Chart>, Failure> {
    match subject {
        Subject::Population(model) => charts::charts(params, model),
        Subject::World(world) => Ok(vec![world.chart()?]),
    }
}

fn describe(params: &Params, subject: &Subject) -> Result<Description<Values>, Failure> {
    match subject {
        Subject::Population(model) => describe_population(params, model),
        Subject::World(world) => world.describe(),
    }
}

fn describe_population(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let sum = charts::split(params, model).sum()?;
    let mut out = Description::new(values(params, model, sum));
    match &params.population {
        Source::Table(entry) => out.credit(entry),
        _ => out.note(msg!("coale-china-note")),
    }
    if model.all_marital {
        out.warn(msg!("all-marital"));
    }
    if model.classic.is_none() {
        out.lock(Name::tilt, msg!("coale-lock-tilt"));
    }
    if let Some(coverage) = model.coverage_of(params.view) {
        coverage.describe(&mut out);
    }
    if params.view == Tab::Change {
        describe_change(params, model, sum, &mut out)?;
        formulas(model.end, &mut out)?;
    } else {
        let share = Share.of(model.improved.overall())?;
        out.say(msg!("coale-sentence", whom = model.about(params.year, Tab::Indices), share));
        if let Some(classic) = model.classic {
            let classic = Share.of(classic.overall())?;
            out.tell(if classic.rounded() == share.rounded() {
                msg!("coale-agrees")
            } else {
                msg!("coale-differs", classic)
            });
        }
        formulas(model.improved, &mut out)?;
    }
    tables(params, model, &mut out);
    if let Some(other) = &model.other {
        other.describe(model.ages(params.view), &mut out)?;
    }
    if let Some(Source::Table(entry)) = &params.compare {
        out.credit(entry);
    }
    Ok(out)
}

fn describe_change(
    params: &Params,
    model: &Model,
    sum: Sum,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let (whom, start, end) = (
        model.at_ages(model.place.clone(), Tab::Change),
        model.start.overall(),
        model.end.overall(),
    );
    if params.base == params.year {
        out.say(msg!("coale-one-year", whom, index = sum.of(end)?));
    } else {
        let (from, to) = (year_name(params.base), year_name(params.year));
        out.say(msg!("coale-change", whom, start = sum.of(start)?, from, end = sum.of(end)?, to));
        let mut parts = Vec::new();
        for step in charts::split(params, model).steps {
            parts.push(msg!(
                "coale-part",
                size = sum.of(step.size)?.signed(),
                cause = step.name.attribute("inline")
            ));
        }
        out.say(msg!(
            "coale-parts",
            whole = sum.of(end - start)?.signed(),
            parts = Message::list(parts)
        ));
        out.add_up([sum]);
    }
    if let count @ 1.. = model.years_left_out {
        out.warn(msg!("coale-years-left-out", count));
    }
    if let Source::Printed(_) = params.population {
        out.say(msg!("coale-china-story"));
    }
    Ok(())
}

fn formulas(improved: Indices, out: &mut Description<Values>) -> Result<(), Failure> {
    let [overall, marital, nonmarital, married] = four(improved).map(|index| Plain(4).of(index));
    let (overall, marital, nonmarital, married) = (overall?, marital?, nonmarital?, married?);
    let unmarried = Plain(4).of(1.0 - improved.married)?;
    out.formula(
        msg!("coale-formula-identity"),
        format!("I_f = I_g I_m + I_h ( 1 − I_m ) = {marital} × {married} + {nonmarital} × {unmarried} = {overall}"),
    );
    out.formula(msg!("coale-formula-if"), "I_f = [ ∑ n × ASFR | ∑ n F ]");
    Ok(())
}

fn tables(params: &Params, model: &Model, out: &mut Description<Values>) {
    let mut history = Table::new(
        msg!("coale-table", whom = model.at_ages(model.place.clone(), Tab::Change)),
        msg!("column-year"),
        charts::NAMES.map(|name| (name, Plain(5))),
    );
    for row in &model.history {
        let [all, marital, nonmarital, married] = four(row.indices).map(Some);
        history.row(
            year_name(row.year),
            [all, marital, nonmarital.filter(|_| !model.all_marital), married],
        );
    }
    out.table(history);

    let (split, whole) =
        (charts::split(params, model), model.end.overall() - model.start.overall());
    let columns = [
        (msg!("coale-column-change"), Plain(5)),
        (msg!("column-share"), Share),
        (msg!("coale-column-exact"), Plain(5)),
    ];
    let mut parts = Table::new(split.title, msg!("column-part"), columns);
    let [by_ig, by_ih, by_im] = model.end.exact_change_from(model.start);
    let mut exact =
        [Some(by_ig), (!model.all_marital).then_some(by_ih), Some(by_im)].into_iter().flatten();
    for part in split.steps {
        parts.row(
            part.name,
            [Some(part.size), (whole.abs() > 1e-12).then(|| part.size / whole), exact.next()],
        );
    }
    out.table(parts);
}
