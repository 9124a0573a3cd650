//! A part of the page that is rebuilt only when its stamp changes, and so costs nothing during a drag.

use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
struct Props {
    stamp: u32,
    build: Rc<dyn Fn() -> Html>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.stamp == other.stamp
    }
}

struct Frozen;

impl Component for Frozen {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        (ctx.props().build)()
    }
}

pub fn frozen(stamp: u32, build: Rc<dyn Fn() -> Html>) -> Html {
    html! { <Frozen {stamp} {build} /> }
}
