//! The charts of the three-state model.

use super::model::{Model, Params, Tab};
use crate::prelude::*;
use nuptia_core::marriage::{AtAge, LifeCourse};

const AGES: Span = Span::new(15.0, 60.0);

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let course = &model.course;
    Ok(match params.view {
        Tab::States => vec![diagram(params, model)?, states(course)],
        Tab::Events => vec![events(course), births(course)],
        Tab::Children => vec![per_marriage(course), gap(model)],
        Tab::Growth => vec![growth(model)],
    })
}

/// A quantity at each half year of age from 15 to `oldest`.
fn curve(course: &LifeCourse, oldest: f64, value: impl Fn(&AtAge) -> f64) -> Vec<Point> {
    let shown = course.ages.iter().step_by(2).filter(|at| (14.5..oldest + 0.5).contains(&at.age));
    shown.map(|at| Point::new(at.age, value(at))).collect()
}

/// A level line that runs past both ends of such a curve.
fn level(y: f64) -> [Point; 2] {
    [Point::new(AGES.low - 1.0, y), Point::new(AGES.high + 1.0, y)]
}

fn by_age(title: Message, y: Axis) -> Chart {
    Chart::new(title, Axis::new(msg!("axis-age"), AGES), y)
}

/// The three states, with arrows as thick as the first marriages, dissolutions and remarriages.
fn diagram(params: &Params, model: &Model) -> Result<Chart, Failure> {
    let mut chart = Chart::new(msg!("marriage-chart-moves"), Axis::hidden(), Axis::hidden());
    for (left, bottom, name, tint) in [
        (0.0, 0.68, msg!("marriage-never.stacked"), 4),
        (0.66, 0.68, msg!("state-married"), 0),
        (0.66, 0.04, msg!("marriage-formerly.stacked"), 1),
    ] {
        chart
            .bar(Span::new(left, left + 0.32), Span::new(bottom, bottom + 0.26), Ink::Tint(tint))
            .guide();
        chart.text(Point::new(left + 0.16, bottom + 0.13), name, Ink::Text);
    }
    // Each arrow's tail and head, and the place of its label.
    for (places, name, flow) in [
        ([(0.33, 0.78), (0.63, 0.78), (0.49, 0.91)], msg!("marriage-marry"), params.pem),
        ([(0.89, 0.66), (0.89, 0.35), (0.96, 0.5)], msg!("marriage-end"), model.totals.tdr()),
        ([(0.79, 0.32), (0.79, 0.63), (0.67, 0.47)], msg!("marriage-remarry"), model.totals.trmr()),
    ] {
        let [tail, head, label] = places.map(Point::from);
        if flow > 0.0 {
            chart
                .line(vec![tail, head], Ink::Muted)
                .shaped(Shape::Arrow)
                .size(0.75 + 5.0 * flow.min(1.5))
                .front()
                .guide();
        }
        chart
            .text(label, msg!("marriage-flow", name, flow = Plain(2).of(flow)?), Ink::Text)
            .front();
    }
    let births = vec![Point::new(0.65, 0.68), Point::new(0.33, 0.33)];
    chart.line(births, Ink::Live).shaped(Shape::Arrow).dashed().size(2.0).guide();
    let children = msg!("marriage-children", tfr = Children.of(model.course.tfr)?);
    chart.text(Point::new(0.22, 0.22), children, Ink::Live).front();
    Ok(chart)
}

fn states(course: &LifeCourse) -> Chart {
    let mut chart = by_age(
        msg!("marriage-chart-states"),
        Axis::up_to(msg!("axis-share-of-women"), 1.0).percent(),
    );
    let married = curve(course, AGES.high, |at| at.married);
    let ever = curve(course, AGES.high, |at| at.married + at.formerly_married);
    chart.between(&level(0.0), &married, Ink::Tint(0)).front().label(msg!("state-married"));
    chart.between(&married, &ever, Ink::Tint(1)).front().label(msg!("marriage-formerly"));
    chart.between(&ever, &level(1.0), Ink::Tint(4)).front().label(msg!("marriage-never.stacked"));
    chart.line(married, Ink::Text).size(1.0).live().guide();
    chart.line(ever, Ink::Text).size(1.0).live().guide();
    chart
}

fn events(course: &LifeCourse) -> Chart {
    let mut chart = by_age(
        msg!("marriage-chart-events"),
        Axis::up_to(msg!("marriage-axis-events"), 120.0).fitted(),
    );
    let series = |name, rate: fn(&AtAge) -> f64| Series {
        name,
        points: curve(course, AGES.high, |at| 1000.0 * rate(at)),
    };
    chart.series(series(msg!("marriage-first"), |at| at.first_marriages), Ink::Series(0)).live();
    chart
        .series(series(msg!("marriage-dissolutions"), |at| at.dissolutions), Ink::Series(1))
        .dashed()
        .live();
    chart.series(series(msg!("marriage-remarriages"), |at| at.remarriages), Ink::Series(2)).live();
    chart
}

fn births(course: &LifeCourse) -> Chart {
    let mut chart =
        by_age(msg!("marriage-chart-births"), Axis::up_to(msg!("axis-asfr"), 200.0).fitted());
    let births = curve(course, AGES.high, |at| 1000.0 * at.births);
    chart.between(&level(0.0), &births, Ink::Band(1)).front().label(msg!("marriage-area"));
    chart.line(births, Ink::Series(0)).live().guide();
    chart
}

fn per_marriage(course: &LifeCourse) -> Chart {
    let x = Axis::new(msg!("marriage-axis-wedding"), Span::new(15.0, 50.0));
    let mut chart = Chart::new(
        msg!("marriage-chart-measures"),
        x,
        Axis::up_to(msg!("marriage-axis-measures"), 3.0).fitted(),
    );
    let series =
        |name, children: fn(&AtAge) -> f64| Series { name, points: curve(course, 49.5, children) };
    chart.series(series(msg!("marriage-gross"), |at| at.gross_children), Ink::Series(2)).live();
    chart
        .series(series(msg!("marriage-after-dissolution"), |at| at.children), Ink::Series(0))
        .live();
    chart
        .series(series(msg!("marriage-after-deaths"), |at| at.net_children), Ink::Series(1))
        .dashed()
        .live();
    chart
}

/// The children of all weddings up to each age, by the model and by the line.
fn gap(model: &Model) -> Chart {
    let sums = model.course.children_so_far(|age| model.kept * model.line.height_at(age));
    let full: Vec<_> = sums.iter().map(|sum| Point::new(sum.age, sum.full)).collect();
    let linear: Vec<_> = sums.iter().map(|sum| Point::new(sum.age, sum.linear)).collect();
    let x = Axis::new(msg!("marriage-axis-wedding"), Span::new(15.0, 110.0));
    let mut chart = Chart::new(
        msg!("marriage-chart-gap"),
        x,
        Axis::up_to(msg!("marriage-axis-gap"), 1.6).fitted(),
    );
    chart.between(&linear, &full, Ink::Tint(1)).front().guide();
    chart.series(Series { name: msg!("marriage-full"), points: full }, Ink::Series(0)).live();
    chart
        .series(Series { name: msg!("marriage-linear"), points: linear }, Ink::Series(1))
        .size(1.5)
        .dashed()
        .front();
    chart
}

fn growth(model: &Model) -> Chart {
    let (net, years) = (&model.course.net_maternity, Span::new(0.0, 150.0));
    let y = Axis::up_to(msg!("marriage-axis-growth"), 1.25).percent().fitted();
    let mut chart =
        Chart::new(msg!("marriage-chart-growth"), Axis::new(msg!("marriage-axis-years"), years), y);
    if let (Ok(r), Ok(level)) = (&model.growth, net.stable_level()) {
        let points = sample(years, 50, |t| level * (r * t).exp());
        chart
            .series(Series { name: msg!("marriage-stable"), points }, Ink::Muted)
            .size(1.5)
            .dashed()
            .front();
    }
    let points = (0..)
        .zip(net.project(150))
        .map(|(year, births)| Point::new(f64::from(year) + 0.5, births))
        .collect();
    chart.series(Series { name: msg!("marriage-births"), points }, Ink::Live).size(2.5).live();
    chart
}
