//! Establishes that a table's numbers are women's, wherever the sex is written.

use super::plan::Plan;
use super::roles::{self, is_unused};
use super::table::Layout;
use crate::cube::{Dimension, Label, Source};
use crate::labels::statuses::{Sex, sex, sex_by_ending};
use crate::labels::vocabulary::{Said, Term};
use crate::meaning::{Measure, Role};
use crate::options::Meaning;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// Or of births, which need no other sign.
    Women,
    Men,
    BothSexes,
    /// The births are those of girls alone.
    Girls,
    Unstated,
}

/// Whether the labels of a dimension may speak of a sex, beside whatever else they say.
fn may_tell(plan: &Plan, at: usize) -> bool {
    let dimension = &plan.cube.dimensions[at];
    let chosen = roles::chosen(dimension, plan.options);
    match plan.roles[at] {
        Role::Measure | Role::Status | Role::Sum => true,
        Role::Pick => chosen.is_none(),
        Role::Place => {
            chosen.is_none() && dimension.role.is_none() && !dimension.described().has(Term::Place)
        }
        Role::Ignore => {
            chosen.is_none() && (at >= plan.cube.down || dimension.source == Source::Captions)
        }
        _ => false,
    }
}

fn stated_by_user(plan: &Plan, label: &Label) -> bool {
    matches!(plan.options.columns.get(&label.text), Some(Meaning::Values(_)))
}

/// For each label of a dimension, whether its values can be women's.
pub fn kept(plan: &Plan, at: usize) -> Vec<bool> {
    let labels = &plan.cube.dimensions[at].labels;
    if !may_tell(plan, at) {
        return vec![true; labels.len()];
    }
    let births = plan.all_measures(Measure::is_births);
    let endings = !births && !plan.has(Role::Sex);
    let of = |x: &Label| sex(x.said()).or_else(|| sex_by_ending(x.said()).filter(|_| endings));
    let has = |wanted| labels.iter().any(|label| of(label) == Some(wanted));
    let (women, men) = (has(Sex::Women), has(Sex::Men));
    let measure = |label| plan.heading_measure(label).filter(|_| plan.roles[at] == Role::Measure);
    let has_womens =
        |x| labels.iter().any(|label| of(label) == Some(Sex::Women) && measure(label) == x);
    // In a dimension that is not understood, a label with no sex need not be the total of both.
    let is_whole =
        |x: &Label| x.is_total() || x.said().has(Term::Births) || plan.roles[at] != Role::Sum;
    let of_both = labels.iter().any(|label| of(label).is_none() && is_whole(label));
    let keep = |label| match of(label) {
        _ if stated_by_user(plan, label) => true,
        Some(Sex::Men) if label.said().has(Term::Father) => false,
        Some(_) if births && women && men => !of_both || label.said().has(Term::Mother),
        Some(Sex::Men) => !women && sex(label.said()).is_none(),
        Some(Sex::Women) => true,
        None if births => true,
        None if measure(label).is_some_and(|x| !x.is_women()) => true,
        None if women && men => false,
        None => measure(label).is_none() || !has_womens(measure(label)),
    };
    labels.iter().map(keep).collect()
}

fn is_of_fathers(plan: &Plan) -> bool {
    let by_fathers_age = |said: &Said| said.has(Term::Father) && said.has(Term::Age);
    let of_ages = |dimension: &Dimension| by_fathers_age(&dimension.described());
    let mothers_age = |said: &Said| said.has(Term::Mother) && said.has(Term::Age);
    if plan.dimensions(Role::Age).any(|dimension| mothers_age(&dimension.described())) {
        return false;
    }
    let title = plan.context.title().iter().find(|line| by_fathers_age(line) || mothers_age(line));
    title.is_some_and(|line| !line.has(Term::Mother))
        || !plan.has(Role::Age) && plan.cube.dimensions.iter().any(of_ages)
}

fn by_labels(plan: &Plan) -> Option<Verdict> {
    let telling = (0..plan.roles.len()).filter(|at| may_tell(plan, *at));
    let telling: Vec<_> = telling.map(|at| &plan.cube.dimensions[at]).collect();
    let is_men =
        |label: &Label| sex(label.said()) == Some(Sex::Men) && !stated_by_user(plan, label);
    let is_women = |x: &Label| sex(x.said()).or(sex_by_ending(x.said())) == Some(Sex::Women);
    // The rows before the first caption have none.
    let only_men = |x: &&Dimension| {
        x.sample().any(is_men)
            && x.sample().all(|label| is_men(label) || is_unused(label))
            && !(x.source == Source::Captions && x.texts().any(str::is_empty))
    };
    match () {
        () if telling.iter().any(only_men) => Some(Verdict::Men),
        () if plan.has(Role::Sex) || telling.iter().any(|x| x.sample().any(is_women)) => {
            Some(Verdict::Women)
        }
        () => None,
    }
}

fn by_context(plan: &Plan) -> Option<Verdict> {
    let lines = &plan.context.lines;
    // The Human Mortality Database ends the title of a life table with the sex, or with "Total".
    let ends_in_total = |line: &Said| {
        let last = Said::new(line.folded().trim_end().rsplit(' ').next().unwrap_or(""));
        plan.measures == [Measure::Survivors] && last.has(Term::Total)
    };
    let both = |line: &Said| line.has(Term::BothSexes) || ends_in_total(line);
    let by_name = || sex(&plan.file_name).filter(|_| plan.layout() != Layout::Own);
    let one = |line: &Said| sex(line).filter(|sex| *sex == Sex::Women || line.has(Term::Male));
    match lines.iter().find_map(one) {
        None if lines.iter().any(both) => Some(Verdict::BothSexes),
        found => found
            .or_else(by_name)
            .map(|x| if x == Sex::Men { Verdict::Men } else { Verdict::Women }),
    }
}

pub fn verdict(plan: &Plan) -> Verdict {
    let of_mothers = plan.measures.iter().any(|measure| measure.is_of_mothers());
    let newborn = plan.context.lines.iter().find(|line| line.has(Term::Newborn));
    if plan.all_measures(Measure::is_births) && !plan.has(Role::Sex) {
        match newborn.map(|line| (line.has(Term::Female), line.has(Term::Male))) {
            Some((true, false)) => return Verdict::Girls,
            Some((false, true)) => return Verdict::Men,
            _ => {}
        }
    }
    let by_mothers = || plan.context.of_mothers.then_some(Verdict::Women);
    let found = is_of_fathers(plan).then_some(Verdict::Men).or_else(|| by_labels(plan));
    let stated = plan.options.measure.is_some() && !plan.headed
        || plan.labels_of(Role::Measure).any(|label| stated_by_user(plan, label));
    // Nuptia's own columns are about women by definition, and a life table with no sex is one of them.
    let by_definition = plan.layout() != Layout::Cross
        && !plan.measures.iter().any(|x| x.is_women())
        || plan.measures == [Measure::Survivors]
        || plan.has(Role::AgeAtUnion);
    match found.or_else(by_mothers).or_else(|| by_context(plan)) {
        Some(Verdict::Men) => Verdict::Men,
        _ if of_mothers => Verdict::Women,
        Some(verdict) => verdict,
        None if stated || by_definition => Verdict::Women,
        None => Verdict::Unstated,
    }
}
