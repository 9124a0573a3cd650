//! Laplante and Fostik's contribution of each conjugal state to the TFR.

mod canada;
mod charts;

use super::prelude::*;
use crate::library::Entry;
use crate::rates::Year;
use nuptia_core::conjugal::{Cell, Conjugal};

const STATES: [&str; 3] = ["married", "cohabiting", "alone"];
const PROVINCES: &[(&str, &str)] = &[("quebec", "Quebec"), ("ontario", "Ontario")];

pub static FIGURE: Figure = Figure {
    id: "conjugal",
    question: super::OUTSIDE,
    title: "Married, cohabiting or alone",
    intro: "A group's birth rate is one thing, and what it adds to a country's fertility is another. That also depends on how many women are in it.",
    params: &[
        Param::tabs(&[
            ("contributions", "Contributions"),
            ("rates", "Rates"),
            ("states", "States"),
            ("canada", "Canada"),
        ]),
        Param::choice(
            "population",
            "Population",
            Options::Populations(Need::States, PROVINCES),
            "england-and-wales",
        )
        .help("Quebec and Ontario have totals only, and some others only two states."),
        params::year("year", "Year", years, LAST).role(Role::Years).help("The year of the table."),
        Param::number("shift", "Wives who cohabit instead", Share, [0.0, 1.0, 0.01], 0.0)
            .help("At every age. They take the birth rate of cohabiting women."),
        Param::choice(
            "births",
            "Canada's mothers count",
            Options::Fixed(&[("unique", "Once"), ("multiple", "For each infant")]),
            "unique",
        )
        .help("How the own-children method counts a mother of several infants.")
        .folded(),
    ],
    outputs: &[
        Output::derived("tfr", "Children per woman (TFR)", Children).lead(),
        Output::derived("married", "From the married", Children).lead(),
        Output::derived("cohabiting", "From the cohabiting", Children).lead(),
        Output::derived("alone", "From women alone", Children).lead(),
    ],
    presets: &[
        Preset("England and Wales", ""),
        Preset("Quebec", "population=quebec&view=canada"),
        Preset("Ontario", "population=ontario&view=canada"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "shift=0.5",
            ask: "Let {shift} of wives cohabit instead. Does cohabitation gain all that marriage loses?",
            why: "Not quite. Marriage goes from {<married} to {married} and cohabitation from {<cohabiting} to {cohabiting}, so the TFR slips from {<tfr} to {tfr}. At most ages cohabiting women have fewer births.",
        },
        Exercise {
            from: "population=quebec&year=1986&view=canada",
            to: "population=quebec&view=canada",
            ask: "In Quebec, marriage gave {<married} children per woman in {<year}, and far fewer by {year}. Did the TFR fall?",
            why: "It rose, from {<tfr} to {tfr}. Marriage fell to {married}, but cohabitation went from {<cohabiting} to {cohabiting}.",
        },
    ],
    sources: &[sources::LAPLANTE],
    caveats: &[
        "The running sum of a state's own rates is not a family size that anyone reaches: nobody spends every fertile year in one state, and the few who are married very young are unusual.",
        sources::ACCOUNTING,
    ],
    compute,
};

fn years(inputs: &Inputs) -> Vec<Choice> {
    let Ok(entry) = inputs.entry("population") else {
        return canada::YEARS.map(|year| (year.into(), year.into())).into();
    };
    let counted = entry.table.states.iter().filter(|row| row.women.and(row.births).is_some());
    let years = rates::year_choices(&mut counted.map(|row| row.year));
    if years.is_empty() { rates::years(inputs) } else { years }
}

/// The states' names and their table: from counts by status, or else the married and unmarried from rates.
fn table<'a>(
    entry: &'a Entry,
    year: Option<i32>,
    view: &mut View,
) -> Result<(Vec<&'a str>, Conjugal), Error> {
    let (mut names, mut rows) = (Vec::new(), Vec::<(AgeGroup, Vec<Cell>)>::new());
    let in_year = || entry.table.states.iter().filter(|row| row.year == year);
    // One unknown count spoils its age group. Births of unknown status never have women.
    let spoilt = in_year().filter(|row| row.women.and(row.births).is_none());
    let mut spoilt: Vec<_> = spoilt.filter(|row| row.status != "unknown").map(|r| r.age).collect();
    spoilt.dedup();
    let counted = || {
        let whole = in_year().filter(|row| !spoilt.contains(&row.age));
        whole.filter_map(|row| Some((row, Cell { women: row.women?, births: row.births? })))
    };
    for (row, _) in counted() {
        if !names.contains(&&*row.status) {
            names.push(&*row.status);
        }
    }
    for (row, cell) in counted() {
        if rows.last().is_none_or(|last| last.0 != row.age) {
            rows.push((row.age, vec![Cell::default(); names.len()]));
        }
        if let Some((last, state)) =
            rows.last_mut().zip(names.iter().position(|name| *name == row.status))
        {
            last.1[state] = cell;
        }
    }
    if rows.is_empty() {
        let year = Year::of(entry, year);
        year.note_coverage(view);
        names = vec!["married", "unmarried"];
        for group in year.groups {
            let cell = |share: Proportion, rate: Rate| Cell {
                women: share.get(),
                births: share.get() * rate.as_per_woman(),
            };
            let f = group.fertility;
            rows.push((group.age, vec![cell(f.w, f.rw), cell(f.w.complement(), f.ru)]));
        }
    } else {
        rates::trim_strays(&mut rows, |row| row.0);
        rates::say_left_out(&spoilt, view);
        if in_year().any(|row| row.status == "unknown" && row.women.and(row.births).is_none()) {
            view.notes.push("Women or births of unknown status are left out.".into());
        }
    }
    Ok((names, Conjugal::new(rows)?))
}

fn report(now: &Inputs, tfr: f64, parts: &[(&str, f64)], view: &mut View) {
    view.set("tfr", tfr);
    for state in STATES {
        view.set_or(
            state,
            parts.iter().find(|part| part.0 == state).map(|part| part.1),
            "not counted apart",
        );
    }
    let listed: Vec<_> =
        parts.iter().map(|(name, part)| fill("{} {}", &[name, &Children.show(*part)])).collect();
    view.say_words(
        "{} had {} children per woman{}. By how their mothers lived: {}.",
        &[&now.label("population"), &Children.show(tfr), &rates::in_year(now), &listed.join(", ")],
    );
    let terms: Vec<_> = parts.iter().map(|part| Plain(3).digits(part.1)).collect();
    let sum = fill("TFR = ∑ CTFR = {} = {}", &[&terms.join(" + "), &Plain(3).digits(tfr)]);
    view.formula("The states' contributions add up", &sum, &[]);
    view.formula(
        "A state's contribution, from its share of women (p) and its birth rate (f) at each age",
        "CTFR = ∑ width × p × f",
        &[],
    );
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let multiple = now.choice("births") == "multiple";
    let Ok(entry) = now.entry("population") else {
        let [tfr, parts @ ..] = canada::row(
            now.choice("population").ends_with("ontario"),
            now.choice("year"),
            multiple,
        );
        report(now, tfr, &STATES.into_iter().zip(parts).collect::<Vec<_>>(), view);
        view.say(" The paper gives no figures by age, so this is the only view.", &[]);
        view.lock("shift", None, "It needs figures by age.");
        canada::show(multiple, view);
        return Ok(());
    };
    view.credit(entry);
    let (names, mut table) = table(entry, now.year("year"), view)?;
    let index = |state: &str| names.iter().position(|name| *name == state);
    match index("married").zip(index("cohabiting")) {
        Some((from, to)) => table = table.moved(from, to, now.share("shift")?)?,
        None => view.lock("shift", None, "This table does not count cohabiting women apart."),
    }
    let parts: Vec<_> =
        names.iter().enumerate().map(|(state, name)| (*name, table.ctfr(state))).collect();
    report(now, table.tfr(), &parts, view);
    view.tables.push(charts::table(&names, &table));
    match now.choice("view") {
        "canada" => {
            view.say(
                " The charts compare Quebec, where cohabitation overtook marriage, with Ontario.",
                &[],
            );
            canada::show(multiple, view);
        }
        "rates" => view.charts = charts::rates(&names, &table),
        "states" => view.charts.push(charts::states(&names, &table)),
        _ => view.charts = charts::contributions(&names, &table),
    }
    Ok(())
}
