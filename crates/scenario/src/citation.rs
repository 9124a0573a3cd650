//! A paper or a publisher that a figure rests on.

use nuptia_text::Message;

#[derive(Clone, PartialEq)]
pub struct Citation {
    pub text: Message,
    /// Its DOI or arXiv page, as an address.
    pub url: Option<&'static str>,
}

impl Citation {
    pub const fn new(text: Message) -> Self {
        Self { text, url: None }
    }

    pub const fn linked(text: Message, url: &'static str) -> Self {
        Self { text, url: Some(url) }
    }
}
