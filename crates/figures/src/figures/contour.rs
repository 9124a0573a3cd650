//! Smith's figure 4: the share of births within marriage, over W and rw.

use crate::parts::birth_ratio_map::{self as map, Palette, Position};
use crate::parts::controls::{self, Year};
use crate::parts::trail::Trail;
use crate::parts::{questions, rates, sources};
use crate::prelude::*;
use nuptia_core::birth_ratio::Fertility;
use nuptia_core::period;

pub static FIGURE: Figure = Figure {
    id: "contour",
    question: questions::OUTSIDE,
    title: msg!("contour"),
    presets: &[
        Preset { label: msg!("contour-preset-a"), query: "asfr=102&palette=smith" },
        Preset { label: msg!("contour-preset-b"), query: "asfr=115&palette=smith" },
        Preset { label: msg!("contour-preset-england"), query: "population=england-and-wales" },
        Preset { label: msg!("contour-preset-japan"), query: "population=japan" },
    ],
    exercises: &[
        Exercise {
            text: template!("contour-exercise-half"),
            from: "w=0.6&rw=150&asfr=115",
            to: "w=0.3&rw=150&asfr=115",
        },
        Exercise {
            text: template!("contour-exercise-target"),
            from: "population=germany",
            to: "population=germany&tfr=2.08",
        },
    ],
    sources: &[sources::SMITH],
    caveats: &[msg!("map-caveat"), msg!("contour-caveat-currently"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

const PLACE: &[&str] = &[Name::population, Name::ages, Name::year];

params! {
    population: Rc<Entry> = Populations::new(msg!("contour-population"), Need::Rates, "united-states"),
    ages: Option<AgeGroup> = Menu::new(msg!("contour-ages"), controls::age_options(usable_ages(&population)))
        .default_where(controls::starts_at_25),
    year: Year = controls::years(msg!("contour-year"), Trail::of(&population, ages).stops.iter().map(|stop| stop.year)),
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
    Trail::of(entry, ages).at(year)
}

/// The year's TFR, if its rates run without a gap from 20 or younger to 40 or older.
fn own_tfr(entry: &Entry, year: Year) -> Option<f64> {
    let rows = entry.table.rates.iter().filter(|row| row.year == year);
    let mut known: Vec<_> =
        rows.filter_map(|row| Some((row.age, row.given.complete().ok()?.asfr?))).collect();
    rates::trim_strays(&mut known, |(age, _)| *age);
    let ((youngest, _), (oldest, _)) = (known.first()?, known.last()?);
    period::tfr(&known)
        .ok()
        .filter(|tfr| youngest.start() <= 20 && oldest.years().end >= 40 && *tfr > 0.0)
}

struct Model {
    position: Position,
    trail: Trail,
    trail_name: Message,
    /// The far corner of the map.
    corner: Point,
    /// The TFR of the year's rates, scaled to the ASFR.
    tfr: Option<f64>,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let &Params { w, rw, asfr, ages, year, .. } = params;
    let trail = Trail::of(&params.population, ages);
    let usual = map::corner_for(&trail);
    let own_asfr = trail.at(year).map(|f| f.asfr.as_per_thousand()).filter(|own| *own > 0.0);
    let ages = ages.map(|ages| ages.to_string()).unwrap_or_default();
    Ok(Model {
        position: Position { w, rw, asfr },
        trail,
        trail_name: msg!("place-and-ages", place = &params.population.name, ages),
        corner: Point::new(room_for(w, usual.x).min(1.0), room_for(rw, usual.y)),
        tfr: own_tfr(&params.population, year).zip(own_asfr).map(|(tfr, own)| tfr * asfr / own),
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let title = msg!("contour-chart", asfr = PerThousand.of(params.asfr)?.digits());
    let mut chart = map::chart(title, params.asfr, model.corner, params.palette)?;
    map::draw_trail(&mut chart, &model.trail, model.trail_name.clone())?;
    let moves =
        |to: Point| vec![Move { param: Name::w, to: to.x }, Move { param: Name::rw, to: to.y }];
    chart.handle(model.position.point(), moves).label(model.position.label()?);
    Ok(vec![chart])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (solved, derived) = (model.position.solve(), Basis::Derived.of(&model.trail_name));
    let mut out = Description::new(Values {
        bw: derived.value_or(solved.map(|f| f.bw.get()), msg!("map-none-beyond")),
        ru: derived.value_or(solved.map(|f| f.ru.as_per_thousand()), msg!("map-none-beyond")),
    });
    model.position.formula(&mut out)?;
    let (w, rw) = (Share.of(params.w)?, PerThousand.of(params.rw)?.digits());
    let (asfr, married) =
        (PerThousand.of(params.asfr)?.digits(), PerThousand.of(params.w * params.rw)?.digits());
    if let Some(f) = solved {
        let (ru, unmarried) =
            (PerThousand.of(f.ru.as_per_thousand())?.digits(), Plain(3).of(1.0 - params.w)?);
        out.say(msg!("contour-sentence", w, rw, bw = Share.of(f.bw.get())?, ru));
        out.formula(
            msg!("contour-formula"),
            format!(
                "r_u = [ ASFR − W × r_w | 1 − W ] = [ {asfr} − {married} | {unmarried} ] = {ru}"
            ),
        );
    } else {
        out.say(msg!("contour-beyond", w, rw, married, asfr));
    }

    let corner = model.corner;
    out.match_axis(Name::w, Span::new(0.0, corner.x));
    out.match_axis(Name::rw, Span::new(0.0, corner.y));
    out.match_axis(Name::asfr, Span::new(0.0, corner.x * corner.y));
    match model.tfr {
        Some(tfr) => out.hint(Name::tfr, Hint { shown: Some(tfr), ..Hint::default() }),
        None => out.lock(Name::tfr, msg!("contour-no-tfr")),
    }
    out.table(model.trail.table(model.trail_name.clone()));
    out.credit(&params.population);
    Ok(out)
}
