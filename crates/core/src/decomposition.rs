//! Das Gupta's (1993) decomposition of a change into its factors, with no remainder.

/// The effect of each of `N` factors on the change in any function of them.
///
/// `f` is told which factors are at their end value. A factor's effect is the mean, over all orders
/// of switching the factors from start to end, of the change made by switching it. The effects sum
/// to the whole change. It takes 2^`N` calls of `f`.
///
/// ```
/// use nuptia_core::decomposition::das_gupta;
///
/// // A product goes from 2 x 10 to 4 x 20.
/// let effects = das_gupta(|[a, b]| if a { 4.0 } else { 2.0 } * if b { 20.0 } else { 10.0 });
/// assert_eq!(effects, [30.0, 30.0]);
/// ```
pub fn das_gupta<const N: usize>(f: impl Fn([bool; N]) -> f64) -> [f64; N] {
    let values: Vec<f64> =
        (0..1usize << N).map(|set| f(std::array::from_fn(|i| set >> i & 1 == 1))).collect();
    std::array::from_fn(|factor| effect(&values, N, factor))
}

fn effect(values: &[f64], factors: usize, factor: usize) -> f64 {
    let factorial = |n: usize| (1..=n).map(|k| k as f64).product::<f64>();
    let bit = 1 << factor;
    let terms = (0..values.len()).filter(|set| set & bit == 0).map(|set| {
        let before = set.count_ones() as usize;
        factorial(before) * factorial(factors - 1 - before) * (values[set | bit] - values[set])
    });
    terms.sum::<f64>() / factorial(factors)
}
