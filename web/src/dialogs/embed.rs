//! The embed dialog: a choice of controls, a live preview, and a snippet for each kind of host.

use super::colours::colours;
use super::errands::{Errands, warning};
use crate::parts::button;
use crate::state::Moment;
use nuptia_chart::{Theme, escape};
use nuptia_scenario::{Display, Param};
use nuptia_text::{Message, msg};
use yew::prelude::*;

/// Every figure fits this at any width, for hosts that do not resize frames.
const HEIGHT: u32 = 680;

#[derive(Clone, Copy)]
enum Destination {
    Html,
    Canvas,
    Moodle,
    Quarto,
}

impl Destination {
    const ALL: [Self; 4] = [Self::Html, Self::Canvas, Self::Moodle, Self::Quarto];

    /// Its name, and where the snippet goes.
    fn words(self) -> [Message; 2] {
        match self {
            Self::Html => [msg!("page-for-html"), msg!("page-for-html.help")],
            Self::Canvas => [msg!("page-for-canvas"), msg!("page-for-canvas.help")],
            Self::Moodle => [msg!("page-for-moodle"), msg!("page-for-moodle.help")],
            Self::Quarto => [msg!("page-for-quarto"), msg!("page-for-quarto.help")],
        }
    }

    fn snippet(self, address: &str, title: &str) -> String {
        let (address, title) = (escape(address), escape(title));
        let frame = |more: &str| {
            format!(
                r#"<iframe src="{address}" title="{title}" width="100%" height="{HEIGHT}" allow="clipboard-write"{more} style="border:0"></iframe>"#
            )
        };
        match self {
            // Not lazy, since a lazy frame that was never seen prints blank.
            Self::Html => frame(""),
            Self::Canvas => format!("<p>{}</p>", frame("")),
            Self::Moodle => format!("<div>{}</div>", frame("")),
            Self::Quarto => format!("```{{=html}}\n{}\n```", frame(r#" data-external="1""#)),
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub moment: Moment,
    pub errands: Errands,
}

#[component]
pub fn Embed(Props { moment, errands }: &Props) -> Html {
    let (page, figure) = (&errands.page, moment.scenario.figure);
    let params = || moment.snapshot.inputs.slots.iter().map(|slot| &slot.param);
    let controls_where = |shown: &dyn Fn(&Param) -> bool| -> Vec<&'static str> {
        params().filter(|param| shown(param)).map(|param| param.name).collect()
    };
    let usual = controls_where(&|param| !param.folded);
    let shown = use_state(|| usual.clone());
    // Most course pages are white, whatever the reader's system is like.
    let theme = use_state(|| moment.scenario.display.theme.or(Some(Theme::Light)));

    let controls = (*shown != usual).then(|| (*shown).clone());
    let display = Display { embed: true, controls, theme: *theme, ..moment.shared_display() };
    let address = page.host.address(&moment.scenario.link_with(display));

    let boxes = params().map(|param| {
        let toggled =
            controls_where(&|other| shown.contains(&other.name) != (other.name == param.name));
        let set = shown.setter();
        html! {
            <label>
                <input
                    type="checkbox"
                    checked={shown.contains(&param.name)}
                    onchange={move |_| set.set(toggled.clone())}
                />
                {page.say(&param.label)}
            </label>
        }
    });
    let snippets = Destination::ALL.map(|destination| {
        let [name, help] = destination.words();
        let snippet = destination.snippet(&address, &page.say(&figure.title));
        let (errands, copied) = (errands.clone(), snippet.clone());
        let copy = Callback::from(move |_| errands.copy(copied.clone()));
        html! {
            <div class="snippet">
                {button(page.say(msg!("page-copy-for", host = &name)), copy)}
                <span class="help">{page.say(help)}</span>
                <textarea
                    aria-label={page.say(msg!("page-snippet-for", host = name))}
                    rows="2"
                    readonly=true
                    value={snippet}
                />
            </div>
        }
    });
    html! {
        <div class="embedding">
            <div>
                {warning(page)}
                <fieldset>
                    <legend>{page.say(msg!("page-controls-to-show"))}</legend>
                    {for boxes}
                </fieldset>
                {colours(page, &[Some(Theme::Light), Some(Theme::Dark), None], &theme)}
                {for snippets}
            </div>
            <div class="preview">
                <iframe key={address.as_str()} src={address.clone()} title={page.say(msg!("page-preview"))} />
            </div>
        </div>
    }
}
