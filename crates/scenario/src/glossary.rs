//! The glossary in one language, and the finding of its terms in text.

use nuptia_text::{Message, Words};

#[derive(PartialEq)]
pub struct Glossary {
    pub terms: Vec<Term>,
}

#[derive(PartialEq)]
pub struct Term {
    pub heading: String,
    pub meaning: String,
    /// The spellings that open the entry.
    pub spellings: Vec<String>,
}

/// A run of text, with the place of its entry if it is a term.
#[derive(Debug, PartialEq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub term: Option<usize>,
}

impl Glossary {
    /// Each entry is a heading with the attributes `meaning` and `spellings`, those between commas.
    pub fn new(entries: &[Message], words: &Words) -> Self {
        let terms = entries.iter().map(|entry| Term {
            heading: words.say(entry),
            meaning: words.say(&entry.attribute("meaning")),
            spellings: words
                .say(&entry.attribute("spellings"))
                .split(", ")
                .map(Into::into)
                .collect(),
        });
        Self { terms: terms.collect() }
    }

    /// `text` in pieces. Symbols of one or two letters count only in brackets, where they cannot be
    /// ordinary words.
    pub fn split<'a>(&self, text: &'a str) -> Vec<Piece<'a>> {
        let in_word = |c: char| c.is_alphanumeric() && c < '\u{2e80}';
        let (mut pieces, mut done) = (Vec::new(), 0);
        for (at, _) in text.char_indices() {
            let (before, rest) = text.split_at(at);
            if at < done || before.ends_with(in_word) {
                continue;
            }
            let bracketed = at > done && before.ends_with('(');
            let found = self.terms.iter().enumerate().find_map(|(index, term)| {
                let spellings =
                    term.spellings.iter().filter(|spelling| bracketed || spelling.len() > 2);
                let mut after = spellings.filter_map(|spelling| rest.strip_prefix(spelling));
                Some((index, after.find(|after| !after.starts_with(in_word))?))
            });
            let Some((index, after)) = found else { continue };
            // Its brackets go with it, so that no line breaks inside them.
            let closed = after.trim_start_matches('*').strip_prefix(')').filter(|_| bracketed);
            let (start, end) =
                (at - usize::from(closed.is_some()), text.len() - closed.unwrap_or(after).len());
            pieces.push(Piece { text: &text[done..start], term: None });
            pieces.push(Piece { text: &text[start..end], term: Some(index) });
            done = end;
        }
        pieces.push(Piece { text: &text[done..], term: None });
        pieces
    }
}
