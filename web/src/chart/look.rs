//! How charts are drawn.

use crate::figure::Setting;
use crate::host::Screen;
use nuptia_chart::{Ink, Theme};

#[derive(Clone, Copy, PartialEq)]
pub struct Look {
    pub inks: Inks,
    /// How much larger than usual the type is.
    pub zoom: f64,
    /// Canvas pixels to a CSS pixel.
    pub density: f64,
    /// Whether there is a canvas yet.
    pub painted: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Inks {
    pub theme: Theme,
    /// With no faint text or lines.
    pub strong: bool,
}

impl Look {
    pub fn new(screen: Screen, setting: Setting, asked: Option<Theme>) -> Self {
        let theme = match asked {
            _ if screen.paper => Theme::Light,
            Some(theme) => theme,
            None if screen.dark => Theme::Dark,
            None => Theme::Light,
        };
        let for_a_room = setting == Setting::Presenting && !screen.narrow;
        Self {
            inks: Inks { theme, strong: screen.contrast },
            zoom: screen.type_scale * if for_a_room { 1.35 } else { 1.0 },
            density: screen.density,
            painted: screen.near,
        }
    }
}

impl Inks {
    pub fn colour(self, ink: Ink) -> [u8; 3] {
        self.theme.colour(match ink {
            Ink::Muted if self.strong => Ink::Text,
            Ink::Grid if self.strong => Ink::Ghost,
            _ => ink,
        })
    }
}
