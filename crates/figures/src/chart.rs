//! A chart as plain data: two axes and some marks, in the units of the axes.

use crate::Inputs;
use crate::draw::Ink;

pub type Point = (f64, f64);

#[derive(Clone, PartialEq)]
pub struct Chart {
    pub title: String,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) marks: Vec<Mark>,
    /// Marks that stand for a series that is not labelled directly.
    pub(crate) legend: Vec<Mark>,
    pub(crate) handle: Option<Handle>,
}

/// The parameters that put a handle at a position.
pub(crate) type Drag = fn(&Inputs, Point) -> Vec<(&'static str, f64)>;

/// A point that the reader can move.
#[derive(Clone)]
pub(crate) struct Handle {
    pub at: Point,
    pub drag: Drag,
}

impl PartialEq for Handle {
    fn eq(&self, other: &Self) -> bool {
        self.at == other.at
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct Axis {
    pub title: &'static str,
    pub low: f64,
    pub high: f64,
    pub ticks: Ticks,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Ticks {
    Numbers,
    Percent,
    /// One name for each of the positions 0, 1, 2, ...
    Names(Vec<String>),
    Hidden,
}

impl Axis {
    pub fn new(title: &'static str, low: f64, high: f64) -> Self {
        Self { title, low, high, ticks: Ticks::Numbers }
    }

    pub fn percent(title: &'static str, low: f64, high: f64) -> Self {
        Self { title, low, high, ticks: Ticks::Percent }
    }

    pub fn names(title: &'static str, names: &[&str]) -> Self {
        let ticks = Ticks::Names(names.iter().map(|name| (*name).into()).collect());
        Self { title, low: -0.5, high: names.len().max(1) as f64 - 0.5, ticks }
    }

    pub fn hidden() -> Self {
        Self { title: "", low: 0.0, high: 1.0, ticks: Ticks::Hidden }
    }
}

/// A round number at or above `x`, for the end of an axis that fits some data.
pub(crate) fn round_up(x: f64) -> f64 {
    let x = x.max(1e-3);
    let power = 10f64.powi(x.log10().floor() as i32);
    let steps = [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].into_iter().map(|k| k * power);
    steps.chain([10.0 * power]).find(|top| *top >= x * (1.0 - 1e-12)).unwrap_or(x)
}

/// `usual`, doubled until `needed` fits. An axis set this way holds still while a slider moves, and
/// jumps only when the picture would otherwise leave it.
pub(crate) fn room_for(needed: f64, usual: f64) -> f64 {
    (0..60).map(|n| usual * 2f64.powi(n)).find(|top| *top >= needed).unwrap_or(usual)
}

/// The largest of some numbers, or zero.
pub(crate) fn peak(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// `f` at evenly spaced points from `low` to `high`.
pub(crate) fn sample(low: f64, high: f64, steps: u32, f: &dyn Fn(f64) -> f64) -> Vec<Point> {
    let at = |i: u32| low + (high - low) * f64::from(i) / f64::from(steps);
    (0..=steps).map(|i| (at(i), f(at(i)))).collect()
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Line,
    /// A line of equal value, with its label on it.
    Contour,
    Arrow,
    Area,
    Hatched,
    /// A symbol at one point: 0 is a circle, then a square, a triangle, a diamond and so on.
    Dot(u8),
    /// Only a label, centred on one point.
    Text,
    /// Only a label, in the right margin at one point's height.
    Edge,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Layer {
    /// Drawn once and kept while a slider moves.
    Back,
    /// Moves with the sliders, and leaves a ghost at the baseline.
    Live,
    /// Moves with the sliders, and leaves no ghost.
    Front,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Mark {
    pub shape: Shape,
    pub points: Vec<Point>,
    pub ink: Ink,
    /// A line's width or a dot's radius, in pixels.
    pub size: f64,
    pub dashed: bool,
    pub layer: Layer,
    pub label: String,
    /// Whether the label may be left out when there is no room beside the mark.
    pub optional: bool,
    /// Shown on hover or focus.
    pub tip: String,
}

impl Mark {
    fn new(shape: Shape, points: Vec<Point>, ink: Ink, size: f64) -> Self {
        let (label, tip) = Default::default();
        Self {
            shape,
            points,
            ink,
            size,
            dashed: false,
            layer: Layer::Back,
            label,
            optional: false,
            tip,
        }
    }

    pub fn is_ghost(&self) -> bool {
        self.layer == Layer::Front && self.ink == Ink::Ghost
    }

    pub fn shaped(&mut self, shape: Shape) -> &mut Self {
        self.shape = shape;
        self
    }

    pub fn size(&mut self, size: f64) -> &mut Self {
        self.size = size;
        self
    }

    pub fn dashed(&mut self) -> &mut Self {
        self.dashed = true;
        self
    }

    pub fn live(&mut self) -> &mut Self {
        self.layer = Layer::Live;
        self
    }

    pub fn front(&mut self) -> &mut Self {
        self.layer = Layer::Front;
        self
    }

    pub fn label(&mut self, label: &str) -> &mut Self {
        self.label = label.into();
        self
    }

    pub fn label_if_room(&mut self, label: &str) -> &mut Self {
        self.optional = true;
        self.label(label)
    }

    pub fn tip(&mut self, tip: String) -> &mut Self {
        self.tip = tip;
        self
    }
}

impl Chart {
    pub(crate) fn new(title: &str, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), x, y, marks: Vec::new(), legend: Vec::new(), handle: None }
    }

    fn add(&mut self, shape: Shape, points: Vec<Point>, ink: Ink, size: f64) -> &mut Mark {
        let at = self.marks.len();
        self.marks.push(Mark::new(shape, points, ink, size));
        &mut self.marks[at]
    }

    pub(crate) fn line(&mut self, points: Vec<Point>, ink: Ink) -> &mut Mark {
        self.add(Shape::Line, points, ink, 2.25)
    }

    /// A thin dashed line across the chart.
    pub(crate) fn level(&mut self, y: f64, ink: Ink) -> &mut Mark {
        self.line(vec![(self.x.low, y), (self.x.high, y)], ink).size(1.25).dashed()
    }

    pub(crate) fn area(&mut self, outline: Vec<Point>, ink: Ink) -> &mut Mark {
        self.add(Shape::Area, outline, ink, 0.0)
    }

    /// The area between two curves that both run from left to right.
    pub(crate) fn between(&mut self, lower: &[Point], upper: &[Point], ink: Ink) -> &mut Mark {
        self.area(upper.iter().chain(lower.iter().rev()).copied().collect(), ink)
    }

    pub(crate) fn bar(&mut self, (left, right): Point, (from, to): Point, ink: Ink) -> &mut Mark {
        self.area(vec![(left, from), (left, to), (right, to), (right, from)], ink)
    }

    pub(crate) fn dot(&mut self, at: Point, ink: Ink) -> &mut Mark {
        self.add(Shape::Dot(0), vec![at], ink, 3.5)
    }

    pub(crate) fn text(&mut self, at: Point, text: &str, ink: Ink) -> &mut Mark {
        self.add(Shape::Text, vec![at], ink, 0.0).label(text)
    }

    /// A label just above or beside a point, such as the top of a bar.
    pub(crate) fn note(&mut self, at: Point, text: &str) -> &mut Mark {
        self.dot(at, Ink::Text).size(0.0).label(text)
    }

    /// The large point that the reader moves.
    pub(crate) fn handle(&mut self, at: Point, drag: Drag) -> &mut Mark {
        self.handle = Some(Handle { at, drag });
        self.dot(at, Ink::Live).size(7.0).live()
    }

    pub(crate) fn key(&mut self, label: &str, shape: Shape, ink: Ink) {
        let mut mark = Mark::new(shape, Vec::new(), ink, 4.0);
        mark.label(label);
        self.legend.push(mark);
    }

    /// Adds the live marks of the baseline's chart in grey, if it has the same axes.
    pub(crate) fn add_ghost(&mut self, baseline: &Self) {
        let same = |a: &Axis, b: &Axis| a.title == b.title && a.ticks == b.ticks;
        if !same(&self.x, &baseline.x) || !same(&self.y, &baseline.y) {
            return;
        }
        let mut ghosts = Vec::new();
        for mark in baseline.marks.iter().filter(|mark| mark.layer == Layer::Live) {
            let (shape, size) = match mark.shape {
                Shape::Dot(_) => (mark.shape, mark.size.min(5.5)),
                _ => (Shape::Line, 1.5),
            };
            if self.marks.iter().all(|now| now.points != mark.points) {
                let ghost = Mark::new(shape, mark.points.clone(), Ink::Ghost, size);
                ghosts.push(Mark { layer: Layer::Front, ..ghost });
            }
        }
        // Over the moving areas, and under the moving lines and dots.
        let is_area = |mark: &Mark| mark.layer != Layer::Back && mark.shape == Shape::Area;
        let at = self.marks.iter().rposition(is_area).map_or(0, |last| last + 1);
        let above = self.marks.split_off(at);
        self.marks.extend(ghosts);
        self.marks.extend(above);
    }

    /// Where the movable point is, if there is one.
    pub fn handle_at(&self) -> Option<Point> {
        self.handle.as_ref().map(|handle| handle.at)
    }

    /// The marks inside the axes that have something to say on hover or focus.
    pub fn tips(&self) -> impl Iterator<Item = (Point, &str)> {
        let tipped = self.marks.iter().filter(|mark| !mark.tip.is_empty());
        let tips = tipped.filter_map(|mark| Some((*mark.points.first()?, &*mark.tip)));
        tips.filter(|tip| self.nearest_inside(tip.0) == tip.0)
    }

    /// The lengths of the two axes.
    pub(crate) fn extent(&self) -> Point {
        (self.x.high - self.x.low, self.y.high - self.y.low)
    }

    pub(crate) fn nearest_inside(&self, (x, y): Point) -> Point {
        (x.max(self.x.low).min(self.x.high), y.max(self.y.low).min(self.y.high))
    }

    /// The chart in words, for someone who cannot see it.
    pub fn description(&self) -> String {
        let mut text = self.title.clone();
        for (axis, direction) in [(&self.x, ". Across: "), (&self.y, ". Up: ")] {
            if !axis.title.is_empty() {
                text = text + direction + axis.title;
            }
        }
        for (i, mark) in
            self.marks.iter().filter(|m| !m.label.is_empty() && !m.optional).enumerate()
        {
            text = text + if i == 0 { ". Marked: " } else { "; " } + &mark.label;
        }
        text + "."
    }

    /// Every coordinate and every piece of text, for checking.
    pub fn contents(&self) -> (Vec<Point>, String) {
        let ends = [(self.x.low, self.y.low), (self.x.high, self.y.high)];
        let points = self.marks.iter().flat_map(|mark| mark.points.iter().copied()).chain(ends);
        let text = self.marks.iter().fold(self.title.clone(), |all, m| all + &m.label + &m.tip);
        (points.collect(), text)
    }
}
