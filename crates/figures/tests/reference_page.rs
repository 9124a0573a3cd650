//! Writes `docs/figures.md` from the figures' declarations.

mod support;

use nuptia_figures::{FIGURES, Kind, Slot};
use std::fmt::Write;

const OPENING: &str = "# Figures and parameters

These names work in links, in `<nuptia-figure>` and in the JavaScript API. Proportions are 0 to 1. A
default that follows a preset is shown for the default preset; years and ages depend on the population.
`crates/figures/tests/reference_page.rs` writes this page from the figures' declarations.
";

fn row(slot: &Slot) -> String {
    let param = slot.param;
    let (default, allowed) = match &param.kind {
        Kind::Number(n) => (
            ((slot.number * 1e4).round() / 1e4).to_string(),
            format!("{} to {} {}", n.range.0, n.range.1, n.unit.name()),
        ),
        Kind::Choice(_) => (
            slot.text.clone(),
            slot.choices.iter().map(|choice| &*choice.0).collect::<Vec<_>>().join(", "),
        ),
    };
    let follows = if param.follows.is_empty() {
        String::new()
    } else {
        format!(" (follows {})", param.follows.join(", "))
    };
    format!(
        "| `{}` | {}. {} | {} | {default}{follows} |\n",
        param.name,
        param.label,
        param.help,
        allowed.trim()
    )
}

#[test]
fn the_reference_page_is_current() {
    let mut page = String::from(OPENING);
    for figure in FIGURES {
        let id = figure.id;
        write!(
            page,
            "\n## `{id}`: {}\n\n![{}](../crates/figures/tests/snapshots/{id}.svg)\n\n",
            figure.title, figure.intro
        )
        .unwrap();
        page += "| Parameter | Meaning | Allowed | Default |\n| --- | --- | --- | --- |\n";
        page.extend(support::at(id).inputs.slots.iter().map(row));
        page += "\n| Value | Meaning | Unit | Basis |\n| --- | --- | --- | --- |\n";
        for output in figure.outputs {
            writeln!(
                page,
                "| `{}` | {} | {} | {} |",
                output.name,
                output.label,
                output.unit.name(),
                output.basis
            )
            .unwrap();
        }
    }
    support::assert_current("docs/figures.md", &page);
}
