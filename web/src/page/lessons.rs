//! Exercises and the tour.

use super::dom::{Element, el};
use super::{Page, with_terms};
use crate::app::Msg;
use nuptia_figures::Display;
use nuptia_figures::teaching::TOUR;
use yew::prelude::*;

/// The list of a figure's exercises.
pub fn exercises(page: &Page) -> Html {
    let figure = page.now.figure;
    let items = figure.exercises.iter().enumerate().map(|(index, exercise)| {
        with_terms(el("li"), &exercise.texts(figure)[0], &page.send)
            .child(el("p.printed help").text(&exercise.setting(figure)))
            .child(page.button("button", "Try it", Msg::Exercise(index, false)))
    });
    el("section.exercises")
        .child(el("h2").text("Predict, then try"))
        .child(el("ol").children(items))
        .into()
}

/// The exercise or the step of the tour that is under way, shown above the charts.
pub fn in_hand(page: &Page) -> Html {
    let figure = page.now.figure;
    let lesson = |title: &str, text: &str| {
        with_terms(el("p").child(el("strong").text(title)), text, &page.send)
    };
    let bar = el("div.lesson").attr("role", "status");
    if let Some((index, answered)) = page.ui.exercise {
        let [ask, why] = figure.exercises[index].texts(figure);
        let next = match answered {
            true => page.button("button", "Done", Msg::Reset),
            false => page.button("button.primary", "Show why", Msg::Exercise(index, true)),
        };
        return bar
            .child(if answered { lesson("Why. ", &why) } else { lesson("Predict. ", &ask) })
            .child(next)
            .into();
    }
    let Some(number) = page.scenario.display.tour else { return Html::default() };
    let present = if page.scenario.display.present { "&present=1" } else { "" };
    let link =
        |tag, label, to: &str| -> Element { el(tag).attr("href", ["#", to].concat()).text(label) };
    let go =
        |tag, label, number: usize| link(tag, label, &(TOUR[number - 1].link(number) + present));
    let step = &TOUR[number - 1];
    let title = [
        &*number.to_string(),
        " of ",
        &TOUR.len().to_string(),
        ": ",
        step.title,
        if step.title.ends_with('?') { " " } else { ". " },
    ]
    .concat();
    let leave = page.scenario.link_with(Display { tour: None, ..page.scenario.display.clone() });
    bar.child(lesson(&title, &step.text()))
        .child_if(number > 1, || go("a.button", "Back", number - 1))
        .child(if number < TOUR.len() {
            go("a.button primary", "Next", number + 1)
        } else {
            link("a.button primary", "Finish", &leave)
        })
        .into()
}
