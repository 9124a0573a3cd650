//! Writes lists of [`Op`]s as an SVG document.

use super::text::FAMILY;
use super::{Ink, Op, Theme};
use crate::Point;
use crate::unit::fill;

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

fn number(x: f64) -> String {
    ((x * 10.0).round() / 10.0 + 0.0).to_string()
}

/// A document of `size`, with each group of ops moved to its offset.
pub fn svg(
    size: Point,
    title: &str,
    description: &str,
    groups: &[(Point, Vec<Op>)],
    theme: Theme,
) -> String {
    let colour = |ink: Ink| {
        let hex = String::from_iter(theme.colour(ink).into_iter().flat_map(crate::percent::hex));
        let opacity = if ink.opacity() < 1.0 {
            fill("\" opacity=\"{}", &[&ink.opacity().to_string()])
        } else {
            String::new()
        };
        fill("#{}{}", &[&hex, &opacity])
    };
    let list = |points: &[Point]| {
        points
            .iter()
            .map(|p| fill("{},{}", &[&number(p.0), &number(p.1)]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let (width, height) = (&number(size.0), &number(size.1));
    let mut out = fill(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\" role=\"img\" font-family=\"{}\" stroke-linejoin=\"round\">\n<title>{}</title>\n<desc>{}</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
        &[
            width,
            height,
            width,
            height,
            FAMILY,
            &escape(title),
            &escape(description),
            &colour(Ink::Paper),
        ],
    );
    for (offset, ops) in groups {
        out += &fill("<g transform=\"translate({})\">\n", &[&list(&[*offset])]);
        for op in ops {
            out += &match op {
                Op::Stroke { points, ink, width, dashed } => fill(
                    "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"{}/>\n",
                    &[
                        &list(points),
                        &colour(*ink),
                        &width.to_string(),
                        if *dashed { " stroke-dasharray=\"5 4\"" } else { "" },
                    ],
                ),
                Op::Fill { points, ink } => {
                    fill("<polygon points=\"{}\" fill=\"{}\"/>\n", &[&list(points), &colour(*ink)])
                }
                Op::Circle { at, radius, ink } => fill(
                    "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\"/>\n",
                    &[&number(at.0), &number(at.1), &number(*radius), &colour(*ink)],
                ),
                // Office programs ignore `dominant-baseline`, so the baseline is worked out here.
                Op::Text { at, text, font, align, ink } => fill(
                    "<text x=\"{}\" y=\"{}\" font-size=\"{}\"{}{} fill=\"{}\">{}</text>\n",
                    &[
                        &number(at.0),
                        &number(at.1 + 0.31 * font.size),
                        &number(font.size),
                        if font.bold { " font-weight=\"bold\"" } else { "" },
                        ["", " text-anchor=\"middle\"", " text-anchor=\"end\""][*align as usize],
                        &colour(*ink),
                        &escape(text),
                    ],
                ),
            };
        }
        out += "</g>\n";
    }
    out + "</svg>\n"
}
