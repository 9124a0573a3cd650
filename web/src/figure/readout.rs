//! One value of a figure, and its change from the baseline.

use crate::page::use_page;
use crate::parts::{Terms, changing};
use crate::same::Same;
use nuptia_figures::Output;
use nuptia_text::msg;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub output: Same<&'static Output>,
    /// Or why there is none.
    pub value: Result<f64, String>,
    pub change: Option<String>,
}

#[component]
pub fn Readout(Props { output, value, change }: &Props) -> Html {
    let page = use_page();
    let label = page.say(output.label);
    let (large, small) = match value {
        Ok(number) => {
            let suffix = output.unit.suffix();
            let (close, apart) = suffix.split_at(suffix.find(' ').unwrap_or(suffix.len()));
            (output.unit.digits(*number) + close, page.say(apart))
        }
        Err(why) => (String::new(), page.say(why)),
    };
    html! {
        <div class="value">
            <Terms class="name" text={&label} />
            <span class="reading">
                <output
                    name={output.name}
                    aria-label={label}
                    aria-live="off"
                    data-value={value.as_ref().ok().map(f64::to_string)}
                >
                    {changing(large.into())}
                    <small key={format!("({small})")}>{&small}</small>
                </output>
                {" "}
                <span class="change" title={page.say(msg!("page-change-from-baseline"))}>
                    {change.as_ref().map(|change| changing(page.say(change)))}
                </span>
            </span>
        </div>
    }
}
