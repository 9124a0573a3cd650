//! A figure as a file that stands alone.

use crate::draw::{self, Align, Font, Ink, Layout, Op, Theme, wrap};
use crate::unit::fill;
use crate::{Chart, Kind, Point, Snapshot, Unit};

const MARGIN: f64 = 24.0;

/// Every parameter that is in effect, as `(label, value in words, value as a link holds it, unit)`.
fn parameters(snapshot: &Snapshot) -> Vec<(&'static str, String, String, &'static str)> {
    let slots = snapshot.inputs.slots.iter().filter(|slot| !slot.param.is_tabs());
    let rows = slots.filter_map(|slot| {
        let hint = snapshot.view.hint(slot.param.name);
        Some(match &slot.param.kind {
            Kind::Choice(_) => (slot.param.label, slot.shown(), text_cell(&slot.shown()), ""),
            Kind::Number(_) if hint.locked.is_some() => return None,
            Kind::Number(number) => {
                let value = hint.shown.unwrap_or(slot.number);
                (slot.param.label, number.show(value), value.to_string(), number.unit.name())
            }
        })
    });
    rows.collect()
}

/// The parameters in one line of words.
pub fn parameter_line(snapshot: &Snapshot) -> String {
    let parts: Vec<_> = parameters(snapshot).iter().map(|p| fill("{}: {}", &[p.0, &p.1])).collect();
    parts.join("; ") + "."
}

/// A page of drawing: its size, and groups of ops with their offsets.
pub struct Sheet {
    pub size: Point,
    pub groups: Vec<(Point, Vec<Op>)>,
}

/// The charts with their title, sentence, values, parameters and sources.
pub fn sheet(snapshot: &Snapshot) -> Sheet {
    let (figure, view) = (snapshot.figure, &snapshot.view);
    let chart_size = if view.charts.len() > 1 { (500.0, 420.0) } else { (760.0, 460.0) };
    let inner = (chart_size.0 + MARGIN) * view.charts.len().max(1) as f64 - MARGIN;
    let mut text = Vec::new();
    let mut write = |y: &mut f64, words: &str, font: Font, ink: Ink| {
        for line in wrap(words, font, inner) {
            let (font, line) = font.fit(&line, inner);
            text.push(Op::text((MARGIN, *y + font.size * 0.6), &line, font, Align::Start, ink));
            *y += font.size * 1.35;
        }
        *y += 5.0;
    };

    let mut y = MARGIN;
    write(&mut y, figure.title, Font::bold(21.0), Ink::Text);
    write(&mut y, &view.sentence, Font::regular(14.0), Ink::Text);
    let place = |(i, chart): (usize, &Chart)| {
        ((MARGIN + (chart_size.0 + MARGIN) * i as f64, y + 8.0), Layout::whole(chart, chart_size))
    };
    let mut groups: Vec<_> = view.charts.iter().enumerate().map(place).collect();
    y += if groups.is_empty() { 0.0 } else { chart_size.1 + MARGIN };

    let values = figure.outputs.iter().map(|output| {
        let value = view.value(output.name).map_or_else(String::from, |x| output.unit.show(x));
        fill("{}: {}", &[output.label, &value])
    });
    write(&mut y, &(values.collect::<Vec<_>>().join("; ") + "."), Font::bold(12.0), Ink::Text);
    let small = Font::regular(11.5);
    write(&mut y, &parameter_line(snapshot), small, Ink::Muted);
    if view.charts.iter().flat_map(|chart| &chart.marks).any(|mark| mark.is_ghost()) {
        write(&mut y, "Grey marks show the baseline.", small, Ink::Muted);
    }
    write(
        &mut y,
        &fill("Source: {}. Drawn with Nuptia.", &[&view.sources.join(". ")]),
        small,
        Ink::Muted,
    );
    groups.push(((0.0, 0.0), text));
    Sheet { size: (inner + 2.0 * MARGIN, (y + MARGIN / 2.0).ceil()), groups }
}

/// The [`sheet`] as an SVG document.
pub fn svg(snapshot: &Snapshot, theme: Theme) -> String {
    let Sheet { size, groups } = sheet(snapshot);
    draw::svg(size, snapshot.figure.title, &snapshot.view.sentence, &groups, theme)
}

/// One chart alone, as the page would draw it at `size`.
pub fn still(chart: &Chart, size: Point, theme: Theme) -> String {
    let ops = Layout::whole(chart, size);
    draw::svg(size, &chart.title, &chart.description(), &[((0.0, 0.0), ops)], theme)
}

/// A cell that a spreadsheet keeps as text: never a formula, and never a date.
fn text_cell(text: &str) -> String {
    let is_range = |(a, b): (&str, &str)| a.parse::<u8>().is_ok() && b.parse::<u8>().is_ok();
    if let Some((first, last)) = text.split_once('-').filter(|ends| is_range(*ends)) {
        return fill("{} to {}", &[first, last]);
    }
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    let quoted: Vec<&str> = text.split('"').collect();
    fill("\"{}{}\"", &[guard, &quoted.join("\"\"")])
}

/// The values, parameters and tables at full precision, in UTF-8 with a byte-order mark for Excel.
pub fn csv(snapshot: &Snapshot) -> String {
    let (figure, view) = (snapshot.figure, &snapshot.view);
    let mut out = String::from('\u{feff}');
    let mut row = |cells: &[&str]| out += &fill("{}\r\n", &[&cells.join(",")]);
    let number = |x: Option<f64>| x.map_or(String::new(), |x| x.to_string());
    let heading = |(label, unit): &(String, Unit)| match unit.name() {
        "" => text_cell(label),
        unit => text_cell(&fill("{} [{}]", &[label, unit])),
    };

    row(&["Quantity", "Value", "Unit", "Basis"]);
    for output in figure.outputs {
        let value = view.value(output.name);
        let basis = text_cell(value.err().unwrap_or(output.basis));
        row(&[
            &text_cell(output.label),
            &number(value.ok()),
            &text_cell(output.unit.name()),
            &basis,
        ]);
    }
    for (label, _, value, unit) in parameters(snapshot) {
        row(&[&text_cell(label), &value, &text_cell(unit), "parameter"]);
    }
    for table in &view.tables {
        row(&[]);
        row(&[&text_cell(&table.title)]);
        let headings: Vec<_> = table.columns.iter().map(heading).collect();
        row(&[table.corner, &headings.join(","), if table.has_remarks() { "Note" } else { "" }]);
        for (label, cells, remark) in &table.rows {
            let cells: Vec<_> = cells.iter().copied().map(number).collect();
            row(&[&text_cell(label), &cells.join(","), &text_cell(remark)]);
        }
    }
    row(&[]);
    for source in &view.sources {
        row(&["Source", &text_cell(source)]);
    }
    out
}

/// How to cite the figure at `address`.
pub fn citation(snapshot: &Snapshot, address: &str) -> String {
    fill(
        "Nuptia, “{}” (interactive figure), {}. Based on: {}.",
        &[snapshot.figure.title, address, &snapshot.view.sources.join("; ")],
    )
}
