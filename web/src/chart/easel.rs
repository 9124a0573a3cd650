//! Keeps a canvas showing its chart, at whatever size the page gives it.

use super::look::Look;
use super::painter::Painter;
use crate::same::Same;
use crate::state::Moment;
use nuptia_chart::{Plot, Point, Size};
use nuptia_text::Words;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

struct Subject {
    moment: Moment,
    index: usize,
    look: Look,
    words: Rc<Words>,
}

/// It stops watching when it is dropped.
struct SizeWatcher {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

#[derive(Default)]
pub struct Easel {
    pub frame: NodeRef,
    pub canvas: NodeRef,
    /// The frame's, in CSS pixels.
    size: Cell<Size>,
    on_resize: Callback<Size>,
    subject: RefCell<Option<Subject>>,
    painter: RefCell<Option<Painter>>,
    watcher: RefCell<Option<SizeWatcher>>,
}

impl Easel {
    pub fn new(on_resize: Callback<Size>) -> Self {
        Self { on_resize, ..Self::default() }
    }

    pub fn show(&self, moment: Moment, index: usize, look: Look, words: Rc<Words>) {
        self.subject.replace(Some(Subject { moment, index, look, words }));
        self.paint();
    }

    /// Starts painting, once the frame and the canvas are in the document.
    pub fn set_up(self: &Rc<Self>) -> Option<()> {
        self.painter.replace(Painter::on(self.canvas.cast()?));
        self.fit();
        let easel = Rc::downgrade(self);
        let callback =
            Closure::<dyn Fn()>::new(move || _ = easel.upgrade().map(|easel| easel.fit()));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&self.frame.cast()?);
        self.watcher.replace(Some(SizeWatcher { observer, _callback: callback }));
        Some(())
    }

    fn fit(&self) -> Option<()> {
        let frame: HtmlElement = self.frame.cast()?;
        self.size.set(Size::new(frame.client_width().into(), frame.client_height().into()));
        self.on_resize.emit(self.size.get());
        self.paint()
    }

    /// A frame in a hidden tab or slide has no size. It is painted when it gets one.
    fn paint(&self) -> Option<()> {
        let (subject, mut painter) = (self.subject.borrow(), self.painter.borrow_mut());
        let Subject { moment, index, look, words } = subject.as_ref()?;
        let (chart, size) = (&moment.snapshot.view.charts[*index], self.size.get() / look.zoom);
        let painter = painter.as_mut().filter(|_| size.min_side() > 40.0)?;
        painter.draw(chart, size, look.density * look.zoom, look.inks, words);
        Some(())
    }

    fn zoom(&self) -> Option<f64> {
        Some(self.subject.borrow().as_ref()?.look.zoom)
    }

    /// Where the axes were drawn.
    pub fn plot(&self) -> Option<Plot> {
        Some(self.painter.borrow().as_ref()?.layout.as_ref()?.plot)
    }

    /// Where a pointer is, in the chart's own pixels. A slide show may have scaled the whole frame.
    pub fn locate(&self, event: &PointerEvent) -> Option<Point> {
        let bounds = self.frame.cast::<HtmlElement>()?.get_bounding_client_rect();
        let scale = self.zoom()? * bounds.width() / self.size.get().width;
        Some(Point::new(
            (f64::from(event.client_x()) - bounds.left()) / scale,
            (f64::from(event.client_y()) - bounds.top()) / scale,
        ))
    }
}

/// A place on a chart's axes, as they are now drawn.
#[derive(Clone, PartialEq)]
pub struct Anchor {
    pub easel: Same<Rc<Easel>>,
    pub at: Point,
    /// Absent until the first painting.
    pub plot: Option<Plot>,
    pub zoom: f64,
}

impl Anchor {
    /// Puts an element there, and tells it as `--across` how far over the chart that is.
    /// A content security policy allows this, but not a `style` attribute.
    pub fn place(&self, node: &NodeRef) -> Option<()> {
        let at = self.plot.or(self.easel.plot())?.to_pixels(self.at).to_vec2() * self.zoom;
        let across = 100.0 * at.x / self.easel.size.get().width;
        let style = node.cast::<HtmlElement>()?.style();
        style.set_property("translate", &format!("{}px {}px", at.x as i32, at.y as i32)).ok()?;
        style.set_property("--across", &format!("{}%", across as i32)).ok()
    }
}
