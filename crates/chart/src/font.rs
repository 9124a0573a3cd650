//! Text metrics without a browser, so that a page, a worker and Node lay a chart out alike.

use nuptia_text::{is_square, unbreakable};

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
}

/// Arial, Helvetica and Liberation Sans share their widths.
pub const FAMILY: &str = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/// The widths of the printable ASCII characters, in hundredths of the font size.
const WIDTHS: [u8; 95] = [
    28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72,
    78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28,
    56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];

/// The same from U+00A0 to U+00FF, which holds the accented letters of western Europe.
const LATIN_WIDTHS: [u8; 96] = [
    28, 33, 56, 56, 56, 56, 26, 56, 33, 74, 37, 56, 58, 0, 74, 55, 40, 55, 33, 33, 33, 58, 54, 33,
    33, 33, 37, 56, 83, 83, 83, 61, 67, 67, 67, 67, 67, 67, 100, 72, 67, 67, 67, 67, 28, 28, 28,
    28, 72, 72, 78, 78, 78, 78, 78, 58, 78, 72, 72, 72, 72, 67, 67, 61, 56, 56, 56, 56, 56, 56, 89,
    50, 56, 56, 56, 56, 28, 28, 28, 28, 56, 56, 56, 56, 56, 56, 56, 55, 61, 56, 56, 56, 56, 50, 56,
    50,
];

/// Text is never shrunk below this to make it fit.
const SMALLEST: f64 = 10.5;

impl Font {
    pub const fn regular(size: f64) -> Self {
        Self { size, bold: false }
    }

    pub const fn bold(size: f64) -> Self {
        Self { size, bold: true }
    }

    pub fn line_height(self) -> f64 {
        self.size * 1.2
    }

    /// The width of the longest line. Outside Latin-1 and Japanese it is an estimate that errs on the wide side.
    pub fn width(self, text: &str) -> f64 {
        let weight = if self.bold { 108 } else { 100 };
        let width = |c: char| match c {
            ' '..='~' => u32::from(WIDTHS[c as usize - 0x20]) * weight,
            '\u{a0}'..='ÿ' => u32::from(LATIN_WIDTHS[c as usize - 0xa0]) * weight,
            // A square is no wider for being bold.
            _ if is_square(c) => 100 * 100,
            '…' | '—' | '‰' | '←'..='⇿' | '\u{2e80}'.. => 100 * weight,
            _ => 66 * weight,
        };
        let widest = text.split('\n').map(|line| line.chars().map(width).sum::<u32>()).max();
        f64::from(widest.unwrap_or(0)) * self.size / 10_000.0
    }

    /// A font and a text that fit `width`: a little smaller first, and only then cut short.
    pub fn fit(self, text: &str, width: f64) -> (Self, String) {
        let scale = (width / self.width(text).max(1.0)).min(1.0);
        let font = Self { size: (self.size * scale).max(SMALLEST.min(self.size)), ..self };
        let mut text = String::from(text);
        if font.width(&text) > width + 0.01 {
            while font.width(&text) > width - font.size && text.pop().is_some() {}
            text.push('…');
        }
        (font, text)
    }

    /// The same, but on a second line before it is cut short.
    pub(crate) fn fit_lines(self, text: &str, width: f64) -> Vec<(Self, String)> {
        let smallest = Self { size: SMALLEST.min(self.size), ..self };
        if smallest.width(text) <= width {
            return vec![self.fit(text, width)];
        }
        let font = if wrap(text, self, width).len() > 2 { smallest } else { self };
        let first = wrap(text, font, width).swap_remove(0);
        let lines = [&first, text[first.len()..].trim_start()];
        lines.iter().filter(|line| !line.is_empty()).map(|line| font.fit(line, width)).collect()
    }
}

/// Breaks `text` into lines no wider than `width`, unless one word is.
pub fn wrap(text: &str, font: Font, width: f64) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), String::new());
    for piece in unbreakable(text) {
        if !line.is_empty() && font.width(&line) + font.width(piece.trim_end()) > width {
            lines.push(line.trim_end().into());
            line.clear();
        }
        line.push_str(piece);
    }
    lines.push(line);
    lines
}
