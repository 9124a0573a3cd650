//! A figure as a picture.

use super::parameters::parameter_line;
use crate::scenario::Snapshot;
use nuptia_chart::{
    Align, Chart, Font, Group, Ink, Layout, Mark, Op, Point, Sheet, Size, Theme, Vec2, wrap,
};
use nuptia_text::{Message, Words, msg};
use std::rc::Rc;

const MARGIN: f64 = 24.0;

/// Paragraphs, one under another.
struct Column<'a> {
    words: &'a Words,
    width: f64,
    y: f64,
    ops: Vec<Op>,
}

impl Column<'_> {
    fn write(&mut self, message: &Message, font: Font, ink: Ink) {
        for line in wrap(&self.words.say(message), font, self.width) {
            let (font, line) = font.fit(&line, self.width);
            self.ops.push(Op::text(
                Point::new(MARGIN, self.y + font.size * 0.6),
                &line,
                font,
                Align::Start,
                ink,
            ));
            self.y += font.size * 1.35;
        }
        self.y += 5.0;
    }
}

/// The charts with their title, sentence, values, parameters and sources.
pub fn sheet(snapshot: &Snapshot, words: &Rc<Words>) -> Sheet {
    let (figure, view) = (snapshot.figure, &snapshot.view);
    let chart_size =
        if view.charts.len() > 1 { Size::new(500.0, 420.0) } else { Size::new(760.0, 460.0) };
    let width = (chart_size.width + MARGIN) * view.charts.len().max(1) as f64 - MARGIN;
    let mut text = Column { words, width, y: MARGIN, ops: Vec::new() };
    text.write(&figure.title, Font::bold(21.0), Ink::Text);
    text.write(&view.sentence, Font::regular(14.0), Ink::Text);
    for warning in &view.warnings {
        text.write(warning, Font::regular(13.0), Ink::Live);
    }

    let charts = (0..).zip(&view.charts).map(|(i, chart)| Group {
        offset: Vec2::new(MARGIN + (chart_size.width + MARGIN) * f64::from(i), text.y + 8.0),
        ops: Layout::whole(chart, chart_size, words),
    });
    let mut groups: Vec<_> = charts.collect();
    text.y += if groups.is_empty() { 0.0 } else { chart_size.height + MARGIN };

    let values = view.readouts.iter().filter(|readout| readout.is_shown()).map(|readout| {
        msg!(
            "export-value",
            label = &readout.label,
            value = readout.text(),
            standing = readout.standing.caption()
        )
    });
    text.write(
        &msg!("export-pairs", pairs = Message::clauses(values)),
        Font::bold(12.0),
        Ink::Text,
    );
    let small = Font::regular(11.5);
    text.write(&parameter_line(snapshot), small, Ink::Muted);
    if view.charts.iter().flat_map(Chart::marks).any(Mark::is_ghost) {
        text.write(&msg!("export-ghost"), small, Ink::Muted);
    }
    let sources = view.sources.iter().map(|source| msg!("export-source", source = &source.text));
    text.write(&msg!("export-sources", sources = Message::sentences(sources)), small, Ink::Muted);

    let size = Size::new(width + 2.0 * MARGIN, (text.y + MARGIN / 2.0).ceil());
    groups.push(Group { offset: Vec2::ZERO, ops: text.ops });
    Sheet { size, title: words.say(&figure.title), description: words.say(&view.sentence), groups }
}

/// The [`sheet`] as an SVG document.
pub fn svg(snapshot: &Snapshot, theme: Theme, words: &Rc<Words>) -> String {
    nuptia_chart::svg(&sheet(snapshot, words), theme)
}

/// One chart alone, as the page would draw it at `size`.
pub fn chart_sheet(chart: &Chart, size: Size, words: &Rc<Words>) -> Sheet {
    let groups = vec![Group { offset: Vec2::ZERO, ops: Layout::whole(chart, size, words) }];
    Sheet {
        size,
        title: words.say(&chart.title),
        description: words.say(&chart.description()),
        groups,
    }
}
