//! What moved the share of births outside marriage, and the birth rate, between two years.

mod charts;
mod model;

use crate::parts::controls::year_name;
use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use model::{Model, Params, Tab, model};

pub static FIGURE: Figure = Figure {
    id: "change",
    question: questions::OUTSIDE,
    title: msg!("change"),
    presets: &[
        Preset { label: msg!("change-preset-germany"), query: "" },
        Preset { label: msg!("change-preset-england"), query: "population=england-and-wales" },
        Preset { label: msg!("change-preset-japan"), query: "population=japan&to=2010&view=rate" },
        Preset { label: msg!("change-preset-taiwan"), query: "population=taiwan&view=rate" },
    ],
    exercises: &[
        Exercise { text: template!("change-exercise-germany"), from: "to=1996", to: "" },
        Exercise {
            text: template!("change-exercise-america"),
            from: "population=united-states&to=1985",
            to: "population=united-states",
        },
    ],
    sources: &[sources::SMITH, sources::DAS_GUPTA],
    caveats: &[msg!("change-caveat-remainder"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

values! {
    change = Output::lead(msg!("change-change"), Points),
    by_w = Output::lead(msg!("change-by-w"), Points),
    rate_change = Output::lead(msg!("change-rate-change"), PerThousand),
    by_rw = Output::rest(msg!("change-by-rw"), Points),
    by_ru = Output::rest(msg!("change-by-ru"), Points),
    by_age = Output::rest(msg!("change-by-age"), Points),
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (share, rate, derived) =
        (model.share, model.rate, Basis::Derived.of(&params.population.name));
    let [by_age, by_w, by_rw, by_ru] = share.effects;
    let mut out = Description::new(Values {
        change: derived.value(share.end - share.start),
        by_w: derived.value(by_w),
        rate_change: derived.value(rate.end - rate.start),
        by_rw: derived.value(by_rw),
        by_ru: derived.value(by_ru),
        by_age: derived.value_or(model.has_women.then_some(by_age), msg!("change-none-women")),
    });
    out.credit(&params.population);
    model.coverage.describe(&mut out);
    if !model.has_women {
        out.note(msg!("change-no-women"));
    }

    let (shown, unit, measure) = match params.view {
        Tab::Share => (share, Share, "share"),
        Tab::Rate => (rate, PerThousand, "rate"),
    };
    let (place, ages, start) =
        (&params.population.name, model.coverage.ages(), unit.of(shown.start)?);
    out.say(if params.from == params.to {
        msg!("change-one-year", measure, place, ages, start)
    } else {
        let (from, to) = (year_name(params.from), year_name(params.to));
        msg!("change-sentence", measure, place, ages, start, from, end = unit.of(shown.end)?, to)
    });
    let parts = ["age", "w", "rw", "ru"].into_iter().zip(shown.effects);
    if let Some((cause, size)) = parts.rev().max_by(|(_, a), (_, b)| a.abs().total_cmp(&b.abs()))
        && let Some(size) = unit.of(size)?.as_change()
    {
        out.say(msg!("change-largest", size, cause));
    }
    formulas(model, &mut out)?;
    tables(params, model, &mut out);
    Ok(out)
}

fn formulas(model: &Model, out: &mut Description<Values>) -> Result<(), Failure> {
    let (start, end) = (Plain(3).of(model.share.start)?, Plain(3).of(model.share.end)?);
    out.formula(
        msg!("change-formula-share"),
        format!("b_u = [ ∑ n ( 1 − W ) r_u | ∑ n × ASFR ] = {start} → {end}"),
    );
    let (start, end) = (PerThousand.of(model.rate.start)?, PerThousand.of(model.rate.end)?);
    out.formula(
        msg!("change-formula-rate"),
        format!("GFR = [ W × r_w | b_w ] = [ ∑ n × ASFR | ∑ n ] = {start} → {end}"),
    );
    if let Some(terms) = model.terms {
        let (w, rw) = (Plain(3).of(terms.by_w)?, Plain(3).of(terms.by_rw)?);
        let (asfr, rest) = (Plain(3).of(terms.by_asfr)?, Plain(3).of(terms.remainder)?);
        out.formula(
            msg!("change-formula-terms"),
            format!("Δ b_w = [ r_w Δ W + W Δ r_w − b_w Δ ASFR | ASFR ] + ε = ( {w} ) + ( {rw} ) + ( {asfr} ) + ( {rest} )"),
        );
    }
    Ok(())
}

fn tables(params: &Params, model: &Model, out: &mut Description<Values>) {
    for (tab, end) in [(Tab::Share, model.share.end), (Tab::Rate, model.rate.end)] {
        let split = charts::exact(params, model, tab);
        let mut table = Table::new(
            split.y_title,
            msg!("column-part"),
            [(msg!("change-column-split"), split.unit)],
        );
        for part in split.start.into_iter().chain(split.steps) {
            table.row(part.name, [part.size]);
        }
        table.row(split.end, [end]);
        out.table(table);
    }
    let columns =
        [msg!("column-asfr"), msg!("column-rw"), msg!("column-w")].map(|label| (label, Share));
    let mut table =
        Table::new(msg!("change-chart-steps", ages = &model.ages), msg!("column-year"), columns);
    for step in &model.steps {
        table.row(year_name(step.year), [step.asfr, step.rw, step.w]);
    }
    out.table(table);
}
