//! The staircases of the splits, and Smith's table 1 as bars.

use super::model::{Model, Params, Tab};
use crate::parts::controls::year_name;
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::change::{FirstOrder, Split};

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let mut charts = vec![exact(params, model, params.view).chart()?];
    match (params.view, model.terms) {
        (Tab::Rate, _) => charts.push(relative_steps(model)?),
        (Tab::Share, Some(terms)) => charts.push(first_order(&model.ages, terms).chart()?),
        (Tab::Share, None) => {}
    }
    Ok(charts)
}

/// Das Gupta's split of what one tab shows.
pub fn exact(params: &Params, model: &Model, tab: Tab) -> Waterfall {
    let (Split { start, effects, .. }, y_title, unit) = match tab {
        Tab::Share => (model.share, msg!("value-bu"), Share),
        Tab::Rate => (model.rate, msg!("change-axis-rate"), PerThousand),
    };
    let names = [
        msg!("change-part-age"),
        msg!("change-part-w"),
        msg!("change-part-rw"),
        msg!("change-part-ru"),
    ];
    Waterfall {
        title: msg!("change-chart-exact", ages = model.coverage.ages()),
        y_title,
        unit,
        start: Some(Part::new(year_name(params.from), start)),
        steps: names.into_iter().zip(effects).map(|(name, size)| Part::new(name, size)).collect(),
        end: year_name(params.to),
    }
}

fn first_order(ages: &Message, terms: FirstOrder) -> Waterfall {
    Waterfall {
        title: msg!("change-chart-terms", ages),
        y_title: msg!("change-axis-terms"),
        unit: Share,
        start: None,
        steps: vec![
            Part::new(msg!("change-part-w"), terms.by_w),
            Part::new(msg!("change-part-rw"), terms.by_rw),
            Part::new(msg!("change-part-asfr"), terms.by_asfr),
            Part::new(msg!("change-part-remainder"), terms.remainder),
        ],
        end: msg!("change-in-all"),
    }
}

fn relative_steps(model: &Model) -> Result<Chart, Failure> {
    let sizes =
        model.steps.iter().flat_map(|step| [step.asfr, step.rw, step.w]).flatten().map(f64::abs);
    let y =
        Axis::new(msg!("change-axis-relative"), Span::around(0.0, round_up(peak(sizes).max(0.05))))
            .percent();
    let x = Axis::names(model.steps.iter().map(|step| year_name(step.year)));
    let mut chart = Chart::new(msg!("change-chart-steps", ages = &model.ages), x, y);
    chart.key(msg!("column-w"), Shape::Area, Ink::Tint(0));
    chart.key(msg!("column-rw"), Shape::Area, Ink::Tint(1));
    chart.key(msg!("column-asfr"), Shape::Dot(Symbol::Diamond), Ink::Text);
    for (x, step) in (0..).map(f64::from).zip(&model.steps) {
        for (left, change, tint) in [(x - 0.36, step.w, 0), (x, step.rw, 1)] {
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
