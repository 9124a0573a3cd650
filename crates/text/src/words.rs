//! One language's catalogue, which turns messages into text.

use crate::amount::{Amount, Unit};
use crate::message::{Content, Entry, Form, Message};
use crate::msg;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::rc::Rc;

pub struct Words {
    language: String,
    bundle: FluentBundle<FluentResource>,
    decimal_mark: String,
}

/// Two are equal only if they are the same catalogue.
impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Words {
    /// A language's tag, and its Fluent files joined into one text. An entry that is damaged is left out.
    pub fn new(language: &str, catalogue: String) -> Rc<Self> {
        let mut bundle = FluentBundle::new(vec![language.parse().unwrap_or_default()]);
        // Isolation marks would end up in CSV, SVG and the API.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(
            FluentResource::try_new(catalogue).unwrap_or_else(|partly| partly.0),
        );
        let mut words = Self { language: language.into(), bundle, decimal_mark: ".".into() };
        if let Some(mark) = words.try_say(&msg!("decimal-mark")) {
            words.decimal_mark = mark;
        }
        Rc::new(words)
    }

    /// The catalogue of `locales/en`, as it was at the build. A module that never calls this does not carry it.
    pub fn english() -> Rc<Self> {
        thread_local! {
            static ENGLISH: Rc<Words> =
                Words::new("en", include_str!(concat!(env!("OUT_DIR"), "/en.ftl")).into());
        }
        ENGLISH.with(Rc::clone)
    }

    pub fn language(&self) -> &str {
        &self.language
    }

    pub fn decimal_mark(&self) -> &str {
        &self.decimal_mark
    }

    /// The message in this language.
    ///
    /// # Panics
    /// In a debug build, and so in tests, if the entry or a slot is missing. A release shows the id.
    pub fn say(&self, message: &Message) -> String {
        self.try_say(message).unwrap_or_else(|| {
            debug_assert!(false, "the catalogue lacks {message:?}");
            message.id().unwrap_or_default().into()
        })
    }

    /// The message in this language, if the catalogue has it.
    pub fn try_say(&self, message: &Message) -> Option<String> {
        let content = match &message.0 {
            Form::Nothing => return Some(String::new()),
            Form::Named(id) => return self.entry(&Entry::bare(id)),
            Form::Built(content) => &**content,
        };
        Some(match content {
            Content::Verbatim(text) => text.clone(),
            Content::Count(count) => count.to_string(),
            Content::Amount(amount) => self.amount(*amount),
            Content::Entry(entry) => self.entry(entry)?,
            Content::Joined { gap, parts } => {
                parts.iter().map(|part| self.say(part)).collect::<Vec<_>>().join(&self.say(gap))
            }
        })
    }

    fn entry(&self, &Entry { id, attribute, ref slots }: &Entry) -> Option<String> {
        let (id, written) = id.split_once('.').map_or((id, None), |(id, name)| (id, Some(name)));
        let entry = self.bundle.get_message(id)?;
        let pattern = match attribute.or(written) {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        let mut arguments = FluentArgs::with_capacity(slots.len());
        for (name, value) in slots {
            match value.content() {
                Some(Content::Count(count)) => arguments.set(&**name, count),
                _ => arguments.set(&**name, FluentValue::from(self.say(value))),
            }
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors);
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        Some(text.into_owned())
    }

    fn amount(&self, amount: Amount) -> String {
        let plain = amount.to_string();
        let digits = plain.replace('.', &self.decimal_mark);
        if !amount.suffixed {
            return digits;
        }
        // Only a bare 1 is singular: "1 year", but "1.0 years".
        let count = if plain == "1" { 1 } else { 2 };
        self.say(&match amount.unit() {
            Unit::Share => msg!("unit-share", digits),
            Unit::Points => msg!("unit-points", digits, count),
            Unit::PerThousand => msg!("unit-per-thousand", digits),
            Unit::Age => msg!("unit-age", digits, count),
            Unit::Years => msg!("unit-years", digits, count),
            Unit::Growth => msg!("unit-growth", digits),
            Unit::Children | Unit::Marriages | Unit::Plain(_) => return digits,
        })
    }
}
