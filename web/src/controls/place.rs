//! Which controls are shown, and where.

use crate::figure::Setting;
use crate::state::Moment;
use nuptia_scenario::Slot;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    InTheOpen,
    /// Under "More settings".
    Folded,
}

/// The parameters whose controls are shown in a place.
pub fn slots_in(place: Place, moment: &Moment, setting: Setting) -> impl Iterator<Item = &Slot> {
    let place_of = move |slot: &Slot| match &moment.scenario.display.controls {
        _ if slot.param.idle => None,
        Some(names) => names.contains(&slot.param.name).then_some(Place::InTheOpen),
        None if slot.param.folded => (!setting.is_alone()).then_some(Place::Folded),
        None => Some(Place::InTheOpen),
    };
    moment.snapshot.inputs.slots.iter().filter(move |slot| place_of(slot) == Some(place))
}
