//! The ways in: choosing, dropping, pasting and typing.

use super::editor::Editor;
use super::parts::{Shared, button, fold, hint, use_shared};
use super::state::Action;
use nuptia_text::{Message, msg};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, File, FileList, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

fn files(list: Option<FileList>) -> Vec<File> {
    list.map_or(Vec::new(), |list| (0..list.length()).filter_map(|at| list.get(at)).collect())
}

fn add_text(shared: &Shared, name: Message, text: &str) {
    let file = File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), &shared.say(name));
    shared.send(Action::Add(file.into_iter().collect()));
}

/// Takes files that are dropped anywhere on the dialog, and tells `over` whether some are held above it.
pub fn on_drag(shared: &Shared, over: UseStateSetter<bool>) -> Callback<DragEvent> {
    let shared = shared.clone();
    Callback::from(move |event: DragEvent| {
        let Some(held) = event.data_transfer().filter(|x| x.types().includes(&"Files".into(), 0))
        else {
            return;
        };
        event.prevent_default();
        // The page takes drops too, and would read the files a second time.
        event.stop_propagation();
        over.set(event.type_() == "dragover");
        if event.type_() == "drop" {
            shared.send(Action::Add(files(held.files())));
        }
    })
}

/// Takes cells or files that are pasted anywhere on the dialog. `area` is the box that shows them.
pub fn on_paste(shared: &Shared, area: &NodeRef) -> Callback<Event> {
    let (shared, area) = (shared.clone(), area.clone());
    Callback::from(move |event: Event| {
        let typing =
            event.target_dyn_into::<HtmlInputElement>().is_some_and(|x| x.type_() == "text");
        let held = event.dyn_ref().and_then(ClipboardEvent::clipboard_data).filter(|_| !typing);
        let Some((held, area)) = held.zip(area.cast::<HtmlTextAreaElement>()) else { return };
        // A spreadsheet puts a picture of the cells on the clipboard beside their text.
        let text = held.get_data("text/plain").unwrap_or_default();
        if !text.trim().contains(['\t', '\n']) {
            return shared.send(Action::Add(files(held.files())));
        }
        if event.target_dyn_into::<HtmlTextAreaElement>().is_none() || area.value().is_empty() {
            event.prevent_default();
            area.set_value(&text);
            add_text(&shared, msg!("importer-pasted"), &text);
        }
    })
}

#[derive(Properties, PartialEq)]
pub struct InputsProps {
    pub area: NodeRef,
    /// Whether files are held above the dialog.
    pub over: bool,
}

#[component]
pub fn Inputs(InputsProps { area, over }: &InputsProps) -> Html {
    let shared = use_shared();
    let choose = use_callback(shared.clone(), |event: Event, shared| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        shared.send(Action::Add(files(picker.files())));
        // Otherwise choosing a corrected file of the same name is no change.
        picker.set_value("");
    });
    let use_pasted = use_callback((shared.clone(), area.clone()), |_, (shared, area)| {
        let text = area.cast::<HtmlTextAreaElement>().map(|area| area.value());
        add_text(shared, msg!("importer-pasted"), &text.unwrap_or_default());
    });
    let use_typed = use_callback(shared.clone(), |text: String, shared| {
        add_text(shared, msg!("importer-typed"), &text)
    });
    let paste = html! {
        <>
            <div class="import-field">
                <label for="import-pasted">{shared.say(msg!("importer-paste.label"))}</label>
                <textarea id="import-pasted" ref={area} rows="5" spellcheck="false" wrap="off" />
            </div>
            <div class="import-row">{button(&shared.say(msg!("importer-paste.use")), use_pasted)}</div>
        </>
    };
    let templates = nuptia_tables::messages::templates(&shared.words).into_iter().map(|csv| {
        let (host, label) = (shared.host.clone(), csv.label.clone());
        button(&label, Callback::from(move |_| host.download(&csv)))
    });
    let templates = html! {
        <>
            {hint(&shared.say(msg!("importer-templates.hint")))}
            <div class="import-row">{templates.collect::<Html>()}</div>
        </>
    };
    html! {
        <div class="import-inputs">
            <div class={classes!("import-drop", over.then_some("import-over"))}>
                <input type="file" multiple=true id="import-files" onchange={choose} />
                <label for="import-files">{shared.say(msg!("importer-files"))}</label>
                <span>{shared.say(msg!("importer-files.drop"))}</span>
                {hint(&shared.say(msg!("importer-files.formats")))}
            </div>
            {fold(shared.say(msg!("importer-paste")), paste)}
            {fold(shared.say(msg!("importer-type.title")), html! { <Editor onuse={use_typed} /> })}
            {fold(shared.say(msg!("importer-templates")), templates)}
        </div>
    }
}
