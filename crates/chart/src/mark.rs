//! One thing on a chart, in the units of its axes.

use crate::geometry::Point;
use crate::theme::Ink;
use nuptia_text::Message;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Circle,
    Square,
    Triangle,
    Diamond,
    Wedge,
    Arrowhead,
    Ring,
}

impl Symbol {
    /// In the order in which series take them.
    pub const ALL: [Self; 7] = [
        Self::Circle,
        Self::Square,
        Self::Triangle,
        Self::Diamond,
        Self::Wedge,
        Self::Arrowhead,
        Self::Ring,
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Line,
    /// A line of equal value, with its label on it.
    Contour,
    Arrow,
    Area,
    Hatched,
    Dot(Symbol),
    /// Only a label, centred on one point.
    Text,
    /// Only a label, in the right margin at one point's height.
    Edge,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Layer {
    /// Drawn once and kept while a slider moves.
    Back,
    /// Moves with the sliders, and leaves a ghost at the baseline.
    Live,
    /// Moves with the sliders, and leaves no ghost.
    Front,
}

/// The option of a parameter that a click on a mark picks.
#[derive(Clone, Debug, PartialEq)]
pub struct Pick {
    pub param: &'static str,
    pub id: String,
}

#[derive(Clone, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub points: Vec<Point>,
    pub ink: Ink,
    pub label: Message,
    /// A line's width or a dot's radius, in pixels. At zero only its label and its ghost are drawn.
    pub size: f64,
    pub(crate) dashed: bool,
    pub(crate) layer: Layer,
    /// Whether the label may be left out when there is no room beside the mark.
    pub optional: bool,
    /// Shown on hover or focus.
    pub(crate) tip: Message,
    pub(crate) pick: Option<Pick>,
    /// For an observation on a background, its own value of what the background shows.
    pub truth: Option<f64>,
    /// Whether it only guides the eye between marks, and so needs no name.
    pub guide: bool,
    /// Whether it is one of so many that a label may cover it.
    pub(crate) crowded: bool,
    /// The name of a line that is drawn only as the baseline's ghost.
    pub(crate) unseen: Message,
}

impl Mark {
    pub(crate) fn new(shape: Shape, points: Vec<Point>, ink: Ink, size: f64) -> Self {
        let (label, tip) = (Message::NOTHING, Message::NOTHING);
        Self {
            shape,
            points,
            ink,
            label,
            size,
            dashed: false,
            layer: Layer::Back,
            optional: false,
            tip,
            pick: None,
            truth: None,
            guide: false,
            crowded: false,
            unseen: Message::NOTHING,
        }
    }

    /// Whether it stands for the baseline.
    pub fn is_ghost(&self) -> bool {
        self.layer == Layer::Front && self.ink == Ink::Ghost
    }

    pub(crate) fn moves(&self) -> bool {
        self.layer != Layer::Back
    }

    pub fn shaped(&mut self, shape: Shape) -> &mut Self {
        self.shape = shape;
        self
    }

    pub fn symbol(&mut self, symbol: Symbol) -> &mut Self {
        self.shaped(Shape::Dot(symbol))
    }

    pub fn size(&mut self, size: f64) -> &mut Self {
        self.size = size;
        self
    }

    /// Not drawn itself, but leaving a ghost with this name.
    pub fn ghost_only(&mut self, name: Message) -> &mut Self {
        self.unseen = name;
        self.size(0.0).live()
    }

    pub fn guide(&mut self) -> &mut Self {
        self.guide = true;
        self
    }

    /// It is one of a crowd, which labels may cover.
    pub fn crowded(&mut self) -> &mut Self {
        self.crowded = true;
        self
    }

    pub fn dashed(&mut self) -> &mut Self {
        self.dashed = true;
        self
    }

    /// It moves with the sliders, and leaves a ghost at the baseline.
    pub fn live(&mut self) -> &mut Self {
        self.layer = Layer::Live;
        self
    }

    /// It moves with the sliders, and leaves no ghost.
    pub fn front(&mut self) -> &mut Self {
        self.layer = Layer::Front;
        self
    }

    pub fn label(&mut self, label: impl Into<Message>) -> &mut Self {
        self.label = label.into();
        self
    }

    pub fn label_if_room(&mut self, label: impl Into<Message>) -> &mut Self {
        self.optional = true;
        self.label(label)
    }

    pub fn tip(&mut self, tip: impl Into<Message>) -> &mut Self {
        self.tip = tip.into();
        self
    }

    pub fn picks(&mut self, param: &'static str, id: &str) -> &mut Self {
        self.pick = Some(Pick { param, id: id.into() });
        self
    }
}
