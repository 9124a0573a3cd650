//! The choice of a theme for what leaves the page.

use crate::page::Page;
use nuptia_chart::Theme;
use nuptia_text::msg;
use yew::prelude::*;

/// Among the `offered`, no theme stands for the system of whoever reads it.
pub fn colours(
    page: &Page,
    offered: &[Option<Theme>],
    chosen: &UseStateHandle<Option<Theme>>,
) -> Html {
    let options = offered.iter().map(|&theme| {
        let label = match theme {
            Some(Theme::Light) => msg!("page-light"),
            Some(Theme::Dark) => msg!("page-dark"),
            None => msg!("page-readers-own"),
        };
        let choose = chosen.setter();
        html! {
            <label>
                <input type="radio" name="theme" checked={**chosen == theme} onchange={move |_| choose.set(theme)} />
                {page.say(label)}
            </label>
        }
    });
    html! { <fieldset class="colours"><legend>{page.say(msg!("page-colours"))}</legend>{for options}</fieldset> }
}
