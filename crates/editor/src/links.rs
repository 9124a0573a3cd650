//! A figure's link, as a step holds it.

use nuptia_lesson::with_changes;
use nuptia_scenario::{Display, Library};
use std::rc::Rc;

/// A state alone, with each population named, so that tables which are added later do not take its place.
/// Also whether one of those is the user's own.
pub fn explicit(link: &str, library: &Rc<Library>) -> (String, bool) {
    let (scenario, _) = nuptia_figures::open(link, library);
    if !scenario.snapshot().view.waiting_for.is_empty() {
        // Without its tables, a figure cannot judge a link.
        return (with_changes(link, "controls="), false);
    }
    let (mut link, mut has_own) = (scenario.link_with(Display::default()), false);
    for slot in &scenario.inputs().slots {
        let Some((choices, need)) = slot.choices().and_then(|it| Some((it, it.need?))) else {
            continue;
        };
        if choices.chosen == "none" {
            continue;
        }
        let is_own = library.own(need).any(|entry| entry.id == choices.chosen);
        let id =
            if is_own { choices.chosen.clone() } else { Library::built_in_id(&choices.chosen) };
        link = with_changes(&link, &format!("{}={id}", slot.param.name));
        has_own |= is_own;
    }
    (link, has_own)
}

/// The same link with a control for every parameter.
pub fn with_every_control(link: &str, library: &Rc<Library>) -> String {
    let names = nuptia_figures::open(link, library).0.figure.names();
    with_changes(link, &format!("controls={}", names.join(",")))
}

#[test]
fn naming_its_populations_changes_no_figure() {
    let library = Library::examples();
    for figure in nuptia_figures::FIGURES {
        let (named, problems) = nuptia_figures::open(&explicit(figure.id, &library).0, &library);
        assert_eq!((named.link(), problems), (figure.id.into(), Vec::new()));
    }
}
