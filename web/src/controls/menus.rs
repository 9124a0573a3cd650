//! The controls for choices: menus, and tabs.

use super::place::{Place, slots_in};
use super::search::Search;
use crate::figure::Setting;
use crate::page::{Page, use_page};
use crate::parts::changing;
use crate::state::{Edit, Moment};
use nuptia_scenario::{Choice, Choices, Param, Role};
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
    let menus = slots_in(place, moment, setting)
        .filter(|slot| !matches!(slot.role(), Some(Role::Tabs | Role::Timeline)));
    let menus = menus.filter_map(|slot| Some((&slot.param, slot.choices()?)));
    html! {
        <div class="menus">
            for (param, choices) in menus {
                if let Role::Several(most) = choices.role {
                    <Search key={param.name} param={param.clone()} choices={choices.clone()} {most} />
                } else {
                    <div class="menu" key={param.name}>
                        {menu(&page, param, choices)}
                        if choices.role == Role::Years && choices.options.len() > 1 {
                            {play_button(&page, param.name, playing == Some(param.name))}
                        }
                    </div>
                }
            }
        </div>
    }
}

fn menu(page: &Page, param: &Param, choices: &Choices) -> Html {
    let (name, sender) = (param.name, page.sender.clone());
    let onchange = move |event: Event| {
        let id = event.target_unchecked_into::<HtmlSelectElement>().value();
        sender.send(Edit::Choose { name, id }.into());
    };
    let options = choices.options.iter().map(|Choice { id, label, .. }| {
        // An option that was once picked by hand ignores its attribute, so the chosen one is made anew.
        let (selected, label) = (*id == choices.chosen, page.say(label));
        html! {
            <option key={format!("{id} {selected} {label}")} value={id.clone()} {selected}>
                {&label}
            </option>
        }
    });
    html! {
        <label>
            <span class="name">{changing(page.say(&param.label))}</span>
            <select {name} title={page.say(param.help())} {onchange}>{for options}</select>
        </label>
    }
}

pub fn play_button(page: &Page, name: &'static str, playing: bool) -> Html {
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
    let tabs = slots_in(Place::InTheOpen, moment, *setting).find(|slot| slot.is_tabs());
    let Some((slot, tabs)) = tabs.and_then(|slot| Some((slot, slot.choices()?))) else {
        return Html::default();
    };
    html! {
        <div class="tabs" role="group" aria-label={page.say(&slot.param.label)}>
            for Choice { id, label, .. } in &tabs.options {
                <button
                    type="button"
                    aria-pressed={(*id == tabs.chosen).to_string()}
                    onclick={page.sends(Edit::Choose { name: slot.param.name, id: id.clone() }.into())}
                >
                    {changing(page.say(label))}
                </button>
            }
        </div>
    }
}
