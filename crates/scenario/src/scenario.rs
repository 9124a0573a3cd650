//! A figure in one state: what a link holds, the ways to change it, and its evaluation.

use crate::catalogue::Catalogue;
use crate::figure::Figure;
use crate::library::Library;
use crate::link::{Display, Link};
use crate::params::{Inputs, Role, Setting, Settings, Slot};
use crate::view::View;
use nuptia_chart::{Chart, Move, Point, Vec2};
use nuptia_text::{Message, msg};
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
    /// The same choices with every slider at its preset, and the pinned state, as last evaluated. Both
    /// stay the same throughout a drag. The first is the baseline, unless one is pinned.
    preset: RefCell<Option<Rc<Reference>>>,
    baseline: RefCell<Option<Rc<Reference>>>,
}

impl PartialEq for Scenario {
    fn eq(&self, other: &Self) -> bool {
        (self.figure, &self.display, &self.inputs, &self.pinned)
            == (other.figure, &other.display, &other.inputs, &other.pinned)
    }
}

struct Reference {
    settings: Settings,
    inputs: Inputs,
    view: View,
}

/// A scenario, evaluated.
#[derive(PartialEq)]
pub struct Snapshot {
    pub figure: &'static Figure,
    pub inputs: Inputs,
    pub view: View,
}

/// Opening and writing.
impl Scenario {
    fn new(figure: &'static Figure, inputs: Inputs) -> Self {
        Self {
            figure,
            display: Display::default(),
            inputs,
            pinned: None,
            preset: RefCell::default(),
            baseline: RefCell::default(),
        }
    }

    /// A figure with nothing set.
    pub fn of(figure: &'static Figure, library: &Rc<Library>) -> Self {
        Self::new(figure, figure.resolve(&Vec::new(), library, &mut Vec::new()))
    }

    /// The nearest sensible state to a link, and a sentence for each part that was set aside.
    pub fn open(link: &str, catalogue: &Catalogue, library: &Rc<Library>) -> (Self, Vec<Message>) {
        let mut problems = Vec::new();
        let Link { figure, settings, pinned, display } = Link::read(link, catalogue, &mut problems);
        let inputs = figure.resolve(&settings, library, &mut problems);
        let pinned = pinned.map(|pin| figure.resolve(&pin, library, &mut problems).settings());
        if problems.len() > MOST_PROBLEMS {
            let count = problems.drain(MOST_PROBLEMS..).count();
            problems.push(msg!("link-more-problems", count));
        }
        (Self { display, pinned, ..Self::new(figure, inputs) }, problems)
    }

    /// The state that a program asks for. Unlike a link, it fails on anything wrong.
    pub fn exactly(
        figure: &'static Figure,
        values: Vec<(String, Setting)>,
        library: &Rc<Library>,
    ) -> Result<Self, Message> {
        let (mut settings, mut problems) = (Vec::new(), Vec::new());
        for (name, value) in values {
            match figure.names().iter().find(|known| **known == name) {
                Some(known) => settings.push((*known, value)),
                None => problems.push(msg!("call-no-parameter", name, id = figure.id)),
            }
        }
        let inputs = figure.resolve(&settings, library, &mut problems);
        // A program that hands over data must not be given the built-in example in its place.
        if settings.iter().all(|(name, _)| *name != "population") {
            problems.extend(
                inputs
                    .slot("population")
                    .and_then(|slot| library.lack(slot.choices()?.need?, None)),
            );
        }
        if problems.is_empty() {
            Ok(Self::new(figure, inputs))
        } else {
            Err(Message::sentences(problems))
        }
    }

    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    pub fn link(&self) -> String {
        self.link_with(self.display.clone())
    }

    /// The link to this state, shown another way.
    pub fn link_with(&self, display: Display) -> String {
        let (settings, pinned) = match display.exercise {
            Some(_) => (Vec::new(), None),
            None => (self.inputs.settings(), self.pinned.clone()),
        };
        Link { figure: self.figure, settings, pinned, display }.write()
    }
}

/// Changing.
impl Scenario {
    fn resolve(&self, settings: &Settings) -> Inputs {
        self.figure.resolve(settings, &self.inputs.library, &mut Vec::new())
    }

    /// Sets one parameter, and resets those for which it is a preset.
    fn set(&mut self, name: &'static str, value: Setting) {
        let mut settings = self
            .inputs
            .settings_of(|slot| slot.param.name != name && !slot.param.follows.contains(&name));
        settings.push((name, value));
        self.inputs = self.resolve(&settings);
    }

    pub fn slide(&mut self, name: &'static str, value: f64) {
        self.set(name, Setting::Number(value));
    }

    /// Picks an option. Among several, that adds it or takes it away, and one too many drops the oldest.
    pub fn choose(&mut self, name: &'static str, id: &str) {
        let Some(choices) = self.inputs.slot(name).and_then(Slot::choices) else { return };
        let (brings, mut ids) = (choices.brings, vec![id]);
        if let Role::Several(most) = choices.role {
            ids = choices.picked().map(|choice| &*choice.id).collect();
            match ids.iter().position(|picked| *picked == id) {
                Some(at) => _ = ids.remove(at),
                None => ids.push(id),
            }
            ids.drain(..ids.len().saturating_sub(most));
        }
        self.set(name, Setting::Text(ids.join(",")));
        if let Some((other, id)) = brings {
            self.set(other, Setting::Text(id.into()));
        }
    }

    /// Replaces the state with a preset's or an exercise's. Those are written for the built-in
    /// tables, so they use them even when the user has loaded others.
    pub fn apply(&mut self, query: &str) {
        let given = Link::of_query(self.figure, query, &mut Vec::new()).settings;
        let built_in = self.figure.resolve(&given, &Library::examples(), &mut Vec::new());
        let populations = built_in.slots.iter().filter_map(|slot| {
            let choices = slot.choices().filter(|choices| choices.need.is_some())?;
            Some((slot.param.name, Setting::Text(Library::built_in_id(&choices.chosen))))
        });
        self.inputs = self.resolve(&populations.chain(given).collect());
    }

    /// Back to the defaults, with nothing pinned, on the same tab.
    pub fn reset(&mut self) {
        self.pinned = None;
        self.inputs = self.resolve(&self.inputs.settings_of(Slot::is_tabs));
    }

    pub fn is_pinned(&self) -> bool {
        self.pinned.is_some()
    }

    /// Makes the present state the baseline, or lets the baseline go.
    pub fn pin(&mut self, on: bool) {
        self.pinned = on.then(|| self.inputs.settings_of(|slot| !slot.is_tabs()));
    }

    /// Moves a chart's handle towards a position on its axes. Says whether anything changed.
    pub fn drag(&mut self, chart: &Chart, to: Point) -> bool {
        let before = self.inputs.settings();
        for Move { param, to } in chart.moves_to(to) {
            if let Some(number) = self.inputs.slot(param).and_then(Slot::number) {
                self.slide(param, number.snap(to));
            }
        }
        self.inputs.settings() != before
    }

    /// Pushes a chart's handle by shares of its axes, or as much further as it takes to move a step.
    pub fn nudge(&mut self, chart: &Chart, shares: Vec2) {
        let Some(from) = chart.handle_at() else { return };
        let push = Vec2::new(shares.x * chart.extent().width, shares.y * chart.extent().height);
        [1.0, 2.0, 4.0, 8.0].into_iter().any(|times| self.drag(chart, from + push * times));
    }

    /// Moves a choice on to its next option; from the last, back to the first if `wrap`. Says whether
    /// there is another after that.
    pub fn advance(&mut self, name: &'static str, wrap: bool) -> bool {
        let Some(choices) = self.inputs.slot(name).and_then(Slot::choices) else { return false };
        let count = choices.options.len();
        let next = choices
            .options
            .iter()
            .position(|choice| choice.id == choices.chosen)
            .map_or(0, |at| at + 1);
        let next = if wrap && next == count { 0 } else { next };
        if let Some(choice) = choices.options.get(next) {
            self.set(name, Setting::Text(choice.id.clone()));
        }
        next + 1 < count
    }
}

/// Evaluating.
impl Scenario {
    /// Another state of the same figure, which is evaluated once for as long as it is wanted.
    fn reference(
        &self,
        settings: Settings,
        kept: &RefCell<Option<Rc<Reference>>>,
    ) -> Rc<Reference> {
        let mut kept = kept.borrow_mut();
        kept.take_if(|reference| reference.settings != settings);
        let evaluate = || {
            let inputs = self.resolve(&settings);
            Rc::new(Reference {
                view: View::of(self.figure, &inputs, &inputs, None),
                settings,
                inputs,
            })
        };
        kept.get_or_insert_with(evaluate).clone()
    }

    pub fn snapshot(&self) -> Snapshot {
        let preset =
            self.reference(self.inputs.settings_of(|slot| slot.choices().is_some()), &self.preset);
        let baseline = self.pinned.as_ref().map_or(preset.clone(), |pinned| {
            self.reference(
                [self.inputs.settings_of(Slot::is_tabs), pinned.clone()].concat(),
                &self.baseline,
            )
        });
        let is_preset = preset.inputs == self.inputs;
        let mut view = match is_preset && baseline.inputs == self.inputs {
            true => preset.view.clone(),
            false => View::of(
                self.figure,
                &self.inputs,
                &baseline.inputs,
                (!is_preset).then_some(&preset.view),
            ),
        };
        if baseline.inputs != self.inputs {
            view.compare_with(&baseline.view);
        }
        Snapshot { figure: self.figure, inputs: self.inputs.clone(), view }
    }
}
