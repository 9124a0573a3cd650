//! How numbers are shown, spoken and typed.

use crate::decimal::parse;

/// What a number measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// A proportion from 0 to 1, shown as a percentage.
    Share,
    /// A difference of proportions, shown in percentage points.
    Points,
    /// A rate per 1,000.
    PerThousand,
    /// Years of age or of time.
    Years,
    /// Children per woman or per marriage.
    Children,
    /// A growth rate per year, shown as a percentage.
    Growth,
    /// A pure number with this many decimals.
    Plain(u8),
}

impl Unit {
    /// Whether text shows the number times 100.
    pub fn is_percent(self) -> bool {
        matches!(self, Self::Share | Self::Points | Self::Growth)
    }

    /// What follows the digits.
    pub fn suffix(self) -> &'static str {
        match self {
            Self::Share => "%",
            Self::Points => " points",
            Self::PerThousand => " per 1,000",
            Self::Years => " years",
            Self::Growth => "% a year",
            Self::Children | Self::Plain(_) => "",
        }
    }

    /// The unit of the number as links, CSV and the API hold it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Share | Self::Points => "proportion",
            Self::Children => "children",
            Self::Growth => "per year",
            _ => self.suffix().trim_start(),
        }
    }

    /// The rounded digits.
    pub fn digits(self, x: f64) -> String {
        let decimals = match self {
            Self::Children | Self::Growth => 2,
            Self::Plain(decimals) => decimals,
            _ => 1,
        };
        fixed(if self.is_percent() { x * 100.0 } else { x }, decimals)
    }

    /// The rounded digits and the suffix.
    pub fn show(self, x: f64) -> String {
        self.digits(x) + self.suffix()
    }

    /// The rounded digits, with a plus sign if they are above zero.
    pub fn signed(self, x: f64) -> String {
        let digits = self.digits(x);
        if x > 0.0 && digits != self.digits(0.0) { fill("+{}", &[&digits]) } else { digits }
    }

    /// A change in a number of this unit, unless it rounds to nothing.
    pub fn change(self, by: f64) -> Option<String> {
        let suffix = if self.is_percent() { Self::Points.suffix() } else { "" };
        (self.digits(by) != self.digits(0.0)).then(|| self.signed(by) + suffix)
    }

    /// The number as its box holds it: to six decimals, without trailing zeros.
    pub fn typed(self, x: f64) -> String {
        short(if self.is_percent() { x * 100.0 } else { x }, 6)
    }

    /// Reads what was typed in a box.
    pub fn read_typed(self, text: &str) -> Option<f64> {
        let number = read_number(text.trim().trim_end_matches('%'))?;
        // Moving the point in the text gives 0.927 for 92.7, where dividing would not.
        if self.is_percent() { parse(&(number.to_string() + "e-2")) } else { Some(number) }
    }
}

/// Reads a finite number, with a decimal point or comma and either kind of minus.
pub fn read_number(text: &str) -> Option<f64> {
    let plain: String = text
        .trim()
        .chars()
        .map(|c| match c {
            ',' => '.',
            '−' => '-',
            _ => c,
        })
        .collect();
    parse(&plain)
}

/// `x` to `decimals` places, with a true minus sign and never a minus zero.
pub(crate) fn fixed(x: f64, decimals: u8) -> String {
    let places = usize::from(decimals);
    let mut text = ((x.abs() * 10f64.powi(decimals.into())).round() as u64).to_string();
    let negative = x < 0.0 && text != "0";
    while text.len() <= places {
        text.insert(0, '0');
    }
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if negative {
        text.insert(0, '−');
    }
    text
}

/// As [`fixed`], without trailing zeros.
pub(crate) fn short(x: f64, decimals: u8) -> String {
    let mut text = fixed(x, decimals);
    while decimals > 0 && text.ends_with('0') {
        text.pop();
    }
    if text.ends_with('.') {
        text.pop();
    }
    text
}

/// Fills each `{}` in `template` with the next of `parts`. Unlike `format!`, it adds almost no code
/// for each use, and the figures have hundreds of sentences.
pub(crate) fn fill(template: &str, parts: &[&str]) -> String {
    let (mut out, mut parts) = (String::new(), parts.iter());
    for piece in template.split("{}") {
        out += piece;
        out += parts.next().unwrap_or(&"");
    }
    out
}

/// [`fill`] with numbers, each rounded for its unit and without a suffix.
pub(crate) fn fill_numbers(template: &str, numbers: &[(f64, Unit)]) -> String {
    let digits: Vec<String> = numbers.iter().map(|(x, unit)| unit.digits(*x)).collect();
    fill(template, &digits.iter().map(String::as_str).collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_percentage_is_the_exact_proportion() {
        assert_eq!(Unit::Share.read_typed(" 92,7% "), Some(0.927));
        assert_eq!(Unit::Share.typed(0.927), "92.7");
        assert_eq!(Unit::Years.read_typed("inf"), None);
    }

    #[test]
    fn rounding_leaves_no_minus_zero() {
        assert_eq!([fixed(-0.004, 2), fixed(-0.05, 2), short(100.0, 2)], ["0.00", "−0.05", "100"]);
    }
}
