//! The grid on which the marriage and marity models are solved.
//!
//! Events happen at the middles of age cells. Durations between them are therefore whole numbers of
//! cells, and each takes the probability of the half cell on either side of it.

use crate::error::{Error, check};
use crate::life::LifeTable;
use crate::marriage::{Births, Stage};
use crate::schedule::Schedule;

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

    pub fn by_duration(&self, schedule: &Schedule) -> Vec<f64> {
        schedule.cells(self.step / 2.0, self.step, self.cells)
    }

    /// When the events of `schedule` follow `events`.
    pub fn after(&self, events: &[f64], schedule: &Schedule) -> Vec<f64> {
        let (delays, mut later) = (self.by_duration(schedule), vec![0.0; self.cells]);
        for (i, &count) in events.iter().enumerate() {
            spread(&mut later[i..], count, &delays);
        }
        later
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
            Births::Line(_, timing) => self.by_duration(timing),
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

/// Adds `count` times `shares` to `target`, as far as both reach.
pub(crate) fn spread(target: &mut [f64], count: f64, shares: &[f64]) {
    if count > 0.0 {
        let length = target.len().min(shares.len());
        let (target, shares) = (&mut target[..length], &shares[..length]);
        for i in 0..length {
            target[i] += count * shares[i];
        }
    }
}
