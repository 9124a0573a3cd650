//! Inaba and Konishi's three-state model, from weddings to the growth of a population.

mod charts;
mod model;

use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use model::{Model, Params, Tab, model};
use nuptia_core::marriage::{AtAge, LifeCourse};

pub static FIGURE: Figure = Figure {
    id: "marriage",
    question: questions::COURSE,
    title: msg!("marriage"),
    presets: &[
        Preset { label: msg!("marriage-preset-1995"), query: "year=1995" },
        Preset { label: msg!("marriage-preset-2020"), query: "year=2020" },
        Preset { label: msg!("marriage-preset-lasting"), query: "ped=0&per=0" },
        Preset { label: msg!("marriage-preset-many"), query: "ped=0.7&per=0.8&view=children" },
    ],
    exercises: &[
        Exercise {
            text: template!("marriage-exercise-ending"),
            from: "ped=0",
            to: "ped=0.6",
            ask: Ask::choice(3, 'c'),
        },
        Exercise {
            text: template!("marriage-exercise-linear"),
            from: "view=children&ped=0.7&per=0",
            to: "view=children&ped=0.7&per=0.7",
            ask: Ask::choice(3, 'b'),
        },
    ],
    sources: &[sources::INABA, sources::COALE_MCNEIL],
    caveats: &[msg!("marriage-caveat-scope"), msg!("marriage-caveat-shapes"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

/// Weddings from this age are rare in life, and common in this family of schedules.
const OLD: u8 = 60;

values! {
    tmr = Output::lead(msg!("marriage-tmr"), Marriages),
    atmf = Output::lead(msg!("marriage-atmf"), Children),
    tfr = Output::lead(msg!("value-tfr"), Children),
    tfr_linear = Output::rest(msg!("marriage-tfr-linear"), Children),
    tdr = Output::rest(msg!("marriage-tdr"), Plain(2)),
    trmr = Output::rest(msg!("marriage-trmr"), Plain(2)),
    mean_age = Output::rest(msg!("marriage-mean-age"), Age),
    nrr = Output::rest(msg!("value-nrr"), Plain(3)),
    r = Output::rest(msg!("value-r"), Growth),
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let about =
        params.year.map_or(msg!("marity-about"), |row| msg!("marriage-about", year = row.year));
    let (Model { totals, course, .. }, modelled) = (model, Basis::Modelled.of(about));
    let (tmr, tfr) = (totals.tmr(), course.tfr);
    let mut out = Description::new(Values {
        tmr: modelled.value(tmr),
        atmf: modelled.value(tfr / tmr),
        tfr: modelled.value(tfr),
        tfr_linear: modelled
            .result(model.line.children_at(totals.mean_age()).map(|_| model.linear)),
        tdr: modelled.value(totals.tdr()),
        trmr: modelled.value(totals.trmr()),
        mean_age: modelled.value(totals.mean_age()),
        nrr: modelled.value(course.net_maternity.nrr()),
        r: modelled.result(model.growth.clone()),
    });
    out.say(msg!(
        "marriage-sentence",
        tmr = Marriages.of(tmr)?,
        atmf = Children.of(tfr / tmr)?,
        tfr = Children.of(tfr)?
    ));
    match model.growth {
        _ if params.view == Tab::Children && model.linear >= 0.0 => {
            out.say(msg!("marriage-linear-gives", tfr = Children.of(model.linear)?));
        }
        Ok(..-0.1) => out.say(msg!("marriage-dies-out")),
        Ok(r @ ..0.0) => out.say(msg!("marriage-shrinks", growth = Growth.of(-r)?)),
        Ok(r) => out.say(msg!("marriage-grows", growth = Growth.of(r)?)),
        Err(_) => {}
    }
    let late = 1.0 - course.weddings_before(OLD.into()) / tmr;
    if late >= 0.05 {
        out.warn(msg!(
            "marriage-late",
            share = Share.of(late)?.decimals(0),
            old = OLD,
            mean = Age.of(totals.mean_age())?.digits()
        ));
    }
    formulas(params, model, &mut out)?;
    out.table(table(course)?);
    params.life.iter().for_each(|life| out.credit(life));
    Ok(out)
}

fn formulas(params: &Params, model: &Model, out: &mut Description<Values>) -> Result<(), Failure> {
    let (Model { totals, course, .. }, three) = (model, |x| Plain(3).of(x));
    let (pem, ped, per, tmr) =
        (three(params.pem)?, three(params.ped)?, three(params.per)?, three(totals.tmr())?);
    out.formula(
        msg!("marriage-formula-tmr"),
        format!("TMR = [ PEM | 1 − PED × PER ] = [ {pem} | 1 − {ped} × {per} ] = {tmr}"),
    );
    let (atmf, tfr) = (three(course.tfr / totals.tmr())?, three(course.tfr)?);
    out.formula(msg!("marriage-formula-tfr"), format!("TFR = TMR × ATMF = {tmr} × {atmf} = {tfr}"));
    let (kept, height, linear) =
        (three(model.kept)?, three(model.line.height_at(totals.mean_age()))?, three(model.linear)?);
    out.formula(
        msg!("marriage-formula-linear"),
        format!("TMR × c × ( α + β ā ) = {tmr} × {kept} × {height} = {linear}"),
    );
    let nrr = three(course.net_maternity.nrr())?;
    out.formula(msg!("marriage-formula-nrr"), format!("NRR = g ∫ b ( a ) l ( a ) da = {nrr}"));
    out.formula(msg!("marriage-formula-lotka"), "g ∫ b ( a ) l ( a ) exp ( − r a ) da = 1");
    Ok(())
}

fn table(course: &LifeCourse) -> Result<Table, Failure> {
    type Quantity = fn(&AtAge) -> f64;
    let columns: [(Message, Unit, Quantity); 10] = [
        (msg!("marriage-never"), Share, |at| at.never_married),
        (msg!("state-married"), Share, |at| at.married),
        (msg!("marriage-formerly"), Share, |at| at.formerly_married),
        (msg!("marriage-first"), PerThousand, |at| 1000.0 * at.first_marriages),
        (msg!("marriage-remarriages"), PerThousand, |at| 1000.0 * at.remarriages),
        (msg!("marriage-dissolutions"), PerThousand, |at| 1000.0 * at.dissolutions),
        (msg!("marriage-births"), PerThousand, |at| 1000.0 * at.births),
        (msg!("marriage-column-gross"), Children, |at| at.gross_children),
        (msg!("marriage-after-dissolution"), Children, |at| at.children),
        (msg!("marriage-after-deaths"), Children, |at| at.net_children),
    ];
    let headings = columns.iter().map(|(label, unit, _)| (label.clone(), *unit));
    let mut table = Table::new(msg!("marriage-table"), msg!("column-ages"), headings);
    for start in (15..65).step_by(5) {
        let ages = AgeGroup::new(start, start + 5)?;
        table.row(
            ages.to_string(),
            columns.iter().map(|(.., quantity)| course.mean_in(ages, quantity)),
        );
    }
    Ok(table)
}
