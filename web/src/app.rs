//! The root component: it holds the state, keeps its timers, and tells the host where things stand.

use crate::chart::Look;
use crate::dialogs::Dialogs;
use crate::figure::{FigureView, Panels, Setting};
use crate::host::{Opening, Settled};
use crate::lessons::{Answers, Exercises, LessonView, Study, use_remembering};
use crate::page::Page;
use crate::parts::changing;
use crate::same::Same;
use crate::site::{Colophon, Masthead, PresenterKeys};
use crate::state::{Action, Edit, Rest, State};
use gloo::timers::callback::Timeout;
use nuptia_chart::Theme;
use nuptia_text::msg;
use yew::prelude::*;

/// How many milliseconds of quiet make a pause, in a drag and after anything else.
const PAUSE_IN_DRAG: u32 = 300;
const PAUSE: u32 = 60;
/// How long each year stays in playback, from a menu and on a slider.
const YEAR_OF_MENU: u32 = 900;
const YEAR_OF_SLIDER: u32 = 125;

#[derive(Properties, PartialEq)]
pub struct AppProps {
    pub page: Page,
    /// Whether the figure is inside someone else's document.
    pub inline: bool,
    pub opening: Opening,
    pub answers: Answers,
}

#[component]
pub fn App(&AppProps { ref page, inline, ref opening, ref answers }: &AppProps) -> Html {
    let state = use_reducer(|| {
        page.sender
            .take_waiting()
            .into_iter()
            .fold(State::new(opening.clone(), answers.clone()), State::after)
    });
    page.sender.connect(state.dispatcher().into());

    let (now, steady) = (&state.now, state.steady());
    let setting = Setting::of(&now.scenario.display, inline);
    let (figure, theme) = (now.figure(), now.scenario.display.theme);

    let pause = if state.is_dragging() { PAUSE_IN_DRAG } else { PAUSE };
    let unsettled = (!state.is_at_rest()).then_some(pause);
    use_timer(now.clone(), unsettled, page.sends(Action::Settle));
    let year = if state.is_racing() { YEAR_OF_SLIDER } else { YEAR_OF_MENU };
    use_timer(now.clone(), state.playing.map(|_| year), page.sends(Edit::NextYear.into()));
    use_remembering(page, &state.study.answers);
    let (for_host, study) = (page.clone(), state.study.clone());
    use_effect_with(state.rest.clone(), move |rest| {
        if !rest.moment.is_waiting() {
            for_host.host.settled(&report(rest, &study, &for_host));
        }
    });
    let (study, course) = (&state.study, state.study.course.clone());
    let subject = course.as_ref().map_or(figure.id.into(), |course| course.start.clone());
    let (shown, for_focus) = (use_mut_ref(|| subject.clone()), page.clone());
    use_effect_with(subject, move |subject| {
        if shown.replace(subject.clone()) != *subject && !setting.is_alone() {
            for_focus.focus_title();
        }
    });

    let announcement = state.announced.as_ref().map(|at| page.say(&at.snapshot.view.sentence));
    let figure_view = html! {
        <FigureView
            key={figure.id}
            now={now.clone()}
            steady={steady.clone()}
            dragging={state.is_dragging()}
            {setting}
            look={Look::new(state.screen, setting, theme)}
            problems={state.problems.clone()}
            study={study.clone()}
            playing={state.playing}
        />
    };
    let current = course.is_none().then_some(figure);
    html! {
        <ContextProvider<Page> context={page.clone()}>
            <div class={classes!("app", setting.class(), course.as_ref().map(|_| "studying"))} data-theme={theme.map(Theme::name)} lang={page.words.language().to_owned()} dir="ltr">
                if setting == Setting::Site {
                    <Masthead figure={current} />
                }
                // Inside someone else's page, landmarks are theirs to give.
                <@{if inline { "div" } else { "main" }} class="main">
                    if let Some(course) = course {
                        <LessonView {course} study={study.clone()} now={now.clone()} {setting} problems={state.problems.clone()}>
                            {figure_view}
                        </LessonView>
                    } else {
                        {figure_view}
                    }
                    if setting == Setting::Site && !now.is_waiting() && current.is_some() && !study.is_asking() {
                        <div class="below">
                            <Exercises key={figure.id} {figure} library={Same(state.library.clone())} />
                            <Panels now={now.clone()} rest={state.rest.moment.clone()} />
                        </div>
                    }
                    <p class="spoken" role="status">{announcement.map(changing)}</p>
                </@>
                if setting == Setting::Site {
                    <Colophon figure={current} />
                }
                if let Some(dialog) = state.dialog {
                    <Dialogs {dialog} moment={steady.clone()} {setting} />
                } else if setting == Setting::Presenting {
                    <PresenterKeys moment={steady.clone()} study={study.clone()} playing={state.playing.is_some()} />
                }
            </div>
        </ContextProvider<Page>>
    }
}

/// Calls `then` after `wait` milliseconds, if there is a wait. A change of `since` starts it again.
#[hook]
fn use_timer<T: PartialEq + 'static>(since: T, wait: Option<u32>, then: Callback<()>) {
    use_effect_with((since, wait), move |_| {
        let timer = wait.map(|wait| Timeout::new(wait, move || then.emit(())));
        || drop(timer)
    });
}

fn report(Rest { moment, cause, .. }: &Rest, study: &Study, page: &Page) -> Settled {
    let (figure, view) = (moment.scenario.figure, &moment.snapshot.view);
    let values = view.readouts.iter().map(|readout| (readout.name, readout.number()));
    let title = study.course.as_ref().map_or(figure.title.clone(), |it| (&it.lesson.title).into());
    Settled {
        link: study.link(&moment.scenario, moment.scenario.display.clone()),
        title: page.words.say(&msg!("page-title", figure = title)),
        cause: *cause,
        values: values.collect(),
        lesson: study.progress(),
    }
}
