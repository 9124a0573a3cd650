//! Coale and Trussell's model of marital fertility, against natural fertility and a population.

use crate::parts::control_fit::{self, Fit, Observed};
use crate::parts::controls::{self, Year};
use crate::parts::{compare, questions, sources};
use crate::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::period;

pub static FIGURE: Figure = Figure {
    id: "fertility-control",
    question: questions::MEASURE,
    title: msg!("fertility-control"),
    presets: &[
        Preset {
            label: msg!("fertility-control-preset-taiwan-1960"),
            query: "population=taiwan&year=1960",
        },
        Preset {
            label: msg!("fertility-control-preset-taiwan-1970"),
            query: "population=taiwan&year=1970",
        },
        Preset {
            label: msg!("fertility-control-preset-both"),
            query: "population=taiwan&year=1970&compare=taiwan&compare_year=1960",
        },
        Preset {
            label: msg!("fertility-control-preset-natural"),
            query: "population=taiwan&year=1960&level=1&control=0",
        },
        Preset {
            label: msg!("fertility-control-preset-japan"),
            query: "population=japan&year=1980",
        },
    ],
    exercises: &[
        Exercise {
            text: template!("fertility-control-exercise-ages"),
            from: "population=taiwan&year=1960&level=1&control=0",
            to: "population=taiwan&year=1960&level=1&control=2",
            ask: Ask::draw(0, 1),
        },
        Exercise {
            text: template!("fertility-control-exercise-taiwan"),
            from: "population=taiwan&year=1960",
            to: "population=taiwan&year=1970",
            ask: Ask::choice(3, 'b'),
        },
    ],
    sources: &[sources::COALE_TRUSSELL, sources::SMITH],
    caveats: &[msg!("fertility-control-caveat-ages")],
    logic: &Logic { model, charts, describe },
};

const FIT: &[&str] = &[Name::population, Name::year];

params! {
    population: Rc<Entry> = Populations::new(msg!("fertility-control-population"), Need::MaritalRates, "england-and-wales"),
    year: Year = controls::years(msg!("fertility-control-year"), control_fit::years(&population)),
    compare: Option<Rc<Entry>> = compare::populations(Need::MaritalRates).second(),
    compare_year: Year = compare::year(compare.as_deref().map(control_fit::years), year),
    level: f64 = control_fit::level(FIT, Wives::of(&population, year).fit),
    control: f64 = control_fit::control(FIT, Wives::of(&population, year).fit),
}

values! {
    children = Output::lead(msg!("fertility-control-children"), Children),
    fitted_level = Output::lead(msg!("fertility-control-level"), Plain(3)),
    fitted_control = Output::lead(msg!("fertility-control-control"), Plain(3)),
}

/// The married women of one population in one year.
struct Wives {
    name: Message,
    observed: Vec<Observed>,
    /// The five-year standard for five-year groups, and otherwise single years.
    standard: Standard,
    fit: Fit,
}

impl Wives {
    fn of(entry: &Entry, year: Year) -> Self {
        let observed = control_fit::observed(entry, year);
        let five_year =
            |row: &Observed| row.age.width() == 5.0 && row.age.start().is_multiple_of(5);
        let all_five = observed.iter().filter(|row| row.is_fitted()).all(five_year);
        let standard = if all_five { Standard::FiveYear } else { Standard::SingleYear };
        let name = controls::place_and_year(&entry.name, year);
        Self { name, observed, standard, fit: control_fit::fit(entry, year, standard) }
    }

    /// The rates of a model from `youngest` to 50, in this population's age groups.
    fn rates(&self, model: MaritalFertility, youngest: u8) -> Vec<(AgeGroup, Rate)> {
        let width = if self.standard == Standard::FiveYear { 5 } else { 1 };
        let groups = (youngest..50)
            .step_by(width.into())
            .filter_map(|age| AgeGroup::new(age, age + width).ok());
        groups.map(|group| (group, model.rate(group, self.standard))).collect()
    }

    fn curve(&self, name: Message, model: MaritalFertility) -> Series {
        let rates = self.rates(model, 15).into_iter();
        Series {
            name,
            points: rates
                .map(|(age, rate)| Point::new(age.middle(), rate.as_per_thousand()))
                .collect(),
        }
    }

    /// The observed rates, as rings at the ages that the fit leaves out.
    fn draw(&self, chart: &mut Chart, ink: Ink, symbol: Symbol) -> Result<(), Failure> {
        chart.key(&self.name, Shape::Dot(symbol), ink);
        for row in &self.observed {
            let at = Point::new(row.age.middle(), row.rate.as_per_thousand());
            let tip = msg!(
                "fertility-control-tip",
                name = &self.name,
                ages = row.age.to_string(),
                rate = PerThousand.of(at.y)?
            );
            chart
                .dot(at, ink)
                .symbol(if row.is_fitted() { symbol } else { Symbol::Ring })
                .size(4.5)
                .tip(tip);
        }
        Ok(())
    }
}

struct Model {
    wives: Wives,
    other: Option<Wives>,
    chosen: MaritalFertility,
    natural: MaritalFertility,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    Ok(Model {
        wives: Wives::of(&params.population, params.year),
        other: params.compare.as_ref().map(|entry| Wives::of(entry, params.compare_year)),
        chosen: MaritalFertility::new(params.level, params.control)?,
        natural: MaritalFertility::new(1.0, 0.0)?,
    })
}

fn charts(
    _: &Params,
    Model { wives, other, chosen, natural }: &Model,
) -> Result<Vec<Chart>, Failure> {
    let (x, y) = (
        Axis::new(msg!("axis-age"), Span::new(15.0, 50.0)),
        Axis::up_to(msg!("axis-rw"), 700.0).fitted(),
    );
    let mut chart = Chart::new(msg!("fertility-control-chart"), x, y);
    chart.subtitle = msg!("nuptiality-dots-and-curve");
    chart
        .series(wives.curve(msg!("fertility-control-natural"), *natural), Ink::Series(0))
        .dashed()
        .front();
    wives.draw(&mut chart, Ink::Text, Symbol::Circle)?;
    if let Some(other) = other {
        other.draw(&mut chart, compare::INK, compare::SYMBOL)?;
        if let Ok(fit) = other.fit.result {
            chart
                .series(
                    other.curve(msg!("nuptiality-fit-to", name = &other.name), fit),
                    compare::INK,
                )
                .size(1.5)
                .front();
        }
    }
    chart.key(msg!("fertility-control-not-fitted"), Shape::Dot(Symbol::Ring), Ink::Text);
    chart.series(wives.curve(msg!("model"), *chosen), Ink::Live).size(2.75).live();
    Ok(vec![chart])
}

fn describe(
    params: &Params,
    Model { wives, other, chosen, natural }: &Model,
) -> Result<Description<Values>, Failure> {
    let (children, fitted) = (|model| period::tfr(&wives.rates(model, 20)), &wives.fit.result);
    let derived = Basis::Derived.of(&wives.name);
    // Where marriage is late, the wives of each age are newly wed, and neither number means what it seems to.
    let early = control_fit::marry_early(&wives.observed);
    let late = |label: Message| (early != Some(true)).then_some(label);
    let mut out = Description::new(Values {
        children: Basis::Modelled
            .of(&wives.name)
            .result(children(*chosen))
            .labelled(late(msg!("fertility-control-sum"))),
        fitted_level: derived.result(fitted.clone().map(MaritalFertility::level)),
        fitted_control: derived
            .result(fitted.clone().map(MaritalFertility::control))
            .labelled(late(msg!("fertility-control-bend"))),
    });
    let (level, control) =
        (Plain(3).of(params.level)?.at_most(3), Plain(3).of(params.control)?.at_most(3));
    let (children, natural_children) =
        (Children.of(children(*chosen)?)?, Children.of(children(*natural)?)?);
    if early == Some(true) {
        out.say(msg!(
            "fertility-control-sentence",
            level,
            control,
            children,
            natural = natural_children
        ));
    } else {
        out.say(msg!("fertility-control-sentence-late", level, control, children));
        out.warn(if early.is_some() {
            msg!("fertility-control-late")
        } else {
            msg!("fertility-control-maybe-late")
        });
        out.point_to(
            msg!("fertility-control-see-taiwan"),
            "fertility-control?population=built-in-taiwan",
        );
    }
    out.formula(
        msg!("fertility-control-formula"),
        format!(
            "r_w ( a ) = M n ( a ) exp ( m v ( a ) ) = {level} n ( a ) exp ( {control} v ( a ) )"
        ),
    );
    out.credit(&params.population);
    out.note(if wives.fit.on_counts {
        msg!("fertility-control-on-counts")
    } else {
        msg!("fertility-control-on-rates")
    });

    out.table(table(wives, *natural, *chosen));
    if let Some((entry, other)) = params.compare.as_ref().zip(other.as_ref()) {
        describe_other(other, &mut out)?;
        out.table(table(other, *natural, *chosen));
        out.credit(entry);
    }
    Ok(out)
}

fn describe_other(other: &Wives, out: &mut Description<Values>) -> Result<(), Failure> {
    let name = &other.name;
    let Ok(fit) = other.fit.result else {
        out.warn(msg!("nuptiality-other-unfitted", name));
        return Ok(());
    };
    let (level, control) = (Plain(3).of(fit.level())?, Plain(3).of(fit.control())?);
    out.say(msg!("fertility-control-other", name, level, control));
    if control_fit::marry_early(&other.observed) != Some(true) {
        out.warn(msg!("fertility-control-other-late", name));
    }
    Ok(())
}

fn table(wives: &Wives, natural: MaritalFertility, chosen: MaritalFertility) -> Table {
    let columns = [
        Basis::Observed.label(),
        msg!("fertility-control-natural"),
        msg!("fertility-control-fitted"),
        msg!("model"),
    ];
    let mut table = Table::new(
        wives.name.clone(),
        msg!("column-ages"),
        columns.map(|label| (label, PerThousand)),
    );
    for row in &wives.observed {
        let expected = [Some(natural), wives.fit.result.clone().ok(), Some(chosen)]
            .map(|model| Some(model?.rate(row.age, wives.standard)));
        let cells = [Some(row.rate)]
            .into_iter()
            .chain(expected)
            .map(|rate| rate.map(Rate::as_per_thousand));
        let added = table.row(row.age.to_string(), cells);
        if !row.is_fitted() {
            added.remark = msg!("fertility-control-not-fitted");
        }
    }
    table
}
