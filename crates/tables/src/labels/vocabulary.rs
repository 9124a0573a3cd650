//! Finds the phrases of the files in `vocabulary` in a text. Their README gives the format.

use super::text::{fold, is_east_asian};
use foldhash::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

macro_rules! files {
    ($($name:literal)*) => { [$(include_str!(concat!("../../vocabulary/", $name, ".txt")),)*] };
}

const FILES: &[&str] =
    &files!("codes" "en" "de" "fr" "es" "pt" "it" "nl" "sv" "da" "no" "fi" "is" "ja" "ko" "zh");

macro_rules! terms {
    ($($(#[$doc:meta])* $term:ident)*) => {
        /// What a phrase can mean.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Term { $($(#[$doc])* $term,)* }

        const TERMS: &[(&str, Term)] = &[$((stringify!($term), Term::$term),)*];
    };
}

terms! {
    /// A word that is in no list.
    Unlisted
    Digits
    /// A word that changes nothing.
    Filler
    /// Ends the subject of a title, and starts its dimensions.
    By
    /// Marks the code or the name of something else.
    Code
    Notes Flag
    /// Starts a remark on the file itself, such as its date.
    Stamp
    Value Number

    Age AgeUnit AgeEnd AgeAtUnion Duration Exact Completed Reached AgeDefinition
    Under AtMost Over
    /// Over, and not including.
    Beyond

    Year Cohort Quarter Month Annual AnnualAverage
    StartOfYear MidYear EndOfYear StartOfPeriod EndOfPeriod
    Month1 Month2 Month3 Month4 Month5 Month6 Month7 Month8 Month9 Month10 Month11 Month12

    Place
    /// Names a dimension whose labels are different measures.
    Contents
    Unit Multiplier
    /// Names a dimension whose labels are the parts of one whole.
    Parts
    /// A label of such a dimension.
    Part
    /// Names the dimension of birth orders.
    Order
    /// Births of one order alone, or of one kind.
    SomeBirths
    /// Starts a label that is a part of the one before it.
    OfWhich
    /// Narrows down the people before it.
    Who

    Sex Female Male BothSexes Mother Father
    /// Either of the two.
    Parent
    /// The sex is the child's.
    Newborn
    /// By its ending. A masculine word may stand for both sexes.
    Masculine
    Feminine

    Total Other Unknown
    /// Turns a status that follows it into its opposite.
    Not
    /// Likewise, for all of a life.
    NotEver
    /// Stands in a cell for a number that is not known.
    Missing
    /// Stands for the age at a union that never was.
    Never

    Status NeverMarried NotMarried Married EverMarried Partner Cohabiting NotCohabiting Within
    /// Widowed or divorced.
    Formerly
    /// Separated, or living alone.
    Apart
    /// As a heading among measures, the proportion with this status.
    BareStatus

    Births People
    /// Years lived, which add up over a period as births do.
    Exposure
    /// The unit of any count of people, whether living, born or dead.
    Persons
    Fertility AgeSpecific Rate Share EverBorn Infants Weight Survivors
    /// A rate of births that may be per 1,000 people of both sexes.
    BirthRate
    /// Events that Nuptia has no use for.
    OtherSubject
    /// An index over all ages.
    Summary

    Percent PerHundredWomen PerWoman PerThousand PerTenThousand PerHundredThousand Thousands TenThousands Millions
}

type Set = u128;

const _: () = assert!(TERMS.len() <= Set::BITS as usize);

fn set(terms: &[Term]) -> Set {
    terms.iter().fold(0, |all, term| all | 1 << *term as u32)
}

struct Phrase {
    text: String,
    any_ending: bool,
    terms: Set,
}

#[derive(Default)]
struct Vocabulary {
    whole_labels: HashMap<String, Set>,
    /// By first character, with the longest first.
    phrases: HashMap<char, Vec<Phrase>>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut vocabulary = Vocabulary::default();
    for (names, phrases) in entries() {
        let terms: Vec<_> = names.split(' ').filter_map(term).collect();
        phrases.split(", ").for_each(|phrase| vocabulary.add(phrase, set(&terms)));
    }
    for phrases in vocabulary.phrases.values_mut() {
        phrases.sort_by_key(|phrase| std::cmp::Reverse(phrase.text.len()));
    }
    vocabulary
});

fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = FILES.iter().flat_map(|file| file.lines());
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| line.split_once(": ").unwrap_or((line, "")))
}

fn term(name: &str) -> Option<Term> {
    TERMS.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

impl Vocabulary {
    fn add(&mut self, written: &str, terms: Set) {
        let text = fold(written);
        if written.starts_with('=') {
            *self.whole_labels.entry(text).or_default() |= terms;
        } else if let Some(first) = text.chars().next() {
            let phrase = Phrase { text, any_ending: written.ends_with('*'), terms };
            self.phrases.entry(first).or_default().push(phrase);
        }
    }

    /// The length and the terms of the longest phrase that `text` starts with, or of its first word.
    fn longest(&self, text: &str, first: char) -> (usize, Set) {
        let word_end = |from: usize| text[from..].find(' ').map_or(text.len(), |at| from + at);
        let mut found: Option<(usize, usize, Set)> = None;
        for phrase in self.phrases.get(&first).into_iter().flatten() {
            let length = phrase.text.len();
            if found.is_some_and(|found| found.0 > length) {
                break;
            }
            if !text.starts_with(&phrase.text) {
                continue;
            }
            let end = if phrase.text.ends_with(is_east_asian) { length } else { word_end(length) };
            if end == length || phrase.any_ending {
                found = Some((length, end, phrase.terms | found.map_or(0, |found| found.2)));
            }
        }
        match found {
            Some((_, end, terms)) => (end, terms),
            None if is_east_asian(first) => (first.len_utf8(), set(&[Term::Unlisted])),
            None if first.is_ascii_digit() => (word_end(0), set(&[Term::Digits])),
            None => (word_end(0), set(&[Term::Unlisted])),
        }
    }
}

/// Whether the whole of a text is a phrase that counts only as a whole label, and means `term`.
pub fn is_whole(text: &str, term: Term) -> bool {
    VOCABULARY.whole_labels.get(&fold(text)).is_some_and(|terms| terms & set(&[term]) != 0)
}

/// Gives "never legally married" the meaning of "never married", whatever stands between.
fn negate(phrases: &mut [(Range<usize>, Set)]) {
    use Term::*;
    let means = |phrase: &(Range<usize>, Set), terms: &[Term]| phrase.1 & set(terms) != 0;
    for at in 0..phrases.len() {
        let mut before = phrases[..at].iter().rev().take(3);
        let Some(word) = before.find(|x| !means(x, &[Filler, Unlisted])) else { continue };
        let married = if means(word, &[NotEver]) { NeverMarried } else { NotMarried };
        if means(word, &[Not, NotEver]) && means(&phrases[at], &[Married]) {
            phrases[at].1 = phrases[at].1 & set(&[Masculine, Feminine]) | set(&[married]);
        } else if means(word, &[Not, NotEver]) && means(&phrases[at], &[Cohabiting]) {
            phrases[at].1 = set(&[NotCohabiting]);
        }
    }
}

/// A text as a row of phrases, each with what it can mean.
#[derive(Clone, Debug, Default)]
pub struct Said {
    folded: String,
    phrases: Vec<(Range<usize>, Set)>,
    all: Set,
}

impl Said {
    pub fn new(text: &str) -> Self {
        let (folded, mut phrases, mut at) = (fold(text), Vec::new(), 0);
        while let Some(first) = folded[at..].chars().next() {
            let (length, terms) = VOCABULARY.longest(&folded[at..], first);
            phrases.push((at..at + length, terms));
            at += length + usize::from(folded[at + length..].starts_with(' '));
        }
        negate(&mut phrases);
        if let Some(&whole) = VOCABULARY.whole_labels.get(&folded) {
            let also = if let [(_, terms)] = phrases[..] { terms } else { 0 };
            phrases = vec![(0..folded.len(), whole | also & !set(&[Term::Unlisted, Term::Filler]))];
        }
        Self::of_phrases(folded, phrases)
    }

    fn of_phrases(folded: String, phrases: Vec<(Range<usize>, Set)>) -> Self {
        Self { all: phrases.iter().fold(0, |all, phrase| all | phrase.1), folded, phrases }
    }

    /// What several texts say together.
    pub fn together<'a>(texts: impl IntoIterator<Item = &'a Self>) -> Self {
        let (mut folded, mut phrases) = (String::new(), Vec::new());
        for text in texts.into_iter().filter(|text| !text.is_empty()) {
            folded.extend((!folded.is_empty()).then_some(' '));
            let moved = |range: &Range<usize>| range.start + folded.len()..range.end + folded.len();
            phrases.extend(text.phrases.iter().map(|(range, terms)| (moved(range), *terms)));
            folded += &text.folded;
        }
        Self::of_phrases(folded, phrases)
    }

    /// The text up to its first phrase that means `term`.
    pub fn before(mut self, term: Term) -> Self {
        if let Some(at) = self.phrases.iter().position(|phrase| phrase.1 & set(&[term]) != 0) {
            self.folded.truncate(self.phrases[at].0.start);
            self.phrases.truncate(at);
        }
        Self::of_phrases(self.folded, self.phrases)
    }

    /// The text from its first phrase that means `term`.
    pub fn onwards(mut self, term: Term) -> Self {
        let first = self.phrases.iter().position(|phrase| phrase.1 & set(&[term]) != 0);
        self.phrases.drain(..first.unwrap_or(self.phrases.len()));
        Self::of_phrases(self.folded, self.phrases)
    }

    /// The text without its phrases that mean `term`.
    pub fn without(mut self, term: Term) -> Self {
        self.phrases.retain(|phrase| phrase.1 & set(&[term]) == 0);
        Self::of_phrases(self.folded, self.phrases)
    }

    pub fn folded(&self) -> &str {
        &self.folded
    }

    pub fn is_empty(&self) -> bool {
        self.phrases.is_empty()
    }

    pub fn has(&self, term: Term) -> bool {
        self.any(&[term])
    }

    pub fn any(&self, terms: &[Term]) -> bool {
        self.all & set(terms) != 0
    }

    pub fn starts_with(&self, term: Term) -> bool {
        self.phrases.first().is_some_and(|phrase| phrase.1 & set(&[term]) != 0)
    }

    pub fn ends_with(&self, term: Term) -> bool {
        self.phrases.last().is_some_and(|phrase| phrase.1 & set(&[term]) != 0)
    }

    /// Whether every phrase means one of `terms`, or nothing.
    pub fn only(&self, terms: &[Term]) -> bool {
        let allowed = set(terms) | set(&[Term::Filler]);
        self.phrases.iter().all(|phrase| phrase.1 & allowed != 0)
    }

    /// Whether it says `term`, and beside it only some of `others`.
    pub fn is(&self, term: Term, others: &[Term]) -> bool {
        let allowed = set(others) | set(&[term, Term::Filler]);
        self.has(term) && self.phrases.iter().all(|phrase| phrase.1 & allowed != 0)
    }

    /// The words that mean none of `terms`.
    pub fn words_besides(&self, terms: &[Term]) -> impl Iterator<Item = &str> {
        let known = set(terms) | set(&[Term::Filler]);
        let others = self.phrases.iter().filter(move |phrase| phrase.1 & known == 0);
        others.map(|phrase| &self.folded[phrase.0.clone()])
    }

    /// The month that it names, from 1.
    pub fn month(&self) -> Option<u32> {
        (1..=12).find(|month| self.all >> (Term::Month1 as u32 + month - 1) & 1 == 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_has_known_terms_and_phrases_in_lower_case() {
        for (names, phrases) in entries() {
            assert!(names.split(' ').all(|name| term(name).is_some()), "{names}");
            assert!(phrases.split(", ").all(|phrase| !fold(phrase).is_empty()), "{phrases}");
            assert_eq!(phrases, phrases.to_lowercase());
        }
    }

    #[test]
    fn the_longest_phrase_wins() {
        assert!(!Said::new("Never married").has(Term::Married));
        assert!(!Said::new("Population by single year of age").has(Term::NeverMarried));
        assert!(!Said::new("男女別人口").any(&[Term::Male, Term::Female]));
    }

    #[test]
    fn a_negation_reaches_a_status_across_other_words() {
        for text in ["Never legally married", "nicht gesetzlich verheiratet", "not yet married"] {
            assert!(!Said::new(text).has(Term::Married), "{text}");
        }
        assert!(Said::new("Married and not separated").has(Term::Married));
        assert!(Said::new("Not separated, married").has(Term::Married));
    }

    #[test]
    fn a_code_counts_only_as_a_whole_label() {
        assert!(Said::new("MAR").has(Term::Married));
        assert!(!Said::new("Births, 12 Mar 2020").has(Term::Married));
        assert!(!Said::new("15 Sep 2022").has(Term::Apart));
    }
}
