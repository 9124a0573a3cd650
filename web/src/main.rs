//! Nuptia's page: controls, canvases and dialogs for any figure. The scripts in `web/js` mount it, and
//! own whatever belongs to the host document: its address, its storage, its downloads.
//!
//! Components show the [`state`] and send it actions. They reach the words, the host and the sender
//! through one context, [`page::Page`].
//!
//! Built for wasm, it is driven through [`explorer`]. Run as a program, it prints each figure's page for
//! the build, from the same components.

mod app;
mod chart;
mod controls;
mod dialogs;
mod explorer;
mod figure;
mod host;
mod lessons;
mod page;
mod panic;
mod parts;
mod same;
mod sender;
mod site;
mod state;
#[cfg(not(target_arch = "wasm32"))]
mod stills;

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::io::Result<()> {
    Ok(serde_json::to_writer(std::io::stdout().lock(), &stills::all()?)?)
}
