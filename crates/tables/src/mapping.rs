//! Settles what every label of a cube means, from the guesses and the user's options.

mod labels;
mod totals;

use crate::cube::{Cube, Dimension};
use crate::meaning::{Measure, Moment, Named, Role, Status};
use crate::options::{Ages, Meaning};
use crate::report::{Log, quote, quote_all};
use crate::units::Units;
use crate::{Options, Result, places, roles, words};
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
    pub measure: Option<Measure>,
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
        self.part = self.part.wrapping_add(other.part);
    }
}

/// A cube whose meaning is known.
pub struct Table<'a> {
    pub name: String,
    pub cube: Cube<'a>,
    /// Typed by hand in one of the documented layouts: faults stop it, and its ages are kept.
    pub plain: bool,
    pub roles: Vec<Role>,
    /// The populations, where a dimension lists them.
    pub places: Vec<String>,
    /// The population of values that have no place of their own.
    pub population: Option<String>,
    pub measures: Vec<Measure>,
    pub units: Units,
    /// For each dimension and label; `None` leaves its values out.
    labels: Vec<Vec<Option<Address>>>,
    /// For each section and column, with the defaults filled in.
    columns: Vec<Vec<Option<Address>>>,
}

impl<'a> Table<'a> {
    #[inline(never)]
    pub fn new(
        cube: Cube<'a>,
        options: &Options,
        own_words: &mut Vec<String>,
        log: &mut Log,
    ) -> Result<Self> {
        let mut roles = roles::guess(&cube, options);
        let (default, measures) = measures(&cube, &roles, options, log);
        let counts = measures.iter().all(|measure| measure.is_count());
        settle_spare(&cube, &mut roles, &measures, options);
        let plain = cube.list
            && default.is_none()
            && !roles.iter().any(|role| matches!(role, Role::Sum | Role::Pick | Role::Sex));
        report_roles(&cube, &roles, options, log)?;

        let mut reader = labels::Labels {
            cube: &cube,
            roles: &roles,
            options,
            measures: &measures,
            plain,
            counts,
            own_words,
            log,
        };
        let labels: Vec<_> = (0..roles.len()).map(|at| reader.read(at)).collect();
        if !roles.contains(&Role::Age) {
            let names: Vec<_> = cube.dimensions[..cube.down].iter().map(|x| &x.name).collect();
            let among = if names.is_empty() {
                String::new()
            } else {
                format!(" among {}", quote_all(&names))
            };
            return Err(log.say(format!("no column of ages was found{among}. Name one \"age\", or say which it is (option `columns`).")));
        }
        if measures.is_empty() {
            return Err(log.say(
                "what do the numbers measure? Name their columns W, rw, ru, asfr, bw, women or \
                 births, or say what they are (option `measure` or `columns`).",
            ));
        }
        let labels = labels.into_iter().collect::<Result<Vec<_>>>()?;
        let place = roles.iter().position(|role| *role == Role::Place);
        let places = place.map_or(Vec::new(), |at| cube.dimensions[at].labels.clone());
        let mut population =
            options.population.as_deref().map(words::clean).filter(|name| !name.is_empty());
        if places.is_empty() {
            if let Some(country) =
                places::in_title(&roles::context(&cube)).filter(|_| population.is_none())
            {
                log.note(format!("the population is {country}, from the title."));
                population = Some(country.into());
            }
            log.offer(
                ("population", None),
                "Name of the population",
                Some(population.as_deref().unwrap_or("")),
                Vec::new(),
            );
        }
        let name = log.name.clone();
        let (units, columns) = (Units::default(), Vec::new());
        let mut table =
            Self { name, cube, plain, roles, places, population, measures, units, labels, columns };
        let moment = table.only_women().then(|| table.moment(options, log));
        let defaults = Address { measure: default, moment, ..Address::default() };
        let address = |key: &[u32]| Some(table.address(table.cube.down, key)?.with(defaults));
        let sections = table.cube.sections.iter();
        table.columns =
            sections.map(|columns| columns.iter().map(|x| address(&x.key)).collect()).collect();
        table.units = Units::survey(&table, options, log)?;
        Ok(table)
    }

    fn address(&self, first: usize, key: &[u32]) -> Option<Address> {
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

    pub fn exact_ages(&self) -> bool {
        let ages = self.roles.iter().position(|role| *role == Role::Age);
        ages.is_some_and(|at| is_exact(&self.cube.dimensions[at]))
    }

    /// Whether it holds women and nothing else, to be joined to births from another file.
    pub fn only_women(&self) -> bool {
        let women = |measure: &Measure| measure.as_count().is_some_and(|x| x.0 == Measure::Women);
        self.measures.iter().all(women) && !self.has(Role::AgeAtUnion)
    }

    fn moment(&self, options: &Options, log: &mut Log) -> Moment {
        let context = words::fold(&roles::context(&self.cube));
        let dated = self.labels.iter().flatten().flatten().find_map(|label| label.moment);
        let moment = options.date.or(dated).unwrap_or(match () {
            () if words::has(&context, "31 december|december 31|31 12|end of year|year end") => {
                Moment::End
            }
            () if words::has(&context, "1 jan*|1st jan*|january 1")
                || roles::is_eurostat(&self.cube) =>
            {
                Moment::Start
            }
            () => Moment::Middle,
        });
        if self.has(Role::Year) {
            log.offer_named("date", "When women were counted", Some(moment));
            log.note(format!("women were counted {}.", moment.label().to_lowercase()));
        }
        moment
    }
}

/// What a heading says is measured, unless the user says otherwise.
fn heading_measure(label: &str, options: &Options) -> Option<Measure> {
    match options.columns.get(label) {
        Some(Meaning::Values(measure)) => Some(*measure),
        Some(Meaning::Labels(_)) => None,
        None => words::column_measure(label),
    }
}

/// The measure of values that no heading explains, and all the measures of the table.
fn measures(
    cube: &Cube,
    roles: &[Role],
    options: &Options,
    log: &mut Log,
) -> (Option<Measure>, Vec<Measure>) {
    let headings = cube.dimensions.iter().zip(roles).filter(|pair| *pair.1 == Role::Measure);
    let labels = headings.flat_map(|pair| &pair.0.labels);
    let mut all: Vec<_> = labels.filter_map(|label| heading_measure(label, options)).collect();
    all.sort_unstable();
    all.dedup();
    if !all.is_empty() {
        return (None, all);
    }
    let measure = options.measure.or_else(|| roles::measure(cube, roles, &log.name));
    log.offer_named("measure", "The numbers are", measure);
    if let Some(measure) = measure {
        log.note(format!("the numbers are read as: {}.", measure.label()));
    }
    (measure, Vec::from_iter(measure))
}

/// A further dimension is picked from if it has a total or a usual choice. Otherwise counts are
/// added up over it, and other values, which cannot be, are taken for different populations.
fn settle_spare(cube: &Cube, roles: &mut [Role], measures: &[Measure], options: &Options) {
    for (at, dimension) in cube.dimensions.iter().enumerate() {
        if roles[at] != Role::Sum || options.columns.contains_key(&dimension.name) {
            continue;
        }
        let counts = measures.iter().all(|measure| measure.is_count());
        let name = words::fold(&dimension.name);
        let alternatives = words::has(
            &name,
            "unit*|agedef|definition|freq*|indic*|measure*|variant|scenario|contents*",
        );
        roles[at] = match () {
            () if measures.contains(&Measure::Infants) => Role::Ignore,
            () if alternatives || totals::usual(cube, at, counts).is_some() => Role::Pick,
            () if counts => Role::Sum,
            () if roles.contains(&Role::Place) => Role::Pick,
            () => Role::Place,
        };
    }
}

/// Asks about a column of upper bounds, which may or may not include their last year.
fn report_roles(cube: &Cube, roles: &[Role], options: &Options, log: &mut Log) -> Result<()> {
    let is_end = |x: &&Dimension| {
        words::is(&words::fold(&x.name), words::AGE_ENDS) && !options.columns.contains_key(&x.name)
    };
    let ends = cube.dimensions.iter().find(is_end).map(|dimension| &dimension.name);
    let (mut used, mut unused) = (Vec::new(), Vec::new());
    for (at, (dimension, role)) in cube.dimensions.iter().zip(roles).enumerate() {
        let asked = ends == Some(&dimension.name);
        let says_nothing = *role == Role::Ignore
            && dimension.labels.len() == 1
            && (!cube.list || dimension.labels[0].is_empty());
        if says_nothing && !asked || cube.list && at >= cube.down && *role == Role::Measure {
            continue;
        }
        let mut menu = Role::menu();
        menu.extend(Measure::menu().into_iter().filter(|_| cube.list && at < cube.down));
        let examples = dimension.labels.iter().filter(|x| !x.is_empty()).take(2);
        let examples: Vec<String> =
            examples.map(|label| label.chars().take(24).collect()).collect();
        let label = format!("{} ({}…)", dimension.name, examples.join(", "));
        log.offer(
            ("columns", Some(&dimension.name)),
            &label,
            (!asked).then_some(role.name()),
            menu,
        );
        match role {
            Role::Ignore => unused.push(&dimension.name),
            Role::Sum | Role::Pick => {}
            _ => {
                used.push(format!("{} as {}", quote(&dimension.name), role.label().to_lowercase()))
            }
        }
    }
    if !used.is_empty() {
        log.note(format!("read {}.", used.join(", ")));
    }
    if !unused.is_empty() {
        log.note(format!("did not use {}.", quote_all(&unused)));
    }
    let Some(ends) = ends else { return Ok(()) };
    Err(log.say(format!(
        "ages must be in one column, such as 25-29. To read the lower bounds alone, mark {} as \
         not used (option `columns`).",
        quote(ends)
    )))
}

/// The group that stands for a total of all ages.
pub fn all_ages() -> AgeGroup {
    AgeGroup::open(0)
}

fn wants_total(options: &Options) -> bool {
    options.ages == Some(Ages::Total)
}

fn is_exact(ages: &Dimension) -> bool {
    ages.labels.iter().take(3).chain([&ages.name]).any(|x| words::has(&words::fold(x), "exact"))
}
