//! The lesson editor, and the ways to share a lesson. It is in the second module, and its preview is the
//! page's own module, which `web/js/editor` mounts beside it.

mod app;
mod fields;
mod figure;
mod host;
mod links;
mod numbers;
mod outline;
mod question;
mod section;
mod sharing;
mod state;
mod toolbar;

pub use app::open;
pub use host::Host;
