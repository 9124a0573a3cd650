//! The page as a function of its state. Nothing here knows any one figure.

mod controls;
mod details;
mod dialogs;
pub mod dom;
mod embed;
mod figure;
mod lessons;
mod navigation;

use crate::app::Msg;
use crate::frozen::frozen;
use crate::host::Host;
use dom::{Element, el, on};
use nuptia_figures::draw::Theme;
use nuptia_figures::teaching::split_terms;
use nuptia_figures::{FIGURES, Scenario, Snapshot};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Embed,
    Export,
    Details,
    /// One term, or all of them.
    Glossary(Option<usize>),
}

/// The state that no link holds.
#[derive(Clone, Default)]
pub struct Ui {
    /// Changes with everything but a drag.
    pub stamp: u32,
    /// Changes with every frame of a drag.
    pub frames: u32,
    /// Changes whenever the state comes to rest.
    pub rests: u32,
    pub theme: Theme,
    pub problems: Vec<String>,
    pub announcement: String,
    /// The longest sentence of this drag, which the page keeps room for.
    pub longest_sentence: AttrValue,
    pub dialog: Option<Dialog>,
    /// What came of the last action in a dialog.
    pub status: String,
    /// The controls that the embed dialog shows or hides against their default.
    pub switched: Vec<&'static str>,
    /// Which of the panels under the figure are open.
    pub unfolded: [bool; 3],
    /// The exercise in hand, and whether its answer is shown.
    pub exercise: Option<(usize, bool)>,
    pub playing: Option<&'static str>,
}

impl Ui {
    pub fn for_next_link(&self, new_figure: bool) -> Self {
        let Self { stamp, frames, rests, theme, unfolded, exercise, .. } = *self;
        let exercise = exercise.filter(|_| !new_figure);
        Self { stamp, frames, rests, theme, unfolded, exercise, ..Self::default() }
    }
}

pub struct Page {
    pub scenario: Scenario,
    pub now: Rc<Snapshot>,
    pub settled: Rc<Snapshot>,
    pub ui: Ui,
    pub host: Host,
    /// Whether the figure is embedded, without the site around it.
    pub alone: bool,
    pub send: Callback<Msg>,
}

impl Page {
    fn button(&self, tag: &'static str, label: &str, msg: Msg) -> Element {
        button(tag, label, msg, &self.send)
    }

    /// A part that does not follow a drag.
    fn still(self: &Rc<Self>, part: fn(&Self) -> Html) -> Html {
        self.frozen(self.ui.stamp, part)
    }

    /// A part that depends only on which figure this is.
    fn fixed(self: &Rc<Self>, part: fn(&Self) -> Html) -> Html {
        let index = FIGURES.iter().position(|figure| figure.id == self.now.figure.id);
        self.frozen(index.unwrap_or(0) as u32, part)
    }

    fn frozen(self: &Rc<Self>, stamp: u32, part: fn(&Self) -> Html) -> Html {
        let page = self.clone();
        frozen(stamp, Rc::new(move || part(&page)))
    }
}

fn button(tag: &'static str, label: &str, msg: Msg, send: &Callback<Msg>) -> Element {
    el(tag).attr("type", "button").on(on::click(send.reform(move |()| msg.clone()))).text(label)
}

/// Adds `text` to `parent`, with each term of the glossary as a button that opens it.
pub fn with_terms(parent: Element, text: &str, send: &Callback<Msg>) -> Element {
    split_terms(text).into_iter().fold(parent, |parent, (piece, term)| match term {
        Some(_) => parent.child(button(
            "button.term",
            piece,
            Msg::Show(Some(Dialog::Glossary(term))),
            send,
        )),
        None => parent.text(piece),
    })
}

/// The name of a value or a slider, with its terms. It is built once, and not in every frame.
pub fn name(label: &'static str, send: &Callback<Msg>) -> Html {
    let send = send.clone();
    frozen(label.as_ptr() as u32, Rc::new(move || with_terms(el("span.name"), label, &send).into()))
}

pub fn view(page: &Rc<Page>) -> Html {
    let (root, in_site) = match (page.alone, page.scenario.display.present) {
        (true, _) => ("div.app alone", false),
        (_, true) => ("div.app present", false),
        _ => ("div.app", true),
    };
    // Inside someone else's page, landmarks are theirs to give.
    let main =
        el(if page.alone && !page.scenario.display.embed { "div.main" } else { "main.main" })
            .child(figure::view(page))
            .child_if(in_site, || {
                el("div.below").child(page.fixed(lessons::exercises)).child(details::panels(page))
            })
            .child(el("p.spoken").attr("role", "status").text(&page.ui.announcement));
    el(root)
        .child_if(in_site, || page.fixed(navigation::header))
        .child(main)
        .child_if(in_site, || page.fixed(navigation::footer))
        .child(page.still(dialogs::view))
        .into()
}
