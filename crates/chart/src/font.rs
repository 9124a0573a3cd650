//! Text metrics without a browser, so that a page, a worker and Node lay a chart out alike.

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

    /// The width of the longest line. Outside ASCII it is an estimate that errs on the wide side.
    pub fn width(self, text: &str) -> f64 {
        let width = |c: char| match WIDTHS.get((c as usize).wrapping_sub(32)) {
            Some(width) => u32::from(*width),
            None if c < '\u{2e80}' && !matches!(c, '…' | '—' | '‰' | '←'..='⇿') => 66,
            None => 100,
        };
        let widest = text.split('\n').map(|line| line.chars().map(width).sum::<u32>()).max();
        f64::from(widest.unwrap_or(0)) * self.size / 100.0 * if self.bold { 1.08 } else { 1.0 }
    }

    /// A font and a text that fit `width`: a little smaller first, and only then cut short.
    pub fn fit(self, text: &str, width: f64) -> (Self, String) {
        let scale = (width / self.width(text).max(1.0)).min(1.0);
        let font = Self { size: (self.size * scale).max(10.5_f64.min(self.size)), ..self };
        let mut text = String::from(text);
        if font.width(&text) > width + 0.01 {
            while font.width(&text) > width - font.size && text.pop().is_some() {}
            text.push('…');
        }
        (font, text)
    }
}

/// Breaks `text` at spaces into lines no wider than `width`, unless one word is.
pub fn wrap(text: &str, font: Font, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if font.width(line) + font.width(" ") + font.width(word) <= width => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
