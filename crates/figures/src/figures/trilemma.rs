//! Smith's trilemma: any two of marriage age, births outside marriage and TFR give the third.

use super::parts::{control_fit, tfr_map};
use super::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::trilemma::Trilemma;

const SOLVE: &[(&str, &str)] =
    &[("tfr", "Children per woman"), ("bu", "Births outside marriage"), ("age", "Marriage age")];

pub static FIGURE: Figure = Figure {
    id: "trilemma",
    question: super::DELAY,
    title: "The trilemma: pick two",
    intro: "Late marriage, few births outside marriage, high fertility. Set any two and the third is decided for you.",
    params: &[
        Param::choice("solve", "Work out", Options::Fixed(SOLVE), "tfr")
            .help("The one that the other two decide."),
        Param::population(Need::MaritalRates, "japan").help("Whose marriages give M and m."),
        params::year("year", "Year", control_fit::years, LAST)
            .role(Role::Years)
            .help("The year of that fit.")
            .folded(),
        params::age("Mean age at first marriage", 30.0),
        Param::number("bu", "Births outside marriage (bu)", Share, [0.0, 0.95, 0.001], 0.1)
            .help("The share of all births."),
        Param::number("tfr", "Children per woman (TFR)", Children, [0.5, 8.0, 0.01], 2.08)
            .usual(0.5, 4.0)
            .help("Replacement is 2.08."),
        params::pem(0.85).folded(),
        control_fit::LEVEL
            .folded()
            .preset(control_fit::FOLLOWS, |inputs| Some(fit(inputs).ok()?.level())),
        control_fit::CONTROL
            .folded()
            .preset(control_fit::FOLLOWS, |inputs| Some(fit(inputs).ok()?.control())),
    ],
    outputs: &[
        Output::modelled("age", "Marriage age", Years).lead(),
        Output::modelled("bu", "Births outside marriage (bu)", Share).lead(),
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
    ],
    presets: &[
        Preset("Japan's marriages", ""),
        Preset("Germany's", "population=germany&age=31.2&bu=0.347"),
        Preset("American", "population=united-states&age=27.4&bu=0.398"),
        Preset("Replacement within marriage", "solve=age&bu=0.02"),
    ],
    exercises: &[
        Exercise {
            from: "solve=bu&age=28",
            to: "solve=bu&age=33",
            ask: "A country wants a TFR of {tfr}. Its weddings move from {<age} to {age}. What share of births must be outside marriage?",
            why: "It rises from {<bu} to {bu}. Women spend fewer of their fertile years married, so the other years must make up the difference.",
        },
        Exercise {
            from: "solve=age&bu=0.4",
            to: "solve=age&bu=0.02",
            ask: "Keep the TFR at {tfr}, and cut births outside marriage from {<bu} to {bu}. How early must women marry?",
            why: "At {age}, instead of {<age}. That is the trilemma: high fertility and few births outside marriage rule out late marriage.",
        },
    ],
    sources: &[sources::SMITH, sources::COALE_MCNEIL, sources::COALE_TRUSSELL, sources::COUNTRIES],
    caveats: &[
        "The birth rate of wives at each age is held fixed, and nobody divorces. In life those who marry late catch up in part, so this overstates what delay costs.",
        "The map is for one PEM, M and m. Each country has its own, so its observed TFR can differ from the band under it.",
        sources::ACCOUNTING,
    ],
    compute,
};

/// On the single-year standard, which is the one that the sum uses.
fn fit(inputs: &Inputs) -> Result<MaritalFertility, Error> {
    control_fit::fit(&control_fit::observed(inputs), Standard::SingleYear).0
}

/// Name, mean age at first marriage, bu and TFR.
fn countries() -> impl Iterator<Item = (&'static str, [f64; 3])> {
    include_str!("../../data/countries.csv").lines().filter_map(|line| {
        let mut cells = line.split(',');
        let name = cells.next()?;
        let mut numbers = cells.skip(1).map(crate::decimal::parse);
        Some((name, [numbers.next()??, numbers.next()??, numbers.next()??]))
    })
}

fn map(now: &Inputs, society: &Trilemma, (young, old): Point, view: &mut View) -> Chart {
    let mut chart = Chart::new(
        "Children per woman, for every mix of the other two",
        Axis::new("Mean age at first marriage", young, old),
        Axis::percent("Births outside marriage (bu)", 0.0, 1.0),
    );
    let within = sample(young, old, 21, &|age| society.within_marriage(age).unwrap_or(0.0));
    tfr_map::bands(&mut chart, &|tfr| {
        within.iter().map(|(age, born)| (*age, 1.0 - born / tfr)).collect()
    });
    chart.key("Countries in 2017", Shape::Dot(0), Ink::Text);
    let columns = [
        ("Mean age at first marriage", Years),
        ("Births outside marriage", Share),
        ("TFR", Children),
    ];
    let mut table = Table::new("Countries in 2017, observed", "Country", &columns);
    for (name, [age, bu, tfr]) in countries() {
        let numbers = [(age, Years), (bu, Share), (tfr, Children)];
        let tip =
            fill_numbers("marriage at {}, {}% of births outside it, observed TFR {}", &numbers);
        let named = [
            "France",
            "Germany",
            "Israel",
            "Japan",
            "Sweden",
            "United States",
            "Bulgaria",
            "Italy",
        ]
        .contains(&name);
        chart
            .dot((age, bu), Ink::Text)
            .size(2.5)
            .label_if_room(if named { name } else { "" })
            .tip(fill("{}: {}", &[name, &tip]));
        table.row(name, &[age, bu, tfr]);
    }
    view.tables.push(table);
    let population = now.label("population");
    match fit(now) {
        Ok(_) => view.notes.push(fill(
            "M and m start from a fit to {}{}, ages 20-44.",
            &[&population, &rates::in_year(now)],
        )),
        Err(error) => view.say_words(
            "This does not describe {}: M and m could not be fitted ({}), so they start at natural fertility. ",
            &[&population, &error.to_string()],
        ),
    }
    chart
}

/// Moves the two that are not worked out, so that the point goes where it is put.
fn drag(inputs: &Inputs, (age, bu): Point) -> Vec<(&'static str, f64)> {
    let tfr = society(inputs).and_then(|society| society.tfr(age, Proportion::new(bu)?));
    let mut all = vec![("age", age), ("bu", bu), ("tfr", tfr.unwrap_or(inputs.number("tfr")))];
    all.retain(|(name, _)| *name != inputs.choice("solve"));
    all
}

fn society(inputs: &Inputs) -> Result<Trilemma, Error> {
    Ok(Trilemma::new(inputs.share("pem")?, control_fit::model(inputs)?))
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    const NAMES: [&str; 3] = ["age", "bu", "tfr"];
    view.credit(now.entry("population")?);
    let (society, share) = (society(now)?, now.share("bu")?);
    let mut values = NAMES.map(|name| now.number(name));
    let (unknown, answer) = match now.choice("solve") {
        "age" => (0, society.age(share, values[2])),
        "bu" => (1, society.bu(values[0], values[2]).map(Proportion::get)),
        _ => (2, society.tfr(values[0], share)),
    };
    values[unknown] = *answer.as_ref().unwrap_or(&values[unknown]);
    view.lock(NAMES[unknown], answer.clone().ok(), "Worked out from the other two.");
    view.set_result(NAMES[unknown], &answer);
    (0..3).filter(|i| *i != unknown).for_each(|i| view.set(NAMES[i], values[i]));

    let [age, bu, tfr] = values;
    let mut chart = map(
        now,
        &society,
        if (19.0..=40.0).contains(&age) { (19.0, 40.0) } else { (18.0, 45.0) },
        view,
    );
    let numbers = [(age, Years), (bu, Share), (tfr, Children)];
    let sum = "TFR ( 1 − b_u ) = ∑ G ( a + 0.5 ) M n ( a ) exp ( m v ( a ) )";
    view.formula("Births within marriage, summed over ages 15 to 49", sum, &[]);
    match answer {
        Ok(_) => {
            chart.handle((age, bu), drag).label(&fill_numbers("TFR {}", &numbers[2..]));
            view.say(
                "Marriage at age {}, with {}% of births outside it, goes with {} children per woman.",
                &numbers,
            );
            if tfr > 10.0 {
                view.say(" That is only arithmetic: no population has come near it.", &[]);
            }
            let terms = [(tfr, Plain(3)), (bu, Plain(3)), (tfr * (1.0 - bu), Plain(3))];
            view.formula("With the present values", "{} × ( 1 − {} ) = {}", &terms);
        }
        Err(error) => view.say_words("No such society exists. It is {}.", &[&error.to_string()]),
    }
    view.charts.push(chart);
    Ok(())
}
