//! Something to say, before it has a language.

use crate::amount::{Amount, Unit};
use std::borrow::Cow;
use std::sync::Arc;

/// A message of the catalogue with its slots filled: `msg!("some-id", delay = amount, name)`.
///
/// A slot takes another message, an [`Amount`], a whole number, or text to keep as it is. The id may end
/// in `.attribute`. A test holds every use against `locales/en`.
#[macro_export]
macro_rules! msg {
    ($id:literal) => {
        $crate::Message::named(&$id)
    };
    ($id:literal $(, $slot:ident $(= $value:expr)?)+ $(,)?) => {
        $crate::Message::filled(
            &($id, [$(stringify!($slot)),+]),
            [$(Into::<$crate::Message>::into($crate::msg!(@value $slot $($value)?))),+],
        )
    };
    (@value $slot:ident) => { $slot };
    (@value $slot:ident $value:expr) => { $value };
}

/// A message whose slots are filled later, by [`Message::with`]. Whoever fills them tests them.
#[macro_export]
macro_rules! template {
    ($id:literal) => {
        $crate::Message::named(&$id)
    };
}

/// Something to say. The default says nothing.
///
/// It is two words long, because figures move and copy thousands of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Message(pub(crate) Form);

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Form {
    #[default]
    Nothing,
    /// An entry with no slots, which can be a constant.
    Named(&'static &'static str),
    Built(Arc<Content>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Verbatim(String),
    Count(i64),
    Amount(Amount),
    Entry(Entry),
    Joined { gap: Message, parts: Vec<Message> },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    pub id: &'static str,
    pub attribute: Option<&'static str>,
    pub slots: Vec<(Cow<'static, str>, Message)>,
}

impl Entry {
    pub fn bare(id: &'static str) -> Self {
        Self { id, attribute: None, slots: Vec::new() }
    }
}

impl Message {
    pub const NOTHING: Self = Self(Form::Nothing);

    /// Use [`msg!`], which the test of the catalogue can find.
    #[doc(hidden)]
    pub const fn named(id: &'static &'static str) -> Self {
        Self(Form::Named(id))
    }

    /// The same.
    #[doc(hidden)]
    pub fn filled<const N: usize>(
        &(id, names): &(&'static str, [&'static str; N]),
        values: [Self; N],
    ) -> Self {
        let slots = names.into_iter().map(Cow::Borrowed).zip(values).collect();
        Self::of(Content::Entry(Entry { id, attribute: None, slots }))
    }

    fn of(content: Content) -> Self {
        Self(Form::Built(Arc::new(content)))
    }

    pub(crate) fn content(&self) -> Option<&Content> {
        if let Form::Built(content) = &self.0 { Some(content) } else { None }
    }

    /// A changed copy, if it comes from the catalogue.
    fn edited(&self, edit: impl FnOnce(&mut Entry)) -> Self {
        let mut entry = match (&self.0, self.content()) {
            (Form::Named(id), _) => Entry::bare(id),
            (_, Some(Content::Entry(entry))) => entry.clone(),
            _ => return self.clone(),
        };
        edit(&mut entry);
        Self::of(Content::Entry(entry))
    }

    /// Fills one more slot.
    pub fn with(self, slot: &str, value: impl Into<Self>) -> Self {
        self.edited(|entry| entry.slots.push((slot.to_owned().into(), value.into())))
    }

    /// An attribute of the same entry, such as `help`, with the same slots.
    pub fn attribute(&self, name: &'static str) -> Self {
        self.edited(|entry| entry.attribute = Some(name))
    }

    /// The id in the catalogue, if it comes from there.
    pub fn id(&self) -> Option<&'static str> {
        match (&self.0, self.content()) {
            (Form::Named(id), _) => Some(id),
            (_, Some(Content::Entry(entry))) => Some(entry.id),
            _ => None,
        }
    }

    pub fn is_empty(&self) -> bool {
        match self.content() {
            Some(Content::Verbatim(text)) => text.is_empty(),
            Some(Content::Joined { parts, .. }) => parts.is_empty(),
            _ => matches!(self.0, Form::Nothing),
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
        Self::of(Content::Joined { gap, parts: parts.collect() })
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
        Self::of(Content::Verbatim(text))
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
        Self::of(Content::Amount(amount))
    }
}

/// A whole number is written without separators, and can choose a plural.
macro_rules! counts {
    ($($whole:ty)*) => {$(
        impl From<$whole> for Message {
            fn from(count: $whole) -> Self {
                Self::of(Content::Count(count.try_into().unwrap_or(i64::MAX)))
            }
        }
    )*};
}
counts!(u8 u16 u32 u64 usize i32 i64);
