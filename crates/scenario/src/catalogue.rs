//! All the figures and the tour, which a link is read against.

use crate::figure::Figure;
use nuptia_text::Message;

pub struct Catalogue {
    /// In the order of the navigation. The first is the home page.
    pub figures: &'static [&'static Figure],
    pub tour: &'static [Step],
}

/// One step of the tour.
pub struct Step {
    /// With the attribute `title`. A slot is named for a value or a parameter of the step's figure.
    pub text: Message,
    pub link: &'static str,
}

impl Catalogue {
    pub fn find(&self, id: &str) -> Option<&'static Figure> {
        self.figures.iter().copied().find(|figure| figure.id == id)
    }
}

impl Step {
    pub(crate) fn is_about(&self, figure: &Figure) -> bool {
        self.link.split('?').next() == Some(figure.id)
    }

    /// The link that opens it as step `number`, counted from 1.
    pub fn link(&self, number: usize) -> String {
        format!("{}&tour={number}", self.link)
    }
}
