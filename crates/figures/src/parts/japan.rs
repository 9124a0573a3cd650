//! Inaba and Konishi's table 1, and the chart of their TFR against marriage age.

use super::controls::ages_around;
use super::tfr_map::REPLACEMENT;
use crate::prelude::*;
use nuptia_core::linear::Terms;

#[derive(Clone, Copy)]
pub struct Row {
    pub year: i32,
    pub terms: Terms,
    pub printed_tfr: f64,
    pub period_tfr: f64,
}

impl Default for Row {
    fn default() -> Self {
        TABLE[0]
    }
}

const fn row(year: i32, [alpha, beta, age, pem, pfm, printed_tfr, period_tfr]: [f64; 7]) -> Row {
    Row { year, terms: Terms { alpha, beta, age, pem, pfm }, printed_tfr, period_tfr }
}

pub const TABLE: [Row; 6] = [
    row(1995, [3.64, -0.0815, 27.3, 0.927, 0.884, 1.48, 1.42]),
    row(2000, [3.45, -0.0755, 28.2, 0.942, 0.866, 1.44, 1.36]),
    row(2005, [3.29, -0.0701, 29.4, 0.927, 0.818, 1.36, 1.26]),
    row(2010, [3.55, -0.0758, 30.3, 0.893, 0.815, 1.37, 1.39]),
    row(2015, [3.58, -0.0748, 31.1, 0.851, 0.832, 1.28, 1.45]),
    row(2020, [3.37, -0.0704, 31.3, 0.822, 0.832, 1.15, 1.33]),
];

pub fn years(label: Message) -> Menu<Row> {
    Menu::new(label, TABLE.map(|row| (row.year.to_string(), row.year.into(), row)))
        .role(Role::Years)
}

pub fn formula<V>(terms: Terms, out: &mut Description<V>) -> Result<(), Failure> {
    let (pem, pfm) = (Plain(3).of(terms.pem)?, Plain(3).of(terms.pfm)?);
    let (alpha, slope) = (Plain(2).of(terms.alpha)?, Plain(4).of(-terms.beta)?);
    let (age, tfr) = (Age.of(terms.age)?, Plain(3).of(terms.height_at(terms.age))?);
    out.formula(
        msg!("japan-formula"),
        format!("TFR = [ PEM | PFM ] ( α + β ā ) = [ {pem} | {pfm} ] ( {alpha} − {slope} × {age} ) = {tfr}"),
    );
    Ok(())
}

pub const DIAMOND: Shape = Shape::Dot(Symbol::Diamond);

/// Says what Japan's TFR really was, if `terms` borrow the marriage of one year and the fertility of another.
pub fn warn_of_history<V>(terms: Terms, out: &mut Description<V>) -> Result<(), Failure> {
    let is_near = |row: &Row| {
        (row.terms.age - terms.age).abs() < 0.15 && (row.terms.pem - terms.pem).abs() < 0.005
    };
    let is_other =
        |row: &Row| Terms { age: row.terms.age, pem: row.terms.pem, ..terms } != row.terms;
    if let Some(row) = TABLE.into_iter().find(is_near).filter(is_other) {
        out.warn(msg!("japan-really", year = row.year, observed = Children.of(row.period_tfr)?));
    }
    Ok(())
}

/// The TFR against the age, with a point that moves the parameter `age`, and Japan's years as observed.
pub fn chart(title: Message, terms: Terms, age: &'static str) -> Result<Chart, Failure> {
    let ages = ages_around(terms.age);
    let top = room_for(Terms { pem: 1.0, ..terms }.height_at(ages.low), 3.0);
    let mut chart =
        Chart::new(title, Axis::new(msg!("param-age"), ages), Axis::up_to(msg!("axis-tfr"), top));
    let label = msg!("replacement-level", tfr = Children.of(REPLACEMENT)?);
    chart.level(REPLACEMENT, Ink::Muted).label(label);
    chart.line(sample(ages, 1, |age| terms.height_at(age)), Ink::Series(0)).size(3.0).live();
    chart.key(msg!("japan-key-formula"), Shape::Line, Ink::Series(0));
    chart.key(msg!("japan-key-observed"), DIAMOND, Ink::Text);
    for Row { year, terms, period_tfr, .. } in TABLE {
        let tip = msg!(
            "japan-tip",
            year,
            age = Age.of(terms.age)?.digits(),
            observed = Children.of(period_tfr)?
        );
        let dot = chart
            .dot(Point::new(terms.age, period_tfr), Ink::Text)
            .shaped(DIAMOND)
            .size(3.0)
            .tip(tip);
        if matches!(year, 1995 | 2015) {
            dot.label_if_room(year);
        }
    }
    if let Ok(tfr) = terms.tfr() {
        let moves = move |to: Point| vec![Move { param: age, to: to.x }];
        chart.handle(Point::new(terms.age, tfr), moves).label(Children.of(tfr)?);
    }
    Ok(chart)
}

pub fn table() -> Table {
    let columns = [
        ("alpha".into(), Plain(2)),
        ("beta".into(), Plain(4)),
        (msg!("column-mean-age"), Age),
        ("PEM".into(), Share),
        ("PFM".into(), Share),
        (msg!("japan-column-formula"), Children),
        (msg!("japan-column-printed"), Children),
        (msg!("japan-column-observed"), Children),
        (msg!("japan-column-gap"), Share),
    ];
    let mut table = Table::new(msg!("japan-table"), msg!("column-year"), columns);
    for Row { year, terms, printed_tfr, period_tfr } in TABLE {
        let Terms { alpha, beta, age, pem, pfm } = terms;
        let tfr = terms.height_at(age);
        let row = table.row(
            year,
            [alpha, beta, age, pem, pfm, tfr, printed_tfr, period_tfr, tfr / period_tfr - 1.0],
        );
        if (tfr - printed_tfr).abs() > 0.02 {
            row.remark = msg!("japan-misprint");
        }
    }
    table
}
