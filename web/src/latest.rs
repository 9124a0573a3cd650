//! State that an event handler reads as it is now, and not as it was last drawn.
//!
//! After a slow frame yew puts off its next render, so several keys can come between two renders.

use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone)]
pub struct Latest<T> {
    value: Rc<RefCell<T>>,
    render: UseForceUpdateHandle,
}

impl<T: Clone + PartialEq + 'static> Latest<T> {
    pub fn get(&self) -> T {
        self.value.borrow().clone()
    }

    pub fn set(&self, value: T) {
        if self.value.replace(value) != *self.value.borrow() {
            self.render.force_update();
        }
    }

    pub fn setter(&self) -> Callback<T> {
        let latest = self.clone();
        Callback::from(move |value| latest.set(value))
    }
}

#[hook]
pub fn use_latest<T: 'static, F: FnOnce() -> T>(first: F) -> Latest<T> {
    Latest { value: use_mut_ref(first), render: use_force_update() }
}
