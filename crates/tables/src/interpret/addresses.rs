//! Reads the labels of one dimension in the light of its role.

use super::context::chosen_label;
use super::reading::{MOST_CHOICES, Reading};
use super::roles::is_unused;
use super::table::{Address, Addresses, Layout, all_ages};
use super::{parts, sexes, totals};
use crate::cube::{Dimension, Label, Source};
use crate::labels::ages::{self, Age};
use crate::labels::measures;
use crate::labels::statuses::{Sex, is_only_sex, sex};
use crate::labels::vocabulary::Term;
use crate::meaning::{Measure, Role};
use crate::options::Ages;
use crate::report::{Choice, Result, menu, quote, quote_all};
use nuptia_text::msg;

pub fn has_exact_ages(ages: &Dimension) -> bool {
    ages.described().has(Term::Exact) || ages.sample().take(3).any(|x| x.said().has(Term::Exact))
}

impl Reading<'_, '_> {
    pub fn addresses(&mut self, own_words: &mut Vec<String>) -> Result<Addresses> {
        let role = self.plan.roles[self.at];
        let mut addresses = match role {
            Role::Ignore | Role::Place => self.places_or_nothing(),
            Role::Year => return self.years(),
            Role::Age | Role::Duration | Role::AgeAtUnion => return self.ages(),
            Role::Sex => self.sexes()?,
            Role::Status => self.statuses(own_words)?,
            Role::Measure => self.headings()?,
            Role::Sum => self.add_up(&parts::summands(self.plan, self.at)),
            Role::Pick => self.pick()?,
        };
        let name = self.dimension.described();
        let multiplier = name.has(Term::Multiplier);
        let of_units = multiplier
            || name.has(Term::Unit)
            || self.at >= self.plan.cube.down
            || self.dimension.source == Source::Captions;
        if role != Role::Place && (role != Role::Ignore || of_units) {
            for (address, label) in addresses.iter_mut().zip(&self.dimension.labels) {
                let Some(address) = address else { continue };
                let exponent =
                    label.text.parse().ok().filter(|x| multiplier && (0..=9).contains(x));
                let thousands = (of_units && !multiplier && label.text == "1000").then_some(3);
                address.power = label
                    .power
                    .or(exponent)
                    .or(thousands)
                    .or_else(|| measures::power(&label.said_in_full()));
            }
        }
        Ok(addresses)
    }

    fn places_or_nothing(&mut self) -> Addresses {
        let (kept, is_place) =
            (sexes::kept(self.plan, self.at), self.plan.roles[self.at] == Role::Place);
        let address = |(at, label): (usize, &str)| {
            let place = (is_place && !label.is_empty()).then_some(at as u32);
            kept[at].then_some(Address { place, ..Address::default() })
        };
        let addresses = self.dimension.texts().enumerate().map(address).collect();
        self.report(addresses, msg!("reading-why.not-women"))
    }

    fn ages(&mut self) -> Result<Addresses> {
        let (plan, labels) = (self.plan, &self.dimension.labels);
        let role = plan.roles[self.at];
        let single = |x| matches!(x, Measure::Survivors | Measure::EverMarriedExact);
        let may_be_bounds = !(has_exact_ages(self.dimension)
            || plan.all_measures(single)
            || plan.measures.contains(&Measure::Infants)
            || plan.has(Role::AgeAtUnion));
        let mut parsed = ages::parse_all(&labels.iter().map(Label::gloss).collect::<Vec<_>>());
        // In one of Nuptia's own layouts, a bare "20-25" beside "25-30" may be a slip.
        let published =
            self.layout != Layout::Own || labels.iter().all(|x| x.said().has(Term::AgeUnit));
        if published && ages::end_before_bounds(&mut parsed) {
            self.log.note(msg!("reading-shared-bounds", name = self.dimension.title()));
        }
        let (groups, bounds) = ages::groups(&parsed, may_be_bounds);
        if bounds {
            self.log.note(msg!("reading-lower-bounds", name = self.dimension.title()));
        }
        for (label, age) in labels.iter().zip(&parsed).take(MOST_CHOICES) {
            if let Some(Age::Date(group)) = age {
                self.log.note(msg!(
                    "reading-date-as-ages",
                    label = quote(&label.text),
                    ages = group.to_string()
                ));
            }
        }
        let total = Address { age: Some(all_ages()), ..Address::default() };
        if role == Role::Age && plan.options.ages == Some(Ages::Total) {
            let counts = plan.all_measures(Measure::is_count);
            let addresses =
                labels.iter().map(|x| (x.is_total() && counts).then_some(total)).collect();
            return Ok(self.report(addresses, msg!("reading-why.only-total")));
        }
        let never =
            |x: &Label| x.text.is_empty() || x.said().any(&[Term::Never, Term::NeverMarried]);
        let address = |(label, group): (&Label, Option<_>)| match role {
            Role::Age => Some(Address { age: Some(group?), ..Address::default() }),
            Role::AgeAtUnion if never(label) => Some(Address::default()),
            _ => Some(Address { second: Some(group?), ..Address::default() }),
        };
        let addresses: Addresses = labels.iter().zip(groups).map(address).collect();
        self.refuse_unread(&addresses, |label| msg!("reading-not-an-age", label))?;
        let mut addresses = self.report(addresses, msg!("reading-why.not-an-age"));
        // The total of births goes on, to be compared with the ages and then dropped.
        let checked =
            role == Role::Age && self.layout == Layout::Cross && plan.measures == [Measure::Births];
        if let Some(at) = labels.iter().position(|x| checked && x.is_total()) {
            addresses[at].get_or_insert(total);
        }
        Ok(addresses)
    }

    /// Births are of both sexes; everything else is about women.
    fn sexes(&mut self) -> Result<Addresses> {
        let (plan, labels) = (self.plan, &self.dimension.labels);
        let of = |wanted| labels.iter().position(|x| sex(x.said()) == wanted && !is_unused(x));
        let (female, male) = (of(Some(Sex::Women)), of(Some(Sex::Men)));
        let is_both = |x: &Label| {
            sex(x.said()).is_none()
                && (x.text.is_empty()
                    || x.is_total()
                    || is_only_sex(x.said()) && !x.said().has(Term::Digits))
        };
        let total = labels.iter().position(is_both);
        let births = plan.all_measures(Measure::is_births);
        // Rates that add up over the sexes are by the child's sex, and not the parent's.
        let of_children = |(total, (female, male)): (usize, (usize, usize))| {
            let sums = totals::sums(plan.cube, self.at);
            (sums[female] + sums[male] - sums[total]).abs() < 0.02 * sums[total]
        };
        let kept = match () {
            () if births && self.dimension.described().has(Term::Parent) => female,
            () if births => total,
            () if !plan.all_measures(Measure::is_of_mothers) => female,
            () if total.zip(female.zip(male)).is_some_and(of_children) => total,
            () if plan.all_measures(Measure::is_rate) => female.or(total),
            () => total.or(female),
        };
        let (name, all) = (self.dimension.title(), quote_all(self.dimension.texts()));
        match kept {
            Some(label) => Ok(self.keep(label)),
            None if births && labels.len() > 1 && female.is_some() == male.is_some() => {
                Ok(self.add_up(&labels.iter().map(|label| !is_unused(label)).collect::<Vec<_>>()))
            }
            None if female.is_some() => Err(self.log.ask(
                self.pick_choice(),
                msg!("reading-girls-or-mothers", name),
                self.dimension.texts(),
            )),
            None if male.or(total).is_some() => {
                Err(msg!("reading-no-women", name, labels = all).into())
            }
            None => Err(self.log.ask(
                self.pick_choice(),
                msg!("reading-which-women", name),
                self.dimension.texts(),
            )),
        }
    }

    fn pick_choice(&self) -> Choice {
        let caption = msg!("reading-control.pick", name = self.dimension.caption());
        Choice::new("pick", caption, menu(self.dimension.texts())).of(&self.dimension.name)
    }

    fn pick(&mut self) -> Result<Addresses> {
        let (plan, dimension) = (self.plan, self.dimension);
        let kept = match plan.options.pick.contains_key(&dimension.name) {
            true => chosen_label(dimension, plan.options),
            false => parts::usual(plan, self.at),
        };
        let Some(kept) = kept else {
            let (labels, name) = (quote_all(dimension.texts()), dimension.title());
            return Err(self.log.ask(
                self.pick_choice(),
                msg!("reading-which-part", labels, name),
                dimension.texts(),
            ));
        };
        self.log.offer(self.pick_choice(), &dimension.labels[kept].text);
        Ok(self.keep(kept))
    }
}
