//! Smith's contour plot, with a population's trail on it.

use super::controls::year_name;
use super::trail::Trail;
use crate::prelude::*;
use nuptia_core::birth_ratio::{Fertility, Known};
use nuptia_core::contour::iso_line;

/// The upper edge of each band, and its label.
const BANDS: [(f64, Message); 4] = [
    (0.5, msg!("map-band-0")),
    (0.75, msg!("map-band-50")),
    (0.9, msg!("map-band-75")),
    (1.0, msg!("map-band-90")),
];

#[derive(Clone, Copy, Default)]
pub enum Palette {
    #[default]
    Blue,
    Smith,
}

pub fn palette() -> Menu<Palette> {
    let options = [
        ("blue", msg!("palette-blue"), Palette::Blue),
        ("smith", msg!("palette-smith"), Palette::Smith),
    ];
    Menu::new(msg!("param-palette"), options).folded()
}

/// A point of the map, and the ASFR that the map is drawn for. Rates are per 1,000.
#[derive(Clone, Copy)]
pub struct Position {
    pub w: f64,
    pub rw: f64,
    pub asfr: f64,
}

impl Position {
    pub fn point(self) -> Point {
        Point::new(self.w, self.rw)
    }

    /// All five quantities. Beyond the frontier there is no solution.
    pub fn solve(self) -> Option<Fertility> {
        let rate = |rate| Rate::per_thousand(rate).ok();
        Known {
            w: Proportion::new(self.w).ok(),
            rw: rate(self.rw),
            asfr: rate(self.asfr),
            ..Known::default()
        }
        .solve()
        .ok()
    }

    /// The label of the movable point.
    pub fn label(self) -> Result<Message, Failure> {
        Ok(match self.solve() {
            Some(fertility) => Share.of(fertility.bw.get())?.into(),
            None => msg!("map-point-impossible"),
        })
    }

    pub fn formula<V>(self, out: &mut Description<V>) -> Result<(), Failure> {
        let (w, rw, asfr) =
            (Plain(3).of(self.w)?, PerThousand.of(self.rw)?, PerThousand.of(self.asfr)?);
        let bw = Plain(3).of(self.w * self.rw / self.asfr)?;
        out.formula(
            msg!("map-formula"),
            format!("b_w = [ W × r_w | ASFR ] = [ {w} × {rw} | {asfr} ] = {bw}"),
        );
        Ok(())
    }
}

/// The far corner of axes that fit a trail with room to spare.
pub fn corner_for(trail: &Trail) -> Point {
    let w = 1.5 * peak(trail.stops.iter().map(|stop| stop.fertility.w.get()));
    let rw = 1.45 * peak(trail.stops.iter().map(|stop| stop.fertility.rw.as_per_thousand()));
    Point::new(if w > 0.4 { 1.0 } else { round_up(w.max(0.01)) }, round_up(rw.max(1.0)))
}

/// The bands and the frontier, on axes that end at `corner`.
pub fn chart(title: Message, asfr: f64, corner: Point, palette: Palette) -> Result<Chart, Failure> {
    let (x, y) =
        (Axis::up_to(msg!("axis-w"), corner.x).percent(), Axis::up_to(msg!("axis-rw"), corner.y));
    let mut chart = Chart::new(title, x, y);
    let ink = match palette {
        Palette::Blue => Ink::Band,
        Palette::Smith => Ink::Smith,
    };
    let (asfr, w_max, rw_max) =
        (Rate::per_thousand(asfr)?, Proportion::new(corner.x)?, Rate::per_thousand(corner.y)?);
    // Each band runs from the line below it to its own, along the edges of the chart where they miss it.
    let mut below = vec![Point::new(0.0, corner.y), Point::ZERO, Point::new(corner.x, 0.0)];
    for (i, (bw, label)) in (0..).zip(BANDS) {
        let mut line: Vec<_> = iso_line(asfr, Proportion::new(bw)?, w_max, rw_max)
            .into_iter()
            .map(Point::from)
            .collect();
        if line.is_empty() {
            line.push(corner);
        }
        let [bottom, top] = [&below, &line].map(|curve| curve[curve.len() - 1].y);
        let band = chart.between(&below, &line, ink(i));
        if i == 0 {
            band.label(label);
        } else if bottom < corner.y {
            chart
                .text(Point::new(corner.x, (bottom + top) / 2.0), label, Ink::Text)
                .shaped(Shape::Edge);
        }
        below = line;
    }
    if below.len() > 1 {
        chart
            .area([&below[..], &[corner]].concat(), Ink::Void)
            .shaped(Shape::Hatched)
            .label(msg!("map-beyond"));
        chart.line(below, Ink::Text).size(2.0);
    }
    Ok(chart)
}

pub fn draw_trail(chart: &mut Chart, trail: &Trail, name: Message) -> Result<(), Failure> {
    let place = |f: Fertility| Point::new(f.w.get(), f.rw.as_per_thousand());
    chart.key(name, Shape::Dot(Symbol::Circle), Ink::Text);
    chart.line(trail.stops.iter().map(|stop| place(stop.fertility)).collect(), Ink::Text).size(1.0);
    for (i, stop) in trail.stops.iter().enumerate() {
        let (year, f) = (year_name(stop.year), stop.fertility);
        let tip = msg!(
            "map-tip",
            year = &year,
            asfr = PerThousand.of(f.asfr.as_per_thousand())?,
            bw = Share.of(f.bw.get())?,
            w = Share.of(f.w.get())?,
            rw = PerThousand.of(f.rw.as_per_thousand())?.digits(),
        );
        let dot = chart.dot(place(f), Ink::Text).size(3.0).tip(tip);
        if i == 0 || i + 1 == trail.stops.len() {
            dot.label(year)
        } else {
            dot.label_if_room(year)
        };
    }
    Ok(())
}
