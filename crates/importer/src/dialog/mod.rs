//! The dialog, in yew.

mod card;
mod controls;
mod editor;
mod foot;
mod host;
mod inputs;
mod job;
mod parts;
mod result;
mod state;

pub use host::Host;

use card::Card;
use controls::{Question, fields};
use foot::Foot;
use inputs::Inputs;
use nuptia_text::{Words, msg};
use parts::{Shared, button, changing, scroller};
use result::{Glance, Rows};
use state::{Action, State};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;
use yew::{AppHandle, Renderer};

/// Shows the dialog. It keeps its files and corrections from one opening to the next.
pub fn open(host: Host, words: Rc<Words>) {
    thread_local! {
        static APP: RefCell<Option<AppHandle<Dialog>>> = const { RefCell::new(None) };
    }
    let props = DialogProps { host, words };
    APP.with_borrow_mut(|app| match app {
        Some(app) => app.update(props),
        None => {
            let root = gloo::utils::document().create_element("div").expect("div is a tag");
            _ = gloo::utils::body().append_child(&root);
            *app = Some(Renderer::with_root_and_props(root, props).render());
        }
    });
}

#[derive(Properties, PartialEq)]
struct DialogProps {
    host: Host,
    words: Rc<Words>,
}

/// Gives the keyboard back to the dialog, if what had it is gone.
fn keep_focus(dialog: &NodeRef) -> Option<()> {
    let dialog = dialog.cast::<HtmlDialogElement>().filter(HtmlDialogElement::open)?;
    let lost = gloo::utils::document().active_element().is_none_or(|x| x.tag_name() == "BODY");
    lost.then(|| HtmlElement::focus(&dialog).ok())?
}

#[component]
fn Dialog(DialogProps { host, words }: &DialogProps) -> Html {
    let state = use_reducer(|| State::new(words.clone()));
    let shared =
        Shared { words: words.clone(), host: host.clone(), dispatcher: state.dispatcher() };
    let (dialog, area, over) = (use_node_ref(), use_node_ref(), use_state_eq(|| false));
    use_effect_with((shared.clone(), dialog.clone()), |(shared, dialog)| {
        dialog.cast::<HtmlDialogElement>().filter(|x| !x.open()).map(|x| x.show_modal());
        shared.send(Action::Open(shared.host.stored(), shared.words.clone()));
        shared.send(Action::Add(shared.host.files()));
    });
    use_effect_with(state.job.clone(), {
        let (shared, dialog) = (shared.clone(), dialog.clone());
        move |job| {
            keep_focus(&dialog);
            let give_up = job.clone().map(|job| job::start(job, shared));
            move || give_up.into_iter().for_each(|give_up| give_up())
        }
    });
    let onshow = use_callback((host.clone(), dialog.clone()), |id: String, (host, dialog)| {
        dialog.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
        if id != host.figure() {
            host.show(&id);
        }
    });
    let close = onshow.reform({
        let host = host.clone();
        move |_| host.figure()
    });
    let ondrag = inputs::on_drag(&shared, over.setter());
    let started = state.loaded.is_some() || !state.sources.is_empty();
    html! {
        <ContextProvider<Shared> context={shared.clone()}>
            <dialog
                ref={dialog}
                class={classes!("import-dialog", started.then_some("import-started"))}
                tabindex="-1"
                aria-labelledby="import-title"
                ondragover={&ondrag}
                ondragleave={&ondrag}
                ondrop={&ondrag}
                onpaste={inputs::on_paste(&shared, &area)}
            >
                <div class="import-head">
                    <h2 id="import-title">{shared.say(msg!("importer-title"))}</h2>
                    {button(&shared.say(msg!("importer-close")), close)}
                </div>
                <div class="import-body">
                    <p class="import-intro">{shared.say(msg!("importer-intro"))}</p>
                    <Inputs {area} over={*over} />
                    {reading(&state, &shared, &onshow)}
                </div>
                <Foot state={state.clone()} {onshow} />
            </dialog>
        </ContextProvider<Shared>>
    }
}

/// The question, the result and the files.
fn reading(state: &State, shared: &Shared, onshow: &Callback<String>) -> Html {
    let question = state.problem.as_ref().and_then(|problem| {
        let choice = problem.choice.clone()?;
        let source = choice.file.and_then(|at| state.sources.get(at)).map(|source| source.id);
        Some(html! { <Question problem={problem.clone()} {choice} {source} /> })
    });
    let cards = state
        .sources
        .iter()
        .map(|source| html! { <Card key={source.id} source={source.clone()} /> });
    let notes = state.notes.iter().map(|note| html! { <li>{changing(note)}</li> });
    let notes_title = shared.say(msg!("importer-notes"));
    html! {
        <>
            {question}
            <div class="import-columns">
                if let Some(loaded) = &state.loaded {
                    <Glance loaded={loaded.clone()} earlier={state.problem.is_some()} {onshow} />
                }
                if !state.sources.is_empty() {
                    <div class="import-cards">
                        {cards.collect::<Html>()}
                        {fields(None, state.choices.iter())}
                    </div>
                }
            </div>
            if let Some(loaded) = &state.loaded {
                <Rows loaded={loaded.clone()} />
            }
            if !state.notes.is_empty() {
                <section>
                    <h3>{&notes_title}</h3>
                    {scroller(notes_title.clone(), None, html! { <ul class="import-notes">{notes.collect::<Html>()}</ul> })}
                </section>
            }
        </>
    }
}
