//! The controls, notes and questions about a table as a whole.

use super::context::is_contents;
use super::headings::heading_choice;
use super::plan::Plan;
use super::sexes::Verdict;
use crate::cube::Dimension;
use crate::labels::ages;
use crate::labels::vocabulary::Term;
use crate::meaning::{Measure, Named, Role};
use crate::report::{Choice, Fault, Log, Result, quote, quote_all, shorten};
use nuptia_text::{Message, msg};

pub fn plausible_choice() -> Choice {
    let accept = vec![(true.to_string(), msg!("reading-accept"))];
    Choice::new("plausible", msg!("reading-control.plausible"), accept)
}

pub fn refuse_other_sex(verdict: Verdict) -> Result<()> {
    match verdict {
        Verdict::Men => Err(msg!("reading-of-men").into()),
        Verdict::BothSexes => Err(msg!("reading-of-both-sexes").into()),
        _ => Ok(()),
    }
}

pub fn require_ages(plan: &Plan) -> Result<()> {
    if plan.has(Role::Age) {
        return Ok(());
    }
    let down = &plan.cube.dimensions[..plan.cube.down];
    let fault: Fault = match down.is_empty() {
        true => msg!("reading-no-ages").into(),
        false => msg!(
            "reading-no-ages-among",
            names = Message::list(down.iter().take(12).map(Dimension::title))
        )
        .into(),
    };
    Err(fault.settled_by("columns"))
}

/// A dimension of contents from which nothing has been picked yet.
pub fn contents_to_pick(plan: &Plan) -> Option<usize> {
    let is_open = |at: &usize| {
        let dimension = &plan.cube.dimensions[*at];
        plan.roles[*at] == Role::Pick
            && is_contents(dimension)
            && !plan.options.pick.contains_key(&dimension.name)
    };
    (0..plan.roles.len()).find(is_open).filter(|_| plan.measures.is_empty())
}

/// Why a table's births may not be all those of a calendar year.
fn doubt(plan: &Plan, verdict: Verdict) -> Option<Message> {
    let of_births = plan.measures.iter().any(|x| x.is_births() || x.is_rate());
    let is_one_part = |dimension: &Dimension| {
        let one = matches!(&dimension.labels[..], [x] if !x.text.is_empty() && !x.is_total());
        let name = dimension.described();
        one && (name.has(Term::Order) || name.has(Term::Month) && name.has(Term::Parts))
    };
    let mut used = plan.labels_of(Role::Measure).filter(|x| plan.heading_measure(x).is_some());
    let some = plan.context.title().iter().any(|line| line.has(Term::SomeBirths))
        || plan.cube.dimensions.iter().any(is_one_part)
        || used.any(|label| label.said().has(Term::SomeBirths));
    match verdict {
        Verdict::Girls => Some(msg!("reading-only-girls")),
        _ if verdict == Verdict::Men || !of_births => None,
        _ if some => Some(msg!("reading-some-births")),
        _ => (plan.dimensions(Role::Year).any(|years| years.described().has(Term::Cohort)))
            .then(|| msg!("reading-of-cohorts")),
    }
}

/// What the numbers are, and whether they are women's.
pub fn about_measure(plan: &Plan, verdict: Verdict, log: &mut Log) -> Result<()> {
    let choice = Choice::new("measure", msg!("reading-control.measure"), Measure::menu());
    let samples = || plan.cube.first_texts(|_, _| true);
    match (verdict, plan.measures.first()) {
        (Verdict::Men | Verdict::BothSexes, _) => {}
        (_, None) => return Err(log.ask(choice, msg!("reading-which-measure"), samples())),
        (Verdict::Unstated, _) => {
            let heading = plan.labels_of(Role::Measure).find(|x| plan.heading_measure(x).is_some());
            let choice = heading.map_or(choice, |label| heading_choice(&label.text, false));
            return Err(log.ask(choice, msg!("reading-which-sex"), samples()));
        }
        (_, Some(measure)) if !plan.headed => {
            log.offer(choice, measure.name());
            log.note(msg!("reading-measure-is", measure = measure.label()));
        }
        _ => {}
    }
    let doubt = doubt(plan, verdict).filter(|_| plan.options.plausible != Some(true));
    doubt.map_or(Ok(()), |doubt| Err(log.ask(plausible_choice(), doubt, samples())))
}

/// The role of each dimension. Asks about the `open` ones, and about a column of upper bounds, which
/// may or may not include their last year.
pub fn about_roles(plan: &Plan, open: &[usize], log: &mut Log) -> Result<()> {
    let (cube, list) = (plan.cube, plan.cube.is_list());
    let (mut used, mut unused, mut question) = (Vec::new(), Vec::new(), None);
    let grouped = plan.labels_of(Role::Age).any(|label| ages::is_group(label.gloss()));
    for (at, (dimension, role)) in cube.dimensions.iter().zip(&plan.roles).enumerate() {
        let is_end = dimension.described().has(Term::AgeEnd)
            && !grouped
            && !plan.options.columns.contains_key(&dimension.name);
        let says_nothing = *role == Role::Ignore
            && dimension.labels.len() == 1
            && (!list || dimension.labels[0].text.is_empty());
        if says_nothing && !is_end || dimension.is_names() && *role == Role::Measure {
            continue;
        }
        let mut menu = Role::menu();
        menu.extend(Measure::menu().into_iter().filter(|_| list && dimension.column().is_some()));
        let examples = Message::list(dimension.sample().take(2).map(|x| shorten(&x.text, 24)));
        let caption = msg!("reading-control.column", name = dimension.caption(), examples);
        let (choice, name) =
            (Choice::new("columns", caption, menu).of(&dimension.name), dimension.title());
        if is_end || open.contains(&at) {
            let text = match is_end {
                true => msg!("reading-upper-bounds", name = quote(&dimension.name)),
                false => {
                    msg!("reading-which-role", name, labels = quote_all(dimension.texts().take(4)))
                }
            };
            question.get_or_insert(log.ask(
                choice,
                text,
                dimension.texts().filter(|x| !x.is_empty()),
            ));
            continue;
        }
        log.offer(choice, role.name());
        match role {
            Role::Ignore => unused.push(name),
            Role::Sum | Role::Pick => {}
            _ => used.push(msg!("reading-as", what = name, meaning = role.label())),
        }
    }
    if !used.is_empty() {
        log.note(msg!("reading-read-as", list = Message::list(used)));
    }
    if !unused.is_empty() {
        log.note(msg!("reading-not-used", names = Message::list(unused)));
    }
    question.map_or(Ok(()), Err)
}
