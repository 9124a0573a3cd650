//! Leasure's postponement of marriage in a society with no birth control.

mod patterns;

use super::parts::waterfall::waterfall;
use super::prelude::*;
use crate::library::Entry;
use nuptia_core::duration::{DurationRates, MarriagePattern, Outcome};
use nuptia_core::life::LifeTable;

const AGES: [&str; 7] = ["15-19", "20-24", "25-29", "30-34", "35-39", "40-44", "45-49"];
const DURATIONS: [&str; 7] = ["0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30-34"];
const PATTERN: &[&str] = &["pattern"];

pub static FIGURE: Figure = Figure {
    id: "postponement",
    question: super::DELAY,
    title: "Malthus's remedy: marry later",
    intro: "Without any birth control, how far can later marriage alone slow the growth of a population?",
    params: &[
        Param::tabs(&[
            ("pattern", "Marriage and births"),
            ("growth", "Growth"),
            ("rates", "The rates behind it"),
        ]),
        Param::choice(
            "pattern",
            "Marriage pattern",
            Options::Populations(Need::Pattern, &patterns::NAMES),
            "bolivia-1950",
        )
        .help("Sets the shape and both sliders."),
        Param::number("age", "Mean age at marriage", Years, [19.6663, 31.8, 0.1], 22.5)
            .help("Mixes the pattern with the next earlier or later one.")
            .preset(PATTERN, |inputs| Some(patterns::chosen(inputs)?.mean_age())),
        params::pem(0.889).preset(PATTERN, |inputs| Some(patterns::chosen(inputs)?.pem())),
        Param::choice(
            "rates",
            "Birth rates of wives",
            Options::Populations(Need::DurationRates, &[]),
            "leasure",
        )
        .help("By age and by duration of marriage."),
        params::life("us-1920-stand-in"),
    ],
    outputs: &[
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
        Output::modelled("nrr", "Daughters (NRR)", Children).lead(),
        Output::modelled("r", "Growth (r)", Growth).lead(),
        Output::modelled("sma", "Marriage age (SMA)", Years),
        Output::modelled("mean_age", "Age of mothers", Years),
        Output::modelled("cbr", "Birth rate (CBR)", PerThousand),
        Output::modelled("cdr", "Death rate (CDR)", PerThousand),
        Output::modelled("lotka_r", "Lotka's exact growth", Growth),
    ],
    presets: &[
        Preset("Bolivia 1950", ""),
        Preset("Bolivia, marrying late", "pattern=bolivia-late"),
        Preset("Turkey 1945", "pattern=turkey-1945"),
        Preset("Turkey, marrying late", "pattern=turkey-late"),
    ],
    exercises: &[
        Exercise {
            from: "view=growth",
            to: "view=growth&age=27.2",
            ask: "Bolivia's women married at {<sma}, and its population grew by {<r}. Would marriage at {sma}, as Malthus advised, stop the growth?",
            why: "No: it slows to {r}. Daughters per woman fall from {<nrr} to {nrr}, and a generation lengthens from {<mean_age} to {mean_age}.",
        },
        Exercise {
            from: "pattern=turkey-1945",
            to: "pattern=turkey-1945&age=27.2",
            ask: "Delay Turkey's weddings from {<sma} to {sma}. Do birth rates fall at every age?",
            why: "No. They rise a little at the older ages, because recent marriages are more fertile. That makes up for only a small part: the TFR goes from {<tfr} to {tfr}.",
        },
    ],
    sources: &[sources::LEASURE],
    caveats: &[
        "Nobody uses birth control, divorces, is widowed or has a child outside marriage. Of Leasure's patterns only Bolivia 1950 and Turkey 1945 are observed.",
        "The birth and death rates are those of the stable population that these rates would lead to.",
        sources::ACCOUNTING,
    ],
    compute,
};

fn duration_rates(entry: &Entry) -> Result<DurationRates, Error> {
    DurationRates::new(|duration, age| {
        let is = |group: AgeGroup, start: usize| {
            usize::from(group.start()) == start && group.width() == 5.0
        };
        let rows = &entry.table.duration_rates;
        let row = rows.iter().find(|row| {
            is(row.age, 15 + 5 * age) && usize::from(row.duration.start()) == 5 * duration
        });
        row.map(|row| row.rate.as_per_thousand())
    })
}

fn middles(values: [f64; 7]) -> Vec<Point> {
    (0..).map(|i| 17.5 + 5.0 * f64::from(i)).zip(values.map(|rate| 1000.0 * rate)).collect()
}

fn pattern_charts(pattern: MarriagePattern, rates: &DurationRates) -> Vec<Chart> {
    let y =
        Axis::percent("Women who marry at that age", 0.0, room_for(peak(pattern.marrying()), 0.65));
    let mut weddings = Chart::new("When women marry", Axis::new("Age at marriage", 12.0, 48.0), y);
    for (age, share) in (0..).map(|i| 15.0 + 5.0 * f64::from(i)).zip(pattern.marrying()) {
        weddings.bar((age - 2.0, age + 2.0), (0.0, share), Ink::Tint(0)).live();
        weddings.note((age, share), &Share.digits(share)).front();
    }
    let curve = middles(rates.by_age(pattern));
    let y = Axis::new(
        "Births per 1,000 women (ASFR)",
        0.0,
        room_for(peak(curve.iter().map(|p| p.1)), 500.0),
    );
    let mut births = Chart::new("The births that follow", Axis::new("Age", 15.0, 50.0), y);
    births.line(curve.clone(), Ink::Live).size(2.75).live();
    for point in curve {
        births.dot(point, Ink::Live).front().tip(PerThousand.show(point.1));
    }
    vec![weddings, births]
}

/// The rates as a table, and as one line for each age at marriage.
fn rates_chart(name: &str, rates: &DurationRates, view: &mut View) -> Chart {
    let rate = |duration, age| rates.rate(duration, age).map(Rate::as_per_thousand);
    let mut table = Table::new(
        &fill("Births per 1,000 wives by age: {}", &[name]),
        "Years married",
        &AGES.map(|age| (age, PerThousand)),
    );
    for (duration, label) in DURATIONS.into_iter().enumerate() {
        table.row_with(label, &std::array::from_fn::<_, 7, _>(|age| rate(duration, age)), "");
    }
    let y = Axis::new(
        "Births per 1,000 married women",
        0.0,
        room_for(peak(table.rows.iter().flat_map(|row| row.1.clone()).flatten()), 600.0),
    );
    view.tables.push(table);
    let mut chart =
        Chart::new("At any age, newer marriages have more births", Axis::new("Age", 15.0, 50.0), y);
    for (first, series) in (0..7).zip(0..) {
        let points: Vec<Point> = (first..7)
            .filter_map(|age| Some((17.5 + 5.0 * age as f64, rate(age - first, age)?)))
            .collect();
        let label = fill("Wed at {}", &[&(15 + 5 * first).to_string()]);
        chart.dot(points[0], Ink::Series(series)).label(&label);
        chart.line(points, Ink::Series(series)).size(2.0);
    }
    chart
}

fn growth_charts(
    now: &Inputs,
    [before, after]: [Outcome; 2],
    rates: &DurationRates,
    life: &LifeTable,
) -> Vec<Chart> {
    let growth_at =
        |age| patterns::at(now, age).and_then(|pattern| rates.outcome(pattern, life)).ok();
    let curve = (0..=24)
        .map(|i| 19.7 + 12.1 * f64::from(i) / 24.0)
        .filter_map(|age| Some((age, growth_at(age)?.r)));
    let curve: Vec<Point> = curve.collect();
    let lowest = peak(curve.iter().map(|point| -point.1));
    let (low, high) = (
        if lowest > 0.0 { -room_for(lowest, 0.03) } else { 0.0 },
        room_for(peak(curve.iter().map(|p| p.1)), 0.05),
    );
    let mut slope = Chart::new(
        "Later marriage slows growth",
        Axis::new("Mean age at marriage", 19.0, 32.0),
        Axis::percent("Growth a year (r)", low, high),
    );
    slope.key("As printed in his table 2", Shape::Dot(3), Ink::Text);
    for ((_, name), printed) in patterns::NAMES.iter().zip(patterns::PRINTED) {
        slope
            .dot((printed[0], printed[6]), Ink::Text)
            .shaped(Shape::Dot(3))
            .label_if_room(name)
            .tip(fill("{}: {}", &[name, &Growth.show(printed[6])]));
    }
    slope.line(curve, Ink::Series(0)).live();
    slope
        .handle((now.number("age"), after.r), |_, (age, _)| vec![("age", age)])
        .label(&Growth.digits(after.r));

    let [by_nrr, by_generation] = after.growth_change_from(before);
    let steps = [("Number of daughters", by_nrr), ("Length of generation", by_generation)];
    let mut split = waterfall(
        "Why growth changed",
        "Growth a year (r)",
        Growth,
        ["Baseline", "Now"],
        before.r,
        &steps,
    );
    (split.y.low, split.y.high) = (split.y.low.min(low), split.y.high.max(high));
    vec![slope, split]
}

/// A row of his table 2.
fn summary(pattern: MarriagePattern, outcome: Outcome, life: &LifeTable) -> [Option<f64>; 7] {
    let cbr = life.stable_birth_rate(outcome.r).ok().map(|rate| 1000.0 * rate);
    let cdr = cbr.map(|cbr| cbr - 1000.0 * outcome.r);
    [
        Some(pattern.mean_age()),
        Some(outcome.mean_age),
        Some(outcome.tfr),
        Some(outcome.nrr),
        cbr,
        cdr,
        Some(outcome.r),
    ]
}

fn compute(now: &Inputs, baseline: &Inputs, view: &mut View) -> Result<(), Error> {
    const NAMES: [&str; 7] = ["sma", "mean_age", "tfr", "nrr", "cbr", "cdr", "r"];
    let entry = now.entry("rates")?;
    view.credit(entry);
    now.entry("pattern").into_iter().for_each(|entry| view.credit(entry));
    let (rates, life) = (duration_rates(entry)?, params::life_table(now, view)?);
    let pattern = patterns::at(now, now.number("age"))?;
    let outcome = rates.outcome(pattern, &life)?;
    let values = summary(pattern, outcome, &life);
    NAMES
        .into_iter()
        .zip(values)
        .for_each(|(name, value)| view.set_or(name, value, "needs deaths up to old age"));
    view.set("lotka_r", outcome.lotka_r);

    let columns = [
        ("SMA", Years),
        ("Age of mothers", Years),
        ("TFR", Children),
        ("NRR", Children),
        ("CBR", PerThousand),
        ("CDR", PerThousand),
        ("r", Growth),
    ];
    let mut table = Table::new("Leasure's table 2", "Pattern", &columns);
    table.row_with("Now", &values, "modelled");
    for (((_, name), shape), printed) in
        patterns::NAMES.iter().zip(patterns::leasure()).zip(patterns::PRINTED)
    {
        table.row_with(name, &summary(shape, rates.outcome(shape, &life)?, &life), "modelled");
        table.row_with(&fill("{}, as printed", &[name]), &printed.map(Some), "published");
    }
    let mut by_age = Table::new(
        "Marriage and births",
        "Ages",
        &[("Marry at the start", Share), ("ASFR", PerThousand)],
    );
    for (i, rate) in rates.by_age(pattern).into_iter().enumerate() {
        by_age.row(AGES[i], &[pattern.marrying()[i], 1000.0 * rate]);
    }
    view.tables = vec![table, by_age];

    let of_rates = rates_chart(&entry.table.name, &rates, view);
    view.charts = match now.choice("view") {
        "rates" => vec![of_rates],
        "growth" => {
            let then = patterns::at(baseline, baseline.number("age"))?;
            let before = duration_rates(baseline.entry("rates")?)?
                .outcome(then, &params::life_table(baseline, &mut View::default())?)?;
            growth_charts(now, [before, outcome], &rates, &life)
        }
        _ => pattern_charts(pattern, &rates),
    };
    view.say(
        "If {}% of women marry, at a mean age of {}, there are {} children per woman, ",
        &[(pattern.pem(), Share), (pattern.mean_age(), Years), (outcome.tfr, Children)],
    );
    view.say(
        if outcome.r < 0.0 {
            "and the population shrinks by {}% a year."
        } else {
            "and the population grows by {}% a year."
        },
        &[(outcome.r.abs(), Growth)],
    );
    view.formula(
        "Births at each age sum the rate at each duration over the women who married that long ago",
        "TFR = 5 ∑ ASFR = 5 × {} = {}",
        &[(outcome.tfr / 5.0, Plain(3)), (outcome.tfr, Children)],
    );
    view.formula(
        "Growth, with the mean age of mothers (A) as the length of a generation",
        "r = [ ln NRR | A ] = [ ln {} | {} ] = {}",
        &[(outcome.nrr, Plain(3)), (outcome.mean_age, Plain(2)), (outcome.r, Plain(4))],
    );
    Ok(())
}
