//! A slider of consecutive years, which can be played through.

use super::menus::play_button;
use crate::page::use_page;
use crate::parts::changing;
use crate::state::{Action, Edit};
use nuptia_scenario::Param;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub param: Param,
    pub first: AttrValue,
    pub last: AttrValue,
    pub year: AttrValue,
    pub playing: bool,
}

#[component]
pub fn Timeline(Props { param, first, last, year, playing }: &Props) -> Html {
    let page = use_page();
    let (name, label, sender) = (param.name, page.say(&param.label), page.sender.clone());
    let oninput = move |event: InputEvent| {
        let id = event.target_unchecked_into::<HtmlInputElement>().value();
        sender.send(Edit::Scrub { name, id }.into());
    };
    html! {
        <div class="slider timeline">
            <span class="name">{&label}</span>
            <div class="entry">
                <b>{changing(year.clone())}</b>
                {play_button(&page, name, *playing)}
            </div>
            <div>
                <input
                    type="range"
                    {name}
                    min={first}
                    max={last}
                    step="1"
                    value={year}
                    aria-label={&label}
                    aria-valuetext={year}
                    {oninput}
                    onchange={page.sends(Action::Release)}
                />
            </div>
            <p class="help">{page.say(param.help())}</p>
        </div>
    }
}
