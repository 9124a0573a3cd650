//! Inaba and Konishi's linear TFR, and the split of its change into delay and never marrying.

use super::parts::japan::{self, REPLACEMENT, Terms};
use super::parts::tfr_map;
use super::prelude::*;
use nuptia_core::decomposition::das_gupta;

const YEAR: &[&str] = &["year"];

pub static FIGURE: Figure = Figure {
    id: "inaba",
    question: super::DELAY,
    title: "Marriage age and family size in Japan",
    intro: "Where nearly all births are within marriage, children per woman is marriages per woman times children per marriage. A later wedding means fewer.",
    params: &[
        params::year("year", "Japan in", japan::years, "1995")
            .role(Role::Years)
            .help("Sets every slider to that year's values."),
        params::age("Mean age at marriage", 27.3)
            .preset(YEAR, |i| Some(japan::chosen(i)?.terms.age)),
        params::pem(0.927).preset(YEAR, |i| Some(japan::chosen(i)?.terms.pem)),
        Param::number("pfm", "First marriages (PFM)", Share, [0.5, 1.0, 0.001], 0.884)
            .help("The share of weddings that are the bride's first.")
            .folded()
            .preset(YEAR, |i| Some(japan::chosen(i)?.terms.pfm)),
        params::alpha(3.64).preset(YEAR, |i| Some(japan::chosen(i)?.terms.alpha)),
        params::beta(-0.0815).preset(YEAR, |i| Some(japan::chosen(i)?.terms.beta)),
    ],
    outputs: &[
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
        Output::modelled("by_delay", "Change from the age", Children).lead(),
        Output::modelled("by_never", "From never marrying", Children).lead(),
        Output {
            basis: "observed",
            ..Output::derived("period_tfr", "Observed that year", Children).lead()
        },
    ],
    presets: &[
        Preset("1995", ""),
        Preset("2000", "year=2000"),
        Preset("2005", "year=2005"),
        Preset("2010", "year=2010"),
        Preset("2015", "year=2015"),
        Preset("2020", "year=2020"),
        Preset("Table 2: only marriage changes", "age=31.1&pem=0.851"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "age=31.1&pem=0.851",
            ask: "In Japan the mean age at marriage rose from {<age} to {age}, and the share ever marrying fell from {<pem} to {pem}. Which cost more births?",
            why: "The delay. The TFR goes from {<tfr} to {tfr}: {by_delay} from later weddings, and {by_never} from fewer of them.",
        },
        Exercise {
            from: "",
            to: "age=20.3",
            ask: "How early would women have to marry for this TFR of {<tfr} to reach replacement?",
            why: "At about {age}, where the formula gives {tfr}. Each year of age is worth the same small fraction of a child, so it takes many of them.",
        },
    ],
    sources: &[sources::INABA, sources::DAS_GUPTA],
    caveats: &[
        "The formula counts no births outside marriage, and has no meaning past the age at which its line reaches zero.",
        "It is close to the period TFR up to 2010 and well below it in 2015 and 2020; the table gives each gap.",
        "The map is drawn for the present line and PFM. Each of Japan's years had its own, so its TFR can differ from the band under it.",
        sources::ACCOUNTING,
    ],
    compute,
};

fn terms(inputs: &Inputs) -> Terms {
    let [alpha, beta, age, pem, pfm] =
        ["alpha", "beta", "age", "pem", "pfm"].map(|name| inputs.number(name));
    Terms { alpha, beta, age, pem, pfm }
}

fn map(now: Terms) -> Chart {
    let (young, old) = now.ages();
    let mut chart = Chart::new(
        "Every mix of the two, and Japan's path",
        Axis::new("Mean age at marriage", young, old),
        Axis::percent("Women who ever marry (PEM)", 0.3, 1.0),
    );
    tfr_map::bands(&mut chart, &|tfr| {
        sample(young, old, 63, &|age| {
            (tfr * now.pfm / (now.alpha + now.beta * age).max(1e-3)).min(3.0)
        })
    });
    let place = |row: &japan::Row| (row.terms.age, row.terms.pem);
    chart.line(japan::TABLE.iter().map(place).collect(), Ink::Text).size(1.0);
    for row in &japan::TABLE {
        let tfrs = [(row.terms.tfr().unwrap_or(0.0), Children), (row.period_tfr, Children)];
        let tip = fill(
            "{}: {}",
            &[row.year, &fill_numbers("TFR {} by its own line, {} observed", &tfrs)],
        );
        chart.dot(place(row), Ink::Text).size(3.0).label_if_room(row.year).tip(tip);
    }
    chart.handle((now.age, now.pem), |_, (age, pem)| vec![("age", age), ("pem", pem)]);
    chart
}

/// Splits the change from `start` to `end`, unless a mix of the two is past the end of a line.
fn split(start: Terms, end: Terms, view: &mut View) -> Option<[f64; 3]> {
    let mixed = |[age, pem, rest]: [bool; 3]| {
        let pick = |at_end: bool| if at_end { end } else { start };
        Terms { age: pick(age).age, pem: pick(pem).pem, ..pick(rest) }.tfr().ok()
    };
    let effects = das_gupta(|at_end| mixed(at_end).unwrap_or(f64::NAN));
    if effects.iter().any(|effect| effect.is_nan()) {
        return None;
    }
    let heading = |pem: f64| fill("TFR at PEM {}", &[&Share.show(pem)]);
    let columns = [(&*heading(start.pem), Children), (&*heading(end.pem), Children)];
    let mut corners = Table::new(
        "From the baseline to now, on the baseline's line (their table 2)",
        "Mean age",
        &columns,
    );
    for (age, later) in [(start.age, false), (end.age, true)] {
        corners.row_with(
            &Years.digits(age),
            &[false, true].map(|pem| mixed([later, pem, false])),
            "",
        );
    }
    let whole: f64 = effects.iter().sum();
    let mut parts =
        Table::new("The parts of the change", "Part", &[("Children", Plain(3)), ("Share", Share)]);
    let delay_first = mixed([true, false, false])? - mixed([false; 3])?;
    let names = [
        "Marriage age",
        "Never marrying",
        "The line and PFM",
        "Marriage age taken first, as the paper does",
    ];
    for (name, part) in names.into_iter().zip(effects.into_iter().chain([delay_first])) {
        parts.row_with(name, &[Some(part), (whole.abs() > 1e-9).then(|| part / whole)], "");
    }
    view.tables.extend([corners, parts]);
    Some(effects)
}

fn compute(inputs: &Inputs, baseline: &Inputs, view: &mut View) -> Result<(), Error> {
    let (now, row) = (terms(inputs), japan::chosen(inputs).unwrap_or(&japan::TABLE[0]));
    view.set("period_tfr", row.period_tfr);
    view.tables.push(japan::table());
    let mut chart = now.chart("Later marriage, fewer children");
    let observed = fill("Observed in {}: {}", &[row.year, &Children.show(row.period_tfr)]);
    chart.dot((row.terms.age, row.period_tfr), Ink::Text).shaped(Shape::Dot(3));
    chart.key(&observed, Shape::Dot(3), Ink::Text);
    view.charts = vec![chart, map(now)];

    let tfr = now.report(view).ok_or(Error::PastLastBirth)?;
    view.say(
        "If {}% of women marry, at a mean age of {}, there are {} children per woman, ",
        &[(now.pem, Share), (now.age, Years), (tfr, Children)],
    );
    view.say(
        if tfr < REPLACEMENT { "which is below replacement." } else { "enough for replacement." },
        &[],
    );
    let [delay, never, other] = split(terms(baseline), now, view).ok_or(Error::PastLastBirth)?;
    view.set_all(&[("by_delay", delay), ("by_never", never)]);
    if delay * never > 0.0 && other == 0.0 {
        view.say(
            " Marriage age accounts for {}% of the change from the baseline.",
            &[(delay / (delay + never), Share)],
        );
    } else if other.abs() >= 0.005 {
        view.say_words(" Apart from that, the fertility of marriages and the share of remarriages change it from the baseline by {}.", &[&Children.signed(other)]);
    }
    Ok(())
}
