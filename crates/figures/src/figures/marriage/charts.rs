//! The charts and the table of the three-state model.

use crate::figures::prelude::*;
use nuptia_core::marriage::{AtAge, LifeCourse};

/// A quantity at each half year of age from 15 to `oldest`.
fn curve(course: &LifeCourse, oldest: f64, value: &dyn Fn(&AtAge) -> f64) -> Vec<Point> {
    let shown = course.ages.iter().step_by(2).filter(|at| (14.5..oldest + 0.5).contains(&at.age));
    shown.map(|at| (at.age, value(at))).collect()
}

fn top(curves: &[&[Point]], usual: f64) -> f64 {
    room_for(peak(curves.iter().flat_map(|curve| curve.iter().map(|point| point.1))), usual)
}

/// The three states, with arrows as thick as the first marriages, dissolutions and remarriages.
pub fn diagram(flows: [f64; 3], tfr: f64) -> Chart {
    let mut chart = Chart::new("Moves per woman, in a lifetime", Axis::hidden(), Axis::hidden());
    let boxes = [
        (0.0, 0.68, "Never\nmarried", 4),
        (0.66, 0.68, "Married", 0),
        (0.66, 0.04, "Formerly\nmarried", 1),
    ];
    for (left, bottom, name, tint) in boxes {
        chart.bar((left, left + 0.32), (bottom, bottom + 0.26), Ink::Tint(tint));
        chart.text((left + 0.16, bottom + 0.13), name, Ink::Text);
    }
    let arrows = [
        ([(0.33, 0.78), (0.63, 0.78)], (0.49, 0.91), "Marry\n{}"),
        ([(0.89, 0.66), (0.89, 0.35)], (0.96, 0.5), "End\n{}"),
        ([(0.79, 0.32), (0.79, 0.63)], (0.67, 0.47), "Remarry\n{}"),
    ];
    for ((ends, at, label), flow) in arrows.into_iter().zip(flows) {
        chart
            .line(ends.into(), Ink::Muted)
            .shaped(Shape::Arrow)
            .size(0.75 + 5.0 * flow.min(1.5))
            .front();
        chart.text(at, &fill_numbers(label, &[(flow, Plain(2))]), Ink::Text).front();
    }
    chart.line(vec![(0.65, 0.68), (0.33, 0.33)], Ink::Live).shaped(Shape::Arrow).dashed().size(2.0);
    chart.text((0.22, 0.22), &fill_numbers("{} children", &[(tfr, Children)]), Ink::Live).front();
    chart
}

pub fn states(course: &LifeCourse) -> Chart {
    let mut chart = Chart::new(
        "Women in each state",
        Axis::new("Age", 15.0, 60.0),
        Axis::percent("Share of women", 0.0, 1.0),
    );
    let married = curve(course, 60.0, &|at| at.married);
    let ever = curve(course, 60.0, &|at| at.married + at.formerly_married);
    chart.between(&[(14.0, 0.0), (61.0, 0.0)], &married, Ink::Tint(0)).front().label("Married");
    chart.between(&married, &ever, Ink::Tint(1)).front().label("Formerly married");
    chart.between(&ever, &[(14.0, 1.0), (61.0, 1.0)], Ink::Tint(4)).front().label("Never\nmarried");
    chart.line(married, Ink::Text).size(1.0).live();
    chart.line(ever, Ink::Text).size(1.0).live();
    chart
}

pub fn events(course: &LifeCourse) -> Chart {
    let first = curve(course, 60.0, &|at| 1000.0 * at.first_marriages);
    let ends = curve(course, 60.0, &|at| 1000.0 * at.dissolutions);
    let again = curve(course, 60.0, &|at| 1000.0 * at.remarriages);
    let y = Axis::new("Per 1,000 women a year", 0.0, top(&[&first, &ends, &again], 120.0));
    let mut chart = Chart::new("Marriages begin and end", Axis::new("Age", 15.0, 60.0), y);
    chart.line(first, Ink::Series(0)).live().label("First marriages");
    chart.line(ends, Ink::Series(1)).dashed().live().label("Dissolutions");
    chart.line(again, Ink::Series(2)).live().label("Remarriages");
    chart
}

pub fn births(course: &LifeCourse) -> Chart {
    let births = curve(course, 60.0, &|at| 1000.0 * at.births);
    let y = Axis::new("Births per 1,000 women (ASFR)", 0.0, top(&[&births], 200.0));
    let mut chart = Chart::new("Births follow the weddings", Axis::new("Age", 15.0, 60.0), y);
    chart
        .between(&[(14.0, 0.0), (61.0, 0.0)], &births, Ink::Band(1))
        .front()
        .label("Area: the TFR");
    chart.line(births, Ink::Series(0)).live();
    chart
}

pub fn per_marriage(course: &LifeCourse) -> Chart {
    let gross = curve(course, 49.5, &|at| at.gross_children);
    let y = Axis::new("Children per marriage", 0.0, top(&[&gross], 3.0));
    let mut chart =
        Chart::new("Three measures of a marriage", Axis::new("Age at the wedding", 15.0, 50.0), y);
    chart.line(gross, Ink::Series(2)).live().label("If nothing ends it");
    chart
        .line(curve(course, 49.5, &|at| at.children), Ink::Series(0))
        .live()
        .label("After dissolution");
    chart
        .line(curve(course, 49.5, &|at| at.net_children), Ink::Series(1))
        .dashed()
        .live()
        .label("After deaths too");
    chart
}

/// The children of all weddings up to each age, truly and by the `linear` count for a marriage.
pub fn gap(course: &LifeCourse, linear: &dyn Fn(f64) -> f64) -> Chart {
    let (mut exact, mut by_line, mut sums) = (Vec::new(), Vec::new(), (0.0, 0.0));
    for year in course.ages.chunks(4) {
        for at in year {
            let weddings = (at.first_marriages + at.remarriages) / 4.0;
            sums = (sums.0 + weddings * at.children, sums.1 + weddings * linear(at.age));
        }
        exact.push((year[0].age.ceil(), sums.0));
        by_line.push((year[0].age.ceil(), sums.1));
    }
    let y = Axis::new(
        "Children per woman, from weddings up to that age",
        0.0,
        top(&[&exact, &by_line], 1.6),
    );
    let mut chart = Chart::new(
        "Where the linear formula goes wrong",
        Axis::new("Age at the wedding", 15.0, 110.0),
        y,
    );
    let label = fill_numbers("Gap by 110: {}", &[((sums.0 - sums.1).abs(), Children)]);
    chart.between(&by_line, &exact, Ink::Tint(1)).front().label(&label);
    chart.line(exact, Ink::Series(0)).live().label("Full model");
    chart.line(by_line, Ink::Series(1)).size(1.5).dashed().front().label("Linear");
    chart
}

pub fn growth(course: &LifeCourse) -> Chart {
    let net = &course.net_maternity;
    let years = (0..).map(|year| f64::from(year) + 0.5);
    let births: Vec<Point> = years.zip(net.project(150)).collect();
    let y =
        Axis::percent("Births, against the steady level before year 0", 0.0, top(&[&births], 1.25));
    let mut chart = Chart::new(
        "Births settle on the stable path",
        Axis::new("Years since these rates began", 0.0, 150.0),
        y,
    );
    if let (Ok(r), Ok(level)) = (net.growth_rate(), net.stable_level()) {
        chart
            .line(sample(0.0, 150.0, 50, &|t| level * (r * t).exp()), Ink::Muted)
            .size(1.5)
            .dashed()
            .front()
            .label("Stable path");
    }
    chart.line(births, Ink::Live).size(2.5).live().label("Births");
    chart
}

pub fn table(course: &LifeCourse) -> Table {
    let columns = [
        ("Never married", Share),
        ("Married", Share),
        ("Formerly married", Share),
        ("First marriages", PerThousand),
        ("Remarriages", PerThousand),
        ("Dissolutions", PerThousand),
        ("Births", PerThousand),
        ("Children of a marriage, gross", Children),
        ("After dissolution", Children),
        ("After deaths too", Children),
    ];
    let mut table = Table::new("The model, as means over age groups", "Ages", &columns);
    for (cells, start) in course.ages.chunks(20).zip((0u8..65).step_by(5)).skip(3) {
        let mut means = [0.0; 10];
        for at in cells {
            let rates = [at.first_marriages, at.remarriages, at.dissolutions, at.births]
                .map(|rate| 1000.0 * rate);
            let states = [at.never_married, at.married, at.formerly_married];
            let values = states.into_iter().chain(rates).chain([
                at.gross_children,
                at.children,
                at.net_children,
            ]);
            means.iter_mut().zip(values).for_each(|(mean, value)| *mean += value / 20.0);
        }
        table.row(&fill("{}-{}", &[&start.to_string(), &(start + 4).to_string()]), &means);
    }
    table
}
