//! One chart on the page: its canvas, its movable point and its tips, by mouse, touch and keyboard.

use crate::app::Msg as AppMsg;
use crate::canvas::Painter;
use crate::page::dom::{el, on};
use nuptia_figures::draw::Theme;
use nuptia_figures::{Chart, Point, Snapshot};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub snapshot: Rc<Snapshot>,
    pub index: usize,
    pub theme: Theme,
    /// How much larger than usual the type is.
    pub zoom: f64,
    /// Changes with everything but a drag.
    pub stamp: u32,
    pub send: Callback<AppMsg>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.snapshot, &other.snapshot) && self.stamp == other.stamp
    }
}

pub enum Msg {
    Resized,
    Down(PointerEvent),
    Move(PointerEvent),
    Up,
    Tip(Option<usize>),
    StepTip(i32),
}

pub struct ChartView {
    frame: NodeRef,
    canvas: NodeRef,
    handle: NodeRef,
    tip_box: NodeRef,
    painter: Option<Painter>,
    size: Point,
    tip: Option<usize>,
    /// Where a press began, and whether it has become a drag.
    press: Option<(Point, bool)>,
    observer: Option<(ResizeObserver, Closure<dyn Fn()>)>,
}

fn arrow(event: &KeyboardEvent) -> Option<Point> {
    let keys = [
        ("ArrowRight", (1.0, 0.0)),
        ("ArrowLeft", (-1.0, 0.0)),
        ("ArrowUp", (0.0, 1.0)),
        ("ArrowDown", (0.0, -1.0)),
    ];
    let (_, direction) = keys.into_iter().find(|key| key.0 == event.key())?;
    event.prevent_default();
    Some(direction)
}

impl Props {
    fn chart(&self) -> &Chart {
        &self.snapshot.view.charts[self.index]
    }
}

impl Component for ChartView {
    type Message = Msg;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        let (frame, canvas, handle, tip_box) = Default::default();
        Self {
            frame,
            canvas,
            handle,
            tip_box,
            painter: None,
            size: (0.0, 0.0),
            tip: None,
            press: None,
            observer: None,
        }
    }

    fn update(&mut self, ctx: &Context<Self>, msg: Msg) -> bool {
        let (props, before) = (ctx.props(), (self.tip, self.size));
        match msg {
            Msg::Resized => self.measure(),
            Msg::Down(event) if event.button() == 0 => _ = self.point(props, &event, true),
            Msg::Down(_) => {}
            Msg::Move(event) => _ = self.point(props, &event, false),
            Msg::Up => {
                if let Some((_, true)) = self.press.take() {
                    props.send.emit(AppMsg::Release);
                }
            }
            Msg::Tip(tip) => self.tip = tip,
            Msg::StepTip(by) => {
                let count = props.chart().tips().count().max(1) as i32;
                self.tip =
                    Some((self.tip.map_or(0, |tip| tip as i32) + by).rem_euclid(count) as usize);
            }
        }
        (self.tip, self.size) != before
    }

    /// In a drag only the canvas changes. The description and the unseen handle catch up when it pauses.
    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let whole = ctx.props().stamp != old.stamp || self.tip.is_some();
        if !whole {
            self.paint(ctx.props());
        }
        whole
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, link) = (ctx.props(), ctx.link());
        let chart = props.chart();
        let description = [&*chart.description(), " ", &props.snapshot.view.sentence].concat();
        let mut frame = el("div.chart")
            .flag("data-movable", chart.handle_at().is_some())
            .on(on::pointer_down(link.callback(Msg::Down)))
            .on(on::pointer_move(link.callback(Msg::Move)))
            .on(on::pointer_end(link.callback(|()| Msg::Up), link.callback(|()| Msg::Tip(None))))
            .node(&self.frame)
            .child(
                el("canvas").attr("role", "img").attr("aria-label", description).node(&self.canvas),
            );
        let (send, index) = (props.send.clone(), props.index);
        let push = Callback::from(move |event: KeyboardEvent| {
            let share = if event.shift_key() { 0.05 } else { 0.01 };
            _ = arrow(&event).map(|(x, y)| send.emit(AppMsg::Nudge(index, (x * share, y * share))));
        });
        frame = frame.child_if(chart.handle_at().is_some(), || {
            keyboard_stop("div.handle", "The point. Arrow keys move it.")
                .on(on::key(push.clone()))
                .node(&self.handle)
        });
        let tip = self.tip.and_then(|tip| chart.tips().nth(tip));
        frame = frame.child_if(chart.tips().next().is_some(), || {
            let step = link.batch_callback(|event: KeyboardEvent| match arrow(&event) {
                Some((x, y)) => Some(Msg::StepTip((x + y) as i32)),
                None => (event.key() == "Escape").then_some(Msg::Tip(None)),
            });
            keyboard_stop("div.tip", "The marks. Arrow keys step through them.")
                .flag("data-shown", tip.is_some())
                .on(on::key(step))
                .on(on::focus(
                    link.callback(|()| Msg::StepTip(0)),
                    link.callback(|()| Msg::Tip(None)),
                ))
                .node(&self.tip_box)
                .child(el("span").attr("role", "status").text(tip.map_or("", |tip| tip.1)))
        });
        frame.into()
    }

    fn rendered(&mut self, ctx: &Context<Self>, first: bool) {
        if first {
            self.painter = self.canvas.cast().and_then(Painter::on);
            self.measure();
            let link = ctx.link().clone();
            let resized = Closure::<dyn Fn()>::new(move || link.send_message(Msg::Resized));
            if let (Ok(observer), Some(frame)) =
                (ResizeObserver::new(resized.as_ref().unchecked_ref()), self.frame.cast())
            {
                observer.observe(&frame);
                self.observer = Some((observer, resized));
            }
        }
        self.paint(ctx.props());
        self.place(ctx.props());
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.observer.iter().for_each(|(observer, _)| observer.disconnect());
    }
}

fn keyboard_stop(tag: &'static str, label: &'static str) -> crate::page::dom::Element {
    el(tag).attr("tabindex", "0").attr("role", "application").attr("aria-label", label)
}

impl ChartView {
    fn measure(&mut self) {
        if let Some(frame) = self.frame.cast::<HtmlElement>() {
            self.size = (frame.client_width().into(), frame.client_height().into());
        }
    }

    /// A frame in a hidden tab or slide has no size. It is drawn when the observer reports one.
    fn paint(&mut self, props: &Props) -> Option<()> {
        let (chart, zoom) = (props.chart(), props.zoom);
        let painter = self.painter.as_mut().filter(|_| self.size.0 > 40.0 && self.size.1 > 40.0)?;
        let scale = gloo::utils::window().device_pixel_ratio() * zoom;
        painter.draw(chart, (self.size.0 / zoom, self.size.1 / zoom), scale, props.theme);
        Some(())
    }

    /// Puts the handle and the tip over their marks.
    fn place(&self, props: &Props) -> Option<()> {
        let (chart, zoom) = (props.chart(), props.zoom);
        let plot = self.painter.as_ref()?.layout.as_ref()?.plot;
        let place = |node: &NodeRef, at: Point| {
            let (x, y) = plot.to_pixels(at);
            let [x, y] = [x, y].map(|length| ((length * zoom) as i32).to_string());
            let element = node.cast::<HtmlElement>()?;
            element
                .style()
                .set_property("translate", &[&*x, "px ", &y, "px"].concat())
                .ok()
                .map(|()| element)
        };
        chart.handle_at().and_then(|at| place(&self.handle, at));
        let (at, _) = chart.tips().nth(self.tip?)?;
        // The text slides along the mark in step with its place across the chart, so it stays inside.
        let across = (100.0 * plot.to_pixels(at).0 * zoom / self.size.0) as i32;
        place(&self.tip_box, at)?.style().set_property("--across", &(across.to_string() + "%")).ok()
    }

    fn point(&mut self, props: &Props, event: &PointerEvent, pressed: bool) -> Option<()> {
        let (frame, chart) = (self.frame.cast::<HtmlElement>()?, props.chart());
        let (plot, bounds) =
            (self.painter.as_ref()?.layout.as_ref()?.plot, frame.get_bounding_client_rect());
        // A slide show may have scaled the whole frame.
        let zoom = props.zoom * bounds.width() / self.size.0;
        let at = (
            (f64::from(event.client_x()) - bounds.left()) / zoom,
            (f64::from(event.client_y()) - bounds.top()) / zoom,
        );
        let distance = |to: Point| (to.0 - at.0).abs().max((to.1 - at.1).abs());
        let by_touch = event.pointer_type() == "touch";

        if pressed && let Some(handle) = chart.handle_at() {
            let on_handle = distance(plot.to_pixels(handle)) < 22.0;
            // A finger elsewhere may be scrolling, or asking for a tip. It drags once it moves sideways.
            self.press = (on_handle || plot.rect.contains(at)).then_some((at, !by_touch));
            _ = frame.set_pointer_capture(event.pointer_id());
            if on_handle && by_touch {
                self.press = Some(((f64::MAX, 0.0), false));
            }
        }
        if let Some((start, dragging)) = &mut self.press {
            *dragging |= !pressed && (at.0 - start.0).abs() > 10.0;
            if *dragging {
                self.tip = None;
                props.send.emit(AppMsg::Drag(props.index, plot.to_data(at)));
                return Some(());
            }
        }
        let gaps = chart.tips().map(|(point, _)| distance(plot.to_pixels(point))).enumerate();
        let nearest = gaps.reduce(|a, b| if b.1 < a.1 { b } else { a });
        self.tip = nearest
            .filter(|nearest| nearest.1 < if by_touch { 22.0 } else { 12.0 })
            .map(|nearest| nearest.0);
        Some(())
    }
}
