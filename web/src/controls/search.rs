//! A choice of several options out of many, from a search box.

use crate::page::{Page, use_page};
use crate::parts::changing;
use crate::state::Edit;
use nuptia_scenario::{Choice, Choices, Param};
use nuptia_text::{Message, msg};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

const MOST_LISTED: usize = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub param: Param,
    pub choices: Choices,
    /// How many can be chosen at once.
    pub most: usize,
}

/// What is typed, and which of its matches Enter would take.
#[derive(Clone, Default, PartialEq)]
struct Query {
    text: AttrValue,
    active: usize,
}

impl Query {
    fn is_typed(&self) -> bool {
        !self.text.trim().is_empty()
    }

    fn matches<'a>(&self, choices: &'a Choices, page: &Page) -> Vec<&'a Choice> {
        let mut matches =
            if self.is_typed() { choices.matching(&self.text, &page.words) } else { Vec::new() };
        matches.truncate(MOST_LISTED);
        matches
    }
}

#[component]
pub fn Search(Props { param, choices, most }: &Props) -> Html {
    let (page, entry, query) = (use_page(), use_node_ref(), use_state_eq(Query::default));
    let (name, matches) = (param.name, query.matches(choices, &page));
    let set = Callback::from(query.setter());

    let take = {
        let picked: Vec<_> = choices.picked().map(|choice| choice.id.clone()).collect();
        let (sender, set) = (page.sender.clone(), set.clone());
        Callback::from(move |id: String| {
            // Choosing an option again would take it away, which is the chips' job.
            if !picked.contains(&id) {
                sender.send(Edit::Choose { name, id }.into());
            }
            set.emit(Query::default());
        })
    };
    // Several keys can come between two renders, so the matches that were drawn may be out of date.
    let onkeydown = {
        let (page, choices, query, take) =
            (page.clone(), choices.clone(), query.clone(), take.clone());
        move |event: KeyboardEvent| {
            let key = event.key();
            if event.is_composing()
                || !matches!(&*key, "ArrowDown" | "ArrowUp" | "Enter" | "Escape")
            {
                return;
            }
            let matches = query.matches(&choices, &page);
            let step = |by| {
                query.set(Query { active: (query.active + by) % matches.len(), ..(*query).clone() })
            };
            match (&*key, matches.get(query.active)) {
                ("ArrowDown", Some(_)) => step(1),
                ("ArrowUp", Some(_)) => step(matches.len() - 1),
                ("Enter", Some(choice)) => take.emit(choice.id.clone()),
                ("Escape", _) if query.is_typed() => query.set(Query::default()),
                _ => return,
            }
            event.prevent_default();
            event.stop_propagation();
        }
    };
    let takes = |choice: &Choice| {
        let id = choice.id.clone();
        take.reform(move |_: MouseEvent| id.clone())
    };
    let oninput = set.reform(|event: InputEvent| Query {
        text: event.target_unchecked_into::<HtmlInputElement>().value().into(),
        active: 0,
    });

    let chips = choices.picked().map(|Choice { id, label, .. }| {
        let (remove, entry) = (page.sends(Edit::Choose { name, id: id.clone() }.into()), entry.clone());
        // The chip is about to go. A key's user needs the focus somewhere near; a finger would raise a keyboard.
        let onclick = remove.reform(move |event: MouseEvent| {
            _ = entry.cast::<HtmlElement>().filter(|_| event.detail() == 0).map(|entry| entry.focus());
        });
        html! {
            <button type="button" key={id.as_str()} aria-label={page.say(msg!("page-remove", name = label))} {onclick}>
                {changing(page.say(label))}
            </button>
        }
    });
    let (list, option) = (format!("{name}-matches"), |at: usize| format!("{name}-match-{at}"));
    let note = match query.is_typed() {
        true if matches.is_empty() => msg!("page-no-match", query = query.text.trim()),
        true if choices.picked().count() >= *most => msg!("page-replaces-first", most = *most),
        _ => Message::NOTHING,
    };
    let label = page.say(&param.label);
    html! {
        <div class="search">
            <label>
                <span class="name">{&label}</span>
                <input
                    type="text"
                    role="combobox"
                    {name}
                    title={page.say(param.help())}
                    placeholder={page.say(msg!("page-search"))}
                    autocomplete="off"
                    spellcheck="false"
                    aria-autocomplete="list"
                    aria-controls={list.clone()}
                    aria-expanded={(!matches.is_empty()).to_string()}
                    aria-activedescendant={(!matches.is_empty()).then(|| option(query.active))}
                    value={&query.text}
                    {oninput}
                    {onkeydown}
                    onblur={set.reform(|_| Query::default())}
                    ref={entry.clone()}
                />
            </label>
            // A press here must leave the focus in the box, or the list would go before the click.
            <div class="matches" onmousedown={|event: MouseEvent| event.prevent_default()}>
                <ul id={list} role="listbox" aria-label={&label} hidden={matches.is_empty()}>
                    for (at, choice) in matches.iter().enumerate() {
                        <li
                            key={choice.id.as_str()}
                            id={option(at)}
                            role="option"
                            aria-selected={(at == query.active).to_string()}
                            onclick={takes(choice)}
                        >
                            {page.say(&choice.label)}
                        </li>
                    }
                </ul>
                <p class="help" role="status">{(!note.is_empty()).then(|| changing(page.say(note)))}</p>
            </div>
            <div class="chips">{for chips}</div>
        </div>
    }
}
