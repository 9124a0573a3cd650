//! Writes `docs/figures.md` from the figures' declarations.

mod support;

use nuptia_figures::FIGURES;
use nuptia_scenario::{Kind, Role, Slot};
use std::fmt::Write;
use support::say;

const OPENING: &str = "# Figures and parameters

These names work in links, in `<nuptia-figure>` and in the JavaScript API. Proportions are 0 to 1. A
default that follows a preset is shown for the default preset; years and ages depend on the population.
`crates/figures/tests/reference_page.rs` writes this page from the figures' declarations.
";

fn row(slot: &Slot) -> String {
    let param = &slot.param;
    let (default, allowed) = match &slot.kind {
        Kind::Number(n) => (
            ((n.value * 1e4).round() / 1e4).to_string(),
            format!("{} to {} {}", n.range.low, n.range.high, n.unit.name()),
        ),
        Kind::Choice(choices) => {
            let ids: Vec<_> = choices.options.iter().map(|choice| &*choice.id).collect();
            let allowed = match choices.role {
                Role::Timeline => format!("{} to {}", ids[0], ids[ids.len() - 1]),
                Role::Several(most) => {
                    format!("up to {most} codes from `data/large`, between commas")
                }
                _ => ids.join(", "),
            };
            (choices.chosen.clone(), allowed)
        }
    };
    let follows = if param.follows.is_empty() {
        String::new()
    } else {
        format!(" (follows {})", param.follows.join(", "))
    };
    format!(
        "| `{}` | {}. {} | {} | {default}{follows} |\n",
        param.name,
        say(&param.label),
        say(&param.help()),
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
            say(&figure.title),
            say(&figure.intro())
        )
        .unwrap();
        page += "| Parameter | Meaning | Allowed | Default |\n| --- | --- | --- | --- |\n";
        page.extend(support::at(id).inputs.slots.iter().map(row));
        page += "\n| Value | Meaning | Unit | Basis |\n| --- | --- | --- | --- |\n";
        for output in support::at(id).view.readouts {
            writeln!(
                page,
                "| `{}` | {} | {} | {} |",
                output.name,
                say(&output.label),
                output.unit.name(),
                output.standing.basis.name()
            )
            .unwrap();
        }
    }
    support::assert_current("docs/figures.md", &page);
}
