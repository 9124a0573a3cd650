//! The figure itself: title, values, charts, controls and sentence. Nothing here knows any one figure.

mod details;
mod heading;
mod readout;
mod sentence;
mod setting;
mod tools;

pub use details::{Panels, all_details};
pub use setting::Setting;

use crate::chart::{ChartView, Look};
use crate::controls::{Controls, Tabs};
use crate::host::Screen;
use crate::lessons::LessonBar;
use crate::same::Same;
use crate::state::{InHand, Moment, Problems};
use heading::Heading;
use readout::Readout;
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
    pub screen: Screen,
    pub problems: Problems,
    pub exercise: Option<InHand>,
    pub playing: Option<&'static str>,
}

/// Readouts, charts and the sentence are all its own children. On a slow computer yew may pause between
/// a parent and its children, but not among those, so they change in the same frame.
#[component]
pub fn FigureView(props: &Props) -> Html {
    let Props { ref now, ref steady, dragging, setting, exercise, playing, .. } = *props;
    let (figure, snapshot) = (now.figure(), &now.snapshot);
    let readouts = |lead: bool| {
        let outputs = figure.0.outputs.iter().filter(move |output| output.lead == lead);
        outputs.map(|output| {
            let value = snapshot.view.value(output.name).map_err(String::from);
            html! { <Readout output={Same(output)} {value} change={snapshot.change(output)} /> }
        })
    };
    let look = Look::new(props.screen, setting);
    html! {
        <div class="figure">
            <Heading
                {figure}
                {setting}
                problems={props.problems.clone()}
                notices={snapshot.inputs.notices.clone()}
            />
            <LessonBar moment={steady.clone()} {exercise} />
            <div class="values lead">{for readouts(true)}</div>
            <Tabs moment={steady.clone()} {setting} />
            <div class="stage">
                <div class="charts">
                    for index in 0..snapshot.view.charts.len() {
                        <ChartView key={index} now={now.clone()} steady={steady.clone()} {index} {look} />
                    }
                </div>
                <Controls now={now.clone()} steady={steady.clone()} {setting} {playing} />
                <Sentence sentence={snapshot.view.sentence.clone()} {dragging} />
            </div>
            <div class="values rest">{for readouts(false)}</div>
            <Tools moment={steady.clone()} {setting} />
        </div>
    }
}
