//! One chart on the page: its canvas, its movable point and its tips, by mouse, touch and keyboard.

mod easel;
mod handle;
mod look;
mod painter;
mod paper;
mod pointer;
mod tips;

pub use look::Look;
pub use painter::picture;
pub use paper::for_paper;

use crate::page::use_page;
use crate::same::Same;
use crate::state::{Action, Edit, Moment};
use easel::{Anchor, Easel};
use handle::Handle;
use nuptia_chart::{Pick, Size};
use nuptia_text::Message;
use paper::use_paper;
use pointer::{Outcome, Pointer};
use std::rc::Rc;
use tips::{Shown, Spot, Tips};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub now: Moment,
    /// In a drag only the canvas changes. The description and the unseen handle follow this.
    pub steady: Moment,
    pub index: usize,
    pub look: Look,
}

#[component]
pub fn ChartView(&Props { ref now, ref steady, index, look }: &Props) -> Html {
    let page = use_page();
    let spot = use_state_eq(|| None::<Spot>);
    // A new size moves the axes, and the handle and the tip must follow.
    let size = use_state_eq(Size::default);
    let pointer = use_mut_ref(Pointer::default);
    // On a slow phone a tap's click comes before the render that its press asked for.
    let pointed_at = use_mut_ref(|| None::<Pick>);

    // Painted here and not in an effect, which yew may put off until after the values are on screen.
    let easel = use_memo((), |()| Easel::new(size.setter().into()));
    easel.show(now.clone(), index, look, page.words.clone());
    let paper = use_paper(now, index);

    let chart = &now.snapshot.view.charts[index];
    let description = use_memo(steady.clone(), |_| {
        page.say(Message::sentences([chart.description(), now.snapshot.view.sentence.clone()]))
    });
    let anchor =
        |at| Anchor { easel: Same(easel.clone()), at, plot: easel.plot(), zoom: look.zoom };
    let handle_at = steady.snapshot.view.charts.get(index).and_then(|chart| chart.handle_at());

    let tip = spot.as_ref().and_then(|spot| spot.find(chart));
    let on_move = {
        let (now, spot) = (now.clone(), spot.setter());
        Callback::from(move |tip: Option<usize>| {
            spot.set(tip.and_then(|tip| Spot::new(&now.snapshot.view.charts[index], tip)));
        })
    };
    let pick = tip
        .as_ref()
        .and_then(|(_, tip)| tip.pick)
        .map(|Pick { param, id }| page.sends(Edit::Choose { name: param, id: id.clone() }.into()));
    let on_pick =
        chart.tips().any(|tip| tip.pick.is_some()).then(|| pick.clone().unwrap_or_default());

    let points = |pressed: bool| {
        let (sender, now, easel) = (page.sender.clone(), now.clone(), easel.clone());
        let (pointer, on_move, pointed_at) = (pointer.clone(), on_move.clone(), pointed_at.clone());
        move |event: PointerEvent| {
            let chart = &now.snapshot.view.charts[index];
            pointed_at.take();
            match pointer.borrow_mut().follow(&event, pressed, chart, &easel) {
                Some(Outcome::Drag(to)) => {
                    on_move.emit(None);
                    sender.send(Edit::Drag { chart: index, to }.into());
                }
                Some(Outcome::Tip(nearest)) => {
                    pointed_at.replace(nearest.and_then(|at| chart.tips().nth(at)?.pick.cloned()));
                    on_move.emit(nearest);
                }
                None => {}
            }
        }
    };
    let (onpointerdown, onpointermove) = (points(true), points(false));
    let sender = page.sender.clone();
    let lifted = Callback::from(move |_| {
        if pointer.take().is_dragging() {
            sender.send(Action::Release);
        }
    });

    let sender = page.sender.clone();
    let onclick = move |_| {
        let pick = pointed_at.borrow().clone();
        if let Some(Pick { param, id }) = pick {
            sender.send(Edit::Choose { name: param, id }.into());
        }
    };

    let count = chart.tips().count();
    let shown =
        tip.map(|(index, tip)| Shown { index, text: tip.text.clone(), anchor: anchor(tip.at) });
    html! {
        <div
            class="chart"
            ref={easel.frame.clone()}
            data-movable={handle_at.map(|_| "")}
            data-on-pick={pick.as_ref().map(|_| "")}
            {onpointerdown}
            {onpointermove}
            onpointerup={&lifted}
            onpointercancel={&lifted}
            onmouseleave={on_move.reform(|_| None)}
            {onclick}
        >
            if look.painted {
                <canvas role="img" aria-label={&*description} ref={easel.canvas.clone()} />
                <FirstPaint easel={Same(easel.clone())} />
            } else {
                <div role="img" aria-label={&*description} />
            }
            <div class="for-paper" ref={paper} />
            if let Some(at) = handle_at {
                <Handle chart={index} anchor={anchor(at)} />
            }
            if count > 0 {
                <Tips {count} {shown} on_move={on_move.clone()} {on_pick} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct FirstPaintProps {
    easel: Same<Rc<Easel>>,
}

/// Shows nothing. It renders as soon as its parent's canvas is in the document, and paints it.
#[component]
fn FirstPaint(FirstPaintProps { easel }: &FirstPaintProps) -> Html {
    easel.0.set_up();
    Html::default()
}
