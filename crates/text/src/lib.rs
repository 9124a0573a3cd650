//! Messages and numbers, by language.
//!
//! Code makes a [`Message`], which holds an id and its slots but no words. [`Words`] says it in one
//! language, from the Fluent files in `locales`.
//!
//! ```
//! use nuptia_text::{Message, Unit, Words};
//!
//! let share = Message::from(Unit::Share.of(0.927)?);
//! assert_eq!(Words::english().say(&share), "92.7%");
//! assert!(Unit::Share.of(f64::NAN).is_err());
//! # Ok::<(), nuptia_text::NotFinite>(())
//! ```

mod amount;
mod breaks;
mod message;
mod sum;
mod typed;
mod words;

pub use amount::{Amount, NotFinite, Unit};
pub use breaks::{is_square, unbreakable};
pub use message::Message;
pub use sum::Sum;
pub use typed::{Unreadable, read_number, with_decimal_point};
pub use words::Words;
