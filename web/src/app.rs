//! The state of a page, and the one place where it changes.

use crate::host::Host;
use crate::page::{self, Dialog, Page, Ui};
use crate::{LAST_LINK, presenting};
use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use nuptia_figures::draw::Theme;
use nuptia_figures::{Library, Point, Scenario, Snapshot, store};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub host: Host,
    pub inline: bool,
    pub root: web_sys::Element,
}

#[derive(Clone)]
pub enum Msg {
    Open {
        link: String,
        tables: Option<String>,
        problem: Option<String>,
    },
    Load(String),
    Repaint(bool),
    /// A slider is on the move.
    Slide(&'static str, f64),
    /// A chart's handle is on the move.
    Drag(usize, Point),
    /// A chart's handle is pushed by a key, in shares of its axes.
    Nudge(usize, Point),
    /// The drag is over.
    Release,
    Choose(&'static str, String),
    Preset(&'static str),
    Reset,
    Pin(bool),
    /// Sets an exercise up, or shows its answer.
    Exercise(usize, bool),
    Play(Option<&'static str>),
    NextYear,
    Present(bool),
    Key(String),
    Show(Option<Dialog>),
    Unfold(usize, bool),
    /// Shows or hides a control in the embed dialog.
    Offer(&'static str),
    Status(String),
    Frame,
    Settle,
}

/// How the next settled state enters the browser's history.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Opened,
    Changed,
    /// The same drag or playback as the last entry.
    Continued,
}

pub struct App {
    library: Rc<Library>,
    scenario: Option<Scenario>,
    now: Option<Rc<Snapshot>>,
    /// The state as of the last pause, for whatever need not follow a drag.
    settled: Option<Rc<Snapshot>>,
    ui: Ui,
    cause: Cause,
    /// Whether a slider or a handle is on the move.
    moving: bool,
    /// Whether the next frame changes more of the page than a drag does.
    reshaped: bool,
    frame: Option<AnimationFrame>,
    pause: Option<Timeout>,
    next_year: Option<Timeout>,
    focus_title: bool,
    _keys: Option<EventListener>,
}

impl Component for App {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            library: Library::examples(),
            scenario: None,
            now: None,
            settled: None,
            ui: Ui::default(),
            cause: Cause::Opened,
            moving: false,
            reshaped: false,
            frame: None,
            pause: None,
            next_year: None,
            focus_title: false,
            _keys: (!ctx.props().inline).then(|| presenting::listen(ctx.link().callback(Msg::Key))),
        }
    }

    fn update(&mut self, ctx: &Context<Self>, msg: Msg) -> bool {
        match msg {
            Msg::Open { link, tables, problem } => self.open(ctx, &link, tables, problem),
            Msg::Load(tables) => {
                if let Some(scenario) = &self.scenario {
                    let link = scenario.figure.id;
                    self.open(ctx, link, Some(tables), None);
                }
            }
            Msg::Repaint(dark) => self.ui.theme = if dark { Theme::Dark } else { Theme::Light },
            Msg::Frame => {
                self.evaluate();
                self.ui.frames += 1;
                if !std::mem::take(&mut self.reshaped) {
                    return true;
                }
            }
            Msg::Settle => self.settle(ctx),
            Msg::Release => {
                self.moving = false;
                self.settle_after(ctx, 60);
                return false;
            }
            Msg::Key(key) => {
                let scenario = self.scenario.as_ref().filter(|_| self.ui.dialog.is_none());
                let msgs = scenario
                    .map(|scenario| presenting::respond(&key, scenario, &self.ui, ctx.props()));
                ctx.link().send_message_batch(msgs.unwrap_or_default());
                return false;
            }
            Msg::Show(dialog) => {
                (self.ui.dialog, self.ui.switched) = (dialog, Vec::new());
                self.ui.status.clear();
            }
            Msg::Unfold(panel, open) => self.ui.unfolded[panel] = open,
            Msg::Offer(name) => match self.ui.switched.iter().position(|other| *other == name) {
                Some(at) => _ = self.ui.switched.remove(at),
                None => self.ui.switched.push(name),
            },
            Msg::Status(status) => self.ui.status = status,
            change => {
                self.change(ctx, change);
                return false;
            }
        }
        self.ui.stamp += 1;
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (Some(scenario), Some(now), Some(settled)) = (&self.scenario, &self.now, &self.settled)
        else {
            return Html::default();
        };
        page::view(&Rc::new(Page {
            scenario: scenario.clone(),
            now: now.clone(),
            settled: settled.clone(),
            ui: self.ui.clone(),
            host: ctx.props().host.clone(),
            alone: ctx.props().inline || scenario.display.embed,
            send: ctx.link().callback(|msg| msg),
        }))
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let find = |selector| ctx.props().root.query_selector(selector).ok().flatten();
        if self.ui.dialog.is_some()
            && let Some(dialog) = find("dialog:not([open])")
        {
            _ = dialog.unchecked_ref::<web_sys::HtmlDialogElement>().show_modal();
        }
        if std::mem::take(&mut self.focus_title)
            && let Some(title) = find("h1")
        {
            _ = title.unchecked_ref::<web_sys::HtmlElement>().focus();
        }
    }
}

impl App {
    fn open(
        &mut self,
        ctx: &Context<Self>,
        link: &str,
        tables: Option<String>,
        problem: Option<String>,
    ) {
        LAST_LINK.set(link.into());
        let mut problems = Vec::from_iter(problem);
        match tables.map(|text| if text.is_empty() { Ok(Vec::new()) } else { store::read(&text) }) {
            Some(Ok(populations)) => self.library = Library::new(populations),
            Some(Err(why)) => problems.push(why),
            None => {}
        }
        let (scenario, faults) = Scenario::open(link, &self.library);
        if !faults.is_empty() {
            problems.push("Part of this link was ignored:".into());
        }
        problems.extend(faults);
        let moved_on =
            self.scenario.as_ref().is_some_and(|old| old.figure.id != scenario.figure.id);
        self.focus_title = moved_on && !ctx.props().inline && !scenario.display.embed;
        self.ui = Ui { problems, ..self.ui.for_next_link(moved_on) };
        (self.scenario, self.cause, self.moving, self.next_year) =
            (Some(scenario), Cause::Opened, false, None);
        self.evaluate();
        self.settle(ctx);
    }

    /// Applies a change at once, and draws it with the next frame.
    fn change(&mut self, ctx: &Context<Self>, msg: Msg) {
        let (Some(scenario), Some(now)) = (&mut self.scenario, &self.now) else { return };
        let chart = |index: usize| now.view.charts.get(index);
        self.moving = matches!(msg, Msg::Slide(..) | Msg::Drag(..));
        let playing = self.ui.playing.take();
        // A key held on a menu of years changes it as fast as a slider.
        let is_year = |name| scenario.inputs().slot(name).is_some_and(|slot| slot.param.is_years());
        self.reshaped |= !(self.moving || matches!(msg, Msg::Choose(name, _) if is_year(name)));
        match msg {
            Msg::Slide(name, value) => scenario.set(name, value.to_string()),
            Msg::Drag(index, to) => _ = chart(index).map(|chart| scenario.drag(chart, to)),
            Msg::Nudge(index, by) => _ = chart(index).map(|chart| scenario.nudge(chart, by)),
            Msg::Choose(name, id) => scenario.set(name, id),
            Msg::Preset(query) => scenario.apply(query),
            Msg::Reset => {
                scenario.reset();
                self.ui.exercise = None;
            }
            Msg::Pin(on) => scenario.pin(on),
            Msg::Present(on) => scenario.display.present = on,
            Msg::Exercise(index, answered) => {
                let exercise = &scenario.figure.exercises[index];
                scenario.apply(exercise.from);
                scenario.pin(true);
                if answered {
                    scenario.apply(exercise.to);
                }
                self.ui.exercise = Some((index, answered));
                self.focus_title = true;
            }
            Msg::Play(name) => self.ui.playing = name.filter(|name| scenario.advance(name, true)),
            Msg::NextYear => self.ui.playing = playing.filter(|name| scenario.advance(name, false)),
            _ => {}
        }
        let link = ctx.link().clone();
        self.next_year =
            self.ui.playing.map(|_| Timeout::new(900, move || link.send_message(Msg::NextYear)));
        if self.cause == Cause::Opened {
            self.cause = Cause::Changed;
        }
        self.ui.problems.clear();
        if self.frame.is_none() {
            let link = ctx.link().clone();
            self.frame = Some(request_animation_frame(move |_| link.send_message(Msg::Frame)));
        }
        self.settle_after(ctx, if self.moving { 300 } else { 60 });
    }

    fn evaluate(&mut self) {
        self.frame = None;
        if let Some(scenario) = &self.scenario {
            LAST_LINK.set(scenario.link());
            let now = self.now.insert(Rc::new(scenario.snapshot()));
            if !self.moving || now.view.sentence.len() > self.ui.longest_sentence.len() {
                self.ui.longest_sentence = now.view.sentence.clone().into();
            }
        }
    }

    fn settle_after(&mut self, ctx: &Context<Self>, milliseconds: u32) {
        let link = ctx.link().clone();
        self.pause = Some(Timeout::new(milliseconds, move || link.send_message(Msg::Settle)));
    }

    /// Tells the host where things stand. Browsers limit history updates, so this waits for a pause.
    fn settle(&mut self, ctx: &Context<Self>) {
        self.pause = None;
        if self.frame.is_some() {
            self.evaluate();
        }
        let (Some(scenario), Some(now)) = (&self.scenario, &self.now) else { return };
        let values = js_sys::Object::new();
        for output in scenario.figure.outputs {
            let value = now.view.value(output.name).map_or(wasm_bindgen::JsValue::NULL, Into::into);
            _ = js_sys::Reflect::set(&values, &output.name.into(), &value);
        }
        let cause = match self.cause {
            Cause::Opened if self.ui.problems.is_empty() => "opened",
            Cause::Opened => "mended",
            Cause::Changed => "changed",
            Cause::Continued => "continued",
        };
        ctx.props().host.settled(&scenario.link(), cause, &values);
        if !ctx.props().inline {
            gloo::utils::document().set_title(&[scenario.figure.title, " · Nuptia"].concat());
        }
        if !self.moving && self.cause != Cause::Opened {
            self.ui.announcement.clone_from(&now.view.sentence);
        }
        self.cause = if self.moving || self.ui.playing.is_some() {
            Cause::Continued
        } else {
            Cause::Changed
        };
        self.ui.longest_sentence = now.view.sentence.clone().into();
        self.ui.rests += 1;
        self.settled = Some(now.clone());
    }
}
