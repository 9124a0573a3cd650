//! One reader at one question: what they may see and move before they commit, and what they see after.

use super::{Question, Response, Task, Verdict, in_words};
use crate::scenario::{Scenario, Snapshot};
use nuptia_chart::{Point, Vec2};
use nuptia_text::{Message, msg};
use std::rc::Rc;

#[derive(Clone)]
pub struct Attempt {
    pub question: Rc<Question>,
    pub response: Option<Response>,
    /// The sketch so far, and the knot that is in hand.
    heights: Vec<f64>,
    knot: usize,
}

impl PartialEq for Attempt {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.question, &other.question)
            && (&self.response, &self.heights, self.knot)
                == (&other.response, &other.heights, other.knot)
    }
}

impl Attempt {
    pub fn new(question: Rc<Question>, response: Option<Response>) -> Self {
        let heights = match &question.task {
            Task::Draw(line) => vec![line.knots[0].y; line.knots.len()],
            _ => Vec::new(),
        };
        Self { question, response, heights, knot: 1 }
    }

    pub fn is_open(&self) -> bool {
        self.response.is_none()
    }

    pub fn is_sketching(&self) -> bool {
        self.is_open() && matches!(self.question.task, Task::Draw(_))
    }

    /// Whether the sketch is no longer the level line that it starts as.
    pub fn is_drawn(&self) -> bool {
        self.heights.windows(2).any(|pair| pair[0] != pair[1]) || self.knot != 1
    }

    /// Whether the figure must hold still, because moving it would show the answer.
    pub fn is_locked(&self) -> bool {
        let predicts = self.question.scene.as_ref().is_some_and(|scene| scene.end.is_some());
        self.is_open()
            && match self.question.task {
                Task::Number(_) | Task::Draw(_) => true,
                Task::Choice { .. } | Task::Write => predicts,
                Task::Sliders(_) => false,
            }
    }

    /// The state in which the figure opens.
    pub fn scenario(&self) -> Option<Scenario> {
        let scene = self.question.scene.as_ref()?;
        let is_before = self.is_open() && !self.is_sketching();
        let mut scenario = if is_before { &scene.start } else { scene.last() }.clone();
        if matches!(self.question.task, Task::Sliders(_)) {
            scenario.display.controls = Some(scene.moved().map(|slot| slot.param.name).collect());
        }
        Some(scenario)
    }

    pub fn verdict(&self) -> Option<Verdict> {
        let solution = self.question.scene.as_ref().map(|scene| in_words(scene.moved()));
        Some(self.question.task.mark(self.response.as_ref()?, solution.unwrap_or_default()))
    }

    /// The response that the figure itself holds: the sketch, or where the sliders have got to.
    pub fn on_figure(&self, now: &Snapshot) -> Option<Response> {
        match &self.question.task {
            Task::Sliders(goal) => goal.read(now).map(Response::Number),
            Task::Draw(_) => Some(Response::Line(self.heights.clone())),
            _ => None,
        }
    }

    /// Takes the sketch through a point. In a stroke, the knots that were passed on the way follow.
    pub fn draw_to(&mut self, to: Point, in_stroke: bool) {
        let Task::Draw(line) = &self.question.task else { return };
        let distance = |at: &usize| (line.knots[*at].x - to.x).abs();
        let nearest = (1..line.knots.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let (last, next) = (self.knot, nearest.unwrap_or(self.knot));
        let (from, height) = (self.heights[last], line.room.nearest(to.y));
        for at in (last.min(next) + 1..last.max(next)).filter(|_| in_stroke) {
            let share = at.abs_diff(last) as f64 / next.abs_diff(last) as f64;
            self.heights[at] = from + share * (height - from);
        }
        (self.knot, self.heights[next]) = (next, height);
    }

    /// Sideways picks a knot, and up or down moves it by a share of the axis.
    pub fn nudge(&mut self, by: Vec2) {
        let Task::Draw(line) = &self.question.task else { return };
        let knot = self.knot + usize::from(by.x > 0.0) - usize::from(by.x < 0.0);
        self.knot = knot.clamp(1, line.knots.len() - 1);
        let height = &mut self.heights[self.knot];
        *height = line.room.nearest(*height + 2.0 * by.y * line.room.length());
    }

    /// The same as [`show`](Self::show), with a sketch left to the pencil.
    pub fn show_on_paper(&self, snapshot: Snapshot) -> Snapshot {
        let mut snapshot = self.show(snapshot);
        if let (Task::Draw(line), true) = (&self.question.task, self.is_open()) {
            (snapshot.view.charts, snapshot.view.sentence) = (vec![line.blank()], Message::NOTHING);
        } else if snapshot.view.charts.is_empty() {
            snapshot.view.sentence = Message::NOTHING;
        }
        snapshot
    }

    /// What the reader may see of a state. Whatever is taken out here is on no screen, table or export.
    pub fn show(&self, mut snapshot: Snapshot) -> Snapshot {
        let Some(scene) = &self.question.scene else { return snapshot };
        let (task, view) = (&self.question.task, &mut snapshot.view);
        if let (Task::Draw(line), Some(Response::Line(heights))) = (task, &self.response)
            && snapshot.inputs.settings() == scene.after.inputs.settings()
        {
            line.draw(heights, &mut view.charts[line.chart]);
        }
        let is_setting = self.is_open() && matches!(task, Task::Sliders(_));
        if !self.is_locked() && !is_setting {
            return snapshot;
        }

        view.sentence = Message::NOTHING;
        view.tables.clear();
        // A formula holds the numbers of this state, which are the answer unless that is in another.
        if scene.end.is_none() || self.is_sketching() {
            view.formulas.clear();
        }
        (view.warnings, view.pointers, view.notes) = (Vec::new(), Vec::new(), Vec::new());
        for slot in &mut snapshot.inputs.slots {
            slot.param.idle |= !is_setting;
        }
        match task {
            Task::Sliders(_) => {}
            Task::Draw(line) => {
                let (mut chart, height) = (line.blank(), self.heights[self.knot]);
                line.draw(&self.heights, &mut chart);
                chart.handle(Point::new(line.knots[self.knot].x, height), |_| Vec::new()).front();
                (view.charts, view.readouts) = (vec![chart], Vec::new());
                let (at, height) = (line.across(self.knot), line.height(height));
                view.sentence = msg!("question-sketch-at", at, height);
            }
            _ if scene.end.is_none() => {
                (view.charts, view.readouts) = (Vec::new(), Vec::new());
                view.sentence = msg!("question-covered");
            }
            _ => view.charts = view.charts.iter().map(|chart| chart.still(|_| true)).collect(),
        }
        snapshot
    }
}
