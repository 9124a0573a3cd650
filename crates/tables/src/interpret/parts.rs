//! What to do with a further dimension. Its labels are added up only if they are known to be the
//! parts of one whole.

use super::context::{is_contents, number_label};
use super::plan::Plan;
use super::{roles, sexes, totals};
use crate::cube::{Cube, Dimension, Label};
use crate::labels::ages;
use crate::labels::statuses::STATUSES;
use crate::labels::vocabulary::Term;
use crate::meaning::{Measure, Role};
use foldhash::HashMap;

/// Joins a second column of places to the first, where a name alone stands for several.
pub fn join_places(cube: &mut Cube, roles: &mut [Role], is_place: impl Fn(&Dimension) -> bool) {
    let Some(first) = roles[..cube.down].iter().position(|role| *role == Role::Place) else {
        return;
    };
    for (second, role) in roles.iter_mut().enumerate().take(cube.down) {
        if *role != Role::Sum || !is_place(&cube.dimensions[second]) {
            continue;
        }
        let pairs = (0..cube.rows.len()).map(|row| (cube.key(row)[first], cube.key(row)[second]));
        let mut partners: HashMap<u32, Option<u32>> = HashMap::default();
        for (own, other) in pairs.clone() {
            partners
                .entry(own)
                .and_modify(|x| *x = x.filter(|x| *x == other))
                .or_insert(Some(other));
        }
        let text = |at: usize, label: u32| &cube.dimensions[at].labels[label as usize].text;
        let names = pairs.map(|(own, other)| match partners[&own] {
            None if !text(second, other).is_empty() => {
                format!("{}, {}", text(first, own), text(second, other))
            }
            _ => text(first, own).clone(),
        });
        let names: Vec<_> = names.collect();
        cube.relabel_rows(first, names);
        *role = Role::Ignore;
    }
}

/// The labels whose values can be women's.
fn candidates(plan: &Plan, at: usize) -> Vec<usize> {
    let kept = sexes::kept(plan, at);
    (0..kept.len()).filter(|label| kept[*label]).collect()
}

/// Whether a label could be the total of others, as "2" or "March" could not.
fn may_be_total(label: &Label) -> bool {
    !label.said().any(&[Term::Digits, Term::Part]) && label.said().month().is_none()
}

pub fn is_of_months(dimension: &Dimension) -> bool {
    let is_month =
        |x: &Label| x.said().month().is_some() || x.said().is(Term::Month, &[Term::Digits]);
    let (name, mut proper) = (dimension.described(), dimension.sample().filter(|x| !x.is_total()));
    name.has(Term::Month) && name.has(Term::Parts) || proper.all(is_month)
}

fn is_of_parts(plan: &Plan, dimension: &Dimension) -> bool {
    let (name, proper) = (dimension.described(), dimension.sample().filter(|x| !x.is_total()));
    match is_of_months(dimension) {
        // The births of twelve months are a year's. The women of twelve months are not.
        true => plan.all_measures(Measure::is_births) && proper.count() >= 12,
        false => {
            dimension.additive
                || name.any(&[Term::Parts, Term::Father])
                || roles::has_only_parts(dimension)
        }
    }
}

/// The label to keep of a dimension that must not be added up: its total, or the usual choice.
pub fn usual(plan: &Plan, at: usize) -> Option<usize> {
    let (dimension, among) = (&plan.cube.dimensions[at], candidates(plan, at));
    if let [only] = among[..] {
        return Some(only);
    }
    let find = |test: &dyn Fn(&Label) -> bool| {
        let mut found = among.iter().copied().filter(|label| test(&dimension.labels[*label]));
        found.next().filter(|_| found.next().is_none())
    };
    // Beside its own errors and intervals.
    let is_estimate = |label: &Label| {
        let is_error = |x: &Label| x.text == label.text || x.said().has(Term::Summary);
        label.said().is(Term::Value, &[]) && dimension.sample().all(is_error)
    };
    let has_tree = dimension.labels.iter().any(|label| label.parent.is_some());
    let is_usual = |x: &Label| {
        x.said().has(Term::Completed) || x.said().is(Term::Annual, &[]) || is_estimate(x)
    };
    let by_numbers = || {
        let counts =
            plan.all_measures(Measure::is_count) && among.len() > 2 && !is_contents(dimension);
        let total = counts.then(|| totals::unlabelled(&totals::sums(plan.cube, at), &among))??;
        may_be_total(&dimension.labels[total]).then_some(total)
    };
    (dimension.whole)
        .or_else(|| find(&|label| has_tree && label.parent.is_none()))
        .or_else(|| {
            find(&|label| label.is_total() && label.said().only(&[Term::Total, Term::BothSexes]))
        })
        .or_else(|| find(&|label| label.is_total() && !label.said().any(&STATUSES)))
        .or_else(|| number_label(dimension))
        .or_else(|| find(&is_usual))
        .or_else(by_numbers)
}

/// Gives each further dimension its role, and returns those for which the file gives no evidence.
pub fn settle(plan: &mut Plan) -> Vec<usize> {
    let mut open = Vec::new();
    for (at, dimension) in plan.cube.dimensions.iter().enumerate() {
        if plan.roles[at] != Role::Sum || roles::chosen(dimension, plan.options) == Some(Role::Sum)
        {
            continue;
        }
        let counts = plan.all_measures(Measure::is_count);
        let whose = |x: &Dimension| x.described().any(&[Term::Mother, Term::Father, Term::Parts]);
        let rival_ages = dimension.sample().filter(|x| ages::is_group(x.gloss())).count() > 2
            && !whose(dimension)
            && plan.dimensions(Role::Age).all(|ages| !ages.described().has(Term::Age));
        let role = match () {
            () if plan.measures.is_empty() => Some(Role::Pick),
            () if plan.measures.contains(&Measure::Infants) => Some(Role::Ignore),
            () if rival_ages => None,
            () if usual(plan, at).is_some() => Some(Role::Pick),
            () if is_contents(dimension) && !dimension.described().has(Term::Parts) => {
                Some(Role::Pick)
            }
            () if counts => is_of_parts(plan, dimension).then_some(Role::Sum),
            () if plan.has(Role::Place) => Some(Role::Pick),
            // The rates of one birth order, or of one Lexis triangle, are not a population's.
            () if dimension.described().any(&[Term::Order, Term::Cohort]) => Some(Role::Pick),
            () => Some(Role::Place),
        };
        plan.roles[at] = role.unwrap_or(Role::Pick);
        open.extend(role.is_none().then_some(at));
    }
    // Of counts and rates side by side, only the counts can be added up.
    if plan.has(Role::Sum) && plan.measures.iter().any(|measure| measure.is_count()) {
        plan.measures.retain(|x| x.is_count() || matches!(x, Measure::Infants | Measure::Weight));
    }
    open
}

/// For each label, whether it goes into a sum: it is neither a total nor part of a subtotal.
pub fn summands(plan: &Plan, at: usize) -> Vec<bool> {
    let (dimension, mut among) = (&plan.cube.dimensions[at], candidates(plan, at));
    let labels = &dimension.labels;
    let is_total = |label: usize| labels[label].is_total() || dimension.whole == Some(label);
    if !among.iter().all(|label| is_total(*label)) {
        among.retain(|label| !is_total(*label));
    }
    among.retain(|label| !labels[*label].said().starts_with(Term::OfWhich));
    let mut parents: Vec<_> = labels.iter().map(|label| label.parent).collect();
    let subtotals = among.len() > 3 && among.iter().any(|label| may_be_total(&labels[*label]));
    if subtotals && parents.iter().all(Option::is_none) {
        let believable = |parent: usize, _: &[usize]| {
            !labels[parent].said().has(Term::Digits) && labels[parent].said().month().is_none()
        };
        parents = totals::parents(&totals::sums(plan.cube, at), &among, believable);
    }
    let mut summed = vec![false; labels.len()];
    among.iter().for_each(|label| summed[*label] = true);
    (0..labels.len())
        .map(|label| summed[label] && !parents[label].is_some_and(|x| summed[x]))
        .collect()
}
