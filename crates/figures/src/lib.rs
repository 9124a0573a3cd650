//! Nuptia's figures, with their tour and glossary. Internal to the workspace: `nuptia-core` is the stable
//! Rust API.

mod figures;
mod glossary;
mod parts;
mod prelude;
mod tour;

pub use figures::FIGURES;
pub use glossary::GLOSSARY;
pub use tour::TOUR;

use nuptia_scenario::{Catalogue, Figure, Library, Need, Scenario};
use nuptia_text::Message;
use std::rc::Rc;

pub static CATALOGUE: Catalogue = Catalogue { figures: FIGURES, tour: TOUR };

/// The nearest sensible state to a link, and a sentence for each part that was set aside.
pub fn open(link: &str, library: &Rc<Library>) -> (Scenario, Vec<Message>) {
    Scenario::open(link, &CATALOGUE, library)
}

/// Whether one figure can show the user's tables.
pub struct Use {
    pub figure: &'static Figure,
    /// What its first choice of population needs, if none of its choices can take the user's.
    pub lacks: Option<Need>,
}

/// The figures that take a population, and whether each can show one of the user's.
pub fn uses(library: &Rc<Library>) -> Vec<Use> {
    let uses = FIGURES.iter().filter_map(|&figure| {
        let scenario = Scenario::of(figure, library);
        let needs: Vec<_> =
            scenario.inputs().slots.iter().filter_map(|slot| slot.choices()?.need).collect();
        let met = needs.iter().any(|need| library.own(*need).next().is_some());
        Some(Use { figure, lacks: (!met).then_some(*needs.first()?) })
    });
    uses.collect()
}
