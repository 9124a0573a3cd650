//! A small chart of one population, by age.

use super::sentence::fullest_year;
use nuptia_chart::{Axis, Chart, Ink, Point, Series, Span, peak, round_up};
use nuptia_core::data::{Population, RateRow};
use nuptia_core::{Proportion, Rate};
use nuptia_text::{Message, msg};

struct Lines {
    title: Message,
    year: Option<i32>,
    series: Vec<Series>,
    shares: bool,
}

fn by_age(name: Message, rows: &[RateRow], value: impl Fn(&RateRow) -> Option<f64>) -> Series {
    let points = rows.iter().filter_map(|row| Some(Point::new(row.age.middle(), value(row)?)));
    Series { name, points: points.collect() }
}

fn unnamed(points: impl Iterator<Item = Point>) -> Vec<Series> {
    vec![Series { name: Message::NOTHING, points: points.collect() }]
}

/// From the most telling kind of value to the least.
fn candidates(population: &Population) -> Vec<Lines> {
    let rows = fullest_year(population);
    let year = rows.first().and_then(|row| row.year);
    let (all, married) = (|| msg!("importer-line.all"), || msg!("importer-line.married"));
    let complete = |row: &RateRow| row.given.complete().unwrap_or(row.given);
    // Below 20, a handful of married women can have any rate.
    let rate = |row: &RateRow, rate: Option<Rate>| {
        rate.filter(|_| row.age.middle() > 15.0).map(Rate::as_per_thousand)
    };
    let rates = vec![
        by_age(married(), rows, |row| rate(row, complete(row).rw)),
        by_age(msg!("importer-line.unmarried"), rows, |row| rate(row, complete(row).ru)),
        by_age(all(), rows, |row| complete(row).asfr.map(Rate::as_per_thousand)),
    ];
    // For each year of age, so that groups of different widths can be compared.
    let counts = |count: fn(&RateRow) -> Option<f64>, share: fn(&RateRow) -> Option<Proportion>| {
        let each = move |row: &RateRow| Some(count(row)? / row.age.width());
        vec![
            by_age(married(), rows, move |row| Some(each(row)? * share(row)?.get())),
            by_age(all(), rows, each),
        ]
    };
    let shares = |share: fn(&RateRow) -> Option<Proportion>| {
        vec![by_age(Message::NOTHING, rows, |row| share(row).map(Proportion::get))]
    };
    let ever = population
        .ever_married
        .chunk_by(|a, b| a.year == b.year)
        .max_by_key(|x| x.len())
        .unwrap_or(&[]);
    let ever_points = ever.iter().map(|row| {
        Point::new(
            if row.exact { row.age.start().into() } else { row.age.middle() },
            row.share.get(),
        )
    });
    let unions = (0..=60).filter_map(|age| {
        let at_age = population.unions.iter().filter(|row| row.age_at_union == Some(age));
        Some(Point::new(age.into(), at_age.map(|row| row.women).reduce(|a, b| a + b)?))
    });
    let shortest = population.duration_rates.iter().map(|row| row.duration).min();
    let newlyweds = population.duration_rates.iter().filter(|row| Some(row.duration) == shortest);
    let newlyweds = newlyweds.map(|row| Point::new(row.age.middle(), row.rate.as_per_thousand()));
    let survivors = population.survivors.iter().map(|&(age, alive)| Point::new(age, alive));
    let lines = |title, year, series| Lines { title, year, series, shares: false };
    let of_shares = |title, year, series| Lines { title, year, series, shares: true };
    vec![
        lines(msg!("importer-chart.rates"), year, rates),
        lines(msg!("importer-chart.births"), year, counts(|row| row.births, |row| row.given.bw)),
        lines(msg!("importer-chart.women"), year, counts(|row| row.women, |row| row.given.w)),
        of_shares(msg!("importer-chart.married"), year, shares(|row| row.given.w)),
        of_shares(msg!("importer-chart.within-marriage"), year, shares(|row| row.given.bw)),
        of_shares(
            msg!("importer-chart.ever-married"),
            ever.first().and_then(|row| row.year),
            unnamed(ever_points),
        ),
        lines(msg!("importer-chart.unions"), None, unnamed(unions)),
        lines(msg!("importer-chart.survivors"), None, unnamed(survivors)),
        lines(msg!("importer-chart.durations"), None, unnamed(newlyweds)),
    ]
}

pub fn of(population: &Population) -> Option<Chart> {
    let has_points = |lines: &Lines| lines.series.iter().any(|series| !series.points.is_empty());
    let Lines { title, year, mut series, shares } =
        candidates(population).into_iter().find(has_points)?;
    series.retain(|series| !series.points.is_empty());
    let points = || series.iter().flat_map(|series| &series.points);
    let ages = points().fold(Span::new(15.0, 50.0), |span, point| {
        Span::new(
            span.low.min((point.x / 5.0).floor() * 5.0),
            span.high.max((point.x / 5.0).ceil() * 5.0),
        )
    });
    let highest = peak(points().map(|point| point.y));
    let y = match shares {
        true => Axis::up_to(Message::NOTHING, 1.0).percent(),
        false => Axis::up_to(
            Message::NOTHING,
            if highest > 0.0 { round_up(1.05 * highest) } else { 1.0 },
        ),
    };
    let title = year.map_or(title.clone(), |year| msg!("importer-title-in-year", title, year));
    let mut chart = Chart::new(title, Axis::new(msg!("importer-column.age"), ages), y);

    let alone = series.len() == 1;
    for mut series in series {
        // A group has one colour, whichever others stand beside it.
        let groups = [msg!("importer-line.unmarried"), msg!("importer-line.all")];
        let ink = Ink::Series((1..).zip(groups).find(|x| x.1 == series.name).map_or(0, |x| x.0));
        if alone {
            series.name = Message::NOTHING;
        }
        if let [point] = series.points[..] {
            chart.dot(point, ink).label(series.name);
            continue;
        }
        for point in series.points.iter().filter(|_| series.points.len() <= 12) {
            chart.dot(*point, ink);
        }
        chart.series(series, ink);
    }
    Some(chart)
}
