//! Inaba and Konishi's marity progression, for first and second marriages.

use super::prelude::*;
use nuptia_core::marity::linear_progression;

pub static FIGURE: Figure = Figure {
    id: "marity",
    question: super::COURSE,
    title: "What second marriages add",
    intro: "Marity counts the marriages that a woman enters. Second marriages are fewer and later than first ones, so they add little.",
    params: &[
        params::pem(0.809),
        params::age("Mean age at first marriage", 29.6),
        Param::number("remarry", "Of those, marry again", Share, [0.0, 0.9, 0.01], 0.2)
            .help("The share of first marriages that a second follows."),
        Param::number("age2", "Mean age at second marriage", Years, [22.0, 48.0, 0.1], 38.0)
            .help("How old those brides are, on average."),
        params::alpha(3.58),
        params::beta(-0.0748),
    ],
    outputs: &[
        Output::modelled("tfr", "Children per woman (TFR)", Children).lead(),
        Output::modelled("first", "From first marriages", Children).lead(),
        Output::modelled("second", "From second marriages", Children).lead(),
    ],
    presets: &[
        Preset("Japan's line of 2015", ""),
        Preset("Japan's line of 1995", "alpha=3.64&beta=-0.0815"),
        Preset("No remarriage", "remarry=0"),
    ],
    exercises: &[
        Exercise {
            from: "",
            to: "remarry=0.4",
            ask: "Double the share who marry again, from {<remarry} to {remarry}. How much does the TFR gain?",
            why: "It goes only from {<tfr} to {tfr}. A second marriage begins late, so it has few children.",
        },
        Exercise {
            from: "",
            to: "age=27.6",
            ask: "Instead, bring first weddings forward from {<age} to {age}. Is that worth more than all second marriages?",
            why: "It is worth about as much. First marriages go from {<first} to {first} children per woman, and all second marriages give {second}.",
        },
    ],
    sources: &[sources::INABA],
    caveats: &[
        "The line is Japan's for 2015, and the PEM is the one projected for women born in 2005. The ages and the share who marry again are an example: the paper's own values for 2019 are missing from its available text.",
        "Both marriages share one line, whatever children the first one had.",
        sources::ACCOUNTING,
    ],
    compute,
};

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let steps =
        [(now.share("pem")?, now.number("age")), (now.share("remarry")?, now.number("age2"))];
    let (line, reached) =
        (params::line(now)?, [steps[0].0.get(), steps[0].0.get() * steps[1].0.get()]);
    let names = Axis::names("", &["All women", "Marry once or more", "Marry twice"]);
    let mut funnel =
        Chart::new("How many get that far", names, Axis::percent("Share of women", 0.0, 1.1));
    for ((x, share), tint) in
        [(0.0, 1.0), (1.0, reached[0]), (2.0, reached[1])].into_iter().zip([4, 0, 1])
    {
        funnel.bar((x - 0.35, x + 0.35), (0.0, share), Ink::Tint(tint)).live();
        funnel.note((x, share), &Share.show(share)).front();
    }
    view.charts.push(funnel);

    // First marriages stand by themselves when second ones are past the end of the line.
    view.set("first", linear_progression(&steps[..1], line)?[0].births);
    let marities = linear_progression(&steps, line)?;
    let children = steps.map(|(_, age)| line.height_at(age).max(0.0));
    let y = Axis::new("Children per marriage (ATMF)", 0.0, room_for(line.height_at(18.0), 2.5));
    let mut areas = Chart::new(
        "Each area is what it adds to the TFR",
        Axis::new("Marriages per woman", 0.0, 1.9),
        y,
    );
    let columns = [
        ("Progression ratio", Share),
        ("Women who reach it", Share),
        ("Mean age", Years),
        ("Children per marriage", Children),
        ("Children per woman", Plain(3)),
    ];
    let mut table = Table::new("Marity progression", "Marriage", &columns);
    for (i, name) in ["First", "Second"].into_iter().enumerate() {
        let (left, births) = (if i == 0 { 0.0 } else { reached[0] }, marities[i].births);
        let label = fill("{}:\n{}", &[name, &Children.show(births)]);
        areas
            .bar((left, left + reached[i]), (0.0, children[i]), Ink::Tint(i as u8))
            .live()
            .label(&label);
        table.row(name, &[steps[i].0.get(), reached[i], steps[i].1, children[i], births]);
    }
    view.charts.push(areas);
    view.tables.push(table);

    let (first, second) = (marities[0].births, marities[1].births);
    view.set_all(&[("tfr", first + second), ("second", second)]);
    view.say(
        "First marriages give {} children per woman. The {}% of women who marry a second time add {}, for a TFR of {}.",
        &[(first, Children), (reached[1], Share), (second, Children), (first + second, Children)],
    );
    if steps[1].1 <= steps[0].1 && reached[1] > 0.0 {
        view.say(" Here second brides are no older than first ones, which is unrealistic.", &[]);
    }
    view.formula(
        "Each marriage's share of women times its children",
        "TFR = p_1 ( α + β ā_1 ) + p_1 p_2 ( α + β ā_2 ) = {} × {} + {} × {} = {}",
        &[reached[0], children[0], reached[1], children[1], first + second].map(|x| (x, Plain(3))),
    );
    Ok(())
}
