//! What the readers of one dimension's labels share.

use super::plan::Plan;
use super::table::{Address, Addresses, Layout};
use crate::cube::{Dimension, Values};
use crate::labels::vocabulary::Term;
use crate::report::{Log, Remark, Result, Spot, quote, quote_all, row_list};
use nuptia_text::{Message, msg};

/// More labels than this get no control of their own.
pub const MOST_CHOICES: usize = 200;

pub struct Reading<'a, 'log> {
    pub plan: &'a Plan<'a>,
    pub layout: Layout,
    /// The dimension's place in the cube.
    pub at: usize,
    pub dimension: &'a Dimension,
    pub log: &'a mut Log<'log>,
}

impl Reading<'_, '_> {
    /// The rows of a text file whose label passes a test.
    pub fn rows(&self, test: impl Fn(usize) -> bool) -> Vec<u32> {
        let cube = self.plan.cube;
        let listed = self.at < cube.down && matches!(cube.values, Values::Text(_));
        let rows =
            (0..cube.rows.len()).filter(|row| listed && test(cube.key(*row)[self.at] as usize));
        rows.map(|row| cube.line(row)).collect()
    }

    /// Notes the labels that are left out.
    pub fn report(&mut self, addresses: Addresses, why: Message) -> Addresses {
        let out = self.dimension.texts().zip(&addresses).filter(|pair| pair.1.is_none());
        let out: Vec<_> = out.map(|pair| pair.0).collect();
        if !out.is_empty() {
            let rows = self.rows(|label| addresses[label].is_none());
            let (labels, name) = (quote_all(out), self.dimension.title());
            self.log.note(match rows.is_empty() {
                true => msg!("reading-left-out-labels", labels, name, why),
                false => {
                    msg!("reading-left-out-labels-in", labels, name, rows = row_list(&rows), why)
                }
            });
        }
        addresses
    }

    /// In one of Nuptia's own layouts, a label that cannot be read is a slip to correct.
    pub fn refuse_unread(
        &self,
        addresses: &Addresses,
        fault: impl Fn(Message) -> Message,
    ) -> Result<()> {
        let labels = &self.dimension.labels;
        let excused = |at: usize| {
            labels[at].text.is_empty()
                || labels[at].is_total()
                || labels[at].said().has(Term::Unknown)
        };
        let unread = (0..labels.len()).find(|at| addresses[*at].is_none() && !excused(*at));
        let (Some(label), Some(column), Layout::Own) =
            (unread, self.dimension.column(), self.layout)
        else {
            return Ok(());
        };
        let row = self.rows(|other| other == label).first().copied().unwrap_or(1);
        let spot = Spot::Cell { row, column, heading: self.dimension.own_name().into() };
        Err(Remark::fault(self.log.position.at(spot), fault(quote(&labels[label].text))))
    }

    /// Keeps one label and leaves out the rest.
    pub fn keep(&mut self, kept: usize) -> Addresses {
        let labels = &self.dimension.labels;
        let addresses = (0..labels.len()).map(|at| (at == kept).then(Address::default)).collect();
        self.report(addresses, msg!("reading-why.only", label = quote(&labels[kept].text)))
    }

    /// Adds up some labels and leaves out the rest.
    pub fn add_up(&mut self, summed: &[bool]) -> Addresses {
        let parts = self.dimension.texts().zip(summed).filter(|pair| *pair.1).map(|pair| pair.0);
        self.log.note(msg!(
            "reading-added-up",
            name = self.dimension.title(),
            parts = quote_all(parts)
        ));
        let addresses = (0..summed.len()).map(|x| summed[x].then(|| Address::part(self.at, x)));
        self.report(addresses.collect(), msg!("reading-why.total"))
    }
}
