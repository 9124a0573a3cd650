//! The parameters that an export names.

use crate::params::{Kind, Number};
use crate::scenario::Snapshot;
use nuptia_text::{Message, msg};

pub(super) struct InEffect {
    pub label: Message,
    pub shown: Message,
    pub number: Option<Number>,
}

/// Every parameter that has an effect, with the value that it has.
pub(super) fn in_effect(snapshot: &Snapshot) -> impl Iterator<Item = InEffect> {
    let slots = snapshot.inputs.slots.iter().filter(|slot| !slot.is_tabs() && !slot.param.idle);
    slots.filter_map(|slot| {
        let (label, hint) = (slot.param.label.clone(), snapshot.view.hint(slot.param.name));
        match slot.kind {
            Kind::Choice(_) => Some(InEffect { label, shown: slot.shown(), number: None }),
            Kind::Number(_) if hint.locked.is_some() => None,
            Kind::Number(number) => {
                let value = hint.shown.unwrap_or(number.value);
                Some(InEffect {
                    label,
                    shown: number.show(value),
                    number: Some(Number { value, ..number }),
                })
            }
        }
    })
}

/// The parameters in one line of words.
pub fn parameter_line(snapshot: &Snapshot) -> Message {
    let pairs = in_effect(snapshot)
        .map(|param| msg!("export-pair", label = param.label, value = param.shown));
    msg!("export-pairs", pairs = Message::clauses(pairs))
}
