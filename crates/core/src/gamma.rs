//! The gamma functions, for positive arguments only.
//!
//! A general library also handles negative ones, through sines whose code would add 5 KB to the page's
//! first load. The tests hold these to that library's values.

/// Moves `x` up to 12, where the asymptotic series are good to 1e-13, and sums `term` on the way.
fn raise(mut x: f64, term: fn(f64) -> f64) -> (f64, f64) {
    let mut sum = 0.0;
    while x < 12.0 {
        sum += term(x);
        x += 1.0;
    }
    (x, sum)
}

/// `c0 + c1 / x² + c2 / x⁴ + ...`
fn series(x: f64, coefficients: &[f64; 5]) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, c| sum / (x * x) + c)
}

pub(crate) fn ln_gamma(x: f64) -> f64 {
    let (x, sum) = raise(x, f64::ln);
    let tail = series(x, &[1.0 / 12.0, -1.0 / 360.0, 1.0 / 1260.0, -1.0 / 1680.0, 1.0 / 1188.0]);
    (x - 0.5) * x.ln() - x + 0.5 * std::f64::consts::TAU.ln() + tail / x - sum
}

pub(crate) fn digamma(x: f64) -> f64 {
    let (x, sum) = raise(x, f64::recip);
    let tail = series(x, &[1.0 / 12.0, -1.0 / 120.0, 1.0 / 252.0, -1.0 / 240.0, 1.0 / 132.0]);
    x.ln() - 0.5 / x - tail / (x * x) - sum
}

pub(crate) fn trigamma(x: f64) -> f64 {
    let (x, sum) = raise(x, |x| 1.0 / (x * x));
    let tail = series(x, &[1.0 / 6.0, -1.0 / 30.0, 1.0 / 42.0, -1.0 / 30.0, 5.0 / 66.0]);
    sum + 1.0 / x + 0.5 / (x * x) + tail / (x * x * x)
}

/// Q(s, x), regularised, from ln x and ln Γ(s). The logarithm keeps an x that is too small for a
/// float from counting as zero, which matters when s is small too.
pub(crate) fn upper_incomplete(s: f64, ln_x: f64, ln_gamma_s: f64) -> f64 {
    let x = ln_x.min(20.0).exp();
    let factor = (s * ln_x - x - ln_gamma_s).exp();
    if x < s + 3.0 {
        let (mut term, mut sum, mut n) = (1.0 / s, 0.0, s);
        while term > sum * 1e-17 {
            sum += term;
            n += 1.0;
            term *= x / n;
        }
        return (1.0 - factor * sum).max(0.0);
    }
    if factor < 1e-300 || factor.is_nan() {
        return 0.0;
    }
    // Legendre's continued fraction, from a depth at which it has settled.
    let depth = (12.0 + 110.0 / x + 4.0 * s.sqrt()) as u32;
    let deeper = |tail: f64, k: f64| k * (k - s) / (x + 2.0 * k + 1.0 - s - tail);
    factor / (x + 1.0 - s - (1..=depth).rev().map(f64::from).fold(0.0, deeper))
}

#[cfg(test)]
mod tests {
    use super::*;
    use statrs::function::gamma as library;
    use std::f64::consts::PI;

    #[test]
    fn they_agree_with_statrs() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let s = 0.01 * 10_000f64.powf(random.f64());
            let x = 1e-9 * 3e11f64.powf(random.f64().sqrt());
            assert!((ln_gamma(s) - library::ln_gamma(s)).abs() < 1e-11, "ln gamma at {s}");
            assert!((digamma(s) - library::digamma(s)).abs() < 1e-11, "digamma at {s}");
            let q = upper_incomplete(s, x.ln(), ln_gamma(s));
            assert!((q - library::gamma_ur(s, x)).abs() < 1e-11, "Q at {s}, {x}");
        }
    }

    #[test]
    fn trigamma_has_its_closed_forms() {
        assert!((trigamma(1.0) - PI * PI / 6.0).abs() < 1e-12);
        assert!((trigamma(0.5) - PI * PI / 2.0).abs() < 1e-12);
    }
}
