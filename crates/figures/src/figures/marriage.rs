//! Inaba and Konishi's three-state model, from weddings to the growth of a population.

mod charts;

use super::parts::japan;
use super::prelude::*;
use nuptia_core::first_marriage::FirstMarriage;
use nuptia_core::marriage::{Childbearing, MarriageModel, Stage, share_kept};
use nuptia_core::schedule::Schedule;

const PED: f64 = 0.35;
const DURATION: f64 = 10.0;
const WAIT: f64 = 5.0;
const SPACING: f64 = 4.0;
const YEAR: &[&str] = &["year"];

pub static FIGURE: Figure = Figure {
    id: "marriage",
    question: super::COURSE,
    title: "Marriage, divorce and remarriage",
    intro: "Follow a generation of women in and out of marriage, count the children born along the way, and see whether it replaces itself.",
    params: &[
        Param::tabs(&[("states", "States"), ("events", "Events"), ("children", "Children"), ("growth", "Growth")]),
        params::year("year", "Start from", years, "example").role(Role::Years)
            .help("A year of Japan sets marriage and the line; divorce and its timing stay an example.")
            .folded(),
        params::age("Mean age at first marriage", 27.0).preset(YEAR, |inputs| {
            let terms = japan::chosen(inputs)?.terms;
            Some(terms.age - (DURATION + WAIT) * (1.0 - terms.pfm) / terms.pfm)
        }),
        params::pem(0.9).preset(YEAR, |inputs| Some(japan::chosen(inputs)?.terms.pem)),
        Param::number("ped", "Marriages that end (PED)", Share, [0.0, 0.9, 0.01], PED).help("By divorce or widowhood.").preset(YEAR, |_| None),
        Param::number("per", "Of those, remarry (PER)", Share, [0.0, 0.9, 0.01], 0.5)
            .help("The share who marry again.")
            .preset(YEAR, |inputs| Some((1.0 - japan::chosen(inputs)?.terms.pfm) / PED)),
        span("duration", "Length of a marriage that ends", [2.0, 30.0, 0.5], DURATION),
        span("wait", "Wait before remarrying", [1.0, 15.0, 0.5], WAIT),
        span("spacing", "Time from wedding to a birth", [2.0, 10.0, 0.1], SPACING),
        params::alpha(3.64).preset(YEAR, |inputs| Some(japan::chosen(inputs)?.terms.alpha / kept_by_default()?)),
        params::beta(-0.0815).preset(YEAR, |inputs| Some(japan::chosen(inputs)?.terms.beta / kept_by_default()?)),
        params::life("japan-2020"),
    ],
    outputs: &[
        Output::modelled("tmr", "Marriages per woman (TMR)", Children).lead(),
        Output::modelled("atmf", "Children per marriage (ATMF)", Children).lead(),
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
        Output::modelled("tfr_linear", "Linear TFR", Children),
        Output::modelled("tdr", "Dissolutions (TDR)", Plain(2)),
        Output::modelled("trmr", "Remarriages (TRMR)", Plain(2)),
        Output::modelled("mean_age", "Age at all weddings", Years),
        Output::modelled("nrr", "Daughters (NRR)", Plain(3)),
        Output::modelled("r", "Growth (r)", Growth),
    ],
    presets: &[
        Preset("Japan 1995", "year=1995"),
        Preset("Japan 2020", "year=2020"),
        Preset("No divorce", "ped=0&per=0"),
        Preset("Many marriages", "ped=0.7&per=0.8&view=children"),
    ],
    exercises: &[
        Exercise {
            from: "ped=0",
            to: "ped=0.6",
            ask: "Let {ped} of marriages end. There will be more weddings. Will there be more children?",
            why: "No. Marriages per woman rise from {<tmr} to {tmr}, but children per marriage fall from {<atmf} to {atmf}, and the TFR from {<tfr} to {tfr}.",
        },
        Exercise {
            from: "view=children&ped=0.7&per=0",
            to: "view=children&ped=0.7&per=0.7",
            ask: "Without remarriage, the linear formula gives {<tfr_linear} for a true {<tfr}. What happens when {per} remarry?",
            why: "It gives {tfr_linear} for a true {tfr}. Many remarriages come after the line has reached zero, and the formula counts negative children for them.",
        },
    ],
    sources: &[sources::INABA, sources::COALE_MCNEIL],
    caveats: &[
        "Only the married have children, men are left out, and the risks of dissolution and remarriage do not depend on age.",
        "The shapes are this figure's choice, not data: exponential times to dissolution and remarriage, and a gamma curve of shape 2 for births. The line here is before dissolution.",
        sources::ACCOUNTING,
    ],
    compute,
};

const fn span(name: &'static str, label: &'static str, range: [f64; 3], default: f64) -> Param {
    Param::number(name, label, Years, range, default)
        .help("On average.")
        .folded()
        .preset(YEAR, |_| None)
}

fn years(inputs: &Inputs) -> Vec<Choice> {
    let dated = japan::years(inputs).into_iter().map(|(id, year)| (id, fill("Japan {}", &[&year])));
    [("example".into(), "An example".into())].into_iter().chain(dated).collect()
}

/// Table 1's lines are net of dissolution and this figure's is gross, so presets divide by this.
fn kept_by_default() -> Option<f64> {
    let dissolution = Schedule::exponential(Proportion::new(PED).ok()?, DURATION).ok()?;
    Some(share_kept(&Schedule::gamma(SPACING).ok()?, &dissolution))
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let (pem, ped, per) = (now.share("pem")?, now.share("ped")?, now.share("per")?);
    let (line, timing) = (params::line(now)?, Schedule::gamma(now.number("spacing"))?);
    let dissolution = Schedule::exponential(ped, now.number("duration"))?;
    let kept = share_kept(&timing, &dissolution);
    let remarriage = Schedule::exponential(per, now.number("wait"))?;
    let stage = Stage { dissolution, remarriage, childbearing: Childbearing::line(line, timing) };
    let model =
        MarriageModel::new(FirstMarriage::standard(now.number("age"), pem, 17.0)?.into(), stage)?;
    let course = model.solve(4, &params::life_table(now, view)?)?;

    let (tmr, tfr, nrr) = (model.tmr(), course.tfr, course.net_maternity.nrr());
    let linear = tmr * kept * line.height_at(model.mean_age());
    let r = course.net_maternity.growth_rate();
    view.set_all(&[
        ("tmr", tmr),
        ("tdr", model.tdr()),
        ("trmr", model.trmr()),
        ("mean_age", model.mean_age()),
    ]);
    view.set_all(&[("atmf", tfr / tmr), ("tfr", tfr), ("nrr", nrr)]);
    view.set_result("tfr_linear", &line.children_at(model.mean_age()).map(|_| linear));
    view.set_result("r", &r);

    view.charts = match now.choice("view") {
        "events" => vec![charts::events(&course), charts::births(&course)],
        "children" => vec![
            charts::per_marriage(&course),
            charts::gap(&course, &|age| kept * line.height_at(age)),
        ],
        "growth" => vec![charts::growth(&course)],
        _ => vec![
            charts::diagram([pem.get(), model.tdr(), model.trmr()], tfr),
            charts::states(&course),
        ],
    };
    view.tables.push(charts::table(&course));

    view.say(
        "{} marriages per woman, with {} children each, make {} children per woman.",
        &[(tmr, Children), (tfr / tmr, Children), (tfr, Children)],
    );
    match r {
        _ if now.choice("view") == "children" && linear >= 0.0 => view.say(
            " The linear formula gives {}: it carries its line on to weddings at any age, even where the line is below zero.",
            &[(linear, Children)],
        ),
        Ok(r) if r < -0.1 => view.say(" The population soon dies out.", &[]),
        Ok(r) if r < 0.0 => view.say(" In the long run the population shrinks by {}% a year.", &[(-r, Growth)]),
        Ok(r) => view.say(" In the long run the population grows by {}% a year.", &[(r, Growth)]),
        Err(_) => {}
    }

    let three = |x: f64| (x, Plain(3));
    view.formula(
        "Marriages per woman",
        "TMR = [ PEM | 1 − PED × PER ] = [ {} | 1 − {} × {} ] = {}",
        &[pem.get(), ped.get(), per.get(), tmr].map(three),
    );
    view.formula(
        "Children per woman",
        "TFR = TMR × ATMF = {} × {} = {}",
        &[tmr, tfr / tmr, tfr].map(three),
    );
    view.formula(
        "The linear approximation, where c is the share of children that dissolution leaves",
        "TMR × c × ( α + β ā ) = {} × {} × {} = {}",
        &[tmr, kept, line.height_at(model.mean_age()), linear].map(three),
    );
    view.formula(
        "Daughters, from the share of girls (g), births (b) and survival (l)",
        "NRR = g ∫ b ( a ) l ( a ) da = {}",
        &[three(nrr)],
    );
    view.formula(
        "Lotka's equation for the growth rate",
        "g ∫ b ( a ) l ( a ) exp ( − r a ) da = 1",
        &[],
    );
    Ok(())
}
