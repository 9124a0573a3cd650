//! Laplante and Fostik's five views of a table by age and conjugal state.

use crate::figures::prelude::*;
use nuptia_core::conjugal::Conjugal;

fn capitalised(name: &str) -> String {
    let mut name = String::from(name);
    name.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    name
}

/// A legend for stacked bars, from the bottom up.
pub fn key_states(chart: &mut Chart, names: &[&str]) {
    for (tint, name) in (0..=u8::MAX).zip(names) {
        let place = if tint == 0 { " (bottom)" } else { "" };
        chart.key(&(capitalised(name) + place), Shape::Area, Ink::Tint(tint));
    }
}

fn span(age: AgeGroup) -> Point {
    (age.years().start.into(), age.years().end.into())
}

fn ages(table: &Conjugal) -> Axis {
    Axis::new("Age", 15.0, table.rows().last().map_or(45.0, |row| span(row.0).1.clamp(45.0, 55.0)))
}

/// One bar for each age group, in a layer for each state.
fn stacked(
    mut chart: Chart,
    names: &[&str],
    table: &Conjugal,
    values: &dyn Fn(usize) -> Vec<f64>,
) -> Chart {
    key_states(&mut chart, names);
    let (mut levels, mut outline) = (vec![0.0; table.rows().len()], Vec::new());
    for state in 0..names.len() {
        for ((row, level), value) in table.rows().iter().zip(&mut levels).zip(values(state)) {
            let (from, to) = span(row.0);
            chart
                .bar((from + 0.1, to - 0.1), (*level, *level + value), Ink::Tint(state as u8))
                .front();
            *level += value;
            if state == 0 {
                outline.extend([(from, value), (to, value)]);
            }
        }
    }
    chart.line(outline, Ink::Text).size(1.0).live();
    chart
}

/// One labelled line for each state.
fn lines(
    title: &str,
    y_title: &'static str,
    usual: f64,
    names: &[&str],
    table: &Conjugal,
    curve: &dyn Fn(usize) -> Vec<Point>,
) -> Chart {
    let curves: Vec<_> = (0..names.len()).map(curve).collect();
    let top = room_for(peak(curves.iter().flatten().map(|point| point.1)), usual);
    let mut chart = Chart::new(title, ages(table), Axis::new(y_title, 0.0, top));
    for ((series, name), curve) in (0..=u8::MAX).zip(names).zip(curves) {
        chart.line(curve, Ink::Series(series)).size(2.5).live().label(&capitalised(name));
    }
    chart
}

fn running_sum(table: &Conjugal, rates: Vec<f64>) -> Vec<Point> {
    let mut points: Vec<Point> =
        table.rows().first().map(|row| (span(row.0).0, 0.0)).into_iter().collect();
    for (i, (row, rate)) in table.rows().iter().zip(rates).enumerate() {
        points.push((span(row.0).1, points[i].1 + row.0.width() * rate));
    }
    points
}

pub fn states(names: &[&str], table: &Conjugal) -> Chart {
    let chart = Chart::new(
        "How women live, by age",
        ages(table),
        Axis::percent("Share of women", 0.0, 1.0),
    );
    stacked(chart, names, table, &|state| table.shares(state))
}

pub fn rates(names: &[&str], table: &Conjugal) -> Vec<Chart> {
    let by_age = |state| {
        let rates = table.rows().iter().zip(table.conditional_rates(state));
        rates.filter_map(|(row, rate)| Some((row.0.middle(), 1000.0 * rate?))).collect()
    };
    let summed = |state| {
        running_sum(
            table,
            table.conditional_rates(state).iter().map(|rate| rate.unwrap_or(0.0)).collect(),
        )
    };
    vec![
        lines(
            "The birth rate in each state",
            "Births per 1,000 women in that state",
            500.0,
            names,
            table,
            &by_age,
        ),
        lines(
            "Summed: a family size nobody reaches",
            "Children, if always in that state",
            7.0,
            names,
            table,
            &summed,
        ),
    ]
}

pub fn contributions(names: &[&str], table: &Conjugal) -> Vec<Chart> {
    let asfr = |cells: &[nuptia_core::conjugal::Cell]| {
        1000.0 * cells.iter().map(|cell| cell.births).sum::<f64>()
            / cells.iter().map(|cell| cell.women).sum::<f64>()
    };
    let top = room_for(peak(table.rows().iter().map(|row| asfr(&row.1))), 125.0);
    let bars = Chart::new(
        "What each state adds, by age",
        ages(table),
        Axis::new("Births per 1,000 of all women", 0.0, top),
    );
    vec![
        stacked(bars, names, table, &|state| {
            table.contributions(state).iter().map(|rate| 1000.0 * rate).collect()
        }),
        lines("Summed over a life", "Children per woman", 1.5, names, table, &|state| {
            running_sum(table, table.contributions(state))
        }),
    ]
}

pub fn table(names: &[&str], table: &Conjugal) -> Table {
    let columns =
        [("Share of women", Share), ("Own birth rate", PerThousand), ("Contribution", PerThousand)];
    let mut out = Table::new("By state and age", "State and ages", &columns);
    for (state, name) in names.iter().enumerate() {
        let (shares, rates, parts) =
            (table.shares(state), table.conditional_rates(state), table.contributions(state));
        for (i, row) in table.rows().iter().enumerate() {
            let cells =
                [Some(shares[i]), rates[i].map(|rate| 1000.0 * rate), Some(1000.0 * parts[i])];
            out.row_with(&fill("{}, {}", &[&capitalised(name), &row.0.to_string()]), &cells, "");
        }
    }
    out
}
