//! Exercises and lessons: where a student has got to, and the components that show it.

mod answers;
mod bar;
mod course;
mod exercises;
mod host;
mod progress;
mod prose;
mod question;
mod reading;
mod sheets;
mod study;
mod tools;
mod tour;

pub use bar::LessonBar;
pub use course::{BUILT_IN, Course, Leaf, built_in_link};
pub use exercises::Exercises;
pub use host::{Errand, use_remembering};
pub use reading::LessonView;
pub use study::{Answers, Reply, Study};
