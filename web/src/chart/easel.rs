//! Keeps a canvas showing its chart, at whatever size the page gives it.

use super::painter::Painter;
use crate::figure::Setting;
use crate::host::Screen;
use crate::state::Moment;
use nuptia_figures::Point;
use nuptia_figures::draw::{Plot, Theme};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

/// How charts are drawn.
#[derive(Clone, Copy, PartialEq)]
pub struct Look {
    pub theme: Theme,
    /// How much larger than usual the type is.
    zoom: f64,
    /// Canvas pixels to a CSS pixel.
    density: f64,
}

impl Look {
    pub fn new(screen: Screen, setting: Setting) -> Self {
        Self {
            theme: if screen.dark { Theme::Dark } else { Theme::Light },
            zoom: if setting == Setting::Presenting { 1.35 } else { 1.0 },
            density: screen.density,
        }
    }
}

struct Subject {
    moment: Moment,
    index: usize,
    look: Look,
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
    size: Cell<Point>,
    on_resize: Callback<Point>,
    subject: RefCell<Option<Subject>>,
    painter: RefCell<Option<Painter>>,
    watcher: RefCell<Option<SizeWatcher>>,
}

impl Easel {
    pub fn new(on_resize: Callback<Point>) -> Self {
        Self { on_resize, ..Self::default() }
    }

    pub fn show(&self, moment: Moment, index: usize, look: Look) {
        self.subject.replace(Some(Subject { moment, index, look }));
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
        self.size.set((frame.client_width().into(), frame.client_height().into()));
        self.on_resize.emit(self.size.get());
        self.paint()
    }

    /// A frame in a hidden tab or slide has no size. It is painted when it gets one.
    fn paint(&self) -> Option<()> {
        let (subject, mut painter) = (self.subject.borrow(), self.painter.borrow_mut());
        let Subject { moment, index, look } = subject.as_ref()?;
        let (width, height) = self.size.get();
        let painter = painter.as_mut().filter(|_| width > 40.0 && height > 40.0)?;
        let size = (width / look.zoom, height / look.zoom);
        painter.draw(
            &moment.snapshot.view.charts[*index],
            size,
            look.density * look.zoom,
            look.theme,
        );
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
        let scale = self.zoom()? * bounds.width() / self.size.get().0;
        Some((
            (f64::from(event.client_x()) - bounds.left()) / scale,
            (f64::from(event.client_y()) - bounds.top()) / scale,
        ))
    }

    /// Puts an element over a place on the axes, and tells it as `--across` how far over that is.
    /// A content security policy allows this, but not a `style` attribute.
    pub fn place(&self, node: &NodeRef, at: Point) -> Option<()> {
        let ((x, y), zoom) = (self.plot()?.to_pixels(at), self.zoom()?);
        let across = 100.0 * x * zoom / self.size.get().0;
        let style = node.cast::<HtmlElement>()?.style();
        let shift = format!("{}px {}px", (x * zoom) as i32, (y * zoom) as i32);
        style.set_property("translate", &shift).ok()?;
        style.set_property("--across", &format!("{}%", across as i32)).ok()
    }
}
