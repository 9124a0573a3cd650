//! What can be done with a draft as a whole.

use crate::fields::Desk;
use crate::state::{Action, Mode, State};
use nuptia_lesson::Draft;
use nuptia_text::{Message, msg};
use std::rc::Rc;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

/// The draft in hand stays among the others.
fn take(desk: &Desk, id: &str) {
    let draft = Draft::read(&desk.host.turn_to(id));
    if draft.is_err() {
        desk.host.turn_to("");
    }
    desk.send(Action::Take(draft.clone().unwrap_or_default()));
    desk.send(Action::Tell(draft.err().unwrap_or_default()));
}

pub fn open_file(desk: &Desk, file: File) {
    let desk = desk.clone();
    yew::platform::spawn_local(async move {
        let name = file.name();
        let said = desk.host.read(file).await.and_then(|text| Draft::read(&text)).map(|draft| {
            desk.host.turn_to("");
            desk.send(Action::Take(draft));
            msg!("editor-opened", name)
        });
        desk.send(Action::Tell(said.unwrap_or_else(|why| why)));
    });
}

fn title_of(text: &str) -> Message {
    let first = text.lines().next().unwrap_or_default();
    let title = Draft::read(first).map(|draft| draft.opening.title).unwrap_or_default();
    if title.is_empty() {
        msg!("editor-untitled")
    } else {
        title.chars().take(60).collect::<String>().into()
    }
}

pub fn toolbar(desk: &Desk, state: &State, source: &Rc<String>) -> Html {
    let drafts = desk.host.drafts();
    let present = drafts.iter().find(|it| it.present).map_or("", |it| &it.id);
    let mut options: Vec<_> = drafts.iter().map(|it| (it.id.clone(), title_of(&it.text))).collect();
    options.push((String::new(), msg!("editor-new")));

    let with = |act: fn(&Desk, &Draft, &str)| {
        let (desk, draft, source) = (desk.clone(), state.draft.clone(), source.clone());
        Callback::from(move |_| act(&desk, &draft, &source))
    };
    let save = with(|desk, draft, source| {
        let (host, title, source) =
            (desk.host.clone(), draft.opening.title.clone(), source.to_owned());
        desk.errand(async move { host.save("md", &title, &source).await });
    });
    let discard = with(|desk, _, _| {
        if desk.host.confirm(&desk.say(msg!("editor-discard.question"))) {
            desk.host.discard();
            take(desk, "");
        }
    });
    let (turning, opening) = (desk.clone(), desk.clone());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        _ = input.files().and_then(|files| files.get(0)).map(|file| open_file(&opening, file));
        input.set_value("");
    };
    html! {
        <div class="editor-tools">
            {desk.menu(msg!("editor-drafts"), options, present, Callback::from(move |id: String| take(&turning, &id)))}
            <label class="button">
                {desk.say(msg!("editor-open"))}
                <input class="spoken" type="file" accept=".md,.markdown,.txt,text/markdown,text/plain" {onchange} />
            </label>
            {desk.button(msg!("editor-save"), save)}
            {desk.button_if(!present.is_empty(), msg!("editor-discard"), discard)}
            {desk.button_if(state.can_undo(), msg!("editor-undo"), desk.sends(|| Action::Undo))}
            {desk.button(msg!("editor-run"), with(|desk, _, source| desk.host.run(source)))}
            if state.mode == Mode::Share {
                {desk.button(msg!("editor-back"), desk.sends(|| Action::Show(Mode::Step)))}
            } else {
                {desk.button(msg!("lessons-share"), desk.sends(|| Action::Show(Mode::Share)))}
            }
        </div>
    }
}
