//! One population's values from one table, with the parts of each sum added up.

use crate::cells::number::Cell;
use crate::interpret::{Address, Table};
use crate::meaning::{Measure, Moment, Role, Status};
use crate::options::Counting;
use crate::report::{Fault, Position, Remark, Result};
use foldhash::HashMap;
use nuptia_core::AgeGroup;
use nuptia_core::conjugal::{self, CensusRecord, Conjugal};
use nuptia_text::{Message, msg};

/// What a fact is about. The first seven make up a row of rates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    W,
    Rw,
    Ru,
    Asfr,
    Bw,
    Women,
    Births,
    EverMarried,
    EverMarriedExact,
    Unions,
    Survivors,
    DurationRate,
    ChildrenEverBorn,
    Infants,
    Weight,
}

/// Where a value was read: the indices of a table, and of a row and a column of its cube.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub table: u32,
    pub row: u32,
    pub column: u32,
}

impl Origin {
    fn position(self, tables: &[Table]) -> Position {
        tables[self.table as usize].locate(self.row as usize, self.column as usize)
    }

    pub fn fault(self, tables: &[Table], text: Message) -> Fault {
        Remark::fault(self.position(tables), text)
    }

    /// Where it is, without the file if that is the file of `other`.
    pub fn beside(self, other: Self, tables: &[Table]) -> Message {
        let position = self.position(tables);
        match self.table == other.table {
            true => Position { spot: position.spot, ..Position::default() }.message(),
            false => position.message(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Fact {
    pub kind: Kind,
    pub age: AgeGroup,
    /// The duration of marriage, or the age at first union.
    pub second: Option<AgeGroup>,
    pub status: Status,
    /// NaN where unknown, so that any sum with it is unknown too.
    pub value: f64,
    pub origin: Origin,
    part: u64,
}

/// Orders groups by their start, and a group before those inside it.
pub fn rank(age: AgeGroup) -> u64 {
    u64::from(age.start()) << 8 | u64::from(255 - age.end().unwrap_or(255))
}

impl Fact {
    /// Orders by kind, age, second and status. Facts with one key are about the same thing.
    #[inline]
    pub fn key(&self) -> u64 {
        let status = match self.status {
            Status::All => 0,
            Status::Married => 1,
            Status::Cohabiting => 2,
            Status::Unmarried => 3,
            Status::Other(word) => 4 + u64::from(word),
            Status::Unknown => 511,
            Status::NeverMarried => 512,
            Status::EverMarried => 513,
        };
        (self.kind as u64) << 48
            | rank(self.age) << 32
            | self.second.map_or(0xFFFF, rank) << 16
            | status
    }
}

pub type When = (Option<i32>, Option<Moment>);

/// What a measure is, given the other labels; `None` where the two do not go together.
#[inline]
fn kind(measure: Measure, status: Status, second: Option<Role>) -> Option<(Kind, Status)> {
    use Measure as M;
    let married = matches!(status, Status::All | Status::Married);
    let kind = match (measure, status) {
        (M::Asfr | M::Rw, _) if second == Some(Role::Duration) && married => Kind::DurationRate,
        (M::ChildrenEverBorn, _) if married => Kind::ChildrenEverBorn,
        (M::Infants, _) => return Some((Kind::Infants, status)),
        (M::Weight, _) => return Some((Kind::Weight, status)),
        (M::Women, Status::All) if second == Some(Role::AgeAtUnion) => Kind::Unions,
        _ if second.is_some() => return None,
        (M::W, Status::NeverMarried) => Kind::EverMarried,
        (_, Status::NeverMarried | Status::EverMarried) => {
            return measure.is_women().then_some((Kind::Women, status));
        }
        (M::Asfr, Status::All) => Kind::Asfr,
        (M::Asfr | M::Rw, _) if married => Kind::Rw,
        (M::Asfr | M::Ru, Status::Unmarried) | (M::Ru, Status::All) => Kind::Ru,
        (M::W, _) if married => Kind::W,
        (M::Bw, _) if married => Kind::Bw,
        (M::Bu, Status::All | Status::Unmarried) => Kind::Bw,
        (M::EverMarried | M::Single, Status::All) => Kind::EverMarried,
        (M::EverMarriedExact, Status::All) => Kind::EverMarriedExact,
        (M::Survivors, Status::All) => Kind::Survivors,
        _ => {
            let (count, own) = measure.as_count()?;
            let kind = if count == M::Women { Kind::Women } else { Kind::Births };
            return Some((kind, if own == Status::All { status } else { own }));
        }
    };
    Some((kind, Status::All))
}

/// The facts of some rows of a table, for one place, by year and in the order of their keys.
#[inline(never)]
pub fn read(
    tables: &[Table],
    index: usize,
    place: Option<u32>,
    rows: &[u32],
    counting: Counting,
) -> Result<Vec<(When, Vec<Fact>)>> {
    let table = &tables[index];
    let second = [Role::Duration, Role::AgeAtUnion].into_iter().find(|role| table.has(*role));
    let (dated, exact) = (table.only_women(), table.exact_ages);
    let keeps_unknown =
        table.is_plain() || table.measures.iter().any(|x| x.is_count() || *x == Measure::Infants);
    let mut years: HashMap<When, Vec<Fact>> = HashMap::default();
    let mut reader = table.cube.reader();
    for &row in rows {
        let Some((down, across)) = table.row(row as usize) else { continue };
        reader.seek(row as usize);
        for (at, (column, address)) in
            table.cube.columns(row as usize).iter().zip(across).enumerate()
        {
            let Some(address) = address else { continue };
            let cell = reader.cell(column);
            // An unknown count spoils the sums that need it. Other unknowns can go at once.
            if !keeps_unknown && !matches!(cell, Cell::Number(_)) {
                continue;
            }
            let address = down.with(*address);
            let Address { measure: Some(measure), age: Some(age), .. } = address else { continue };
            if address.place != place {
                continue;
            }
            let value = table.units.value(cell, measure, &address);
            let origin = Origin { table: index as u32, row, column: at as u32 };
            let own = [address.status.unwrap_or(Status::All), Status::NeverMarried];
            for &given in &own[..1 + usize::from(address.never_married)] {
                let Some((mut kind, status)) = kind(measure, given, second) else { continue };
                if value > 1.0 && measure.is_share() {
                    return Err(origin.fault(tables, msg!("reading-above-all")));
                }
                let single = measure == Measure::W && given == Status::NeverMarried;
                let value = match single || matches!(measure, Measure::Bu | Measure::Single) {
                    true => ((1.0 - value) * 1e14).round() / 1e14,
                    false => value,
                };
                if exact && kind == Kind::EverMarried {
                    kind = Kind::EverMarriedExact;
                }
                // Two measures of one kind, such as bw and bu, are compared and not added.
                let part = address.part.wrapping_add(measure as u64);
                let fact = Fact { kind, age, second: address.second, status, value, origin, part };
                let when = (address.year, address.moment.filter(|_| dated));
                years.entry(when).or_insert_with(|| Vec::with_capacity(16)).push(fact);
            }
        }
    }
    let mut years: Vec<_> = years.into_iter().collect();
    years.sort_unstable_by_key(|year| year.0);
    for (_, facts) in &mut years {
        if table.measures.contains(&Measure::Infants) {
            *facts = own_children(facts, counting, tables)?;
        }
        add_up(facts, tables)?;
    }
    Ok(years)
}

fn add_up(facts: &mut Vec<Fact>, tables: &[Table]) -> Result<()> {
    if facts.is_sorted_by(|a, b| a.key() < b.key()) {
        return Ok(());
    }
    facts.sort_by_key(|fact| (fact.key(), fact.part));
    for pair in facts.windows(2).filter(|pair| pair[0].key() == pair[1].key()) {
        let (first, second) = (pair[0], pair[1]);
        let one_row = first.origin.row == second.origin.row;
        let (ages, there) =
            (|| first.age.to_string(), || first.origin.beside(second.origin, tables));
        let text = match first.kind {
            _ if first.part == second.part && one_row => {
                msg!("reading-same-measure", ages = ages(), there = there())
            }
            _ if first.part == second.part => {
                msg!("reading-duplicate", ages = ages(), there = there())
            }
            Kind::Women | Kind::Births | Kind::Unions => continue,
            _ if one_row && first.part.abs_diff(second.part) <= Measure::Weight as u64 => {
                match (first.value - second.value).abs() > 0.011 {
                    true => msg!("reading-contradicts", ages = ages(), there = there()),
                    false => continue,
                }
            }
            _ => msg!("reading-not-additive", ages = ages(), there = there()),
        };
        return Err(second.origin.fault(tables, text));
    }
    if facts.iter().any(|fact| fact.value.is_nan()) {
        facts
            .chunk_by_mut(|a, b| a.kind == b.kind && a.age == b.age)
            .for_each(settle_empty_statuses);
    }
    facts.dedup_by(|next, sum| {
        let same = next.key() == sum.key();
        match sum.kind {
            Kind::Women | Kind::Births | Kind::Unions if same => sum.value += next.value,
            _ if same && sum.value.is_nan() => sum.value = next.value,
            _ => {}
        }
        same
    });
    Ok(())
}

/// Where the statuses that are known make up the total, the other kinds of unmarried have nobody.
fn settle_empty_statuses(facts: &mut [Fact]) {
    let sum = |test: &dyn Fn(&Fact) -> bool| {
        facts.iter().filter(|x| test(x)).map(|x| x.value).reduce(|a, b| a + b)
    };
    let total = sum(&|fact| fact.status == Status::All);
    let known = sum(&|fact| fact.status.is_part() && !fact.value.is_nan());
    let some_unmarried = facts.iter().any(|x| x.status == Status::Unmarried && !x.value.is_nan());
    if some_unmarried && total.zip(known).is_some_and(|(total, known)| (total - known).abs() <= 0.5)
    {
        let empty = facts.iter_mut().filter(|x| x.status == Status::Unmarried && x.value.is_nan());
        empty.for_each(|fact| fact.value = 0.0);
    }
}

/// Two files may repeat a value, but not disagree about it.
pub fn merge(into: &mut Vec<Fact>, facts: Vec<Fact>, tables: &[Table]) -> Result<()> {
    if into.is_empty() {
        *into = facts;
        return Ok(());
    }
    into.extend(facts);
    into.sort_by_key(|fact| (fact.key(), fact.value.is_nan()));
    let clash = |pair: &&[Fact]| {
        pair[0].key() == pair[1].key() && (pair[0].value - pair[1].value).abs() > 0.0
    };
    if let Some([first, second]) = into.windows(2).find(clash) {
        let (ages, there) = (second.age.to_string(), first.origin.beside(second.origin, tables));
        return Err(second.origin.fault(tables, msg!("reading-files-disagree", ages, there)));
    }
    into.dedup_by_key(|fact| fact.key());
    Ok(())
}

/// Census records, one woman to a row, as women and births in five-year groups.
#[inline(never)]
fn own_children(cells: &[Fact], counting: Counting, tables: &[Table]) -> Result<Vec<Fact>> {
    let mut states: Vec<_> = cells.iter().map(|fact| fact.status).collect();
    states.sort_unstable();
    states.dedup();
    let mut records = Vec::new();
    for row in cells.chunk_by(|a, b| a.origin.row == b.origin.row) {
        let find = |kind| row.iter().find(|fact| fact.kind == kind);
        let Some(infants) = find(Kind::Infants) else { continue };
        let weight = find(Kind::Weight).or(find(Kind::Women));
        let fail = |at: &Fact, why| Err(at.origin.fault(tables, why));
        if infants.value.fract() != 0.0 || infants.value > 9.0 {
            return fail(infants, msg!("reading-bad-infants"));
        }
        if let Some(weight) = weight.filter(|weight| weight.value.is_nan()) {
            return fail(weight, msg!("reading-no-weight"));
        }
        let state = states.binary_search(&infants.status).unwrap_or(0);
        let weight = weight.map_or(1.0, |weight| weight.value);
        records.push(CensusRecord {
            age: infants.age.start(),
            state,
            infants: infants.value as u8,
            weight,
        });
    }
    let counting = if counting == Counting::Unique {
        conjugal::Counting::Unique
    } else {
        conjugal::Counting::Multiple
    };
    let mut facts = Vec::new();
    for age in (15..50).step_by(5).filter_map(|start| AgeGroup::new(start, start + 5).ok()) {
        // The records are checked, so this fails only for a group with no women in it.
        let Ok(table) = Conjugal::from_own_children(&records, &[age], counting) else { continue };
        for (cell, &status) in table.rows()[0].1.iter().zip(&states) {
            let counts = [(Kind::Women, cell.women), (Kind::Births, cell.births)];
            facts.extend(counts.map(|(kind, value)| Fact {
                kind,
                age,
                second: None,
                status,
                value,
                ..cells[0]
            }));
        }
    }
    Ok(facts)
}
