//! What a figure needs of a population.

use super::schedule;
use nuptia_core::consistency::Measured;
use nuptia_core::data::Population;
use nuptia_core::ever_married;
use nuptia_text::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Need {
    Rates,
    SeparateSources,
    MaritalRates,
    States,
    Nuptiality,
    Pattern,
    Survivors,
    DurationRates,
    Asfr,
}

impl Need {
    pub const ALL: [Self; 9] = [
        Self::Rates,
        Self::SeparateSources,
        Self::MaritalRates,
        Self::States,
        Self::Nuptiality,
        Self::Pattern,
        Self::Survivors,
        Self::DurationRates,
        Self::Asfr,
    ];

    pub fn is_met_by(self, population: &Population) -> bool {
        let mut given = population.rates.iter().map(|row| row.given);
        match self {
            Self::Rates => given.any(|row| row.solve().is_ok()),
            Self::SeparateSources => given.any(|row| Measured::of(row).is_some()),
            Self::MaritalRates => given.any(|row| row.complete().is_ok_and(|all| all.rw.is_some())),
            Self::States => {
                Self::Rates.is_met_by(population)
                    || population.states.iter().any(|row| row.women.and(row.births).is_some())
            }
            Self::Nuptiality => {
                !population.ever_married.is_empty() || !population.unions.is_empty()
            }
            Self::Pattern => ever_married::pattern(population).is_some(),
            Self::Survivors => !population.survivors.is_empty(),
            Self::DurationRates => !population.duration_rates.is_empty(),
            Self::Asfr => population
                .rates
                .chunk_by(|a, b| a.year == b.year)
                .any(|rows| schedule::whole(rows.iter()).is_some()),
        }
    }

    /// The table that would meet it, in words.
    pub fn table(self) -> Message {
        match self {
            Self::Rates => msg!("need-rates"),
            Self::SeparateSources => msg!("need-separate-sources"),
            Self::MaritalRates => msg!("need-marital-rates"),
            Self::States => msg!("need-states"),
            Self::Nuptiality => msg!("need-nuptiality"),
            Self::Pattern => msg!("need-pattern"),
            Self::Survivors => msg!("need-survivors"),
            Self::DurationRates => msg!("need-duration-rates"),
            Self::Asfr => msg!("need-asfr"),
        }
    }

    /// The columns of rates that would help, and that no row has.
    pub(super) fn missing_columns(self, population: &Population) -> Vec<&'static str> {
        let rows = || population.rates.iter().map(|row| row.given);
        let columns = [
            ("W", rows().any(|row| row.w.is_some())),
            ("rw", rows().any(|row| row.rw.is_some())),
            ("ru", rows().any(|row| row.ru.is_some()) || self == Self::SeparateSources),
            ("asfr", rows().any(|row| row.asfr.is_some())),
            ("bw", rows().any(|row| row.bw.is_some())),
        ];
        let wanted = matches!(self, Self::Rates | Self::SeparateSources);
        columns.into_iter().filter(|(_, seen)| wanted && !seen).map(|(name, _)| name).collect()
    }
}
