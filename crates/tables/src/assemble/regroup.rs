//! Chooses among nested age groups, and adds counts into wider ones. Facts are in key order.

use super::facts::{Fact, Kind};
use crate::interpret::Table;
use foldhash::HashMap;
use nuptia_core::AgeGroup;

fn end(age: AgeGroup) -> u16 {
    age.end().map_or(256, u16::from)
}

pub fn contains(outer: AgeGroup, inner: AgeGroup) -> bool {
    outer.start() <= inner.start() && end(inner) <= end(outer)
}

pub fn overlap(a: AgeGroup, b: AgeGroup) -> bool {
    u16::from(a.start()) < end(b) && u16::from(b.start()) < end(a)
}

fn same_age(a: &Fact, b: &Fact) -> bool {
    a.kind == b.kind && a.age == b.age
}

/// Leaves out a wide group that cuts through a narrow one, as "under 18" does through 15-19.
pub fn drop_straddling(facts: &mut Vec<Fact>) -> bool {
    let span = |age: AgeGroup| end(age) - u16::from(age.start());
    let cuts = |wide: &Fact, other: &Fact| {
        wide.kind == other.kind
            && span(other.age) <= 5
            && overlap(wide.age, other.age)
            && !contains(wide.age, other.age)
    };
    let mut wide: Vec<_> = facts.iter().filter(|fact| span(fact.age) > 5).copied().collect();
    wide.dedup_by(|a, b| same_age(a, b));
    wide.retain(|wide| facts.iter().any(|other| cuts(wide, other)));
    if !wide.is_empty() {
        facts.retain(|fact| !wide.iter().any(|wide| same_age(wide, fact)));
    }
    !wide.is_empty()
}

/// Where a group comes with its own parts, keeps one or the other: the group if it is known and at
/// most five years wide, unless the `finest` ages are wanted and the parts are complete.
pub fn drop_nested(facts: &mut Vec<Fact>, finest: bool) -> bool {
    let (mut read, mut kept) = (0, 0);
    while let Some(&first) = facts.get(read) {
        let rest = &facts[read..];
        let own = rest.iter().take_while(|fact| same_age(fact, &first)).count();
        let inside = |fact: &&Fact| fact.kind == first.kind && contains(first.age, fact.age);
        let parts = &rest[own..][..rest[own..].iter().take_while(inside).count()];
        let complete = || {
            let known = parts.iter().filter(|part| !part.value.is_nan());
            let years = first.age.years();
            let reach = |reach: u16, part: &Fact| {
                if u16::from(part.age.start()) <= reach { reach.max(end(part.age)) } else { reach }
            };
            known.fold(years.start.into(), reach) >= years.end.into()
        };
        let known = rest[..own].iter().any(|fact| !fact.value.is_nan());
        let keep = parts.is_empty() || known && first.age.width() <= 5.0 && !(finest && complete());
        let next = read + own + if keep { parts.len() } else { 0 };
        if keep {
            facts.copy_within(read..read + own, kept);
            kept += own;
        }
        read = next;
    }
    let dropped = kept < facts.len();
    facts.truncate(kept);
    dropped
}

/// The rows, less the parts of each five-year group that is known wherever they are. This spares
/// reading what `drop_nested` would drop, which is most of a table from Eurostat.
pub fn without_covered_parts(table: &Table, rows: &[u32]) -> Vec<u32> {
    let masks = &table.units.known;
    if masks.is_empty() || table.measures.len() > 1 {
        return rows.to_vec();
    }
    let group = |row: &u32| {
        let address = table.row(*row as usize)?.0;
        let group = five_year(address.age?)?;
        Some(((address.year, group), address.age == Some(group)))
    };
    let groups: Vec<_> = rows.iter().map(group).collect();
    let mut known: HashMap<_, (Option<u128>, u128)> = HashMap::default();
    for (row, group) in rows.iter().zip(&groups) {
        let Some((key, is_whole)) = *group else { continue };
        let ((whole, parts), mask) = (known.entry(key).or_default(), masks[*row as usize]);
        if is_whole { *whole = Some(whole.unwrap_or(mask) & mask) } else { *parts |= mask }
    }
    let covered = |key| matches!(known[key], (Some(whole), parts) if parts & !whole == 0);
    let needed =
        rows.iter().zip(&groups).filter(|x| !matches!(x.1, Some((key, false)) if covered(key)));
    needed.map(|pair| *pair.0).collect()
}

/// The five-year group that holds the whole of `age`.
pub fn five_year(age: AgeGroup) -> Option<AgeGroup> {
    let start = age.start() / 5 * 5;
    AgeGroup::new(start, start.checked_add(5)?).ok().filter(|group| contains(*group, age))
}

/// Adds up neighbouring ages of women or births that have the same `wider` group. A status that
/// one of them lacks is unknown in the sum.
pub fn widen(facts: &mut Vec<Fact>, wider: impl Fn(AgeGroup) -> Option<AgeGroup>) -> bool {
    let joins = |a: &Fact, b: &Fact| {
        let neighbours = || {
            a.age.end() == Some(b.age.start())
                && wider(a.age).is_some()
                && wider(a.age) == wider(b.age)
        };
        matches!(a.kind, Kind::Women | Kind::Births)
            && a.kind == b.kind
            && (a.age == b.age || neighbours())
    };
    let (mut out, mut changed) = (Vec::with_capacity(facts.len()), false);
    for run in facts.chunk_by_mut(joins) {
        let (first, last) = (run[0].age, run[run.len() - 1].age);
        let joined = last.end().and_then(|end| AgeGroup::new(first.start(), end).ok());
        let Some(age) = joined.filter(|_| first != last) else {
            out.extend_from_slice(run);
            continue;
        };
        changed = true;
        let ages = run.chunk_by(same_age).count();
        run.sort_by_key(|fact| fact.status);
        out.extend(run.chunk_by(|a, b| a.status == b.status).map(|parts| {
            let mut sum = parts[0];
            sum.age = age;
            sum.value =
                if parts.len() == ages { parts.iter().map(|x| x.value).sum() } else { f64::NAN };
            sum
        }));
    }
    *facts = out;
    changed
}
