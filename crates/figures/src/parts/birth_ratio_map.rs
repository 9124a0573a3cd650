//! Smith's contour plot, with a population's trail on it.

use super::controls::year_name;
use super::trail::{Stop, Trail};
use crate::prelude::*;
use nuptia_core::birth_ratio::{Fertility, Known};
use nuptia_core::contour::{HIGHEST_RATE, highest_ru_line, iso_line};

/// How far the map may read from a year's true share of births within marriage.
const TOLERANCE: f64 = 0.05;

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

/// A share married, their birth rate, and that of all women. Rates are per 1,000.
#[derive(Clone, Copy)]
pub struct Position {
    pub w: f64,
    pub rw: f64,
    pub asfr: f64,
}

impl Position {
    pub fn of(fertility: Fertility) -> Self {
        Self {
            w: fertility.w.get(),
            rw: fertility.rw.as_per_thousand(),
            asfr: fertility.asfr.as_per_thousand(),
        }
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

    /// The same, unless some women would need more than a birth a year.
    pub fn possible(self) -> Option<Fertility> {
        self.solve().filter(|f| f.ru.as_per_thousand().max(self.rw) <= HIGHEST_RATE)
    }

    /// The label of the movable point.
    pub fn label(self) -> Result<Message, Failure> {
        Ok(match self.possible() {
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

/// What the map has upwards.
#[derive(Clone, Copy)]
pub enum Height {
    /// rw, at this one ASFR.
    Rate { asfr: f64 },
    /// rw over the ASFR, which makes the bands exact for every year.
    Relative,
}

impl Height {
    pub fn point(self, Position { w, rw, asfr }: Position) -> Point {
        match self {
            Self::Rate { .. } => Point::new(w, rw),
            Self::Relative => Point::new(w, rw / asfr),
        }
    }

    /// The height at which wives have the birth rate of all women.
    fn unit(self) -> f64 {
        match self {
            Self::Rate { asfr } => asfr,
            Self::Relative => 1.0,
        }
    }

    /// The share of births within marriage that the bands give a point, unless it is impossible.
    fn reads(self, at: Point) -> Option<f64> {
        let bw = match self {
            Self::Rate { asfr } => Position { w: at.x, rw: at.y, asfr }.possible()?.bw.get(),
            Self::Relative => at.x * at.y,
        };
        (bw <= 1.0 + TOLERANCE).then_some(bw)
    }

    /// Whether the map is true of a year.
    pub fn holds(self, stop: &Stop) -> bool {
        let read = self.reads(self.point(Position::of(stop.fertility)));
        read.is_some_and(|bw| (bw - stop.fertility.bw.get()).abs() <= TOLERANCE)
    }

    /// The far corner of axes that fit some years with room to spare.
    pub fn corner_for<'a>(self, stops: impl IntoIterator<Item = &'a Stop>) -> Point {
        let points = stops.into_iter().map(|stop| self.point(Position::of(stop.fertility)));
        let far = points
            .filter(|at| at.is_finite())
            .fold(Point::ZERO, |far, at| Point::new(far.x.max(at.x), far.y.max(at.y)));
        let w = 1.5 * far.x;
        Point::new(
            if w > 0.4 { 1.0 } else { round_up(w.max(0.01)) },
            round_up((1.45 * far.y).max(1.0)),
        )
    }
}

/// The bands and what is impossible, on axes that end at `corner`.
pub fn chart(
    title: Message,
    height: Height,
    corner: Point,
    palette: Palette,
) -> Result<Chart, Failure> {
    let y_title = match height {
        Height::Rate { .. } => msg!("axis-rw"),
        Height::Relative => msg!("map-axis-relative"),
    };
    let mut chart = Chart::new(
        title,
        Axis::up_to(msg!("axis-w"), corner.x).percent(),
        Axis::up_to(y_title, corner.y),
    );
    chart.set_background(TOLERANCE, move |at| height.reads(at));
    let ink = match palette {
        Palette::Blue => Ink::Band,
        Palette::Smith => Ink::Smith,
    };
    let (asfr, w_max, rw_max) = (
        Rate::per_thousand(height.unit())?,
        Proportion::new(corner.x)?,
        Rate::per_thousand(corner.y)?,
    );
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
        if i == 0 {
            chart.between(&below, &line, ink(i)).label(label);
        } else if bottom < corner.y {
            chart.between(&below, &line, ink(i)).guide();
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
        chart.line(below, Ink::Text).size(2.0).guide();
    }
    if let Height::Rate { .. } = height {
        hatch_impossible_rates(&mut chart, asfr);
    }
    Ok(chart)
}

/// The corner in which the unmarried would need more than a birth a year, and the strip where wives would.
fn hatch_impossible_rates(chart: &mut Chart, asfr: Rate) {
    let edge = highest_ru_line(asfr).into_iter().map(Point::from);
    let corner = edge.chain([Point::new(1.0, 0.0)]).collect();
    chart
        .area(corner, Ink::Void)
        .shaped(Shape::Hatched)
        .label_if_room(msg!("map-point-impossible"))
        .tip(msg!("map-too-high"));
    if chart.y.span.high > HIGHEST_RATE {
        let strip = Span::new(HIGHEST_RATE, chart.y.span.high);
        chart
            .bar(chart.x.span, strip, Ink::Void)
            .shaped(Shape::Hatched)
            .label(msg!("map-too-high"));
    }
}

/// Draws the years that the map is true of, and keys how many those are.
pub fn draw_trail(
    chart: &mut Chart,
    height: Height,
    trail: &Trail,
    name: &Message,
    ink: Ink,
    symbol: Symbol,
) -> Result<(), Failure> {
    let place = |stop: &Stop| height.point(Position::of(stop.fertility));
    let drawn: Vec<_> = trail.stops.iter().filter(|stop| height.holds(stop)).collect();
    let label = match height {
        Height::Relative if drawn.len() == trail.stops.len() => name.clone(),
        _ => msg!("map-key", name, drawn = drawn.len(), years = trail.stops.len()),
    };
    chart.key(label, Shape::Dot(symbol), ink);
    // The line breaks at a year that is left out.
    for run in trail.stops.split(|stop| !height.holds(stop)) {
        chart.line(run.iter().map(place).collect(), ink).size(1.0).guide();
    }
    for (i, stop) in drawn.iter().enumerate() {
        let (year, Position { w, rw, asfr }, bw) =
            (year_name(stop.year), Position::of(stop.fertility), stop.fertility.bw.get());
        let (w, rw, asfr) =
            (Share.of(w)?, PerThousand.of(rw)?.digits(), PerThousand.of(asfr)?.digits());
        let tip = msg!("map-tip", name, year = &year, bw = Share.of(bw)?, w, rw, asfr);
        if let Some(dot) = chart.observed(place(stop), bw, ink) {
            dot.symbol(symbol).size(3.0).tip(tip);
            if i == 0 || i + 1 == drawn.len() {
                dot.label(year)
            } else {
                dot.label_if_room(year)
            };
        }
    }
    Ok(())
}

/// How many of a trail's years the map would be false of.
pub fn left_out(height: Height, trail: &Trail) -> usize {
    trail.stops.iter().filter(|stop| !height.holds(stop)).count()
}
