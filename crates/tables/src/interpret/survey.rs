//! Checks every cell that a table uses, and records what its numbers look like.

use super::table::{MEASURES, Table};
use crate::cells::number::{self, Cell, Mark};
use crate::cube::{Reader, Values};
use crate::meaning::Role;
use crate::report::{Log, Remark, Result, quote, row_list};
use nuptia_text::{Message, msg};

/// What one measure's cells look like.
#[derive(Clone, Default)]
pub struct Seen {
    pub most: f64,
    pub above_zero: usize,
    pub above_one: usize,
    /// Whether any is at an age when births are common.
    pub prime: bool,
    /// Whether a whole number below 1,000 shows that the others are not in thousands.
    pub small: bool,
    pub dashes: bool,
    /// A row and a column for a doubtful point, and for a doubtful comma.
    pub doubtful: [Option<(usize, usize)>; 2],
}

#[derive(Default)]
pub struct Survey {
    pub seen: [Seen; MEASURES],
    /// Whether some number shows that the decimal mark is a point, and a comma.
    pub proven: [bool; 2],
    /// For each row of a table with 2 to 128 columns, a bit for each value that is known.
    pub known: Vec<u128>,
    dash_is_zero: bool,
    empty_rows: Vec<u32>,
    negative_rows: Vec<u32>,
    unknown: u64,
}

impl Survey {
    #[inline(never)]
    pub fn of(table: &Table, dash_is_zero: bool, log: &mut Log) -> Result<Self> {
        let (mut survey, mut reader) =
            (Self { dash_is_zero, ..Self::default() }, table.cube.reader());
        if matches!(&table.cube.sections[..], [columns] if (2..=128).contains(&columns.len())) {
            survey.known.resize(table.cube.rows.len(), 0);
        }
        for row in 0..table.cube.rows.len() {
            let locate = |(at, why)| Remark::fault(table.locate(row, at), why);
            survey.add_row(table, &mut reader, row).map_err(locate)?;
        }
        log.left_out(&survey.empty_rows, msg!("reading-why.no-value"));
        survey.negative_rows.dedup();
        if !survey.negative_rows.is_empty() {
            let rows = row_list(&survey.negative_rows);
            log.note(msg!("reading-negative-parts", rows));
        }
        if survey.unknown > 0 {
            let count = survey.unknown;
            log.note(msg!("reading-unknown-values", count));
        }
        Ok(survey)
    }

    /// Fails with a column and a cause.
    #[inline(never)]
    fn add_row(
        &mut self,
        table: &Table,
        reader: &mut Reader,
        row: usize,
    ) -> std::result::Result<(), (usize, Message)> {
        let Some((down, across)) = table.row(row) else { return Ok(()) };
        reader.seek(row);
        let mut known = [0_u64; 2];
        for (at, (column, address)) in table.cube.columns(row).iter().zip(across).enumerate() {
            let Some(address) = address else { continue };
            let Some(measure) = down.measure.or(address.measure) else { continue };
            let seen = &mut self.seen[measure as usize];
            let number = match reader.cell(column) {
                Cell::Number(number) => number,
                Cell::Text => {
                    return Err((
                        at,
                        msg!("reading-not-a-number", text = quote(&table.cube.text(row, column))),
                    ));
                }
                other => {
                    seen.dashes |= other == Cell::Dash;
                    let zero = other == Cell::Dash && self.dash_is_zero && measure.is_count();
                    known[at / 64 % 2] |= u64::from(zero) << (at % 64);
                    self.unknown += u64::from(!zero && other != Cell::Empty);
                    continue;
                }
            };
            let value = number.value;
            known[at / 64 % 2] |= 1 << (at % 64);
            if !(0.0..=1e15).contains(&value) {
                // Offices that carry a population forward from a census publish small negative parts.
                if !(measure.is_count() && table.has(Role::Sum) && (-1000.0..0.0).contains(&value))
                {
                    let (negative, value) = (value < 0.0, number::write(value));
                    return Err(match negative {
                        true => (at, msg!("reading-negative", value)),
                        false => (at, msg!("reading-impossibly-large", value)),
                    });
                }
                self.negative_rows.push(table.cube.line(row));
            }
            match number.mark {
                Mark::None => seen.small |= value < 1000.0,
                Mark::Proves(mark) => self.proven[mark as usize] = true,
                Mark::Doubtful(mark) => _ = seen.doubtful[mark as usize].get_or_insert((row, at)),
            }
            if number.percent && !measure.is_share() && !measure.is_rate() {
                return Err((at, msg!("reading-count-as-percent")));
            }
            if !number.percent && value > 0.0 {
                if value > seen.most {
                    seen.most = value;
                }
                seen.above_zero += 1;
                seen.above_one += usize::from(value > 1.0);
                let prime = || {
                    down.age.or(address.age).is_some_and(|age| (17.0..42.0).contains(&age.middle()))
                };
                seen.prime = seen.prime || prime();
            }
        }
        if let Some(mask) = self.known.get_mut(row) {
            *mask = u128::from(known[1]) << 64 | u128::from(known[0]);
        }
        if known == [0, 0] && matches!(table.cube.values, Values::Text(_)) {
            self.empty_rows.push(table.cube.line(row));
        }
        Ok(())
    }
}
