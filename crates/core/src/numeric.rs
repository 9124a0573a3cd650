//! Root finding, minimising and regression, small enough for a page's first load.

use crate::Error;

/// The root of `f` between two points at which it has opposite signs, by bisection.
pub(crate) fn root(f: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64) -> Option<f64> {
    let (at_low, at_high) = (f(low), f(high));
    if at_low == 0.0 {
        return Some(low);
    }
    if at_low * at_high > 0.0 || at_low.is_nan() || at_high.is_nan() {
        return None;
    }
    for _ in 0..48 {
        let middle = (low + high) / 2.0;
        if (f(middle) > 0.0) == (at_low > 0.0) { low = middle } else { high = middle }
    }
    Some((low + high) / 2.0)
}

/// Nelder-Mead from `start`, with first steps of `scale`. `f` returns infinity where it is undefined.
pub(crate) fn minimise(
    f: &dyn Fn(&[f64]) -> f64,
    start: &[f64],
    scale: &[f64],
) -> Result<Vec<f64>, Error> {
    let n = start.len();
    let vertex = |at: Vec<f64>| (f(&at), at);
    let along = |from: &[f64], to: &[f64], share: f64| {
        vertex(from.iter().zip(to).map(|(a, b)| a + share * (b - a)).collect())
    };
    let mut simplex: Vec<_> = (0..=n)
        .map(|k| vertex((0..n).map(|i| start[i] + if i == k { scale[i] } else { 0.0 }).collect()))
        .collect();
    for _ in 0..3000 {
        for i in 1..=n {
            for j in (1..=i).rev() {
                if simplex[j].0 < simplex[j - 1].0 {
                    simplex.swap(j, j - 1);
                }
            }
        }
        let (best, worst) = (simplex[0].clone(), simplex[n].clone());
        if simplex.iter().all(|v| (0..n).all(|i| (v.1[i] - best.1[i]).abs() < 1e-7 * scale[i])) {
            return if best.0.is_finite() { Ok(best.1) } else { Err(Error::NoConvergence) };
        }
        let centre: Vec<f64> =
            (0..n).map(|i| simplex[..n].iter().map(|v| v.1[i]).sum::<f64>() / n as f64).collect();
        let reflected = along(&centre, &worst.1, -1.0);
        if reflected.0 < best.0 {
            let expanded = along(&centre, &worst.1, -2.0);
            simplex[n] = if expanded.0 < reflected.0 { expanded } else { reflected };
        } else if reflected.0 < simplex[n - 1].0 {
            simplex[n] = reflected;
        } else {
            let contracted = along(&centre, &worst.1, 0.5);
            if contracted.0 < worst.0 {
                simplex[n] = contracted;
            } else {
                simplex[1..].iter_mut().for_each(|v| *v = along(&best.1, &v.1, 0.5));
            }
        }
    }
    Err(Error::NoConvergence)
}

/// Means and centred sums of squares and products of `(x, y)` points.
pub(crate) struct Moments {
    pub mean_x: f64,
    pub mean_y: f64,
    pub xx: f64,
    pub xy: f64,
    pub yy: f64,
}

impl Moments {
    pub fn of(points: &[(f64, f64)]) -> Self {
        let n = points.len() as f64;
        let (mean_x, mean_y) =
            points.iter().fold((0.0, 0.0), |m, p| (m.0 + p.0 / n, m.1 + p.1 / n));
        let mut moments = Self { mean_x, mean_y, xx: 0.0, xy: 0.0, yy: 0.0 };
        for (x, y) in points.iter().map(|p| (p.0 - mean_x, p.1 - mean_y)) {
            moments.xx += x * x;
            moments.xy += x * y;
            moments.yy += y * y;
        }
        moments
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_function_with_no_minimum_does_not_converge() {
        assert_eq!(minimise(&|x| x[0] + x[1], &[0.0, 0.0], &[1.0, 1.0]), Err(Error::NoConvergence));
    }
}
