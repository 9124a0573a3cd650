//! The editor's root: it keeps the draft, and has the host show the preview.

use crate::fields::{Desk, changing};
use crate::host::{Errand, Host, taken};
use crate::links::with_every_control;
use crate::outline::Outline;
use crate::section::{Checked, SectionForm};
use crate::sharing::Sharing;
use crate::state::{Action, Mode, State};
use crate::toolbar::{open_file, toolbar};
use nuptia_lesson::{Draft, Step, with_changes};
use nuptia_scenario::DataFile;
use nuptia_text::{Words, msg};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::prelude::*;
use yew::{AppHandle, Renderer};

/// Fills the host's dialog, in place of whatever an earlier opening showed.
pub fn open(host: Host, words: Rc<Words>) {
    thread_local! {
        static APP: RefCell<Option<AppHandle<Editor>>> = const { RefCell::new(None) };
    }
    let app = Renderer::with_root_and_props(host.root(), Props { host, words }).render();
    if let Some(earlier) = APP.replace(Some(app)) {
        earlier.destroy();
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    host: Host,
    words: Rc<Words>,
}

/// The state for an errand. A text that cannot be read stays stored as it is.
fn first_state(host: &Host, errand: &Errand) -> State {
    let source = match errand {
        Errand::Share { source, .. } => source.clone(),
        Errand::Copy { source } => host.turn_to("") + source,
        _ => host.drafts().into_iter().find(|it| it.present).map(|it| it.text).unwrap_or_default(),
    };
    let state = Draft::read(&source).map(State::new).unwrap_or_else(|why| {
        host.turn_to("");
        State::new(Draft::default()).after(Action::Tell(why))
    });
    match errand.clone() {
        Errand::Add { link } => state.after(Action::AddFigure { link, tables: host.tables() }),
        Errand::Share { .. } => state.after(Action::Show(Mode::Share)),
        _ => state,
    }
}

#[component]
fn Editor(Props { host, words }: &Props) -> Html {
    let errand = use_memo((), |()| host.errand());
    let state = use_reducer(|| first_state(host, &errand));
    let desk = Desk { words: words.clone(), host: host.clone(), dispatcher: state.dispatcher() };
    let shared = match &*errand {
        Errand::Share { source, link } => Some((source.clone(), link.clone())),
        _ => None,
    };
    let source = use_memo(state.draft.clone(), |draft| draft.write());
    // Kept as it renders, so that the list of drafts is up to date.
    let is_kept = use_memo(Rc::as_ptr(&state.draft), |_| {
        let is_blank = *state.draft == Draft::default() && !state.can_undo();
        shared.is_some() || is_blank || host.keep(&source)
    });
    let library = (Rc::as_ptr(&state.library), state.section().clone());
    let step = use_memo(library, |(_, section)| Step::new(section, &state.library, ""));
    use_tables(&desk, step.waiting_for);
    let place = use_preview(&desk, &state, &source);
    use_effect_with(desk.clone(), |desk| _ = desk.host.dropped().map(|file| open_file(desk, file)));

    let close = desk.host.clone();
    let title = if shared.is_some() { msg!("editor-share-title") } else { msg!("editor-title") };
    let about = match state.mode {
        Mode::Start => msg!("editor-moving-start"),
        Mode::Answer => msg!("editor-moving-answer"),
        _ => msg!("editor-preview"),
    };
    html! {
        <div class={classes!("editor", shared.is_some().then_some("only-sharing"))}>
            <div class="editor-head">
                <h2 id="editor-title">{desk.say(title)}</h2>
                if shared.is_none() {
                    {toolbar(&desk, &state, &source)}
                }
                {desk.button(msg!("page-close"), Callback::from(move |_| close.close()))}
            </div>
            <p class="editor-said" role="status">{changing(desk.say(&state.said))}</p>
            if !*is_kept {
                <p role="alert">{desk.say(msg!("editor-not-kept"))}</p>
            }
            if state.mode == Mode::Share {
                <Sharing
                    desk={desk.clone()}
                    source={shared.clone().map_or(source.clone(), |(source, _)| Rc::new(source))}
                    link={shared.map(|(_, link)| link)}
                />
            }
            <div class="editor-body" hidden={state.mode == Mode::Share}>
                <Outline desk={desk.clone()} state={(*state).clone()} />
                <SectionForm desk={desk.clone()} state={(*state).clone()} step={Checked(step)} />
                <div class={classes!("editor-preview", (state.mode != Mode::Step).then_some("moving"))}>
                    <div class="editor-about">
                        <p>{changing(desk.say(about))}</p>
                        if state.mode != Mode::Step {
                            {desk.button(msg!("editor-done"), desk.sends(|| Action::Show(Mode::Step)))}
                        }
                    </div>
                    <div ref={place} />
                </div>
            </div>
        </div>
    }
}

/// Fetches the large tables that the step in hand needs.
#[hook]
fn use_tables(desk: &Desk, files: &'static [DataFile]) {
    use_effect_with((desk.clone(), files), |(desk, files)| {
        let (desk, files) = (desk.clone(), *files);
        yew::platform::spawn_local(async move {
            let names = files.iter().map(|file| file.0);
            match desk.host.files(names.clone().map(Into::into).collect()).await {
                _ if files.is_empty() => {}
                Ok(texts) => {
                    desk.send(Action::Arrived(names.zip(taken::<Vec<String>>(texts)).collect()))
                }
                Err(_) => desk.send(Action::Tell(msg!("page-tables-failed"))),
            }
        });
    });
}

/// The element that the host shows the preview in.
#[hook]
fn use_preview(desk: &Desk, state: &State, source: &Rc<String>) -> NodeRef {
    let place = use_node_ref();
    let moved = use_memo(desk.clone(), |desk| {
        let desk = desk.clone();
        Closure::<dyn Fn(String)>::new(move |link| desk.send(Action::Moved(link)))
    });
    let (host, node, now) = (desk.host.clone(), place.clone(), state.clone());
    // A figure that is being moved is ahead of the draft, and must not be put back to it.
    let source = (state.mode == Mode::Step).then(|| source.clone());
    use_effect_with((state.mode, state.at, source), move |(mode, at, source)| {
        let (Some(place), section) = (node.cast(), now.section()) else { return };
        let then =
            section.question.as_ref().filter(|_| *mode == Mode::Answer).map_or("", |it| &it.then);
        match (mode, source) {
            (_, Some(source)) => host.preview_step(
                place,
                source,
                (at + usize::from(now.draft.has_opening_step())).max(1),
            ),
            (Mode::Share, _) => {}
            _ => {
                let link = with_every_control(&with_changes(&section.figure, then), &now.library);
                host.preview_figure(place, &link, &now.draft.tables, (*moved).as_ref());
            }
        }
    });
    place
}
