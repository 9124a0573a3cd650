//! Smith's figures 1 to 3: observed against calculated shares of births within marriage.

use super::prelude::*;
use nuptia_core::consistency::{agreement, shift_ages};
use nuptia_core::data::RateRow;

pub static FIGURE: Figure = Figure {
    id: "consistency",
    question: super::MEASURE,
    title: "Do the sources agree?",
    intro: "The share of births within marriage can be counted, or calculated from three other statistics. If the two differ, a source is at fault.",
    params: &[
        Param::population(Need::SeparateSources, "england-and-wales").help("It needs W, rw, ASFR and bw, each measured separately."),
        params::year("year", "Year", years, "all").role(Role::Years).help("All years together, or one alone."),
        Param::choice("colour", "Mark by", Options::Fixed(&[("age", "Age"), ("year", "Year")]), "age").help("What the symbols tell apart."),
        Param::number("shift", "Shift the ages of the ASFR", Years, [-1.0, 1.0, 0.05], 0.0)
            .help("Estimates the ASFR of groups that much older or younger, to test whether the sources mean the same ages."),
    ],
    outputs: &[
        Output::derived("r2", "Agreement (R²)", Plain(5)).lead(),
        Output::derived("max_gap", "Largest gap", Points).lead(),
    ],
    presets: &[
        Preset("England and Wales", ""),
        Preset("Germany", "population=germany"),
        Preset("Germany, ages matched", "population=germany&shift=-0.5"),
    ],
    exercises: &[
        Exercise {
            from: "population=germany",
            to: "population=germany&shift=-0.5",
            ask: "Germany's points miss the diagonal by up to {<max_gap}. One source counts mothers half a year younger than the other. Which way must the ages of the ASFR move?",
            why: "Younger. R² rises from {<r2} to {r2}, and the largest gap falls to {max_gap}. Most of the misfit was a matter of definition.",
        },
        Exercise {
            from: "",
            to: "shift=0.5",
            ask: "England and Wales agrees to within {<max_gap}. Can an error of half a year in age spoil that?",
            why: "Yes: the largest gap grows to {max_gap}. Birth rates change so fast with age that half a year is a large error.",
        },
    ],
    sources: &[sources::SMITH],
    caveats: &[
        "The relation is an identity, so a misfit says nothing about behaviour: it measures disagreement between sources. A row with a derived column would fit by construction, and stays out.",
        "A shift is an estimate, made by interpolating between age groups.",
    ],
    compute,
};

fn years(inputs: &Inputs) -> Vec<Choice> {
    let usable = rates::rows(inputs).iter().filter(|row| rates::separately_measured(row).is_some());
    let mut years = rates::year_choices(&mut usable.map(|row| row.year));
    years.push(("all".into(), "All years".into()));
    years
}

struct Pair<'a> {
    row: &'a RateRow,
    /// W, rw, the shifted ASFR and the observed bw.
    measured: [f64; 4],
    calculated: f64,
}

fn pairs(rows: &[RateRow], shift: f64) -> Result<Vec<Pair<'_>>, Error> {
    let mut pairs = Vec::new();
    for year in rows.chunk_by(|a, b| a.year == b.year) {
        let known: Vec<_> =
            year.iter().filter_map(|row| Some((row, rates::separately_measured(row)?))).collect();
        let asfr: Vec<_> =
            known.iter().filter_map(|(row, _)| Some((row.age, row.given.asfr?))).collect();
        let shifted = if shift == 0.0 {
            asfr.iter().map(|r| r.1).collect()
        } else {
            shift_ages(&asfr, shift)?
        };
        for ((row, [w, rw, _, bw]), asfr) in known.into_iter().zip(shifted) {
            let asfr = asfr.as_per_thousand();
            if asfr > 0.0 {
                pairs.push(Pair { row, measured: [w, rw, asfr, bw], calculated: w * rw / asfr });
            }
        }
    }
    Ok(pairs)
}

fn charts(now: &Inputs, pairs: &[Pair]) -> Vec<Chart> {
    let by_year = now.choice("colour") == "year";
    let name = |pair: &Pair| {
        if by_year { rates::year_name(pair.row.year) } else { pair.row.age.to_string() }
    };
    let names = match by_year {
        true => rates::year_choices(&mut pairs.iter().map(|pair| pair.row.year)),
        false => rates::age_choices(&mut pairs.iter().map(|pair| pair.row.age)),
    };
    let right = room_for(peak(pairs.iter().map(|pair| pair.calculated)) / 1.02, 1.0) * 1.02;
    let mut scatter = Chart::new(
        "Counted against calculated",
        Axis::percent("Calculated: W × rw / ASFR", 0.0, right),
        Axis::percent("Births within marriage, counted (bw)", 0.0, 1.0),
    );
    scatter.line(vec![(0.0, 0.0), (1.0, 1.0)], Ink::Muted).size(1.0).label("Perfect agreement");
    let reach =
        room_for(peak(pairs.iter().map(|pair| (pair.calculated - pair.measured[3]).abs())), 0.3);
    let mut gaps = Chart::new(
        "The gaps, by age",
        Axis::new("Age of women", 15.0, 50.0),
        Axis::percent("Calculated minus counted", -reach, reach),
    );
    // There are seven symbols. More names than that share them in runs.
    let run = names.len().div_ceil(7).max(1);
    for (series, members) in (0..).zip(names.chunks(run)) {
        let (first, last) = (&members[0].0, &members[members.len() - 1].0);
        let label = if first == last { first.clone() } else { fill("{} to {}", &[first, last]) };
        let (shape, ink) = (Shape::Dot(series), Ink::Series(series));
        scatter.key(&label, shape, ink);
        gaps.key(&label, shape, ink);
        for pair in pairs.iter().filter(|pair| members.iter().any(|member| member.0 == name(pair)))
        {
            let (calculated, counted) = (pair.calculated, pair.measured[3]);
            let numbers = fill_numbers(
                "{}% counted, {}% calculated",
                &[(counted, Share), (calculated, Share)],
            );
            let tip = fill(
                "{}, ages {}: {}",
                &[&rates::year_name(pair.row.year), &pair.row.age.to_string(), &numbers],
            );
            scatter.dot((calculated, counted), ink).shaped(shape).size(4.0).live().tip(tip.clone());
            gaps.dot((pair.row.age.middle(), calculated - counted), ink)
                .shaped(shape)
                .size(4.0)
                .live()
                .tip(tip);
        }
    }
    vec![scatter, gaps]
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let entry = now.entry("population")?;
    view.credit(entry);
    let mut pairs = pairs(&entry.table.rates, now.number("shift"))?;
    pairs.retain(|pair| now.choice("year") == "all" || pair.row.year == now.year("year"));
    let fit = agreement(
        &pairs.iter().map(|pair| (pair.calculated, pair.measured[3])).collect::<Vec<_>>(),
    )?;
    view.set_or("r2", fit.r2, "the shares do not vary");
    view.set("max_gap", fit.max_gap);
    view.charts = charts(now, &pairs);

    let columns = [
        ("W", Share),
        ("rw", PerThousand),
        ("ASFR", PerThousand),
        ("bw, counted", Share),
        ("bw, calculated", Share),
    ];
    let mut table = Table::new(&entry.table.name, "Year and ages", &columns);
    for pair in &pairs {
        let ([w, rw, asfr, bw], row) = (pair.measured, pair.row);
        table.row(
            &fill("{}, {}", &[&rates::year_name(row.year), &row.age.to_string()]),
            &[w, rw, asfr, bw, pair.calculated],
        );
        if (pair.calculated - bw).abs() == fit.max_gap && view.formulas.is_empty() {
            let numbers = [
                (w, Plain(4)),
                (rw, PerThousand),
                (asfr, PerThousand),
                (pair.calculated, Plain(3)),
            ];
            view.formula(
                "The row that fits worst",
                "b_w = [ W × r_w | ASFR ] = [ {} × {} | {} ] = {}",
                &numbers,
            );
        }
    }
    view.tables.push(table);

    view.say_words(
        "In {}, the two differ by at most {}. ",
        &[&entry.table.name, &Points.show(fit.max_gap)],
    );
    let caveat = entry.credit.map_or("", |credit| credit.caveat);
    view.say_words(
        match fit.max_gap {
            ..0.01 => "The sources agree.",
            _ if caveat.is_empty() => {
                "The sources disagree: check whether they mean the same ages."
            }
            _ => caveat,
        },
        &[],
    );
    Ok(())
}
