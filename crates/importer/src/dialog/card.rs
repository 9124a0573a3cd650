//! One of the user's files: its own cells, with those that were used marked, and its corrections.

use super::controls::fields;
use super::parts::{button, changing, fold, scroller, use_shared};
use super::state::{Action, Source};
use nuptia_tables::messages::{Excerpt, ExcerptRow, Use, WordedChoice};
use nuptia_text::msg;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct CardProps {
    pub source: Source,
}

#[component]
pub fn Card(CardProps { source }: &CardProps) -> Html {
    let (shared, id, name) = (use_shared(), source.id, source.file.name());
    let of = |options: &'static [&str], wanted: bool| {
        source
            .choices
            .iter()
            .filter(move |x: &&WordedChoice| options.contains(&x.option.as_str()) == wanted)
    };
    const SHEET: &[&str] = &["sheet", "block"];
    const LABELS: &[&str] = &["columns", "statuses"];
    let general = of(SHEET, false).filter(|choice| !LABELS.contains(&choice.option.as_str()));
    html! {
        <div class="import-card" role="group" aria-label={name.clone()}>
            <div class="import-row">
                <h3>{changing(&name)}</h3>
                if source.choices.iter().any(|choice| choice.option == "sheet") {
                    {button(&shared.say(msg!("importer-another-sheet")), shared.sends(move || Action::Repeat(id)))}
                }
                <button
                    type="button"
                    aria-label={shared.say(msg!("importer-remove-file.spoken", name = &name))}
                    onclick={shared.sends(move || Action::Remove(id))}
                >
                    {shared.say(msg!("importer-remove-file.shown"))}
                </button>
            </div>
            {fields(Some(id), of(SHEET, true))}
            if !source.excerpt.rows.is_empty() {
                <Sheet name={name.clone()} excerpt={source.excerpt.clone()} />
            }
            {fields(Some(id), general)}
            if of(LABELS, true).any(|choice| choice.value.is_some()) {
                {fold(shared.say(msg!("importer-columns-and-labels")), fields(Some(id), of(LABELS, true)))}
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SheetProps {
    name: AttrValue,
    excerpt: Rc<Excerpt>,
}

#[component]
fn Sheet(SheetProps { name, excerpt }: &SheetProps) -> Html {
    let (shared, node) = (use_shared(), use_node_ref());
    use_effect_with((node.clone(), excerpt.clone()), |(node, _)| _ = reveal_first_value(node));
    let any_used = excerpt.rows.iter().flat_map(|row| &row.cells).any(|cell| cell.1 == Use::Value);
    let before = std::iter::once(0).chain(excerpt.rows.iter().map(|row| row.number));
    let table = html! {
        <table ref={node} translate="no">
            <thead>
                <tr>
                    <th scope="col">{shared.say(msg!("importer-row"))}</th>
                    for letters in &excerpt.columns {
                        <th scope="col">{letters}</th>
                    }
                </tr>
            </thead>
            <tbody>{excerpt.rows.iter().zip(before).map(|(own, before)| row(own, before)).collect::<Html>()}</tbody>
        </table>
    };
    let (shown, all) = (excerpt.rows.len(), excerpt.all_rows);
    html! {
        <>
            {scroller(shared.say(msg!("importer-cells-of", name = name.as_str())), Some("import-sheet"), table)}
            <p class="import-hint import-key">
                if any_used {
                    <span><mark>{shared.say(msg!("importer-key.value"))}</mark></span>
                    <span class="import-label">{shared.say(msg!("importer-key.label"))}</span>
                    <span>{shared.say(msg!("importer-key.unused"))}</span>
                }
                <span>{changing(&shared.say(msg!("importer-rows-shown", shown, all)))}</span>
            </p>
        </>
    }
}

/// A wide table's first columns may all be men's, so its box is scrolled to the women.
fn reveal_first_value(table: &NodeRef) -> Option<()> {
    let table = table.cast::<web_sys::Element>()?;
    let (frame, mark) = (table.parent_element()?, table.query_selector("mark").ok()??);
    let (inner, outer) = (mark.get_bounding_client_rect(), frame.get_bounding_client_rect());
    if inner.right() > outer.right() {
        frame.set_scroll_left(
            frame.scroll_left() + (inner.left() - outer.left() - outer.width() / 2.0) as i32,
        );
    }
    if inner.bottom() > outer.bottom() {
        frame.set_scroll_top(
            frame.scroll_top() + (inner.top() - outer.top() - outer.height() * 0.7) as i32,
        );
    }
    Some(())
}

/// `before` is the number of the row that is shown above it.
fn row(ExcerptRow { number, cells }: &ExcerptRow, before: u32) -> Html {
    let cell = |(text, used): &(String, Use)| match used {
        Use::Value => html! { <td class="import-value"><mark>{text}</mark></td> },
        Use::Label => html! { <td class="import-label" title={text.clone()}>{text}</td> },
        Use::Unused if text.parse::<f64>().is_ok() => {
            html! { <td class="import-number">{text}</td> }
        }
        Use::Unused => html! { <td title={text.clone()}>{text}</td> },
    };
    let filled: Vec<_> = cells.iter().filter(|cell| !cell.0.is_empty()).collect();
    let is_title = filled.len() <= 2
        && cells.len() > 2
        && filled.iter().all(|cell| cell.1 == Use::Unused)
        && !cells[0].0.is_empty();
    html! {
        <tr class={classes!((*number > before + 5 && before > 0).then_some("import-after-gap"))}>
            <th scope="row">{*number}</th>
            if is_title {
                <td class="import-title" colspan={cells.len().to_string()}>
                    {filled.iter().map(|cell| cell.0.as_str()).collect::<Vec<_>>().join(" ")}
                </td>
            } else {
                {cells.iter().map(cell).collect::<Html>()}
            }
        </tr>
    }
}
