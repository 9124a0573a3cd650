//! Laplante and Fostik's table 2: Quebec and Ontario by the own-children method.

use super::STATES;
use super::charts::key_states;
use crate::figures::prelude::*;

pub const YEARS: [&str; 3] = ["1986", "1996", "2006"];

/// By province, year, and unique or multiple births: TFR, married, cohabiting, alone.
const TABLE: [[[[f64; 4]; 2]; 3]; 2] = [
    [
        [[1.376, 1.044, 0.204, 0.128], [1.716, 1.261, 0.243, 0.212]],
        [[1.570, 0.738, 0.663, 0.169], [1.987, 0.913, 0.808, 0.265]],
        [[1.563, 0.607, 0.824, 0.132], [1.962, 0.751, 1.019, 0.190]],
    ],
    [
        [[1.562, 1.377, 0.075, 0.111], [2.043, 1.714, 0.094, 0.234]],
        [[1.600, 1.229, 0.181, 0.190], [2.155, 1.558, 0.225, 0.371]],
        [[1.558, 1.163, 0.210, 0.185], [2.010, 1.459, 0.260, 0.290]],
    ],
];

pub fn row(ontario: bool, year: &str, multiple: bool) -> [f64; 4] {
    TABLE[usize::from(ontario)][YEARS.iter().position(|known| *known == year).unwrap_or(0)]
        [usize::from(multiple)]
}

pub fn show(multiple: bool, view: &mut View) {
    let title = if multiple { "Table 2, multiple births" } else { "Table 2, unique births" };
    let mut table = Table::new(
        title,
        "Province and year",
        &["TFR", "Married", "Cohabiting", "Alone"].map(|name| (name, Plain(3))),
    );
    for (province, ontario) in [("Quebec", false), ("Ontario", true)] {
        let mut chart = Chart::new(
            province,
            Axis::names("", &YEARS),
            Axis::new("Children per woman (TFR)", 0.0, 2.4),
        );
        key_states(&mut chart, &STATES);
        for (x, year) in (0..).map(f64::from).zip(YEARS) {
            let (cells, mut level) = (row(ontario, year, multiple), 0.0);
            for (tint, part) in (0..).zip(&cells[1..]) {
                chart
                    .bar((x - 0.36, x + 0.36), (level, level + part), Ink::Tint(tint))
                    .label_if_room(&Children.show(*part));
                level += part;
            }
            chart.text((x, level + 0.14), &Children.show(cells[0]), Ink::Text);
            table.row(&fill("{} {}", &[province, year]), &cells);
        }
        view.charts.push(chart);
    }
    view.tables.push(table);
    view.sources.push("Quebec and Ontario: their table 2, from the 20% census samples".into());
    view.notes.push("For women alone in Quebec in 2006 the paper prints 0.032. Its total and its printed share both require 0.132, which is used here.".into());
}
