//! The figure itself: title, values, charts, controls and sentence. Nothing here knows any one figure.

mod details;
mod fetching;
mod heading;
mod readout;
mod remarks;
mod sentence;
mod setting;
mod tools;

pub use details::{Panels, all_details, formulas};
pub use fetching::Fetching;
pub use setting::Setting;

use crate::chart::{ChartView, Look};
use crate::controls::{Controls, Tabs};
use crate::lessons::{LessonBar, Study};
use crate::page::use_page;
use crate::parts::changing;
use crate::state::{Moment, Problems};
use heading::Heading;
use nuptia_scenario::Place;
use readout::{Legend, Value, shared_subject};
use remarks::Remarks;
use sentence::Sentence;
use tools::Tools;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub now: Moment,
    /// The same, but for the length of a drag. A component that takes only this costs nothing in one.
    pub steady: Moment,
    pub dragging: bool,
    pub setting: Setting,
    pub look: Look,
    pub problems: Problems,
    pub study: Study,
    pub playing: Option<&'static str>,
}

/// Readouts, charts and the sentence are all its own children. On a slow computer yew may pause between
/// a parent and its children, but not among those, so they change in the same frame.
#[component]
pub fn FigureView(props: &Props) -> Html {
    let Props { ref now, ref steady, dragging, setting, look, ref study, playing, .. } = *props;
    let (figure, snapshot) = (now.figure(), &now.snapshot);
    let readouts = |place| {
        snapshot
            .view
            .readouts
            .iter()
            .filter(move |readout| readout.place == place && !now.is_waiting())
    };
    let subject = shared_subject(readouts(Place::Lead), &use_page());
    let values = |place| {
        let captioned = place == Place::Lead && subject.is_none();
        html! {
            for readout in readouts(place) {
                <Value key={readout.name} readout={readout.clone()} {captioned} />
            }
        }
    };
    let standings: Vec<_> = readouts(Place::Rest).map(|readout| readout.standing.clone()).collect();
    html! {
        <div class={classes!("figure", study.is_sketching().then_some("sketching"))}>
            if study.course.is_none() {
                <Heading
                    {figure}
                    {setting}
                    problems={props.problems.clone()}
                    notices={snapshot.inputs.notices.clone()}
                />
                <LessonBar now={now.clone()} study={study.clone()} {setting} />
            }
            <div class="values lead">
                {values(Place::Lead)}
                if let Some(subject) = &subject {
                    <p class="legend">{changing(subject.clone())}</p>
                }
            </div>
            <Tabs moment={steady.clone()} {setting} />
            <div class="stage">
                <div class="charts">
                    if now.is_waiting() {
                        <Fetching files={snapshot.view.waiting_for} />
                    }
                    for index in 0..snapshot.view.charts.len() {
                        <ChartView key={index} now={now.clone()} steady={steady.clone()} {index} {look} />
                    }
                </div>
                <Controls now={now.clone()} steady={steady.clone()} {setting} {playing} />
                <Sentence sentence={snapshot.view.sentence.clone()} {dragging} />
                <Remarks
                    warnings={snapshot.view.warnings.clone()}
                    pointers={snapshot.view.pointers.clone()}
                    theme={now.scenario.display.theme}
                    {setting}
                />
            </div>
            if !standings.is_empty() {
                <div class="values rest">{values(Place::Rest)}<Legend {standings} /></div>
            }
            <div hidden=true>{values(Place::Hidden)}</div>
            if study.course.is_none() {
                <Tools moment={steady.clone()} {setting} locked={study.is_locked()} />
            }
        </div>
    }
}
