//! Smith's figure 4: the share of births within marriage, over W and rw.

use crate::parts::birth_ratio_map::{self as map, Height, Palette, Position};
use crate::parts::controls::{self, Year};
use crate::parts::trail::Trail;
use crate::parts::{compare, questions, rates, sources};
use crate::prelude::*;
use nuptia_core::birth_ratio::Fertility;
use nuptia_core::period;

pub static FIGURE: Figure = Figure {
    id: "contour",
    question: questions::OUTSIDE,
    title: msg!("contour"),
    presets: &[
        Preset { label: msg!("contour-preset-a"), query: "asfr=102&palette=smith&trail=none" },
        Preset { label: msg!("contour-preset-b"), query: "asfr=115&palette=smith&trail=none" },
        Preset {
            label: msg!("contour-preset-england"),
            query: "view=relative&population=england-and-wales",
        },
        Preset { label: msg!("contour-preset-japan"), query: "view=relative&population=japan" },
        Preset {
            label: msg!("contour-preset-compare"),
            query: "view=relative&population=united-states&compare=japan",
        },
    ],
    exercises: &[
        Exercise {
            text: template!("contour-exercise-half"),
            from: "w=0.6&rw=150&asfr=115",
            to: "w=0.3&rw=150&asfr=115",
            ask: Ask::number("bw"),
        },
        Exercise {
            text: template!("contour-exercise-target"),
            from: "view=relative&population=germany",
            to: "view=relative&population=germany&tfr=2.08",
            ask: Ask::choice(3, 'c'),
        },
    ],
    sources: &[sources::SMITH],
    caveats: &[msg!("map-caveat"), msg!("contour-caveat-currently"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Map,
    Relative,
}

const PLACE: &[&str] = &[Name::population, Name::ages, Name::year];

params! {
    view: Tab = Menu::tabs([
        ("map", msg!("contour-tab-map"), Tab::Map),
        ("relative", msg!("contour-tab-relative"), Tab::Relative),
    ]),
    population: Rc<Entry> = Populations::new(msg!("contour-population"), Need::Rates, "united-states")
        .brings(Name::view, "relative"),
    ages: Option<AgeGroup> = Menu::new(msg!("contour-ages"), controls::age_options(usable_ages(&population)))
        .default_where(controls::starts_at_25),
    year: Year = controls::years(msg!("contour-year"), Trail::of(&population, ages).stops.iter().map(|stop| stop.year)),
    compare: Option<Rc<Entry>> = compare::populations(Need::Rates).second().shown_if(view == Tab::Relative),
    w: f64 = Slider::new(msg!("contour-w"), Share, 0.001..=0.999, 0.001, 0.5)
        .preset(PLACE, observed(&population, ages, year).map(|f| f.w.get())),
    rw: f64 = controls::rw(160.0).preset(PLACE, observed(&population, ages, year).map(|f| f.rw.as_per_thousand())),
    tfr: f64 = Slider::new(msg!("contour-tfr"), Children, 0.1..=12.0, 0.01, 2.08)
        .usual(0.5..=4.0)
        .preset(&[Name::population, Name::year], own_tfr(&population, year)),
    asfr: f64 = controls::asfr(115.0).preset(
        &[Name::population, Name::ages, Name::year, Name::tfr],
        observed(&population, ages, year)
            .map(|f| f.asfr.as_per_thousand() * own_tfr(&population, year).map_or(1.0, |own| tfr / own)),
    ),
    palette: Palette = map::palette(),
    trail: bool = Menu::new(msg!("contour-trail"), [
        ("years", msg!("contour-trail-years"), true),
        ("none", msg!("contour-trail-none"), false),
    ]).folded(),
}

values! {
    bw = Output::lead(msg!("value-bw"), Share),
    ru = Output::lead(msg!("contour-ru"), PerThousand),
}

fn usable_ages(entry: &Entry) -> Vec<AgeGroup> {
    entry.remember((), || {
        entry
            .table
            .rates
            .iter()
            .filter(|row| row.given.solve().is_ok())
            .map(|row| row.age)
            .collect()
    })
}

fn observed(entry: &Entry, ages: Option<AgeGroup>, year: Year) -> Option<Fertility> {
    Trail::of(entry, ages).at(year).map(|stop| stop.fertility)
}

fn own_tfr(entry: &Entry, year: Year) -> Option<f64> {
    period::tfr(&entry.asfr(year)?).ok()
}

struct Model {
    position: Position,
    height: Height,
    trail: Trail,
    trail_name: Message,
    /// The second population at the same ages, and its name.
    other: Option<(Trail, Message)>,
    /// The far corner of the map.
    corner: Point,
    /// The TFR of the year's rates, scaled to the ASFR.
    tfr: Option<f64>,
}

fn name_at(entry: &Entry, ages: Option<AgeGroup>) -> Message {
    msg!(
        "place-and-ages",
        place = &entry.name,
        ages = ages.map(|ages| ages.to_string()).unwrap_or_default()
    )
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let &Params { w, rw, asfr, ages, year, .. } = params;
    let trail = Trail::of(&params.population, ages);
    let position = Position { w, rw, asfr };
    let height =
        if params.view == Tab::Relative { Height::Relative } else { Height::Rate { asfr } };
    let other = params.compare.as_ref().filter(|_| params.view == Tab::Relative);
    let other = other.map(|entry| (Trail::of(entry, ages), name_at(entry, ages)));
    let stops = trail.stops.iter().chain(other.iter().flat_map(|(other, _)| &other.stops));
    let (at, usual) = (height.point(position), height.corner_for(stops));
    let own_asfr =
        trail.at(year).map(|stop| stop.fertility.asfr.as_per_thousand()).filter(|own| *own > 0.0);

    Ok(Model {
        position,
        height,
        trail,
        trail_name: name_at(&params.population, ages),
        other,
        corner: Point::new(room_for(at.x, usual.x).min(1.0), room_for(at.y, usual.y)),
        tfr: own_tfr(&params.population, year).zip(own_asfr).map(|(tfr, own)| tfr * asfr / own),
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let (height, asfr) = (model.height, params.asfr);
    let mut chart = map::chart(msg!("contour-chart"), height, model.corner, params.palette)?;
    let bands = match height {
        Height::Rate { asfr } => msg!("contour-bands-map", asfr = PerThousand.of(asfr)?.digits()),
        Height::Relative => msg!("contour-bands-relative"),
    };
    let has_dots = params.trail || model.other.is_some();
    chart.subtitle = if has_dots { msg!("contour-bands-and-dots", bands) } else { bands };
    if params.trail {
        map::draw_trail(
            &mut chart,
            height,
            &model.trail,
            &model.trail_name,
            Ink::Text,
            Symbol::Circle,
        )?;
    }
    if let Some((other, name)) = model.other.as_ref().filter(|(other, _)| !other.stops.is_empty()) {
        map::draw_trail(&mut chart, height, other, name, compare::INK, compare::SYMBOL)?;
    }
    let per_height = if params.view == Tab::Relative { asfr } else { 1.0 };
    let moves = move |to: Point| {
        vec![Move { param: Name::w, to: to.x }, Move { param: Name::rw, to: to.y * per_height }]
    };
    chart.handle(height.point(model.position), moves).label(model.position.label()?);
    Ok(vec![chart])
}

fn values(params: &Params, model: &Model) -> Values {
    let (position, given) =
        (model.position, model.trail.at(params.year).map(|stop| stop.given).unwrap_or_default());
    let about = match position.solve().is_some() && position.possible().is_none() {
        true => msg!("map-point-impossible"),
        false => controls::place_and_year(&model.trail_name, params.year),
    };
    let reading = |measured: bool, quantity: fn(Fertility) -> f64| {
        let basis = match measured {
            _ if rates::assumes_all_marital(&params.population) => Basis::Assumed,
            true => Basis::Observed,
            false => Basis::Derived,
        };
        basis.of(&about).value_or(position.solve().map(quantity), msg!("map-none-beyond"))
    };
    // A row with more than three columns need not agree with itself, and the point uses W, rw and the ASFR.
    let agrees = given.disagreement().is_ok_and(|gap| gap < 1e-9);
    Values {
        bw: reading(agrees && given.bw.is_some(), |f| f.bw.get()),
        ru: reading(agrees && given.ru.is_some(), |f| f.ru.as_per_thousand()),
    }
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let mut out = Description::new(values(params, model));
    model.position.formula(&mut out)?;
    let (w, rw) = (Share.of(params.w)?, PerThousand.of(params.rw)?.digits());
    let (asfr, married) =
        (PerThousand.of(params.asfr)?.digits(), PerThousand.of(params.w * params.rw)?.digits());
    if let Some(f) = model.position.solve() {
        let (ru, unmarried) =
            (PerThousand.of(f.ru.as_per_thousand())?.digits(), Plain(3).of(1.0 - params.w)?);
        let (whom, bw) =
            (controls::place_and_year(&model.trail_name, params.year), Share.of(f.bw.get())?);
        match model.position.possible() {
            None => out.say(msg!("contour-too-high", w, rw, ru)),
            Some(_) if rates::assumes_all_marital(&params.population) => {
                out.tell(msg!("contour-assumed", whom, w, rw, bw, ru));
            }
            Some(_) => out.tell(msg!("contour-sentence", whom, w, rw, bw, ru)),
        }
        out.formula(
            msg!("contour-formula"),
            format!(
                "r_u = [ ASFR − W × r_w | 1 − W ] = [ {asfr} − {married} | {unmarried} ] = {ru}"
            ),
        );
    } else {
        out.say(msg!("contour-beyond", w, rw, married, asfr));
    }
    if rates::assumes_all_marital(&params.population) {
        out.warn(msg!("all-marital"));
    }
    if params.trail
        && let count @ 1.. = map::left_out(model.height, &model.trail)
    {
        out.warn(match params.view {
            Tab::Map => {
                Message::sentences([msg!("map-left-out", count), msg!("contour-see-relative")])
            }
            Tab::Relative => msg!("contour-left-out", count),
        });
    }

    let corner = model.corner;
    out.match_axis(Name::w, Span::new(0.0, corner.x));
    if params.view == Tab::Map {
        out.match_axis(Name::rw, Span::new(0.0, corner.y));
        out.match_axis(Name::asfr, Span::new(0.0, corner.x * corner.y));
    }
    match model.tfr {
        Some(tfr) => out.hint(Name::tfr, Hint { shown: Some(tfr), ..Hint::default() }),
        None => out.lock(Name::tfr, msg!("contour-no-tfr")),
    }
    out.table(model.trail.table(model.trail_name.clone()));
    out.credit(&params.population);
    describe_other(params, model, &mut out)?;
    Ok(out)
}

/// The second population, in its nearest year to the first's.
fn describe_other(
    params: &Params,
    model: &Model,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let Some((entry, (trail, name))) = params.compare.as_ref().zip(model.other.as_ref()) else {
        return Ok(());
    };
    let nearest = compare::nearest(trail.stops.iter().map(|stop| stop.year), params.year);
    let Some(stop) = trail.at(nearest) else {
        out.warn(msg!("contour-other-lacks", name));
        return Ok(());
    };
    let (whom, Fertility { w, rw, bw, .. }) =
        (controls::place_and_year(name, stop.year), stop.fertility);
    let (w, rw) = (Share.of(w.get())?, PerThousand.of(rw.as_per_thousand())?.digits());
    out.say(match rates::assumes_all_marital(entry) {
        true => msg!("contour-other-assumed", whom, w, rw),
        false => msg!("contour-other", whom, w, rw, bw = Share.of(bw.get())?),
    });
    out.table(trail.table(name.clone()));
    out.credit(entry);
    Ok(())
}
