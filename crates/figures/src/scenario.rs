//! A figure in one state: what a link holds, the ways to change it, and its evaluation.

use crate::inputs::Settings;
use crate::link::Link;
use crate::param::{Menu, Options};
use crate::unit::fill;
use crate::view::in_brief;
use crate::{Chart, Display, Figure, Inputs, Kind, Library, Output, Point, View};
use std::cell::RefCell;
use std::rc::Rc;

/// More problems than this in one link are counted, not listed.
const MOST_PROBLEMS: usize = 6;

#[derive(Clone)]
pub struct Scenario {
    pub figure: &'static Figure,
    pub display: Display,
    inputs: Inputs,
    pinned: Option<Settings>,
    /// The baseline as last evaluated. It stays the same throughout a drag.
    baseline: RefCell<Option<Rc<(Settings, Inputs, View)>>>,
}

/// A scenario, evaluated.
pub struct Snapshot {
    pub figure: &'static Figure,
    pub inputs: Inputs,
    pub view: View,
    baseline: Rc<(Settings, Inputs, View)>,
}

impl Scenario {
    /// The nearest sensible state to a link, and a sentence for each part that was set aside.
    pub fn open(link: &str, library: &Rc<Library>) -> (Self, Vec<String>) {
        let mut problems = Vec::new();
        let Link { figure, settings, pinned, display } = Link::read(link, &mut problems);
        let inputs = Inputs::resolve(figure, &settings, library, &mut problems);
        let pinned =
            pinned.map(|pin| Inputs::resolve(figure, &pin, library, &mut problems).settings());
        if problems.len() > MOST_PROBLEMS {
            let more = (problems.len() - MOST_PROBLEMS).to_string();
            problems.truncate(MOST_PROBLEMS);
            problems.push(fill("There were {} more.", &[&more]));
        }
        (Self { figure, display, inputs, pinned, baseline: RefCell::default() }, problems)
    }

    /// The state that a program asks for. Unlike a link, it fails on anything wrong.
    pub fn exactly(
        figure: &'static Figure,
        values: &[(String, String)],
        library: &Rc<Library>,
    ) -> Result<Self, String> {
        let (mut settings, mut problems) = (Vec::new(), Vec::new());
        for (name, value) in values {
            match figure.params.iter().find(|param| param.name == name) {
                Some(param) => settings.push((param.name, value.clone())),
                None => problems.push(fill("{} is not a parameter of {}.", &[name, figure.id])),
            }
        }
        let inputs = Inputs::resolve(figure, &settings, library, &mut problems);
        let names_population = settings.iter().any(|setting| setting.0 == "population");
        if let Some(Kind::Choice(Menu { options: Options::Populations(need, _), .. })) =
            inputs.slot("population").filter(|_| !names_population).map(|slot| &slot.param.kind)
        {
            problems.extend(library.lacks(*need, None));
        }
        if !problems.is_empty() {
            return Err(problems.join(" "));
        }
        Ok(Self {
            figure,
            display: Display::default(),
            inputs,
            pinned: None,
            baseline: RefCell::default(),
        })
    }

    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    pub fn link(&self) -> String {
        self.link_with(self.display.clone())
    }

    /// The link to this state, shown another way.
    pub fn link_with(&self, display: Display) -> String {
        let (settings, pinned) = (self.inputs.settings(), self.pinned.clone());
        Link { figure: self.figure, settings, pinned, display }.write()
    }

    fn resolve(&self, settings: &Settings) -> Inputs {
        Inputs::resolve(self.figure, settings, &self.inputs.library, &mut Vec::new())
    }

    /// Sets one parameter, and resets those for which it is a preset.
    pub fn set(&mut self, name: &'static str, value: String) {
        let follows =
            |other: &str| self.inputs.slot(other).is_some_and(|s| s.param.follows.contains(&name));
        let mut settings = self.inputs.settings();
        settings.retain(|setting| setting.0 != name && !follows(setting.0));
        settings.push((name, value));
        self.inputs = self.resolve(&settings);
    }

    /// Replaces the state with a preset's or an exercise's. Those are written for the built-in
    /// tables, so they use them even when the user has loaded others.
    pub fn apply(&mut self, query: &str) {
        let mut settings =
            Link::read(&fill("{}?{}", &[self.figure.id, query]), &mut Vec::new()).settings;
        for param in self.figure.params {
            if let Kind::Choice(Menu { options: Options::Populations(..), default, .. }) =
                param.kind
            {
                let given = settings.iter().position(|setting| setting.0 == param.name);
                let id = given.map_or(default.into(), |at| settings.remove(at).1);
                settings.push((param.name, fill("{}{}", &[Library::BUILT_IN, &id])));
            }
        }
        self.inputs = self.resolve(&settings);
    }

    /// Back to the defaults, with nothing pinned, on the same tab.
    pub fn reset(&mut self) {
        self.pinned = None;
        self.inputs = self.resolve(&self.tabs());
    }

    fn tabs(&self) -> Settings {
        let mut settings = self.inputs.settings();
        settings.retain(|setting| setting.0 == "view");
        settings
    }

    pub fn is_pinned(&self) -> bool {
        self.pinned.is_some()
    }

    /// Makes the present state the baseline, or lets the baseline go.
    pub fn pin(&mut self, on: bool) {
        let mut settings = self.inputs.settings();
        settings.retain(|setting| setting.0 != "view");
        self.pinned = on.then_some(settings);
    }

    /// Moves a chart's handle towards a position on its axes. Says whether anything changed.
    pub fn drag(&mut self, chart: &Chart, to: Point) -> bool {
        let before = self.inputs.settings();
        let Some(handle) = &chart.handle else { return false };
        for (name, value) in (handle.drag)(&self.inputs, chart.nearest_inside(to)) {
            if let Some(Kind::Number(number)) = self.inputs.slot(name).map(|slot| &slot.param.kind)
            {
                self.set(name, number.snap(value).to_string());
            }
        }
        self.inputs.settings() != before
    }

    /// Pushes a chart's handle by shares of its axes, or as much further as it takes to move a step.
    pub fn nudge(&mut self, chart: &Chart, (across, up): Point) {
        let (Some((x, y)), (width, height)) = (chart.handle_at(), chart.extent()) else { return };
        let push = |times: f64| (x + times * across * width, y + times * up * height);
        [1.0, 2.0, 4.0, 8.0].into_iter().any(|times| self.drag(chart, push(times)));
    }

    /// Moves a choice on to its next option; from the last, back to the first if `wrap`. Says whether
    /// there is another after that.
    pub fn advance(&mut self, name: &'static str, wrap: bool) -> bool {
        let Some(slot) = self.inputs.slot(name) else { return false };
        let count = slot.choices.len();
        let next =
            slot.choices.iter().position(|choice| choice.0 == slot.text).map_or(0, |at| at + 1);
        let next = if wrap && next == count { 0 } else { next };
        if let Some((id, _)) = slot.choices.get(next) {
            self.set(name, id.clone());
        }
        next + 1 < count
    }

    /// What is pinned; otherwise the same choices with every slider at its preset.
    fn baseline(&self) -> Rc<(Settings, Inputs, View)> {
        let mut settings = self.inputs.settings();
        match &self.pinned {
            Some(pinned) => settings = [self.tabs(), pinned.clone()].concat(),
            None => settings.retain(|(name, _)| {
                self.inputs
                    .slot(name)
                    .is_some_and(|slot| matches!(slot.param.kind, Kind::Choice(_)))
            }),
        }
        let mut cached = self.baseline.borrow_mut();
        cached.take_if(|baseline| baseline.0 != settings);
        let evaluate = || {
            let inputs = self.resolve(&settings);
            let view = evaluate(self.figure, &inputs, &inputs);
            Rc::new((settings, inputs, view))
        };
        cached.get_or_insert_with(evaluate).clone()
    }

    pub fn snapshot(&self) -> Snapshot {
        let baseline = self.baseline();
        let view = if baseline.1.settings() == self.inputs.settings() {
            baseline.2.clone()
        } else {
            let mut view = evaluate(self.figure, &self.inputs, &baseline.1);
            for (chart, before) in view.charts.iter_mut().zip(&baseline.2.charts) {
                chart.add_ghost(before);
            }
            view
        };
        Snapshot { figure: self.figure, inputs: self.inputs.clone(), view, baseline }
    }
}

impl Snapshot {
    /// How far a value is from the baseline's, in words, unless that rounds to nothing.
    pub fn change(&self, output: &Output) -> Option<String> {
        let (now, before) = (self.view.value(output.name), self.baseline.2.value(output.name));
        // From a baseline of zero the change would only repeat the value.
        output.unit.change(now.ok()? - before.ok().filter(|before| *before != 0.0)?)
    }
}

fn evaluate(figure: &'static Figure, now: &Inputs, baseline: &Inputs) -> View {
    let mut view =
        View { sources: figure.sources.iter().map(|s| (*s).into()).collect(), ..View::default() };
    if let Err(error) = (figure.compute)(now, baseline, &mut view) {
        figure.outputs.iter().for_each(|output| view.set_or(output.name, None, in_brief(&error)));
        view.say_words(" These values give no result: {}.", &[&error.to_string()]);
    }
    view.sentence = view.sentence.trim().into();
    view.notes.extend(figure.caveats.iter().map(|caveat| (*caveat).into()));
    view
}
