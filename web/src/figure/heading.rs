//! A figure's title and introduction, and whatever the reader should know before reading it.

use super::Setting;
use crate::page::use_page;
use crate::parts::changing;
use crate::state::Problems;
use nuptia_scenario::Figure;
use nuptia_text::{Message, msg};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: &'static Figure,
    pub setting: Setting,
    pub problems: Problems,
    pub notices: Vec<Message>,
}

#[component]
pub fn Heading(Props { figure, setting, problems, notices }: &Props) -> Html {
    let page = use_page();
    let ignored = (!problems.ignored.is_empty())
        .then(|| msg!("page-link-ignored", faults = Message::sentences(&problems.ignored)));
    let alert = Message::sentences(problems.with_tables.iter().cloned().chain(ignored));
    // Inside someone else's page, headings are theirs to give.
    let tag = if *setting == Setting::Element { "p" } else { "h1" };
    html! {
        <>
            <div class="heading">
                <@{tag} class="title" tabindex="-1" ref={page.title.clone()}>
                    {page.say(&figure.title)}
                </@>
                if !alert.is_empty() {
                    <p role="alert">{changing(page.say(alert))}</p>
                }
                if !notices.is_empty() {
                    <p class="notice" role="status">
                        {changing(page.say(Message::sentences(notices)))}
                    </p>
                }
            </div>
            <p class="intro">{page.say(figure.intro())}</p>
        </>
    }
}
