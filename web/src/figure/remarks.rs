//! What follows the sentence: warnings about the picture, and links to other figures.

use super::Setting;
use crate::page::use_page;
use crate::parts::{Terms, changing, href};
use nuptia_chart::Theme;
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
        let present = (*setting == Setting::Presenting).then(|| "present=1".into());
        let display = present.into_iter().chain(theme.map(|theme| format!("theme={}", theme.name())));
        let link = &display.fold(link.to_string(), |link, part: String| {
            format!("{link}{}{part}", if link.contains('?') { '&' } else { '?' })
        });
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
