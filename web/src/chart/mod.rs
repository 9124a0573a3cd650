//! One chart on the page: its canvas, its movable point and its tips, by mouse, touch and keyboard.

mod easel;
mod look;
mod painter;
mod paper;
mod pointer;

pub use look::Look;
pub use painter::picture;
pub use paper::for_paper;

use crate::page::use_page;
use crate::parts::changing;
use crate::same::Same;
use crate::state::{Action, Edit, Moment};
use easel::Easel;
use nuptia_chart::{Size, Vec2};
use nuptia_text::{Message, msg};
use paper::use_paper;
use pointer::{Outcome, Pointer};
use std::rc::Rc;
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
    let (handle, tip_box) = (use_node_ref(), use_node_ref());
    let (tip, size) = (use_state_eq(|| None::<usize>), use_state_eq(Size::default));
    let pointer = use_mut_ref(Pointer::default);

    // Painted here and not in an effect, which yew may put off until after the values are on screen.
    let easel = use_memo((), |()| Easel::new(size.setter().into()));
    easel.show(now.clone(), index, look, page.words.clone());
    let paper = use_paper(now, index);

    let chart = &now.snapshot.view.charts[index];
    let description = use_memo(steady.clone(), |_| {
        page.say(Message::sentences([chart.description(), now.snapshot.view.sentence.clone()]))
    });
    let shown_tip = tip.and_then(|tip| chart.tips().nth(tip));
    use_effect_with((steady.clone(), *size, look, shown_tip.as_ref().map(|tip| tip.at)), {
        let (easel, handle, tip_box) = (easel.clone(), handle.clone(), tip_box.clone());
        let handle_at = chart.handle_at();
        move |(.., tip_at)| {
            handle_at.and_then(|at| easel.place(&handle, at));
            tip_at.and_then(|at| easel.place(&tip_box, at));
        }
    });

    let points = |pressed: bool| {
        let (page, now, easel) = (page.clone(), now.clone(), easel.clone());
        let (pointer, tip) = (pointer.clone(), tip.setter());
        move |event: PointerEvent| {
            let chart = &now.snapshot.view.charts[index];
            match pointer.borrow_mut().follow(&event, pressed, chart, &easel) {
                Some(Outcome::Drag(to)) => {
                    tip.set(None);
                    page.send(Edit::Drag { chart: index, to }.into());
                }
                Some(Outcome::Tip(nearest)) => tip.set(nearest),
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
    let push = move |event: KeyboardEvent| {
        let share = if event.shift_key() { 0.05 } else { 0.01 };
        if let Some(direction) = arrow(&event) {
            sender.send(Edit::Nudge { chart: index, by: direction * share }.into());
        }
    };
    let (tips, set_tip) = (chart.tips().count(), Callback::from(tip.setter()));
    let at = tip.unwrap_or(0);
    let step = move |event: KeyboardEvent| match arrow(&event) {
        Some(Vec2 { x, y }) => tip.set(Some((at + if x + y > 0.0 { 1 } else { tips - 1 }) % tips)),
        None if event.key() == "Escape" => tip.set(None),
        None => {}
    };

    html! {
        <div
            class="chart"
            ref={easel.frame.clone()}
            data-movable={chart.handle_at().map(|_| "")}
            {onpointerdown}
            {onpointermove}
            onpointerup={&lifted}
            onpointercancel={&lifted}
            onmouseleave={set_tip.reform(|_| None)}
        >
            if look.painted {
                <canvas role="img" aria-label={&*description} ref={easel.canvas.clone()} />
                <FirstPaint easel={Same(easel.clone())} />
            } else {
                <div role="img" aria-label={&*description} />
            }
            <div class="for-paper" ref={paper} />
            if chart.handle_at().is_some() {
                <div
                    class="handle"
                    tabindex="0"
                    role="application"
                    aria-label={page.say(msg!("page-the-point"))}
                    onkeydown={push}
                    ref={handle}
                />
            }
            if tips > 0 {
                <div
                    class="tip"
                    tabindex="0"
                    role="application"
                    aria-label={page.say(msg!("page-the-marks"))}
                    data-shown={shown_tip.as_ref().map(|_| "")}
                    onkeydown={step}
                    onfocus={set_tip.reform(move |_| Some(at))}
                    onblur={set_tip.reform(|_| None)}
                    ref={tip_box}
                >
                    <span role="status">{shown_tip.as_ref().map(|tip| changing(page.say(tip.text)))}</span>
                </div>
            }
        </div>
    }
}

/// The direction of an arrow key, which is then kept from scrolling the page.
fn arrow(event: &KeyboardEvent) -> Option<Vec2> {
    let direction = match &*event.key() {
        "ArrowRight" => (1.0, 0.0),
        "ArrowLeft" => (-1.0, 0.0),
        "ArrowUp" => (0.0, 1.0),
        "ArrowDown" => (0.0, -1.0),
        _ => return None,
    };
    event.prevent_default();
    Some(direction.into())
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
