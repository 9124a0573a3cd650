//! A builder of yew elements. The `html!` macro expands to its own code at every use; these few
//! functions are shared, which keeps the first load small.

use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::{Listener, VList, VTag, VText};

pub struct Element {
    tag: Box<VTag>,
    listeners: Vec<Option<Rc<dyn Listener>>>,
}

type Listeners = Vec<Rc<dyn Listener>>;

/// An element from its tag, and its classes after a dot: `div.chart`.
pub fn el(name: &'static str) -> Element {
    let (tag, class) = name.split_once('.').unwrap_or((name, ""));
    let element = Element { tag: Box::new(VTag::new(tag)), listeners: Vec::new() };
    if class.is_empty() { element } else { element.attr("class", class) }
}

impl Element {
    pub fn attr(self, name: &'static str, value: impl Into<AttrValue>) -> Self {
        self.with_attr(name, value.into())
    }

    fn with_attr(mut self, name: &'static str, value: AttrValue) -> Self {
        self.tag.add_attribute(name, value);
        self
    }

    pub fn flag(self, name: &'static str, on: bool) -> Self {
        if on { self.attr(name, "") } else { self }
    }

    pub fn on(mut self, listeners: Listeners) -> Self {
        self.listeners.extend(listeners.into_iter().map(Some));
        self
    }

    pub fn node(mut self, node: &NodeRef) -> Self {
        self.tag.node_ref = node.clone();
        self
    }

    /// A child is made anew, not updated, when its key changes.
    pub fn key(mut self, key: &str) -> Self {
        self.tag.key = Some(key.into());
        self
    }

    /// Sets what a form control holds, which an attribute does only at first.
    pub fn value(mut self, value: &str) -> Self {
        self.tag.set_value(Some(AttrValue::from(value.to_owned())));
        self
    }

    pub fn checked(mut self, on: bool) -> Self {
        self.tag.set_checked(on);
        self
    }

    pub fn child(self, child: impl Into<Html>) -> Self {
        self.with_child(child.into())
    }

    fn with_child(mut self, child: Html) -> Self {
        self.tag.add_child(child);
        self
    }

    /// A child or an empty place for one, so that its siblings keep their positions.
    pub fn child_if<T: Into<Html>>(self, wanted: bool, child: impl FnOnce() -> T) -> Self {
        self.with_child(if wanted { child().into() } else { VList::new().into() })
    }

    pub fn children<T: Into<Html>>(mut self, children: impl IntoIterator<Item = T>) -> Self {
        for child in children {
            self = self.with_child(child.into());
        }
        self
    }

    pub fn text(self, text: &str) -> Self {
        self.with_child(VText::new(text.to_owned()).into())
    }
}

impl From<Element> for Html {
    fn from(mut element: Element) -> Self {
        if !element.listeners.is_empty() {
            element.tag.set_listeners(element.listeners.into());
        }
        (*element.tag).into()
    }
}

/// The events that the page listens to.
pub mod on {
    use super::{Listeners, Rc};
    use yew::html::*;
    use yew::{Callback, Event, KeyboardEvent, PointerEvent};

    pub fn click(then: Callback<()>) -> Listeners {
        vec![Rc::new(onclick::Wrapper::new(then.reform(drop)))]
    }

    pub fn change(then: Callback<Event>) -> Listeners {
        vec![Rc::new(onchange::Wrapper::new(then))]
    }

    pub fn edit(during: Callback<()>, after: Callback<()>) -> Listeners {
        vec![
            Rc::new(oninput::Wrapper::new(during.reform(drop))),
            Rc::new(onchange::Wrapper::new(after.reform(drop))),
        ]
    }

    pub fn toggle(then: Callback<Event>) -> Listeners {
        vec![Rc::new(ontoggle::Wrapper::new(then))]
    }

    pub fn close(then: Callback<()>) -> Listeners {
        vec![Rc::new(onclose::Wrapper::new(then.reform(drop)))]
    }

    pub fn key(then: Callback<KeyboardEvent>) -> Listeners {
        vec![Rc::new(onkeydown::Wrapper::new(then))]
    }

    pub fn focus(gained: Callback<()>, lost: Callback<()>) -> Listeners {
        vec![
            Rc::new(onfocus::Wrapper::new(gained.reform(drop))),
            Rc::new(onblur::Wrapper::new(lost.reform(drop))),
        ]
    }

    pub fn pointer_down(then: Callback<PointerEvent>) -> Listeners {
        vec![Rc::new(onpointerdown::Wrapper::new(then))]
    }

    pub fn pointer_move(then: Callback<PointerEvent>) -> Listeners {
        vec![Rc::new(onpointermove::Wrapper::new(then))]
    }

    /// `lifted` when a press ends either way, and `left` when the mouse leaves.
    pub fn pointer_end(lifted: Callback<()>, left: Callback<()>) -> Listeners {
        let lifted = lifted.reform(drop);
        vec![
            Rc::new(onpointerup::Wrapper::new(lifted.clone())),
            Rc::new(onpointercancel::Wrapper::new(lifted)),
            Rc::new(onmouseleave::Wrapper::new(left.reform(drop))),
        ]
    }
}
