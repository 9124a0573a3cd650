//! Seeded property tests, in which the models check each other.

use fastrand::Rng;
use nuptia_core::birth_ratio::{Fertility, Known};
use nuptia_core::change::{self, Group, Measure};
use nuptia_core::conjugal::{Cell, CensusRecord, Conjugal, Counting};
use nuptia_core::duration::{DurationRates, MarriagePattern};
use nuptia_core::fertility_control::MaritalFertility;
use nuptia_core::first_marriage::{FirstMarriage, Form, STANDARD_SHAPE, UnionCount};
use nuptia_core::indices::Indices;
use nuptia_core::life::LifeTable;
use nuptia_core::linear::FertilityLine;
use nuptia_core::marriage::{Childbearing, MarriageModel, Stage, share_kept};
use nuptia_core::schedule::Schedule;
use nuptia_core::trilemma::Trilemma;
use nuptia_core::{AgeGroup, Proportion, marity};

#[track_caller]
fn near(got: f64, expected: f64, tolerance: f64) {
    assert!(
        (got - expected).abs() <= tolerance * expected.abs().max(1.0),
        "got {got}, expected {expected}"
    );
}

struct Random(Rng);

fn cases(count: u64) -> impl Iterator<Item = Random> {
    (0..count).map(|seed| Random(Rng::with_seed(seed)))
}

impl Random {
    fn within(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    fn share(&mut self, low: f64, high: f64) -> Proportion {
        Proportion::new(self.within(low, high)).unwrap()
    }

    fn five(&mut self) -> [Option<f64>; 5] {
        let (w, rw, ru) =
            (self.within(0.02, 0.98), self.within(101.0, 500.0), self.within(1.0, 100.0));
        let asfr = w * rw + (1.0 - w) * ru;
        [w, rw, ru, asfr, w * rw / asfr].map(Some)
    }

    fn fertility(&mut self) -> Fertility {
        Known::from_array(self.five()).unwrap().solve().unwrap()
    }

    fn groups(&mut self) -> Vec<Group> {
        let group = |start: u8| Group {
            age: AgeGroup::new(start, start + 5).unwrap(),
            women: self.within(1.0, 9.0),
            fertility: self.fertility(),
        };
        (15..50).step_by(5).map(group).collect()
    }

    fn first_marriage(&mut self) -> FirstMarriage {
        FirstMarriage::standard(self.within(20.0, 32.0), self.share(0.4, 1.0), 17.0).unwrap()
    }

    /// A maker of equal stages.
    fn stage(&mut self) -> impl Fn() -> Stage + use<> {
        let dissolution =
            Schedule::exponential(self.share(0.0, 0.7), self.within(2.0, 12.0)).unwrap();
        let remarriage =
            Schedule::exponential(self.share(0.0, 0.7), self.within(1.0, 6.0)).unwrap();
        let line = FertilityLine::new(self.within(3.0, 9.0), -0.08).unwrap();
        let timing = Schedule::gamma(self.within(2.0, 8.0)).unwrap();
        move || Stage {
            dissolution: dissolution.clone(),
            remarriage: remarriage.clone(),
            childbearing: Childbearing::line(line, timing.clone()),
        }
    }

    fn model(&mut self) -> MarriageModel {
        MarriageModel::new(self.first_marriage().into(), self.stage()()).unwrap()
    }
}

#[test]
fn any_three_quantities_give_the_other_two() {
    for mut random in cases(500) {
        let all = random.five();
        for kept in (0..32u32).filter(|set| set.count_ones() >= 3) {
            let known =
                Known::from_array(std::array::from_fn(|i| all[i].filter(|_| kept >> i & 1 == 1)))
                    .unwrap();
            for (got, expected) in known.complete().unwrap().to_array().into_iter().zip(all) {
                near(got.unwrap(), expected.unwrap(), 1e-9);
            }
            near(known.disagreement().unwrap(), 0.0, 1e-9);
        }
    }
}

#[test]
fn the_parts_of_every_decomposition_sum_to_the_whole() {
    for mut random in cases(300) {
        let (start, end) = (random.groups(), random.groups());
        let pooled = [&start, &end].map(|groups| change::pool(groups).unwrap());
        let share = change::split(Measure::BirthsOutsideMarriage, &start, &end).unwrap();
        near(share.effects.iter().sum(), pooled[0].bw.get() - pooled[1].bw.get(), 1e-12);
        let rate = change::split(Measure::GeneralFertilityRate, &start, &end).unwrap();
        near(
            rate.effects.iter().sum(),
            pooled[1].asfr.as_per_thousand() - pooled[0].asfr.as_per_thousand(),
            1e-10,
        );

        let [base, now] = [&start, &end].map(|groups| Indices::classic(groups).unwrap());
        let (parts, whole) = (now.change_from(base), now.overall() - base.overall());
        near(parts.by_marital + parts.by_nonmarital + parts.by_married + parts.cross, whole, 1e-12);
        near(now.exact_change_from(base).iter().sum(), whole, 1e-12);
    }
}

#[test]
fn the_first_order_remainder_falls_with_the_square_of_the_change() {
    for mut random in cases(100) {
        let [w, rw, ru, ..] = random.five();
        let at = |step: f64| {
            let moved = [
                w.map(|w| w + step),
                rw.map(|rw| rw * (1.0 + step)),
                ru.map(|ru| ru * (1.0 + 9.0 * step)),
                None,
                None,
            ];
            Known::from_array(moved).unwrap().solve().unwrap()
        };
        let remainder = |step| change::first_order(at(0.0), at(step)).unwrap().remainder;
        near(remainder(2e-5) / remainder(1e-5), 4.0, 0.02);
    }
}

#[test]
fn coales_identity_gives_if_as_defined() {
    let hutterite = [0.300, 0.550, 0.502, 0.447, 0.406, 0.222, 0.061];
    for mut random in cases(300) {
        let groups = random.groups();
        let defined = |weight: fn(&Group) -> f64| {
            let births: f64 =
                groups.iter().map(|g| weight(g) * g.fertility.asfr.as_per_woman()).sum();
            births / groups.iter().zip(hutterite).map(|(g, f)| weight(g) * f).sum::<f64>()
        };
        near(Indices::classic(&groups).unwrap().overall(), defined(|g| g.women), 1e-12);
        near(Indices::improved(&groups).unwrap().overall(), defined(|_| 1.0), 1e-12);
    }
}

#[test]
fn two_conjugal_states_give_smiths_bw() {
    for mut random in cases(300) {
        let f = random.fertility();
        let cell = |women: f64, rate: nuptia_core::Rate| Cell {
            women,
            births: women * rate.as_per_woman(),
        };
        let cells = vec![cell(7.0 * f.w.get(), f.rw), cell(7.0 - 7.0 * f.w.get(), f.ru)];
        let table = Conjugal::new(vec![(AgeGroup::new(25, 29).unwrap(), cells)]).unwrap();
        near(table.ctfr(0) / table.tfr(), f.bw.get(), 1e-12);
        near(
            table.moved(0, 1, Proportion::new(1.0).unwrap()).unwrap().tfr(),
            4.0 * f.ru.as_per_woman(),
            1e-12,
        );
    }
}

#[test]
fn a_mother_of_twins_counts_once_or_twice() {
    let woman = |state, infants, weight| CensusRecord { age: 27, state, infants, weight };
    let records = [woman(0, 2, 10.0), woman(0, 0, 30.0), woman(1, 1, 5.0), woman(1, 0, 55.0)];
    let tfr = |counting| {
        Conjugal::from_own_children(&records, &[AgeGroup::new(25, 30).unwrap()], counting)
            .unwrap()
            .tfr()
    };
    near(tfr(Counting::Unique), 5.0 * 0.15, 1e-12);
    near(tfr(Counting::Multiple), 5.0 * 0.25, 1e-12);
}

#[test]
fn equal_marities_give_the_basic_model() {
    for mut random in cases(12) {
        let (first, stage) = (Schedule::from(random.first_marriage()), random.stage());
        let stages: Vec<_> = (0..40).map(|_| stage()).collect();
        let marities = marity::progression(&first, &stages, 4).unwrap();
        let model = MarriageModel::new(first, stage()).unwrap();
        near(marities.iter().map(|m| m.reached).sum(), model.tmr(), 1e-9);
        near(
            marities.iter().map(|m| m.births).sum(),
            model.solve(4, &LifeTable::no_deaths()).unwrap().tfr,
            1e-9,
        );
    }
}

#[test]
fn w_times_rw_gives_the_birth_rate_and_the_states_sum_to_one() {
    for mut random in cases(10) {
        // rw depends on age alone, so it is known without the model.
        let level = random.within(0.1, 0.4);
        let rw = move |age: f64| level * (-((age - 28.0) / 12.0).powi(2)).exp();
        let stage = Stage {
            childbearing: Childbearing::from_fn(move |t, x| rw(x + t)),
            ..random.stage()()
        };
        let model = MarriageModel::new(random.first_marriage().into(), stage).unwrap();
        for at in model.solve(8, &LifeTable::no_deaths()).unwrap().ages {
            near(at.births, at.married * rw(at.age), 3e-4);
            near(at.never_married + at.married + at.formerly_married, 1.0, 1e-12);
            assert!(at.never_married.min(at.married).min(at.formerly_married) > -1e-12);
        }
    }
}

#[test]
fn nrr_is_above_one_exactly_when_r_is_above_zero_and_births_settle_at_r() {
    let life = LifeTable::new(&[(0.0, 1.0), (5.0, 0.9), (50.0, 0.7), (100.0, 0.0)]).unwrap();
    let mut growing = 0;
    for mut random in cases(100) {
        let course = random.model().solve(4, &life).unwrap();
        let net = &course.net_maternity;
        let r = net.growth_rate().unwrap();
        assert_eq!(net.nrr() > 1.0, r > 0.0);
        growing += usize::from(r > 0.0);
        near(net.project(600)[599] / (net.stable_level().unwrap() * (r * 599.5).exp()), 1.0, 0.01);
        // The paper's other two forms, summed over age at marriage.
        let by_wedding = |f: &dyn Fn(&nuptia_core::marriage::AtAge) -> f64| -> f64 {
            course.ages.iter().map(|at| (at.first_marriages + at.remarriages) / 4.0 * f(at)).sum()
        };
        near(by_wedding(&|at| at.children), course.tfr, 1e-9);
        near(by_wedding(&|at| life.surviving(at.age) * at.net_children) / 2.05, net.nrr(), 1e-9);
    }
    assert!((10..90).contains(&growing), "both signs must occur");
}

#[test]
fn halving_the_grid_converges_on_the_closed_forms() {
    for mut random in cases(10) {
        // Early and short, so that next to no wedding falls after 50, where the line stops.
        let first =
            FirstMarriage::standard(random.within(19.0, 20.0), random.share(0.5, 1.0), 17.0)
                .unwrap();
        let (ped, per, spacing) =
            (random.share(0.2, 0.4), random.share(0.1, 0.3), random.within(2.0, 5.0));
        let (dissolution, timing) =
            (Schedule::exponential(ped, 1.5).unwrap(), Schedule::gamma(spacing).unwrap());
        let kept = 1.0 - ped.get() + ped.get() / (1.0 + spacing / 3.0).powi(2);
        near(share_kept(&timing, &dissolution), kept, 1e-12);
        // The same hazard in steps has no closed form, and is summed.
        let stepped = Schedule::from_hazard(200.0, &[1.0 / 1.5]).unwrap();
        near(1.0 - ped.get() * (1.0 - share_kept(&timing, &stepped)), kept, 1e-5);
        let childbearing = Childbearing::line(FertilityLine::new(2.0, 0.0).unwrap(), timing);
        let stage = Stage {
            dissolution,
            remarriage: Schedule::exponential(per, 1.0).unwrap(),
            childbearing,
        };
        let model = MarriageModel::new(first.into(), stage).unwrap();
        let errors = [1, 2, 4, 8].map(|per_year| {
            let course = model.solve(per_year, &LifeTable::no_deaths()).unwrap();
            let sum = |f: &dyn Fn(&nuptia_core::marriage::AtAge) -> f64| {
                course.ages.iter().map(f).sum::<f64>() / f64::from(per_year)
            };
            near(sum(&|at| at.first_marriages + at.remarriages), model.tmr(), 1e-9);
            near(sum(&|at| at.remarriages), model.trmr(), 1e-9);
            near(sum(&|at| at.dissolutions), model.tdr(), 1e-9);
            near(
                sum(&|at| at.age * (at.first_marriages + at.remarriages)) / model.tmr(),
                model.mean_age(),
                1e-3,
            );
            (course.tfr - model.tmr() * 2.0 * kept).abs() * f64::from(per_year).powi(2)
        });
        // Errors of both signs meet, so one halving may gain little. Over the square of the cell they stay small.
        assert!(errors.iter().all(|error| *error < 0.005), "{errors:?}");
    }
}

#[test]
fn a_hazard_and_its_density_are_one_schedule() {
    let hazard = Schedule::from_hazard(20.0, &[0.25; 10]).unwrap();
    let exponential = Schedule::exponential(Proportion::new(1.0).unwrap(), 4.0).unwrap();
    let steps: Vec<f64> =
        (0..8000).map(|i| 0.25 * (-0.25 * (f64::from(i) + 0.5) / 100.0).exp()).collect();
    for schedule in [hazard, Schedule::from_density(0.01, &steps).unwrap()] {
        near(schedule.by(3.3), exponential.by(3.3), 1e-5);
        near(schedule.mean(), 4.0, 1e-5);
    }
}

#[test]
fn a_schedule_has_the_mean_and_spread_that_it_was_given_and_a_fit_finds_them() {
    for mut random in cases(12) {
        let (mean, pem, shape) =
            (random.within(21.0, 30.0), random.share(0.6, 1.0), random.within(0.3, 2.0));
        let model = FirstMarriage::free_shape(mean, pem, 15.0, shape).unwrap();
        let moment = |n| {
            (0..20_000)
                .map(|i| f64::from(i) / 100.0)
                .map(|a| (a - mean).powi(n) * model.density(a) / 100.0)
                .sum::<f64>()
        };
        near(moment(0), pem.get(), 1e-6);
        near(moment(1), 0.0, 1e-5);
        near((moment(2) / pem.get()).sqrt(), 6.58 * (mean - 15.0) / 11.36, 1e-5);
        let kaneko = FirstMarriage::free_shape(mean, pem, 15.0, STANDARD_SHAPE).unwrap();
        near(
            kaneko.ever_married(25.0),
            FirstMarriage::standard(mean, pem, 15.0).unwrap().ever_married(25.0),
            5e-4,
        );

        let observed: Vec<_> = (15..50)
            .map(f64::from)
            .map(|a| (a, Proportion::new(model.ever_married(a)).unwrap()))
            .collect();
        let made = |at: u8| model.ever_married(f64::from(at) + 1.0) - model.ever_married(at.into());
        let mut counts: Vec<_> = (0..45)
            .map(|at| UnionCount { age: 45, age_at_union: Some(at), women: 1e4 * made(at) })
            .collect();
        counts.push(UnionCount {
            age: 45,
            age_at_union: None,
            women: 1e4 * (1.0 - model.ever_married(45.0)),
        });
        for fit in [
            FirstMarriage::fit(&observed, Form::FreeShape),
            FirstMarriage::fit_unions(&counts, Form::FreeShape),
        ] {
            let fit = fit.unwrap();
            near(fit.mean(), mean, 1e-4);
            near(fit.shape(), shape, 1e-3);
        }
    }
}

#[test]
fn each_two_of_the_trilemma_give_back_the_third() {
    for mut random in cases(100) {
        let society = Trilemma::new(
            random.share(0.3, 1.0),
            MaritalFertility::new(random.within(0.2, 1.5), random.within(0.0, 3.0)).unwrap(),
        );
        let (age, bu) = (random.within(19.0, 40.0), random.share(0.01, 0.95));
        let tfr = society.tfr(age, bu).unwrap();
        near(society.age(bu, tfr).unwrap(), age, 1e-9);
        near(society.bu(age, tfr).unwrap().get(), bu.get(), 1e-9);
    }
}

#[test]
fn children_ever_born_give_back_the_rates_that_made_them() {
    // Each cohort has a steady rate of its own, from a wedding 2.5 years before its first cell.
    let steady = |d: usize, i: usize| 0.4 - 0.05 * (i - d) as f64;
    let rates =
        DurationRates::from_children_ever_born(|d, i| Some(steady(d, i) * (2.5 + 5.0 * d as f64)))
            .unwrap();
    for (d, i) in (0..7).flat_map(|i| (0..=i).map(move |d| (d, i))) {
        near(
            rates.rate(d, i).unwrap().as_per_woman(),
            steady(d, i) * if i == 6 { 0.5 } else { 1.0 },
            1e-12,
        );
    }
}

#[test]
fn a_blend_has_the_age_and_pem_asked_for() {
    let single = [0.8, 0.4, 0.2, 0.1, 0.1, 0.1, 0.1].map(|s| Proportion::new(s).unwrap());
    let early = MarriagePattern::from_single(single).unwrap();
    let shapes = [early, early.delayed().unwrap()];
    for mut random in cases(100) {
        let (age, pem) = (early.mean_age() + random.within(0.0, 5.0), random.share(0.3, 1.0));
        let blend = MarriagePattern::blend(&shapes, age, pem).unwrap();
        near(blend.mean_age(), age, 1e-12);
        near(blend.pem(), pem.get(), 1e-12);
    }
}
