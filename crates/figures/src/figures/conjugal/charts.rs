//! Laplante and Fostik's five views of a table by age and conjugal state, and their two provinces.

use super::canada::{self, Province};
use super::states::{ALONE, COHABITING, MARRIED, States, label};
use crate::prelude::*;
use nuptia_core::conjugal::Counting;

/// A legend for stacked bars, from the bottom up.
fn key_states<'a>(chart: &mut Chart, statuses: impl IntoIterator<Item = &'a str>) {
    for (tint, status) in (0..=u8::MAX).zip(statuses) {
        let name =
            if tint == 0 { msg!("conjugal-bottom", state = label(status)) } else { label(status) };
        chart.key(name, Shape::Area, Ink::Tint(tint));
    }
}

fn span(age: AgeGroup) -> Span {
    Span::new(age.years().start.into(), age.years().end.into())
}

fn by_age(title: Message, y: Axis, states: &States) -> Chart {
    let oldest = states.ages().last().map_or(45.0, |age| span(age).high.clamp(45.0, 55.0));
    Chart::new(title, Axis::new(msg!("axis-age"), Span::new(15.0, oldest)), y)
}

/// One bar for each age group, in a layer for each state.
fn stacked(mut chart: Chart, states: &States, values: impl Fn(usize) -> Vec<f64>) -> Chart {
    key_states(&mut chart, states.statuses.iter().map(String::as_str));
    let (mut levels, mut outline) = (vec![0.0; states.ages().count()], Vec::new());
    for state in 0..states.statuses.len() {
        for ((Span { low, high }, level), value) in
            states.ages().map(span).zip(&mut levels).zip(values(state))
        {
            chart
                .bar(
                    Span::new(low + 0.1, high - 0.1),
                    Span::new(*level, *level + value),
                    Ink::Tint(state as u8),
                )
                .front();
            *level += value;
            if state == 0 {
                outline.extend([Point::new(low, value), Point::new(high, value)]);
            }
        }
    }
    chart.line(outline, Ink::Text).size(1.0).live();
    chart
}

/// One labelled line for each state.
fn lines(mut chart: Chart, states: &States, curve: impl Fn(usize) -> Vec<Point>) -> Chart {
    for (state, status) in states.statuses.iter().enumerate() {
        chart
            .series(Series { name: label(status), points: curve(state) }, Ink::Series(state as u8))
            .size(2.5)
            .live();
    }
    chart
}

fn running_sum(states: &States, rates: impl IntoIterator<Item = f64>) -> Vec<Point> {
    let mut sum = 0.0;
    let start = states.ages().next().map(|age| Point::new(span(age).low, 0.0));
    let ends = states.ages().zip(rates).map(|(age, rate)| {
        sum += age.width() * rate;
        Point::new(span(age).high, sum)
    });
    start.into_iter().chain(ends).collect()
}

pub fn shares(states: &States) -> Vec<Chart> {
    let y = Axis::up_to(msg!("axis-share-of-women"), 1.0).percent();
    vec![stacked(by_age(msg!("conjugal-chart-states"), y, states), states, |state| {
        states.table.shares(state)
    })]
}

pub fn rates(states: &States) -> Vec<Chart> {
    let own = by_age(
        msg!("conjugal-chart-rates"),
        Axis::up_to(msg!("conjugal-axis-rates"), 500.0).fitted(),
        states,
    );
    let summed = by_age(
        msg!("conjugal-chart-always"),
        Axis::up_to(msg!("conjugal-axis-always"), 7.0).fitted(),
        states,
    );
    let rates = |state| states.table.conditional_rates(state).into_iter();
    vec![
        lines(own, states, |state| {
            states
                .ages()
                .zip(rates(state))
                .filter_map(|(age, rate)| Some(Point::new(age.middle(), 1000.0 * rate?)))
                .collect()
        }),
        lines(summed, states, |state| {
            running_sum(states, rates(state).map(|rate| rate.unwrap_or(0.0)))
        }),
    ]
}

pub fn contributions(states: &States) -> Vec<Chart> {
    let bars = by_age(
        msg!("conjugal-chart-adds"),
        Axis::up_to(msg!("conjugal-axis-adds"), 125.0).fitted(),
        states,
    );
    let summed = by_age(
        msg!("conjugal-chart-sums"),
        Axis::up_to(msg!("conjugal-axis-sums"), 1.5).fitted(),
        states,
    );
    vec![
        stacked(bars, states, |state| {
            states.table.contributions(state).iter().map(|rate| 1000.0 * rate).collect()
        }),
        lines(summed, states, |state| running_sum(states, states.table.contributions(state))),
    ]
}

pub fn province(province: Province, counting: Counting) -> Result<Chart, Failure> {
    let mut chart = Chart::new(
        province.name(),
        Axis::names(canada::YEARS),
        Axis::up_to(msg!("value-tfr"), 2.4),
    );
    key_states(&mut chart, [MARRIED, COHABITING, ALONE]);
    for (x, census) in (0..).map(f64::from).zip(canada::censuses(province, counting)) {
        let mut level = 0.0;
        for (tint, part) in (0..).zip([census.married, census.cohabiting, census.alone]) {
            chart
                .bar(Span::around(x, 0.36), Span::new(level, level + part), Ink::Tint(tint))
                .label_if_room(Children.of(part)?);
            level += part;
        }
        chart.text(Point::new(x, level + 0.14), Children.of(census.tfr)?, Ink::Text);
    }
    Ok(chart)
}
