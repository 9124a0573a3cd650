//! The foot of the dialog: how the reading went, and where to go next.

use super::parts::{button, changing, use_shared};
use super::state::{Action, Job, State, Status};
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FootProps {
    pub state: UseReducerHandle<State>,
    /// Takes a figure's id.
    pub onshow: Callback<String>,
}

#[component]
pub fn Foot(FootProps { state, onshow }: &FootProps) -> Html {
    let shared = use_shared();
    let figures = state.loaded.as_ref().map_or(&[][..], |loaded| &loaded.summary.figures);
    let behind = figures.iter().find(|figure| figure.id == shared.host.figure());
    let status = match &state.status {
        Status::Other(message) => message.clone(),
        Status::Loaded(kept) => {
            let shown = match (behind, figures) {
                (Some(_), _) => msg!("importer-loaded.shown"),
                (None, []) => msg!("importer-loaded.nowhere"),
                (None, _) => msg!("importer-loaded.elsewhere"),
            };
            Message::sentences([shown, kept.into()])
        }
    };
    let show = behind.or(figures.first()).map(|figure| {
        let label = match behind {
            Some(_) => msg!("importer-show.here"),
            None => msg!("importer-show.there", title = &figure.title),
        };
        let id = figure.id.clone();
        html! {
            <button type="button" class="primary" onclick={onshow.reform(move |_| id.clone())}>
                {changing(&shared.say(label))}
            </button>
        }
    });
    html! {
        <div class="import-foot">
            if let Some(refusal) = state.problem.as_ref().filter(|problem| problem.choice.is_none()) {
                <p role="alert">{changing(&refusal.text)}</p>
            }
            <p role="status" class="import-status">
                if !status.is_empty() { {changing(&shared.say(status))} }
            </p>
            if let Some(Job::Read { .. }) = state.job {
                <div class="import-row import-busy">
                    <progress
                        aria-label={shared.say(msg!("importer-progress"))}
                        value={state.progress.map(|done| done.to_string())}
                    />
                    {button(&shared.say(msg!("importer-cancel")), shared.sends(|| Action::Cancel))}
                </div>
            }
            if state.loaded.is_some() {
                <div class="import-row">
                    {show}
                    {button(&shared.say(msg!("importer-remove")), shared.sends(|| Action::Clear))}
                </div>
            }
        </div>
    }
}
