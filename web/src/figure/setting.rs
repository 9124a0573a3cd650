//! What surrounds a figure.

use nuptia_scenario::Display;

#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Site,
    /// In front of a room.
    Presenting,
    /// Alone in a document, for a frame.
    Frame,
    /// Alone, inside someone else's document.
    Element,
}

impl Setting {
    pub fn of(display: &Display, inline: bool) -> Self {
        match display {
            _ if inline => Self::Element,
            Display { embed: true, .. } => Self::Frame,
            Display { present: true, .. } => Self::Presenting,
            _ => Self::Site,
        }
    }

    pub fn is_alone(self) -> bool {
        matches!(self, Self::Frame | Self::Element)
    }

    /// What `web/style/modes.css` calls it.
    pub fn class(self) -> Option<&'static str> {
        match self {
            Self::Site => None,
            Self::Presenting => Some("present"),
            Self::Frame | Self::Element => Some("alone"),
        }
    }
}
