//! A figure's values, each with its change from the baseline and what kind of number it is.

use crate::page::{Page, use_page};
use crate::parts::{Terms, changing};
use nuptia_chart::Font;
use nuptia_scenario::{Place, Readout, Standing};
use nuptia_text::{Message, Unit, msg};
use yew::prelude::*;

/// In ems: about two lines of a phone's column.
const LONGEST_REPEATED: f64 = 12.0;

#[derive(Properties, PartialEq)]
pub struct ValueProps {
    pub readout: Readout,
    /// Whether it says whom it is about. If not, its row must.
    pub captioned: bool,
}

#[component]
pub fn Value(ValueProps { readout, captioned }: &ValueProps) -> Html {
    let page = use_page();
    let (label, standing) = (page.say(&readout.label), &readout.standing);
    let (large, small): (Message, Message) = match &readout.value {
        Ok(share) if readout.unit == Unit::Share => ((*share).into(), Message::NOTHING),
        Ok(amount) => (amount.digits().into(), readout.unit.suffix()),
        Err(why) => (Message::NOTHING, why.clone()),
    };
    let hidden = readout.place == Place::Hidden;
    let output = html! {
        <output
            name={readout.name}
            aria-label={&label}
            aria-live="off"
            data-value={readout.number().map(|number| number.to_string())}
            data-basis={standing.basis.name()}
            {hidden}
        >
            {changing(page.say(large))}
            if !small.is_empty() {
                <small>{changing(format!(" {}", page.say(small)).into())}</small>
            }
        </output>
    };
    if hidden {
        return output;
    }
    html! {
        <div class={classes!("value", standing.basis.name())}>
            <Terms class="name" text={label} />
            <span class="reading">
                {output}
                {" "}
                <span class="change" title={page.say(msg!("page-change-from-baseline"))}>
                    {readout.change.map(|change| changing(page.say(change)))}
                </span>
            </span>
            <Basis standing={standing.clone()} whole={*captioned} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BasisProps {
    standing: Standing,
    whole: bool,
}

#[component]
fn Basis(BasisProps { standing, whole }: &BasisProps) -> Html {
    let words = if *whole { standing.caption() } else { standing.basis.label() };
    let words = use_page().say(words);
    html! { <span class="basis">{changing(words)}</span> }
}

#[derive(Properties, PartialEq)]
pub struct LegendProps {
    pub standings: Vec<Standing>,
}

/// Whom a row of values is about, with each caption once. One subject needs no basis to tell it apart.
#[component]
pub fn Legend(LegendProps { standings }: &LegendProps) -> Html {
    let is_news = |(at, standing): &(usize, &Standing)| {
        !standing.about.is_empty() && !standings[..*at].contains(standing)
    };
    let captions = standings.iter().enumerate().filter(is_news);
    let captions =
        captions.map(|(_, standing)| msg!("page-standing", caption = standing.caption()));
    let text = use_page().say(match &standings[..] {
        [first, rest @ ..] if rest.iter().all(|other| other.about == first.about) => {
            first.about.clone()
        }
        _ => Message::sentences(captions),
    });
    html! { <p class="legend">{changing(text)}</p> }
}

/// Whom three or more values are all about, if that is too long to repeat under each.
pub fn shared_subject<'a>(
    readouts: impl Iterator<Item = &'a Readout>,
    page: &Page,
) -> Option<AttrValue> {
    let subjects: Vec<_> = readouts.map(|readout| &readout.standing.about).collect();
    let [first, _, _, ..] = subjects[..] else { return None };
    let is_shared = subjects.iter().all(|subject| *subject == first);
    is_shared
        .then(|| page.say(first))
        .filter(|text| Font::regular(1.0).width(text) > LONGEST_REPEATED)
}
