//! What a column, a dimension or a label can mean.

use nuptia_text::{Message, msg};

/// A closed list of values, each with its name in options and its label on screen.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn name(self) -> &'static str;

    fn label(self) -> Message;

    fn menu() -> Vec<(String, Message)> {
        Self::ALL.iter().map(|value| (value.name().into(), value.label())).collect()
    }
}

macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal $label:expr,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
        pub enum $type { $(#[serde(rename = $name)] $variant,)* }

        impl $crate::meaning::Named for $type {
            const ALL: &'static [Self] = &[$(Self::$variant,)*];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            fn label(self) -> nuptia_text::Message {
                match self { $(Self::$variant => $label,)* }
            }
        }
    };
}
pub(crate) use named;

named! {
    /// What a dimension is, or what to do with it.
    Role {
        Place "place" msg!("reading-role.place"),
        Year "year" msg!("reading-role.year"),
        Age "age" msg!("reading-role.age"),
        Sex "sex" msg!("reading-role.sex"),
        Status "status" msg!("reading-role.status"),
        Duration "duration" msg!("reading-role.duration"),
        AgeAtUnion "age_at_union" msg!("reading-role.age-at-union"),
        Measure "measure" msg!("reading-role.measure"),
        Sum "sum" msg!("reading-role.sum"),
        Pick "pick" msg!("reading-role.pick"),
        Ignore "ignore" msg!("reading-role.ignore"),
    }
}

named! {
    /// What a value is.
    Measure {
        Women "women" msg!("reading-measure.women"),
        Births "births" msg!("reading-measure.births"),
        MarriedWomen "married_women" msg!("reading-measure.married-women"),
        CohabitingWomen "cohabiting_women" msg!("reading-measure.cohabiting-women"),
        UnmarriedWomen "unmarried_women" msg!("reading-measure.unmarried-women"),
        MarriedBirths "married_births" msg!("reading-measure.married-births"),
        CohabitingBirths "cohabiting_births" msg!("reading-measure.cohabiting-births"),
        UnmarriedBirths "unmarried_births" msg!("reading-measure.unmarried-births"),
        W "w" msg!("reading-measure.w"),
        Rw "rw" msg!("reading-measure.rw"),
        Ru "ru" msg!("reading-measure.ru"),
        Asfr "asfr" msg!("reading-measure.asfr"),
        Bw "bw" msg!("reading-measure.bw"),
        Bu "bu" msg!("reading-measure.bu"),
        EverMarried "ever_married" msg!("reading-measure.ever-married"),
        EverMarriedExact "ever_married_exact" msg!("reading-measure.ever-married-exact"),
        Single "single" msg!("reading-measure.single"),
        Survivors "survivors" msg!("reading-measure.survivors"),
        ChildrenEverBorn "children_ever_born" msg!("reading-measure.children-ever-born"),
        Infants "infants" msg!("reading-measure.infants"),
        Weight "weight" msg!("reading-measure.weight"),
    }
}

impl Measure {
    /// Women or births, with the status that the measure itself names.
    pub fn as_count(self) -> Option<(Self, Status)> {
        Some(match self {
            Self::Women | Self::Births => (self, Status::All),
            Self::MarriedWomen => (Self::Women, Status::Married),
            Self::CohabitingWomen => (Self::Women, Status::Cohabiting),
            Self::UnmarriedWomen => (Self::Women, Status::Unmarried),
            Self::MarriedBirths => (Self::Births, Status::Married),
            Self::CohabitingBirths => (Self::Births, Status::Cohabiting),
            Self::UnmarriedBirths => (Self::Births, Status::Unmarried),
            _ => return None,
        })
    }

    pub fn is_count(self) -> bool {
        self.as_count().is_some()
    }

    pub fn is_women(self) -> bool {
        self.as_count().is_some_and(|count| count.0 == Self::Women)
    }

    pub fn is_births(self) -> bool {
        self.as_count().is_some_and(|count| count.0 == Self::Births)
    }

    /// Whether it is about births, and so needs no other sign of being about women.
    pub fn is_of_mothers(self) -> bool {
        use Measure::*;
        self.is_births() || self.is_rate() || matches!(self, Bw | Bu | ChildrenEverBorn | Infants)
    }

    pub fn is_rate(self) -> bool {
        matches!(self, Self::Rw | Self::Ru | Self::Asfr)
    }

    pub fn is_share(self) -> bool {
        use Measure::*;
        matches!(self, W | Bw | Bu | EverMarried | EverMarriedExact | Single)
    }
}

named! {
    /// What a label of marital status counts as.
    Standing {
        Married "married" msg!("reading-standing.married"),
        Cohabiting "cohabiting" msg!("reading-standing.cohabiting"),
        Unmarried "unmarried" msg!("reading-standing.unmarried"),
        Other "other" msg!("reading-standing.other"),
        Unknown "unknown" msg!("reading-standing.unknown"),
        Total "total" msg!("reading-standing.total"),
        Ignore "ignore" msg!("reading-standing.ignore"),
    }
}

/// The status of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    All,
    Married,
    Cohabiting,
    Unmarried,
    /// An index into the user's own words.
    Other(u8),
    Unknown,
    /// Beside the statuses above, and never added to them.
    NeverMarried,
    /// Likewise.
    EverMarried,
}

impl Status {
    /// Whether it is one of those that add up to `All`.
    pub fn is_part(self) -> bool {
        !matches!(self, Self::All | Self::NeverMarried | Self::EverMarried)
    }
}

named! {
    /// The unit of a proportion or a rate.
    Unit {
        One "per-1" msg!("reading-unit.one"),
        Hundred "percent" msg!("reading-unit.hundred"),
        Thousand "per-1000" msg!("reading-unit.thousand"),
        TenThousand "per-10000" msg!("reading-unit.ten-thousand"),
        HundredThousand "per-100000" msg!("reading-unit.hundred-thousand"),
    }
}

named! {
    /// When in the year women were counted.
    Moment {
        Start "start" msg!("reading-moment.start"),
        Middle "middle" msg!("reading-moment.middle"),
        End "end" msg!("reading-moment.end"),
    }
}
