//! A `question` block: lines of `name: value`. A line that is indented goes on from the one before.

use nuptia_scenario::Ask;
use nuptia_text::{Message, msg, read_number};

pub const MOST_OPTIONS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    Choice,
    Sliders,
    Draw,
    Write,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::Number, Self::Choice, Self::Sliders, Self::Draw, Self::Write];

    /// What a lesson calls it, in every language.
    pub fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Choice => "choice",
            Self::Sliders => "sliders",
            Self::Draw => "draw",
            Self::Write => "write",
        }
    }
}

/// One option of a choice.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Offer {
    pub text: String,
    pub right: bool,
}

/// Each field is as it was written, so that nothing is lost while it is wrong.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form {
    pub kind: String,
    pub ask: String,
    pub value: String,
    pub chart: String,
    pub line: String,
    /// The changes to the figure that lead to the answer, as in a link.
    pub then: String,
    pub within: String,
    pub options: Vec<Offer>,
    pub why: String,
    /// The lines that are none of these.
    pub unread: Vec<String>,
}

/// A mistake, and some text by which to find its line.
pub(crate) struct Slip {
    pub near: String,
    pub why: Message,
}

impl Form {
    pub(crate) fn read(block: &str) -> Self {
        let mut entries: Vec<String> = Vec::new();
        for line in block.lines().filter(|line| !line.trim().is_empty()) {
            match entries.last_mut().filter(|_| line.starts_with([' ', '\t'])) {
                Some(entry) => *entry += &format!(" {}", line.trim()),
                None => entries.push(line.trim().into()),
            }
        }
        let mut form = Self::default();
        for entry in entries {
            let (name, text) = entry.split_once(':').unwrap_or_default();
            let (name, text) = (name.trim().to_lowercase(), text.trim().to_owned());
            let free = form.fields().into_iter().find(|(own, at)| *own == name && at.is_empty());
            match (free, &*name) {
                (Some((_, field)), _) => *field = text,
                (_, "right" | "wrong") => form.options.push(Offer { text, right: name == "right" }),
                _ => form.unread.push(entry),
            }
        }
        form
    }

    fn fields(&mut self) -> [(&'static str, &mut String); 8] {
        [
            ("kind", &mut self.kind),
            ("ask", &mut self.ask),
            ("value", &mut self.value),
            ("chart", &mut self.chart),
            ("line", &mut self.line),
            ("then", &mut self.then),
            ("within", &mut self.within),
            ("why", &mut self.why),
        ]
    }

    pub(crate) fn write(&self) -> String {
        let entry =
            |name: &str, text: &str| format!("{name}: {}", text.trim().replace('\n', "\n  "));
        let mut lines = Vec::new();
        for (name, text) in self.clone().fields() {
            if name == "why" {
                let name = |offer: &Offer| if offer.right { "right" } else { "wrong" };
                lines.extend(self.options.iter().map(|offer| entry(name(offer), &offer.text)));
            }
            lines.extend((name == "kind" || !text.is_empty()).then(|| entry(name, text)));
        }
        lines.extend(self.unread.iter().cloned());
        lines.join("\n")
    }

    pub fn kind(&self) -> Option<Kind> {
        Kind::ALL.into_iter().find(|kind| self.kind.eq_ignore_ascii_case(kind.name()))
    }

    pub(crate) fn asked(&self) -> Result<Ask<'_>, Slip> {
        let slip = |near: &str, why| Slip { near: near.into(), why };
        let lacks = |why| slip("kind:", why);
        if let Some(line) = self.unread.first() {
            let text: String = line.chars().take(30).collect();
            return Err(slip(&text, msg!("lesson-unread-line", text = &text)));
        }
        let kinds = Message::list(Kind::ALL.map(Kind::name));
        let kind = self.kind().ok_or(slip("kind:", msg!("lesson-no-kind", kinds)))?;
        let within = (!self.within.is_empty()).then(|| {
            let number = read_number(self.within.trim_end_matches('%'), false, 0.0..=1e6);
            number.map_err(|_| slip("within:", msg!("lesson-bad-within")))
        });
        let (value, within) = (self.value.as_str(), within.transpose()?);
        let counted = |name: &str, text: &str| {
            let at = if text.is_empty() { Some(1) } else { text.parse::<usize>().ok() };
            at.and_then(|at| at.checked_sub(1))
                .ok_or(slip(&format!("{name}:"), msg!("lesson-bad-count", name)))
        };
        match kind {
            _ if self.ask.is_empty() => Err(lacks(msg!("lesson-needs-ask"))),
            Kind::Number | Kind::Sliders if value.is_empty() => {
                Err(lacks(msg!("lesson-needs-value")))
            }
            Kind::Sliders if self.then.is_empty() => Err(lacks(msg!("lesson-needs-then"))),
            Kind::Number => Ok(Ask::Number { value, within }),
            Kind::Sliders => Ok(Ask::Sliders { value, within }),
            Kind::Draw => {
                let (chart, line) = (counted("chart", &self.chart)?, counted("line", &self.line)?);
                Ok(Ask::Draw { chart, line, within })
            }
            Kind::Choice => {
                let options = self.options.len();
                let mut rights = (0..options).filter(|at| self.options[*at].right);
                let are_written = self.options.iter().all(|offer| !offer.text.is_empty());
                match (rights.next(), rights.next(), options) {
                    (Some(right), None, 2..=MOST_OPTIONS) if are_written => {
                        Ok(Ask::Choice { options, right })
                    }
                    _ => Err(slip("kind:", msg!("lesson-bad-options", most = MOST_OPTIONS))),
                }
            }
            Kind::Write => Ok(Ask::Write),
        }
    }
}
