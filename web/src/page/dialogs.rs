//! The dialogs, and the buttons that ask the host to save, copy or print.

use super::dom::{Element, el, on};
use super::{Dialog, Page, details, embed};
use crate::app::Msg;
use crate::canvas;
use nuptia_figures::draw::Theme;
use nuptia_figures::teaching::GLOSSARY;
use nuptia_figures::{Display, Scenario, Snapshot, export};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

/// What an action works from.
pub struct Subject {
    scenario: Scenario,
    snapshot: Rc<Snapshot>,
    theme: Theme,
    address: String,
}

/// A button that hands the host some content. The content is made only on a click.
pub fn action(
    page: &Page,
    tag: &'static str,
    label: &str,
    action: &'static str,
    content: impl Fn(&Subject) -> JsValue + 'static,
) -> Element {
    acting(page, el(tag).text(label), action, Box::new(content))
}

fn acting(
    page: &Page,
    button: Element,
    action: &'static str,
    content: Box<dyn Fn(&Subject) -> JsValue>,
) -> Element {
    let (host, send) = (page.host.clone(), page.send.clone());
    let address = host.address(&page.scenario.link_with(Display::default()));
    let subject = Subject {
        scenario: page.scenario.clone(),
        snapshot: page.now.clone(),
        theme: page.ui.theme,
        address,
    };
    let act = Callback::from(move |()| {
        let send = send.clone();
        let done = Closure::once_into_js(move |status: String| send.emit(Msg::Status(status)));
        host.act(action, subject.scenario.figure.id, &content(&subject), &done);
    });
    button.attr("type", "button").on(on::click(act))
}

pub fn view(page: &Page) -> Html {
    let Some(dialog) = page.ui.dialog else { return Html::default() };
    let (tag, title, body) = match dialog {
        Dialog::Embed => ("dialog.wide", "Embed this figure", embed::view(page)),
        Dialog::Export => ("dialog", "Export this figure", exports(page)),
        Dialog::Details => ("dialog.wide", page.now.figure.title, details::all(page)),
        Dialog::Glossary(term) => ("dialog", "Glossary", glossary(page, term)),
    };
    // Closing it natively gives the focus back to whatever opened it.
    let node = NodeRef::default();
    let dialog_node = node.clone();
    let close = Callback::from(move |()| {
        dialog_node.cast::<web_sys::HtmlDialogElement>().iter().for_each(|dialog| dialog.close())
    });
    let close = el("button").attr("type", "button").on(on::click(close)).text("Close");
    el(tag)
        .attr("aria-label", title)
        .on(on::close(page.send.reform(|()| Msg::Show(None))))
        .node(&node)
        .child(
            el("div.dialog-head")
                .child(el("h2").text(title))
                .child(el("p.status").attr("role", "status").text(&page.ui.status))
                .child(close),
        )
        .child(body)
        .into()
}

/// Why the address would not work for others, if it would not.
pub fn warning(page: &Page) -> Html {
    let warning = page.host.warning();
    if warning.is_empty() { Html::default() } else { el("p.notice").text(&warning).into() }
}

fn exports(page: &Page) -> Element {
    type Content = fn(&Subject) -> JsValue;
    let choices: [(&str, &str, &str, Content); 7] = [
        ("Save SVG", "svg", "Sharp at any size, with its title, values and sources.", |s| {
            export::svg(&s.snapshot, s.theme).into()
        }),
        ("Save PNG", "png", "The same, as a picture for slides.", |s| {
            canvas::picture(&export::sheet(&s.snapshot), s.theme).into()
        }),
        ("Save CSV", "csv", "Every number, for a spreadsheet.", |s| {
            export::csv(&s.snapshot).into()
        }),
        (
            "Save as one file",
            "file",
            "The live figure, to upload to a course. It needs no network.",
            |s| s.scenario.link_with(Display::default()).into(),
        ),
        ("Copy link", "copy", "Opens the figure as it is now.", |s| s.address.as_str().into()),
        ("Copy citation", "copy", "With the link and the sources.", |s| {
            export::citation(&s.snapshot, &s.address).into()
        }),
        ("Print", "print", "A handout with the exercises.", |_| JsValue::NULL),
    ];
    let offered =
        choices.into_iter().filter(|choice| !page.alone || !matches!(choice.1, "file" | "print"));
    let rows = offered.map(|(label, kind, help, content)| {
        el("li").child(action(page, "button", label, kind, content)).child(el("span").text(help))
    });
    el("div").child(el("ul.exports").children(rows)).child(warning(page))
}

fn glossary(page: &Page, term: Option<usize>) -> Element {
    let entries =
        GLOSSARY.iter().enumerate().filter(|(index, _)| term.is_none_or(|term| term == *index));
    let entries = entries.map(|(_, (_, name, meaning))| {
        el("div").child(el("dt").text(name)).child(el("dd").text(meaning))
    });
    el("div").child(el("dl").children(entries)).child_if(term.is_some(), || {
        page.button("button", "All terms", Msg::Show(Some(Dialog::Glossary(None))))
    })
}
