//! What follows the sentence: warnings about the picture, and links to other figures.

use super::Setting;
use crate::page::use_page;
use crate::parts::{Terms, changing, href};
use nuptia_chart::Theme;
use nuptia_lesson::with_changes;
use nuptia_scenario::Pointer;
use nuptia_text::Message;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub warnings: Vec<Message>,
    pub pointers: Vec<Pointer>,
    pub setting: Setting,
    pub theme: Option<Theme>,
}

#[component]
pub fn Remarks(Props { warnings, pointers, setting, theme }: &Props) -> Html {
    let page = use_page();
    let links = pointers.iter().map(|Pointer { label, link }| {
        let label = changing(page.say(label));
        // The next figure is shown as this one is, but for an embedded one, which opens the whole site.
        let present = if *setting == Setting::Presenting { "1" } else { "" };
        let theme = theme.map_or("", Theme::name);
        let link = &with_changes(link, &format!("present={present}&theme={theme}"));
        match setting.is_alone() {
            true => html! { <a href={page.host.address(link)} target="_blank" rel="noopener">{label}</a> },
            false => html! { <a href={href(link)}>{label}</a> },
        }
    });
    html! {
        <div class="remarks">
            for warning in warnings {
                <p class="warning"><Terms text={page.say(warning)} /></p>
            }
            if !pointers.is_empty() {
                <p class="pointers">{for links}</p>
            }
        </div>
    }
}
