//! A chart as plain data: two axes and some marks.

use crate::axis::{Axis, peak};
use crate::geometry::{Point, Size, Span};
use crate::mark::{Layer, Mark, Pick, Shape, Symbol};
use crate::theme::Ink;
use nuptia_text::{Message, msg};
use std::rc::Rc;

#[derive(Clone)]
pub struct Chart {
    pub title: Message,
    /// What kind of numbers these are, and whom they are about.
    pub subtitle: Message,
    pub x: Axis,
    pub y: Axis,
    pub(crate) marks: Vec<Mark>,
    /// Marks that stand for a series that is not labelled directly.
    pub(crate) legend: Vec<Mark>,
    handle: Option<Handle>,
    background: Option<Background>,
}

/// What the bands or the lines of equal value under the marks read at each point.
#[derive(Clone)]
pub struct Background {
    pub reads: Rc<dyn Fn(Point) -> Option<f64>>,
    /// How far from an observation's own value it may read.
    pub tolerance: f64,
}

/// A named run of points.
#[derive(Clone)]
pub struct Series {
    pub name: Message,
    pub points: Vec<Point>,
}

/// A new value for one parameter.
pub struct Move {
    pub param: &'static str,
    pub to: f64,
}

/// A point that the reader can move, and the moves of the parameters that put it somewhere.
#[derive(Clone)]
struct Handle {
    at: Point,
    moves: Rc<dyn Fn(Point) -> Vec<Move>>,
}

/// What a mark has to say on hover or focus.
pub struct Tip<'a> {
    pub at: Point,
    pub text: &'a Message,
    pub pick: Option<&'a Pick>,
}

/// Two charts are equal if they look the same.
impl PartialEq for Chart {
    fn eq(&self, other: &Self) -> bool {
        self.has_frame_of(other) && self.marks == other.marks
    }
}

/// Drawing.
impl Chart {
    pub fn new(title: Message, x: Axis, y: Axis) -> Self {
        Self {
            title,
            x,
            y,
            marks: Vec::new(),
            legend: Vec::new(),
            handle: None,
            subtitle: Message::NOTHING,
            background: None,
        }
    }

    fn add(&mut self, shape: Shape, points: Vec<Point>, ink: Ink, size: f64) -> &mut Mark {
        self.x.make_room(points.iter().map(|point| point.x));
        self.y.make_room(points.iter().map(|point| point.y));
        let at = self.marks.len();
        self.marks.push(Mark::new(shape, points, ink, size));
        &mut self.marks[at]
    }

    pub fn line(&mut self, points: Vec<Point>, ink: Ink) -> &mut Mark {
        self.add(Shape::Line, points, ink, 2.25)
    }

    /// A line with its name beside it. If it covers an earlier one, it carries that one's name too.
    pub fn series(&mut self, Series { name, points }: Series, ink: Ink) -> &mut Mark {
        let unseen = self.y.span.length() / 150.0;
        let is_covered = |mark: &&mut Mark| {
            (mark.shape, mark.points.len()) == (Shape::Line, points.len())
                && mark
                    .points
                    .iter()
                    .zip(&points)
                    .all(|(a, b)| a.x == b.x && (a.y - b.y).abs() < unseen)
        };
        let mut names = name;
        for mark in self.marks.iter_mut().filter(|mark| !mark.label.is_empty()).filter(is_covered) {
            names =
                msg!("chart-same-line", first = std::mem::take(&mut mark.label), second = names);
            mark.guide = true;
        }
        self.line(points, ink).label(names)
    }

    /// Says what the bands or lines of equal value read, which [`observed`](Self::observed) holds dots to.
    pub fn set_background(
        &mut self,
        tolerance: f64,
        reads: impl Fn(Point) -> Option<f64> + 'static,
    ) {
        self.background = Some(Background { reads: Rc::new(reads), tolerance });
    }

    /// Whether the background at a point is true of an observation whose own value is `truth`.
    pub fn is_true_of(&self, at: Point, truth: f64) -> bool {
        let agrees = |under: &Background| {
            (under.reads)(at).is_some_and(|read| (read - truth).abs() <= under.tolerance)
        };
        self.background.as_ref().is_none_or(agrees)
    }

    /// A dot for an observation, unless the background there is false of it.
    pub fn observed(&mut self, at: Point, truth: f64, ink: Ink) -> Option<&mut Mark> {
        self.is_true_of(at, truth).then(|| {
            let dot = self.dot(at, ink);
            dot.truth = Some(truth);
            dot
        })
    }

    /// The two ends of the chart at one height.
    pub fn across(&self, y: f64) -> Vec<Point> {
        vec![Point::new(self.x.span.low, y), Point::new(self.x.span.high, y)]
    }

    /// A thin dashed line across the chart.
    pub fn level(&mut self, y: f64, ink: Ink) -> &mut Mark {
        self.line(self.across(y), ink).size(1.25).dashed()
    }

    pub fn area(&mut self, outline: Vec<Point>, ink: Ink) -> &mut Mark {
        self.add(Shape::Area, outline, ink, 0.0)
    }

    /// The area between two curves that both run from left to right.
    pub fn between(&mut self, lower: &[Point], upper: &[Point], ink: Ink) -> &mut Mark {
        self.area(upper.iter().chain(lower.iter().rev()).copied().collect(), ink)
    }

    pub fn bar(&mut self, x: Span, y: Span, ink: Ink) -> &mut Mark {
        let corners = [(x.low, y.low), (x.low, y.high), (x.high, y.high), (x.high, y.low)];
        self.area(corners.map(Point::from).into(), ink)
    }

    pub fn dot(&mut self, at: Point, ink: Ink) -> &mut Mark {
        self.add(Shape::Dot(Symbol::Circle), vec![at], ink, 3.5)
    }

    pub fn text(&mut self, at: Point, text: impl Into<Message>, ink: Ink) -> &mut Mark {
        self.add(Shape::Text, vec![at], ink, 0.0).label(text)
    }

    /// A label just above or beside a point, such as the top of a bar.
    pub fn note(&mut self, at: Point, text: impl Into<Message>) -> &mut Mark {
        self.dot(at, Ink::Text).size(0.0).label(text)
    }

    /// The large point that the reader moves.
    pub fn handle(&mut self, at: Point, moves: impl Fn(Point) -> Vec<Move> + 'static) -> &mut Mark {
        self.handle = Some(Handle { at, moves: Rc::new(moves) });
        self.dot(at, Ink::Live).size(7.0).live()
    }

    pub fn key(&mut self, label: impl Into<Message>, shape: Shape, ink: Ink) {
        let mut mark = Mark::new(shape, Vec::new(), ink, 4.0);
        mark.label(label);
        self.legend.push(mark);
    }

    /// Adds the live marks of the baseline's chart in grey, if it has the same axes.
    pub fn add_ghost(&mut self, baseline: &Self) {
        let same = |a: &Axis, b: &Axis| a.title == b.title && a.ticks == b.ticks;
        if !same(&self.x, &baseline.x) || !same(&self.y, &baseline.y) {
            return;
        }
        let live = baseline.marks.iter().filter(|mark| mark.layer == Layer::Live);
        let moved = live.filter(|mark| self.marks.iter().all(|now| now.points != mark.points));
        let mut ghosts: Vec<_> = moved.map(ghost).collect();
        // A key would take room from the axes as the first slider moved, so the tallest is named directly.
        let height =
            |mark: &Mark| peak(mark.points.iter().map(|point| point.y.min(self.y.span.high)));
        if let Some(tallest) = ghosts.iter_mut().max_by(|a, b| height(a).total_cmp(&height(b))) {
            tallest.label(match tallest.unseen.is_empty() {
                true => msg!("chart-baseline"),
                false => {
                    msg!("named-value", name = msg!("chart-baseline"), value = &tallest.unseen)
                }
            });
        }
        // Over the moving areas, and under the moving lines and dots.
        let is_area = |mark: &Mark| mark.moves() && mark.shape == Shape::Area;
        let at = self.marks.iter().rposition(is_area).map_or(0, |last| last + 1);
        self.marks.splice(at..at, ghosts);
    }
}

fn ghost(mark: &Mark) -> Mark {
    let (shape, size) = match mark.shape {
        Shape::Dot(_) => (mark.shape, mark.size.min(5.5)),
        _ => (Shape::Line, 1.5),
    };
    Mark {
        layer: Layer::Front,
        unseen: mark.unseen.clone(),
        ..Mark::new(shape, mark.points.clone(), Ink::Ghost, size)
    }
}

/// Reading.
impl Chart {
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub fn legend(&self) -> &[Mark] {
        &self.legend
    }

    pub fn background(&self) -> Option<&Background> {
        self.background.as_ref()
    }

    pub(crate) fn has_frame_of(&self, other: &Self) -> bool {
        self.subtitle == other.subtitle
            && (&self.title, &self.x, &self.y, &self.legend)
                == (&other.title, &other.x, &other.y, &other.legend)
    }

    /// Where the movable point is, if there is one.
    pub fn handle_at(&self) -> Option<Point> {
        self.handle.as_ref().map(|handle| handle.at)
    }

    /// The moves that take the movable point towards `to`.
    pub fn moves_to(&self, to: Point) -> Vec<Move> {
        self.handle.as_ref().map_or(Vec::new(), |handle| (handle.moves)(self.nearest_inside(to)))
    }

    /// The marks inside the axes that have something to say on hover or focus.
    pub fn tips(&self) -> impl Iterator<Item = Tip<'_>> {
        let tipped = self.marks.iter().filter(|mark| !mark.tip.is_empty());
        let tips = tipped.filter_map(|mark| {
            Some(Tip { at: *mark.points.first()?, text: &mark.tip, pick: mark.pick.as_ref() })
        });
        tips.filter(|tip| self.nearest_inside(tip.at) == tip.at)
    }

    /// The lengths of the two axes.
    pub fn extent(&self) -> Size {
        Size::new(self.x.span.length(), self.y.span.length())
    }

    fn nearest_inside(&self, point: Point) -> Point {
        Point::new(self.x.span.nearest(point.x), self.y.span.nearest(point.y))
    }

    /// The chart in words, for someone who cannot see it.
    pub fn description(&self) -> Message {
        let labelled = self.marks.iter().filter(|mark| !mark.optional);
        let labels = Message::clauses(labelled.map(|mark| &mark.label));
        let parts = [
            (&self.title, msg!("chart-spoken-title", title = &self.title)),
            (&self.subtitle, msg!("chart-spoken-title", title = &self.subtitle)),
            (&self.x.title, msg!("chart-spoken-across", title = &self.x.title)),
            (&self.y.title, msg!("chart-spoken-up", title = &self.y.title)),
            (&labels, msg!("chart-spoken-marks", labels = &labels)),
        ];
        Message::sentences(
            parts.into_iter().filter(|(about, _)| !about.is_empty()).map(|(_, said)| said),
        )
    }
}
