//! What a heading or a title says is measured, and in what unit.

use super::statuses::{Sex, is_never_married, sex, standing};
use super::vocabulary::{Said, Term};
use crate::meaning::{Measure, Moment, Standing, Unit};

/// The symbol that a text starts or ends with.
fn symbol(text: &Said) -> Option<Measure> {
    use Measure::*;
    const SYMBOLS: [(&str, Measure); 6] =
        [("w", W), ("rw", Rw), ("ru", Ru), ("bw", Bw), ("bu", Bu), ("lx", Survivors)];
    let words: Vec<_> = text.folded().split(' ').collect();
    // A subscript, as in "r_w", is a word of its own.
    let ends = |count: usize| {
        let count = count.min(words.len());
        [words[..count].concat(), words[words.len() - count..].concat()]
    };
    let mut candidates = ends(2).into_iter().chain(ends(1));
    candidates.find_map(|end| SYMBOLS.iter().find(|entry| entry.0 == end).map(|entry| entry.1))
}

/// Whether a text is about something that Nuptia has no use for.
pub fn is_other_subject(text: &Said) -> bool {
    text.has(Term::OtherSubject) || text.has(Term::Summary) && !text.has(Term::AgeSpecific)
}

pub fn measure(text: &Said) -> Option<Measure> {
    use Measure::*;
    if let Some(measure) = symbol(text) {
        return Some(measure);
    }
    let standing = standing(text);
    let by_status = |all, married, cohabiting, unmarried| match standing {
        Some(Standing::Married) => Some(married),
        Some(Standing::Cohabiting) => cohabiting,
        Some(Standing::Unmarried) => Some(unmarried),
        Some(Standing::Total) | None => all,
        _ => None,
    };
    let (births, of_status) = (text.has(Term::Births), text.has(Term::Status));
    let share = text.any(&[Term::Percent, Term::Share]);
    let rate = text.has(Term::Fertility)
        || text.is(Term::Rate, &[])
        || births
            && (text.any(&[Term::Rate, Term::PerHundredWomen])
                || unit(text).is_some_and(|x| x != Unit::Hundred));
    match () {
        () if is_other_subject(text) || sex(text) == Some(Sex::Men) => None,
        () if text.has(Term::EverBorn) => Some(ChildrenEverBorn),
        () if text.has(Term::Infants) => Some(Infants),
        () if text.has(Term::Weight) => Some(Weight),
        () if text.has(Term::EverMarried) && text.has(Term::Exact) => Some(EverMarriedExact),
        () if text.has(Term::EverMarried) => Some(EverMarried),
        () if text.has(Term::Survivors) => Some(Survivors),
        () if rate && !text.has(Term::Share) => by_status(Some(Asfr), Rw, None, Ru),
        // With no status, a share of births is their distribution over the ages.
        () if share && births => by_status(of_status.then_some(Bw), Bw, None, Bu),
        () if births => {
            by_status(Some(Births), MarriedBirths, Some(CohabitingBirths), UnmarriedBirths)
        }
        () if share && is_never_married(text) => Some(Single),
        () if share => (standing == Some(Standing::Married) || of_status).then_some(W),
        // A rate of something that is not understood.
        () if text.has(Term::Rate) || unit(text).is_some() => None,
        () if text.has(Term::Who) && standing.is_none() => None,
        () if text.any(&[Term::People, Term::Female]) => {
            by_status(Some(Women), MarriedWomen, Some(CohabitingWomen), UnmarriedWomen)
        }
        () => None,
    }
}

/// As [`measure`], for a column among other measures, where a bare status is a proportion.
pub fn of_heading(written: &str, heading: &Said) -> Option<Measure> {
    match measure(heading) {
        // A life table's Lx is years lived, and only its lx is survivors.
        Some(Measure::Survivors) if written.contains("Lx") || written.contains("L(x)") => None,
        Some(_) if heading.has(Term::Newborn) && heading.has(Term::Births) => None,
        None if heading.has(Term::BareStatus) && heading.has(Term::Married) => Some(Measure::W),
        None if heading.has(Term::BareStatus) => Some(Measure::Single),
        other => other,
    }
}

/// The unit of a rate or a proportion.
pub fn unit(text: &Said) -> Option<Unit> {
    let units = [
        (Term::PerHundredThousand, Unit::HundredThousand),
        (Term::PerTenThousand, Unit::TenThousand),
        (Term::PerThousand, Unit::Thousand),
        (Term::PerWoman, Unit::One),
        (Term::Percent, Unit::Hundred),
    ];
    units.into_iter().find(|entry| text.has(entry.0)).map(|entry| entry.1)
}

/// The power of ten in which counts are given.
pub fn power(text: &Said) -> Option<i8> {
    let powers = [(Term::Thousands, 3), (Term::TenThousands, 4), (Term::Millions, 6)];
    powers.into_iter().find(|entry| text.has(entry.0)).map(|entry| entry.1)
}

/// When in the year people were counted.
pub fn moment(text: &Said) -> Option<Moment> {
    let moments = [
        (Term::EndOfYear, Moment::End),
        (Term::StartOfYear, Moment::Start),
        (Term::MidYear, Moment::Middle),
    ];
    moments.into_iter().find(|entry| text.has(entry.0)).map(|entry| entry.1)
}

/// Whether a label says only that the values are numbers of people or events.
pub fn is_number(label: &Said) -> bool {
    use Term::*;
    label.any(&[Number, Persons]) && label.only(&[Number, Persons, Thousands, Millions])
}
