//! What a figure declares. Its controls, links, exports, API and reference page all follow from this.

use crate::ask::Ask;
use crate::citation::Citation;
use crate::description::{Description, Parts};
use crate::failure::Failure;
use crate::library::Library;
use crate::params::{Form, Inputs, Params, Settings};
use crate::reading::{Output, Values};
use nuptia_chart::Chart;
use nuptia_text::Message;
use std::any::Any;
use std::rc::Rc;

pub struct Figure {
    pub id: &'static str,
    /// The question under which the navigation lists it.
    pub question: Message,
    /// With the attribute `intro`, one or two sentences that need no demography; and if the figure has
    /// sliders `held`, a sentence on what stays fixed while they move.
    pub title: Message,
    pub presets: &'static [Preset],
    pub exercises: &'static [Exercise],
    pub sources: &'static [Citation],
    pub caveats: &'static [Message],
    /// A [`Logic`].
    pub logic: &'static dyn AnyLogic,
}

/// There is one of each figure.
impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

pub struct Preset {
    pub label: Message,
    /// The part of a link after the question mark.
    pub query: &'static str,
}

/// Commit to an answer, see the computed one, and read why.
pub struct Exercise {
    /// The question, with the attribute `why`. A slot is named for a value or a parameter: `$age` is at
    /// the end and `$age_before` at the start, so no number is typed. The options of a choice are the
    /// attributes `a`, `b`, `c` and `d`.
    pub text: Message,
    /// The state at the start, as the part of a link after the question mark.
    pub from: &'static str,
    /// The state at the end.
    pub to: &'static str,
    pub ask: Ask<'static>,
}

/// A figure's three pure functions, over its parameters `P`, its results `M` and its values `V`.
pub struct Logic<P, M, V> {
    /// Calls core, with the parameters now and those of the baseline.
    pub model: fn(&P, &P) -> Result<M, Failure>,
    pub charts: fn(&P, &M) -> Result<Vec<Chart>, Failure>,
    pub describe: fn(&P, &M) -> Result<Description<V>, Failure>,
}

/// What those functions made of one state.
pub struct Outcome {
    pub(crate) charts: Vec<Chart>,
    pub(crate) parts: Parts,
}

/// A [`Logic`] whatever its types, so that figures can share a list.
pub trait AnyLogic: Sync {
    fn names(&self) -> &'static [&'static str];
    fn outputs(&self) -> Vec<Output>;
    fn read(&self, form: &mut Form) -> Rc<dyn Any>;
    fn run(&self, now: &dyn Any, baseline: &dyn Any) -> Result<Outcome, Failure>;
}

impl<P: Params, M, V: Values> AnyLogic for Logic<P, M, V> {
    fn names(&self) -> &'static [&'static str] {
        P::NAMES
    }

    fn outputs(&self) -> Vec<Output> {
        V::outputs()
    }

    fn read(&self, form: &mut Form) -> Rc<dyn Any> {
        Rc::new(P::read(form))
    }

    fn run(&self, now: &dyn Any, baseline: &dyn Any) -> Result<Outcome, Failure> {
        let [now, baseline] =
            [now, baseline].map(|params| params.downcast_ref().expect("made by `read`"));
        let model = (self.model)(now, baseline)?;
        Ok(Outcome {
            charts: (self.charts)(now, &model)?,
            parts: (self.describe)(now, &model)?.parts,
        })
    }
}

impl Figure {
    pub fn intro(&self) -> Message {
        self.title.attribute("intro")
    }

    /// The names of its parameters, in order.
    pub fn names(&self) -> &'static [&'static str] {
        self.logic.names()
    }

    pub fn outputs(&self) -> Vec<Output> {
        self.logic.outputs()
    }

    /// Checks `settings` in the order of declaration, and adds to `problems` those that it set aside.
    pub(crate) fn resolve(
        &self,
        settings: &Settings,
        library: &Rc<Library>,
        problems: &mut Vec<Message>,
    ) -> Inputs {
        let mut form = Form::new(settings, library, problems);
        let params = self.logic.read(&mut form);
        form.finish(params)
    }
}
