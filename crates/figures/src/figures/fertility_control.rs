//! Coale and Trussell's model of marital fertility, against natural fertility and a population.

use super::parts::control_fit::{self, Observed};
use super::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};

pub static FIGURE: Figure = Figure {
    id: "fertility-control",
    question: super::MEASURE,
    title: "Birth control within marriage",
    intro: "Couples who limit their families stop early, so their birth rate falls away with age faster than nature's. The shape of the curve shows it.",
    params: &[
        Param::population(Need::MaritalRates, "england-and-wales")
            .help("Whose married women are drawn and fitted."),
        params::year("year", "Year", control_fit::years, LAST)
            .role(Role::Years)
            .help("The year of the fit."),
        control_fit::LEVEL.preset(control_fit::FOLLOWS, |inputs| Some(fit(inputs).ok()?.level())),
        control_fit::CONTROL
            .preset(control_fit::FOLLOWS, |inputs| Some(fit(inputs).ok()?.control())),
    ],
    outputs: &[
        Output::modelled("children", "Children if married from 20", Children).lead(),
        Output::derived("fitted_level", "Fitted level (M)", Plain(3)).lead(),
        Output::derived("fitted_control", "Fitted control (m)", Plain(3)).lead(),
    ],
    presets: &[
        Preset("Natural fertility", "level=1&control=0"),
        Preset("Taiwan 1960", "population=taiwan&year=1960"),
        Preset("Taiwan 1970", "population=taiwan&year=1970"),
        Preset("Japan 1980", "population=japan&year=1980"),
    ],
    exercises: &[
        Exercise {
            from: "level=1&control=0",
            to: "level=1&control=2",
            ask: "Raise the control from {<control} to {control}. At which ages does the curve hardly move?",
            why: "The youngest. Control here means stopping, not spacing, and young couples have not reached their goal. Children fall from {<children} to {children}.",
        },
        Exercise {
            from: "population=taiwan&year=1960",
            to: "population=taiwan&year=1970",
            ask: "Taiwan's birth rate fell fast from {<year} to {year}. Did the level fall, or did the control rise?",
            why: "The control rose, from {<fitted_control} to {fitted_control}. The level even went up, from {<fitted_level} to {fitted_level}: couples had children quickly and then stopped.",
        },
    ],
    sources: &[sources::COALE_TRUSSELL, sources::SMITH],
    caveats: &[
        "The fit covers ages 20-44. Married teenagers are few, and often pregnant at the wedding.",
    ],
    compute,
};

/// The five-year standard for five-year groups, and otherwise single years.
fn standard(observed: &[Observed]) -> Standard {
    let five_year = |row: &Observed| row.age.width() == 5.0 && row.age.start().is_multiple_of(5);
    if observed.iter().filter(|row| row.is_fitted()).all(five_year) {
        Standard::FiveYear
    } else {
        Standard::SingleYear
    }
}

fn fit(inputs: &Inputs) -> Result<MaritalFertility, Error> {
    let observed = control_fit::observed(inputs);
    control_fit::fit(&observed, standard(&observed)).0
}

fn compute(now: &Inputs, _: &Inputs, view: &mut View) -> Result<(), Error> {
    let entry = now.entry("population")?;
    view.credit(entry);
    let observed = control_fit::observed(now);
    let standard = standard(&observed);
    let (fitted, method) = control_fit::fit(&observed, standard);
    view.set_result("fitted_level", &fitted.clone().map(MaritalFertility::level));
    view.set_result("fitted_control", &fitted.clone().map(MaritalFertility::control));
    view.notes.push(fill("M and m are fitted by {}.", &[method]));

    let (model, natural) = (control_fit::model(now)?, MaritalFertility::new(1.0, 0.0)?);
    let width = if standard == Standard::FiveYear { 5 } else { 1 };
    let groups: Vec<_> = (15..50)
        .step_by(width.into())
        .filter_map(|age| AgeGroup::new(age, age + width).ok())
        .collect();
    let rate = |of: MaritalFertility, age: AgeGroup| of.rate(age, standard).as_per_thousand();
    let curve = |of: MaritalFertility| -> Vec<Point> {
        groups.iter().map(|g| (g.middle(), rate(of, *g))).collect()
    };
    let children =
        |of| curve(of).iter().filter(|p| p.0 > 20.0).map(|p| p.1 * f64::from(width) / 1000.0).sum();
    view.set("children", children(model));

    let highest = peak(
        curve(model).iter().map(|p| p.1).chain(observed.iter().map(|o| o.rate.as_per_thousand())),
    );
    let y = Axis::new("Births per 1,000 married women (rw)", 0.0, room_for(highest, 700.0));
    let mut chart =
        Chart::new("Fertility within marriage, by age", Axis::new("Age", 15.0, 50.0), y);
    let name = fill("{}, {}", &[&entry.table.name, now.choice("year")]);
    chart.key(&name, Shape::Dot(0), Ink::Text);
    chart.key("Not fitted", Shape::Dot(6), Ink::Text);
    chart.line(curve(natural), Ink::Series(0)).dashed().label("Natural fertility");
    let columns = [
        ("Observed", PerThousand),
        ("Natural", PerThousand),
        ("Fitted", PerThousand),
        ("Model", PerThousand),
    ];
    let mut table = Table::new(&name, "Ages", &columns);
    for row in &observed {
        let (ages, seen) = (row.age.to_string(), row.rate.as_per_thousand());
        let symbol = Shape::Dot(if row.is_fitted() { 0 } else { 6 });
        chart
            .dot((row.age.middle(), seen), Ink::Text)
            .shaped(symbol)
            .size(4.5)
            .tip(fill("Ages {}: {}", &[&ages, &PerThousand.show(seen)]));
        let [natural, fitted, model] =
            [Some(natural), fitted.clone().ok(), Some(model)].map(|of| Some(rate(of?, row.age)));
        table.row_with(
            &ages,
            &[Some(seen), natural, fitted, model],
            if row.is_fitted() { "" } else { "Not fitted" },
        );
    }
    chart.line(curve(model), Ink::Live).size(2.75).live().label("Model");
    view.charts.push(chart);
    view.tables.push(table);

    let (level, control) = ((model.level(), Plain(2)), (model.control(), Plain(2)));
    view.say(
        "At a level of {} and a control of {}, a woman married from 20 to 50 has {} children, against {} under natural fertility.",
        &[level, control, (children(model), Plain(1)), (children(natural), Plain(1))],
    );
    view.formula(
        "Natural fertility (n) at age a, scaled by the level and bent by the control",
        "r_w ( a ) = M n ( a ) exp ( m v ( a ) ) = {} n ( a ) exp ( {} v ( a ) )",
        &[level, control],
    );
    Ok(())
}
