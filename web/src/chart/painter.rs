//! Charts on canvases, through plotters-canvas.

use nuptia_figures::draw::{Ink, Layout, Op, SUBPIXELS, Theme, paint};
use nuptia_figures::export::Sheet;
use nuptia_figures::{Chart, Point};
use plotters_canvas::CanvasBackend;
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
        Self::on(gloo::utils::document().create_element("canvas").ok()?.unchecked_into())
    }

    fn resize(&self, (width, height): Point, scale: f64) {
        let pixels = ((width * scale).round() as u32, (height * scale).round() as u32);
        if pixels != (self.canvas.width(), self.canvas.height()) {
            self.canvas.set_width(pixels.0);
            self.canvas.set_height(pixels.1);
        }
    }

    /// Draws `ops` moved by `offset`, with `scale` canvas pixels to each of theirs.
    fn draw(&mut self, ops: &[Op], offset: Point, scale: f64, theme: Theme) {
        let (context, unit) = (&self.context, scale / SUBPIXELS);
        _ = context.set_transform(unit, 0.0, 0.0, unit, offset.0 * scale, offset.1 * scale);
        context.set_line_join("round");
        let dash = |on: bool| {
            let pattern = js_sys::Array::new();
            if on {
                pattern.push(&(5.0 * SUBPIXELS).into());
                pattern.push(&(4.0 * SUBPIXELS).into());
            }
            _ = context.set_line_dash(&pattern);
        };
        _ = paint(ops, theme, &mut self.backend, &dash);
        _ = context.reset_transform();
    }

    fn clear(&mut self, (width, height): Point, scale: f64, theme: Theme) {
        self.resize((width, height), scale);
        let (right, bottom) = (width + 1.0, height + 1.0);
        let points = vec![(0.0, 0.0), (right, 0.0), (right, bottom), (0.0, bottom)];
        self.draw(&[Op::Fill { points, ink: Ink::Paper }], (0.0, 0.0), scale, theme);
    }
}

/// A visible canvas. The layer that holds still is kept on a second one, and copied in for each frame.
pub struct Painter {
    visible: Surface,
    backdrop: Surface,
    pub layout: Option<Layout>,
    /// What the backdrop was drawn with.
    scale: f64,
    theme: Theme,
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
            theme: Theme::Light,
            front: Vec::new(),
        })
    }

    pub fn draw(&mut self, chart: &Chart, size: Point, scale: f64, theme: Theme) {
        let same_look = (scale, theme) == (self.scale, self.theme);
        let kept = self.layout.take().filter(|layout| same_look && layout.suits(chart, size));
        let is_new = kept.is_none();
        let layout = self.layout.insert(kept.unwrap_or_else(|| Layout::new(chart, size)));
        let front = layout.front(chart);
        if is_new {
            self.backdrop.clear(size, scale, theme);
            self.backdrop.draw(&layout.back, (0.0, 0.0), scale, theme);
            self.visible.resize(size, scale);
        } else if front == self.front {
            return;
        }
        _ = self.visible.context.draw_image_with_html_canvas_element(
            &self.backdrop.canvas,
            0.0,
            0.0,
        );
        self.visible.draw(&front, (0.0, 0.0), scale, theme);
        (self.scale, self.theme, self.front) = (scale, theme, front);
    }
}

/// A sheet on a canvas of its own, at twice its size.
pub fn picture(sheet: &Sheet, theme: Theme) -> Option<HtmlCanvasElement> {
    let mut surface = Surface::offscreen()?;
    surface.clear(sheet.size, 2.0, theme);
    for (offset, ops) in &sheet.groups {
        surface.draw(ops, *offset, 2.0, theme);
    }
    Some(surface.canvas)
}
