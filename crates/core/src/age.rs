mod checks;

use std::{fmt, ops::Range};

/// An interval of exact ages: 25-29 runs from 25 to 30. The last group may be open.
///
/// ```
/// # use nuptia_core::AgeGroup;
/// assert_eq!(AgeGroup::new(25, 30)?.to_string(), "25-29");
/// assert_eq!(AgeGroup::open(45).years(), 45..50);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AgeGroup {
    start: u8,
    end: Option<u8>,
}

impl AgeGroup {
    /// From exact age `start` upwards.
    pub fn open(start: u8) -> Self {
        Self { start, end: None }
    }

    /// The exact age at which the group starts.
    pub fn start(self) -> u8 {
        self.start
    }

    /// The exact age at which the group ends, unless it is open.
    pub fn end(self) -> Option<u8> {
        self.end
    }

    /// The single years that a birth rate for this group stands for. As in official statistics,
    /// "under 20" stands for 15-19 and "45 and over" for 45-49; further out, for one year.
    pub fn years(self) -> Range<u8> {
        match self.end {
            Some(end) if self.start == 0 => (end - 1).min(15)..end,
            Some(end) => self.start..end,
            None => self.start.min(254)..self.start.saturating_add(1).max(50),
        }
    }

    /// How many [`years`](Self::years) the group stands for.
    pub fn width(self) -> f64 {
        self.years().len() as f64
    }

    /// The exact age in the middle of its [`years`](Self::years).
    pub fn middle(self) -> f64 {
        f64::from(self.years().start) + self.width() / 2.0
    }

    /// The mean over the group's single years of a value by completed age.
    pub(crate) fn mean(self, at: impl Fn(u8) -> f64) -> f64 {
        self.years().map(at).sum::<f64>() / self.width()
    }
}

impl fmt::Display for AgeGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.end {
            None => write!(f, "{}+", self.start),
            Some(end) if end - self.start == 1 => write!(f, "{}", self.start),
            Some(end) => write!(f, "{}-{}", self.start, end - 1),
        }
    }
}
