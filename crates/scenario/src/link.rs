//! The text of links: `FIGURE?name=value&name=value`, read forgivingly and written minimally.

use crate::catalogue::Catalogue;
use crate::figure::Figure;
use crate::params::{Setting, Settings, excerpt};
use nuptia_chart::Theme;
use nuptia_text::{Message, msg};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Past this many bytes a link is cut. Tables travel beside it, not in it, so no real one comes near.
const LONGEST: usize = 8_000;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b',');

/// The parts of a link that choose how a figure is shown, not what it shows.
#[derive(Clone, Default, PartialEq)]
pub struct Display {
    /// The figure alone, for a frame.
    pub embed: bool,
    /// The only controls to show.
    pub controls: Option<Vec<&'static str>>,
    /// Large type, for a room.
    pub present: bool,
    /// The step of the tour, from 1.
    pub tour: Option<usize>,
    /// The exercise that is open, from 1. It sets the figure, so such a link holds no parameters.
    pub exercise: Option<usize>,
    /// Without one, the figure follows the system.
    pub theme: Option<Theme>,
}

pub(crate) struct Link {
    pub figure: &'static Figure,
    pub settings: Settings,
    pub pinned: Option<Settings>,
    pub display: Display,
}

impl Link {
    /// Reads the names in a link. Their values are checked later, against the figure.
    pub fn read(text: &str, catalogue: &Catalogue, problems: &mut Vec<Message>) -> Self {
        let mut text = text.trim().trim_start_matches('#').to_owned();
        if let Some((cut, _)) = text.char_indices().find(|(at, _)| *at >= LONGEST) {
            text.truncate(cut);
            problems.push(msg!("link-too-long"));
        }
        // No name or value holds a separator, so a link can be unescaped whole, as often as it was escaped.
        for _ in 0..3 {
            text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
        }
        let (name, query) = text.split_once(['?', '&']).unwrap_or((&text, ""));
        let figure = nearest_figure(name.trim_matches('/'), catalogue, problems);
        let mut link = Self::of_query(figure, query, problems);
        let on_tour = |step: &mut usize| {
            step.checked_sub(1)
                .and_then(|at| catalogue.tour.get(at))
                .is_some_and(|step| step.is_about(figure))
        };
        if let Some(step) = link.display.tour.take_if(|step| !on_tour(step)) {
            problems.push(msg!("link-no-step", value = step));
        }
        link
    }

    /// Reads the part of a link after the question mark.
    pub fn of_query(figure: &'static Figure, query: &str, problems: &mut Vec<Message>) -> Self {
        let mut link =
            Self { figure, settings: Vec::new(), pinned: None, display: Display::default() };
        let pairs = query.split(['&', '?']).map(|pair| pair.trim_start_matches("amp;"));
        for pair in pairs.filter(|pair| !pair.is_empty()) {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            link.take(name, value, problems);
        }
        link
    }

    fn known(&self, name: &str) -> Option<&'static str> {
        self.figure.names().iter().copied().find(|known| known.eq_ignore_ascii_case(name))
    }

    fn take(&mut self, name: &str, value: &str, problems: &mut Vec<Message>) {
        match (name, value) {
            ("embed", "0" | "1") => self.display.embed = value == "1",
            ("present", "0" | "1") => self.display.present = value == "1",
            ("pin", "1") => _ = self.pinned.get_or_insert_default(),
            ("embed" | "present" | "pin", _) => {
                problems.push(msg!("link-not-one", name, value = excerpt(value)))
            }
            ("tour", _) => match value.parse() {
                Ok(step) => self.display.tour = Some(step),
                Err(_) => problems.push(msg!("link-no-step", value = excerpt(value))),
            },
            ("exercise", _) => match value.parse() {
                Ok(number) if (1..=self.figure.exercises.len()).contains(&number) => {
                    self.display.exercise = Some(number)
                }
                _ => problems.push(msg!("link-no-exercise", value = excerpt(value))),
            },
            ("theme", _) => match Theme::named(value) {
                Some(theme) => self.display.theme = Some(theme),
                None => problems.push(msg!("link-no-theme", value = excerpt(value))),
            },
            ("controls", "none") => self.display.controls = Some(Vec::new()),
            ("controls", _) => {
                for control in value.split(',').map(str::trim) {
                    match self.known(control) {
                        Some(control) => {
                            self.display.controls.get_or_insert_default().push(control)
                        }
                        None => problems.push(msg!("link-no-control", value = excerpt(control))),
                    }
                }
            }
            _ => self.take_parameter(name, value, problems),
        }
    }

    fn take_parameter(&mut self, name: &str, value: &str, problems: &mut Vec<Message>) {
        let Some(param) = self.known(name.trim_start_matches("pin.")) else {
            return problems.push(msg!(
                "link-no-parameter",
                name = excerpt(name),
                value = excerpt(value)
            ));
        };
        let settings = if name.starts_with("pin.") {
            self.pinned.get_or_insert_default()
        } else {
            &mut self.settings
        };
        if let Some(at) = settings.iter().position(|(earlier, _)| *earlier == param) {
            let (_, earlier) = settings.remove(at);
            problems.push(msg!(
                "link-repeated",
                name = excerpt(name),
                value = excerpt(&earlier.to_string())
            ));
        }
        settings.push((param, Setting::Text(value.into())));
    }

    pub fn write(&self) -> String {
        let pair = |prefix: &str, (name, value): &(&str, Setting)| {
            format!("{prefix}{name}={}", utf8_percent_encode(&value.to_string(), ESCAPED))
        };
        let mut pairs: Vec<_> = self.settings.iter().map(|setting| pair("", setting)).collect();
        pairs.extend(self.pinned.iter().flatten().map(|setting| pair("pin.", setting)));
        let Display { embed, controls, present, tour, exercise, theme } = &self.display;
        let pinned_defaults = self.pinned.as_ref().is_some_and(Vec::is_empty);
        let flags = [("pin=1", pinned_defaults), ("embed=1", *embed), ("present=1", *present)];
        pairs.extend(flags.into_iter().filter(|(_, on)| *on).map(|(flag, _)| flag.into()));
        pairs.extend(controls.as_ref().map(|names| match names.is_empty() {
            true => "controls=none".into(),
            false => format!("controls={}", names.join(",")),
        }));
        pairs.extend(tour.map(|step| format!("tour={step}")));
        pairs.extend(exercise.map(|number| format!("exercise={number}")));
        pairs.extend(theme.map(|theme| format!("theme={}", theme.name())));
        let id = self.figure.id;
        if pairs.is_empty() { id.into() } else { format!("{id}?{}", pairs.join("&")) }
    }
}

fn nearest_figure(
    name: &str,
    catalogue: &Catalogue,
    problems: &mut Vec<Message>,
) -> &'static Figure {
    let lower = name.to_ascii_lowercase();
    let near = |figure: &&Figure| figure.id.starts_with(&lower) || lower.starts_with(figure.id);
    let figure = catalogue.figures.iter().copied().find(near).unwrap_or(catalogue.figures[0]);
    if !name.is_empty() && figure.id != lower {
        problems.push(msg!("link-no-figure", name = excerpt(name), id = figure.id));
    }
    figure
}
