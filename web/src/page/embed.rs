//! The embed dialog: a choice of controls, a live preview, and a snippet for each kind of host.

use super::dom::{Element, el, on};
use super::{Page, dialogs};
use crate::app::Msg;
use nuptia_figures::draw::escape;
use nuptia_figures::{Display, Param};

/// Every figure fits this at any width, for hosts that do not resize frames.
const HEIGHT: &str = "680";

/// Each host: its name, where the snippet goes, and what comes before, within and after the frame's tag.
const HOSTS: [(&str, &str, [&str; 3]); 4] = [
    (
        "Plain HTML",
        "Paste it anywhere in a page.",
        ["", " loading=\"lazy\" style=\"border:0\"", ""],
    ),
    (
        "Canvas",
        "Paste it in the HTML editor of a page. Canvas resizes the frame to fit.",
        ["<p>", " style=\"border:0\"", "</p>"],
    ),
    (
        "Moodle",
        "Paste it in the source code view of a Page or a text area.",
        ["<div>", " style=\"border:0\"", "</div>"],
    ),
    (
        "Quarto",
        "Paste it in a .qmd file. It also works in self-contained output.",
        ["```{=html}\n", " data-external=\"1\" style=\"border:0\"", "\n```"],
    ),
];

pub fn view(page: &Page) -> Element {
    let figure = page.now.figure;
    let is_shown = |param: &Param| param.folded == page.ui.switched.contains(&param.name);
    let shown = figure.params.iter().filter(|param| is_shown(param)).map(|param| param.name);
    let controls = (!page.ui.switched.is_empty()).then(|| shown.collect());
    let address = page.host.address(&page.scenario.link_with(Display {
        embed: true,
        controls,
        ..Display::default()
    }));

    let boxes = figure.params.iter().map(|param| {
        let name = param.name;
        let toggle = el("input")
            .attr("type", "checkbox")
            .checked(is_shown(param))
            .on(on::change(page.send.reform(move |_| Msg::Offer(name))));
        el("label").child(toggle).text(param.label)
    });
    let snippets = HOSTS.into_iter().map(|(host, help, [before, within, after])| {
        let snippet = [
            before,
            "<iframe src=\"",
            &escape(&address),
            "\" title=\"",
            &escape(figure.title),
            "\" width=\"100%\" height=\"",
            HEIGHT,
            "\" allow=\"clipboard-write\"",
            within,
            "></iframe>",
            after,
        ]
        .concat();
        let text = el("textarea")
            .attr("aria-label", [host, " snippet"].concat())
            .attr("rows", "2")
            .flag("readonly", true)
            .value(&snippet);
        let copy =
            dialogs::action(page, "button", &["Copy for ", host].concat(), "copy", move |_| {
                snippet.as_str().into()
            });
        el("div.snippet").child(copy).child(el("span.help").text(help)).child(text)
    });
    let preview = el("iframe").key(&address).attr("src", address.clone()).attr("title", "Preview");
    let choices = el("div")
        .child(dialogs::warning(page))
        .child(el("fieldset").child(el("legend").text("Controls to show")).children(boxes))
        .children(snippets);
    el("div.embedding").child(choices).child(el("div.preview").child(preview))
}
