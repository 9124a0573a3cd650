//! The Coale-McNeil schedule of first marriage, Kaneko's free shape, and their fits.

mod charts;
mod model;

use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use model::{Model, Params, best_fit, model};
use nuptia_core::first_marriage::{FirstMarriage, Form, Observation, smam};

pub static FIGURE: Figure = Figure {
    id: "nuptiality",
    question: questions::COURSE,
    title: msg!("nuptiality"),
    presets: &[
        Preset { label: msg!("nuptiality-preset-standard"), query: "fit=standard&view=residuals" },
        Preset { label: msg!("nuptiality-preset-free"), query: "fit=free&view=residuals" },
        Preset { label: msg!("nuptiality-preset-early"), query: "age=20&pem=0.99&onset=13" },
        Preset {
            label: msg!("nuptiality-preset-compare"),
            query: "fit=standard&compare=turkey-1945",
        },
    ],
    exercises: &[
        Exercise {
            text: template!("nuptiality-exercise-fit"),
            from: "",
            to: "fit=standard",
            ask: Ask::Sliders { value: "rmse", within: Some(1.0) },
        },
        Exercise {
            text: template!("nuptiality-exercise-smam"),
            from: "age=25",
            to: "age=35",
            ask: Ask::Number { value: "smam", within: Some(0.75) },
        },
    ],
    sources: &[sources::COALE_MCNEIL],
    caveats: &[msg!("nuptiality-caveat-method")],
    logic: &Logic { model, charts, describe },
};

values! {
    smam = Output::lead(msg!("nuptiality-smam"), Age),
    sd = Output::lead(msg!("nuptiality-sd"), Years),
    rmse = Output::lead(msg!("nuptiality-rmse"), Points),
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let modelled = Basis::Modelled.of(msg!("nuptiality-about"));
    let single = model.curve.clone().and_then(FirstMarriage::single_by_group);
    let mut out = Description::new(Values {
        smam: modelled.result(single.clone().and_then(smam)),
        sd: modelled.result(model.curve.clone().map(FirstMarriage::sd)),
        rmse: Basis::Derived
            .of(&model.name)
            .result(model.curve.clone().map(|curve| curve.rmse(&model.observed))),
    });
    out.credit(&params.population);
    out.table(fits(params));
    // A table that follows one generation gives exact ages, and a census gives age groups.
    if params.population.table.ever_married.iter().any(|row| row.year == params.year && !row.exact)
    {
        out.warn(msg!("nuptiality-cross-section"));
    }
    let curve = match &model.curve {
        Ok(curve) => *curve,
        Err(_) => {
            out.say(msg!("nuptiality-no-curve"));
            return Ok(out);
        }
    };
    let (pem, age) = (Share.of(params.pem)?, Age.of(params.age)?.digits());
    let (place, miss) = (&model.name, Points.of(curve.rmse(&model.observed))?);
    out.say(msg!("nuptiality-sentence", pem, age, place, miss));
    describe_other(params, model, &mut out)?;
    if params.fit.is_some_and(|form| best_fit(&params.population, params.year, form).is_err()) {
        out.warn(msg!("nuptiality-fit-failed"));
    }
    formulas(params, single?, &mut out)?;

    let columns = [
        (msg!("nuptiality-column-observed"), Share),
        (msg!("model"), Share),
        (msg!("nuptiality-column-residual"), Points),
    ];
    let mut table = Table::new(model.name.clone(), msg!("nuptiality-column-age"), columns);
    for &Observation { age, share } in &model.observed {
        let expected = curve.ever_married(age);
        table.row(Age.of(age)?.digits(), [share.get(), expected, share.get() - expected]);
    }
    out.table(table);
    Ok(out)
}

fn describe_other(
    params: &Params,
    model: &Model,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let Some((entry, other)) = params.compare.as_ref().zip(model.other.as_ref()) else {
        return Ok(());
    };
    let name = &other.name;
    match other.curve {
        Some(curve) => out.say(msg!(
            "nuptiality-other",
            name,
            pem = Share.of(curve.pem())?,
            age = Age.of(curve.mean())?.digits()
        )),
        None => out.warn(msg!("nuptiality-other-unfitted", name)),
    }
    let mut table = Table::new(
        name.clone(),
        msg!("nuptiality-column-age"),
        [(msg!("nuptiality-column-observed"), Share)],
    );
    for &Observation { age, share } in &other.observed {
        table.row(Age.of(age)?.digits(), [share.get()]);
    }
    out.table(table);
    out.credit(entry);
    Ok(())
}

fn formulas(
    params: &Params,
    single: [Proportion; 8],
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let (pem, shape) = (Plain(3).of(params.pem)?, Plain(3).of(params.shape)?);
    out.formula(
        msg!("nuptiality-formula-curve"),
        format!("G ( a ) = PEM × Q ( s , exp ( [ u − a | b ] ) ) = {pem} × Q ( {shape} , … )"),
    );
    let Ok(mean) = smam(single) else { return Ok(()) };
    let [younger @ .., late_forties, early_fifties] = single.map(Proportion::get);
    let (sum, at_50) =
        (younger.iter().sum::<f64>() + late_forties, (late_forties + early_fifties) / 2.0);
    let (sum, married, at_50, mean) =
        (Plain(3).of(sum)?, Plain(3).of(1.0 - at_50)?, Plain(3).of(at_50)?, Plain(2).of(mean)?);
    out.formula(
        msg!("nuptiality-formula-smam"),
        format!("SMAM = [ 15 + 5 ∑ S − 50 S_50 | 1 − S_50 ] = [ 15 + 5 × {sum} − 50 × {at_50} | {married} ] = {mean}"),
    );
    Ok(())
}

fn fits(params: &Params) -> Table {
    let columns = [
        (msg!("column-mean-age"), Plain(3)),
        (msg!("nuptiality-column-sd"), Plain(3)),
        ("PEM".into(), Share),
        (msg!("nuptiality-column-onset"), Age),
        (msg!("nuptiality-shape"), Plain(3)),
    ];
    let mut table =
        Table::new(msg!("nuptiality-table-fits"), msg!("nuptiality-column-form"), columns);
    // The free shape takes several times as long, so it is fitted only on request.
    let free = (params.fit == Some(Form::FreeShape)).then_some(("Kaneko", Form::FreeShape));
    for (name, form) in [("Coale-McNeil", Form::Standard)].into_iter().chain(free) {
        match best_fit(&params.population, params.year, form) {
            Ok(fit) => {
                _ = table.row(name, [fit.mean(), fit.sd(), fit.pem(), fit.onset(), fit.shape()])
            }
            Err(error) => table.row(name, [None; 5]).remark = Failure::from(error).reason(),
        }
    }
    table
}
