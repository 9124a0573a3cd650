//! What moved the share of births outside marriage, and the birth rate, between two years.

mod charts;
mod model;

use crate::parts::controls::year_name;
use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use model::{Model, Params, Tab, model};
use nuptia_scenario::Reading;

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
        Exercise {
            text: template!("change-exercise-germany"),
            from: "to=1996",
            to: "",
            ask: Ask::choice(3, 'b'),
        },
        Exercise {
            text: template!("change-exercise-america"),
            from: "population=united-states&to=1985",
            to: "population=united-states",
            ask: Ask::choice(3, 'c'),
        },
    ],
    sources: &[sources::SMITH, sources::DAS_GUPTA],
    caveats: &[msg!("change-caveat-remainder"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

values! {
    change = Output::lead(msg!("change-change"), Points),
    by_w = Output::lead(msg!("change-by-w"), Points),
    by_rw = Output::rest(msg!("change-by-rw"), Points),
    by_ru = Output::rest(msg!("change-by-ru"), Points),
    by_age = Output::rest(msg!("change-by-age"), Points),
    rate_change = Output::lead(msg!("change-rate-change"), PerThousand),
    rate_by_w = Output::lead(msg!("change-by-w"), PerThousand),
    rate_by_rw = Output::rest(msg!("change-by-rw"), PerThousand),
    rate_by_ru = Output::rest(msg!("change-by-ru"), PerThousand),
    rate_by_age = Output::rest(msg!("change-by-age"), PerThousand),
}

/// The change in what one tab shows, and its parts by W, rw, ru and the age structure.
fn readings(params: &Params, model: &Model, tab: Tab) -> Result<[Reading; 5], Failure> {
    let (split, about) = (model.split(tab), model.coverage.of(charts::whom(params)));
    let ([by_age, by_w, by_rw, by_ru], sum) =
        (split.effects, charts::exact(params, model, tab).sum()?);
    let outside = if model.all_marital { Basis::Assumed } else { Basis::Derived }.of(&about);
    let rest = if tab == Tab::Share { outside.clone() } else { Basis::Derived.of(about) };
    let all = [
        rest.value(split.end - split.start),
        rest.value(by_w),
        rest.value(by_rw),
        outside.value(by_ru).shown_if(!model.all_marital),
        rest.value_or(model.has_women.then_some(by_age), msg!("change-none-women")),
    ];
    Ok(all.map(|reading| reading.among(sum).shown_if(tab == model.tab)))
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let [change, by_w, by_rw, by_ru, by_age] = readings(params, model, Tab::Share)?;
    let [rate_change, rate_by_w, rate_by_rw, rate_by_ru, rate_by_age] =
        readings(params, model, Tab::Rate)?;
    let values = Values {
        change,
        by_w,
        by_rw,
        by_ru,
        by_age,
        rate_change,
        rate_by_w,
        rate_by_rw,
        rate_by_ru,
        rate_by_age,
    };
    let mut out = Description::new(values);
    out.credit(&params.population);
    model.coverage.describe(&mut out);
    if model.all_marital {
        out.warn(if params.view == Tab::Share {
            msg!("change-no-share")
        } else {
            msg!("all-marital")
        });
    }
    if !model.has_women {
        out.warn(msg!("change-no-women"));
    }

    let (shown, sum) = (model.split(model.tab), charts::exact(params, model, model.tab).sum()?);
    let measure = if model.tab == Tab::Share { "share" } else { "rate" };
    let number =
        |x| sum.of(x).map(|amount| if model.tab == Tab::Share { amount } else { amount.digits() });
    let (place, ages, start) =
        (&params.population.name, model.coverage.ages(), number(shown.start)?);
    out.say(if params.from == params.to {
        msg!("change-one-year", measure, place, ages, start)
    } else {
        let (from, to) = (year_name(params.from), year_name(params.to));
        msg!("change-sentence", measure, place, ages, start, from, end = number(shown.end)?, to)
    });
    let parts = ["age", "w", "rw", "ru"].into_iter().zip(shown.effects);
    if let Some((cause, size)) = parts.max_by(|(_, a), (_, b)| a.abs().total_cmp(&b.abs()))
        && let Some(size) = sum.of(size)?.as_change()
    {
        out.say(msg!("change-largest", size, cause));
    }
    let second = charts::terms(model).map(|terms| terms.sum()).transpose()?;
    out.add_up([sum].into_iter().chain(second));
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
    for tab in
        [Tab::Share, Tab::Rate].into_iter().filter(|tab| *tab == Tab::Rate || !model.all_marital)
    {
        let split = charts::exact(params, model, tab);
        let mut table = Table::new(
            split.y_title,
            msg!("column-part"),
            [(msg!("change-column-split"), split.unit)],
        );
        for part in split.start.into_iter().chain(split.steps) {
            table.row(part.name, [part.size]);
        }
        table.row(split.end, [model.split(tab).end]);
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
