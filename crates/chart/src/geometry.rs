//! Points, sizes, spans and rectangles.

pub use kurbo::{Point, Size, Vec2};

/// A stretch of one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    /// From `half` below `middle` to as far above it.
    pub const fn around(middle: f64, half: f64) -> Self {
        Self::new(middle - half, middle + half)
    }

    pub fn length(self) -> f64 {
        self.high - self.low
    }

    pub fn contains(self, x: f64) -> bool {
        (self.low..=self.high).contains(&x)
    }

    pub fn nearest(self, x: f64) -> f64 {
        x.max(self.low).min(self.high)
    }
}

/// `f` at evenly spaced points of `span`.
pub fn sample(span: Span, steps: u32, f: impl Fn(f64) -> f64) -> Vec<Point> {
    let places = (0..=steps).map(|i| span.low + span.length() * f64::from(i) / f64::from(steps));
    places.map(|x| Point::new(x, f(x))).collect()
}

/// A box in pixels, which count downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around(centre: Point, size: Size) -> Self {
        let (x, y) =
            (Span::around(centre.x, size.width / 2.0), Span::around(centre.y, size.height / 2.0));
        Self { left: x.low, top: y.low, right: x.high, bottom: y.high }
    }

    pub fn square(centre: Point, side: f64) -> Self {
        Self::around(centre, Size::new(side, side))
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn corners(self) -> Vec<Point> {
        let Self { left, top, right, bottom } = self;
        vec![
            Point::new(left, top),
            Point::new(right, top),
            Point::new(right, bottom),
            Point::new(left, bottom),
        ]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// How far inside each of the four sides a point is.
    pub(crate) fn depths(self, Point { x, y }: Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
    }

    /// Whether a point is inside, give or take rounding.
    pub fn contains(self, point: Point) -> bool {
        self.depths(point).iter().all(|depth| *depth >= -0.01)
    }
}
