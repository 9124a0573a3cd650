//! What holds for a whole table: its title, and the labels that all of its values share.

use crate::cube::{Cube, Dimension, Label, Source};
use crate::labels::measures;
use crate::labels::text::numbers;
use crate::labels::vocabulary::{Said, Term};
use crate::meaning::{Measure, Role};
use crate::options::Options;

pub struct Context {
    /// The shared labels, and then the lines of the title, less any remark on the file itself.
    pub lines: Vec<Said>,
    shared: usize,
    /// The lines as one.
    pub all: Said,
    /// The labels that were picked from several, or that a dimension of contents has alone.
    pub contents: Said,
    /// Whether numbers were picked from beside rates or shares.
    pub numbers: bool,
    /// Whether anything is said to be the mother's.
    pub of_mothers: bool,
}

/// Whether a dimension's labels are alternatives, and never parts.
pub fn is_contents(dimension: &Dimension) -> bool {
    let terms = [Term::Contents, Term::Unit, Term::AgeDefinition, Term::Multiplier];
    dimension.role == Some(Role::Measure) || dimension.described().any(&terms)
}

pub fn chosen_label(dimension: &Dimension, options: &Options) -> Option<usize> {
    let wanted = options.pick.get(&dimension.name)?;
    dimension.texts().position(|label| label.eq_ignore_ascii_case(wanted))
}

/// The label of plain numbers, among units.
pub fn number_label(dimension: &Dimension) -> Option<usize> {
    dimension.labels.iter().take(50).position(|label| measures::is_number(label.said()))
}

/// A line less any remark on the file, and less the summaries that follow "Fertility by age".
fn title_line(text: &str) -> Said {
    let line = Said::new(text).before(Term::Stamp);
    let subject = line.clone().before(Term::Summary);
    let by_age = subject.has(Term::Age) && subject.any(&[Term::Fertility, Term::Births]);
    if by_age { line.without(Term::Summary) } else { line }
}

/// The years that a title gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dated {
    Year(i32),
    Period { first: i32, last: i32 },
}

impl Context {
    pub fn new(cube: &Cube, roles: &[Role], options: &Options) -> Self {
        let (mut lines, mut contents, mut numbers) = (Vec::new(), Vec::new(), false);
        for (dimension, role) in cube.dimensions.iter().zip(roles) {
            let several = dimension.labels.len() > 1;
            let shared = match role {
                Role::Place | Role::Year | Role::Age | Role::Sex => None,
                _ if !several => Some(0),
                Role::Pick | Role::Sum => {
                    chosen_label(dimension, options).or_else(|| number_label(dimension))
                }
                _ => None,
            };
            let Some(said) = shared.map(|at| Label::said_in_full(&dimension.labels[at])) else {
                continue;
            };
            let heading = matches!(dimension.source, Source::Headings(_));
            numbers |= (several || heading) && measures::is_number(&said);
            contents.extend((several || is_contents(dimension)).then(|| said.clone()));
            lines.push(said);
        }
        let shared = lines.len();
        lines.extend(cube.title.lines().take(200).map(title_line));
        let by_age_of_mother = |line: &Said| line.has(Term::Mother) && line.has(Term::Age);
        let of_mothers = lines.iter().any(by_age_of_mother)
            || cube.dimensions.iter().any(|dimension| dimension.described().has(Term::Mother));
        let (all, contents) = (Said::together(&lines), Said::together(&contents));
        Self { lines, shared, all, contents, numbers, of_mothers }
    }

    pub fn title(&self) -> &[Said] {
        &self.lines[self.shared..]
    }

    /// Whether the title is like "Students by age": of something that is in no list.
    pub fn has_unknown_subject(&self) -> bool {
        use Term::*;
        let mut lines = self.title().iter().filter(|x| x.has(By) && x.any(&[Age, Sex, Status]));
        lines.next().map(|line| line.clone().before(By)).is_some_and(|subject| {
            subject.has(Unlisted) && !subject.any(&[People, Persons, Births, Status, Age, Sex])
        })
    }

    /// From the first line that says both what is counted and when, or that is nothing but a year.
    /// With `any_line`, from any other too, unless it is a bare date.
    pub fn dated(&self, any_line: bool) -> Option<Dated> {
        let is_year = |word: &str| word.parse().ok().filter(|year| (1700..=2100).contains(year));
        let has_year = |line: &&Said| line.folded().split(' ').any(|word| is_year(word).is_some());
        let lines = || self.title().iter().filter(has_year);
        let on_topic = |line: &&Said| {
            measures::measure(line).is_some() || line.any(&[Term::Status, Term::Age, Term::Rate])
        };
        let few_numbers = |line: &&Said| numbers(line.folded()).len() < 3;
        let bare = |line: &&Said| line.only(&[Term::Digits, Term::Year]) && few_numbers(line);
        let other = || lines().find(|line| any_line && few_numbers(line));
        let line = lines().find(bare).or_else(|| lines().find(on_topic)).or_else(other)?;
        let words = line.folded().split(' ').enumerate();
        let mut years: Vec<(usize, i32)> =
            words.filter_map(|x| Some((x.0, is_year(x.1)?))).collect();
        years.dedup_by_key(|year| year.1);
        match years[..] {
            [(_, year)] => Some(Dated::Year(year)),
            [(at, first), (next, last)] if next <= at + 3 && first < last => {
                Some(Dated::Period { first, last })
            }
            _ => None,
        }
    }

    /// The power of ten in which a count is given. A line that names only the other kind of count,
    /// in a table that has `both`, is not about this one.
    pub fn power(&self, measure: Measure, both: bool) -> Option<i8> {
        let applies = |line: &&Said| {
            let (births, women) = (line.has(Term::Births), line.any(&[Term::Female, Term::People]));
            !both || births == women || births == measure.is_births()
        };
        self.lines.iter().filter(applies).find_map(measures::power)
    }
}
