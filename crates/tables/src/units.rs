//! Settles a table's decimal mark, and the unit of each of its measures.

use crate::cube::Values;
use crate::mapping::Table;
use crate::meaning::{Measure, Named, Role, Unit};
use crate::number::Cell;
use crate::options::{Dash, Decimal};
use crate::report::{Log, quote};
use crate::survey::{MEASURES, Seen, Survey};
use crate::{Options, Result, roles, words};

#[derive(Default)]
pub struct Units {
    /// With none, a doubtful separator is the decimal mark.
    decimal: [Option<Decimal>; MEASURES],
    unit: [Option<Unit>; MEASURES],
    dash_is_zero: bool,
    /// For each row of a table with 2 to 128 columns, a bit for each value that is known.
    pub known: Vec<u128>,
}

fn is_whole(measure: Measure) -> bool {
    measure.is_count() || measure == Measure::Survivors
}

pub fn report_dash(dash: Dash, log: &mut Log) {
    log.offer_named("dash", "A dash means", Some(dash));
    log.note(format!("a dash is read as {}.", dash.name()));
}

impl Units {
    pub fn survey(table: &Table, options: &Options, log: &mut Log) -> Result<Self> {
        let dash = options.dash.unwrap_or(if table.plain { Dash::Unknown } else { Dash::Zero });
        let mut units = Self { dash_is_zero: dash == Dash::Zero, ..Self::default() };
        let Survey { seen, proven, known, .. } = Survey::of(table, units.dash_is_zero, log)?;
        units.known = known;
        if table.measures.iter().any(|measure| measure.is_count() && seen[*measure as usize].dashes)
        {
            report_dash(dash, log);
        }
        let decimal = units.settle_decimal(table, &seen, proven, options, log);
        let mut asked = None;
        for &measure in table.measures.iter().filter(|x| x.is_rate() || x.is_share()) {
            if seen[measure as usize].above_zero == 0 {
                continue;
            }
            let unit = options.units.get(&measure).copied();
            let unit = unit
                .or_else(|| stated(table, measure, &seen[measure as usize]))
                .or_else(|| likely(measure, &seen));
            log.offer(
                ("units", Some(measure.name())),
                &format!("Unit of {}", measure.name()),
                unit.map(Unit::name),
                Unit::menu(),
            );
            let words = match unit {
                Some(Unit::One) if measure.is_rate() => "per woman",
                Some(Unit::One) => "a proportion from 0 to 1",
                Some(Unit::Hundred) => "a percentage",
                Some(Unit::Thousand) => "per 1,000",
                None => {
                    asked.get_or_insert(measure);
                    continue;
                }
            };
            log.note(format!("{} is read as {words}.", measure.name()));
            units.unit[measure as usize] = unit;
        }
        decimal?;
        let Some(measure) = asked else { return Ok(units) };
        let either = if measure.is_rate() {
            "per woman or per 1,000"
        } else {
            "a proportion or a percentage"
        };
        let (most, at) =
            (seen[measure as usize].most, locate_most(table, measure, seen[measure as usize].most));
        Err(format!(
            "{}{at}: is {} {either}? Its largest value is {most}. Correct it, or choose the unit (option `units`).",
            table.name,
            measure.name()
        ))
    }

    fn settle_decimal(
        &mut self,
        table: &Table,
        seen: &[Seen],
        proven: [bool; 2],
        options: &Options,
        log: &mut Log,
    ) -> Result<()> {
        let whole = || table.measures.iter().filter(|x| is_whole(**x)).map(|x| &seen[*x as usize]);
        let among_whole = [0, 1].map(|mark| whole().find_map(|seen| seen.doubtful[mark]));
        let Some(example) =
            among_whole.into_iter().chain(seen.iter().flat_map(|x| x.doubtful)).flatten().next()
        else {
            return Ok(());
        };
        let commas = matches!(&table.cube.values, Values::Text(grid) if grid.delimiter == b',');
        let small = whole().any(|seen| seen.small);
        let decimal = options.decimal.or(match (proven, among_whole.map(|x| x.is_some())) {
            ([true, false], _) => Some(Decimal::Point),
            ([false, true], _) => Some(Decimal::Comma),
            // Rates and proportions never run into thousands.
            (_, [false, false]) => return Ok(()),
            ([false, false], [true, false] | [false, true]) if commas => Some(Decimal::Point),
            ([false, false], [true, false]) if small => Some(Decimal::Comma),
            ([false, false], [false, true]) if small => Some(Decimal::Point),
            _ => None,
        });
        log.offer_named("decimal", "Decimal mark", decimal);
        let mut reader = table.cube.reader();
        reader.seek(example.0);
        let column = &table.cube.columns(example.0)[example.1];
        let text = quote(table.cube.text(example.0, column));
        let Some(decimal) = decimal else {
            let at = table.cube.locate(example.0, example.1);
            return Err(format!(
                "{}, {at}: does {text} have three decimals, or a thousands separator? Choose the decimal mark (option `decimal`).",
                table.name
            ));
        };
        if let Cell::Number(number) = reader.cell(column) {
            log.note(format!(
                "the decimal mark is \"{}\", so {text} is {}.",
                decimal.name(),
                number.resolve(decimal)
            ));
        }
        for &measure in table.measures.iter().filter(|x| is_whole(**x) || options.decimal.is_some())
        {
            self.decimal[measure as usize] = Some(decimal);
        }
        Ok(())
    }

    /// A proportion from 0 to 1, a rate per 1,000 or a count; NaN where unknown.
    #[inline]
    pub fn value(&self, cell: Cell, measure: Measure) -> f64 {
        let number = match cell {
            Cell::Number(number) => number,
            Cell::Dash if self.dash_is_zero && measure.is_count() => return 0.0,
            _ => return f64::NAN,
        };
        let value =
            self.decimal[measure as usize].map_or(number.value, |mark| number.resolve(mark));
        let unit = if number.percent { Some(Unit::Hundred) } else { self.unit[measure as usize] };
        // Rounding makes 8.147% the very number that 0.08147 is.
        match (unit, measure.is_rate()) {
            (None, _) | (Some(Unit::One), false) | (Some(Unit::Thousand), true) => value,
            (Some(Unit::Hundred), false) => (value * 1e12).round() / 1e14,
            (Some(Unit::Thousand), false) => (value * 1e11).round() / 1e14,
            (Some(Unit::One), true) => (value * 1e14).round() / 1e11,
            (Some(Unit::Hundred), true) => (value * 1e12).round() / 1e11,
        }
    }
}

fn locate_most(table: &Table, measure: Measure, most: f64) -> String {
    let mut reader = table.cube.reader();
    let found = (0..table.cube.rows.len()).find_map(|row| {
        let (down, across) = table.row(row)?;
        reader.seek(row);
        let at = table.cube.columns(row).iter().zip(across).position(|(column, address)| {
            address.is_some_and(|address| down.with(address).measure == Some(measure))
                && matches!(reader.cell(column), Cell::Number(number) if number.value == most)
        })?;
        Some(format!(", {}", table.cube.locate(row, at)))
    });
    found.unwrap_or_default()
}

/// The unit that the measure's heading gives, or else the title of a table with one measure.
fn stated(table: &Table, measure: Measure, seen: &Seen) -> Option<Unit> {
    let headings = table.cube.dimensions.iter().zip(&table.roles).filter(|x| *x.1 == Role::Measure);
    let own =
        headings.flat_map(|x| &x.0.labels).filter(|x| words::column_measure(x) == Some(measure));
    let title = (table.measures.len() == 1).then(|| roles::context(&table.cube));
    own.cloned().chain(title).find_map(|text| match words::fold(&text) {
        text if words::has(&text, words::PER_THOUSAND) => Some(Unit::Thousand),
        text if words::has(&text, "per woman") && seen.most <= 2.0 => Some(Unit::One),
        // A spreadsheet keeps a cell that shows 55% as 0.55.
        text if words::has(&text, words::PERCENT) && seen.most > 1.0 => Some(Unit::Hundred),
        _ => None,
    })
}

/// `None` where either reading is believable.
fn likely(measure: Measure, all: &[Seen]) -> Option<Unit> {
    let seen = &all[measure as usize];
    let most = |measure: Measure| all[measure as usize].most;
    if measure.is_rate() {
        let others_per_thousand =
            [Measure::Rw, Measure::Ru, Measure::Asfr].into_iter().any(|x| most(x) > 1.0);
        return match seen.most {
            x if x > 1.0 => Some(Unit::Thousand),
            // Births are rare at the youngest and oldest ages, and outside marriage in some places.
            x if !seen.prime && x >= 0.05 => others_per_thousand.then_some(Unit::Thousand),
            x if measure == Measure::Ru && others_per_thousand && x >= 0.2 => None,
            _ => Some(Unit::One),
        };
    }
    let cumulative = !matches!(measure, Measure::W | Measure::Bw | Measure::Bu);
    match seen.most {
        x if x <= 1.0 => Some(Unit::One),
        // A few values above 1 among proportions are more likely slips than percentages.
        x if x < 2.0 || seen.above_one * 2 < seen.above_zero => None,
        x if x > 100.0 && cumulative => Some(Unit::Thousand),
        _ => Some(Unit::Hundred),
    }
}
