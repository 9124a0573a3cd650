//! The contour and the TFR side by side: two answers to one change in marriage.

use super::parts::birth_ratio_map::{self as map, Trail};
use super::parts::japan::{self, Terms};
use super::prelude::*;
use nuptia_core::first_marriage::FirstMarriage;

pub static FIGURE: Figure = Figure {
    id: "home",
    question: super::START,
    title: "When women marry later, something has to give",
    intro: "Either more children are born outside marriage, or fewer are born at all. Move a slider and watch both.",
    params: &[
        params::age("Mean age at marriage", 27.3),
        params::pem(0.927),
        params::asfr(115.0).folded(),
        params::rw(160.0).folded(),
        params::year("year", "Marriages as fertile as Japan's in", japan::years, "1995")
            .role(Role::Years)
            .help("Sets the line and the share of first marriages for the second chart.")
            .folded(),
        Param::population(Need::Rates, "united-states")
            .help("Whose years are drawn on the first chart.")
            .folded(),
        params::PALETTE,
    ],
    outputs: &[
        Output::modelled("w", "Married at 25-29 (W)", Share).lead(),
        Output::modelled("bw", "Births within marriage (bw)", Share).lead(),
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
    ],
    presets: &[
        Preset("Japan's marriage in 1995", ""),
        Preset("In 2015", "age=31.1&pem=0.851"),
        Preset("In 2020", "age=31.3&pem=0.822"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "age=31.3",
            ask: "Weddings move from {<age} to {age}, and just as many women marry in the end. Will most births at 25-29 still be within marriage?",
            why: "No: only {bw} are, down from {<bw}. Just {w} of women that age are married yet, against {<w}. If births stayed within marriage instead, the TFR would fall from {<tfr} to {tfr}.",
        },
        Exercise {
            from: "",
            to: "pem=1",
            ask: "Suppose every woman married, at the same ages. Would the TFR of {<tfr} reach replacement?",
            why: "No: it reaches {tfr}. Nearly all women married already, so there was little to gain. The age at marriage matters more.",
        },
    ],
    sources: &[sources::SMITH, sources::INABA, sources::COALE_MCNEIL],
    caveats: &[
        "W comes from a model of first marriage. It takes the mean age of all marriages for that of first marriages, and counts everyone who has ever married as married now.",
        map::OWN_ASFR,
        sources::ACCOUNTING,
    ],
    compute,
};

fn married(age: f64, pem: f64) -> Result<f64, Error> {
    Ok(FirstMarriage::standard(age, Proportion::new(pem)?, 17.0)?
        .ever_married_in(AgeGroup::new(25, 30)?))
}

/// Sideways the point follows the marriage age, and upwards the birth rate of the married.
fn drag(inputs: &Inputs, (w, rw): Point) -> Vec<(&'static str, f64)> {
    let (mut young, mut old) = (19.0, 40.0);
    for _ in 0..12 {
        let age = (young + old) / 2.0;
        if married(age, inputs.number("pem")).is_ok_and(|got| got > w) {
            young = age
        } else {
            old = age
        }
    }
    vec![("age", young), ("rw", rw)]
}

fn compute(now: &Inputs, before: &Inputs, view: &mut View) -> Result<(), Error> {
    let (age, pem, rw) = (now.number("age"), now.number("pem"), now.number("rw"));
    let w = married(age, pem)?;
    view.set("w", w);
    view.formula(
        "Women married: the mean share ever married (G) from 25 to 30",
        "W = [ G ( 25.5 ) + ⋯ + G ( 29.5 ) | 5 ] = {}",
        &[(w, Plain(3))],
    );
    let solved = map::solve(now, w, view);
    let terms = Terms { age, pem, ..japan::chosen(now).unwrap_or(&japan::TABLE[0]).terms };
    let tfr = terms.report(view);

    let ages = rates::rows(now).iter().map(|row| row.age).find(|ages| ages.years().contains(&27));
    let trail = Trail::of(now, ages);
    let top = room_for(rw, trail.extent().1.max(250.0));
    view.hints.push(("rw", Hint { span: Some((5.0, top)), ..Hint::default() }));
    let mut contour = map::chart(now, "Either births move outside marriage…", (1.0, top), &trail)?;
    contour.handle((w, rw), drag).label(&map::label(solved));
    view.charts = vec![contour, terms.chart("…or fewer children are born")];

    let (later, more) = (age - before.number("age"), pem - before.number("pem"));
    if later.abs() >= 0.05 {
        let opening =
            if later > 0.0 { "Women marry {} years later" } else { "Women marry {} years earlier" };
        view.say(opening, &[(later.abs(), Years)]);
    } else {
        view.say("Women marry at {} on average", &[(age, Years)]);
    }
    if more.abs() >= 0.0005 {
        view.say(if more > 0.0 { ", and more of them do" } else { ", and fewer of them do" }, &[]);
    }
    view.say(", so {}% are married in their late twenties. ", &[(w, Share)]);
    match solved {
        Some(f) => view.say(
            "If births hold steady, {}% of them are outside marriage. ",
            &[(1.0 - f.bw.get(), Share)],
        ),
        None => view.say(
            "Births cannot hold steady: with so many married, wives alone would have more births than there were. ",
            &[],
        ),
    }
    if let Some(tfr) = tfr {
        view.say("If only the married have children, there are {} per woman.", &[(tfr, Children)]);
    }

    let asfr = now.number("asfr");
    if trail.0.iter().any(|(_, f)| f.w.get() * f.rw.as_per_thousand() > asfr) {
        view.say(" Some black dots lie past the frontier, because those years had a higher ASFR than this map's {}.", &[(asfr, PerThousand)]);
    }

    let entry = now.entry("population")?;
    let name =
        fill("{}, {}", &[&entry.table.name, &ages.map_or("25-29".into(), |a| a.to_string())]);
    view.charts[0].key(&name, Shape::Dot(0), Ink::Text);
    view.charts[1].key(
        &fill("Japan's marriages of {}", &[now.choice("year")]),
        Shape::Area,
        Ink::Series(0),
    );
    view.tables = vec![trail.table(&name), japan::table()];
    view.credit(entry);
    Ok(())
}
