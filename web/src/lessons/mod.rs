//! Exercises and the tour.

mod exercises;
mod tour;

pub use exercises::Exercises;

use crate::page::use_page;
use crate::parts::Terms;
use crate::state::{InHand, Moment};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub moment: Moment,
    pub exercise: Option<InHand>,
}

/// The exercise or the step of the tour that is under way, shown above the charts.
#[component]
pub fn LessonBar(Props { moment, exercise }: &Props) -> Html {
    let page = use_page();
    let step = match (exercise, moment.scenario.display.tour) {
        (Some(in_hand), _) => exercises::step(&page, moment.scenario.figure, *in_hand),
        (None, Some(number)) => tour::step(&page, &moment.scenario, number),
        (None, None) => return Html::default(),
    };
    html! {
        <div class="lesson" role="status">
            <p key={step.title.as_str()}>
                <strong>{&step.title}</strong>
                {" "}
                <Terms text={step.text} />
            </p>
            {step.buttons}
        </div>
    }
}

struct Step {
    title: AttrValue,
    text: AttrValue,
    buttons: Html,
}
