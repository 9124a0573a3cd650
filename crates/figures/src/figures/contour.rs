//! Smith's figure 4: the share of births within marriage, over W and rw.

use super::parts::birth_ratio_map::{self as map, Trail};
use super::prelude::*;
use crate::store::age_group;
use nuptia_core::birth_ratio::Fertility;

const PLACE: &[&str] = &["population", "ages", "year"];

pub static FIGURE: Figure = Figure {
    id: "contour",
    question: super::OUTSIDE,
    title: "The share of births within marriage",
    intro: "It depends on how many women are married and how many children they have. Drag the point, or follow a population through the years.",
    params: &[
        Param::population(Need::Rates, "united-states")
            .help("Whose years are drawn. The axes fit it."),
        Param::choice("ages", "Ages", Options::Computed(ages), "25")
            .help("The age group of the women."),
        params::year("year", "Year", years, LAST)
            .role(Role::Years)
            .help("Puts the point and the ASFR at that year's values."),
        Param::number("w", "Women married (W)", Share, [0.001, 0.999, 0.001], 0.5)
            .help("The share of the age group who are married.")
            .preset(PLACE, |inputs| Some(observed(inputs)?.w.get())),
        params::rw(160.0).preset(PLACE, |inputs| Some(observed(inputs)?.rw.as_per_thousand())),
        Param::number("tfr", "Target children per woman (TFR)", Children, [0.1, 12.0, 0.01], 2.08)
            .usual(0.5, 4.0)
            .help("Sets the ASFR, by scaling the year's rates at every age alike.")
            .preset(&["population", "year"], own_tfr),
        params::asfr(115.0).preset(&["population", "ages", "year", "tfr"], |inputs| {
            let scale = own_tfr(inputs).map_or(1.0, |own| inputs.number("tfr") / own);
            Some(observed(inputs)?.asfr.as_per_thousand() * scale)
        }),
        params::PALETTE,
    ],
    outputs: &[
        Output::derived("bw", "Births within marriage (bw)", Share).lead(),
        Output::derived("ru", "Birth rate if unmarried (ru)", PerThousand).lead(),
    ],
    presets: &[
        Preset("Smith's panel a: ASFR 102", "asfr=102&palette=smith"),
        Preset("Smith's panel b: ASFR 115", "asfr=115&palette=smith"),
        Preset("England and Wales", "population=england-and-wales"),
        Preset("Japan", "population=japan"),
    ],
    exercises: &[
        Exercise {
            from: "w=0.6&rw=150&asfr=115",
            to: "w=0.3&rw=150&asfr=115",
            ask: "The share of women married halves, from {<w} to {w}. Births to all women and to each wife stay the same. What happens to the share of births within marriage?",
            why: "It halves too, from {<bw} to {bw}. To make up the total, the birth rate of unmarried women must go from {<ru} to {ru}.",
        },
        Exercise {
            from: "population=germany",
            to: "population=germany&tfr=2.08",
            ask: "Germany's TFR was {<tfr}. Raise the target to {tfr} and leave marriage as it is. Where must the extra births come from?",
            why: "All from outside marriage. The rate of unmarried women goes from {<ru} to {ru}, and the share within marriage from {<bw} to {bw}.",
        },
    ],
    sources: &[sources::SMITH],
    caveats: &[
        map::OWN_ASFR,
        "Smith calls W the proportion with first marriages, but his data, like these, are for women who are married now.",
        sources::ACCOUNTING,
    ],
    compute,
};

fn ages(inputs: &Inputs) -> Vec<Choice> {
    inputs.library.remember(fill("ages {}", &[inputs.choice("population")]), || {
        let usable = rates::rows(inputs).iter().filter(|row| row.given.solve().is_ok());
        rates::age_choices(&mut usable.map(|row| row.age))
    })
}

fn trail(inputs: &Inputs) -> Trail<'_> {
    Trail::of(inputs, age_group(inputs.choice("ages")))
}

fn years(inputs: &Inputs) -> Vec<Choice> {
    rates::year_choices(&mut trail(inputs).0.iter().map(|(row, _)| row.year))
}

fn observed(inputs: &Inputs) -> Option<Fertility> {
    let year = inputs.year("year");
    trail(inputs).0.into_iter().find(|(row, _)| row.year == year).map(|(_, fertility)| fertility)
}

/// The year's TFR, if its rates run without a gap from 20 or younger to 40 or older.
fn own_tfr(inputs: &Inputs) -> Option<f64> {
    let year = inputs.year("year");
    let rows = rates::rows(inputs).iter().filter(|row| row.year == year);
    let mut known: Vec<_> =
        rows.filter_map(|row| Some((row.age, row.given.complete().ok()?.asfr?))).collect();
    rates::trim_strays(&mut known, |row| row.0);
    AgeGroup::check_contiguous(known.iter().map(|row| row.0)).ok()?;
    let tfr: f64 = known.iter().map(|(age, asfr)| age.width() * asfr.as_per_woman()).sum();
    (known.first()?.0.start() <= 20 && known.last()?.0.years().end >= 40 && tfr > 0.0)
        .then_some(tfr)
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let (w, rw, asfr) = (now.number("w"), now.number("rw"), now.number("asfr"));
    let solved = map::solve(now, w, view);
    view.set_or("ru", solved.map(|f| f.ru.as_per_thousand()), "beyond the frontier");

    let (entry, trail) = (now.entry("population")?, trail(now));
    let (w_fit, rw_fit) = trail.extent();
    let top = (room_for(w, w_fit).min(1.0), room_for(rw, rw_fit));
    let span = |low: f64, high: f64| Hint { span: Some((low, high)), ..Hint::default() };
    view.hints.extend([
        ("w", span(0.0, top.0)),
        ("rw", span(0.0, top.1)),
        ("asfr", span(0.0, top.0 * top.1)),
    ]);
    let own_asfr = observed(now).map(|f| f.asfr.as_per_thousand()).filter(|own| *own > 0.0);
    match own_tfr(now).zip(own_asfr) {
        Some((tfr, own)) => {
            view.hints.push(("tfr", Hint { shown: Some(tfr * asfr / own), ..Hint::default() }))
        }
        None => view.lock("tfr", None, "This year lacks some ages, so it has no TFR to scale."),
    }

    let title = fill_numbers("Births within marriage, at an ASFR of {}", &[(asfr, PerThousand)]);
    let mut chart = map::chart(now, &title, top, &trail)?;
    chart.handle((w, rw), |_, (w, rw)| vec![("w", w), ("rw", rw)]).label(&map::label(solved));
    let name = fill("{}, ages {}", &[&entry.table.name, now.choice("ages")]);
    chart.key(&name, Shape::Dot(0), Ink::Text);
    view.charts.push(chart);

    view.say(
        "With {}% of women married and {} births to every 1,000 of them, ",
        &[(w, Share), (rw, PerThousand)],
    );
    match solved {
        Some(f) => {
            let ru = (f.ru.as_per_thousand(), PerThousand);
            view.say("{}% of births are within marriage. The rest take {} births per 1,000 unmarried women.", &[(f.bw.get(), Share), ru]);
            view.formula(
                "The birth rate of unmarried women that this implies",
                "r_u = [ ASFR − W × r_w | 1 − W ] = [ {} − {} | {} ] = {}",
                &[(asfr, PerThousand), (w * rw, PerThousand), (1.0 - w, Plain(3)), ru],
            );
        }
        None => view.say(
            "the married alone have {} births per 1,000 women. That is more than the {} that there are, so the point is impossible.",
            &[(w * rw, PerThousand), (asfr, PerThousand)],
        ),
    }
    view.tables.push(trail.table(&name));
    view.credit(entry);
    Ok(())
}
