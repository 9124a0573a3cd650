//! Worked examples from textbooks, as G. Rodriguez's Princeton course and DasGuptR print them.

use nuptia_core::decomposition::das_gupta;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::first_marriage::smam;
use nuptia_core::stable::NetMaternity;
use nuptia_core::{AgeGroup, Proportion, Rate};

#[track_caller]
fn near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "got {got}, expected {expected}");
}

#[test]
fn both_fits_of_m_match_brostroms_data() {
    let births = [109.0, 250.0, 280.0, 157.0, 60.0, 4.0];
    let exposure = [261.5, 643.9, 897.7, 746.7, 628.7, 350.0];
    let age = |i: usize| AgeGroup::new(20 + 5 * i as u8, 25 + 5 * i as u8).unwrap();
    let counts: Vec<_> = (0..6).map(|i| (age(i), births[i], exposure[i])).collect();
    let poisson = MaritalFertility::fit_counts(&counts, Standard::FiveYear).unwrap();
    near(poisson.level().ln(), -0.0274852, 1e-6);
    near(poisson.control(), 0.3584115, 1e-6);
    let terms = counts.iter().map(|&(age, born, years)| {
        2.0 * born * (born / (years * poisson.rate(age, Standard::FiveYear).as_per_woman())).ln()
    });
    near(terms.sum(), 1.146498, 1e-5);

    let rates: Vec<_> = counts.iter().map(|c| (c.0, Rate::per_woman(c.1 / c.2).unwrap())).collect();
    let squares = MaritalFertility::fit_rates(&rates, Standard::FiveYear).unwrap();
    near(squares.level().ln(), -0.0288292, 1e-6);
    near(squares.control(), 0.3930404, 1e-6);
}

#[test]
fn smam_matches_turkish_men_in_1990() {
    let men = [3165061, 2581153, 2435765, 2096899, 1784121, 1418784, 1111113, 980115];
    let single = [3030203, 1853222, 629077, 180767, 77134, 43412, 26267, 22527];
    let shares =
        std::array::from_fn(|i| Proportion::new(f64::from(single[i]) / f64::from(men[i])).unwrap());
    near(smam(shares).unwrap(), 25.003883, 1e-5);
}

#[test]
fn lotkas_r_matches_egypt() {
    let lived = [4.6674, 4.63097, 4.58518, 4.53206, 4.46912, 4.39135, 4.28969];
    let daughters = [0.00567, 0.06627, 0.11204, 0.07889, 0.05075, 0.0159, 0.0061];
    let net = NetMaternity::new(
        (0..7).map(|i| (17.5 + 5.0 * i as f64, lived[i] * daughters[i])).collect(),
    )
    .unwrap();
    let r = net.growth_rate().unwrap();
    near(net.nrr(), 1.527413734, 1e-7);
    near(r, 0.0142440581, 1e-8);
    near(net.mean_age(r).unwrap(), 29.47248, 1e-4);
}

#[test]
fn das_guptas_split_matches_taiwans_birth_rate() {
    let rw = [
        [393.0, 407.0, 369.0, 274.0, 184.0, 90.0, 16.0],
        [488.0, 452.0, 338.0, 156.0, 63.0, 22.0, 3.0],
    ];
    let w = [
        [0.122, 0.622, 0.903, 0.93, 0.916, 0.873, 0.8],
        [0.082, 0.527, 0.866, 0.941, 0.942, 0.923, 0.876],
    ];
    let n = [
        [0.043, 0.041, 0.036, 0.032, 0.026, 0.02, 0.018],
        [0.058, 0.038, 0.032, 0.03, 0.026, 0.023, 0.019],
    ];
    let effects = das_gupta(|at_end: [bool; 3]| {
        let [a, b, c] = at_end.map(usize::from);
        (0..7).map(|i| rw[a][i] * w[b][i] * n[c][i]).sum()
    });
    for (got, printed) in effects.into_iter().zip([-7.285632, -2.720633, -1.565181]) {
        near(got, printed, 1e-6);
    }
}
