//! Coale's indices, classic and improved, and the split of their change.

mod charts;
mod model;

use crate::parts::controls::year_name;
use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::{charts, four};
use model::{Model, Name, Params, Tab, model};
use nuptia_core::indices::Indices;

pub static FIGURE: Figure = Figure {
    id: "coale",
    question: questions::MEASURE,
    title: msg!("coale"),
    presets: &[
        Preset { label: msg!("coale-preset-germany"), query: "" },
        Preset {
            label: msg!("coale-preset-china"),
            query: "population=china&base=1990&view=change",
        },
        Preset { label: msg!("coale-preset-taiwan"), query: "population=taiwan&view=change" },
    ],
    exercises: &[
        Exercise { text: template!("coale-exercise-tilt"), from: "", to: "tilt=-0.8" },
        Exercise {
            text: template!("coale-exercise-china"),
            from: "population=china&base=1990&year=1990&view=change",
            to: "population=china&base=1990&view=change",
        },
    ],
    sources: &[sources::IMPROVED_INDICES, sources::DAS_GUPTA],
    caveats: &[msg!("coale-caveat-tilt"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

values! {
    r#if = Output::lead(msg!("coale-if"), Plain(4)),
    if_star = Output::lead(msg!("coale-if-star"), Plain(4)),
    ig = Output::rest(msg!("coale-ig"), Plain(4)),
    ih = Output::rest(msg!("coale-ih"), Plain(4)),
    im = Output::rest(msg!("coale-im"), Plain(4)),
    ig_star = Output::rest(msg!("coale-ig-star"), Plain(4)),
    ih_star = Output::rest(msg!("coale-ih-star"), Plain(4)),
    im_star = Output::rest(msg!("coale-im-star"), Plain(4)),
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (improved, derived) = (model.improved, Basis::Derived.of(&model.place));
    let classic = |index: fn(Indices) -> f64| {
        derived.value_or(model.classic.map(index), msg!("coale-none-women"))
    };
    let mut out = Description::new(Values {
        r#if: classic(Indices::overall),
        if_star: derived.value(improved.overall()),
        ig: classic(|indices| indices.marital),
        ih: classic(|indices| indices.nonmarital),
        im: classic(|indices| indices.married),
        ig_star: derived.value(improved.marital),
        ih_star: derived.value(improved.nonmarital),
        im_star: derived.value(improved.married),
    });
    match &params.population {
        Source::Table(entry) => out.credit(entry),
        _ => out.note(msg!("coale-china-note")),
    }
    if let Some([own, shared]) = &model.coverage {
        own.describe(&mut out);
        out.note(msg!("coale-shared-ages", ages = shared.ages()));
    }
    if model.classic.is_none() {
        out.lock(Name::tilt, msg!("coale-lock-tilt"));
    }

    let (place, share) = (&model.place, Share.of(improved.overall())?);
    out.say(match params.year {
        Some(year) => msg!("coale-sentence", place, year, share),
        None => msg!("coale-sentence-undated", place, share),
    });
    if params.view == Tab::Change {
        let (parts, signed) =
            (model.end.change_from(model.start), |x| Plain(4).of(x).map(|x| x.signed()));
        out.say(msg!(
            "coale-change",
            base = year_name(params.base),
            whole = signed(model.end.overall() - model.start.overall())?,
            marital = signed(parts.by_marital)?,
            married = signed(parts.by_married)?,
        ));
    } else if let Some(classic) = model.classic {
        let classic = Share.of(classic.overall())?;
        out.say(if classic.rounded() == share.rounded() {
            msg!("coale-agrees")
        } else {
            msg!("coale-differs", classic)
        });
    }

    let [overall, marital, nonmarital, married] = four(improved).map(|index| Plain(4).of(index));
    let (overall, marital, nonmarital, married) = (overall?, marital?, nonmarital?, married?);
    let unmarried = Plain(4).of(1.0 - improved.married)?;
    out.formula(
        msg!("coale-formula-identity"),
        format!("I_f = I_g I_m + I_h ( 1 − I_m ) = {marital} × {married} + {nonmarital} × {unmarried} = {overall}"),
    );
    out.formula(msg!("coale-formula-if"), "I_f = [ ∑ n × ASFR | ∑ n F ]");
    tables(params, model, &mut out);
    Ok(out)
}

fn tables(params: &Params, model: &Model, out: &mut Description<Values>) {
    let mut history = Table::new(
        msg!("coale-table"),
        msg!("column-year"),
        charts::NAMES.map(|name| (name, Plain(5))),
    );
    for row in &model.history {
        history.row(year_name(row.year), four(row.indices));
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
    let mut exact = model.end.exact_change_from(model.start).into_iter();
    for part in split.steps {
        parts.row(
            part.name,
            [Some(part.size), (whole.abs() > 1e-12).then(|| part.size / whole), exact.next()],
        );
    }
    out.table(parts);
}
