//! The grid on which the marriage and marity models are solved.
//!
//! Events happen at the middles of age cells. Durations between them are therefore whole numbers of
//! cells, and each takes the probability of the half cell on either side of it.

use crate::error::{Error, check};
use crate::life::LifeTable;
use crate::schedule::Schedule;
use crate::stage::{Births, Stage};

const LAST_AGE: usize = 110;

pub(crate) struct Grid {
    pub step: f64,
    pub cells: usize,
}

pub(crate) struct Born {
    /// Children per woman in each cell.
    pub by_age: Vec<f64>,
    /// Children of a marriage begun in each cell: gross, after dissolution, and after death too.
    pub per_marriage: Vec<[f64; 3]>,
}

/// Events that follow others after a delay, worked out one cell at a time.
pub(crate) struct Delayed {
    /// The probability of each delay, in cells.
    shares: Vec<f64>,
    /// Each share over the one before, from the third on, if that is constant.
    decay: Option<f64>,
    /// The events in each cell that follow from earlier cells.
    due: Vec<f64>,
}

impl Delayed {
    /// The share that follow within the same cell.
    pub fn at_once(&self) -> f64 {
        self.shares[0]
    }

    /// The events in `cell` that follow from earlier cells, which must all have been added.
    pub fn due(&self, cell: usize) -> f64 {
        self.due[cell]
    }

    /// Starts the delay of `count` events in `cell`, and gives all that end there.
    pub fn add(&mut self, cell: usize, count: f64) -> f64 {
        let due = self.due[cell];
        match (self.decay, &mut self.due[cell + 1..]) {
            (Some(decay), [next, ..]) => *next = due * decay + count * self.shares[1],
            (_, later) => {
                later.iter_mut().zip(&self.shares[1..]).for_each(|(x, share)| *x += count * share);
            }
        }
        due + count * self.at_once()
    }
}

impl Grid {
    pub fn new(per_year: u8) -> Result<Self, Error> {
        check(per_year.into(), (1..=64).contains(&per_year), "a year must have 1 to 64 cells")?;
        Ok(Self { step: 1.0 / f64::from(per_year), cells: LAST_AGE * usize::from(per_year) })
    }

    pub fn age(&self, cell: usize) -> f64 {
        self.step * (cell as f64 + 0.5)
    }

    pub fn by_age(&self, schedule: &Schedule) -> Vec<f64> {
        schedule.cells(self.step, self.step, self.cells)
    }

    fn by_duration(&self, schedule: &Schedule, count: usize) -> Vec<f64> {
        schedule.cells(self.step / 2.0, self.step, count)
    }

    pub fn delayed(&self, schedule: &Schedule) -> Delayed {
        let decay = schedule.decay_rate().map(|rate| (-rate * self.step).exp());
        let shares = self.by_duration(schedule, if decay.is_some() { 2 } else { self.cells });
        Delayed { shares, decay, due: vec![0.0; self.cells] }
    }

    /// When the events of `schedule` follow `events`.
    pub fn after(&self, events: &[f64], schedule: &Schedule) -> Vec<f64> {
        let mut delayed = self.delayed(schedule);
        events.iter().enumerate().map(|(i, &count)| delayed.add(i, count)).collect()
    }

    /// The births of `marriages`, given per woman in each cell.
    pub fn births(
        &self,
        stage: &Stage,
        marriages: &[f64],
        life: &LifeTable,
    ) -> Result<Born, Error> {
        let duration = |lag: usize| self.step * (lag as f64).max(0.25);
        let intact: Vec<f64> =
            (0..self.cells).map(|lag| 1.0 - stage.dissolution.by(duration(lag))).collect();
        let alive: Vec<f64> = (0..self.cells).map(|i| life.surviving(self.age(i))).collect();
        let mut gross = match &stage.childbearing.0 {
            Births::Line(_, timing) => self.by_duration(timing, self.cells),
            Births::Surface(_) => vec![0.0; self.cells],
        };

        let mut born =
            Born { by_age: vec![0.0; self.cells], per_marriage: vec![[0.0; 3]; self.cells] };
        for (i, &married) in marriages.iter().enumerate() {
            let age = self.age(i);
            let scale = match &stage.childbearing.0 {
                Births::Line(line, _) if age < 50.0 => line.height_at(age),
                Births::Line(..) => 0.0,
                Births::Surface(rate) => {
                    for (lag, cell) in gross[..self.cells - i].iter_mut().enumerate() {
                        let m = rate(duration(lag), age);
                        check(m, m >= 0.0, "marital fertility must be zero or more")?;
                        *cell = m * self.step * if lag == 0 { 0.5 } else { 1.0 };
                    }
                    1.0
                }
            };
            if scale <= 0.0 {
                continue;
            }
            let (mut all, mut kept, mut net) = (0.0, 0.0, 0.0);
            let count = self.cells - i;
            let (by_age, alive) = (&mut born.by_age[i..][..count], &alive[i..][..count]);
            let (gross, intact) = (&gross[..count], &intact[..count]);
            for lag in 0..count {
                let children = gross[lag] * intact[lag];
                all += gross[lag];
                kept += children;
                net += children * alive[lag];
                by_age[lag] += married * scale * children;
            }
            let net = if alive[0] > 0.0 { net / alive[0] } else { 0.0 };
            born.per_marriage[i] = [all * scale, kept * scale, net * scale];
        }
        Ok(born)
    }
}

#[test]
fn an_exponential_delay_gives_the_same_events_without_its_shortcut() {
    let grid = Grid::new(4).unwrap();
    let schedule = Schedule::exponential(crate::Proportion::new(0.6).unwrap(), 7.0).unwrap();
    let mut short = grid.delayed(&schedule);
    let shares = grid.by_duration(&schedule, grid.cells);
    let mut long = Delayed { shares, decay: None, due: vec![0.0; grid.cells] };
    for cell in 0..grid.cells {
        let count = (cell % 7) as f64;
        assert!((short.add(cell, count) - long.add(cell, count)).abs() < 1e-13, "{cell}");
    }
}
