//! The ways to hand a lesson to students: a link, a frame, one file, or a SCORM package.

use crate::fields::Desk;
use crate::host::Addresses;
use nuptia_chart::escape;
use nuptia_lesson::{Draft, Lesson};
use nuptia_scenario::Library;
use nuptia_text::{Message, msg};
use std::rc::Rc;
use yew::prelude::*;

/// For hosts that do not resize frames. A longer step scrolls.
const HEIGHT: u32 = 760;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub source: Rc<String>,
    /// A link that already opens it.
    pub link: Option<String>,
}

#[component]
pub fn Sharing(Props { desk, source, link }: &Props) -> Html {
    let addresses = use_state_eq(|| None::<Addresses>);
    let (host, found) = (desk.host.clone(), addresses.setter());
    use_effect_with((source.clone(), link.clone()), move |(source, link)| {
        let (source, link) = (source.clone(), link.clone());
        yew::platform::spawn_local(
            async move { found.set(Some(host.addresses(&source, link).await)) },
        );
    });
    let lesson = use_memo(source.clone(), |source| {
        Lesson::new(&Draft::read(source).unwrap_or_default(), &Library::examples(), |_| {
            String::new()
        })
    });
    let Some(Addresses { page, frame, long, warning }) = (*addresses).clone() else {
        return Html::default();
    };

    let judged = lesson.steps.iter().filter(|step| step.waiting_for.is_empty());
    let count = lesson.faults.len() + judged.map(|step| step.faults.len()).sum::<usize>();
    let has_link = !page.is_empty();
    let notices = [
        (count > 0).then(|| msg!("editor-share-faults", count)),
        (!has_link).then(|| msg!("editor-share-no-link")),
        (has_link && long).then(|| msg!("editor-share-long")),
        (has_link && !warning.is_empty()).then(|| msg!("editor-share-local")),
    ];
    let (address, title) = (escape(&frame), escape(&lesson.title));
    let snippet = format!(
        r#"<iframe src="{address}" title="{title}" width="100%" height="{HEIGHT}" allow="clipboard-write" style="border:0"></iframe>"#
    );
    let way = |enabled, label: Message, onclick| {
        html! { <li>{desk.button_if(enabled, label.clone(), onclick)}<span>{desk.say(label.attribute("help"))}</span></li> }
    };
    let copies = |text: String| {
        let desk = desk.clone();
        Callback::from(move |_| {
            let (host, text) = (desk.host.clone(), text.clone());
            desk.errand(async move { host.copy(&text).await });
        })
    };
    let saves = |form: &'static str| {
        let (desk, title, source) = (desk.clone(), lesson.title.clone(), source.clone());
        Callback::from(move |_| {
            let (host, title, source) = (desk.host.clone(), title.clone(), source.clone());
            desk.errand(async move { host.save(form, &title, &source).await });
        })
    };
    html! {
        <div class="editor-sharing">
            for notice in notices.into_iter().flatten() {
                <p class="notice">{desk.say(notice)}</p>
            }
            <ul class="exports">
                {way(has_link, msg!("editor-share-link"), copies(page))}
                {way(has_link, msg!("editor-share-frame"), copies(snippet))}
                {way(true, msg!("editor-share-file"), saves("html"))}
                {way(true, msg!("editor-share-scorm"), saves("scorm"))}
                {way(true, msg!("editor-share-markdown"), saves("md"))}
            </ul>
            <p>{desk.say(msg!("lessons-for-practice"))}</p>
        </div>
    }
}
