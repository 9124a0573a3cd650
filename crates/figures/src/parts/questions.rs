//! The questions under which the navigation lists the figures.

use crate::prelude::*;

pub const START: Message = msg!("question-start");
pub const OUTSIDE: Message = msg!("question-outside");
pub const DELAY: Message = msg!("question-delay");
pub const COURSE: Message = msg!("question-course");
pub const MEASURE: Message = msg!("question-measure");
