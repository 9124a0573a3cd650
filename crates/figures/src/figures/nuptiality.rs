//! The Coale-McNeil schedule of first marriage, Kaneko's free shape, and their fits.

use super::prelude::*;
use crate::ever_married;
use nuptia_core::first_marriage::{FirstMarriage, Form, smam};

/// At this shape the figure uses Coale and McNeil's own constants.
const STANDARD: f64 = 0.604;
const FIT: &[&str] = &["fit", "population", "year"];
const FITS: &[(&str, &str)] = &[
    ("none", "Nothing: fit it yourself"),
    ("standard", "The best standard curve"),
    ("free", "The best free shape"),
];

pub static FIGURE: Figure = Figure {
    id: "nuptiality",
    question: super::COURSE,
    title: "The curve of first marriage",
    intro: "Across very different societies, first marriages follow one curve, only shifted and stretched. Try to lay it over the census.",
    params: &[
        Param::tabs(&[("schedule", "Marriages by age"), ("residuals", "How well it fits")]),
        Param::population(Need::Nuptiality, "japan")
            .help("Whose proportions ever married are drawn."),
        params::year("year", "Year or cohort", years, LAST)
            .role(Role::Years)
            .help("Which of its tables.")
            .folded(),
        Param::choice("fit", "Start from", Options::Fixed(FITS), "none")
            .help("Sets the sliders to a fit."),
        params::age("Mean age at first marriage", 27.3)
            .preset(FIT, |i| Some(chosen_fit(i)?.mean())),
        params::pem(0.927).preset(FIT, |i| Some(chosen_fit(i)?.pem())),
        Param::number("onset", "Age when marriages begin", Years, [5.0, 28.0, 0.1], 17.0)
            .usual(10.0, 22.0)
            .help("The further below the mean, the more spread out the weddings.")
            .preset(FIT, |i| Some(chosen_fit(i)?.onset())),
        Param::number("shape", "Shape", Plain(3), [0.05, 20.0, 0.001], STANDARD)
            .usual(0.1, 3.0)
            .help("0.604 is the standard. Less gives a longer tail of late marriages.")
            .preset(FIT, |i| Some(chosen_fit(i).filter(|_| i.choice("fit") == "free")?.shape())),
    ],
    outputs: &[
        Output::modelled("smam", "Singulate mean age (SMAM)", Years).lead(),
        Output::modelled("sd", "Spread of ages (SD)", Years).lead(),
        Output::derived("rmse", "Typical miss", Points).lead(),
    ],
    presets: &[
        Preset("Fit Japan 2010", "fit=standard&view=residuals"),
        Preset("With a free shape", "fit=free&view=residuals"),
        Preset("Early and universal", "age=20&pem=0.99&onset=13"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "fit=standard",
            ask: "The curve misses Japan's census by {<rmse} at a typical age. Move the sliders until it fits. What mean age do you find?",
            why: "The best curve has a mean of {age}, with {pem} ever marrying, and misses by {rmse}.",
        },
        Exercise {
            from: "age=25",
            to: "age=35",
            ask: "Raise the mean age from {<age} to {age}. Does the SMAM keep up?",
            why: "No: it goes from {<smam} to {smam}. It counts only marriages before fifty, and a late curve has many after that.",
        },
    ],
    sources: &[sources::COALE_MCNEIL],
    caveats: &[
        "Proportions are fitted by least squares, each age group at its middle; counts of first unions by maximum likelihood.",
    ],
    compute,
};

/// The years whose table reaches 30; failing that, all of them.
fn years(inputs: &Inputs) -> Vec<Choice> {
    let rows = inputs.entry("population").map_or(&[][..], |entry| &entry.table.ever_married);
    let oldest = rows.iter().map(|row| row.age.start()).max().unwrap_or(0).min(30);
    let dated = rows.iter().filter(|row| row.age.start() >= oldest).map(|row| row.year);
    rates::year_choices(&mut dated.chain(rows.is_empty().then_some(None)))
}

fn fit(inputs: &Inputs, form: Form) -> Result<FirstMarriage, Error> {
    let table = &inputs.entry("population")?.table;
    let name = if form == Form::Standard { "standard" } else { "free" };
    let key = fill("{} {} {}", &[name, inputs.choice("year"), inputs.choice("population")]);
    inputs.library.remember(key, || {
        if table.ever_married.is_empty() {
            return FirstMarriage::fit_unions(&table.unions, form);
        }
        let points = ever_married::points(table, inputs.year("year"));
        let checked: Vec<_> =
            points.iter().filter_map(|p| Some((p.0, Proportion::new(p.1).ok()?))).collect();
        FirstMarriage::fit(&checked, form)
    })
}

fn chosen_fit(inputs: &Inputs) -> Option<FirstMarriage> {
    match inputs.choice("fit") {
        "standard" => fit(inputs, Form::Standard).ok(),
        "free" => fit(inputs, Form::FreeShape).ok(),
        _ => None,
    }
}

fn fits_table(now: &Inputs) -> Table {
    let columns = [
        ("Mean age", Plain(3)),
        ("SD", Plain(3)),
        ("PEM", Share),
        ("Onset", Years),
        ("Shape", Plain(3)),
    ];
    let mut table = Table::new("Best fits", "Form", &columns);
    let standard = ("Coale-McNeil", fit(now, Form::Standard));
    // The free shape takes several times as long, so it is fitted only on request.
    let free = (now.choice("fit") == "free").then(|| ("Kaneko", fit(now, Form::FreeShape)));
    for (name, fit) in [standard].into_iter().chain(free) {
        match fit {
            Ok(f) => table.row(name, &[f.mean(), f.sd(), f.pem(), f.onset(), f.shape()]),
            Err(error) => table.row_with(name, &[None; 5], &error.to_string()),
        }
    }
    table
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let entry = now.entry("population")?;
    view.credit(entry);
    let (age, pem, onset, shape) =
        (now.number("age"), now.share("pem")?, now.number("onset"), now.number("shape"));
    let observed = ever_married::points(&entry.table, now.year("year"));
    let ages = || Axis::new("Age", 10.0, 55.0);
    let mut cumulative =
        Chart::new("Married by each age", ages(), Axis::percent("Women ever married", 0.0, 1.0));
    let name = fill("{}, {}", &[&entry.table.name, now.choice("year")]);
    cumulative.key(name.trim_end_matches(", undated"), Shape::Dot(0), Ink::Text);
    for &(age, share) in &observed {
        cumulative
            .dot((age, share), Ink::Text)
            .size(2.5)
            .tip(fill_numbers("Age {}: {}%", &[(age, Years), (share, Share)]));
    }
    view.charts.push(cumulative);
    let model = match shape {
        STANDARD => FirstMarriage::standard(age, pem, onset)?,
        _ => FirstMarriage::free_shape(age, pem, onset, shape)?,
    };
    view.charts[0]
        .line(sample(10.0, 55.0, 90, &|age| model.ever_married(age)), Ink::Live)
        .live()
        .label("Model");

    let misses: Vec<Point> =
        observed.iter().map(|&(age, share)| (age, share - model.ever_married(age))).collect();
    let rmse = (misses.iter().map(|miss| miss.1 * miss.1).sum::<f64>()
        / misses.len().max(1) as f64)
        .sqrt();
    view.charts.push(if now.choice("view") == "residuals" {
        let reach = room_for(peak(misses.iter().map(|miss| miss.1.abs())), 0.025);
        let mut chart = Chart::new(
            "What the curve misses",
            ages(),
            Axis::percent("Observed minus model", -reach, reach),
        );
        misses.iter().for_each(|&(age, miss)| {
            _ = chart.bar((age - 0.4, age + 0.4), (0.0, miss), Ink::Tint(0)).front()
        });
        chart
    } else {
        let density = sample(10.0, 55.0, 135, &|age| 1000.0 * model.density(age));
        let top = room_for(peak(density.iter().map(|point| point.1)), 150.0);
        let mut chart = Chart::new(
            "Weddings at each age",
            ages(),
            Axis::new("First marriages per 1,000 women a year", 0.0, top),
        );
        chart.between(&[(10.0, 0.0), (55.0, 0.0)], &density, Ink::Band(1)).front();
        chart.line(density, Ink::Series(0)).live();
        chart
            .line(vec![(age, 0.0), (age, 1000.0 * model.density(age))], Ink::Live)
            .size(1.5)
            .dashed()
            .front()
            .label("Mean");
        chart
    });

    let mut single = [pem; 8];
    for (share, start) in single.iter_mut().zip((15..).step_by(5)) {
        *share =
            Proportion::new(model.ever_married_in(AgeGroup::new(start, start + 5)?))?.complement();
    }
    let singulate = smam(single)?;
    view.set_all(&[("smam", singulate), ("sd", model.sd()), ("rmse", rmse)]);
    view.say("{}% of women marry, at a mean age of {}. ", &[(pem.get(), Share), (age, Years)]);
    view.say_words(
        "The curve misses the figures for {} by {} at a typical age.",
        &[&entry.table.name, &Points.show(rmse)],
    );
    if now.choice("fit") != "none" && chosen_fit(now).is_none() {
        view.say(" The fit failed, and the table says why.", &[]);
    }
    view.formula(
        "Ever married by age a. Q is the upper incomplete gamma function; u and b follow from the mean and the spread",
        "G ( a ) = PEM × Q ( s , exp ( [ u − a | b ] ) ) = {} × Q ( {} , … )",
        &[(pem.get(), Plain(3)), (shape, Plain(3))],
    );
    let (sum, at_50) =
        (single[..7].iter().map(|s| s.get()).sum(), (single[6].get() + single[7].get()) / 2.0);
    view.formula(
        "Hajnal's mean age, from the proportions single (S)",
        "SMAM = [ 15 + 5 ∑ S − 50 S_50 | 1 − S_50 ] = [ 15 + 5 × {} − 50 × {} | {} ] = {}",
        &[(sum, Plain(3)), (at_50, Plain(3)), (1.0 - at_50, Plain(3)), (singulate, Plain(2))],
    );
    let mut table = Table::new(
        &name,
        "Exact age",
        &[("Ever married, observed", Share), ("Model", Share), ("Residual", Points)],
    );
    for (point, miss) in observed.iter().zip(&misses) {
        table.row(&Years.digits(point.0), &[point.1, point.1 - miss.1, miss.1]);
    }
    view.tables = vec![fits_table(now), table];
    Ok(())
}
