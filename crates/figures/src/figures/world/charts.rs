//! Every country as a dot in one year, or as a line through them all.

use super::findings::{FEW, LATE};
use super::measures::Variable;
use super::model::{Model, Name, Params};
use crate::parts::controls::year_name;
use crate::parts::countries::INKS;
use crate::parts::tfr_map;
use crate::parts::world_tables::{Country, Measure, Observation, Region, YEARS};
use crate::prelude::*;

const REGIONS: [(Region, Message, Ink); 6] = [
    (Region::Africa, msg!("world-africa"), Ink::Scale(4)),
    (Region::Asia, msg!("world-asia"), Ink::Scale(2)),
    (Region::Europe, msg!("world-europe"), Ink::Scale(1)),
    (Region::LatinAmerica, msg!("world-latin-america"), Ink::Tint(3)),
    (Region::NorthernAmerica, msg!("world-northern-america"), Ink::Scale(0)),
    (Region::Oceania, msg!("world-oceania"), Ink::Series(1)),
];

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let (x, y) =
        (model.x.axis(model.y, model.ever_drawn()), model.y.axis(model.x, model.ever_drawn()));
    let mut chart =
        Chart::new(msg!("world-chart", y = model.y.label(), x = model.x.inline()), x, y);
    match (model.x, model.y) {
        (Variable::Of(x), Variable::Of(y)) => scatter(&mut chart, [x, y], params.year, model)?,
        (Variable::Of(measure), _) | (_, Variable::Of(measure)) => {
            lines(&mut chart, measure, params.year, model)?
        }
        (Variable::Year, Variable::Year) => {}
    }
    Ok(vec![chart])
}

/// A country's name, and each of some values with its own year.
fn tip(country: &Country, measures: &[Measure], year: i32) -> Result<Message, Failure> {
    let mut parts = Vec::new();
    for &measure in measures {
        let Some(Observation { year, value }) = country.at(measure, year) else { continue };
        let what = if measure.is_median_in(country) {
            msg!("world-median-age.inline")
        } else {
            measure.inline()
        };
        parts.push(msg!(
            "world-tip-value",
            what,
            value = measure.unit().of(value)?,
            year = year_name(year)
        ));
    }
    Ok(msg!("named-value", name = &country.choice.label, value = Message::clauses(parts)))
}

fn name(country: &Country, measures: &[Measure]) -> Message {
    match measures.iter().any(|measure| measure.is_median_in(country)) {
        true => msg!("world-name-median", name = &country.choice.label),
        false => country.choice.label.clone(),
    }
}

/// In pixels. The area grows with the births, from a least size that can be seen and tapped.
fn radius(country: &Country) -> f64 {
    (12.0 + country.births / 80.0).sqrt()
}

fn scatter(chart: &mut Chart, axes: [Measure; 2], year: i32, model: &Model) -> Result<(), Failure> {
    let by_region = axes.contains(&Measure::Tfr);
    let in_tips = if by_region { axes.to_vec() } else { [&axes[..], &[Measure::Tfr]].concat() };
    chart.subtitle = msg!("world-dots");
    if by_region {
        for (region, label, ink) in REGIONS {
            if model.ever_drawn().any(|country| country.region == Some(region)) {
                chart.key(label, Shape::Dot(Symbol::Circle), ink);
            }
        }
    } else {
        let tfr = model.ever_drawn().flat_map(|country| country.all(Measure::Tfr));
        tfr_map::key_classes(chart, peak(tfr.map(|seen| seen.value)))?;
    }
    let place = |country: &Country| {
        let [x, y] = axes.map(|measure| country.at(measure, year));
        Some(Point::new(x?.value, y?.value))
    };
    let ink = |country: &Country| match REGIONS
        .iter()
        .find(|(region, ..)| Some(*region) == country.region)
    {
        None => Ink::Live,
        Some((.., ink)) if by_region => *ink,
        Some(_) => {
            country.at(Measure::Tfr, year).map_or(Ink::Muted, |tfr| tfr_map::ink_of(tfr.value))
        }
    };

    mark_trilemma(chart, axes);
    let chosen: Vec<_> = model.chosen().zip(INKS).collect();
    let size = |country: &Country| radius(country).max(4.0);
    // The rings go under the crowd, so that they hide no neighbour.
    for &(country, own) in &chosen {
        let Some(at) = place(country) else { continue };
        chart
            .dot(at, own)
            .symbol(Symbol::Ring)
            .size(size(country) + 3.5)
            .live()
            .label(name(country, &axes));
    }
    let mut count = 0_usize;
    for (country, at) in
        model.with_values(year).filter_map(|country| Some((country, place(country)?)))
    {
        let dot = chart.dot(at, ink(country)).size(radius(country)).front().crowded();
        dot.tip(tip(country, &in_tips, year)?).picks(Name::countries, &country.choice.id);
        count += 1;
    }
    if !chosen.is_empty() {
        let shape =
            if axes.contains(&Measure::Smam) { Shape::Dot(Symbol::Diamond) } else { Shape::Line };
        chart.key(msg!("world-trail"), shape, Ink::Muted);
    }
    for (country, own) in chosen {
        trail(chart, country, own, axes, year);
        let Some(at) = place(country) else { continue };
        let dot = chart.dot(at, ink(country)).size(size(country)).front();
        if country.region.is_none() {
            dot.guide().tip(tip(country, &in_tips, year)?);
        }
    }
    let corner = Point::new(
        chart.x.span.low + 0.5 * chart.x.span.length(),
        chart.y.span.high - 0.03 * chart.y.span.length(),
    );
    chart.text(corner, msg!("world-count", year, count), Ink::Text).front();
    Ok(())
}

/// Shades the corner of late marriage and few births outside it, if those are the axes.
fn mark_trilemma(chart: &mut Chart, axes: [Measure; 2]) {
    let (late, few) = (|ages: &Axis| Span::new(LATE, ages.span.high), Span::new(0.0, FEW));
    let (x, y) = match axes {
        [Measure::MarriageAge, Measure::Bu] => (late(&chart.x), few),
        [Measure::Bu, Measure::MarriageAge] => (few, late(&chart.y)),
        _ => return,
    };
    chart.bar(x, y, Ink::Grid).label(msg!("world-corner"));
}

/// Where a country was in each year up to this one in which both values were new.
fn trail(chart: &mut Chart, country: &Country, ink: Ink, axes: [Measure; 2], year: i32) {
    let mut stops: Vec<(i32, [Observation; 2])> = Vec::new();
    for then in *YEARS.start()..=year {
        let [Some(x), Some(y)] = axes.map(|measure| country.at(measure, then)) else { continue };
        if then == year
            || stops.last().is_none_or(|(_, [a, b])| a.year != x.year && b.year != y.year)
        {
            stops.push((then, [x, y]));
        }
    }
    let mut points: Vec<_> = stops.iter().map(|(_, [x, y])| Point::new(x.value, y.value)).collect();
    points.dedup();
    let ([first, _, ..], [(since, _), ..]) = (&points[..], &stops[..]) else { return };
    let start = chart.dot(*first, ink).size(2.0).front().guide();
    match country.at(axes[0], year).and(country.at(axes[1], year)) {
        Some(_) => start.label_if_room(*since),
        None => start.label(msg!("place-and-year", place = &country.choice.label, year = *since)),
    };
    // Sources of the SMAM differ from one census or survey to the next, so no line joins them.
    if axes.contains(&Measure::Smam) {
        points.into_iter().for_each(|at| {
            _ = chart.dot(at, ink).symbol(Symbol::Diamond).size(2.5).front().crowded()
        });
    } else {
        chart.line(points, ink).size(1.25).front();
    }
}

fn lines(chart: &mut Chart, measure: Measure, year: i32, model: &Model) -> Result<(), Failure> {
    let place = |seen: &Observation| {
        let time = f64::from(seen.year.unwrap_or(year));
        if model.x == Variable::Year {
            Point::new(time, seen.value)
        } else {
            Point::new(seen.value, time)
        }
    };
    let points = |country: &Country| country.all(measure).iter().map(place).collect::<Vec<_>>();
    let joined = measure != Measure::Smam;
    chart.subtitle = msg!("world-lines");
    chart.key(msg!("world-others"), Shape::Dot(Symbol::Circle), Ink::Tint(4));
    for country in model.ever_drawn() {
        if joined {
            chart.line(points(country), Ink::Grid).size(0.75).guide().crowded();
        } else {
            points(country)
                .into_iter()
                .for_each(|at| _ = chart.dot(at, Ink::Grid).size(1.5).guide().crowded());
        }
    }
    for country in model.with_values(year) {
        let Some(seen) = country.at(measure, year) else { continue };
        let dot = chart.dot(place(&seen), Ink::Tint(4)).size(2.5).front().crowded();
        dot.tip(tip(country, &[measure], year)?).picks(Name::countries, &country.choice.id);
    }
    for (country, ink) in model.chosen().zip(INKS) {
        let (points, now) = (points(country), country.at(measure, year));
        let Some(last) = points.last().copied() else { continue };
        if joined {
            chart.line(points.clone(), ink).front();
        }
        // Where the years are far apart, the dots show which were observed.
        if !joined || points.len() < YEARS.count() / 2 {
            points.into_iter().for_each(|at| _ = chart.dot(at, ink).size(2.5).front().crowded());
        }
        let name = name(country, &[measure]);
        match now {
            Some(seen) => {
                let label = msg!("named-value", name, value = measure.unit().of(seen.value)?);
                chart.dot(place(&seen), ink).size(5.5).live().label(label).tip(tip(
                    country,
                    &[measure],
                    year,
                )?)
            }
            None => chart.dot(last, ink).size(2.5).front().label(name),
        };
    }
    Ok(())
}
