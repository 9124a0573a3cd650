//! The measure that each heading names.

use super::reading::{MOST_CHOICES, Reading};
use super::sexes;
use super::table::{Address, Addresses, Layout};
use crate::cube::Label;
use crate::labels::statuses::is_never_married;
use crate::labels::vocabulary::Term;
use crate::labels::{measures, names};
use crate::meaning::{Measure, Named, Role, Status};
use crate::report::{Choice, Result, quote};
use nuptia_text::{Message, msg};

pub fn heading_choice(label: &str, of_column: bool) -> Choice {
    let roles = Role::menu().into_iter().filter(|role| of_column || role.0 == Role::Ignore.name());
    Choice::new("columns", label.into(), Measure::menu().into_iter().chain(roles).collect())
        .of(label)
}

impl Reading<'_, '_> {
    pub fn headings(&mut self) -> Result<Addresses> {
        let (plan, labels, of_columns) =
            (self.plan, &self.dimension.labels, self.dimension.is_names());
        let kept = sexes::kept(plan, self.at);
        let used = |at: usize| {
            plan.heading_measure(&labels[at]).filter(|x| kept[at] && plan.measures.contains(x))
        };
        let measures: Vec<_> = (0..labels.len()).map(used).collect();
        let chosen = |label: &Label| plan.options.columns.contains_key(&label.text);
        // A column called "value" is explained by the title or by another column.
        let explained =
            plan.roles[..self.at].contains(&Role::Measure) || measures.iter().all(Option::is_none);
        let is_generic = |label: &Label| names::is_generic(&label.text) && !chosen(label);
        let generic = labels.iter().position(is_generic).filter(|_| explained);
        // Beside mothers' ages and a count of women, a column that is not understood may be the births.
        let lacks_births = self.layout != Layout::Own
            && plan.context.of_mothers
            && plan.measures.contains(&Measure::Women)
            && !plan.measures.iter().any(|measure| measure.is_births());
        let (mut read, mut question) = (Vec::new(), None);
        for (label, measure) in labels.iter().zip(&measures).take(MOST_CHOICES) {
            let (choice, text) = (heading_choice(&label.text, of_columns), &label.text);
            read.extend(
                measure.map(|x| msg!("reading-as", what = quote(text), meaning = x.label())),
            );
            if lacks_births
                && measure.is_none()
                && !chosen(label)
                && label.said().only(&[Term::Unlisted])
                && !text.is_empty()
            {
                let text = msg!("reading-which-column", heading = quote(text));
                let samples = plan.cube.first_texts(|row, column| {
                    labels[plan.cube.label_of(self.at, row, column)].text == label.text
                });
                question.get_or_insert(self.log.ask(choice, text, samples));
            } else if measure.is_some() || !is_generic(label) {
                self.log.offer(choice, measure.map_or(Role::Ignore.name(), Measure::name));
            }
        }
        if !read.is_empty() {
            self.log.note(msg!("reading-read-as", list = Message::list(read)));
        }
        // So is one with no heading in this row, if another row has headings.
        let stacked = plan.dimensions(Role::Measure).count() > 1;
        let address = |at: usize| match generic == Some(at) || stacked && labels[at].text.is_empty()
        {
            true => Some(Address::default()),
            false => self.heading(at, &measures),
        };
        let addresses = (0..labels.len()).map(address).collect();
        question.map_or(Ok(self.report(addresses, msg!("reading-why.measure"))), Err)
    }

    fn heading(&self, at: usize, all: &[Option<Measure>]) -> Option<Address> {
        let (labels, measure) = (&self.dimension.labels, all[at]?);
        let said = labels[at].said_in_full();
        let moment = measures::moment(&said).map(|moment| self.plan.options.date.unwrap_or(moment));
        let address = Address { measure: Some(measure), moment, ..Address::default() };
        if !matches!(measure, Measure::UnmarriedWomen | Measure::UnmarriedBirths) {
            return Some(address);
        }
        // The unmarried may come in several columns, of which one may be the total of the others.
        let alike = || (0..labels.len()).filter(|other| all[*other] == Some(measure));
        let says = |term| alike().filter(move |other| labels[*other].said().has(term));
        let wide = says(Term::NotMarried).min_by_key(|other| labels[*other].text.len());
        let formerly = said.any(&[Term::Formerly, Term::Apart, Term::Partner]);
        let beside_never = says(Term::NeverMarried).next().is_some();
        let chosen = self.plan.options.columns.contains_key(&labels[at].text);
        if wide.is_some_and(|wide| wide != at) && !chosen && (beside_never || !formerly) {
            let never = Address {
                measure: Some(Measure::Women),
                status: Some(Status::NeverMarried),
                ..address
            };
            return (is_never_married(&said) && measure.is_women()).then_some(never);
        }
        let never_married = is_never_married(&said);
        Some(Address { never_married, ..address }.with(Address::part(self.at, at)))
    }
}
