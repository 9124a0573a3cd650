//! What is loaded: the sentence to confirm, its chart, the figures that can show it, and its rows.

use super::parts::{button, changing, hint, scroller, use_shared};
use super::state::{Action, Loaded};
use crate::summary::Preview;
use nuptia_text::msg;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct GlanceProps {
    pub loaded: Loaded,
    /// Whether the files now in the dialog have not been read.
    pub earlier: bool,
    /// Takes a figure's id.
    pub onshow: Callback<String>,
}

#[component]
pub fn Glance(GlanceProps { loaded, earlier, onshow }: &GlanceProps) -> Html {
    let (shared, summary) = (use_shared(), &loaded.summary);
    let title =
        if *earlier { msg!("importer-loaded-before") } else { msg!("importer-is-this-right") };
    let figures = summary.figures.iter().map(|figure| {
        let id = figure.id.clone();
        html! { <li>{button(&figure.title, onshow.reform(move |_| id.clone()))}</li> }
    });
    // The chart's writer escapes all text.
    let chart = |svg: &String| html! { <div>{Html::from_html_unchecked(svg.clone().into())}</div> };
    html! {
        <section class="import-glance">
            <h3>{changing(&shared.say(title))}</h3>
            <p class="import-sentence" aria-live="polite">{changing(&summary.sentence)}</p>
            <div class="import-chart">{summary.charts.iter().map(chart).collect::<Html>()}</div>
            <h4>{changing(&shared.say(msg!("importer-figures", count = summary.figures.len())))}</h4>
            if !summary.figures.is_empty() {
                <ul class="import-figures">{figures.collect::<Html>()}</ul>
            }
            if !summary.next.is_empty() {
                {hint(&summary.next)}
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct RowsProps {
    pub loaded: Loaded,
}

#[component]
pub fn Rows(RowsProps { loaded }: &RowsProps) -> Html {
    let (shared, previews) = (use_shared(), &loaded.summary.previews);
    let export = |(at, preview): (usize, &Preview)| {
        let (shared, stored) = (shared.clone(), loaded.stored.clone());
        let save = move |_| match nuptia_scenario::store::read(&stored) {
            Ok(all) => {
                shared.host.download(&nuptia_tables::messages::export(&all, &shared.words)[at])
            }
            Err(error) => shared.send(Action::Fail(error.into())),
        };
        button(&preview.export, save.into())
    };
    let table = |preview: &Preview| {
        let (shown, all) = (preview.rows.len(), preview.size);
        html! {
            <div key={preview.title.as_str()}>
                <h4>{&preview.title}</h4>
                {scroller(preview.title.clone().into(), None, cells(preview))}
                if shown < all {
                    {hint(&shared.say(msg!("importer-rows-shown", shown, all)))}
                }
            </div>
        }
    };
    html! {
        <section class="import-rows">
            <h3>{shared.say(msg!("importer-rows"))}</h3>
            {hint(&shared.say(msg!("importer-rows.legend")))}
            {previews.iter().map(table).collect::<Html>()}
            <div class="import-row">{previews.iter().enumerate().map(export).collect::<Html>()}</div>
        </section>
    }
}

fn cells(preview: &Preview) -> Html {
    html! {
        <table>
            <thead>
                <tr>
                    for heading in &preview.headings {
                        <th scope="col">{heading}</th>
                    }
                </tr>
            </thead>
            <tbody translate="no">
                for row in &preview.rows {
                    <tr>
                        for cell in row {
                            <td>if cell.derived { <i>{&cell.text}</i> } else { {&cell.text} }</td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
