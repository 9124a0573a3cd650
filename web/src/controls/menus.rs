//! The controls for choices: menus, and tabs.

use super::{Place, slots_in};
use crate::figure::Setting;
use crate::page::{Page, use_page};
use crate::parts::changing;
use crate::state::{Edit, Moment};
use nuptia_figures::{Kind, Slot};
use nuptia_text::msg;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct MenusProps {
    pub moment: Moment,
    pub place: Place,
    pub setting: Setting,
    pub playing: Option<&'static str>,
}

#[component]
pub fn Menus(&MenusProps { ref moment, place, setting, playing }: &MenusProps) -> Html {
    let page = use_page();
    let is_menu =
        |slot: &&Slot| matches!(slot.param.kind, Kind::Choice(_)) && !slot.param.is_tabs();
    html! {
        <div class="menus">
            for slot in slots_in(place, moment, setting).filter(is_menu) {
                <div class="menu" key={slot.param.name}>
                    {menu(&page, slot)}
                    if slot.param.is_years() && slot.choices.len() > 1 {
                        {play_button(&page, slot.param.name, playing == Some(slot.param.name))}
                    }
                </div>
            }
        </div>
    }
}

fn menu(page: &Page, slot: &Slot) -> Html {
    let (name, sender) = (slot.param.name, page.sender.clone());
    let onchange = move |event: Event| {
        let id = event.target_unchecked_into::<HtmlSelectElement>().value();
        sender.send(Edit::Choose { name, id }.into());
    };
    let options = slot.choices.iter().map(|(id, label)| {
        // An option that was once picked by hand ignores its attribute, so the chosen one is made anew.
        let (selected, label) = (*id == slot.text, page.say(label));
        html! {
            <option key={format!("{id} {selected} {label}")} value={id.clone()} {selected}>
                {&label}
            </option>
        }
    });
    html! {
        <label>
            <span class="name">{page.say(slot.param.label)}</span>
            <select {name} title={page.say(slot.param.help)} {onchange}>{for options}</select>
        </label>
    }
}

fn play_button(page: &Page, name: &'static str, playing: bool) -> Html {
    let (label, spoken, edit) = match playing {
        true => (msg!("page-pause"), msg!("page-pause.spoken"), Edit::Play(None)),
        false => (msg!("page-play"), msg!("page-play.spoken"), Edit::Play(Some(name))),
    };
    html! {
        <button type="button" class="play" aria-label={page.say(spoken)} onclick={page.sends(edit.into())}>
            {changing(page.say(label))}
        </button>
    }
}

#[derive(Properties, PartialEq)]
pub struct TabsProps {
    pub moment: Moment,
    pub setting: Setting,
}

#[component]
pub fn Tabs(TabsProps { moment, setting }: &TabsProps) -> Html {
    let page = use_page();
    let tabs = slots_in(Place::InTheOpen, moment, *setting).find(|slot| slot.param.is_tabs());
    let Some(slot) = tabs else { return Html::default() };
    html! {
        <div class="tabs" role="group" aria-label={page.say(slot.param.label)}>
            for (id, label) in &slot.choices {
                <button
                    type="button"
                    aria-pressed={(*id == slot.text).to_string()}
                    onclick={page.sends(Edit::Choose { name: slot.param.name, id: id.clone() }.into())}
                >
                    {changing(page.say(label))}
                </button>
            }
        </div>
    }
}
