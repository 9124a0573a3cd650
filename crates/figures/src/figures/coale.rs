//! Coale's indices, classic and improved, and the split of their change.

use super::parts::waterfall::waterfall;
use super::prelude::*;
use crate::rates::Year;
use nuptia_core::change::Group;
use nuptia_core::indices::Indices;

/// China's improved indices: year, Ig* and Im*.
const CHINA: [(&str, f64, f64); 3] =
    [("1982", 0.30229, 0.75997), ("1990", 0.23987, 0.77382), ("2000", 0.13607, 0.72080)];
const CLASSIC: [&str; 4] = ["if", "ig", "ih", "im"];
const IMPROVED: [&str; 4] = ["if_star", "ig_star", "ih_star", "im_star"];
const NAMES: [&str; 4] = ["All women (If)", "Married (Ig)", "Unmarried (Ih)", "Marriage (Im)"];

pub static FIGURE: Figure = Figure {
    id: "coale",
    question: super::MEASURE,
    title: "Coale's indices, classic and improved",
    intro: "Four numbers compare a population with one of the most fertile on record. Only the classic ones move with age structure.",
    params: &[
        Param::tabs(&[("indices", "Classic and improved"), ("change", "Change over time")]),
        Param::choice("population", "Population", Options::Populations(Need::Rates, &[("china", "China")]), "germany")
            .help("For China only the improved indices are known."),
        params::year("year", "Year", years, LAST).role(Role::Years).help("The year of the indices."),
        params::year("base", "Change since", years, "").help("The year that the change is measured from."),
        Param::number("tilt", "Tilt the age structure", Plain(2), [-1.0, 1.0, 0.01], 0.0)
            .help("Below zero there are more young women, and above zero more older ones. No rate changes."),
    ],
    outputs: &[
        Output::derived("if", "Fertility, classic (If)", Plain(4)).lead(),
        Output::derived("if_star", "Fertility, improved (If*)", Plain(4)).lead(),
        Output::derived("ig", "Married (Ig)", Plain(4)),
        Output::derived("ih", "Unmarried (Ih)", Plain(4)),
        Output::derived("im", "Marriage (Im)", Plain(4)),
        Output::derived("ig_star", "Married (Ig*)", Plain(4)),
        Output::derived("ih_star", "Unmarried (Ih*)", Plain(4)),
        Output::derived("im_star", "Marriage (Im*)", Plain(4)),
    ],
    presets: &[
        Preset("Germany", ""),
        Preset("China: table 2", "population=china&base=1990&view=change"),
        Preset("Taiwan", "population=taiwan&view=change"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "tilt=-0.8",
            ask: "Give Germany many more young women, and change nobody's behaviour. Which indices move?",
            why: "Only the classic ones. Im goes from {<im} to {im}, because few young women are married, while Im* stays at {im_star}.",
        },
        Exercise {
            from: "population=china&base=1990&year=1990&view=change",
            to: "population=china&base=1990&view=change",
            ask: "China's If* was {<if_star} in {<year}. Move on to {year}. Did it fall because of less marriage, or fewer births within it?",
            why: "Fewer births within it. Ig* went from {<ig_star} to {ig_star}, but Im* only from {<im_star} to {im_star}.",
        },
    ],
    sources: &[sources::IMPROVED_INDICES, sources::DAS_GUPTA],
    caveats: &["A tilt of t multiplies the women at each age by exp(t) for every ten years of age.", sources::ACCOUNTING],
    compute,
};

fn years(inputs: &Inputs) -> Vec<Choice> {
    match inputs.entry("population") {
        Ok(_) => rates::years(inputs),
        Err(_) => CHINA.iter().map(|row| (row.0.into(), row.0.into())).collect(),
    }
}

fn four(indices: Indices) -> [f64; 4] {
    [indices.overall(), indices.marital, indices.nonmarital, indices.married]
}

/// The improved indices of every year.
fn history(now: &Inputs) -> Vec<(String, Indices)> {
    let Ok(entry) = now.entry("population") else {
        return CHINA
            .iter()
            .map(|&(year, marital, married)| {
                (year.into(), Indices { marital, nonmarital: 0.0, married })
            })
            .collect();
    };
    now.library.remember(fill("indices {}", &[now.choice("population")]), || {
        let improved =
            |year: &str| Indices::improved(&Year::of(entry, year.parse().ok()).groups).ok();
        rates::years(now)
            .into_iter()
            .filter_map(|(year, label)| Some((label, improved(&year)?)))
            .collect()
    })
}

/// The groups with their women tilted, as shares of all women.
fn tilted(groups: &[Group], tilt: f64) -> Vec<Group> {
    let weight = |group: &Group| group.women * (tilt * group.age.middle() / 10.0).exp();
    let total = groups.iter().map(weight).sum::<f64>().max(f64::MIN_POSITIVE);
    groups.iter().map(|group| Group { women: weight(group) / total, ..*group }).collect()
}

fn side_by_side(classic: Option<Indices>, improved: Indices) -> Chart {
    let highest = peak(four(improved).into_iter().chain(classic.into_iter().flat_map(four)));
    let y = Axis::new(
        "Index: 1 is the Hutterite standard",
        0.0,
        room_for(1.08 * highest, round_up(1.8 * peak(four(improved))).min(1.1)),
    );
    let mut chart = Chart::new("The four indices", Axis::names("", &NAMES), y);
    chart.key("Classic (left)", Shape::Area, Ink::Tint(1));
    chart.key("Improved (right)", Shape::Area, Ink::Tint(0));
    for (indices, left, tint) in [(classic, -0.44, 1), (Some(improved), 0.02, 0)] {
        for (x, value) in (0..).map(f64::from).zip(indices.into_iter().flat_map(four)) {
            chart.bar((x + left, x + left + 0.42), (0.0, value), Ink::Tint(tint)).live();
            chart.note((x + left + 0.21, value), &Plain(2).digits(value)).front();
        }
    }
    chart
}

fn structure(groups: &[Group]) -> Chart {
    let per_year = |group: &Group| group.women / group.age.width();
    let y = Axis::percent(
        "Share of the women, per year of age",
        0.0,
        room_for(peak(groups.iter().map(per_year)), 0.12),
    );
    let mut chart = Chart::new("The age structure", Axis::new("Age", 15.0, 50.0), y);
    for group in groups {
        let years = group.age.years();
        chart
            .bar(
                (f64::from(years.start) + 0.1, f64::from(years.end) - 0.1),
                (0.0, per_year(group)),
                Ink::Tint(1),
            )
            .live();
    }
    chart
}

fn plane(history: &[(String, Indices)], current: Indices) -> Chart {
    let top = round_up(
        1.3 * peak(history.iter().map(|(_, indices)| indices.marital)).max(current.marital),
    );
    let (x, y) = (
        Axis::new("Marriage (Im*)", 0.0, 1.0),
        Axis::new("Fertility of the married (Ig*)", 0.0, top),
    );
    let mut chart = Chart::new("Lines of equal fertility, at this year's Ih*", x, y);
    let step = round_up(top / 6.0);
    for level in (1..6).map(|i| step * f64::from(i)).filter(|level| *level > current.nonmarital) {
        let curve = sample(0.02, 1.0, 49, &|im| (level - current.nonmarital * (1.0 - im)) / im);
        chart
            .line(curve, Ink::Series(0))
            .shaped(Shape::Contour)
            .size(0.75)
            .label(&fill("If* {}", &[&crate::unit::short(level, 3)]));
    }
    chart.line(history.iter().map(|(_, i)| (i.married, i.marital)).collect(), Ink::Text).size(1.0);
    for (year, indices) in history {
        let tip = fill("{}: If* {}", &[year, &Plain(4).digits(indices.overall())]);
        chart
            .dot((indices.married, indices.marital), Ink::Text)
            .size(3.0)
            .label_if_room(year)
            .tip(tip);
    }
    chart.dot((current.married, current.marital), Ink::Live).size(6.0).live();
    chart
}

fn split(now: &Inputs, [base, end]: [Indices; 2], view: &mut View) -> Chart {
    let (parts, whole) = (end.change_from(base), end.overall() - base.overall());
    let steps = [
        (NAMES[1], parts.by_marital),
        (NAMES[2], parts.by_nonmarital),
        (NAMES[3], parts.by_married),
        ("Cross term", parts.cross),
    ];
    let title = fill("The change in If* since {}", &[now.choice("base")]);
    let mut table = Table::new(
        &title,
        "Part",
        &[("Change", Plain(5)), ("Share", Share), ("By Das Gupta's rule", Plain(5))],
    );
    let exact = end.exact_change_from(base);
    for (i, (name, part)) in steps.into_iter().enumerate() {
        table.row_with(
            name,
            &[Some(part), (whole.abs() > 1e-12).then(|| part / whole), exact.get(i).copied()],
            "",
        );
    }
    view.tables.push(table);
    waterfall(
        &title,
        "Fertility (If*)",
        Plain(3),
        [now.choice("base"), now.choice("year")],
        base.overall(),
        &steps,
    )
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let history = history(now);
    let mut table = Table::new("Improved indices", "Year", &NAMES.map(|name| (name, Plain(5))));
    history.iter().for_each(|(year, indices)| table.row(year, &four(*indices)));
    view.tables.push(table);

    let (improved, groups, ends) = if let Ok(entry) = now.entry("population") {
        view.credit(entry);
        let year = Year::of(entry, now.year("year"));
        year.note_coverage(view);
        let [base, end] = Year::pair(now, ["base", "year"])?;
        view.notes.push(fill(
            "The change is split over the ages that both years have: {}.",
            &[&base.span()],
        ));
        let groups = year.has_women.then(|| tilted(&year.groups, now.number("tilt")));
        (
            Indices::improved(&year.groups)?,
            groups,
            [Indices::improved(&base.groups)?, Indices::improved(&end.groups)?],
        )
    } else {
        view.notes.push("China's indices are as published, with no births outside marriage. The paper's text misprints 0.09808 as 0.09802 and 0.08032 as 0.8032.".into());
        let at =
            |name| history.iter().find(|row| row.0 == now.choice(name)).unwrap_or(&history[0]).1;
        (at("year"), None, [at("base"), at("year")])
    };
    let classic = groups.as_deref().map(Indices::classic).transpose()?;
    for i in 0..4 {
        view.set_or(CLASSIC[i], classic.map(|indices| four(indices)[i]), "needs women by age");
        view.set(IMPROVED[i], four(improved)[i]);
    }
    if groups.is_none() {
        view.lock("tilt", None, "The numbers of women by age are not known.");
    }

    let staircase = split(now, ends, view);
    view.say_words("{}{}: ", &[&now.label("population"), &rates::in_year(now)]);
    view.say(
        "women have {}% of the births that Hutterite wives would. ",
        &[(improved.overall(), Share)],
    );
    if now.choice("view") == "change" {
        view.charts = vec![plane(&history, improved), staircase];
        let parts = ends[1].change_from(ends[0]);
        let [whole, marital, married] =
            [ends[1].overall() - ends[0].overall(), parts.by_marital, parts.by_married]
                .map(|x| Plain(4).signed(x));
        view.say_words("The change since {} is {}: {} from the fertility of the married, and {} from marriage.", &[now.choice("base"), &whole, &marital, &married]);
    } else {
        view.charts = [side_by_side(classic, improved)]
            .into_iter()
            .chain(groups.as_deref().map(structure))
            .collect();
        if classic.is_some_and(|x| Share.digits(x.overall()) == Share.digits(improved.overall())) {
            view.say("With this age structure, the classic index agrees.", &[]);
        } else if let Some(classic) = classic {
            view.say("The classic index says {}%, because it also reflects how many women there are of each age.", &[(classic.overall(), Share)]);
        }
    }
    let [overall, marital, nonmarital, married] = four(improved);
    view.formula(
        "The identity, here with the improved indices",
        "I_f = I_g I_m + I_h ( 1 − I_m ) = {} × {} + {} × {} = {}",
        &[marital, married, nonmarital, 1.0 - married, overall].map(|x| (x, Plain(4))),
    );
    view.formula(
        "With n women and the Hutterite rate F at each age; the improved indices set n to 1",
        "I_f = [ ∑ n × ASFR | ∑ n F ]",
        &[],
    );
    Ok(())
}
