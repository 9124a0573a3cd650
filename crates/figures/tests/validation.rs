//! Every published number beside ours. This test holds each to its tolerance, and writes `docs/validation.md`.

mod support;

use std::fmt::Write;
use support::{assert_current, cell, value};

#[derive(Default)]
struct Page(String);

impl Page {
    fn section(&mut self, title: &str, text: &str, columns: &[&str]) {
        let rule = " --- |".repeat(columns.len());
        write!(self.0, "\n## {title}\n\n{text}\n\n| {} |\n|{rule}\n", columns.join(" | ")).unwrap();
    }

    /// `printed` holds the published numbers as printed, between spaces. One in brackets is a misprint:
    /// it must be further from ours than the tolerance, and any other must be within it.
    #[track_caller]
    fn row(&mut self, label: &str, printed: &str, ours: &[f64], tolerances: &[f64]) {
        write!(self.0, "| {label} |").unwrap();
        assert_eq!(printed.split(' ').count(), ours.len());
        for (i, (text, ours)) in printed.split(' ').zip(ours).enumerate() {
            let digits = text.trim_matches(['[', ']']);
            // No tolerance lets a zero, or the wrong sign, pass for a printed number.
            let number: f64 = digits.parse().unwrap();
            let most = if number == 0.0 { f64::MAX } else { 0.75 * number.abs() };
            let within =
                (number - ours).abs() <= tolerances[i % tolerances.len()].min(most) + 1e-12;
            assert_eq!(within, digits == text, "{label}: printed {text}, ours {ours}");
            let decimals = digits.split_once('.').map_or(0, |parts| parts.1.len()) + 1;
            let mark = if within { "" } else { "**" };
            write!(self.0, " {mark}{digits}{mark} / {:.decimals$} |", ours + 0.0).unwrap();
        }
        self.0.push('\n');
    }
}

fn inaba(page: &mut Page) {
    page.section(
        "Inaba and Konishi, table 1",
        "The printed inputs are rounded, so the tolerance is 0.01.",
        &["Year", "alpha + beta age", "TFR"],
    );
    let rows = [
        ("1995", "1.41 1.48"),
        ("2000", "1.32 1.44"),
        ("2005", "[1.20] [1.36]"),
        ("2010", "1.25 1.37"),
        ("2015", "1.25 1.28"),
        ("2020", "1.17 1.15"),
    ];
    for (year, printed) in rows {
        let link = format!("inaba?year={year}");
        page.row(
            year,
            printed,
            &[value(&format!("{link}&pem=1&pfm=1"), "tfr"), value(&link, "tfr")],
            &[0.01],
        );
    }
    page.section(
        "Inaba and Konishi, table 2",
        "Tolerance 0.005.",
        &["Mean age", "PEM 0.927", "PEM 0.851"],
    );
    for (age, printed) in [("27.3", "1.48 1.36"), ("31.1", "1.16 1.06")] {
        page.row(
            age,
            printed,
            &[0.927, 0.851].map(|pem| value(&format!("inaba?age={age}&pem={pem}"), "tfr")),
            &[0.005],
        );
    }
    let share = |label| 100.0 * cell("inaba?age=31.1&pem=0.851", "The parts", label, 1);
    let (first, shared) =
        (share("Marriage age taken first, as the paper does"), share("Marriage age"));
    assert!((first - 77.4).abs() < 0.05 && (shared - 74.2).abs() < 0.05);
    write!(page.0, "\nFrom these rounded values the paper credits delay with 76% of the fall. Unrounded it is {first:.1}%, and by Das Gupta's rule {shared:.1}%.\n").unwrap();
}

fn smith(page: &mut Page) {
    page.section(
        "Smith, table 1",
        "Japan, ages 25-29, each year against the one before. The built-in table has no 1995, which rules out his \
         columns for 1995 and 2000. Its ASFR comes from another source than his, so the tolerance is 0.005 for rw and 0.025 for the others.",
        &["Year", "ASFR", "rw", "W"],
    );
    let rows = [
        ("1960", "-0.23 -0.21 -0.03"),
        ("1970", "0.15 0.09 0.05"),
        ("1980", "-0.13 -0.06 -0.07"),
        ("1990", "-0.23 -0.01 -0.22"),
        ("2005", "-0.14 -0.02 -0.12"),
        ("2010", "0.02 0.06 -0.03"),
    ];
    for (year, printed) in rows {
        let ours = [0, 1, 2]
            .map(|column| cell("change?population=japan", "Ages 25-29: each", year, column));
        page.row(year, printed, &ours, &[0.025, 0.005, 0.025]);
    }
}

fn china(page: &mut Page) {
    page.section(
        "Improved indices for China, table 2",
        "Against 1990. The tolerance is 0.00001, and 0.02 for the shares in per cent, which the paper took from rounded parts.",
        &["Year", "If*", "By Ig*", "By Im*", "Cross", "Share of Ig*", "Share of Im*", "Share of cross"],
    );
    for (year, printed) in [
        ("1982", "0.22973 0.04830 -0.00332 -0.00086 109.50 -7.53 -1.95"),
        ("2000", "0.09808 -0.08032 -0.01272 0.00550 91.75 14.53 -6.28"),
    ] {
        let link = format!("coale?population=china&base=1990&year={year}");
        let parts = |column| {
            ["Wives' fertility", "Share married", "Cross term"]
                .map(|label| cell(&link, "The change", label, column))
        };
        let ours =
            [&[value(&link, "if_star")][..], &parts(0), &parts(1).map(|share| 100.0 * share)]
                .concat();
        page.row(year, printed, &ours, &[1e-5, 1e-5, 1e-5, 1e-5, 0.02, 0.02, 0.02]);
    }
}

fn canada(page: &mut Page) {
    page.section(
        "Laplante and Fostik, table 2",
        "The census records behind it are not public, so Nuptia shows the printed contributions and cannot derive them. \
         This checks its copy against the paper's other rows: their sum against the printed TFR, within 0.002, and their shares against the printed shares, within 0.001.",
        &["Province, year, births", "TFR", "Share married", "Share cohabiting", "Share alone"],
    );
    let printed = [
        "1.376 0.759 0.148 0.093",
        "1.716 0.735 0.141 0.124",
        "1.570 0.470 0.423 0.107",
        "1.987 0.460 0.407 0.134",
        "1.563 0.388 0.527 0.085",
        "1.962 0.383 0.519 0.097",
        "1.562 0.881 0.048 0.071",
        "2.043 0.839 0.046 0.114",
        "1.600 0.768 0.113 0.119",
        "2.155 0.723 0.104 0.172",
        "1.558 0.746 0.135 0.119",
        "2.010 0.726 0.129 0.144",
    ];
    for (i, printed) in printed.into_iter().enumerate() {
        let (province, year, births) =
            (["quebec", "ontario"][i / 6], 1986 + i % 6 / 2 * 10, ["unique", "multiple"][i % 2]);
        let link = format!("conjugal?population={province}&year={year}&births={births}");
        let parts = ["married", "cohabiting", "alone"].map(|state| value(&link, state));
        let ours =
            [&[parts.iter().sum()][..], &parts.map(|part| part / value(&link, "tfr"))].concat();
        page.row(
            &format!("{province}, {year}, {births}"),
            printed,
            &ours,
            &[0.002, 0.001, 0.001, 0.001],
        );
    }
}

fn leasure(page: &mut Page) {
    page.section(
        "Leasure, table 2",
        "His life table could not be found, and a stand-in is used. The tolerance is 0.05 for the two ages, 0.01 for the TFR, 0.02 for the NRR, 1.5 for the birth and death rates, and 0.1 for r.",
        &["Pattern", "SMA", "A", "TFR", "NRR", "CBR", "CDR", "r, per cent"],
    );
    let rows = [
        ("bolivia-1950", "22.5 28.7 5.92 2.36 41 11 3.0", "78 278 336 263 176 53 2"),
        ("bolivia-late", "27.2 31.8 4.51 1.76 30 12 1.8", "6 89 256 266 [200] 74 4"),
        ("turkey-1945", "19.7 27.5 7.40 2.98 50 10 4.0", "[46] 414 410 286 177 47 0"),
        ("turkey-middle", "22.5 28.7 6.50 2.59 44 10 3.3", "86 305 369 288 192 59 2"),
        ("turkey-late", "27.2 31.8 4.94 1.93 33 12 2.1", "6 97 280 292 228 81 5"),
    ];
    for (pattern, printed, _) in rows {
        let of = |name| value(&format!("postponement?pattern={pattern}"), name);
        let ours = [
            of("sma"),
            of("mean_age"),
            of("tfr"),
            of("nrr"),
            of("cbr"),
            of("cdr"),
            100.0 * of("r"),
        ];
        page.row(pattern, printed, &ours, &[0.05, 0.05, 0.01, 0.02, 1.5, 1.5, 0.1]);
    }
    let ages = ["Pattern", "15-19", "20-24", "25-29", "30-34", "35-39", "40-44", "45-49"];
    page.section("Leasure, table 4", "Births per 1,000 women. Tolerance 1.", &ages);
    for (pattern, _, printed) in rows {
        let ours: Vec<_> = ages[1..]
            .iter()
            .map(|age| {
                cell(&format!("postponement?pattern={pattern}"), "Marriage and births", age, 1)
            })
            .collect();
        page.row(pattern, printed, &ours, &[1.0]);
    }
    page.section(
        "Leasure, in the text",
        "With the tolerances of his table 2.",
        &["Case", "First", "Second"],
    );
    let irish = ["mean_age", "nrr"].map(|name| value("postponement?rates=ireland-1911", name));
    page.row("Irish rates, Bolivia 1950: A, NRR", "30.6 2.30", &irish, &[0.05, 0.02]);
    let late = |name| value("postponement?pattern=bolivia-late", name);
    let growth =
        [late("nrr").ln() / value("postponement", "mean_age"), late("r")].map(|r| 100.0 * r);
    page.row("Bolivia late: r with A unchanged, r", "2.0 1.8", &growth, &[0.1]);
}

fn world(page: &mut Page) {
    page.section(
        "The world's tables against the papers",
        "`world` and `tempo` show the UN's estimates, and Inaba and Konishi print Japan's own figures. The tolerance is 0.05.",
        &["Japan", "TFR"],
    );
    for year in (1995..=2020).step_by(5) {
        let printed = format!("{:.2}", value(&format!("inaba?year={year}"), "period_tfr"));
        page.row(
            &year.to_string(),
            &printed,
            &[value(&format!("world?countries=JPN&year={year}"), "tfr")],
            &[0.05],
        );
    }
    let latest = value("tempo?view=observed&country=JPN", "final_tfr");
    page.row("2023", "1.2", &[latest], &[0.05]);
    page.section(
        "The world's indices against the paper on China",
        "`coale?view=world` works them out from the UN's series. The tolerance is 0.001 for Im*, and 0.015 for the two that rest on birth rates.",
        &["China", "If*", "Ig*", "Im*"],
    );
    let ours = [0, 1, 2]
        .map(|column| cell("coale?view=world", "Indices by country", "China, 1982", column));
    page.row("1982", "0.22973 0.30229 0.75997", &ours, &[0.015, 0.015, 0.001]);
}

const OPENING: &str = "# Validation

Each cell is **published / Nuptia**. A bold number is a misprint, listed at the end. The test
`crates/figures/tests/validation.rs` holds each pair to its tolerance, and never to more than three
quarters of the published number, and writes this page.

Nuptia also meets 22 cases from an independent implementation (`crates/figures/tests/reference.json`), and
textbook examples of the Coale-Trussell fit, SMAM, Lotka's r and Das Gupta's split
(`crates/core/tests/textbook.rs`). The model of `tempo` is held to its identities: its rates sum to the
period TFR across a year and to completed fertility along a cohort, which with no loss never changes.
";

const MISPRINTS: &str = "
## Misprints

These are in the texts that were available, which were extracted from the papers. Some may be faults of
the extraction.

| Where | It reads | It should be | Why |
| --- | --- | --- | --- |
| Inaba and Konishi, table 1, 2005 | 1.20 and 1.36 | 1.229 and 1.393 | The row's own inputs give these. |
| China, text | 0.09802 and 0.8032 | 0.09808 and 0.08032 | Its tables, and their product and sum. |
| Laplante and Fostik, table 2, Quebec 2006, alone | 0.032 | 0.132 | The total and the printed share both need it. |
| Leasure, table 4 | 46 and 200 | 146 and 207 | His tables 1 and 3 give these. |

Inaba and Konishi's two examples for 2019 cannot be checked, because their coefficients are missing from
the available text. Smith's data for figures 1 to 4 were not available either.

Europe's indices obey Coale's identity within 0.002, but for Portugal in 1864, 1878 and 1890, whose If is
up to 0.006 away. They are shown as they stand in the table.
";

#[test]
fn published_numbers_are_reproduced_and_the_page_says_so() {
    let mut page = Page(OPENING.into());
    for paper in [inaba, smith, china, canada, leasure, world] {
        paper(&mut page);
    }
    assert_current("docs/validation.md", &(page.0 + MISPRINTS));
}
