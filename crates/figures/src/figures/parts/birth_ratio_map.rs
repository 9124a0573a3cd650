//! Smith's contour plot, with a population's trail on it.

use crate::figures::prelude::*;
use nuptia_core::birth_ratio::{Fertility, Known};
use nuptia_core::contour::iso_line;
use nuptia_core::data::RateRow;

/// The upper edge of each band, and its label.
const BANDS: [(f64, &str); 4] = [
    (0.5, "Under 50% of births\nwithin marriage"),
    (0.75, "50–75%"),
    (0.9, "75–90%"),
    (1.0, "90–100%"),
];

/// The years of one age group of the chosen population.
pub struct Trail<'a>(pub Vec<(&'a RateRow, Fertility)>);

impl<'a> Trail<'a> {
    pub fn of(inputs: &'a Inputs, ages: Option<AgeGroup>) -> Self {
        let rows = rates::rows(inputs).iter().filter(|row| Some(row.age) == ages);
        Self(rows.filter_map(|row| Some((row, row.given.solve().ok()?))).collect())
    }

    /// The ends of axes that fit the trail with room to spare: W, then rw.
    pub fn extent(&self) -> Point {
        let w = 1.5 * peak(self.0.iter().map(|(_, f)| f.w.get()));
        let rw = 1.45 * peak(self.0.iter().map(|(_, f)| f.rw.as_per_thousand()));
        (if w > 0.4 { 1.0 } else { round_up(w.max(0.01)) }, round_up(rw.max(1.0)))
    }

    pub fn table(&self, title: &str) -> Table {
        let columns = [
            ("Married (W)", Share),
            ("Rate if married (rw)", PerThousand),
            ("Rate if not (ru)", PerThousand),
            ("Rate, all women (ASFR)", PerThousand),
            ("Births within marriage (bw)", Share),
        ];
        let mut table = Table::new(title, "Year", &columns);
        for (row, _) in &self.0 {
            let cells = row.given.complete().unwrap_or(row.given).to_array();
            table.row_with(&rates::year_name(row.year), &cells, &rates::provenance(row));
        }
        table
    }
}

/// The bands, the frontier and the trail, on axes that end at `top`.
pub fn chart(inputs: &Inputs, title: &str, top: Point, trail: &Trail) -> Result<Chart, Error> {
    let (w_max, rw_max) = top;
    let asfr = Rate::per_thousand(inputs.number("asfr"))?;
    let mut chart = Chart::new(
        title,
        Axis::percent("Women married (W)", 0.0, w_max),
        Axis::new("Births per 1,000 married women (rw)", 0.0, rw_max),
    );
    let ink = if inputs.choice("palette") == "smith" { Ink::Smith } else { Ink::Band };
    // Each band runs from the line below it to its own, along the edges of the chart where they miss it.
    let mut below = vec![(0.0, rw_max), (0.0, 0.0), (w_max, 0.0)];
    for (i, (bw, label)) in (0..).zip(BANDS) {
        let mut line = iso_line(
            asfr,
            Proportion::new(bw)?,
            Proportion::new(w_max)?,
            Rate::per_thousand(rw_max)?,
        );
        if line.is_empty() {
            line.push(top);
        }
        let heights = [&below, &line].map(|curve| curve[curve.len() - 1].1);
        let band = chart.between(&below, &line, ink(i));
        if i == 0 {
            band.label(label);
        } else if heights[0] < rw_max {
            chart
                .text((w_max, (heights[0] + heights[1]) / 2.0), label, Ink::Text)
                .shaped(Shape::Edge);
        }
        below = line;
    }
    if below.len() > 1 {
        let beyond = [&below[..], &[top]].concat();
        chart.area(beyond, Ink::Void).shaped(Shape::Hatched).label("Impossible:\nover 100%");
        chart.line(below, Ink::Text).size(2.0);
    }

    let place = |f: &Fertility| (f.w.get(), f.rw.as_per_thousand());
    chart.line(trail.0.iter().map(|(_, f)| place(f)).collect(), Ink::Text).size(1.0);
    for (i, (row, f)) in trail.0.iter().enumerate() {
        let year = rates::year_name(row.year);
        let numbers = fill_numbers(
            "own ASFR {} per 1,000, and truly {}% of births within marriage (W {}%, rw {})",
            &[
                (f.asfr.as_per_thousand(), PerThousand),
                (f.bw.get(), Share),
                (f.w.get(), Share),
                (f.rw.as_per_thousand(), PerThousand),
            ],
        );
        let dot = chart.dot(place(f), Ink::Text).size(3.0).tip(fill("{}: {}", &[&year, &numbers]));
        if i == 0 || i + 1 == trail.0.len() {
            dot.label(&year)
        } else {
            dot.label_if_room(&year)
        };
    }
    Ok(chart)
}

/// Sets `bw` and writes its formula. Beyond the frontier there is no solution.
pub fn solve(inputs: &Inputs, w: f64, view: &mut View) -> Option<Fertility> {
    let (rw, asfr) = (inputs.number("rw"), inputs.number("asfr"));
    let solved =
        Known::from_array([Some(w), Some(rw), None, Some(asfr), None]).and_then(Known::solve).ok();
    view.set_or("bw", solved.map(|f| f.bw.get()), "beyond the frontier");
    view.formula(
        "The share of births within marriage, which cannot be above 1",
        "b_w = [ W × r_w | ASFR ] = [ {} × {} | {} ] = {}",
        &[(w, Plain(3)), (rw, PerThousand), (asfr, PerThousand), (w * rw / asfr, Plain(3))],
    );
    solved
}

/// The label of the movable point.
pub fn label(solved: Option<Fertility>) -> String {
    solved.map_or("Impossible".into(), |f| Share.show(f.bw.get()))
}

pub const OWN_ASFR: &str = "The bands are for one fixed ASFR. Each year on the trail had an ASFR of its own, so its true bw can differ from the band under it.";
