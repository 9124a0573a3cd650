//! Laplante and Fostik's five views of a table by age and conjugal state, and their two provinces.

use super::canada::{self, Province};
use super::states::{ALONE, COHABITING, MARRIED, States, label, names};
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
    let [_, bottom] = names(states.statuses.first().map_or("", String::as_str));
    chart.line(outline, Ink::Text).ghost_only(bottom);
    chart
}

/// One labelled line for each state.
fn lines(mut chart: Chart, states: &States, series: impl IntoIterator<Item = Series>) -> Chart {
    for (series, state) in series.into_iter().zip(0..=u8::MAX) {
        let is_total = usize::from(state) == states.statuses.len();
        chart
            .series(series, if is_total { Ink::Text } else { Ink::Series(state) })
            .size(2.5)
            .live();
    }
    chart
}

/// An age group without a rate adds no point.
fn running_sum(states: &States, rates: impl IntoIterator<Item = Option<f64>>) -> Vec<Point> {
    let mut points = Vec::new();
    for (age, rate) in states.ages().zip(rates).filter_map(|(age, rate)| Some((age, rate?))) {
        let before = *points.last().unwrap_or(&Point::new(span(age).low, 0.0));
        points.extend(points.is_empty().then_some(before));
        points.push(Point::new(span(age).high, before.y + age.width() * rate));
    }
    points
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
    let each = || {
        states
            .statuses
            .iter()
            .enumerate()
            .map(|(state, status)| (label(status), states.table.conditional_rates(state)))
    };
    let by_group = each().map(|(name, rates)| {
        let points = states
            .ages()
            .zip(rates)
            .filter_map(|(age, rate)| Some(Point::new(age.middle(), 1000.0 * rate?)));
        Series { name, points: points.collect() }
    });
    let sums = each().map(|(name, rates)| Series { name, points: running_sum(states, rates) });
    vec![lines(own, states, by_group), lines(summed, states, sums)]
}

pub fn contributions(states: &States, sum: Sum) -> Result<Vec<Chart>, Failure> {
    let bars = by_age(
        msg!("conjugal-chart-adds"),
        Axis::up_to(msg!("conjugal-axis-adds"), 125.0).fitted(),
        states,
    );
    let summed =
        by_age(msg!("conjugal-chart-sums"), Axis::up_to(msg!("axis-tfr"), 2.4).fitted(), states);
    let (table, mut all) = (&states.table, vec![0.0; states.ages().count()]);
    let series = |name: Message, total: f64, rates: &[f64]| {
        let name = msg!("named-value", name, value = sum.of(total)?);
        Ok::<_, Failure>(Series {
            name,
            points: running_sum(states, rates.iter().copied().map(Some)),
        })
    };
    let mut sums = Vec::new();
    for (state, status) in states.statuses.iter().enumerate() {
        let rates = table.contributions(state);
        all.iter_mut().zip(&rates).for_each(|(all, rate)| *all += rate);
        sums.push(series(label(status), table.ctfr(state), &rates)?);
    }
    sums.push(series(msg!("conjugal-all"), table.tfr(), &all)?);
    Ok(vec![
        stacked(bars, states, |state| {
            table.contributions(state).iter().map(|rate| 1000.0 * rate).collect()
        }),
        lines(summed, states, sums),
    ])
}

pub fn province(province: Province, counting: Counting) -> Result<Chart, Failure> {
    let mut chart =
        Chart::new(province.name(), Axis::names(canada::YEARS), Axis::up_to(msg!("axis-tfr"), 2.4));
    chart.subtitle = Basis::Derived.of(msg!("conjugal-canada-about")).caption();
    key_states(&mut chart, [MARRIED, COHABITING, ALONE]);
    for (x, census) in (0..).map(f64::from).zip(canada::censuses(province, counting)) {
        let mut level = 0.0;
        for (tint, part) in (0..).zip([census.married, census.cohabiting, census.alone]) {
            chart
                .bar(Span::around(x, 0.36), Span::new(level, level + part), Ink::Tint(tint))
                .label_if_room(Plain(3).of(part)?);
            level += part;
        }
        chart.text(Point::new(x, level + 0.14), Plain(3).of(census.tfr)?, Ink::Text);
    }
    Ok(chart)
}
