//! Something to say, before it has a language.

use crate::amount::{Amount, Unit};

/// A message of the catalogue with its slots filled: `msg!("some-id", delay = amount, name)`.
///
/// A slot takes another message, an [`Amount`], a whole number, or text to keep as it is. The id may end
/// in `.attribute`. A test holds every use against `locales/en`.
#[macro_export]
macro_rules! msg {
    ($id:literal) => {
        $crate::Message::named($id)
    };
    ($id:literal $(, $slot:ident $(= $value:expr)?)+ $(,)?) => {
        $crate::Message::named($id)$(.with(stringify!($slot), $crate::msg!(@value $slot $($value)?)))+
    };
    (@value $slot:ident) => { $slot };
    (@value $slot:ident $value:expr) => { $value };
}

/// A message whose slots are filled later, by [`Message::with`]. Whoever fills them tests them.
#[macro_export]
macro_rules! template {
    ($id:literal) => {
        $crate::Message::named($id)
    };
}

/// Something to say. The default says nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Message(pub(crate) Content);

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Content {
    #[default]
    Nothing,
    Verbatim(String),
    Count(i64),
    Amount(Amount),
    Entry {
        id: &'static str,
        attribute: Option<&'static str>,
        slots: Vec<(String, Message)>,
    },
    Joined {
        gap: Box<Message>,
        parts: Vec<Message>,
    },
}

impl Message {
    pub const NOTHING: Self = Self(Content::Nothing);

    /// Use [`msg!`], which the test of the catalogue can find.
    #[doc(hidden)]
    pub const fn named(id: &'static str) -> Self {
        Self(Content::Entry { id, attribute: None, slots: Vec::new() })
    }

    /// Fills one more slot.
    pub fn with(mut self, slot: &str, value: impl Into<Self>) -> Self {
        if let Content::Entry { slots, .. } = &mut self.0 {
            slots.push((slot.into(), value.into()));
        }
        self
    }

    /// An attribute of the same entry, such as `help`, with the same slots.
    pub fn attribute(&self, name: &'static str) -> Self {
        let mut message = self.clone();
        if let Content::Entry { attribute, .. } = &mut message.0 {
            *attribute = Some(name);
        }
        message
    }

    /// The id in the catalogue, if it comes from there.
    pub fn id(&self) -> Option<&'static str> {
        match self.0 {
            Content::Entry { id, .. } => Some(id),
            _ => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        match &self.0 {
            Content::Nothing => true,
            Content::Verbatim(text) => text.is_empty(),
            Content::Joined { parts, .. } => parts.is_empty(),
            _ => false,
        }
    }

    /// Whole sentences, one after another.
    pub fn sentences(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::joined(msg!("between-sentences"), parts)
    }

    /// Short items, between commas.
    pub fn list(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::joined(msg!("between-items"), parts)
    }

    /// Items that may hold commas, between semicolons.
    pub fn clauses(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::joined(msg!("between-clauses"), parts)
    }

    /// The parts that say something, with `gap` between them.
    pub fn joined(gap: Self, parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let parts = parts.into_iter().map(Into::into).filter(|part: &Self| !part.is_empty());
        Self(Content::Joined { gap: Box::new(gap), parts: parts.collect() })
    }
}

impl Unit {
    /// What follows the digits, for a heading or a box that shows it apart.
    pub fn suffix(self) -> Message {
        match self {
            Self::Share => msg!("unit-share.suffix"),
            Self::Points => msg!("unit-points.suffix"),
            Self::PerThousand => msg!("unit-per-thousand.suffix"),
            Self::Age => msg!("unit-age.suffix"),
            Self::Years => msg!("unit-years.suffix"),
            Self::Growth => msg!("unit-growth.suffix"),
            Self::Children | Self::Marriages | Self::Plain(_) => Message::NOTHING,
        }
    }
}

/// Text that is the same in every language: a user's own, a name from a link, or a symbol.
impl From<String> for Message {
    fn from(text: String) -> Self {
        Self(Content::Verbatim(text))
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Message {
    fn from(text: &String) -> Self {
        text.clone().into()
    }
}

impl From<&Self> for Message {
    fn from(message: &Self) -> Self {
        message.clone()
    }
}

impl From<Amount> for Message {
    fn from(amount: Amount) -> Self {
        Self(Content::Amount(amount))
    }
}

/// A whole number is written without separators, and can choose a plural.
macro_rules! counts {
    ($($whole:ty)*) => {$(
        impl From<$whole> for Message {
            fn from(count: $whole) -> Self {
                Self(Content::Count(count.try_into().unwrap_or(i64::MAX)))
            }
        }
    )*};
}
counts!(u8 u16 u32 u64 usize i32 i64);
