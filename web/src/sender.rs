//! The way from an event to the reducer. A drag may report many times in a frame, and is passed on once.

use crate::state::Action;
use gloo::render::{AnimationFrame, request_animation_frame};
use std::cell::RefCell;
use std::rc::Rc;
use yew::Callback;

#[derive(Clone, Default)]
pub struct Sender(Rc<RefCell<Line>>);

#[derive(Default)]
struct Line {
    /// Absent until the app has first rendered.
    reducer: Option<Callback<Action>>,
    waiting: Vec<Action>,
    frame: Option<AnimationFrame>,
}

impl PartialEq for Sender {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Sender {
    /// What was sent before there was a reducer.
    pub fn take_waiting(&self) -> Vec<Action> {
        std::mem::take(&mut self.0.borrow_mut().waiting)
    }

    pub fn connect(&self, reducer: Callback<Action>) {
        self.0.borrow_mut().reducer = Some(reducer);
    }

    pub fn disconnect(&self) {
        self.0.take();
    }

    pub fn send(&self, action: Action) {
        let mut line = self.0.borrow_mut();
        let can_wait = action.is_move();
        line.waiting.pop_if(|earlier| action.overtakes(earlier));
        line.waiting.push(action);
        if !can_wait {
            drop(line);
            self.deliver();
        } else if line.frame.is_none() {
            let sender = self.clone();
            line.frame = Some(request_animation_frame(move |_| sender.deliver()));
        }
    }

    fn deliver(&self) {
        let Some(reducer) = self.0.borrow().reducer.clone() else { return };
        self.0.borrow_mut().frame = None;
        self.take_waiting().into_iter().for_each(|action| reducer.emit(action));
    }
}
