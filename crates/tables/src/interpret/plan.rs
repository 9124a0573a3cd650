//! What a table measures, from its headings or else from whatever stands around it.

use super::context::{Context, is_contents};
use super::table::Layout;
use super::{lookalikes, roles, totals};
use crate::cells::number::{Mark, Number};
use crate::cube::{Cube, Dimension, Label};
use crate::labels::measures::{self, is_other_subject};
use crate::labels::statuses::{STATUSES, Sex, sex, sex_by_ending, standing};
use crate::labels::vocabulary::{Said, Term};
use crate::labels::{ages, names};
use crate::meaning::{Measure, Role, Standing};
use crate::options::{Meaning, Options};

/// What is settled about a table before its labels are read.
pub struct Plan<'a> {
    pub cube: &'a Cube<'a>,
    pub options: &'a Options,
    pub roles: Vec<Role>,
    pub context: Context,
    pub file_name: Said,
    /// Empty if nothing says what they are.
    pub measures: Vec<Measure>,
    /// Whether headings give the measures.
    pub headed: bool,
    /// Headings that seem to name a measure, until they are seen beside the others.
    beside: Vec<&'a str>,
}

impl<'a> Plan<'a> {
    pub fn new(
        cube: &'a Cube<'a>,
        roles: Vec<Role>,
        options: &'a Options,
        file_name: &str,
    ) -> Self {
        let (context, file_name) = (Context::new(cube, &roles, options), Said::new(file_name));
        let measures = Vec::new();
        let (headed, beside) = (false, Vec::new());
        let mut plan = Self { cube, options, roles, context, file_name, measures, headed, beside };
        let lookalikes = |headings| lookalikes::among(headings, plan.has(Role::Duration));
        plan.beside = plan.dimensions(Role::Measure).flat_map(lookalikes).collect();
        plan.pick_among_equal_contents();
        plan.doubt_sexes_as_measures();
        let contested = plan.take_headings_for_statuses();
        let headings =
            plan.labels_of(Role::Measure).filter_map(|label| plan.heading_measure(label));
        plan.measures = headings.collect();
        plan.measures.sort_unstable();
        plan.measures.dedup();
        plan.headed = !plan.measures.is_empty();
        if !plan.headed {
            let guess =
                || plan.by_words().or_else(|| plan.by_shape()).map(|x| plan.for_all_statuses(x));
            plan.measures =
                Vec::from_iter(options.measure.or_else(|| guess().filter(|_| !contested)));
        }
        plan
    }

    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    pub fn dimensions(&self, role: Role) -> impl Iterator<Item = &'a Dimension> + Clone {
        self.cube.dimensions.iter().zip(&self.roles).filter(move |x| *x.1 == role).map(|x| x.0)
    }

    pub fn labels_of(&self, role: Role) -> impl Iterator<Item = &'a Label> + Clone {
        self.dimensions(role).flat_map(|dimension| &dimension.labels)
    }

    pub fn all_measures(&self, test: fn(Measure) -> bool) -> bool {
        !self.measures.is_empty() && self.measures.iter().copied().all(test)
    }

    /// What a heading says is measured, unless the user says otherwise.
    pub fn heading_measure(&self, label: &Label) -> Option<Measure> {
        match self.options.columns.get(&label.text) {
            Some(Meaning::Values(measure)) => Some(*measure),
            Some(Meaning::Labels(_)) => None,
            None => measures::of_heading(label.gloss(), label.said())
                .filter(|_| !self.beside.contains(&label.text.as_str())),
        }
    }

    pub fn layout(&self) -> Layout {
        let by_sex = self.dimensions(Role::Sex).any(Dimension::is_names);
        let further = self.has(Role::Sum) || self.has(Role::Pick) || self.has(Role::Sex) && !by_sex;
        if !self.cube.is_list()
            || further
            || !(self.headed || by_sex && self.measures == [Measure::Women])
        {
            return Layout::Cross;
        }
        let is_publishers = |(dimension, role): (&Dimension, &Role)| match role {
            Role::Measure => dimension.sample().any(|label| sex(label.said()) == Some(Sex::Men)),
            Role::Ignore => {
                let twin = names::role(dimension.own_name())
                    .is_some_and(|role| self.has(role) && role != Role::Ignore);
                twin || dimension.sample().next().is_some_and(Label::is_total)
            }
            Role::Place => dimension.described().has(Term::Parts),
            Role::Year if dimension.described().has(Term::Cohort) => {
                by_sex || self.measures.iter().any(|measure| measure.is_of_mothers())
            }
            _ => by_sex,
        };
        let published = self.cube.dimensions.iter().zip(&self.roles).any(is_publishers);
        if published { Layout::List } else { Layout::Own }
    }

    /// Two contents such as "Population" and "Mean population" cannot both be the women.
    fn pick_among_equal_contents(&mut self) {
        for (at, dimension) in self.cube.dimensions.iter().enumerate() {
            let mut measures = dimension.sample().filter_map(|label| self.heading_measure(label));
            let guessed = roles::chosen(dimension, self.options).is_none();
            if self.roles[at] == Role::Measure && guessed && is_contents(dimension) {
                let (first, second) = (measures.next(), measures.next());
                let unsexed = dimension.sample().all(|label| sex(label.said()) != Some(Sex::Men));
                let whole = matches!(first, Some(Measure::Women | Measure::Births | Measure::Asfr));
                if whole && unsexed && first == second && measures.all(|x| Some(x) == first) {
                    self.roles[at] = Role::Pick;
                }
            }
        }
    }

    /// Under a title such as "Births", "Male" and "Female" are the children, whatever stands beside them.
    /// So "Female" does not count women.
    fn doubt_sexes_as_measures(&mut self) {
        let title = &self.context.all;
        if !measures::measure(title).is_some_and(Measure::is_births) || title.has(Term::People) {
            return;
        }
        let is_bare = |label: &Label| label.said().only(&[Term::Male, Term::Female]);
        for (at, dimension) in self.cube.dimensions.iter().enumerate() {
            let has = |one| dimension.sample().any(|x| is_bare(x) && sex(x.said()) == Some(one));
            let is_measure = |x: &Label| !is_bare(x) && self.heading_measure(x).is_some();
            let is_chosen = |x: &Label| self.options.columns.contains_key(&x.text);
            if self.roles[at] == Role::Measure
                && roles::chosen(dimension, self.options).is_none()
                && has(Sex::Women)
                && has(Sex::Men)
                && !dimension.sample().any(|label| is_measure(label) || is_chosen(label))
            {
                self.roles[at] = Role::Sum;
            }
        }
    }

    /// Under a title such as "Births", the heading "Married women" is only a status. Returns whether
    /// that leaves the measure in doubt, as it does in a list.
    fn take_headings_for_statuses(&mut self) -> bool {
        let (title, list) = (&self.context.all, self.cube.is_list());
        let about = |measure: Measure| if list { measure.is_births() } else { !measure.is_women() };
        let of_events =
            measures::measure(title).is_some_and(about) || title.has(Term::OtherSubject);
        let labels = self.labels_of(Role::Measure);
        let measured: Vec<_> = labels.clone().filter_map(|x| self.heading_measure(x)).collect();
        let applies = (of_events || self.context.of_mothers)
            && !title.has(Term::People)
            && !self.has(Role::Status)
            && self.dimensions(Role::Measure).count() == 1
            && measured.iter().all(|measure| measure.is_women())
            && measured.contains(&Measure::MarriedWomen)
            && labels.clone().all(|label| {
                standing(label.said()).is_some() && !self.options.columns.contains_key(&label.text)
            });
        drop(labels);
        for role in self.roles.iter_mut().filter(|role| applies && **role == Role::Measure) {
            *role = Role::Status;
        }
        applies && list
    }

    fn by_words(&self) -> Option<Measure> {
        let Context { all, contents, numbers, of_mothers, .. } = &self.context;
        if let Some(measure) = measures::measure(contents).filter(|measure| !measure.is_women()) {
            // "Per cent" or "Rate" alone leaves the rest to the title.
            return measures::measure(all)
                .filter(|x| !x.is_count() && !measure.is_count())
                .or(Some(measure));
        }
        if contents.has(Term::People)
            && !is_other_subject(contents)
            && !all.any(&[Term::Share, Term::Percent])
        {
            return measures::measure(contents);
        }
        let counted = || match () {
            () if all.has(Term::Births) => Some(Measure::Births),
            () if all.has(Term::Status) && all.has(Term::Persons) => Some(Measure::Women),
            () => all.has(Term::People).then_some(Measure::Women),
        };
        // "Number of births per 100 women" is a rate, and "Numbers and rates" are two things.
        let of_counts = |line: &Said| {
            line.has(Term::Number)
                && (line.any(&[Term::Rate, Term::Fertility])
                    || !measures::measure(line).is_some_and(Measure::is_rate))
        };
        let two_kinds = self.context.lines.iter().any(of_counts)
            && all.any(&[Term::Rate, Term::Percent])
            && counted().is_some();
        let of_labels = || {
            let sexes =
                self.labels_of(Role::Sex).filter(|x| x.said().any(&[Term::People, Term::Births]));
            sexes
                .chain(self.labels_of(Role::Status))
                .filter_map(|label| measures::measure(label.said()))
                .find(|measure| *measure != Measure::Survivors)
        };
        let by_children = || all.clone().before(Term::By).has(Term::People);
        // "Births within marriage per 1,000 women" may be per 1,000 of all women.
        let has_no_base = |line: &Said| {
            let base = line.clone().onwards(Term::PerThousand);
            !line.has(Term::Fertility)
                && line.any(&STATUSES)
                && base.has(Term::Female)
                && !base.any(&STATUSES)
                && !line.clone().before(Term::PerThousand).has(Term::Female)
        };
        match measures::measure(all) {
            None if is_other_subject(all) => None,
            Some(Measure::ChildrenEverBorn) if !self.has(Role::Duration) && by_children() => {
                Some(Measure::Women)
            }
            Some(Measure::Rw | Measure::Ru) if self.context.lines.iter().any(has_no_base) => None,
            Some(measure) if !measure.is_count() && *numbers => counted(),
            Some(measure) if !measure.is_count() && two_kinds => None,
            said => said
                .or_else(of_labels)
                .filter(|x| !(x.is_women() && *of_mothers) || all.has(Term::People)),
        }
    }

    /// Where no words say what is measured.
    fn by_shape(&self) -> Option<Measure> {
        let all = &self.context.all;
        if is_other_subject(all)
            || (all.any(&[Term::Rate, Term::Share]) || measures::unit(all).is_some())
                && !self.has(Role::Duration)
        {
            return None;
        }
        let numbers = self.cube.first_numbers(300);
        let is_whole = |x: &Number| x.value.fract() == 0.0 || matches!(x.mark, Mark::Doubtful(_));
        let (whole, named) = (numbers.iter().all(is_whole), measures::measure(&self.file_name));
        let of_women = |label: &Label| sex_by_ending(label.said()) == Some(Sex::Women);
        let sexes = self.has(Role::Sex) || self.labels_of(Role::Status).any(of_women);
        let has_status = |term| self.labels_of(Role::Status).any(|x| x.said().has(term));
        let census = has_status(Term::NeverMarried) || has_status(Term::Formerly);
        // Only people are counted on a day.
        let on_days = self.labels_of(Role::Year).any(|x| measures::moment(x.said()).is_some());
        // "Males" and "Females" as the only headings, or "Female" in every row.
        let sex_says_all = |x: &Dimension| {
            x.is_names()
                || x.sample().all(|x| x.text.len() > 1 && sex(x.said()) == Some(Sex::Women))
        };
        match () {
            () if self.has(Role::Duration) => Some(Measure::Rw),
            () if self.has(Role::AgeAtUnion) => Some(Measure::Women),
            () if self.is_life_table() => Some(Measure::Survivors),
            // Those who marry may have any status but married.
            () if has_status(Term::Formerly) && !has_status(Term::Married) => None,
            () if self.is_eurostat() => {
                self.of_eurostat(numbers.iter().any(|x| x.value.fract() != 0.0))
            }
            () if is_other_subject(&self.file_name) => None,
            () if named.is_some() => named,
            () if self.context.has_unknown_subject() => None,
            () if self.context.of_mothers => whole.then_some(Measure::Births),
            () if sexes
                && (census || on_days)
                && whole
                && numbers.iter().any(|x| x.value > 100.0) =>
            {
                Some(Measure::Women)
            }
            () => self.dimensions(Role::Sex).any(sex_says_all).then_some(Measure::Women),
        }
    }

    fn is_life_table(&self) -> bool {
        let radix = |x: &Number| {
            x.value == 1e5
                || x.value == 1.0
                || x.value == 100.0 && matches!(x.mark, Mark::Doubtful(_))
        };
        let first = self.cube.first_numbers(1);
        self.labels_of(Role::Age).next().is_some_and(|age| age.text == "0")
            && !first.is_empty()
            && first.iter().all(radix)
    }

    fn has_code(&self, codes: &[&str]) -> bool {
        let is_named = |name: &str| codes.iter().any(|code| code.eq_ignore_ascii_case(name));
        self.cube.dimensions.iter().any(|x| is_named(&x.name) || is_named(&x.hint))
    }

    pub fn is_eurostat(&self) -> bool {
        self.has_code(&["freq", "time frequency"]) && self.has_code(&["unit", "unit of measure"])
    }

    /// The CSV files of the UN's World Population Prospects are in thousands, and do not say so.
    pub fn is_world_population_prospects(&self) -> bool {
        self.has_code(&["LocID"]) && self.has_code(&["VarID"])
    }

    /// Eurostat's TSV has no title. A table by age and sex alone may be of people, births or deaths.
    fn of_eurostat(&self, fractions: bool) -> Option<Measure> {
        match () {
            () if is_other_subject(&self.file_name) => None,
            () if fractions => (!self.has(Role::Sex)).then_some(Measure::Asfr),
            () if self.has_code(&["indic_de", "ord_brth", "agedef"]) && !self.has(Role::Sex) => {
                Some(Measure::Births)
            }
            () if self.has(Role::Status) => Some(Measure::Women),
            // By age alone, they may be abortions.
            () if !self.has(Role::Sex) => {
                let by_parts = self.cube.dimensions.iter().any(|x| x.described().has(Term::Parts));
                measures::measure(&self.file_name).or(by_parts.then_some(Measure::Births))
            }
            () => measures::measure(&self.file_name)
                .or(self.looks_like_people().then_some(Measure::Women)),
        }
    }

    /// Unlike births, people are found at every age; unlike deaths, more of them at 30 than at 80.
    fn looks_like_people(&self) -> bool {
        let Some(at) = self.roles.iter().position(|role| *role == Role::Age) else { return false };
        let sums = totals::sums(self.cube, at);
        let per_year = |years: std::ops::Range<u8>| {
            let labels = self.cube.dimensions[at].labels.iter().zip(&sums);
            let inside = labels.filter_map(|(label, sum)| match ages::parse(label.gloss())? {
                ages::Age::Group(group)
                    if years.contains(&group.start()) && group.end().is_some() =>
                {
                    Some(sum / group.width())
                }
                _ => None,
            });
            inside.fold(0.0, f64::max)
        };
        let (young, old) = (per_year(20..40), per_year(70..90));
        young > old && old > young / 20.0 && !self.has_code(&["agedef"])
    }

    /// A title's "married" is not about every value when the status varies.
    fn for_all_statuses(&self, measure: Measure) -> Measure {
        let varies = self.has(Role::Status);
        let has_married =
            self.labels_of(Role::Status).any(|x| standing(x.said()) == Some(Standing::Married));
        match measure.as_count() {
            Some((count, _)) if varies => count,
            _ if measure.is_rate() && varies => Measure::Asfr,
            _ if measure == Measure::Single && has_married => Measure::W,
            _ => measure,
        }
    }
}
