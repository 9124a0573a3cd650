//! Carries out the state's job, in the worker and in the page.

use super::parts::Shared;
use super::state::{Action, Job};
use std::cell::Cell;
use std::rc::Rc;
use web_sys::File;

/// A worker never gives memory back, so after files this large it is ended.
const LARGE_BYTES: f64 = 20e6;

/// Starts a job, and returns what gives it up.
pub fn start(job: Job, shared: Shared) -> impl FnOnce() {
    let (running, host) = (Rc::new(Cell::new(true)), shared.host.clone());
    let wanted = running.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let action = match job {
            Job::Read { files, options, .. } => read(files, &options, &shared, &wanted).await,
            Job::Remove => shared.host.load(None).await.map_or_else(Action::Fail, Action::Cleared),
        };
        if wanted.replace(false) {
            shared.send(action);
        }
    });
    move || {
        if running.replace(false) {
            host.stop();
        }
    }
}

async fn read(files: Vec<File>, options: &str, shared: &Shared, wanted: &Cell<bool>) -> Action {
    let large = files.iter().map(|file| file.size()).sum::<f64>() > LARGE_BYTES;
    let dispatcher = shared.dispatcher.clone();
    let progress = move |done| dispatcher.dispatch(Action::Progress(done));
    let outcome = match shared.host.read(files, options, progress).await {
        Ok(outcome) => Box::new(outcome),
        Err(why) => return Action::Fail(why),
    };
    if large && wanted.get() {
        shared.host.stop();
    }
    match &outcome.result {
        Ok(tables) if wanted.get() => match shared.host.load(Some(&tables.stored)).await {
            Ok(kept) => Action::Read(outcome, kept),
            Err(why) => Action::Fail(why),
        },
        _ => Action::Read(outcome, String::new()),
    }
}
