//! Reads the labels of one dimension in the light of its role.

use super::{Address, all_ages, heading_measure, is_exact, totals, wants_total};
use crate::ages::{self, Age};
use crate::cube::{Cube, Values};
use crate::meaning::{Measure, Named, Role, Standing, Status};
use crate::report::{Log, letters, menu, quote, quote_all, row_list};
use crate::{Options, Result, words, years};

pub struct Labels<'a, 'log> {
    pub cube: &'a Cube<'a>,
    pub roles: &'a [Role],
    pub options: &'a Options,
    pub measures: &'a [Measure],
    pub plain: bool,
    /// Whether every measure is a count, and so can be added up.
    pub counts: bool,
    pub own_words: &'a mut Vec<String>,
    pub log: &'a mut Log<'log>,
}

/// For each label; `None` leaves its values out.
type Addresses = Vec<Option<Address>>;

const MOST_CHOICES: usize = 200;

fn blank() -> Address {
    Address::default()
}

/// A number for one label of one dimension, which no sum of others' numbers is likely to equal.
fn part(dimension: usize, label: usize) -> u64 {
    let mixed = ((dimension as u64 + 1) << 32 | label as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 31).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

impl<'a> Labels<'a, '_> {
    pub fn read(&mut self, at: usize) -> Result<Addresses> {
        let all = 0..self.labels(at).len();
        match self.roles[at] {
            Role::Ignore => Ok(all.map(|_| Some(blank())).collect()),
            Role::Place => {
                let place =
                    |label: usize| (!self.labels(at)[label].is_empty()).then_some(label as u32);
                Ok(all.map(|label| Some(Address { place: place(label), ..blank() })).collect())
            }
            Role::Year => self.years(at),
            Role::Age | Role::Duration | Role::AgeAtUnion => self.ages(at),
            Role::Sex => self.sexes(at),
            Role::Status => self.statuses(at),
            Role::Measure => Ok(self.headings(at)),
            Role::Sum => Ok(self.sum(at)),
            Role::Pick => self.pick(at),
        }
    }

    fn labels(&self, at: usize) -> &'a [String] {
        &self.cube.dimensions[at].labels
    }

    fn name(&self, at: usize) -> String {
        quote(&self.cube.dimensions[at].name)
    }

    /// The rows of a text file whose label passes a test.
    fn rows(&self, at: usize, test: impl Fn(usize) -> bool) -> Vec<u32> {
        let listed = at < self.cube.down && matches!(self.cube.values, Values::Text(_));
        let rows = (0..self.cube.rows.len())
            .filter(|row| listed && test(self.cube.key(*row)[at] as usize));
        rows.map(|row| self.cube.line(row)).collect()
    }

    fn report(&mut self, at: usize, addresses: Addresses, why: &str) -> Addresses {
        let out = self.labels(at).iter().zip(&addresses).filter(|pair| pair.1.is_none());
        let out: Vec<_> = out.map(|pair| pair.0).collect();
        if !out.is_empty() {
            let rows = self.rows(at, |label| addresses[label].is_none());
            let rows =
                if rows.is_empty() { String::new() } else { format!(" ({})", row_list(&rows)) };
            self.log.note(format!(
                "left out {} of {}{rows}: {why}.",
                quote_all(&out),
                self.name(at)
            ));
        }
        addresses
    }

    /// In a plain table, a label that cannot be read is a slip to correct.
    fn refuse_unread(&self, at: usize, addresses: &Addresses, what: &str) -> Result<()> {
        let excused = |x: &str| x.is_empty() || words::is_total(x) || words::is_unknown(x);
        let labels = self.labels(at);
        let unread = (0..labels.len()).find(|x| addresses[*x].is_none() && !excused(&labels[*x]));
        let Some(label) = unread.filter(|_| self.plain) else { return Ok(()) };
        let row = self.rows(at, |other| other == label).first().copied().unwrap_or(1);
        let column = letters(self.cube.dimensions[at].column.unwrap_or(0));
        let (file, name, label) = (&self.log.name, self.name(at), quote(&labels[label]));
        Err(format!("{file}, row {row}, column {column} ({name}): {label} is not {what}."))
    }

    fn years(&mut self, at: usize) -> Result<Addresses> {
        let mut periods = Vec::new();
        let address = |label: &'a String| {
            let (year, moment) = match years::parse(label) {
                Some(date) => date,
                None if label.is_empty() => return Some(blank()),
                None => (years::middle_of_period(label).inspect(|_| periods.push(label))?, None),
            };
            Some(Address {
                year: Some(year),
                moment: moment.and(self.options.date).or(moment),
                ..blank()
            })
        };
        let addresses: Addresses = self.labels(at).iter().map(address).collect();
        let undated = self.rows(at, |label| self.labels(at)[label].is_empty());
        if !undated.is_empty() {
            self.log.note(format!("there is no year in {}.", row_list(&undated)));
        }
        if !periods.is_empty() {
            self.log
                .note(format!("each period stands for its middle year: {}.", quote_all(&periods)));
        }
        self.refuse_unread(at, &addresses, "a year")?;
        Ok(self.report(at, addresses, "not a year"))
    }

    fn ages(&mut self, at: usize) -> Result<Addresses> {
        let (labels, role) = (self.labels(at), self.roles[at]);
        let single = |x: &Measure| {
            matches!(x, Measure::Infants | Measure::Survivors | Measure::EverMarriedExact)
        };
        let may_be_bounds = !(is_exact(&self.cube.dimensions[at])
            || self.measures.iter().all(single)
            || self.measures.contains(&Measure::Infants)
            || self.roles.contains(&Role::AgeAtUnion));
        let parsed: Vec<_> = labels.iter().map(|label| ages::parse(label)).collect();
        let (groups, bounds) = ages::groups(&parsed, may_be_bounds);
        if bounds {
            self.log
                .note(format!("the numbers in {} are the lower bounds of groups.", self.name(at)));
        }
        for (label, age) in labels.iter().zip(&parsed).take(MOST_CHOICES) {
            if let Some(Age::Date(group)) = age {
                self.log.note(format!(
                    "{} is {group}, which a spreadsheet turned into a date.",
                    quote(label)
                ));
            }
        }
        let address = |(label, group): (&String, Option<_>)| match role {
            Role::Age if wants_total(self.options) => (words::is_total(label) && self.counts)
                .then_some(Address { age: Some(all_ages()), ..blank() }),
            Role::Age => Some(Address { age: Some(group?), ..blank() }),
            Role::AgeAtUnion
                if label.is_empty() || words::has(&words::fold(label), "single|never|none|na") =>
            {
                Some(blank())
            }
            _ => Some(Address { second: Some(group?), ..blank() }),
        };
        let addresses: Addresses = labels.iter().zip(groups).map(address).collect();
        if role == Role::Age && wants_total(self.options) {
            return Ok(self.report(at, addresses, "only the total of all ages was asked for"));
        }
        self.refuse_unread(at, &addresses, "an age or an age group, such as 25 or 25-29")?;
        let mut addresses = self.report(at, addresses, "a total, or not an age");
        // The total of births goes on, to be compared with the ages and then dropped.
        let checked = role == Role::Age && !self.plain && self.measures == [Measure::Births];
        if let Some(total) =
            labels.iter().position(|label| words::is_total(label)).filter(|_| checked)
        {
            addresses[total].get_or_insert(Address { age: Some(all_ages()), ..blank() });
        }
        Ok(addresses)
    }

    /// Births are of both sexes; everything else is about women.
    fn sexes(&mut self, at: usize) -> Result<Addresses> {
        let labels = self.labels(at);
        let female = labels.iter().position(|label| {
            words::has(&words::fold(label), words::FEMALE) && !words::is_total(label)
        });
        let total = labels.iter().position(|label| words::is_total(label));
        let births =
            self.measures.iter().all(|x| x.as_count().is_some_and(|x| x.0 == Measure::Births));
        let rates = self.measures.iter().all(|measure| measure.is_rate());
        match if births {
            total
        } else if rates {
            total.or(female)
        } else {
            female
        } {
            Some(label) => Ok(self.keep(at, label)),
            None if births => Ok(self.sum(at)),
            None => Err(self.log.say(format!(
                "{} has {} but no women. Download women apart, or keep one part (option `pick`).",
                self.name(at),
                quote_all(labels)
            ))),
        }
    }

    fn keep(&mut self, at: usize, kept: usize) -> Addresses {
        let addresses =
            (0..self.labels(at).len()).map(|label| (label == kept).then(blank)).collect();
        self.report(at, addresses, &format!("only {} is kept", quote(&self.labels(at)[kept])))
    }

    fn sum(&mut self, at: usize) -> Addresses {
        let labels = self.labels(at);
        let any_part = !labels.iter().all(|label| words::is_total(label));
        let address = |(label, text): (usize, &String)| {
            (!(any_part && words::is_total(text)))
                .then_some(Address { part: part(at, label), ..blank() })
        };
        let addresses: Addresses = labels.iter().enumerate().map(address).collect();
        let parts: Vec<_> =
            labels.iter().zip(&addresses).filter(|x| x.1.is_some()).map(|x| x.0).collect();
        self.log.note(format!("added up {}: {}.", self.name(at), quote_all(&parts)));
        self.report(at, addresses, "a total is never added to its parts")
    }

    fn pick(&mut self, at: usize) -> Result<Addresses> {
        let (labels, name) = (self.labels(at), &self.cube.dimensions[at].name);
        let kept = match self.options.pick.get(name) {
            Some(wanted) => labels.iter().position(|label| label.eq_ignore_ascii_case(wanted)),
            None if labels.len() == 1 => Some(0),
            None => totals::usual(self.cube, at, self.counts),
        };
        let value = kept.map(|label| labels[label].as_str());
        self.log.offer(
            ("pick", Some(name)),
            &format!("Part of {name} to keep"),
            value,
            menu(labels),
        );
        let ask = || {
            format!(
                "which of {} should be kept from {} (option `pick`)?",
                quote_all(labels),
                quote(name)
            )
        };
        let kept = kept.ok_or_else(|| self.log.say(ask()))?;
        Ok(self.keep(at, kept))
    }

    fn headings(&mut self, at: usize) -> Addresses {
        let labels = self.labels(at);
        let of_columns = self.cube.list && at >= self.cube.down;
        let chosen = |label: &String| self.options.columns.contains_key(label);
        let generic = labels.iter().position(|label| words::is_generic(label) && !chosen(label));
        // A column called "value" is explained by the title or by another column.
        let explained = self.roles[..at].contains(&Role::Measure)
            || labels.iter().all(|x| heading_measure(x, self.options).is_none());
        let (mut addresses, mut read) = (Vec::new(), Vec::new());
        for (index, label) in labels.iter().enumerate() {
            let measure = heading_measure(label, self.options);
            if generic == Some(index) && explained {
                addresses.push(Some(blank()));
                continue;
            }
            let summed =
                matches!(measure, Some(Measure::UnmarriedWomen | Measure::UnmarriedBirths));
            let part = if summed { part(at, index) } else { 0 };
            addresses.push(measure.map(|_| Address { measure, part, ..blank() }));
            read.extend(measure.map(|measure| format!("{} as {}", quote(label), measure.name())));
            if index < MOST_CHOICES
                && (measure.is_some() || !words::is_generic(label) || chosen(label))
            {
                let roles =
                    Role::menu().into_iter().filter(|role| of_columns || role.0 == "ignore");
                let menu = Measure::menu().into_iter().chain(roles).collect();
                let value = measure.map_or("ignore", Measure::name);
                self.log.offer(("columns", Some(label)), label, Some(value), menu);
            }
        }
        if !read.is_empty() {
            self.log.note(format!("read {}.", read.join(", ")));
        }
        self.report(at, addresses, "not a measure that is used")
    }

    fn guess_standings(&self, at: usize) -> Vec<Standing> {
        let labels = self.labels(at);
        let guess = |label: &String| {
            if label.is_empty() { Some(Standing::Total) } else { words::standing(label) }
        };
        let mut standings: Vec<_> =
            labels.iter().map(|x| guess(x).unwrap_or(Standing::Other)).collect();
        // "Unmarried" beside "widowed" may mean never married, or be the total of such states.
        let says = |label: usize, list| words::has(&words::fold(&labels[label]), list);
        let outside = |x: &usize| {
            matches!(standings[*x], Standing::Unmarried | Standing::Cohabiting | Standing::Other)
        };
        let outside: Vec<_> = (0..labels.len()).filter(outside).collect();
        if let Some(&wide) = outside
            .iter()
            .find(|x| says(**x, words::NOT_MARRIED) && standings[**x] == Standing::Unmarried)
        {
            let beside_single =
                outside.iter().any(|x| *x != wide && says(*x, words::NEVER_MARRIED));
            if beside_single || totals::unlabelled(self.cube, at, &outside) == Some(wide) {
                outside
                    .iter()
                    .filter(|x| **x != wide)
                    .for_each(|x| standings[*x] = Standing::Ignore);
            }
        }
        standings
    }

    fn statuses(&mut self, at: usize) -> Result<Addresses> {
        let labels = self.labels(at);
        if labels.len() > MOST_CHOICES {
            return Err(self
                .log
                .say(format!("{} has too many labels to be a marital status.", self.name(at))));
        }
        let mut standings = self.guess_standings(at);
        for (label, standing) in labels.iter().zip(&mut standings) {
            let chosen =
                self.options.statuses.iter().find(|entry| entry.0.eq_ignore_ascii_case(label));
            *standing = chosen.map_or(*standing, |entry| *entry.1);
        }
        let open = |label: usize| {
            standings[label] == Standing::Other
                && !self.options.statuses.contains_key(&labels[label])
        };
        let asked = !standings.contains(&Standing::Married) && (0..labels.len()).any(open);
        let mut addresses = Vec::new();
        for (index, (label, standing)) in labels.iter().zip(&standings).enumerate() {
            let value = (!(asked && open(index))).then_some(standing.name());
            self.log.offer(
                ("statuses", Some(label)),
                &format!("Status {}", quote(label)),
                value,
                Standing::menu(),
            );
            let status = match standing {
                Standing::Married => Some(Status::Married),
                Standing::Cohabiting => Some(Status::Cohabiting),
                Standing::Unmarried => Some(Status::Unmarried),
                Standing::Other => Some(self.own_word(label)?),
                Standing::Unknown => Some(Status::Unknown),
                Standing::Total => Some(Status::All),
                Standing::Ignore => None,
            };
            let part = if status == Some(Status::All) { 0 } else { part(at, index) };
            addresses.push(status.map(|_| Address { status, part, ..blank() }));
        }
        if asked {
            let question = format!(
                "which of {} in {} mean married (option `statuses`)?",
                quote_all(labels),
                self.name(at)
            );
            return Err(self.log.say(question));
        }
        let groups = Standing::ALL.iter().filter(|entry| entry.0 != Standing::Ignore).filter_map(
            |(standing, _, text)| {
                let members = labels.iter().zip(&standings).filter(|pair| pair.1 == standing);
                let members: Vec<_> = members.map(|pair| pair.0).collect();
                (!members.is_empty())
                    .then(|| format!("{} as {}", quote_all(&members), text.to_lowercase()))
            },
        );
        self.log.note(format!("counted {}.", groups.collect::<Vec<_>>().join("; ")));
        Ok(self.report(at, addresses, "not used, or part of another status"))
    }

    fn own_word(&mut self, label: &str) -> Result<Status> {
        let known = self.own_words.iter().position(|word| word.eq_ignore_ascii_case(label));
        let index = known.unwrap_or_else(|| {
            self.own_words.push(label.to_owned());
            self.own_words.len() - 1
        });
        let too_many = || self.log.say("there are more than 200 marital statuses.");
        (index < MOST_CHOICES).then_some(Status::Other(index as u8)).ok_or_else(too_many)
    }
}
