//! Charts on canvases, through plotters-canvas.

use super::look::Inks;
use nuptia_chart::{
    Chart, Ink, Layout, Op, Point, Rect, SUBPIXELS, Sheet, Size, Theme, Vec2, paint,
};
use nuptia_text::Words;
use plotters_canvas::CanvasBackend;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

struct Surface {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    backend: CanvasBackend,
}

impl Surface {
    fn on(canvas: HtmlCanvasElement) -> Option<Self> {
        let context = canvas.get_context("2d").ok()??.unchecked_into();
        Some(Self { backend: CanvasBackend::with_canvas_object(canvas.clone())?, canvas, context })
    }

    fn offscreen() -> Option<Self> {
        let canvas = gloo::utils::document().create_element("canvas").ok()?;
        // Otherwise its text would run the way of the host's document.
        canvas.set_attribute("dir", "ltr").ok()?;
        Self::on(canvas.unchecked_into())
    }

    fn resize(&self, Size { width, height }: Size, scale: f64) {
        let pixels = ((width * scale).round() as u32, (height * scale).round() as u32);
        if pixels != (self.canvas.width(), self.canvas.height()) {
            self.canvas.set_width(pixels.0);
            self.canvas.set_height(pixels.1);
        }
    }

    /// Draws `ops` moved by `offset`, with `scale` canvas pixels to each of theirs.
    fn draw(&mut self, ops: &[Op], offset: Vec2, scale: f64, inks: Inks) {
        let (context, unit) = (&self.context, scale / SUBPIXELS);
        _ = context.set_transform(unit, 0.0, 0.0, unit, offset.x * scale, offset.y * scale);
        context.set_line_join("round");
        let dash = |on: bool| {
            let pattern = js_sys::Array::new();
            if on {
                pattern.push(&(5.0 * SUBPIXELS).into());
                pattern.push(&(4.0 * SUBPIXELS).into());
            }
            _ = context.set_line_dash(&pattern);
        };
        _ = paint(ops, |ink| inks.colour(ink), &mut self.backend, &dash);
        _ = context.reset_transform();
    }

    fn clear(&mut self, size: Size, scale: f64, inks: Inks) {
        self.resize(size, scale);
        let points = Rect::around(Point::ZERO, size * 3.0).corners();
        self.draw(&[Op::Fill { points, ink: Ink::Paper }], Vec2::ZERO, scale, inks);
    }
}

/// A visible canvas. The layer that holds still is kept on a second one, and copied in for each frame.
pub struct Painter {
    visible: Surface,
    backdrop: Surface,
    pub layout: Option<Layout>,
    /// What the backdrop was drawn with.
    scale: f64,
    inks: Inks,
    /// The moving marks that are now on top of it.
    front: Vec<Op>,
}

impl Painter {
    pub fn on(canvas: HtmlCanvasElement) -> Option<Self> {
        Some(Self {
            visible: Surface::on(canvas)?,
            backdrop: Surface::offscreen()?,
            layout: None,
            scale: 1.0,
            inks: Inks::default(),
            front: Vec::new(),
        })
    }

    pub fn draw(&mut self, chart: &Chart, size: Size, scale: f64, inks: Inks, words: &Rc<Words>) {
        let same_look = (scale, inks) == (self.scale, self.inks);
        let kept =
            self.layout.take().filter(|layout| same_look && layout.suits(chart, size, words));
        let is_new = kept.is_none();
        let layout = self.layout.insert(kept.unwrap_or_else(|| Layout::new(chart, size, words)));
        let front = layout.front(chart);
        if is_new {
            self.backdrop.clear(size, scale, inks);
            self.backdrop.draw(&layout.back, Vec2::ZERO, scale, inks);
            self.visible.resize(size, scale);
        } else if front == self.front {
            return;
        }
        _ = self.visible.context.draw_image_with_html_canvas_element(
            &self.backdrop.canvas,
            0.0,
            0.0,
        );
        self.visible.draw(&front, Vec2::ZERO, scale, inks);
        (self.scale, self.inks, self.front) = (scale, inks, front);
    }
}

/// A sheet on a canvas of its own, at twice its size.
pub fn picture(sheet: &Sheet, theme: Theme) -> Option<HtmlCanvasElement> {
    let mut surface = Surface::offscreen()?;
    let inks = Inks { theme, strong: false };
    surface.clear(sheet.size, 2.0, inks);
    for group in &sheet.groups {
        surface.draw(&group.ops, group.offset, 2.0, inks);
    }
    Some(surface.canvas)
}
