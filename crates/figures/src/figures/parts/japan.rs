//! Inaba and Konishi's table 1, and the chart of their TFR against marriage age.

use crate::figures::prelude::*;
use nuptia_core::linear::{FertilityLine, Nuptiality, linear_tfr};

pub const REPLACEMENT: f64 = 2.08;

/// The five inputs of the linear formula.
#[derive(Clone, Copy)]
pub struct Terms {
    pub alpha: f64,
    pub beta: f64,
    pub age: f64,
    pub pem: f64,
    pub pfm: f64,
}

pub struct Row {
    pub year: &'static str,
    pub terms: Terms,
    pub printed_tfr: f64,
    pub period_tfr: f64,
}

const fn row(
    year: &'static str,
    [alpha, beta, age, pem, pfm, printed_tfr, period_tfr]: [f64; 7],
) -> Row {
    Row { year, terms: Terms { alpha, beta, age, pem, pfm }, printed_tfr, period_tfr }
}

pub static TABLE: [Row; 6] = [
    row("1995", [3.64, -0.0815, 27.3, 0.927, 0.884, 1.48, 1.42]),
    row("2000", [3.45, -0.0755, 28.2, 0.942, 0.866, 1.44, 1.36]),
    row("2005", [3.29, -0.0701, 29.4, 0.927, 0.818, 1.36, 1.26]),
    row("2010", [3.55, -0.0758, 30.3, 0.893, 0.815, 1.37, 1.39]),
    row("2015", [3.58, -0.0748, 31.1, 0.851, 0.832, 1.28, 1.45]),
    row("2020", [3.37, -0.0704, 31.3, 0.822, 0.832, 1.15, 1.33]),
];

pub fn years(_: &Inputs) -> Vec<Choice> {
    TABLE.iter().map(|row| (row.year.into(), row.year.into())).collect()
}

pub fn chosen(inputs: &Inputs) -> Option<&'static Row> {
    TABLE.iter().find(|row| row.year == inputs.choice("year"))
}

impl Terms {
    pub fn tfr(self) -> Result<f64, Error> {
        let marriage =
            Nuptiality::new(self.age, Proportion::new(self.pem)?, Proportion::new(self.pfm)?)?;
        linear_tfr(marriage, FertilityLine::new(self.alpha, self.beta)?)
    }

    /// The formula at another age, even where it is negative and so off the chart.
    fn height(self, age: f64) -> f64 {
        self.pem / self.pfm * (self.alpha + self.beta * age)
    }

    /// The ages to draw: the slider's usual span, unless the age is outside it.
    pub fn ages(self) -> Point {
        if (19.0..=40.0).contains(&self.age) { (19.0, 40.0) } else { (18.0, 45.0) }
    }

    /// Sets `tfr` and writes its formula.
    pub fn report(self, view: &mut View) -> Option<f64> {
        let tfr = self.tfr();
        view.set_result("tfr", &tfr);
        view.formula(
            "Marriages per woman times children per marriage, which has no meaning below zero",
            "TFR = [ PEM | PFM ] ( α + β ā ) = [ {} | {} ] ( {} − {} × {} ) = {}",
            &[
                (self.pem, Plain(3)),
                (self.pfm, Plain(3)),
                (self.alpha, Plain(2)),
                (-self.beta, Plain(4)),
                (self.age, Years),
                (self.height(self.age), Plain(3)),
            ],
        );
        tfr.ok()
    }

    pub fn chart(self, title: &str) -> Chart {
        let (young, old) = self.ages();
        let top = room_for(Self { pem: 1.0, ..self }.height(young), 3.0);
        let mut chart = Chart::new(
            title,
            Axis::new("Mean age at marriage", young, old),
            Axis::new("Children per woman (TFR)", 0.0, top),
        );
        chart.level(REPLACEMENT, Ink::Muted).label("Replacement: 2.08");
        chart.line(sample(young, old, 1, &|age| self.height(age)), Ink::Series(0)).size(3.0).live();
        if let Ok(tfr) = self.tfr() {
            chart
                .handle((self.age, tfr), |_, (age, _)| vec![("age", age)])
                .label(&Children.show(tfr));
        }
        chart
    }
}

pub fn table() -> Table {
    let columns = [
        ("alpha", Plain(2)),
        ("beta", Plain(4)),
        ("Mean age", Years),
        ("PEM", Share),
        ("PFM", Share),
        ("TFR by the formula", Children),
        ("TFR as printed", Children),
        ("Period TFR, observed", Children),
        ("Formula against observed", Share),
    ];
    let mut table = Table::new("Japan: Inaba and Konishi's table 1", "Year", &columns);
    for row in &TABLE {
        let Terms { alpha, beta, age, pem, pfm } = row.terms;
        let tfr = row.terms.height(age);
        let cells = [
            alpha,
            beta,
            age,
            pem,
            pfm,
            tfr,
            row.printed_tfr,
            row.period_tfr,
            tfr / row.period_tfr - 1.0,
        ];
        let misprint = (tfr - row.printed_tfr).abs() > 0.02;
        table.row_with(
            row.year,
            &cells.map(Some),
            if misprint { "The printed TFR does not follow from its row" } else { "" },
        );
    }
    table
}
