//! Smith's figures 1 to 3: observed against calculated shares of births within marriage.

use crate::parts::controls::{self, Year, year_name};
use crate::parts::{questions, sources};
use crate::prelude::*;
use nuptia_core::consistency::{Agreement, Measured, agreement, shift_ages};

pub static FIGURE: Figure = Figure {
    id: "consistency",
    question: questions::MEASURE,
    title: msg!("consistency"),
    presets: &[
        Preset { label: msg!("consistency-preset-england"), query: "" },
        Preset { label: msg!("consistency-preset-germany"), query: "population=germany" },
        Preset {
            label: msg!("consistency-preset-matched"),
            query: "population=germany&shift=-0.5",
        },
    ],
    exercises: &[
        Exercise {
            text: template!("consistency-exercise-germany"),
            from: "population=germany",
            to: "population=germany&shift=-0.5",
            ask: Ask::choice(2, 'a'),
        },
        Exercise {
            text: template!("consistency-exercise-england"),
            from: "",
            to: "shift=0.5",
            ask: Ask::Number { value: "max_gap", within: Some(2.0) },
        },
    ],
    sources: &[sources::SMITH],
    caveats: &[msg!("consistency-caveat-identity"), msg!("consistency-caveat-shift")],
    logic: &Logic { model, charts, describe },
};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Grouping {
    #[default]
    Age,
    Year,
}

params! {
    population: Rc<Entry> = Populations::new(msg!("consistency-population"), Need::SeparateSources, "england-and-wales"),
    year: Option<Year> = years(&population).role(Role::Years).default_last(),
    colour: Grouping = Menu::new(msg!("consistency-colour"), [
        ("age", msg!("axis-age"), Grouping::Age),
        ("year", msg!("column-year"), Grouping::Year),
    ]),
    shift: f64 = Slider::new(msg!("consistency-shift"), Years, -1.0..=1.0, 0.05, 0.0),
}

values! {
    r2 = Output::lead(msg!("consistency-r2"), Plain(5)),
    max_gap = Output::lead(msg!("consistency-max-gap"), Points),
}

/// Each year, and then none for all of them.
fn years(entry: &Entry) -> Menu<Option<Year>> {
    let each = controls::year_options(measured(entry).into_iter().map(|row| row.year));
    let each = each.map(|(id, label, year)| (id, label, Some(year)));
    Menu::new(
        msg!("consistency-year"),
        each.chain([("all".into(), msg!("consistency-all-years"), None)]),
    )
}

#[derive(Clone, Copy)]
struct Row {
    year: Year,
    age: AgeGroup,
    measured: Measured,
}

fn measured(entry: &Entry) -> Vec<Row> {
    let rows = entry.table.rates.iter();
    rows.filter_map(|row| {
        Some(Row { year: row.year, age: row.age, measured: Measured::of(row.given)? })
    })
    .collect()
}

struct Model {
    /// With the ages of the ASFR shifted.
    rows: Vec<Row>,
    agreement: Agreement,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let mut rows = measured(&params.population);
    for year in rows.chunk_by_mut(|a, b| a.year == b.year).filter(|_| params.shift != 0.0) {
        let rates: Vec<_> = year.iter().map(|row| (row.age, row.measured.asfr)).collect();
        for (row, asfr) in year.iter_mut().zip(shift_ages(&rates, params.shift)?) {
            row.measured.asfr = asfr;
        }
    }
    rows.retain(|row| {
        row.measured.asfr.as_per_thousand() > 0.0 && params.year.is_none_or(|year| year == row.year)
    });
    let pairs: Vec<_> =
        rows.iter().map(|row| (row.measured.calculated(), row.measured.bw.get())).collect();
    Ok(Model { agreement: agreement(&pairs)?, rows })
}

/// The rows that share a symbol, under their name. More ages or years than there are symbols share them in runs.
fn series(rows: &[Row], grouping: Grouping) -> Vec<(Message, Vec<Row>)> {
    let key = |row: &Row| match grouping {
        Grouping::Age => (None, Some(row.age)),
        Grouping::Year => (row.year, None),
    };
    let name = |&(year, age): &(Year, Option<AgeGroup>)| {
        age.map_or(year_name(year), |age| age.to_string().into())
    };
    let mut keys: Vec<_> = rows.iter().map(key).collect();
    keys.sort_unstable();
    keys.dedup();
    let runs = keys.chunks(keys.len().div_ceil(Symbol::ALL.len()).max(1)).map(|run| {
        let label = match run {
            [first, .., last] => msg!("consistency-run", first = name(first), last = name(last)),
            _ => name(&run[0]),
        };
        (label, rows.iter().filter(|row| run.contains(&key(row))).copied().collect())
    });
    runs.collect()
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let x = Axis::up_to(msg!("consistency-axis-calculated"), 1.02).percent().fitted();
    let y = Axis::up_to(msg!("consistency-axis-counted"), 1.0).percent();
    let mut scatter = Chart::new(msg!("consistency-chart-scatter"), x, y);
    scatter
        .line(vec![Point::ZERO, Point::new(1.0, 1.0)], Ink::Muted)
        .size(1.0)
        .label(msg!("consistency-diagonal"));
    let x = Axis::new(msg!("consistency-axis-age"), Span::new(15.0, 50.0));
    let y = Axis::new(msg!("consistency-axis-gap"), Span::around(0.0, 0.3)).percent().fitted();
    let mut gaps = Chart::new(msg!("consistency-chart-gaps"), x, y);
    for (((label, rows), symbol), ink) in
        series(&model.rows, params.colour).into_iter().zip(Symbol::ALL).zip((0..).map(Ink::Series))
    {
        scatter.key(&label, Shape::Dot(symbol), ink);
        gaps.key(&label, Shape::Dot(symbol), ink);
        for Row { year, age, measured } in rows {
            let (calculated, counted) =
                (Share.of(measured.calculated())?, Share.of(measured.bw.get())?);
            let tip = msg!(
                "consistency-tip",
                year = year_name(year),
                ages = age.to_string(),
                counted,
                calculated
            );
            scatter
                .dot(Point::new(calculated.get(), counted.get()), ink)
                .symbol(symbol)
                .size(4.0)
                .live()
                .tip(&tip);
            gaps.dot(Point::new(age.middle(), measured.gap()), ink)
                .symbol(symbol)
                .size(4.0)
                .live()
                .tip(tip);
        }
    }
    Ok(vec![scatter, gaps])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (entry, Agreement { r2, max_gap, .. }) = (&params.population, model.agreement);
    let whom = params.year.map_or(msg!("consistency-every-year", place = &entry.name), |year| {
        controls::place_and_year(&entry.name, year)
    });
    let derived = Basis::Derived.of(&whom);
    let r2 = derived.value_or(r2, msg!("consistency-none-flat"));
    let mut out = Description::new(Values { r2, max_gap: derived.value(max_gap) });
    out.tell(msg!("consistency-sentence", whom, gap = Points.of(max_gap)?));
    if params.shift == 0.0 {
        out.say(if max_gap < 0.01 {
            msg!("consistency-agree")
        } else {
            entry.caveat().unwrap_or(msg!("consistency-disagree"))
        });
    }
    out.credit(entry);

    if let Some(worst) =
        model.rows.iter().map(|row| row.measured).find(|row| row.gap().abs() == max_gap)
    {
        let (w, bw) = (Plain(4).of(worst.w.get())?, Plain(3).of(worst.calculated())?);
        let (rw, asfr) = (
            PerThousand.of(worst.rw.as_per_thousand())?,
            PerThousand.of(worst.asfr.as_per_thousand())?,
        );
        out.formula(
            msg!("consistency-formula"),
            format!("b_w = [ W × r_w | ASFR ] = [ {w} × {rw} | {asfr} ] = {bw}"),
        );
    }
    let columns = [
        ("W".into(), Share),
        ("rw".into(), PerThousand),
        ("ASFR".into(), PerThousand),
        (msg!("consistency-column-counted"), Share),
        (msg!("consistency-column-calculated"), Share),
    ];
    let mut table = Table::new(entry.name.clone(), msg!("consistency-column-row"), columns);
    for &Row { year, age, measured: row } in &model.rows {
        let cells = [
            row.w.get(),
            row.rw.as_per_thousand(),
            row.asfr.as_per_thousand(),
            row.bw.get(),
            row.calculated(),
        ];
        table.row(Message::list([year_name(year), age.to_string().into()]), cells);
    }
    out.table(table);
    Ok(out)
}
