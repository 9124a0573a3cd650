//! Where every number comes from: formulas, tables, sources and caveats.

use crate::page::{Page, use_page};
use crate::parts::{Terms, changing};
use crate::state::Moment;
use nuptia_scenario::{Citation, Column, Row, Snapshot, Table};
use nuptia_text::{Message, msg};
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Formulas,
    Tables,
    Sources,
}

impl Topic {
    const ALL: [Self; 3] = [Self::Formulas, Self::Tables, Self::Sources];

    fn title(self) -> Message {
        match self {
            Self::Formulas => msg!("page-formula"),
            Self::Tables => msg!("page-tables"),
            Self::Sources => msg!("page-sources"),
        }
    }

    fn show(self, page: &Page, snapshot: &Snapshot) -> Html {
        match self {
            Self::Formulas => formulas(page, snapshot),
            Self::Tables => tables(page, snapshot),
            Self::Sources => sources(page, snapshot),
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct PanelsProps {
    pub now: Moment,
    pub rest: Moment,
}

/// The three, folded. An open one follows a drag; a closed one catches up afterwards.
#[component]
pub fn Panels(PanelsProps { now, rest }: &PanelsProps) -> Html {
    html! {
        <div class="panels">
            for topic in Topic::ALL {
                <Panel {topic} now={now.clone()} rest={rest.clone()} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PanelProps {
    topic: Topic,
    now: Moment,
    rest: Moment,
}

#[component]
fn Panel(PanelProps { topic, now, rest }: &PanelProps) -> Html {
    let (page, open) = (use_page(), use_state_eq(|| false));
    let moment = if *open { now.clone() } else { rest.clone() };
    let ontoggle = move |event: Event| {
        open.set(event.target_unchecked_into::<Element>().has_attribute("open"))
    };
    html! {
        <details class={if *topic == Topic::Tables { "panel" } else { "panel handout" }} {ontoggle}>
            <summary>{page.say(topic.title())}</summary>
            <Contents topic={*topic} {moment} />
        </details>
    }
}

#[derive(Properties, PartialEq)]
struct ContentsProps {
    topic: Topic,
    moment: Moment,
}

#[component]
fn Contents(ContentsProps { topic, moment }: &ContentsProps) -> Html {
    topic.show(&use_page(), &moment.snapshot)
}

/// The three, one after another, for an embedded figure's dialog.
pub fn all_details(page: &Page, snapshot: &Snapshot) -> Html {
    html! {
        for topic in Topic::ALL.into_iter().rev() {
            <div>
                <h3>{page.say(topic.title())}</h3>
                {topic.show(page, snapshot)}
            </div>
        }
    }
}

/// A box that scrolls sideways on a narrow screen, by keyboard too.
fn scrolling(label: AttrValue, contents: Html) -> Html {
    html! { <div class="scrolling" role="group" aria-label={label} tabindex="0">{contents}</div> }
}

pub fn formulas(page: &Page, snapshot: &Snapshot) -> Html {
    let formulas = snapshot.view.formulas.iter().map(|formula| {
        let (caption, mathml) = (page.say(&formula.caption), formula.mathml(&page.words));
        let key = mathml.clone();
        html! {
            <div class="formula">
                <p><Terms text={&caption} /></p>
                {scrolling(caption, html! {
                    <div {key} translate="no">{Html::from_html_unchecked(mathml.into())}</div>
                })}
            </div>
        }
    });
    html! { <div>{for formulas}</div> }
}

fn tables(page: &Page, snapshot: &Snapshot) -> Html {
    html! {
        <div>
            for shown in &snapshot.view.tables {
                {scrolling(page.say(&shown.title), table(page, shown))}
            }
        </div>
    }
}

fn table(page: &Page, table: &Table) -> Html {
    let remarks = table.has_remarks();
    let rows = table.rows.iter().map(|Row { label, cells, remark }| {
        let cells = cells.iter().map(|cell| cell.map_or("–".into(), |x| page.say(x.digits())));
        html! {
            <tr>
                <th scope="row">{changing(page.say(label))}</th>
                for cell in cells {
                    <td>{changing(cell)}</td>
                }
                if remarks {
                    <td class="remark">{changing(page.say(remark))}</td>
                }
            </tr>
        }
    });
    html! {
        <table>
            <caption>{changing(page.say(&table.title))}</caption>
            <thead>
                <tr>
                    <th scope="col">{changing(page.say(&table.corner))}</th>
                    for Column { label, unit } in &table.columns {
                        <th scope="col">
                            {changing(page.say(label))}
                            <small>{changing(page.say(unit.suffix()))}</small>
                        </th>
                    }
                    if remarks {
                        <th scope="col">{page.say(msg!("page-note"))}</th>
                    }
                </tr>
            </thead>
            <tbody>{for rows}</tbody>
        </table>
    }
}

fn sources(page: &Page, snapshot: &Snapshot) -> Html {
    html! {
        <div>
            <ul>
                for note in &snapshot.view.notes {
                    <li><Terms text={page.say(note)} /></li>
                }
            </ul>
            <ul class="sources">
                for Citation { text, url } in &snapshot.view.sources {
                    <li>
                        if let Some(url) = *url {
                            <a href={url} target="_blank" rel="noopener">{changing(page.say(text))}</a>
                        } else {
                            {changing(page.say(text))}
                        }
                    </li>
                }
            </ul>
        </div>
    }
}
