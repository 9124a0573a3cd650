//! What moved the share of births outside marriage, and the birth rate, between two years.

use super::parts::birth_ratio_map::Trail;
use super::parts::waterfall::waterfall;
use super::prelude::*;
use crate::rates::Year;
use crate::store::age_group;
use nuptia_core::birth_ratio::Fertility;
use nuptia_core::change::{Measure, Split, first_order, pool, relative_changes, split};

pub static FIGURE: Figure = Figure {
    id: "change",
    question: super::OUTSIDE,
    title: "What changed between two years",
    intro: "Did births move outside marriage because fewer women married, wives had fewer children, or other women had more?",
    params: &[
        Param::tabs(&[("share", "Births outside marriage"), ("rate", "The birth rate")]),
        Param::population(Need::Rates, "germany").help("Whose change is split."),
        params::year("from", "From", rates::years, "").help("The earlier year."),
        params::year("to", "To", rates::years, LAST).role(Role::Years).help("The later year."),
        Param::choice("ages", "Ages, second chart", Options::Computed(ages), "25")
            .help("One age group, or all of them taken as one."),
    ],
    outputs: &[
        Output::derived("change", "Change in births outside marriage", Points).lead(),
        Output::derived("by_w", "From women married (W)", Points).lead(),
        Output::derived("rate_change", "Change in the birth rate (GFR)", PerThousand).lead(),
        Output::derived("by_rw", "From their birth rate (rw)", Points),
        Output::derived("by_ru", "From the rate if unmarried (ru)", Points),
        Output::derived("by_age", "From the age structure", Points),
    ],
    presets: &[
        Preset("Germany", ""),
        Preset("England and Wales", "population=england-and-wales"),
        Preset("Japan: Smith's table 1", "population=japan&to=2010&view=rate"),
        Preset("Taiwan's birth rate", "population=taiwan&view=rate"),
    ],
    exercises: &[
        Exercise {
            from: "to=1996",
            to: "",
            ask: "Move the second year on to {to}. Did German births move outside marriage mainly because unmarried women had more children?",
            why: "No. Of a rise of {change}, that accounts for {by_ru}. Fewer women being married accounts for {by_w}, and the rising birth rate of wives pulled the other way, by {by_rw}.",
        },
        Exercise {
            from: "population=united-states&to=1985",
            to: "population=united-states",
            ask: "Is it the same in the United States, from {from} to {to}?",
            why: "Only in part. The rise was {change}. Fewer women being married gave {by_w}, but unmarried women having more children gave nearly as much, {by_ru}. The birth rate of wives and the age structure pulled the other way.",
        },
    ],
    sources: &[sources::SMITH, sources::DAS_GUPTA],
    caveats: &[
        "Das Gupta's split is exact. Smith's first-order terms suit small changes, and leave a remainder that grows with the change.",
        sources::ACCOUNTING,
    ],
    compute,
};

const FACTORS: [&str; 4] = ["Age structure", "Women married", "Rate if married", "Rate if not"];

fn ages(inputs: &Inputs) -> Vec<Choice> {
    let groups =
        Year::pair(inputs, ["from", "to"]).map(|[start, _]| start.groups).unwrap_or_default();
    let mut choices = rates::age_choices(&mut groups.iter().map(|group| group.age));
    choices.push(("all".into(), "All together".into()));
    choices
}

/// The chosen ages in one year.
fn chosen(inputs: &Inputs, year: &Year) -> Result<Fertility, Error> {
    let ages = age_group(inputs.choice("ages"));
    year.groups
        .iter()
        .find(|group| Some(group.age) == ages)
        .map_or_else(|| pool(&year.groups), |g| Ok(g.fertility))
}

fn staircase(
    now: &Inputs,
    title: &str,
    y_title: &'static str,
    unit: Unit,
    split: Split,
    view: &mut View,
) -> Chart {
    let steps: Vec<_> = FACTORS.into_iter().zip(split.effects).collect();
    let mut table = Table::new(y_title, "Part", &[("Das Gupta's split", unit)]);
    table.row(now.choice("from"), &[split.start]);
    steps.iter().for_each(|(name, by)| table.row(name, &[*by]));
    table.row(now.choice("to"), &[split.end]);
    view.tables.push(table);
    waterfall(title, y_title, unit, [now.choice("from"), now.choice("to")], split.start, &steps)
}

fn first_order_terms(
    ages: &str,
    [start, end]: [Fertility; 2],
    view: &mut View,
) -> Result<Chart, Error> {
    let terms = first_order(start, end)?;
    let steps = [
        ("Women married", terms.by_w),
        ("Rate if married", terms.by_rw),
        ("Rate of all", terms.by_asfr),
        ("Left over", terms.remainder),
    ];
    let parts = steps.map(|step| (step.1, Plain(3)));
    view.formula(
        "Smith's first-order terms for the share within marriage",
        "Δ b_w = [ r_w Δ W + W Δ r_w − b_w Δ ASFR | ASFR ] + remainder = ( {} ) + ( {} ) + ( {} ) + ( {} )",
        &parts,
    );
    let title = fill("Ages {}: Smith's first-order terms", &[ages]);
    Ok(waterfall(
        &title,
        "Change in births within marriage (bw)",
        Share,
        ["", "In all"],
        0.0,
        &steps,
    ))
}

/// Smith's table 1: each year against the one before.
fn relative_steps(now: &Inputs, ages: &str, ends: [Fertility; 2], view: &mut View) -> Chart {
    let (from, to) = (now.year("from"), now.year("to"));
    let trail = Trail::of(now, age_group(now.choice("ages")));
    let between = trail.0.iter().filter(|(row, _)| (from..=to).contains(&row.year));
    let mut years: Vec<_> = between.map(|(row, f)| (rates::year_name(row.year), *f)).collect();
    if years.len() < 2 {
        years = vec![(now.choice("from").into(), ends[0]), (now.choice("to").into(), ends[1])];
    }
    let steps: Vec<_> = years
        .windows(2)
        .map(|pair| (&*pair[1].0, relative_changes(pair[0].1, pair[1].1)))
        .collect();

    let title = fill("Ages {}: each year against the one before", &[ages]);
    let columns =
        [("Rate of all (ASFR)", Share), ("Rate if married (rw)", Share), ("Married (W)", Share)];
    let mut table = Table::new(&title, "Year", &columns);
    let reach =
        round_up(peak(steps.iter().flat_map(|step| step.1).flatten().map(f64::abs)).max(0.05));
    let names: Vec<&str> = steps.iter().map(|step| step.0).collect();
    let mut chart = Chart::new(
        &title,
        Axis::names("", &names),
        Axis::percent("Relative change", -reach, reach),
    );
    chart.key(columns[2].0, Shape::Area, Ink::Tint(0));
    chart.key(columns[1].0, Shape::Area, Ink::Tint(1));
    chart.key(columns[0].0, Shape::Dot(3), Ink::Text);
    for (x, (year, changes)) in (0..).map(f64::from).zip(&steps) {
        let [asfr, rw, w] = *changes;
        chart.bar((x - 0.36, x), (0.0, w.unwrap_or(0.0)), Ink::Tint(0));
        chart.bar((x, x + 0.36), (0.0, rw.unwrap_or(0.0)), Ink::Tint(1));
        if let Some(asfr) = asfr {
            chart
                .dot((x, asfr), Ink::Text)
                .shaped(Shape::Dot(3))
                .size(4.0)
                .tip(fill("{}: ASFR {}%", &[year, &Share.signed(asfr)]));
        }
        table.row_with(year, changes, "");
    }
    view.tables.push(table);
    chart
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let entry = now.entry("population")?;
    view.credit(entry);
    let [start, end] = Year::pair(now, ["from", "to"])?;
    start.note_coverage(view);
    let share = split(Measure::BirthsOutsideMarriage, &start.groups, &end.groups)?;
    let rate = split(Measure::GeneralFertilityRate, &start.groups, &end.groups)?;
    let [by_age, by_w, by_rw, by_ru] = share.effects;
    view.set_all(&[
        ("change", share.end - share.start),
        ("by_w", by_w),
        ("by_rw", by_rw),
        ("by_ru", by_ru),
    ]);
    view.set("rate_change", rate.end - rate.start);
    view.set_or("by_age", start.has_women.then_some(by_age), "needs the column women");
    if !start.has_women {
        view.notes.push(
            "The numbers of women are not known, so every year of age is given the same weight."
                .into(),
        );
    }
    view.formula(
        "Births outside marriage, with n women in each age group",
        "b_u = [ ∑ n ( 1 − W ) r_u | ∑ n × ASFR ] = {} → {}",
        &[(share.start, Plain(3)), (share.end, Plain(3))],
    );
    view.formula(
        "The general fertility rate (GFR), for which the same identity holds",
        "GFR = [ W × r_w | b_w ] = [ ∑ n × ASFR | ∑ n ] = {} → {}",
        &[(rate.start, PerThousand), (rate.end, PerThousand)],
    );

    let title = fill("Ages {}: the exact split", &[&start.span()]);
    let of_share = staircase(now, &title, "Births outside marriage (bu)", Share, share, view);
    let of_rate = staircase(now, &title, "Births per 1,000 women (GFR)", PerThousand, rate, view);
    let ages = if now.choice("ages") == "all" { start.span() } else { now.choice("ages").into() };
    let ends = [chosen(now, &start)?, chosen(now, &end)?];
    let (terms, steps) =
        (first_order_terms(&ages, ends, view), relative_steps(now, &ages, ends, view));
    let (what, shown, unit) = if now.choice("view") == "rate" {
        view.charts = vec![of_rate, steps];
        ("the birth rate", rate, PerThousand)
    } else {
        view.charts = [of_share].into_iter().chain(terms).collect();
        ("the share of births outside marriage", share, Share)
    };

    let (first, last) = (unit.show(shown.start), unit.show(shown.end));
    view.say_words("In {} at ages {}, {} ", &[&entry.table.name, &start.span(), what]);
    match [now.choice("from"), now.choice("to")] {
        [from, to] if from == to => {
            view.say_words("was {}. A change needs two different years.", &[&first])
        }
        [from, to] => view.say_words("went from {} in {} to {} in {}.", &[&first, from, &last, to]),
    }
    let largest = (0..4)
        .fold(0, |top, i| if shown.effects[i].abs() > shown.effects[top].abs() { i } else { top });
    if let Some(by) = unit.change(shown.effects[largest]) {
        let causes = [
            "the age structure",
            "the share of women married",
            "the birth rate of the married",
            "the birth rate of the unmarried",
        ];
        view.say_words(" The largest part, {}, came from {}.", &[&by, causes[largest]]);
    }
    Ok(())
}
