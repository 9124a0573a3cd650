//! Why a figure, or one of its values, has no result.

use crate::library::DataFile;
use nuptia_core::Error;
use nuptia_text::{Message, NotFinite, Unit, msg, template};

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Model(Error),
    /// A result was too large to hold, or was no number at all.
    NotFinite,
    /// A table has not arrived yet.
    NotLoaded(&'static [DataFile]),
    /// A table has arrived, and lacks what it should hold.
    Damaged,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Model(error)
    }
}

impl From<&Error> for Failure {
    fn from(error: &Error) -> Self {
        Self::Model(error.clone())
    }
}

impl From<NotFinite> for Failure {
    fn from(_: NotFinite) -> Self {
        Self::NotFinite
    }
}

impl Failure {
    /// In words that fit the place of a value on a phone.
    pub fn in_brief(&self) -> Message {
        match self {
            Self::Model(Error::PastLastBirth) => msg!("none-past-line"),
            Self::Model(Error::Impossible(_)) => msg!("none-impossible"),
            Self::Model(Error::Undetermined(_)) => msg!("none-undetermined"),
            Self::Model(_) | Self::Damaged => msg!("none-failed"),
            Self::NotFinite => msg!("none-too-large"),
            Self::NotLoaded(_) => msg!("none-loading"),
        }
    }

    /// The cause, as a clause.
    pub fn reason(&self) -> Message {
        let error = match self {
            Self::Model(error) => error,
            Self::NotFinite => return msg!("failure-too-large"),
            Self::NotLoaded(_) => return msg!("failure-loading"),
            Self::Damaged => return msg!("failure-damaged"),
        };
        match error {
            Error::OutOfRange { rule, value } => match Unit::Plain(6).of(*value) {
                Ok(value) => {
                    msg!("failure-range", rule = core_reason(rule), value = value.at_most(6))
                }
                Err(NotFinite) => core_reason(rule),
            },
            Error::Impossible(why) => msg!("failure-impossible", why = core_reason(why)),
            Error::Undetermined(why) => msg!("failure-undetermined", why = core_reason(why)),
            Error::AgesDiffer(why) => msg!("failure-ages-differ", why = core_reason(why)),
            Error::PastLastBirth => msg!("failure-past-line"),
            Error::Gap(a, b) => msg!("failure-gap", before = a.to_string(), after = b.to_string()),
            Error::Overlap(a, b) => {
                msg!("failure-overlap", before = a.to_string(), after = b.to_string())
            }
            _ => msg!("failure-no-fit"),
        }
    }
}

/// Core's released errors name their cause by a fixed phrase, which is the key to its translation.
fn core_reason(phrase: &str) -> Message {
    let words = phrase.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    template!("core-reason").with("key", words.collect::<Vec<_>>().join("-")).with("phrase", phrase)
}
