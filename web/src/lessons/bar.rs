//! What stands above a figure's charts: its open exercise, or the caption of a `tour=N` link.

use super::exercises::OpenExercise;
use super::{Study, tour};
use crate::figure::Setting;
use crate::page::use_page;
use crate::state::Moment;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub now: Moment,
    pub study: Study,
    pub setting: Setting,
}

#[component]
pub fn LessonBar(&Props { ref now, ref study, setting }: &Props) -> Html {
    let (page, display) = (use_page(), &now.scenario.display);
    match (display.exercise.zip(study.attempt.clone()), display.tour) {
        (Some((number, attempt)), _) => html! {
            <OpenExercise key={number} {number} {attempt} now={now.clone()} jotted={study.jotted()} {setting} />
        },
        (None, Some(number)) => tour::caption(&page, &now.scenario, number),
        (None, None) => Html::default(),
    }
}
