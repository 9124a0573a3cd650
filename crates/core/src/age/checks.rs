//! What can fail about age groups. An error holds age groups, so this is apart from the type.

use super::AgeGroup;
use crate::error::{Error, check};

impl AgeGroup {
    /// From exact age `start` up to, but not including, exact age `end`.
    pub fn new(start: u8, end: u8) -> Result<Self, Error> {
        check(end.into(), end > start, "an age group must end after it starts")?;
        Ok(Self { start, end: Some(end) })
    }

    /// Checks that each group starts where the one before it ends.
    ///
    /// # Errors
    /// [`Error::Gap`] or [`Error::Overlap`], with the first pair at fault.
    pub fn check_contiguous(groups: impl IntoIterator<Item = Self>) -> Result<(), Error> {
        let mut previous: Option<Self> = None;
        for group in groups {
            match previous.map(|before| (before, before.end)) {
                Some((_, Some(end))) if end == group.start => {}
                Some((before, Some(end))) if end < group.start => {
                    return Err(Error::Gap(before, group));
                }
                Some((before, _)) => return Err(Error::Overlap(before, group)),
                None => {}
            }
            previous = Some(group);
        }
        Ok(())
    }
}
