//! Leasure's postponement of marriage in a society with no birth control.

mod charts;
mod model;
mod patterns;

use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use model::{Model, Params, Tab, model};
use nuptia_scenario::Reading;
use patterns::{PATTERNS, Summary};

/// In years. The delays that Leasure calls drastic are from 4.7.
const LARGE_DELAY: f64 = 4.5;
const AGES: [&str; 7] = ["15-19", "20-24", "25-29", "30-34", "35-39", "40-44", "45-49"];
const DURATIONS: [&str; 7] = ["0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30-34"];

pub static FIGURE: Figure = Figure {
    id: "postponement",
    question: questions::DELAY,
    title: msg!("postponement"),
    presets: &[
        Preset { label: msg!("postponement-preset-bolivia"), query: "" },
        Preset { label: msg!("postponement-preset-bolivia-late"), query: "pattern=bolivia-late" },
        Preset { label: msg!("postponement-preset-turkey"), query: "pattern=turkey-1945" },
        Preset { label: msg!("postponement-preset-turkey-late"), query: "pattern=turkey-late" },
        Preset { label: msg!("postponement-preset-ireland"), query: "age=27.4&pem=0.74" },
    ],
    exercises: &[
        Exercise {
            text: template!("postponement-exercise-stop"),
            from: "view=growth",
            to: "view=growth&age=27.2",
            ask: Ask::number("r"),
        },
        Exercise {
            text: template!("postponement-exercise-ages"),
            from: "pattern=turkey-1945",
            to: "pattern=turkey-1945&age=27.2",
            ask: Ask::draw(1, 0),
        },
    ],
    sources: &[sources::LEASURE],
    caveats: &[
        msg!("postponement-caveat-scope"),
        msg!("postponement-caveat-stable"),
        msg!("postponement-caveat-ireland"),
        sources::ACCOUNTING,
    ],
    logic: &Logic { model, charts, describe },
};

values! {
    tfr = Output::lead(msg!("value-tfr"), Children),
    nrr = Output::lead(msg!("value-nrr"), Children),
    r = Output::lead(msg!("value-r"), Growth),
    sma = Output::rest(msg!("postponement-sma"), Age),
    mean_age = Output::rest(msg!("postponement-mean-age"), Age),
    cbr = Output::rest(msg!("postponement-cbr"), PerThousand),
    cdr = Output::rest(msg!("postponement-cdr"), PerThousand),
    lotka_r = Output::rest(msg!("postponement-lotka"), Growth),
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (now, modelled) = (
        model.society.summary(model.pattern)?,
        Basis::Modelled.of(msg!("postponement-about", pattern = &model.name)),
    );
    let sum = (params.view == Tab::Growth).then(|| charts::split(model).sum()).transpose()?;
    let growth = sum.map_or(Growth.of(now.r.abs()), |sum| sum.of(now.r.abs()))?;
    let mut out = Description::new(Values {
        tfr: modelled.value(now.tfr),
        nrr: modelled.value(now.nrr),
        r: sum.into_iter().fold(modelled.value(now.r), Reading::among),
        sma: modelled.value(now.sma),
        mean_age: modelled.value(now.mean_age),
        cbr: modelled.value_or(now.cbr, msg!("postponement-none-deaths")),
        cdr: modelled.value_or(now.cdr, msg!("postponement-none-deaths")),
        lotka_r: modelled.value(model.outcome.lotka_r),
    });
    let (tfr, trend) = (Children.of(now.tfr)?, if now.r < 0.0 { "shrinks" } else { "grows" });
    let (pem, age) = (Share.of(model.pattern.pem())?, Age.of(now.sma)?.digits());
    out.say(msg!("postponement-sentence", pem, age, tfr, trend, growth));
    out.add_up(sum);
    if model.delay >= LARGE_DELAY {
        out.warn(msg!("postponement-improbable"));
    }

    let sum = Plain(3).of(now.tfr / 5.0)?;
    out.formula(msg!("postponement-formula-tfr"), format!("TFR = 5 ∑ ASFR = 5 × {sum} = {tfr}"));
    let (nrr, generation, r) =
        (Plain(3).of(now.nrr)?, Plain(2).of(now.mean_age)?, Plain(4).of(now.r)?);
    out.formula(
        msg!("postponement-formula-r"),
        format!("r = [ ln NRR | A ] = [ ln {nrr} | {generation} ] = {r}"),
    );

    out.table(table_2(model, now)?);
    out.table(by_age(model));
    out.table(by_duration(params, model));
    out.credit(&params.rates);
    if let Source::Table(entry) = &params.pattern {
        out.credit(entry);
    }
    params.life.iter().for_each(|life| out.credit(life));
    Ok(out)
}

fn table_2(model: &Model, now: Summary) -> Result<Table, Failure> {
    let columns = [
        ("SMA".into(), Age),
        (msg!("postponement-mean-age"), Age),
        ("TFR".into(), Children),
        ("NRR".into(), Children),
        ("CBR".into(), PerThousand),
        ("CDR".into(), PerThousand),
        ("r".into(), Growth),
    ];
    let mut table =
        Table::new(msg!("postponement-table"), msg!("postponement-column-pattern"), columns);
    let mut add = |label, Summary { sma, mean_age, tfr, nrr, cbr, cdr, r }, remark| {
        table
            .row(label, [Some(sma), Some(mean_age), Some(tfr), Some(nrr), cbr, cdr, Some(r)])
            .remark = remark;
    };
    add(msg!("postponement-now"), now, Basis::Modelled.label());
    for pattern in PATTERNS {
        add(
            pattern.name.clone(),
            model.society.summary(pattern.shape()?)?,
            Basis::Modelled.label(),
        );
        add(
            msg!("postponement-as-printed", name = &pattern.name),
            pattern.printed,
            msg!("postponement-published"),
        );
    }
    Ok(table)
}

fn by_age(model: &Model) -> Table {
    let columns = [(msg!("postponement-column-marrying"), Share), ("ASFR".into(), PerThousand)];
    let mut table = Table::new(msg!("postponement-tab-pattern"), msg!("column-ages"), columns);
    let rates = model.society.rates.by_age(model.pattern);
    for ((ages, marrying), rate) in AGES.into_iter().zip(model.pattern.marrying()).zip(rates) {
        table.row(ages, [marrying, 1000.0 * rate]);
    }
    table
}

fn by_duration(params: &Params, model: &Model) -> Table {
    let title = msg!("postponement-table-rates", name = &params.rates.name);
    let mut table = Table::new(
        title,
        msg!("postponement-column-duration"),
        AGES.map(|ages| (ages.into(), PerThousand)),
    );
    for (duration, label) in DURATIONS.into_iter().enumerate() {
        table.row(
            label,
            (0..AGES.len())
                .map(|age| model.society.rates.rate(duration, age).map(Rate::as_per_thousand)),
        );
    }
    table
}
