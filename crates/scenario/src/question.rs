//! Questions that take an answer. The right one is computed from the figure, and never typed.

mod attempt;
mod goal;
mod line;
mod response;
mod scene;
mod task;

pub use attempt::Attempt;
pub use goal::Goal;
pub use line::Line;
pub use response::{LONGEST_TEXT, Response, Verdict};
pub use scene::Scene;
pub use task::{Question, Task};

pub(crate) use scene::in_words;
