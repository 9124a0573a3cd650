//! Countries as observed in 2017. Each has its own wives' rates, so none goes on the map's bands.

use crate::parts::countries::{self, rows};
use crate::parts::tfr_map;
use crate::prelude::*;

const NAMED: [&str; 9] = ["FRA", "DEU", "ISR", "JPN", "KOR", "SWE", "USA", "BGR", "ITA"];

#[derive(Clone, Copy)]
pub struct Mix {
    pub age: f64,
    pub bu: f64,
    pub tfr: f64,
}

struct Country {
    code: &'static str,
    name: Message,
    mix: Mix,
}

fn all() -> impl Iterator<Item = Country> {
    rows(include_str!("../../../../../data/countries.csv")).filter_map(
        |[code, name, _, age, bu, tfr]| {
            Some(Country {
                code,
                name: countries::name(code, name),
                mix: Mix { age: age.parse().ok()?, bu: bu.parse().ok()?, tfr: tfr.parse().ok()? },
            })
        },
    )
}

impl Country {
    fn in_words(&self, message: Message) -> Result<Message, Failure> {
        let Mix { age, bu, tfr } = self.mix;
        let message = message.with("name", &self.name).with("age", Age.of(age)?.digits());
        Ok(message.with("bu", Share.of(bu)?).with("tfr", Children.of(tfr)?))
    }
}

pub fn chart() -> Result<Chart, Failure> {
    let x = Axis::new(msg!("param-first-age"), Span::new(24.0, 35.0));
    let mut chart = Chart::new(
        msg!("trilemma-chart-countries"),
        x,
        Axis::up_to(msg!("value-bu"), 0.7).percent(),
    );
    chart.subtitle =
        Basis::Observed.of(msg!("trilemma-countries", count = all().count())).caption();
    tfr_map::key_classes(&mut chart, peak(all().map(|country| country.mix.tfr)))?;
    for country in all() {
        let (Country { code, name, mix }, tip) =
            (&country, country.in_words(template!("trilemma-country"))?);
        let dot =
            chart.dot(Point::new(mix.age, mix.bu), tfr_map::ink_of(mix.tfr)).size(4.5).tip(tip);
        if NAMED.contains(code) {
            dot.label_if_room(msg!("trilemma-country-label", name, tfr = Children.of(mix.tfr)?));
        }
    }
    Ok(chart)
}

/// What was observed in a country whose numbers are like some that were given, if there is one.
pub fn like(
    age: Option<f64>,
    bu: Option<f64>,
    tfr: Option<f64>,
) -> Result<Option<Message>, Failure> {
    let distance = |country: &Country| {
        let gap = |given: Option<f64>, own: f64, near: f64| {
            given.map_or(0.0, |given| (given - own).abs() / near)
        };
        gap(age, country.mix.age, 0.25).max(gap(bu, country.mix.bu, 0.015)).max(gap(
            tfr,
            country.mix.tfr,
            0.03,
        ))
    };
    let nearest = all()
        .filter(|country| distance(country) <= 1.0)
        .min_by(|a, b| distance(a).total_cmp(&distance(b)));
    nearest.map(|country| country.in_words(template!("trilemma-country.unlike"))).transpose()
}

pub fn table() -> Table {
    let columns = [
        (msg!("param-first-age"), Age),
        (msg!("trilemma-solve-bu"), Share),
        ("TFR".into(), Children),
    ];
    let mut table = Table::new(msg!("trilemma-table"), msg!("column-country"), columns);
    for Country { name, mix, .. } in all() {
        table.row(name, [mix.age, mix.bu, mix.tfr]);
    }
    table
}
