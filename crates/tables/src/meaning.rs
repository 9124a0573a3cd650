//! What a column, a dimension or a label can mean.

/// A closed list of values, each with its name in options and its label on screen.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    fn label(self) -> &'static str {
        Self::ALL.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.2)
    }

    fn menu() -> Vec<(String, String)> {
        Self::ALL.iter().map(|entry| (entry.1.into(), entry.2.into())).collect()
    }
}

macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal $label:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
        pub enum $type { $(#[serde(rename = $name)] $variant,)* }

        impl $crate::meaning::Named for $type {
            const ALL: &'static [(Self, &'static str, &'static str)] =
                &[$((Self::$variant, $name, $label),)*];
        }
    };
}
pub(crate) use named;

named! {
    /// What a dimension is, or what to do with it.
    Role {
        Place "place" "Place",
        Year "year" "Year",
        Age "age" "Age",
        Sex "sex" "Sex",
        Status "status" "Marital status",
        Duration "duration" "Years married",
        AgeAtUnion "age_at_union" "Age at first union",
        Measure "measure" "What is measured",
        Sum "sum" "Add up its parts",
        Pick "pick" "Keep one part",
        Ignore "ignore" "Not used",
    }
}

named! {
    /// What a value is.
    Measure {
        Women "women" "Women",
        Births "births" "Births",
        MarriedWomen "married_women" "Married women",
        CohabitingWomen "cohabiting_women" "Cohabiting women",
        UnmarriedWomen "unmarried_women" "Unmarried women",
        MarriedBirths "married_births" "Births within marriage",
        CohabitingBirths "cohabiting_births" "Births to cohabiting women",
        UnmarriedBirths "unmarried_births" "Births outside marriage",
        W "w" "Proportion married (W)",
        Rw "rw" "Birth rate of married women (rw)",
        Ru "ru" "Birth rate of unmarried women (ru)",
        Asfr "asfr" "Birth rate of all women (ASFR)",
        Bw "bw" "Share of births within marriage (bw)",
        Bu "bu" "Share of births outside marriage (bu)",
        EverMarried "ever_married" "Proportion ever married",
        EverMarriedExact "ever_married_exact" "Proportion ever married by exact age",
        Single "single" "Proportion single",
        Survivors "survivors" "Survivors in a life table",
        ChildrenEverBorn "children_ever_born" "Children ever born per woman",
        Infants "infants" "Own children under one",
        Weight "weight" "Sampling weight",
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
        Married "married" "Married",
        Cohabiting "cohabiting" "Cohabiting",
        Unmarried "unmarried" "Unmarried",
        Other "other" "Unmarried, as a state of its own",
        Unknown "unknown" "Unknown",
        Total "total" "Total of all statuses",
        Ignore "ignore" "Not used",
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
}

named! {
    /// The unit of a proportion or a rate.
    Unit {
        One "per-1" "Per woman, or from 0 to 1",
        Hundred "percent" "Percent",
        Thousand "per-1000" "Per 1,000",
    }
}

named! {
    /// When in the year women were counted.
    Moment {
        Start "start" "At the start of the year",
        Middle "middle" "At mid-year, or as a mean",
        End "end" "At the end of the year",
    }
}
