//! A figure's numbers for a spreadsheet.

use super::parameters::in_effect;
use crate::scenario::Snapshot;
use crate::table::{Column, Table};
use nuptia_text::{Message, Words, msg};

/// A cell that a spreadsheet keeps as text: never a formula, and never a date.
fn text_cell(text: &str) -> String {
    let is_age = |end: &str| end.parse::<u8>().is_ok();
    if let Some((first, last)) = text.split_once('-').filter(|(a, b)| is_age(a) && is_age(b)) {
        return format!("{first} to {last}");
    }
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

fn number_cell(number: Option<f64>) -> String {
    number.map(|x| x.to_string()).unwrap_or_default()
}

fn table_rows(table: &Table, words: &Words) -> Vec<Vec<String>> {
    let text = |message: &Message| text_cell(&words.say(message));
    let heading = |Column { label, unit }: &Column| match unit.name() {
        "" => text(label),
        unit => text_cell(&format!("{} [{unit}]", words.say(label))),
    };
    let mut head = vec![words.say(&table.corner)];
    head.extend(table.columns.iter().map(heading));
    head.push(if table.has_remarks() {
        words.say(&msg!("export-csv-note"))
    } else {
        String::new()
    });
    let body = table.rows.iter().map(|row| {
        let cells = row.cells.iter().map(|cell| number_cell(cell.map(|amount| amount.get())));
        [text(&row.label)].into_iter().chain(cells).chain([text(&row.remark)]).collect()
    });
    [Vec::new(), vec![text(&table.title)], head].into_iter().chain(body).collect()
}

/// The values, parameters and tables at full precision, in UTF-8 with a byte-order mark for Excel.
pub fn csv(snapshot: &Snapshot, words: &Words) -> String {
    let view = &snapshot.view;
    let text = |message: &Message| text_cell(&words.say(message));
    let mut rows = vec![vec![words.say(&msg!("export-csv-head"))]];
    for readout in view.readouts.iter().filter(|readout| readout.is_shown()) {
        let basis =
            readout.value.as_ref().map_or_else(text, |_| text_cell(readout.standing.basis.name()));
        rows.push(vec![
            text(&readout.label),
            number_cell(readout.number()),
            text_cell(readout.unit.name()),
            basis,
            text(&readout.standing.about),
        ]);
    }
    for param in in_effect(snapshot) {
        let value =
            param.number.map_or_else(|| text(&param.shown), |number| number.value.to_string());
        let unit = param.number.map_or("", |number| number.unit.name());
        rows.push(vec![text(&param.label), value, text_cell(unit), "parameter".into()]);
    }
    rows.extend(
        view.warnings
            .iter()
            .map(|warning| vec![words.say(&msg!("export-csv-note")), text(warning)]),
    );
    rows.extend(view.tables.iter().flat_map(|table| table_rows(table, words)));
    rows.push(Vec::new());
    rows.extend(
        view.sources
            .iter()
            .map(|source| vec![words.say(&msg!("export-csv-source")), text(&source.text)]),
    );
    rows.iter().fold('\u{feff}'.into(), |all: String, row| all + &row.join(",") + "\r\n")
}
