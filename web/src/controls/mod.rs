//! The controls of a figure, from its declared parameters.

mod menus;
mod number_box;
mod place;
mod search;
mod slider;
mod timeline;

pub use menus::Tabs;

use crate::figure::Setting;
use crate::page::use_page;
use crate::parts::button;
use crate::state::{Edit, Moment};
use menus::Menus;
use nuptia_scenario::{Figure, Number, Role};
use nuptia_text::msg;
use place::{Place, slots_in};
use slider::Slider;
use timeline::Timeline;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub now: Moment,
    pub steady: Moment,
    pub setting: Setting,
    pub playing: Option<&'static str>,
}

#[component]
pub fn Controls(&Props { ref now, ref steady, setting, playing }: &Props) -> Html {
    let page = use_page();
    let has_any = |place| slots_in(place, now, setting).any(|slot| !slot.is_tabs());
    let controls = |place| {
        let sliders = slots_in(place, now, setting).filter_map(|slot| {
            let number = slot.number()?;
            let hint = now.snapshot.view.hint(slot.param.name);
            Some(html! {
                <Slider
                    key={slot.param.name}
                    param={slot.param.clone()}
                    number={Number { value: hint.shown.unwrap_or(number.value), ..number }}
                    exact={hint.shown.is_none() && slot.changed}
                    hint={hint.clone()}
                />
            })
        });
        let timelines = slots_in(place, now, setting).filter_map(|slot| {
            let choices = slot.choices().filter(|choices| choices.role == Role::Timeline)?;
            Some(html! {
                <Timeline
                    key={slot.param.name}
                    param={slot.param.clone()}
                    first={choices.options.first()?.id.clone()}
                    last={choices.options.last()?.id.clone()}
                    year={choices.chosen.clone()}
                    playing={playing == Some(slot.param.name)}
                />
            })
        });
        html! { <>{for sliders}{for timelines}<Menus moment={steady.clone()} {place} {setting} {playing} /></> }
    };
    html! {
        <div class="controls" hidden={!has_any(Place::InTheOpen)}>
            {controls(Place::InTheOpen)}
            if !setting.is_alone() && now.scenario.display.controls.is_none() {
                <Presets figure={now.figure()} />
            }
            if has_any(Place::Folded) {
                <details class="more">
                    <summary>{page.say(msg!("page-more-settings"))}</summary>
                    {controls(Place::Folded)}
                </details>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PresetsProps {
    figure: &'static Figure,
}

#[component]
fn Presets(PresetsProps { figure }: &PresetsProps) -> Html {
    let page = use_page();
    let name = page.say(msg!("page-presets"));
    html! {
        <div class="presets" role="group" aria-label={&name}>
            <span class="name">{&name}</span>
            for preset in figure.presets {
                {button(page.say(&preset.label), page.sends(Edit::Preset(preset.query).into()))}
            }
        </div>
    }
}
