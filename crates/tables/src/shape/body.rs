//! Reads the body of a table in a grid into a cube.

use super::captions::{self, Caption};
use super::header::{Header, Line};
use crate::cells::grid::{self, Grid};
use crate::cells::number;
use crate::cube::{Column, Cube, Dimension, Label, Row, Source, Values};
use crate::labels::text::{clean, identity};
use crate::labels::vocabulary::Term;
use crate::labels::{ages, names};
use crate::limits;
use crate::meaning::Role;
use crate::report::{Log, Position, Remark, Result, Spot, row_list};
use foldhash::HashMap;
use nuptia_text::msg;
use std::rc::Rc;

/// One table of a grid.
pub struct Block<'a> {
    pub cube: Cube<'a>,
    /// The rows of the grid that it covers, with its titles.
    pub start: usize,
    pub end: usize,
    remarked: Remarked,
}

/// The rows that get a note, from 1.
#[derive(Default)]
struct Remarked {
    text: Vec<u32>,
    totals: Vec<u32>,
    inherited: Vec<u32>,
}

impl Block<'_> {
    pub fn report(&self, log: &mut Log) {
        log.left_out(&self.remarked.text, msg!("reading-why.text"));
        log.left_out(&self.remarked.totals, msg!("reading-why.totals"));
        if !self.remarked.inherited.is_empty() {
            log.note(msg!("reading-blank-labels", rows = row_list(&self.remarked.inherited)));
        }
    }
}

/// Numbers the labels of one dimension, cleaning each spelling once.
#[derive(Default)]
struct Labels<'a> {
    dimension: Dimension,
    /// What its name says that it is.
    role: Option<Role>,
    by_spelling: HashMap<&'a str, u32>,
    by_label: HashMap<String, u32>,
    last: Option<(&'a str, u32)>,
}

impl<'a> Labels<'a> {
    fn new(name: &str, source: Source) -> Self {
        let dimension = Dimension::new(name.trim().into(), source);
        Self { dimension, role: names::role(name.trim()), ..Self::default() }
    }

    fn known(&self, raw: &str) -> Option<u32> {
        let last = self.last.filter(|last| last.0 == raw).map(|last| last.1);
        last.or_else(|| self.by_spelling.get(raw).copied())
    }

    fn of_raw(&mut self, raw: &'a str) -> u32 {
        let index = self.known(raw).unwrap_or_else(|| {
            let index = self.of(&clean(raw));
            self.by_spelling.insert(raw, index);
            index
        });
        self.last = Some((raw, index));
        index
    }

    fn of(&mut self, label: &str) -> u32 {
        // Short headings keep their case, because a life table has both lx and Lx.
        let is_heading = self.dimension.column().is_none() && label.len() <= 4;
        let key = if is_heading { label.into() } else { identity(label) };
        *self.by_label.entry(key).or_insert_with(|| {
            self.dimension.labels.push(Label::new(label.to_owned()));
            self.dimension.labels.len() as u32 - 1
        })
    }
}

/// A column that packs several dimensions, as Eurostat's first does. They come first.
#[derive(Clone, Copy)]
struct Packed {
    column: usize,
    count: usize,
}

struct Body<'g, 'a> {
    grid: &'g Grid<'a>,
    header: &'g Header,
    width: usize,
    packed: Option<Packed>,
    down: Vec<Labels<'g>>,
    across: Vec<Labels<'g>>,
    /// The rows of headings that are now in force.
    headings: Vec<Vec<String>>,
    headings_changed: bool,
    captions: Vec<Caption>,
    rows: Vec<Row>,
    keys: Vec<u32>,
    sections: Vec<Vec<Column>>,
    remarked: Remarked,
}

enum Kind {
    Values,
    Text,
    AnotherTable,
}

pub fn read<'a>(grid: &Rc<Grid<'a>>, start: usize, header: &Header) -> Result<Block<'a>> {
    let mut body = Body::new(grid, header);
    limits::check_width(body.width, body.down.len() + body.across.len())?;
    let (top, mut title) = (header.lines[0].index, String::new());
    for row in (start..top).filter(|row| !grid.row(*row).is_empty()) {
        let cells: Vec<_> = grid.row(row).into_iter().filter(|cell| !cell.is_empty()).collect();
        title += &(clean(&cells.join(if grid.delimiter == b' ' { " " } else { ", " })) + "\n");
        body.remarked.text.push(row as u32 + 1);
    }
    // The corner of a cross-table may hold its year.
    if let Some(corner) =
        header.labels.first().map(|at| header.name_of(*at)).filter(|x| x.parse::<u16>().is_ok())
    {
        title += &format!("{corner}\n");
    }
    // Room for the usual single table: growing by doubling would leave as much again behind.
    body.rows.reserve(if start == 0 { grid.rows() - header.body } else { 0 });
    body.keys.reserve((body.rows.capacity() * body.down.len()).min(8_000_000));
    let end = body.read_rows()?;
    if body.rows.is_empty() {
        return Err(msg!("reading-no-values", row = top + 1).into());
    }
    let Body { down, across, rows, keys, sections, captions, remarked, .. } = body;
    let count = down.len();
    let mut dimensions: Vec<_> = down.into_iter().chain(across).map(|x| x.dimension).collect();
    name_by_spanning_headings(&mut dimensions[count..]);
    let (values, headings) = (Values::Text(grid.clone()), top..header.body);
    let mut cube = Cube { title, dimensions, down: count, rows, keys, sections, values, headings };
    captions::add(&mut cube, captions);
    Ok(Block { cube, start, end, remarked })
}

/// A lone heading such as "Age of mother" says what the row below it holds.
fn name_by_spanning_headings(across: &mut [Dimension]) {
    use Term::*;
    for at in 1..across.len() {
        let names = |x: &&Label| !x.is_total() && x.said().any(&[Age, Sex, Status, Parts, Place]);
        let found: Vec<_> = across[at - 1].sample().filter(names).map(|x| x.text.clone()).collect();
        if let [name] = &found[..] {
            across[at].hint += name;
        }
    }
}

impl<'g, 'a> Body<'g, 'a> {
    fn new(grid: &'g Grid<'a>, header: &'g Header) -> Self {
        let names = header.labels.iter().map(|at| (header.name_of(*at), *at));
        let corner = names.clone().find_map(|(name, at)| Some((name.split_once('\\')?, at)));
        let mut down = Vec::new();
        let packed =
            corner.filter(|corner| corner.0.0.contains(',')).map(|((names, _), column)| {
                down.extend(names.split(',').map(|name| Labels::new(name, Source::Column(column))));
                Packed { column, count: down.len() }
            });
        for (name, at) in names.filter(|x| packed.is_none_or(|packed| packed.column != x.1)) {
            let name = name.split('\\').next().unwrap_or("");
            let source = if name.is_empty() { Source::BareColumn(at) } else { Source::Column(at) };
            let mut labels = Labels::new(name, source);
            // A name may be broken over several rows, as "Age of father" and "at birth".
            let lines = header.lines.iter().filter_map(|line| line.cells.get(at));
            let lines: Vec<_> = lines.map(String::as_str).filter(|x| !x.is_empty()).collect();
            let whole = labels.dimension.described().has(Term::Contents);
            if lines.len() > 1 && !whole && labels.role.is_none_or(|role| role == Role::Age) {
                labels.dimension.hint = lines.join(" ");
            }
            down.push(labels);
        }
        let across = header.lines.iter().map(|line| match corner {
            _ if header.list => Labels::new("", Source::Names(line.index)),
            Some(((_, name), _)) if header.lines.len() == 1 => Labels::new(name, Source::Declared),
            _ => Labels::new("", Source::Headings(line.index)),
        });
        Self {
            grid,
            header,
            width: header.width(),
            packed,
            down,
            across: across.collect(),
            headings: header.lines.iter().map(|line| line.cells.clone()).collect(),
            headings_changed: true,
            captions: Vec::new(),
            rows: Vec::new(),
            keys: Vec::new(),
            sections: Vec::new(),
            remarked: Remarked::default(),
        }
    }

    /// Returns the row after the table's last.
    #[inline(never)]
    fn read_rows(&mut self) -> Result<usize> {
        let (grid, header, width) = (self.grid, self.header, self.width);
        let age = self.down.iter().find(|x| x.role == Some(Role::Age));
        let age = age.and_then(|labels| labels.dimension.column());
        let needed = header.values[0].max(header.labels.last().copied().unwrap_or(0)) + 1;
        let enough = if needed * 2 < width { needed } else { limits::COLUMNS + 1 };
        let (mut cells, mut labels) = (Vec::new(), Vec::new());
        for index in header.body..grid.rows() {
            // An ordinary row of a wide table is split only as far as its first value.
            grid.split_first(index, enough, &mut cells);
            let ordinary = || {
                cells.get(header.values[0]).is_some_and(|x| number::is_value(x))
                    && grid.most_cells(index) <= width
            };
            if enough <= width && !ordinary() {
                grid.split(index, &mut cells);
            }
            if cells.is_empty() {
                continue;
            }
            self.labels_of(index, &cells, &mut labels);
            let cell = |at: usize| cells.get(at).copied().unwrap_or("");
            let has_value = header.values.iter().any(|at| number::is_value(cell(*at)))
                || cells.len() > 1 && age.is_some_and(|at| ages::parse(cell(at)).is_some());
            let is_new = |(labels, raw): (&Labels, &&str)| labels.known(raw).is_none();
            // A quick test that spares most rows the full one.
            let doubtful = self.down.iter().zip(&labels).any(is_new)
                && !labels.iter().any(|label| label.contains(|c: char| c.is_ascii_digit()));
            let kind =
                if has_value && !doubtful { Kind::Values } else { self.kind(index, has_value) };
            match kind {
                Kind::Values => self.add_row(index, &cells, &labels)?,
                Kind::Text => {}
                Kind::AnotherTable => {
                    let end = self.rows[self.rows.len() - 1].index + 1;
                    self.remarked.text.retain(|line| *line <= end);
                    return Ok(end as usize);
                }
            }
        }
        Ok(grid.rows())
    }

    fn labels_of(&self, index: usize, cells: &[&'g str], labels: &mut Vec<&'g str>) {
        let merged = |at: usize| {
            let top = self.grid.merged_from(index, at).filter(|top| *top >= self.header.body)?;
            self.grid.row(top).get(at).copied()
        };
        let cell = |at: usize| match cells.get(at) {
            Some(&"") | None => merged(at).unwrap_or(""),
            Some(cell) => cell,
        };
        labels.clear();
        if let Some(Packed { column, count }) = self.packed {
            grid::split(cell(column), b',', count, labels);
            labels.resize(count, "");
        }
        let columns = self.down[labels.len()..].iter().filter_map(|x| x.dimension.column());
        labels.extend(columns.map(cell));
    }

    /// Takes note of a row that turns out to be a heading or a caption.
    fn kind(&mut self, index: usize, has_value: bool) -> Kind {
        let line = Line::read(self.grid, index);
        let repeated = self.header.lines.iter().any(|heading| heading.cells == line.cells);
        let same_columns = |x: &Line| {
            x.cells.len() > 2
                && x.cells.get(1..) == line.cells.get(1..)
                && !has_value
                && line.indent() == 0
        };
        let is_heading = || line.is_heading() || self.header.lines.iter().any(same_columns);
        if !repeated && line.cells.len() > 1 && !self.rows.is_empty() && is_heading() {
            return Kind::AnotherTable;
        }
        if has_value && !repeated {
            return Kind::Values;
        }
        if !self.replace_heading(&line) {
            self.remarked.text.push(index as u32 + 1);
            if !repeated {
                let text = line.filled().cloned().collect::<Vec<_>>().join(" ");
                self.captions.push(Caption { text, after: self.rows.len() });
            }
        }
        Kind::Text
    }

    /// Puts captions above the values in the place of the row of headings with the same shape.
    fn replace_heading(&mut self, line: &Line) -> bool {
        let shape = |row: &[String]| row.iter().map(String::is_empty).collect::<Vec<_>>();
        let above_values = line.indent() >= self.header.values[0] && !self.header.list;
        let fits = |row: &&mut Vec<String>| shape(row) == shape(&line.cells) && **row != line.cells;
        let Some(row) = self.headings.iter_mut().rfind(fits).filter(|_| above_values) else {
            return false;
        };
        (*row, self.headings_changed) = (line.cells.clone(), true);
        true
    }

    fn add_row(&mut self, index: usize, cells: &[&str], labels: &[&'g str]) -> Result<()> {
        let (line, width) = (index as u32 + 1, self.width);
        if cells.len() > width && cells[width..].iter().any(|cell| number::is_value(cell)) {
            let spot = Spot::Cell { row: line, column: width, heading: String::new() };
            let text = msg!("reading-long-row", cells = cells.len(), width);
            return Err(Remark::fault(Position::default().at(spot), text));
        }
        let is_note = |own: &Labels| own.role == Some(Role::Ignore);
        let marks_total =
            |(own, x): (&Labels, &&str)| is_note(own) && x.eq_ignore_ascii_case("total");
        if self.down.iter().zip(labels).any(marks_total) {
            self.remarked.totals.push(line);
            return Ok(());
        }
        if std::mem::take(&mut self.headings_changed) {
            // Each section's columns take far more room than cells do.
            limits::check_shape(0, (self.sections.len() as u64 + 1) * width as u64 * 50)?;
            let columns = self.columns();
            self.sections.push(columns);
        }
        // Merged cells, saved as text, leave blanks to the left of the labels that change.
        let blanks = labels.iter().position(|label| !label.is_empty()).unwrap_or(0);
        for (at, (own, label)) in self.down.iter_mut().zip(labels).enumerate() {
            let inherits =
                at < blanks && !matches!(own.role, Some(Role::Ignore | Role::AgeAtUnion));
            let above = (inherits && !self.rows.is_empty())
                .then(|| self.keys[self.keys.len() - labels.len()])
                .filter(|above| !own.dimension.labels[*above as usize].text.is_empty());
            if above.is_some() && self.remarked.inherited.last() != Some(&line) {
                self.remarked.inherited.push(line);
            }
            let label = if is_note(own) { "" } else { label };
            self.keys.push(above.unwrap_or_else(|| own.of_raw(label)));
        }
        self.rows.push(Row { index: index as u32, section: self.sections.len() as u32 - 1 });
        limits::check_shape(0, self.rows.len() as u64 * width as u64)
    }

    /// The key of each column. A merged heading covers the blanks to its right, until a wider
    /// heading above it changes.
    fn columns(&mut self) -> Vec<Column> {
        let mut current = vec![""; self.headings.len()];
        let filled = |row: &Vec<String>| row.iter().filter(|cell| !cell.is_empty()).count();
        let counts: Vec<_> = self.headings.iter().map(filled).collect();
        let columns = self.header.values.iter().map(|&index| {
            let mut widest_change = usize::MAX;
            for ((heading, row), &count) in current.iter_mut().zip(&self.headings).zip(&counts) {
                let own = row.get(index).map_or("", String::as_str);
                if *heading != own && (!own.is_empty() || widest_change < count) {
                    widest_change = widest_change.min(count);
                    *heading = own;
                }
            }
            let key = self.across.iter_mut().zip(&current).map(|(all, label)| all.of(label));
            Column { index, key: key.collect() }
        });
        columns.collect()
    }
}
