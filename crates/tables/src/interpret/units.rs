//! Settles a table's decimal mark, its scale, and the unit of each of its measures.

use super::plan::Plan;
use super::survey::{Seen, Survey};
use super::table::{Layout, MEASURES, Table, Units};
use crate::cells::number::Cell;
use crate::cube::Values;
use crate::labels::measures;
use crate::meaning::{Measure, Named, Role, Unit};
use crate::options::{Dash, Decimal, Options};
use crate::report::{Choice, Fault, Log, Result, quote};
use nuptia_text::{Message, msg};

/// What headings and titles say of each measure.
#[derive(Default)]
pub struct Stated {
    /// Those of its headings, and then that of the title if the table has no other measure.
    units: [Vec<Unit>; MEASURES],
    power: [i8; MEASURES],
}

impl Stated {
    pub fn of(plan: &Plan) -> Self {
        let (mut stated, all) = (Self::default(), &plan.measures);
        let both = all.iter().any(|x| x.is_births()) && all.iter().any(|x| x.is_women());
        for &measure in all {
            let own =
                plan.labels_of(Role::Measure).filter(|x| plan.heading_measure(x) == Some(measure));
            let own = own.filter_map(|label| measures::unit(&label.said_in_full()));
            let lines = plan.context.lines.iter().filter(|_| all.len() == 1);
            stated.units[measure as usize] = own.chain(lines.filter_map(measures::unit)).collect();
            if measure.is_count() {
                let usual = if plan.is_world_population_prospects() { 3 } else { 0 };
                stated.power[measure as usize] = plan.context.power(measure, both).unwrap_or(usual);
            }
        }
        stated
    }

    fn unit(&self, measure: Measure, seen: &Seen) -> Option<Unit> {
        self.units[measure as usize].iter().copied().find(|unit| match unit {
            Unit::One => seen.most <= 2.0,
            // A spreadsheet keeps a cell that shows 55% as 0.55.
            Unit::Hundred => seen.most > 1.0,
            _ => true,
        })
    }
}

pub fn settle(table: &Table, stated: &Stated, options: &Options, log: &mut Log) -> Result<Units> {
    let dash = options.dash.unwrap_or(if table.layout == Layout::Own {
        Dash::Unknown
    } else {
        Dash::Zero
    });
    let dash_is_zero = dash == Dash::Zero;
    let Survey { seen, proven, known, .. } = Survey::of(table, dash_is_zero, log)?;
    let (power, scale) = (stated.power, options.scale);
    let mut units = Units { dash_is_zero, known, power, scale, ..Units::default() };
    if table.measures.iter().any(|measure| measure.is_count() && seen[*measure as usize].dashes) {
        dash.report(log);
    }
    let scaled = report_scale(table, &units, log);
    let decimal = decimal_mark(table, &seen, Evidence { proven, scaled }, options, log);
    let mut question = None;
    for &measure in table.measures.iter().filter(|x| x.is_rate() || x.is_share()) {
        let own = &seen[measure as usize];
        if own.above_zero == 0 {
            continue;
        }
        let caption = msg!("reading-control.unit", measure = measure.name());
        let choice = Choice::new("units", caption, Unit::menu()).of(measure.name());
        let unit = options.units.get(&measure).copied().or_else(|| stated.unit(measure, own));
        let Some(unit) = unit.or_else(|| likely(measure, &seen)) else {
            question.get_or_insert(ask_unit(table, measure, own.most, choice, log));
            continue;
        };
        log.offer(choice, unit.name());
        log.note(unit_note(measure, unit));
        units.unit[measure as usize] = Some(unit);
    }
    let decimal = decimal?;
    for &measure in table.measures.iter().filter(|x| is_whole(**x) || options.decimal.is_some()) {
        units.decimal[measure as usize] = decimal;
    }
    question.map_or(Ok(units), Err)
}

fn unit_note(measure: Measure, unit: Unit) -> Message {
    let name = measure.name();
    match unit {
        Unit::One if measure.is_rate() => msg!("reading-unit-is.per-woman", name),
        Unit::One => msg!("reading-unit-is.proportion", name),
        Unit::Hundred => msg!("reading-unit-is.percent", name),
        Unit::Thousand => msg!("reading-unit-is.thousand", name),
        Unit::TenThousand => msg!("reading-unit-is.ten-thousand", name),
        Unit::HundredThousand => msg!("reading-unit-is.hundred-thousand", name),
    }
}

/// Offers the scale of counts, and says whether they are multiplied.
fn report_scale(table: &Table, units: &Units, log: &mut Log) -> bool {
    let counts = || table.measures.iter().filter(|measure| measure.is_count());
    if counts().next().is_none() {
        return false;
    }
    let labelled = table.labels.iter().flatten().flatten().filter_map(|label| label.power).max();
    let power = labelled.or(counts().map(|x| units.power[*x as usize]).max()).unwrap_or(0);
    let scale = units.scale.unwrap_or(10_f64.powi(power.into()));
    if scale != 1.0 {
        log.note(msg!("reading-scaled", scale = scale.to_string()));
    }
    if scale != 1.0 || units.scale.is_some() || table.layout != Layout::Own {
        let usual = [
            ("1", msg!("reading-scale.ones")),
            ("1000", msg!("reading-scale.thousands")),
            ("1000000", msg!("reading-scale.millions")),
        ];
        let (mut menu, value) =
            (Vec::from(usual.map(|x| (x.0.to_owned(), x.1))), scale.to_string());
        if menu.iter().all(|entry| entry.0 != value) {
            menu.push((value.clone(), msg!("reading-scale.other", scale = &value)));
        }
        log.offer(Choice::new("scale", msg!("reading-control.scale"), menu), &value);
    }
    scale != 1.0
}

fn is_whole(measure: Measure) -> bool {
    measure.is_count() || measure == Measure::Survivors
}

struct Evidence {
    /// Whether some number shows that the decimal mark is a point, and a comma.
    proven: [bool; 2],
    /// Counts in thousands may well have decimals.
    scaled: bool,
}

/// `None` where no count is in doubt, and nothing shows the mark.
fn decimal_mark(
    table: &Table,
    seen: &[Seen],
    Evidence { proven, scaled }: Evidence,
    options: &Options,
    log: &mut Log,
) -> Result<Option<Decimal>> {
    let whole = || table.measures.iter().filter(|x| is_whole(**x)).map(|x| &seen[*x as usize]);
    let among_whole = [0, 1].map(|mark| whole().find_map(|seen| seen.doubtful[mark]));
    let mut examples =
        among_whole.into_iter().chain(seen.iter().flat_map(|x| x.doubtful)).flatten();
    let Some((row, at)) = examples.next() else { return Ok(None) };
    let commas = matches!(&table.cube.values, Values::Text(grid) if grid.delimiter == b',');
    let small = !scaled && whole().any(|seen| seen.small);
    let decimal = options.decimal.or(match (proven, among_whole.map(|x| x.is_some())) {
        ([true, false], _) => Some(Decimal::Point),
        ([false, true], _) => Some(Decimal::Comma),
        // Rates and proportions never run into thousands.
        (_, [false, false]) => return Ok(None),
        ([false, false], [true, false] | [false, true]) if commas => Some(Decimal::Point),
        ([false, false], [true, false]) if small => Some(Decimal::Comma),
        ([false, false], [false, true]) if small => Some(Decimal::Point),
        _ => None,
    });
    let choice = Choice::new("decimal", msg!("reading-control.decimal"), Decimal::menu());
    let column = &table.cube.columns(row)[at];
    let text = quote(&table.cube.text(row, column));
    let Some(decimal) = decimal else {
        let samples = table.cube.first_texts(|_, other| other.index == column.index);
        let mut question = log.ask(choice, msg!("reading-which-decimal", text), samples);
        question.position = table.locate(row, at);
        return Err(question);
    };
    log.offer(choice, decimal.name());
    let mut reader = table.cube.reader();
    reader.seek(row);
    if let Cell::Number(number) = reader.cell(column) {
        let value = number.resolve(decimal).to_string();
        log.note(msg!("reading-decimal-is", mark = quote(decimal.name()), text, value));
    }
    Ok(Some(decimal))
}

fn ask_unit(table: &Table, measure: Measure, most: f64, choice: Choice, log: &mut Log) -> Fault {
    let mut reader = table.cube.reader();
    let largest = (0..table.cube.rows.len()).find_map(|row| {
        let (down, across) = table.row(row)?;
        reader.seek(row);
        let at = table.cube.columns(row).iter().zip(across).position(|(column, address)| {
            address.is_some_and(|address| down.with(address).measure == Some(measure))
                && matches!(reader.cell(column), Cell::Number(number) if number.value == most)
        })?;
        Some((row, at))
    });
    let (row, at) = largest.unwrap_or_default();
    let (name, most, index) = (measure.name(), most.to_string(), table.cube.columns(row)[at].index);
    let text = match measure.is_rate() {
        true => msg!("reading-which-rate-unit", name, most),
        false => msg!("reading-which-share-unit", name, most),
    };
    let mut question =
        log.ask(choice, text, table.cube.first_texts(|_, column| column.index == index));
    question.position = table.locate(row, at);
    question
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
