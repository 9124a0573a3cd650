//! Settles what every label of a cube means: from evidence in the file, from the user's options, or
//! else by asking.

mod addresses;
mod context;
pub mod excerpt;
mod headings;
mod lookalikes;
mod parts;
mod plan;
mod questions;
mod reading;
mod roles;
mod sexes;
mod standings;
mod survey;
mod table;
mod times;
mod totals;
mod units;

pub use questions::plausible_choice;
pub use table::{Address, Layout, Table, all_ages};

use crate::cube::{Cube, Dimension};
use crate::labels::text::clean;
use crate::labels::vocabulary::{Said, Term};
use crate::labels::{measures, places};
use crate::meaning::{Measure, Role};
use crate::options::Options;
use crate::report::{Choice, Log, Result, quote_all, shorten};
use nuptia_text::msg;
use plan::Plan;
use reading::Reading;
use sexes::Verdict;

/// `own_words` collects the statuses that are none of Nuptia's, over all files.
#[inline(never)]
pub fn table<'a>(
    mut cube: Cube<'a>,
    options: &Options,
    own_words: &mut Vec<String>,
    log: &mut Log,
) -> Result<Table<'a>> {
    log.show(excerpt::of_cube(&cube));
    drop_labels(&mut cube, options, log)?;
    let mut roles = roles::guess(&cube, options);
    parts::join_places(&mut cube, &mut roles, |dimension| {
        match roles::chosen(dimension, options) {
            Some(role) => role == Role::Place,
            None => roles::is_of_places(dimension),
        }
    });
    let mut plan = Plan::new(&cube, roles, options, log.position.file.as_deref().unwrap_or(""));
    let open = parts::settle(&mut plan);
    let layout = plan.layout();

    // Every control is offered before the first fault is returned, so that all can be corrected.
    let verdict = sexes::verdict(&plan);
    let measured = questions::about_measure(&plan, verdict, log);
    let shaped = questions::about_roles(&plan, &open, log);
    let readable = |at: &usize| {
        !open.contains(at) && (!plan.measures.is_empty() || plan.roles[*at] != Role::Pick)
    };
    let labels: Vec<_> = (0..plan.roles.len())
        .filter(readable)
        .map(|at| {
            Reading { plan: &plan, layout, at, dimension: &cube.dimensions[at], log }
                .addresses(own_words)
        })
        .collect();
    questions::refuse_other_sex(verdict)?;
    questions::require_ages(&plan)?;
    // With no measure, the answer may lie in one of several contents.
    if let Some(at) = questions::contents_to_pick(&plan) {
        Reading { plan: &plan, layout, at, dimension: &cube.dimensions[at], log }
            .addresses(own_words)?;
    }
    measured?;
    shaped?;
    let labels = labels.into_iter().collect::<Result<Vec<_>>>()?;

    let year = times::default_year(&plan, log)?;
    let dated = plan.has(Role::Year) || year.is_some();
    let women = plan.all_measures(Measure::is_women) && !plan.has(Role::AgeAtUnion);
    let moment = women.then(|| times::default_moment(&plan, &labels, dated, log));
    let measure = plan.measures.first().copied().filter(|_| !plan.headed);
    let defaults = Address { measure, moment, year, ..Address::default() };
    let stated = units::Stated::of(&plan);
    let ages: Vec<_> = plan.dimensions(Role::Age).map(Dimension::described).collect();
    let of_ages = Said::together(ages.iter().chain([&plan.context.all]));
    let population = population(&plan, log);
    let exact_ages = plan.dimensions(Role::Age).any(addresses::has_exact_ages);
    let Plan { roles, measures, .. } = plan;
    let mut table = Table {
        position: log.position.clone(),
        layout,
        dated,
        population,
        exact_ages,
        ages_reached: of_ages.has(Term::Reached) && !of_ages.has(Term::Completed),
        questioned: layout != Layout::Own && options.plausible != Some(true),
        roles,
        measures,
        units: Default::default(),
        labels,
        columns: Vec::new(),
        cube,
    };
    let address = |key: &[u32]| Some(table.address(table.cube.down, key)?.with(defaults));
    let sections = table.cube.sections.iter();
    table.columns =
        sections.map(|columns| columns.iter().map(|x| address(&x.key)).collect()).collect();
    table.units = units::settle(&table, &stated, options, log)?;
    log.show(excerpt::of_table(&table));
    Ok(table)
}

fn drop_labels(cube: &mut Cube, options: &Options, log: &mut Log) -> Result<()> {
    let Some(dropped) = &options.drop else { return Ok(()) };
    let mut any = false;
    for at in 0..cube.dimensions.len() {
        let dimension = &cube.dimensions[at];
        let removed: Vec<_> =
            dimension.texts().map(|label| dropped.has(&dimension.name, label)).collect();
        if !removed.contains(&true) {
            continue;
        }
        let labels = quote_all(dimension.texts().zip(&removed).filter(|x| *x.1).map(|x| x.0));
        log.note(msg!(
            "reading-left-out-labels",
            labels,
            name = dimension.title(),
            why = msg!("reading-why.dropped")
        ));
        cube.remove(at, &removed);
        any = true;
    }
    if !any {
        log.note(msg!("reading-nothing-dropped"));
    }
    if cube.rows.is_empty() { Err(msg!("reading-all-dropped").into()) } else { Ok(()) }
}

/// The name for values that have no place of their own.
fn population(plan: &Plan, log: &mut Log) -> Option<String> {
    let given = plan.options.population.as_deref().map(clean).filter(|name| !name.is_empty());
    if plan.has(Role::Place) {
        return given;
    }
    let shared = plan.cube.dimensions.iter().filter(|dimension| dimension.labels.len() == 1);
    let mut texts =
        std::iter::once(plan.cube.title.as_str()).chain(shared.flat_map(Dimension::texts));
    let name = given.or_else(|| {
        let country = texts.find_map(places::in_title);
        let country = country.or_else(|| plan.cube.title.lines().find_map(places::in_setting))?;
        log.note(msg!("reading-population-of-title", country));
        Some(country.into())
    });
    let choice = Choice::new("population", msg!("reading-control.population"), Vec::new());
    log.offer(choice, name.as_deref().unwrap_or(""));
    name
}

/// How much a table has to offer, to choose among sheets and blocks. A rate is worth two counts, and
/// any table of women more than one whose sex is not known.
pub fn worth(cube: &Cube) -> usize {
    let options = Options::default();
    let plan = Plan::new(cube, roles::guess(cube, &options), &options, "");
    let values: usize = plan.measures.iter().map(|x| if x.is_count() { 2 } else { 4 }).sum();
    let richness = 1 + values + usize::from(plan.has(Role::Status));
    match sexes::verdict(&plan) {
        _ if !plan.has(Role::Age) => 0,
        Verdict::Men | Verdict::BothSexes => 0,
        Verdict::Women if values > 0 => 100 + richness,
        _ => richness,
    }
}

/// The line of a table's title that says most plainly what it holds.
pub fn title(cube: &Cube) -> String {
    let on_topic = |line: &&str| {
        let said = Said::new(line);
        measures::measure(&said).is_some()
            || said.any(&[Term::Age, Term::OtherSubject, Term::Fertility])
    };
    let lines = || cube.title.lines().filter(|line| line.contains(' '));
    shorten(lines().find(on_topic).or(lines().next()).unwrap_or(""), 120)
}
