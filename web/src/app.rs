//! The root component: it holds the state, keeps its timers, and tells the host where things stand.

use crate::chart::Look;
use crate::dialogs::Dialogs;
use crate::figure::{FigureView, Panels, Setting};
use crate::host::{Opening, Settled};
use crate::lessons::Exercises;
use crate::page::Page;
use crate::parts::changing;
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
}

#[component]
pub fn App(&AppProps { ref page, inline, ref opening }: &AppProps) -> Html {
    let state = use_reducer(|| {
        page.sender.take_waiting().into_iter().fold(State::new(opening.clone()), State::after)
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
    let for_host = page.clone();
    use_effect_with(state.rest.clone(), move |rest| {
        if !rest.moment.is_waiting() {
            for_host.host.settled(&report(rest, &for_host));
        }
    });
    let (shown, for_focus) = (use_mut_ref(|| figure), page.clone());
    use_effect_with(figure, move |figure| {
        if shown.replace(*figure) != *figure && !setting.is_alone() {
            for_focus.focus_title();
        }
    });

    let announcement = state.announced.as_ref().map(|at| page.say(&at.snapshot.view.sentence));
    html! {
        <ContextProvider<Page> context={page.clone()}>
            <div class={classes!("app", setting.class())} data-theme={theme.map(Theme::name)} lang={page.words.language().to_owned()} dir="ltr">
                if setting == Setting::Site {
                    <Masthead {figure} />
                }
                // Inside someone else's page, landmarks are theirs to give.
                <@{if inline { "div" } else { "main" }} class="main">
                    <FigureView
                        key={figure.id}
                        now={now.clone()}
                        steady={steady.clone()}
                        dragging={state.is_dragging()}
                        {setting}
                        look={Look::new(state.screen, setting, theme)}
                        problems={state.problems.clone()}
                        exercise={state.exercise}
                        playing={state.playing}
                    />
                    if setting == Setting::Site && !now.is_waiting() {
                        <div class="below">
                            <Exercises key={figure.id} {figure} />
                            <Panels now={now.clone()} rest={state.rest.moment.clone()} />
                        </div>
                    }
                    <p class="spoken" role="status">{announcement.map(changing)}</p>
                </@>
                if setting == Setting::Site {
                    <Colophon {figure} />
                }
                if let Some(dialog) = state.dialog {
                    <Dialogs {dialog} moment={steady.clone()} {setting} />
                } else if setting == Setting::Presenting {
                    <PresenterKeys moment={steady.clone()} playing={state.playing.is_some()} />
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

fn report(Rest { moment, cause, .. }: &Rest, page: &Page) -> Settled {
    let (figure, view) = (moment.scenario.figure, &moment.snapshot.view);
    let values = view.readouts.iter().map(|readout| (readout.name, readout.number()));
    Settled {
        link: moment.scenario.link(),
        title: page.words.say(&msg!("page-title", figure = &figure.title)),
        cause: *cause,
        values: values.collect(),
    }
}
