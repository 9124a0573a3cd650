//! The values that a figure reports: their declaration, and each one's number and standing.

use crate::failure::Failure;
use nuptia_core::Error;
use nuptia_text::{Message, Sum, Unit, msg};

/// Declares a figure's values. It makes the struct `Values`, with a [`Reading`] for each of them, so a
/// figure cannot leave one out or misspell it. A field's name is the value's name in the API.
#[macro_export]
macro_rules! values {
    ($($name:ident = $output:expr),+ $(,)?) => {
        pub(crate) struct Values {
            $(pub $name: $crate::Reading,)+
        }

        impl $crate::Values for Values {
            fn outputs() -> Vec<$crate::Output> {
                vec![$($output.named(stringify!($name))),+]
            }

            fn readings(self) -> Vec<$crate::Reading> {
                vec![$(self.$name),+]
            }
        }
    };
}

/// What [`values!`] implements.
pub trait Values {
    fn outputs() -> Vec<Output>;
    /// In the order of the outputs.
    fn readings(self) -> Vec<Reading>;
}

/// Where on the page a value goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// Large, above the charts.
    Lead,
    /// Small, below them.
    Rest,
    /// Nowhere, because it is not what this view shows. Programs can still read it.
    Hidden,
}

/// The declaration of a value.
#[derive(Clone, PartialEq)]
pub struct Output {
    pub name: &'static str,
    pub label: Message,
    pub unit: Unit,
    pub place: Place,
}

impl Output {
    pub fn lead(label: Message, unit: Unit) -> Self {
        Self { name: "", label, unit, place: Place::Lead }
    }

    pub fn rest(label: Message, unit: Unit) -> Self {
        Self { place: Place::Rest, ..Self::lead(label, unit) }
    }

    #[doc(hidden)]
    pub fn named(self, field: &'static str) -> Self {
        Self { name: field.trim_start_matches("r#"), ..self }
    }
}

/// What kind of number a value is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    /// Counted or published.
    Observed,
    /// Worked out from observations by arithmetic alone.
    Derived,
    /// Taken as given, and no finding.
    Assumed,
    /// The result of a model.
    Modelled,
    /// Moved away from its preset by the reader.
    WhatIf,
}

impl Basis {
    /// Its name in the page's `data-basis`, CSV and the API, whatever the language.
    pub fn name(self) -> &'static str {
        match self {
            Self::Observed => "observed",
            Self::Derived => "derived",
            Self::Assumed => "assumed",
            Self::Modelled => "modelled",
            Self::WhatIf => "what-if",
        }
    }

    pub fn label(self) -> Message {
        match self {
            Self::Observed => msg!("basis-observed"),
            Self::Derived => msg!("basis-derived"),
            Self::Assumed => msg!("basis-assumed"),
            Self::Modelled => msg!("basis-modelled"),
            Self::WhatIf => msg!("basis-what-if"),
        }
    }

    /// This basis, for numbers about some people, at some ages, in some year.
    pub fn of(self, about: impl Into<Message>) -> Standing {
        Standing { basis: self, about: about.into() }
    }
}

/// What a number is, and whom it is about. No [`Reading`] can be made without one.
#[derive(Clone, PartialEq)]
pub struct Standing {
    pub basis: Basis,
    pub about: Message,
}

impl Standing {
    pub fn value(&self, value: f64) -> Reading {
        self.reading(Ok(value))
    }

    /// A value, or in a few words why there is none.
    pub fn value_or(&self, value: Option<f64>, why: Message) -> Reading {
        self.reading(value.ok_or(why))
    }

    pub fn result(&self, value: Result<f64, Error>) -> Reading {
        self.reading(value.map_err(|error| Failure::from(error).in_brief()))
    }

    fn reading(&self, value: Result<f64, Message>) -> Reading {
        Reading { value, standing: self.clone(), label: None, place: None, decimals: None }
    }

    /// Both in a few words, to go beside a number.
    pub fn caption(&self) -> Message {
        match self.about.is_empty() {
            true => self.basis.label(),
            false => msg!("basis-and-whom", basis = self.basis.label(), whom = &self.about),
        }
    }
}

/// One value in one state.
#[derive(Clone)]
pub struct Reading {
    pub(crate) value: Result<f64, Message>,
    pub(crate) standing: Standing,
    pub(crate) label: Option<Message>,
    pub(crate) place: Option<Place>,
    pub(crate) decimals: Option<u8>,
}

impl Reading {
    /// Hidden, unless it is what this view shows.
    pub fn shown_if(self, shown: bool) -> Self {
        if shown { self } else { self.placed(Place::Hidden) }
    }

    /// Rounded as the total and the other parts that it is shown with.
    pub fn among(self, sum: Sum) -> Self {
        self.decimals(sum.decimals)
    }

    pub fn decimals(self, decimals: u8) -> Self {
        Self { decimals: Some(decimals), ..self }
    }

    pub fn placed(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    /// Under another label, where the declared one would be untrue of this state.
    pub fn labelled(self, label: Option<Message>) -> Self {
        Self { label, ..self }
    }
}
