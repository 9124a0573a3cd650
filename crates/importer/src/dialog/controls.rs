//! The reader's guesses as form controls, and its questions.

use super::parts::{button, changing, use_shared};
use super::state::Action;
use crate::outcome::Problem;
use nuptia_tables::messages::WordedChoice;
use nuptia_text::msg;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct FieldProps {
    source: Option<u32>,
    choice: WordedChoice,
}

#[component]
fn Field(FieldProps { source, choice }: &FieldProps) -> Html {
    let (shared, menu) = (use_shared(), use_node_ref());
    let value = choice.value.clone().unwrap_or_default();
    // Once a person has chosen, a menu no longer follows its options' `selected`.
    use_effect_with((menu.clone(), choice.clone()), |(menu, choice)| {
        if let Some(menu) = menu.cast::<HtmlSelectElement>() {
            menu.set_value(choice.value.as_deref().unwrap_or(""));
        }
    });
    let onchange = {
        let (shared, source, choice) = (shared.clone(), *source, choice.clone());
        Callback::from(move |event: Event| {
            let typed = || event.target_unchecked_into::<HtmlInputElement>().value();
            let value =
                event.target_dyn_into::<HtmlSelectElement>().map_or_else(typed, |x| x.value());
            shared.send(Action::Correct(source, choice.clone(), value));
        })
    };
    let id = AttrValue::from(format!("import-{}-{}", source.unwrap_or(0), key_of(choice)));
    html! {
        <div class="import-field">
            <label for={&id}>{changing(&choice.label)}</label>
            if choice.choices.is_empty() {
                <input {id} type="text" autocomplete="off" {value} {onchange} />
            } else {
                <select {id} ref={menu} {onchange}>
                    if choice.value.is_none() {
                        <option value="" disabled=true>{shared.say(msg!("importer-choose"))}</option>
                    }
                    {choice.choices.iter().map(|(value, label)| html! {
                        <option value={value.clone()}>{label}</option>
                    }).collect::<Html>()}
                </select>
            }
        </div>
    }
}

/// Tells a choice from the others of its file, with no space in it.
fn key_of(choice: &WordedChoice) -> String {
    let key = choice.key.iter().flat_map(|key| key.bytes()).map(|byte| format!("{byte:02x}"));
    [choice.option.clone(), "-".into()].into_iter().chain(key).collect()
}

/// A control for each guess. Open questions are left to [`Question`], which asks them one at a time.
pub fn fields<'a>(source: Option<u32>, choices: impl Iterator<Item = &'a WordedChoice>) -> Html {
    let mut keys = std::collections::BTreeSet::new();
    let settled = choices.filter(|choice| choice.value.is_some() && keys.insert(key_of(choice)));
    let field = |choice: &WordedChoice| html! { <Field key={key_of(choice)} {source} choice={choice.clone()} /> };
    html! { <div class="import-fields">{settled.map(field).collect::<Html>()}</div> }
}

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub problem: Problem,
    pub choice: WordedChoice,
    pub source: Option<u32>,
}

#[component]
pub fn Question(QuestionProps { problem, choice, source }: &QuestionProps) -> Html {
    let (shared, node) = (use_shared(), use_node_ref());
    use_effect_with((node.clone(), problem.clone()), |(node, _)| {
        node.cast::<web_sys::HtmlElement>().map(|node| node.focus());
    });
    let answer = |(value, label): &(String, String)| {
        let (source, choice, value) = (*source, choice.clone(), value.clone());
        button(label, shared.sends(move || Action::Correct(source, choice.clone(), value.clone())))
    };
    html! {
        <section ref={node} class="import-question" tabindex="-1" aria-labelledby="import-question">
            <h3 id="import-question">{shared.say(msg!("importer-question"))}</h3>
            <p role="alert">{changing(&problem.text)}</p>
            if !problem.samples.is_empty() {
                <p class="import-samples">
                    {shared.say(msg!("importer-samples"))}
                    {problem.samples.iter().map(|sample| html! { <samp>{changing(sample)}</samp> }).collect::<Html>()}
                </p>
            }
            if (1..=2).contains(&choice.choices.len()) {
                <div class="import-row" role="group" aria-label={choice.label.clone()}>
                    {choice.choices.iter().map(answer).collect::<Html>()}
                </div>
            } else {
                <Field key={key_of(choice)} source={*source} choice={choice.clone()} />
            }
        </section>
    }
}
