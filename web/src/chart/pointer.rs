//! What a mouse, a finger or a key on a chart means: a drag of its point, or a question about a mark.

use super::easel::Easel;
use nuptia_chart::{Chart, Point, Vec2};
use web_sys::Element;
use yew::{KeyboardEvent, PointerEvent};

/// How near to a mark, in pixels, counts as on it.
const REACH_OF_FINGER: f64 = 22.0;
const REACH_OF_MOUSE: f64 = 12.0;
/// How far sideways a finger goes before it is dragging.
const SIDEWAYS: f64 = 10.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Pointer {
    #[default]
    Up,
    /// A finger is on the point, and drags it as soon as it moves.
    Holding,
    /// A finger is elsewhere. It may be scrolling, or asking for a tip.
    Undecided {
        from_x: f64,
    },
    Dragging,
}

pub enum Outcome {
    /// To a place on the axes.
    Drag(Point),
    Tip(Option<usize>),
}

/// The direction of an arrow key, which is then kept from scrolling the page.
pub fn arrow(event: &KeyboardEvent) -> Option<Vec2> {
    let direction = match &*event.key() {
        "ArrowRight" => (1.0, 0.0),
        "ArrowLeft" => (-1.0, 0.0),
        "ArrowUp" => (0.0, 1.0),
        "ArrowDown" => (0.0, -1.0),
        _ => return None,
    };
    event.prevent_default();
    Some(direction.into())
}

impl Pointer {
    pub fn is_dragging(self) -> bool {
        self == Self::Dragging
    }

    /// Takes in a press or a move.
    pub fn follow(
        &mut self,
        event: &PointerEvent,
        pressed: bool,
        chart: &Chart,
        easel: &Easel,
    ) -> Option<Outcome> {
        if pressed && event.button() != 0 {
            return None;
        }
        let (plot, at) = (easel.plot()?, easel.locate(event)?);
        let distance = |mark: Point| {
            let to = plot.to_pixels(mark);
            (to.x - at.x).abs().max((to.y - at.y).abs())
        };
        let by_touch = event.pointer_type() == "touch";

        if pressed && let Some(handle) = chart.handle_at() {
            _ = easel.frame.cast::<Element>()?.set_pointer_capture(event.pointer_id());
            let on_handle = distance(handle) < REACH_OF_FINGER;
            *self = match (on_handle, by_touch) {
                (false, _) if !plot.rect.contains(at) => Self::Up,
                (_, false) => Self::Dragging,
                (true, true) => Self::Holding,
                (false, true) => Self::Undecided { from_x: at.x },
            };
        } else if match *self {
            Self::Undecided { from_x } => (at.x - from_x).abs() > SIDEWAYS,
            other => other == Self::Holding,
        } {
            *self = Self::Dragging;
        }
        if self.is_dragging() {
            return Some(Outcome::Drag(plot.to_data(at)));
        }
        let reach = if by_touch { REACH_OF_FINGER } else { REACH_OF_MOUSE };
        let gaps = chart.tips().map(|tip| distance(tip.at)).enumerate();
        let nearest = gaps.filter(|(_, gap)| *gap < reach).min_by(|a, b| a.1.total_cmp(&b.1));
        Some(Outcome::Tip(nearest.map(|(index, _)| index)))
    }
}
