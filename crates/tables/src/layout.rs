//! Reads the body of a table in a grid into a cube.

use crate::cube::{Column, Cube, Dimension, Row, Values};
use crate::grid::{self, Grid};
use crate::header::{self, Header};
use crate::meaning::Role;
use crate::report::{Log, letters, row_list};
use crate::{Result, ages, limits, number, words};
use foldhash::HashMap;
use std::rc::Rc;

/// One table of a grid. A grid has another wherever a different header follows.
pub struct Block<'a> {
    pub cube: Cube<'a>,
    /// The rows of the grid that it covers, with its titles.
    pub start: usize,
    pub end: usize,
    pub header: usize,
    text_rows: Vec<u32>,
    total_rows: Vec<u32>,
    inherited: Vec<u32>,
}

impl Block<'_> {
    pub fn report(&self, log: &mut Log) {
        log.left_out(&self.text_rows, "titles, notes or other text without values");
        log.left_out(&self.total_rows, "marked as totals");
        if !self.inherited.is_empty() {
            log.note(format!(
                "blank labels repeat the ones above, in {}.",
                row_list(&self.inherited)
            ));
        }
    }
}

/// Numbers the labels of one dimension, cleaning each spelling once.
#[derive(Default)]
struct Labels<'a> {
    dimension: Dimension,
    by_spelling: HashMap<&'a str, u32>,
    by_label: HashMap<String, u32>,
    last: Option<(&'a str, u32)>,
}

impl<'a> Labels<'a> {
    fn new(name: String, column: Option<usize>) -> Self {
        Self { dimension: Dimension { name, labels: Vec::new(), column }, ..Self::default() }
    }

    fn known(&self, raw: &str) -> Option<u32> {
        let last = self.last.filter(|last| last.0 == raw).map(|last| last.1);
        last.or_else(|| self.by_spelling.get(raw).copied())
    }

    fn of_raw(&mut self, raw: &'a str) -> u32 {
        let index = self.known(raw).unwrap_or_else(|| {
            let index = self.of(&words::clean(raw));
            self.by_spelling.insert(raw, index);
            index
        });
        self.last = Some((raw, index));
        index
    }

    fn of(&mut self, label: &str) -> u32 {
        // Short headings keep their case, because a life table has both lx and Lx.
        let is_heading = self.dimension.column.is_none() && label.len() <= 4;
        *self
            .by_label
            .entry(if is_heading { label.into() } else { words::identity(label) })
            .or_insert_with(|| {
                self.dimension.labels.push(label.to_owned());
                self.dimension.labels.len() as u32 - 1
            })
    }
}

pub fn read<'a>(
    grid: &Rc<Grid<'a>>,
    start: usize,
    header: Header,
    name: &str,
) -> Result<Block<'a>> {
    let (mut down, mut across, packed) = dimensions(&header);
    let width = header.rows.iter().map(|row| row.1.len()).max().unwrap_or(0);
    limits::check_width(name, width, down.len() + across.len())?;
    let top = header.rows[0].0;
    let (mut title, mut text_rows) = (String::new(), Vec::new());
    for row in (start..top).filter(|row| !grid.row(*row).is_empty()) {
        let joint = if grid.delimiter == b' ' { " " } else { ", " };
        title += &(words::clean(&grid.row(row).join(joint)) + "\n");
        text_rows.push(row as u32 + 1);
    }
    let role = |labels: &Labels| words::role(&labels.dimension.name);
    let age = down.iter().find(|x| role(x) == Some(Role::Age)).and_then(|x| x.dimension.column);
    let notes: Vec<_> = down.iter().map(|labels| role(labels) == Some(Role::Ignore)).collect();
    let inherits: Vec<_> = (down.iter().map(role))
        .map(|role| !matches!(role, Some(Role::Ignore | Role::AgeAtUnion)))
        .collect();

    let (mut rows, mut keys, mut sections) = (Vec::<Row>::new(), Vec::new(), Vec::new());
    // Room for the usual single table: growing by doubling would leave as much again behind.
    rows.reserve(if start == 0 { grid.rows() - header.body } else { 0 });
    keys.reserve((rows.capacity() * down.len()).min(8_000_000));
    let (mut total_rows, mut inherited) = (Vec::new(), Vec::new());
    let mut headings: Vec<_> = header.rows.iter().map(|row| row.1.clone()).collect();
    let (mut caption, mut new_section) = (String::new(), true);
    let (mut cells, mut labels, mut end) = (Vec::new(), Vec::new(), grid.rows());
    let needed = header.values[0].max(header.labels.last().copied().unwrap_or(0)) + 1;
    let enough = if needed * 2 < width { needed } else { limits::COLUMNS + 1 };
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
        let line = index as u32 + 1;
        let cell = |at: usize| cells.get(at).copied().unwrap_or("");
        labels.clear();
        if let Some((at, count)) = packed {
            grid::split(cell(at), b',', count, &mut labels);
            labels.resize(count, "");
        }
        labels.extend(down[labels.len()..].iter().filter_map(|x| x.dimension.column).map(cell));
        let has_value = header.values.iter().any(|at| number::is_value(cell(*at)))
            || cells.len() > 1 && age.is_some_and(|at| ages::parse(cell(at)).is_some());
        let is_new = |(labels, raw): (&Labels, &&str)| labels.known(raw).is_none();
        if !has_value || down.iter().zip(&labels).any(is_new) && may_be_heading(&labels) {
            let text: Vec<_> = grid.row(index).into_iter().map(words::clean).collect();
            if header.rows.iter().any(|row| row.1 == text)
                && !replaces(&text, &mut headings, &header)
            {
                text_rows.push(line);
                continue;
            }
            if text.len() > 1
                && header::is_heading(&text)
                && header.rows.iter().all(|row| row.1 != text)
                && !rows.is_empty()
            {
                end = rows[rows.len() - 1].index as usize + 1;
                text_rows.retain(|line| *line as usize <= end);
                break;
            }
            if !has_value {
                if !replaces(&text, &mut headings, &header) {
                    caption = text.join(" ").trim().to_owned();
                    text_rows.push(line);
                }
                new_section |= !header.list;
                continue;
            }
        }
        if cells.len() > width && cells[width..].iter().any(|cell| number::is_value(cell)) {
            return Err(format!(
                "{name}, row {line}, column {}: the row has {} cells but the header has {width}. \
                 Is a heading missing, or does a number hold the separator?",
                letters(width),
                cells.len()
            ));
        }
        if notes
            .iter()
            .zip(&labels)
            .any(|(note, label)| *note && label.eq_ignore_ascii_case("total"))
        {
            total_rows.push(line);
            continue;
        }
        if std::mem::take(&mut new_section) {
            // Each section's columns take far more room than cells do.
            limits::check_shape(name, 0, (sections.len() as u64 + 1) * width as u64 * 50)?;
            sections.push(columns(&header, &headings, &caption, &mut across));
        }
        // Merged cells leave blanks to the left of the labels that change.
        let blanks = labels.iter().position(|label| !label.is_empty()).unwrap_or(0);
        for (at, label) in labels.iter().enumerate() {
            let above = (at < blanks && inherits[at] && !rows.is_empty())
                .then(|| keys[keys.len() - labels.len()]);
            let above =
                above.filter(|above: &u32| !down[at].dimension.labels[*above as usize].is_empty());
            if above.is_some() && inherited.last() != Some(&line) {
                inherited.push(line);
            }
            keys.push(above.unwrap_or_else(|| down[at].of_raw(if notes[at] { "" } else { label })));
        }
        rows.push(Row { index: index as u32, section: sections.len() as u32 - 1 });
        limits::check_shape(name, 0, rows.len() as u64 * width as u64)?;
    }
    if rows.is_empty() {
        return Err(format!("{name}: there are no values below the header in row {}.", top + 1));
    }
    let count = down.len();
    let dimensions = down.into_iter().chain(across).map(|labels| labels.dimension).collect();
    let (values, list) = (Values::Text(grid.clone()), header.list);
    let cube = Cube { title, dimensions, down: count, rows, keys, sections, values, list };
    Ok(Block { cube, start, end, header: top, text_rows, total_rows, inherited })
}

/// A quick test that spares most rows the full one.
fn may_be_heading(labels: &[&str]) -> bool {
    !labels.iter().any(|label| label.contains(|c: char| c.is_ascii_digit()))
}

/// A column that packs several dimensions, as Eurostat's first does, and how many. They come first.
type Packed = Option<(usize, usize)>;

/// The dimensions down and across.
fn dimensions<'a>(header: &Header) -> (Vec<Labels<'a>>, Vec<Labels<'a>>, Packed) {
    let all = header.labels.iter().map(|at| (header::name_of(&header.rows, *at), *at));
    let corner = all.clone().find_map(|(name, at)| Some((name.split_once('\\')?, at)));
    let mut names = Vec::new();
    let packed = corner.filter(|corner| corner.0.0.contains(',')).map(|((packed, _), at)| {
        names.extend(packed.split(',').map(|name| (name.trim(), at)));
        (at, names.len())
    });
    names.extend(all.filter(|name| packed.is_none_or(|packed| packed.0 != name.1)));
    let down = names.into_iter().map(|(name, at)| {
        let name = name.split('\\').next().filter(|name| !name.is_empty());
        Labels::new(name.map_or_else(|| format!("Column {}", letters(at)), String::from), Some(at))
    });
    let mut across: Vec<_> = (header.rows.iter())
        .map(|row| match corner {
            Some(((_, name), _)) if header.rows.len() == 1 => name.trim().to_owned(),
            _ => format!("Headings in row {}", row.0 + 1),
        })
        .collect();
    across.extend((!header.list).then(|| "Captions".to_owned()));
    (down.collect(), across.into_iter().map(|name| Labels::new(name, None)).collect(), packed)
}

/// Puts captions above the values in the place of the row of headings with the same shape.
fn replaces(text: &[String], headings: &mut [Vec<String>], header: &Header) -> bool {
    let shape = |row: &[String]| row.iter().map(String::is_empty).collect::<Vec<_>>();
    let above_values = text.iter().position(|cell| !cell.is_empty()) >= Some(header.values[0]);
    let same = headings.iter_mut().rfind(|row| shape(row) == shape(text) && **row != text);
    same.filter(|_| above_values && !header.list).map(|row| *row = text.to_vec()).is_some()
}

/// The key of each column. A merged heading covers the blanks to its right, until a wider
/// heading above it changes.
fn columns(
    header: &Header,
    headings: &[Vec<String>],
    caption: &str,
    across: &mut [Labels],
) -> Vec<Column> {
    let mut current = vec![""; headings.len()];
    let counts: Vec<_> =
        headings.iter().map(|row| row.iter().filter(|x| !x.is_empty()).count()).collect();
    let columns = header.values.iter().map(|&index| {
        let mut widest_change = usize::MAX;
        for ((heading, row), &count) in current.iter_mut().zip(headings).zip(&counts) {
            let own = row.get(index).map_or("", String::as_str);
            if *heading != own && (!own.is_empty() || widest_change < count) {
                widest_change = widest_change.min(count);
                *heading = own;
            }
        }
        let labels = current.iter().copied().chain([caption]);
        Column {
            index,
            key: across.iter_mut().zip(labels).map(|(all, label)| all.of(label)).collect(),
        }
    });
    columns.collect()
}
