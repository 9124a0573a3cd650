//! A table of numbers for people to read.

use nuptia_text::{Amount, Message, Unit};

#[derive(Clone, PartialEq)]
pub struct Table {
    pub title: Message,
    /// The heading of the rows' labels.
    pub corner: Message,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, PartialEq)]
pub struct Column {
    pub label: Message,
    pub unit: Unit,
}

#[derive(Clone, PartialEq)]
pub struct Row {
    pub label: Message,
    /// A number or nothing for each column.
    pub cells: Vec<Option<Amount>>,
    pub remark: Message,
}

impl Table {
    pub fn new(
        title: Message,
        corner: Message,
        columns: impl IntoIterator<Item = (Message, Unit)>,
    ) -> Self {
        let columns = columns.into_iter().map(|(label, unit)| Column { label, unit }).collect();
        Self { title, corner, columns, rows: Vec::new() }
    }

    /// Adds a row of numbers, or of optional numbers.
    pub fn row(
        &mut self,
        label: impl Into<Message>,
        cells: impl IntoIterator<Item = impl Into<Option<f64>>>,
    ) -> &mut Row {
        let cells = cells.into_iter().zip(&self.columns).map(|(cell, column)| {
            let amount = column.unit.of(cell.into()?);
            debug_assert!(amount.is_ok(), "{:?} is not finite", column.label);
            amount.ok()
        });
        let (at, cells) = (self.rows.len(), cells.collect());
        self.rows.push(Row { label: label.into(), cells, remark: Message::NOTHING });
        &mut self.rows[at]
    }

    pub fn has_remarks(&self) -> bool {
        self.rows.iter().any(|row| !row.remark.is_empty())
    }
}
