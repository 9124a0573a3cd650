//! A finite number with its unit, and how it is rounded.

use std::fmt;

/// What a number measures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// A proportion from 0 to 1, shown as a percentage.
    Share,
    /// A difference of proportions, shown in percentage points.
    Points,
    /// A rate per 1,000.
    PerThousand,
    /// An age in years, which some languages write unlike a length of time.
    Age,
    /// A length of time in years.
    Years,
    /// Children per woman or per marriage.
    Children,
    /// Marriages per woman.
    Marriages,
    /// A growth rate per year, shown as a percentage.
    Growth,
    /// A pure number with this many decimals.
    Plain(u8),
}

/// A result that is infinite or not a number. It cannot be shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NotFinite;

/// A number that can be shown. [`Unit::of`] is the only way to make one, so none is ever NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    value: f64,
    unit: Unit,
    decimals: u8,
    trimmed: bool,
    signed: bool,
    pub(crate) suffixed: bool,
}

impl Unit {
    /// `value` in this unit, rounded as the unit usually is and followed by its suffix.
    pub fn of(self, value: f64) -> Result<Amount, NotFinite> {
        let decimals = self.decimals();
        // Adding zero turns a minus zero into a zero.
        let amount = Amount {
            value: value + 0.0,
            unit: self,
            decimals,
            trimmed: false,
            signed: false,
            suffixed: true,
        };
        (value * self.scale()).is_finite().then_some(amount).ok_or(NotFinite)
    }

    pub(crate) fn decimals(self) -> u8 {
        match self {
            Self::Children | Self::Marriages | Self::Growth => 2,
            Self::Plain(decimals) => decimals,
            Self::Share | Self::Points | Self::PerThousand | Self::Age | Self::Years => 1,
        }
    }

    /// Whether text shows the number times 100.
    pub fn is_percent(self) -> bool {
        matches!(self, Self::Share | Self::Points | Self::Growth)
    }

    /// What the number is multiplied by in text.
    pub fn scale(self) -> f64 {
        if self.is_percent() { 100.0 } else { 1.0 }
    }

    /// The unit's name in CSV and the API, whatever the language. These names are released.
    pub fn name(self) -> &'static str {
        match self {
            Self::Share | Self::Points => "proportion",
            Self::PerThousand => "per 1,000",
            Self::Age | Self::Years => "years",
            Self::Children => "children",
            Self::Marriages => "marriages",
            Self::Growth => "per year",
            Self::Plain(_) => "",
        }
    }
}

impl Amount {
    /// The number, unrounded.
    pub fn get(self) -> f64 {
        self.value
    }

    pub fn unit(self) -> Unit {
        self.unit
    }

    /// Without the unit's suffix.
    pub fn digits(self) -> Self {
        Self { suffixed: false, ..self }
    }

    /// With a plus sign if it is above zero.
    pub fn signed(self) -> Self {
        Self { signed: true, ..self }
    }

    /// To this many decimals.
    pub fn decimals(self, decimals: u8) -> Self {
        Self { decimals, trimmed: false, ..self }
    }

    /// To at most this many decimals, with no trailing zeros.
    pub fn at_most(self, decimals: u8) -> Self {
        Self { decimals, trimmed: true, ..self }
    }

    /// As a change in a number of its unit, unless that rounds to nothing.
    pub fn as_change(self) -> Option<Self> {
        let unit = if self.unit.is_percent() { Unit::Points } else { self.unit };
        let change = Self { unit, suffixed: self.unit.is_percent(), signed: true, ..self };
        (self.steps() != 0.0).then_some(change)
    }

    /// The number that its digits stand for.
    pub fn rounded(self) -> f64 {
        self.steps() * self.step()
    }

    /// What one in the last digit stands for.
    pub fn step(self) -> f64 {
        1.0 / (10f64.powi(self.decimals.into()) * self.unit.scale())
    }

    /// The number in units of its last digit. Halves round away from zero.
    pub(crate) fn steps(self) -> f64 {
        (self.value * self.unit.scale() * 10f64.powi(self.decimals.into())).round()
    }
}

/// The rounded digits, with a decimal point and a true minus sign, and never a minus zero.
impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (steps, places) = (self.steps(), usize::from(self.decimals));
        let sign = match steps {
            ..0.0 => "−",
            _ if steps > 0.0 && self.signed => "+",
            _ => "",
        };
        let digits = format!("{:0>width$}", steps.abs().min(f64::MAX), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let fraction = if self.trimmed { fraction.trim_end_matches('0') } else { fraction };
        let point = if fraction.is_empty() { "" } else { "." };
        write!(f, "{sign}{whole}{point}{fraction}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_leaves_no_minus_zero() {
        let two = |x| Unit::Plain(2).of(x).unwrap();
        let shown = [
            two(-0.004),
            two(-0.05),
            two(100.0).at_most(2),
            two(0.004).signed(),
            two(0.5).signed(),
        ];
        assert_eq!(shown.map(|x| x.to_string()), ["0.00", "−0.05", "100", "0.00", "+0.50"]);
    }

    #[test]
    fn what_is_not_finite_is_no_amount() {
        for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX] {
            assert_eq!(Unit::Share.of(x), Err(NotFinite));
        }
    }
}
