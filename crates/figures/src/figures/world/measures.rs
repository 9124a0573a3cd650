//! What an axis of `world` can show.

use crate::parts::world_tables::{Country, Measure, YEARS};
use crate::prelude::*;

pub const ALL: [Measure; 5] =
    [Measure::Tfr, Measure::BirthAge, Measure::Bu, Measure::MarriageAge, Measure::Smam];

impl Measure {
    /// With the attribute `inline`, for the middle of a sentence.
    pub fn label(self) -> Message {
        match self {
            Self::Tfr => msg!("world-tfr"),
            Self::BirthAge => msg!("world-birth-age"),
            Self::Bu => msg!("world-bu"),
            Self::MarriageAge => msg!("world-marriage-age"),
            Self::Smam => msg!("world-smam"),
        }
    }

    pub fn inline(self) -> Message {
        self.label().attribute("inline")
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Tfr => Children,
            Self::Bu => Share,
            Self::BirthAge | Self::MarriageAge | Self::Smam => Age,
        }
    }

    /// Whether this country publishes a median where the others have a mean.
    pub fn is_median_in(self, country: &Country) -> bool {
        self == Self::MarriageAge && ["AUS", "NZL", "USA"].contains(&&*country.choice.id)
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Variable {
    #[default]
    Year,
    Of(Measure),
}

impl Variable {
    pub fn options() -> impl Iterator<Item = (&'static str, Message, Self)> {
        ALL.map(Self::Of)
            .into_iter()
            .chain([Self::Year])
            .map(|variable| (variable.id(), variable.label(), variable))
    }

    /// Its name in links.
    pub fn id(self) -> &'static str {
        match self {
            Self::Year => "year",
            Self::Of(Measure::Tfr) => "tfr",
            Self::Of(Measure::BirthAge) => "birth_age",
            Self::Of(Measure::Bu) => "bu",
            Self::Of(Measure::MarriageAge) => "marriage_age",
            Self::Of(Measure::Smam) => "smam",
        }
    }

    pub fn measure(self) -> Option<Measure> {
        match self {
            Self::Year => None,
            Self::Of(measure) => Some(measure),
        }
    }

    pub fn label(self) -> Message {
        self.measure().map_or(msg!("world-time"), Measure::label)
    }

    pub fn inline(self) -> Message {
        self.label().attribute("inline")
    }

    /// An axis for every year of some countries, so that it holds still while the years play.
    pub fn axis<'a>(self, other: Self, countries: impl Iterator<Item = &'a Country>) -> Axis {
        let values: Vec<f64> = match self {
            Self::Year => {
                let seen = countries.flat_map(|country| country.all(Measure::Tfr));
                seen.filter_map(|seen| seen.year)
                    .chain([*YEARS.start(), *YEARS.end()])
                    .map(f64::from)
                    .collect()
            }
            Self::Of(measure) => {
                // A value from long before the other measure begins is never drawn.
                let drawn = |country: &'a Country| {
                    let first = other.measure().and_then(|other| country.all(other).first()?.year);
                    country
                        .all(measure)
                        .iter()
                        .filter(move |seen| seen.year >= first.map(|year| year - measure.lasts()))
                };
                countries.flat_map(drawn).map(|seen| seen.value).collect()
            }
        };
        let high = peak(values.iter().copied());
        let low = values.into_iter().fold(high, f64::min);
        match self {
            Self::Year => Axis::new(self.label(), Span::new(low, high + 2.0)),
            Self::Of(Measure::Tfr) => Axis::up_to(self.label(), (high + 0.1).ceil()),
            Self::Of(Measure::Bu) => {
                Axis::up_to(self.label(), (10.0 * high + 0.1).ceil().min(10.0) / 10.0).percent()
            }
            Self::Of(_) => {
                Axis::new(self.label(), Span::new((low - 0.5).floor(), (high + 0.5).ceil()))
            }
        }
    }
}
