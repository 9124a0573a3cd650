//! The staircases of the splits, and Smith's table 1 as bars.

use super::model::{Model, Params, Tab};
use crate::parts::controls::year_name;
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::change::Split;

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let mut charts = vec![exact(params, model, model.tab).chart()?];
    charts.extend(terms(model).map(|terms| terms.chart()).transpose()?);
    if model.tab == Tab::Rate {
        charts.push(relative_steps(model)?);
    }
    // Each title gives its own ages.
    for chart in &mut charts {
        chart.subtitle = Basis::Derived.of(whom(params)).caption();
    }
    Ok(charts)
}

pub fn whom(params: &Params) -> Message {
    msg!(
        "change-whom",
        place = &params.population.name,
        from = year_name(params.from),
        to = year_name(params.to)
    )
}

/// Das Gupta's split of what one tab shows. A factor that is unknown, or assumed away, has no bar.
pub fn exact(params: &Params, model: &Model, tab: Tab) -> Waterfall {
    let (Split { start, effects: [age, w, rw, ru], .. }, y_title, unit) = match tab {
        Tab::Share => (model.share, msg!("value-bu"), Share),
        Tab::Rate if model.has_women => (model.rate, msg!("change-axis-rate"), PerThousand),
        Tab::Rate => (model.rate, msg!("change-axis-mean-rate"), PerThousand),
    };
    let steps = [
        model.has_women.then(|| Part::new(msg!("change-part-age"), age)),
        Some(Part::new(msg!("change-part-w"), w)),
        Some(Part::new(msg!("change-part-rw"), rw)),
        (!model.all_marital).then(|| Part::new(msg!("change-part-ru"), ru)),
    ];
    Waterfall {
        title: msg!("change-chart-exact", ages = model.coverage.ages()),
        y_title,
        unit,
        start: Some(Part::new(year_name(params.from), start)),
        steps: steps.into_iter().flatten().collect(),
        end: year_name(params.to),
    }
}

/// Smith's terms are for the share within marriage. Here they have the sign of the chart beside them.
pub fn terms(model: &Model) -> Option<Waterfall> {
    model.terms.filter(|_| model.tab == Tab::Share).map(|terms| Waterfall {
        title: msg!("change-chart-terms", ages = &model.ages),
        y_title: msg!("change-axis-terms"),
        unit: Share,
        start: None,
        steps: vec![
            Part::new(msg!("change-part-w"), -terms.by_w),
            Part::new(msg!("change-part-rw"), -terms.by_rw),
            Part::new(msg!("change-part-asfr"), -terms.by_asfr),
            Part::new(msg!("change-part-remainder"), -terms.remainder),
        ],
        end: msg!("change-in-all"),
    })
}

fn relative_steps(model: &Model) -> Result<Chart, Failure> {
    let sizes =
        model.steps.iter().flat_map(|step| [step.asfr, step.rw, step.w]).flatten().map(f64::abs);
    let y =
        Axis::new(msg!("change-axis-relative"), Span::around(0.0, round_up(peak(sizes).max(0.05))))
            .percent();
    let x = Axis::names(model.steps.iter().map(|step| year_name(step.year)));
    let mut chart = Chart::new(msg!("change-chart-steps", ages = &model.ages), x, y);
    chart.key(msg!("column-w"), Shape::Area, Ink::Tint(2));
    chart.key(msg!("column-rw"), Shape::Area, Ink::Tint(3));
    chart.key(msg!("column-asfr"), Shape::Dot(Symbol::Diamond), Ink::Text);
    for (x, step) in (0..).map(f64::from).zip(&model.steps) {
        for (left, change, tint) in [(x - 0.36, step.w, 2), (x, step.rw, 3)] {
            if let Some(change) = change {
                chart.bar(Span::new(left, left + 0.36), Span::new(0.0, change), Ink::Tint(tint));
            }
        }
        if let Some(asfr) = step.asfr {
            let tip = msg!(
                "change-tip-step",
                year = year_name(step.year),
                change = Share.of(asfr)?.signed()
            );
            chart.dot(Point::new(x, asfr), Ink::Text).symbol(Symbol::Diamond).size(4.0).tip(tip);
        }
    }
    Ok(chart)
}
