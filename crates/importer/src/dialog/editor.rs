//! A small table to type into. It is read like any other file.

use super::parts::{button, changing, hint, scroller, use_shared};
use nuptia_text::{Message, msg};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

const YEAR: usize = 0;
const AGE: usize = 1;
const MOST_PASTED_ROWS: usize = 200;

#[derive(Clone, PartialEq)]
struct Draft {
    kind: Message,
    /// Each as the readers know it, and as it is shown.
    columns: Vec<(&'static str, Message)>,
    rows: Vec<Vec<String>>,
}

impl Draft {
    fn new(kind: Message, values: impl IntoIterator<Item = (&'static str, Message)>) -> Self {
        let labels = [("Year", msg!("importer-column.year")), ("Age", msg!("importer-column.age"))];
        let mut draft =
            Self { kind, columns: labels.into_iter().chain(values).collect(), rows: Vec::new() };
        for (row, age) in (15..50).step_by(5).enumerate() {
            draft.write(row, AGE, &format!("{age}-{}", age + 4));
        }
        draft
    }

    fn all() -> [Self; 2] {
        let counts = [
            ("Married women", msg!("importer-column.married-women")),
            ("Unmarried women", msg!("importer-column.unmarried-women")),
            ("Births within marriage", msg!("importer-column.married-births")),
            ("Births outside marriage", msg!("importer-column.unmarried-births")),
        ];
        let rates = ["W", "rw", "ru", "ASFR", "bw"].map(|symbol| (symbol, symbol.into()));
        [
            Self::new(msg!("importer-typed-rates"), rates),
            Self::new(msg!("importer-typed-counts"), counts),
        ]
    }

    fn write(&mut self, row: usize, column: usize, text: &str) {
        self.rows.resize(self.rows.len().max(row + 1), vec![String::new(); self.columns.len()]);
        self.rows[row][column] = text.into();
    }

    /// Fills the table down and to the right, and says whether the cells fit.
    fn spread(&mut self, top: usize, left: usize, text: &str) -> bool {
        let lines: Vec<Vec<_>> = text.lines().map(|line| line.split('\t').collect()).collect();
        let fits = lines.len() <= MOST_PASTED_ROWS
            && lines.iter().all(|x| left + x.len() <= self.columns.len());
        for (row, line) in (top..).zip(lines).filter(|_| fits) {
            (left..).zip(line).for_each(|(column, cell)| self.write(row, column, cell));
        }
        fits
    }

    /// Tab-separated. A row with no numbers stays as an empty line, so that messages give the right row.
    fn text(&self) -> String {
        let mut year = "";
        let lines = self.rows.iter().map(|row| {
            let mut cells: Vec<_> = row.iter().map(|cell| cell.trim()).collect();
            year = if cells[YEAR].is_empty() { year } else { cells[YEAR] };
            cells[YEAR] = year;
            if cells[AGE + 1..].iter().all(|cell| cell.is_empty()) {
                String::new()
            } else {
                cells.join("\t")
            }
        });
        let headings = self.columns.iter().map(|column| column.0).collect::<Vec<_>>().join("\t");
        [headings].into_iter().chain(lines).collect::<Vec<_>>().join("\n")
    }
}

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub onuse: Callback<String>,
}

#[component]
pub fn Editor(EditorProps { onuse }: &EditorProps) -> Html {
    let (shared, drafts, shown) = (use_shared(), use_mut_ref(Draft::all), use_state(|| 0));
    let (redraw, at) = (use_force_update(), *shown);
    let draft = drafts.borrow()[at].clone();
    let input = |row: usize, column: usize, text: &String| {
        let (typed, pasted, redraw) = (drafts.clone(), drafts.clone(), redraw.clone());
        let oninput = move |event: InputEvent| {
            typed.borrow_mut()[at].write(
                row,
                column,
                &event.target_unchecked_into::<HtmlInputElement>().value(),
            );
        };
        let too_many = shared.say(msg!("importer-type.no-room"));
        let onpaste = move |event: Event| {
            let held = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
            let text = held.and_then(|held| held.get_data("text/plain").ok()).unwrap_or_default();
            if !text.trim_end_matches(['\r', '\n']).contains(['\t', '\n']) {
                return;
            }
            event.prevent_default();
            if !pasted.borrow_mut()[at].spread(row, column, &text) {
                let input: HtmlInputElement = event.target_unchecked_into();
                input.set_custom_validity(&too_many);
                input.report_validity();
                input.set_custom_validity("");
            }
            redraw.force_update();
        };
        let label = shared.say(msg!(
            "importer-type.cell",
            column = &draft.columns[column].1,
            row = row + 2
        ));
        let mode = (column != AGE).then_some("decimal");
        html! {
            <td><input type="text" autocomplete="off" inputmode={mode} aria-label={label} value={text.clone()} {oninput} {onpaste} /></td>
        }
    };
    let table = html! {
        <table key={at}>
            <thead>
                <tr>
                    for (_, heading) in &draft.columns {
                        <th scope="col">{shared.say(heading.clone())}</th>
                    }
                </tr>
            </thead>
            <tbody>
                for (row, cells) in draft.rows.iter().enumerate() {
                    <tr>{cells.iter().enumerate().map(|(column, text)| input(row, column, text)).collect::<Html>()}</tr>
                }
            </tbody>
        </table>
    };
    let onchange = move |event: Event| {
        shown.set(
            event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
        );
    };
    let (read, grown, redraw) = (drafts.clone(), drafts.clone(), redraw.clone());
    let add_row = move |_| {
        let rows = grown.borrow()[at].rows.len();
        grown.borrow_mut()[at].write(rows, AGE, "");
        redraw.force_update();
    };
    html! {
        <>
            <div class="import-fields">
                <div class="import-field">
                    <label for="import-layout">{shared.say(msg!("importer-type.kind"))}</label>
                    <select id="import-layout" {onchange}>
                        for (other, draft) in drafts.borrow().iter().enumerate() {
                            <option selected={other == at}>{shared.say(draft.kind.clone())}</option>
                        }
                    </select>
                </div>
            </div>
            {hint(&shared.say(Message::sentences([draft.kind.attribute("hint"), msg!("importer-type.hint")])))}
            {scroller(shared.say(draft.kind.attribute("table")), Some("import-editor"), table)}
            <div class="import-row">
                <button type="button" onclick={onuse.reform(move |_| read.borrow()[at].text())}>
                    {changing(&shared.say(msg!("importer-type.use")))}
                </button>
                {button(&shared.say(msg!("importer-type.add-row")), add_row.into())}
            </div>
        </>
    }
}

#[test]
fn pasted_cells_spread_and_a_blank_year_repeats() {
    let [mut draft, _] = Draft::all();
    assert!(draft.spread(6, 0, "2020\t45-49\t0.7\r\n\t50-54\t0.6\r\n"));
    assert!(!draft.spread(0, 6, "1\t2"));
    assert!(draft.text().ends_with("\n\n2020\t45-49\t0.7\t\t\t\t\n2020\t50-54\t0.6\t\t\t\t"));
}
