//! The row of buttons under a figure.

use super::Setting;
use crate::lessons::Errand;
use crate::page::use_page;
use crate::parts::{button, changing, styled_button};
use crate::state::{Action, Dialog, Edit, Moment};
use nuptia_scenario::{Display, export};
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub moment: Moment,
    pub setting: Setting,
    /// Whether an open question holds the figure still.
    pub locked: bool,
}

#[component]
pub fn Tools(Props { moment, setting, locked }: &Props) -> Html {
    let (page, scenario) = (use_page(), &moment.scenario);
    let edits = |label: Message, edit: Edit| button(page.say(label), page.sends(edit.into()));
    let shows =
        |label: Message, dialog| button(page.say(label), page.sends(Action::Show(Some(dialog))));
    let reset = edits(msg!("page-reset"), Edit::Reset);
    let pin = match scenario.is_pinned() {
        true => edits(msg!("page-unpin"), Edit::Pin(false)),
        false => edits(msg!("page-pin"), Edit::Pin(true)),
    };
    let (reset, pin) = if *locked { Default::default() } else { (reset, pin) };
    let link = scenario.link_with(Display::default());
    let add = button(
        page.say(msg!("lessons-add")),
        page.edits(move || Errand::Add { link: link.clone() }),
    );
    let printed = html! { <p class="printed">{changing(page.say(export::parameter_line(&moment.snapshot)))}</p> };
    let host = page.host.clone();
    match setting {
        Setting::Site => html! {
            <div class="tools">
                {reset}
                {pin}
                {styled_button(
                    Some("apart"),
                    page.say(msg!("page-your-data")),
                    Callback::from(move |_| host.import_files()),
                )}
                {(!locked).then_some(add)}
                {edits(msg!("page-present"), Edit::Present(true))}
                {shows(msg!("page-embed"), Dialog::Embed)}
                {shows(msg!("page-export"), Dialog::Export)}
                {printed}
            </div>
        },
        Setting::Presenting => html! {
            <div class="tools" key="presenting">
                {reset}
                {pin}
                if scenario.display.exercise.is_none() {
                    {button(page.say(msg!("question-ask-one")), page.sends(Action::Exercise(Some(1))))}
                }
                {shows(msg!("page-formula"), Dialog::Formula)}
                {edits(msg!("page-stop-presenting"), Edit::Present(false))}
                <p class="help">{page.say(msg!("page-presenting-keys"))}</p>
                {printed}
            </div>
        },
        Setting::Frame | Setting::Element => html! {
            <div class="tools" key="alone">
                if scenario.display.controls.as_ref().is_none_or(|names| !names.is_empty()) {
                    {reset}
                }
                {shows(msg!("page-sources-and-table"), Dialog::Details)}
                {shows(msg!("page-export"), Dialog::Export)}
                <a
                    href={host.address(&moment.shared_link())}
                    target="_blank"
                    rel="noopener"
                >
                    {page.say(msg!("page-open-in-nuptia"))}
                </a>
                {printed}
            </div>
        },
    }
}
