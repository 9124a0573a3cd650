//! A cube whose meaning is known.

use crate::cells::number::Cell;
use crate::cube::Cube;
use crate::meaning::{Measure, Moment, Named, Role, Status, Unit};
use crate::options::Decimal;
use crate::report::Position;
use nuptia_core::AgeGroup;

/// What labels say about a value. Each label fills in its own part.
#[derive(Clone, Copy, Debug, Default)]
pub struct Address {
    pub place: Option<u32>,
    pub year: Option<i32>,
    pub moment: Option<Moment>,
    pub age: Option<AgeGroup>,
    /// The duration of marriage, or the age at first union.
    pub second: Option<AgeGroup>,
    pub status: Option<Status>,
    /// Whether the unmarried women are the never married.
    pub never_married: bool,
    pub measure: Option<Measure>,
    /// The power of ten in which a count is given.
    pub power: Option<i8>,
    /// The number of years over which a count is a total.
    pub years: Option<u8>,
    /// Tells apart the parts of a sum. Values that agree in this too are duplicates.
    pub part: u64,
}

impl Address {
    #[inline]
    pub fn with(mut self, other: Self) -> Self {
        self.add(&other);
        self
    }

    /// In place, because this runs for every label of every row.
    #[inline(always)]
    fn add(&mut self, other: &Self) {
        #[inline(always)]
        fn fill<T: Copy>(own: &mut Option<T>, other: &Option<T>) {
            if other.is_some() && own.is_none() {
                *own = *other;
            }
        }
        fill(&mut self.place, &other.place);
        fill(&mut self.year, &other.year);
        fill(&mut self.moment, &other.moment);
        fill(&mut self.age, &other.age);
        fill(&mut self.second, &other.second);
        fill(&mut self.status, &other.status);
        fill(&mut self.measure, &other.measure);
        fill(&mut self.power, &other.power);
        fill(&mut self.years, &other.years);
        self.never_married |= other.never_married;
        self.part = self.part.wrapping_add(other.part);
    }

    /// One part of a sum, with a number that no sum of other labels' numbers is likely to equal.
    pub fn part(dimension: usize, label: usize) -> Self {
        let mixed =
            ((dimension as u64 + 1) << 32 | label as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        Self { part: (mixed ^ mixed >> 31).wrapping_mul(0xBF58_476D_1CE4_E5B9), ..Self::default() }
    }
}

/// For each label or column; `None` leaves its values out.
pub type Addresses = Vec<Option<Address>>;

/// The group that stands for a total of all ages.
pub fn all_ages() -> AgeGroup {
    AgeGroup::open(0)
}

/// Whose layout a table has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// One of those that Nuptia documents. Faults stop it, and its numbers are never questioned.
    Own,
    /// A publisher's, with a column for each measure. Its ages are kept.
    List,
    /// Any other of a publisher's.
    Cross,
}

pub struct Table<'a> {
    pub position: Position,
    pub cube: Cube<'a>,
    pub layout: Layout,
    pub roles: Vec<Role>,
    /// The population of values that have no place of their own.
    pub population: Option<String>,
    pub measures: Vec<Measure>,
    pub units: Units,
    /// Whether its values have years.
    pub dated: bool,
    /// Whether its ages are exact ones, and not completed years.
    pub exact_ages: bool,
    /// Whether it says that ages are those reached during the year.
    pub ages_reached: bool,
    /// Whether an unlikely result from it is to be questioned.
    pub questioned: bool,
    /// For each dimension.
    pub labels: Vec<Addresses>,
    /// For each section, with the defaults filled in.
    pub columns: Vec<Addresses>,
}

impl Table<'_> {
    pub fn address(&self, first: usize, key: &[u32]) -> Option<Address> {
        let mut sum = Address::default();
        for (all, at) in self.labels[first..].iter().zip(key) {
            sum.add(all[*at as usize].as_ref()?);
        }
        Some(sum)
    }

    /// What a row's labels say, and what each of its columns' do, unless the row is left out.
    pub fn row(&self, row: usize) -> Option<(Address, &[Option<Address>])> {
        Some((
            self.address(0, self.cube.key(row))?,
            &self.columns[self.cube.rows[row].section as usize],
        ))
    }

    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    /// Whether it has a column for each measure.
    pub fn is_plain(&self) -> bool {
        self.layout != Layout::Cross
    }

    /// The populations, where a dimension lists them.
    pub fn places(&self) -> Vec<&str> {
        let at = self.roles.iter().position(|role| *role == Role::Place);
        at.map_or(Vec::new(), |at| self.cube.dimensions[at].texts().collect())
    }

    /// Whether it holds women and nothing else, to be joined to births from another file.
    pub fn only_women(&self) -> bool {
        self.measures.iter().all(|measure| measure.is_women()) && !self.has(Role::AgeAtUnion)
    }

    pub fn locate(&self, row: usize, column: usize) -> Position {
        self.position.at(self.cube.locate(row, column))
    }
}

pub const MEASURES: usize = Measure::ALL.len();

/// How cells become numbers.
#[derive(Default)]
pub struct Units {
    /// With none, a doubtful separator is the decimal mark.
    pub decimal: [Option<Decimal>; MEASURES],
    pub unit: [Option<Unit>; MEASURES],
    /// For counts whose labels give none.
    pub power: [i8; MEASURES],
    /// The user's multiplier, which replaces any power of ten.
    pub scale: Option<f64>,
    pub dash_is_zero: bool,
    /// For each row of a table with 2 to 128 columns, a bit for each value that is known.
    pub known: Vec<u128>,
}

impl Units {
    /// A proportion from 0 to 1, a rate per 1,000 or a year's count; NaN where unknown.
    #[inline]
    pub fn value(&self, cell: Cell, measure: Measure, address: &Address) -> f64 {
        let number = match cell {
            Cell::Number(number) => number,
            Cell::Dash if self.dash_is_zero && measure.is_count() => return 0.0,
            _ => return f64::NAN,
        };
        let value =
            self.decimal[measure as usize].map_or(number.value, |mark| number.resolve(mark));
        let unit = if number.percent { Some(Unit::Hundred) } else { self.unit[measure as usize] };
        // Rounding makes 8.147% the very number that 0.08147 is.
        let in_units_of = |precision: f64| match measure.is_rate() {
            true => (value * precision).round() / 1e11,
            false => (value * precision).round() / 1e14,
        };
        match unit {
            None if measure.is_count() => self.count(value, measure, address),
            None => value,
            Some(Unit::One) if !measure.is_rate() => value,
            Some(Unit::Thousand) if measure.is_rate() => value,
            Some(Unit::One) => in_units_of(1e14),
            Some(Unit::Hundred) => in_units_of(1e12),
            Some(Unit::Thousand) => in_units_of(1e11),
            Some(Unit::TenThousand) => in_units_of(1e10),
            Some(Unit::HundredThousand) => in_units_of(1e9),
        }
    }

    fn count(&self, value: f64, measure: Measure, address: &Address) -> f64 {
        let power = address.power.unwrap_or(self.power[measure as usize]);
        if power == 0 && self.scale.is_none() && address.years.is_none() {
            return value;
        }
        let scale = self.scale.unwrap_or_else(|| 10_f64.powi(power.into()));
        (value * scale / address.years.map_or(1.0, f64::from) * 1e6).round() / 1e6
    }
}
