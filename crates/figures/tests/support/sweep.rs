//! Seeded states of a figure.

use fastrand::Rng;
use nuptia_scenario::{Figure, Kind, Scenario};

/// Picks every choice at random, and puts number `i` at the share `place(i)` of its range, if that gives one.
pub fn scenario(
    start: &Scenario,
    random: &mut Rng,
    place: impl Fn(usize, &mut Rng) -> Option<f64>,
) -> Scenario {
    let (mut scenario, mut numbers) = (start.clone(), 0..);
    // A population may bring a view with it, so the views are picked last.
    let (views, others): (Vec<_>, Vec<_>) =
        start.figure.names().iter().partition(|name| **name == "view");
    for name in others.into_iter().chain(views) {
        match scenario.inputs().slot(name).unwrap().kind.clone() {
            Kind::Choice(choices) => {
                scenario.choose(name, &random.choice(&choices.options).unwrap().id)
            }
            Kind::Number(number) => {
                if let Some(share) = place(numbers.next().unwrap(), random) {
                    scenario
                        .slide(name, number.range.low * (1.0 - share) + number.range.high * share);
                }
            }
        }
    }
    scenario
}

/// Some states with no slider moved, some with one or two, and some with all of them.
pub fn states(figure: &'static Figure, count: usize) -> impl Iterator<Item = Scenario> {
    let (start, mut random) = (Scenario::of(figure, &super::library()), Rng::with_seed(11));
    (0..count).map(move |turn| {
        let chance = [0.0, 0.25, 1.0][turn % 3];
        scenario(&start, &mut random, |_, random| (random.f64() < chance).then(|| random.f64()))
    })
}
