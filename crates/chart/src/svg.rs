//! Writes a [`Sheet`] as an SVG document.

use crate::font::FAMILY;
use crate::geometry::Point;
use crate::op::{Align, Op, Sheet};
use crate::theme::{Ink, Theme};

/// Text made safe for an element or a quoted attribute, in XML and HTML.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => out.push(' '),
            _ => out.push(c),
        }
    }
    out
}

/// To a tenth of a pixel.
fn tenths(x: f64) -> f64 {
    (x * 10.0).round() / 10.0 + 0.0
}

fn list(points: &[Point]) -> String {
    let pairs: Vec<_> = points.iter().map(|p| format!("{},{}", tenths(p.x), tenths(p.y))).collect();
    pairs.join(" ")
}

/// A `fill` or `stroke` attribute, and an opacity if the ink has one.
fn coloured(attribute: &str, ink: Ink, theme: Theme) -> String {
    let [r, g, b] = theme.colour(ink);
    let opacity = if ink.opacity() < 1.0 {
        format!(r#" opacity="{}""#, ink.opacity())
    } else {
        String::new()
    };
    format!(r##"{attribute}="#{r:02X}{g:02X}{b:02X}"{opacity}"##)
}

fn element(op: &Op, theme: Theme) -> String {
    let fill = |ink: &Ink| coloured("fill", *ink, theme);
    match op {
        Op::Stroke { points, ink, width, dashed } => {
            let (points, stroke) = (list(points), coloured("stroke", *ink, theme));
            let dashes = if *dashed { r#" stroke-dasharray="5 4""# } else { "" };
            format!(
                r#"<polyline points="{points}" fill="none" {stroke} stroke-width="{width}"{dashes}/>"#
            )
        }
        Op::Fill { points, ink } => {
            format!(r#"<polygon points="{}" {}/>"#, list(points), fill(ink))
        }
        Op::Circle { at, radius, ink } => {
            let (x, y, radius) = (tenths(at.x), tenths(at.y), tenths(*radius));
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, fill(ink))
        }
        Op::Text { at, text, font, align, ink } => {
            // Office programs ignore `dominant-baseline`, so the baseline is worked out here.
            let (x, y, size) = (tenths(at.x), tenths(at.y + 0.31 * font.size), tenths(font.size));
            let weight = if font.bold { r#" font-weight="bold""# } else { "" };
            let anchor = match align {
                Align::Start => "",
                Align::Middle => r#" text-anchor="middle""#,
                Align::End => r#" text-anchor="end""#,
            };
            let (fill, text) = (fill(ink), escape(text));
            format!(
                r#"<text x="{x}" y="{y}" font-size="{size}"{weight}{anchor} {fill}>{text}</text>"#
            )
        }
    }
}

pub fn svg(sheet: &Sheet, theme: Theme) -> String {
    let (width, height) = (tenths(sheet.size.width), tenths(sheet.size.height));
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{FAMILY}" stroke-linejoin="round">"#
        ),
        format!("<title>{}</title>", escape(&sheet.title)),
        format!("<desc>{}</desc>", escape(&sheet.description)),
        format!(r#"<rect width="100%" height="100%" {}/>"#, coloured("fill", Ink::Paper, theme)),
    ];
    for group in &sheet.groups {
        lines.push(format!(r#"<g transform="translate({})">"#, list(&[group.offset.to_point()])));
        lines.extend(group.ops.iter().map(|op| element(op, theme)));
        lines.push("</g>".into());
    }
    lines.join("\n") + "\n</svg>\n"
}
