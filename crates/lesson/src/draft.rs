//! A lesson as its author wrote it: split into steps and blocks, but not yet checked.

use crate::form::Form;
use nuptia_scenario::store;
use nuptia_text::{Message, msg};
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag};
use std::ops::Range;

/// The most bytes in a lesson, its tables included.
pub const LARGEST: usize = 1_000_000;
pub const MOST_STEPS: usize = 60;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    /// The title, and whatever comes before the first step.
    pub opening: Section,
    pub steps: Vec<Section>,
    /// The author's own tables, as links hold them.
    pub tables: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub title: String,
    /// Markdown.
    pub text: String,
    /// A figure's link, or nothing.
    pub figure: String,
    /// The parameters that stay as the student last set them, between commas.
    pub keep: String,
    /// The only parts of the figure to show, between commas.
    pub show: String,
    pub question: Option<Form>,
    /// Markdown for the teacher.
    pub notes: String,
    pub(crate) origin: Origin,
}

/// Where a section was in its file. It is no part of what the section says.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    line: usize,
    source: String,
    /// The blocks that could not be taken, and so stayed in the text.
    pub strays: Vec<(usize, Message)>,
}

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Origin {
    /// The line of the file on which `text` first ends.
    pub fn find(&self, text: &str) -> Option<usize> {
        let end = self.source.find(text)? + text.len();
        Some(self.line + self.source[..end].matches('\n').count())
    }

    /// The same, or else the line of the heading.
    pub fn line_of(&self, text: &str) -> usize {
        self.find(text).unwrap_or(self.line)
    }
}

/// What gives a lesson its shape. Anything inside a list or a quotation is only text.
enum Landmark {
    Heading(HeadingLevel),
    Block(String),
}

/// Stands for `<`, and is as long.
const NO_TAG: char = '\u{1}';

/// `text` with each line that begins with one of `marks` changed, given its indentation and the rest.
fn before_lines(text: &str, marks: &[&str], change: impl Fn(&str, &str) -> String) -> String {
    let lines = text.split_inclusive('\n').map(|line| {
        let (start, rest) = line.split_at(line.len() - line.trim_start().len());
        if marks.iter().any(|mark| rest.starts_with(mark)) {
            change(start, rest)
        } else {
            line.into()
        }
    });
    lines.collect()
}

/// Each landmark with its place and the plain text inside it.
fn landmarks(source: &str) -> Vec<(Landmark, Range<usize>, String)> {
    let (mut found, mut depth) = (Vec::<(_, Range<usize>, String)>::new(), 0);
    // HTML is only text, so a tag or a comment that is never closed must not swallow the steps after it.
    let without_html =
        before_lines(source, &["<"], |start, rest| format!("{start}{NO_TAG}{}", &rest[1..]));
    for (event, range) in Parser::new(&without_html).into_offset_iter() {
        match &event {
            Event::Start(Tag::Heading { level, .. })
                if depth == 0 && source[range.clone()].trim_start().starts_with('#') =>
            {
                found.push((Landmark::Heading(*level), range, String::new()));
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(name))) if depth == 0 => {
                found.push((Landmark::Block(name.trim().to_lowercase()), range, String::new()));
            }
            Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => {
                if let Some((.., inside)) = found.last_mut().filter(|last| range.end <= last.1.end)
                {
                    inside.push_str(&text.replace(NO_TAG, "<"));
                }
            }
            _ => {}
        }
        depth += i32::from(matches!(event, Event::Start(_)));
        depth -= i32::from(matches!(event, Event::End(_)));
    }
    found
}

/// Where the opening line of a fenced block ends, if the block runs on past where it should have closed.
fn unclosed(block: &str) -> Option<usize> {
    let (first, rest) = block.split_once('\n').unwrap_or((block, ""));
    let mark = first.trim_start().chars().next()?;
    let fence: String = first.trim_start().chars().take_while(|c| *c == mark).collect();
    let is_fence = |line: &str| line.trim_start().starts_with(&fence);
    let mut lines = rest.trim_end().lines();
    let closes =
        lines.next_back().is_some_and(|last| is_fence(last) && last.trim().ends_with(mark));
    (!closes || lines.any(is_fence)).then_some(first.len())
}

impl Draft {
    /// It fails only on a lesson that is too large.
    pub fn read(text: &str) -> Result<Self, Message> {
        if text.len() > LARGEST {
            return Err(msg!("lesson-too-large", most = LARGEST / 1_000_000));
        }
        let source = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let mut reader = Reader { source: &source, ..Reader::default() };
        reader.section.origin.line = 1;
        // A block that is never closed would swallow every later step, so reading starts again inside it.
        let mut from = Some(0);
        for _ in 0..=MOST_STEPS {
            from = from.and_then(|from| reader.read_from(from));
        }
        reader.end_section(source.len());
        let Reader { mut sections, tables, .. } = reader;
        let opening = sections.remove(0);
        if sections.len() > MOST_STEPS {
            return Err(msg!("lesson-too-many-steps", most = MOST_STEPS));
        }
        Ok(Self { opening, steps: sections, tables })
    }

    pub fn write(&self) -> String {
        let mut parts = self.opening.parts("#");
        parts.extend(self.steps.iter().flat_map(|step| step.parts("##")));
        parts.push(fenced("nuptia-data", &self.tables));
        parts.retain(|part| !part.is_empty());
        parts.join("\n\n") + "\n"
    }

    /// Adds stored tables. One that has the name of an earlier one replaces it.
    pub fn add_tables(&mut self, tables: &str) -> Result<(), Message> {
        let read = |text: &str| if text.is_empty() { Ok(Vec::new()) } else { store::read(text) };
        let (mut all, new) = (read(&self.tables)?, read(tables)?);
        if !new.is_empty() {
            all.retain(|old| new.iter().all(|table| table.name != old.name));
            all.extend(new);
            self.tables = store::write(&all).trim_end().into();
        }
        Ok(())
    }
}

#[derive(Default)]
struct Reader<'a> {
    source: &'a str,
    sections: Vec<Section>,
    section: Section,
    tables: String,
    /// Where the present section began, and how far its text has been taken.
    began: usize,
    taken: usize,
}

impl Reader<'_> {
    /// Reads to the end, or to a block that is not closed, and then says where to go on.
    fn read_from(&mut self, from: usize) -> Option<usize> {
        for (landmark, range, inside) in landmarks(&self.source[from..]) {
            let range = range.start + from..range.end + from;
            match landmark {
                Landmark::Heading(HeadingLevel::H1)
                    if self.sections.is_empty() && self.section.title.is_empty() =>
                {
                    self.skip(range);
                    self.section.title = inside;
                }
                Landmark::Heading(HeadingLevel::H2) if self.sections.len() <= MOST_STEPS + 1 => {
                    self.end_section(range.start);
                    (self.section.title, self.taken) = (inside, range.end);
                }
                Landmark::Heading(_) => {}
                Landmark::Block(name) => match unclosed(&self.source[range.clone()]) {
                    Some(length) => {
                        self.stray(range.start, msg!("lesson-unclosed-block"));
                        return Some(range.start + length);
                    }
                    None => self.take_block(&name, range, inside.trim_end()),
                },
            }
        }
        None
    }

    fn take_block(&mut self, name: &str, range: Range<usize>, inside: &str) {
        let section = &mut self.section;
        match name {
            "nuptia" if section.figure.is_empty() => {
                let mut link = Vec::new();
                for line in inside.lines().map(str::trim).filter(|line| !line.is_empty()) {
                    match line.split_once(':') {
                        Some(("keep", names)) => section.keep = names.trim().into(),
                        Some(("show", parts)) => section.show = parts.trim().into(),
                        _ => link.push(line),
                    }
                }
                section.figure = link.join("&");
            }
            "question" if section.question.is_none() => section.question = Some(Form::read(inside)),
            "notes" if section.notes.is_empty() => section.notes = inside.into(),
            "nuptia-data" if self.tables.is_empty() => self.tables = inside.into(),
            "nuptia" | "question" | "notes" | "nuptia-data" => {
                return self.stray(range.start, msg!("lesson-second-block", name));
            }
            _ => return,
        }
        self.skip(range);
    }

    fn line_at(&self, at: usize) -> usize {
        self.section.origin.line + self.source[self.began..at].matches('\n').count()
    }

    fn stray(&mut self, at: usize, why: Message) {
        if self.section.origin.strays.len() < MOST_STEPS {
            self.section.origin.strays.push((self.line_at(at), why));
        }
    }

    /// Takes the text up to `range`, and leaves that out.
    fn skip(&mut self, range: Range<usize>) {
        let (text, more) = (&mut self.section.text, &self.source[self.taken..range.start]);
        if !more.trim().is_empty() {
            *text += if text.is_empty() { "" } else { "\n\n" };
            *text += more.trim_start_matches('\n').trim_end();
        }
        self.taken = range.end;
    }

    fn end_section(&mut self, at: usize) {
        self.skip(at..at);
        self.section.origin.source = self.source[self.began..at].into();
        let origin = Origin { line: self.line_at(at), ..Origin::default() };
        let next = Section { origin, ..Section::default() };
        self.sections.push(std::mem::replace(&mut self.section, next));
        self.began = at;
    }
}

impl Section {
    pub fn new(title: String, figure: String) -> Self {
        Self { title, figure, ..Self::default() }
    }

    fn parts(&self, hashes: &str) -> Vec<String> {
        let mut title = String::new();
        for letter in self.title.trim().chars() {
            title.extend(r"\`*_[]<#&".contains(letter).then_some('\\'));
            title.push(letter);
        }
        let mut figure = self.figure.trim().to_owned();
        for (name, list) in [("show", &self.show), ("keep", &self.keep)] {
            if !list.is_empty() && !figure.is_empty() {
                figure += &format!("\n{name}: {list}");
            }
        }
        vec![
            format!("{hashes} {title}").trim_end().into(),
            without_steps(self.text.trim_end()),
            fenced("nuptia", &figure),
            fenced("question", &self.question.as_ref().map(Form::write).unwrap_or_default()),
            fenced("notes", self.notes.trim_end()),
        ]
    }
}

/// `text` with any heading that would start a step made a lesser one, and with no block left open.
fn without_steps(text: &str) -> String {
    let is_open = |(landmark, range, _): &(Landmark, Range<usize>, String)| {
        matches!(landmark, Landmark::Block(_)) && unclosed(&text[range.clone()]).is_some()
    };
    let text = &match landmarks(text).iter().any(is_open) {
        true => before_lines(text, &["```", "~~~"], |start, rest| format!("{start}\\{rest}")),
        false => text.into(),
    };
    let mut written = text.to_owned();
    for (landmark, range, _) in landmarks(text).into_iter().rev() {
        if let (Landmark::Heading(HeadingLevel::H2), Some(at)) =
            (landmark, text[range.clone()].find('#'))
        {
            written.insert(range.start + at, '#');
        }
    }
    written
}

/// A block whose fence is longer than any inside it, or nothing if it would be empty.
fn fenced(name: &str, inside: &str) -> String {
    let longest = inside.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    if inside.is_empty() { String::new() } else { format!("{fence}{name}\n{inside}\n{fence}") }
}
