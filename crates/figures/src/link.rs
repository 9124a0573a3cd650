//! The text of links: `FIGURE?name=value&name=value`, read forgivingly and written minimally.

use crate::inputs::{Settings, excerpt};
use crate::teaching::TOUR;
use crate::unit::fill;
use crate::{FIGURES, Figure, percent};

/// Past this many bytes a link is cut. Tables travel beside it, not in it, so no real one comes near.
const LONGEST: usize = 8_000;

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
}

pub(crate) struct Link {
    pub figure: &'static Figure,
    pub settings: Settings,
    pub pinned: Option<Settings>,
    pub display: Display,
}

impl Link {
    /// Reads the names in a link. Their values are checked later, against the figure.
    pub fn read(text: &str, problems: &mut Vec<String>) -> Self {
        let mut text = text.trim().trim_start_matches('#').to_owned();
        if let Some((cut, _)) = text.char_indices().find(|(at, _)| *at >= LONGEST) {
            text.truncate(cut);
            problems.push("The link is far too long, so only its start was read.".into());
        }
        // No name or value holds a separator, so a link can be unescaped whole, as often as it was escaped.
        for _ in 0..3 {
            text = percent::decode(&text);
        }
        let (name, query) = match text.find(['?', '&']) {
            Some(at) => (&text[..at], &text[at + 1..]),
            None => (&*text, ""),
        };
        let figure = nearest_figure(name.trim_matches('/'), problems);
        let mut link =
            Self { figure, settings: Vec::new(), pinned: None, display: Display::default() };
        for pair in query.split(['&', '?']).map(|pair| pair.trim_start_matches("amp;")) {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            if !pair.is_empty() {
                link.take(name, value.into(), problems);
            }
        }
        link
    }

    fn take(&mut self, name: &str, value: String, problems: &mut Vec<String>) {
        let params = self.figure.params;
        let known =
            |name: &str| params.iter().map(|p| p.name).find(|n| n.eq_ignore_ascii_case(name));
        let mut fault = |name: &str, value: &str, why: &str| {
            problems.push(fill("{}={} {}.", &[&excerpt(name), &excerpt(value), why]));
        };
        match (name, value.as_str()) {
            ("embed", "0" | "1") => self.display.embed = value == "1",
            ("present", "0" | "1") => self.display.present = value == "1",
            ("pin", "1") => _ = self.pinned.get_or_insert_default(),
            ("embed" | "present" | "pin", _) => fault(name, &value, "should be 1"),
            ("tour", _) => {
                match value.parse().ok().filter(|step| {
                    TOUR.get(usize::wrapping_sub(*step, 1))
                        .is_some_and(|step| step.is_about(self.figure))
                }) {
                    Some(step) => self.display.tour = Some(step),
                    None => fault(name, &value, "is not a step of the tour on this figure"),
                }
            }
            ("controls", "none") => self.display.controls = Some(Vec::new()),
            ("controls", _) => {
                for control in value.split(',').map(str::trim) {
                    match known(control) {
                        Some(control) => {
                            self.display.controls.get_or_insert_default().push(control)
                        }
                        None => fault(name, control, "is not a control of this figure"),
                    }
                }
            }
            _ => {
                let Some(param) = known(name.trim_start_matches("pin.")) else {
                    return fault(name, &value, "is not a parameter of this figure");
                };
                let settings = match name.starts_with("pin.") {
                    true => self.pinned.get_or_insert_default(),
                    false => &mut self.settings,
                };
                if let Some(at) = settings.iter().position(|setting| setting.0 == param) {
                    fault(name, &settings.remove(at).1, "is repeated later in the link");
                }
                settings.push((param, value));
            }
        }
    }

    pub fn write(&self) -> String {
        let mut text = String::from(self.figure.id);
        let mut add = |prefix: &str, name: &str, value: &str| {
            let separator = if text.len() == self.figure.id.len() { "?" } else { "&" };
            text += &fill("{}{}{}={}", &[separator, prefix, name, value]);
        };
        for (name, value) in &self.settings {
            add("", name, &percent::encode(value));
        }
        for (name, value) in self.pinned.iter().flatten() {
            add("pin.", name, &percent::encode(value));
        }
        let Display { embed, controls, present, tour } = &self.display;
        let pinned_defaults = self.pinned.as_ref().is_some_and(Vec::is_empty);
        for (name, on) in [("pin", pinned_defaults), ("embed", *embed), ("present", *present)] {
            if on {
                add("", name, "1");
            }
        }
        if let Some(names) = controls {
            add("", "controls", &if names.is_empty() { "none".into() } else { names.join(",") });
        }
        if let Some(step) = tour {
            add("", "tour", &step.to_string());
        }
        text
    }
}

fn nearest_figure(name: &str, problems: &mut Vec<String>) -> &'static Figure {
    let lower = name.to_ascii_lowercase();
    let near = |figure: &&&Figure| figure.id.starts_with(&lower) || lower.starts_with(figure.id);
    let figure = *FIGURES.iter().find(near).unwrap_or(&FIGURES[0]);
    if !name.is_empty() && figure.id != lower {
        problems
            .push(fill("There is no figure “{}”, so this is {}.", &[&excerpt(name), figure.id]));
    }
    figure
}
