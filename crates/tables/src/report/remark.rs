//! A note or an error: what there is to say, and where in the user's files it holds.

use nuptia_text::{Message, msg};

/// Where something is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position {
    /// The file's name. `None` for the whole reading.
    pub file: Option<String>,
    /// The sheet, where the file has several.
    pub sheet: Option<String>,
    /// The place within it.
    pub spot: Option<Spot>,
}

/// A place within a sheet. Rows count from 1 and columns from 0.
#[derive(Clone, Debug, PartialEq)]
pub enum Spot {
    /// A whole row.
    Row(u32),
    /// A cell of a grid.
    Cell {
        /// Its row.
        row: u32,
        /// Its column.
        column: usize,
        /// What stands above it, if anything does.
        heading: String,
    },
    /// A value in a format that has labels and no grid.
    Labels {
        /// Those down the side.
        row: String,
        /// Those across the top.
        column: String,
    },
}

impl Position {
    pub(crate) fn at(&self, spot: Spot) -> Self {
        Self { spot: Some(spot), ..self.clone() }
    }

    pub(crate) fn message(&self) -> Message {
        let sheet = self.sheet.as_ref().map(|name| msg!("reading-in-sheet", name = quote(name)));
        let spot = self.spot.as_ref().map(|spot| match spot {
            Spot::Row(row) => msg!("reading-in-row", row = *row),
            Spot::Cell { row, column, heading } if heading.is_empty() => {
                msg!("reading-in-cell", row = *row, column = letters(*column))
            }
            Spot::Cell { row, column, heading } => {
                let (column, heading) = (letters(*column), quote(heading));
                msg!("reading-in-headed-cell", row = *row, column, heading)
            }
            Spot::Labels { row, column } => {
                msg!("reading-in-cell", row = quote(row), column = quote(column))
            }
        });
        Message::list(self.file.iter().map(Message::from).chain(sheet).chain(spot))
    }
}

/// A note, an error or a question.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remark {
    /// Where it holds.
    pub position: Position,
    /// What it says.
    pub text: Message,
    /// The option that would settle it.
    pub option: Option<&'static str>,
    /// For a question, the index of the choice that answers it.
    pub choice: Option<usize>,
    /// Labels or values of the file that help to answer it.
    pub samples: Vec<String>,
}

/// Why reading stopped.
pub type Fault = Box<Remark>;
pub type Result<T> = std::result::Result<T, Fault>;

impl From<Message> for Fault {
    fn from(text: Message) -> Self {
        Remark::fault(Position::default(), text)
    }
}

impl Remark {
    pub(crate) fn fault(position: Position, text: Message) -> Fault {
        Box::new(Self { position, text, ..Self::default() })
    }

    pub(crate) fn settled_by(mut self: Box<Self>, option: &'static str) -> Fault {
        self.option = Some(option);
        self
    }

    /// The position and the text.
    pub fn message(&self) -> Message {
        let position = self.position.message();
        if position.is_empty() {
            return self.text.clone();
        }
        msg!("reading-remark", position, text = &self.text)
    }

    /// As [`message`](Self::message), with the name of the option that would settle it.
    pub fn for_scripts(&self) -> Message {
        match self.option {
            Some(option) => msg!("reading-with-option", text = self.message(), option),
            None => self.message(),
        }
    }
}

pub const EXAMPLES: usize = 12;

/// The user's text in quotation marks, cut short if it is long.
pub fn quote(text: &str) -> Message {
    msg!("reading-quoted", text = shorten(text, 80))
}

pub fn shorten(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub fn quote_all<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> Message {
    let mut texts = texts.into_iter();
    let shown = Message::list(texts.by_ref().take(EXAMPLES).map(|text| quote(text.as_ref())));
    and_more(shown, texts.count())
}

pub fn and_more(shown: Message, more: usize) -> Message {
    if more > 0 { msg!("reading-and-more", shown, more) } else { shown }
}

/// `row 3`, or `rows 3, 7-9`.
pub fn row_list(rows: &[u32]) -> Message {
    const MOST: usize = 60;
    let mut runs = rows.chunk_by(|a, b| b.wrapping_sub(*a) <= 1);
    let shown = runs.by_ref().take(MOST).map(|run| match (run[0], run[run.len() - 1]) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first}-{last}"),
    });
    let list = and_more(Message::list(shown), runs.map(<[u32]>::len).sum());
    msg!("reading-rows", count = rows.len(), list)
}

/// A column's letters in a spreadsheet.
pub fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
