//! Many countries on the plane of Ig and Im: the world of late, or Europe in its fertility transition.
//! The two count marriage differently, so they never share a chart.

use super::model::{Name, Params};
use super::plane::{place, plane};
use super::sets::{Country, Row, Set, all};
use super::values::Values;
use crate::parts::countries::INKS;
use crate::parts::sources;
use crate::prelude::*;
use nuptia_chart::Mark;
use nuptia_scenario::Place;

/// A European country stays on the plane for this long after a census.
const LASTS: i32 = 30;

pub struct World {
    set: Set,
    all: Rc<Vec<Country>>,
    chosen: Vec<String>,
    until: i32,
}

fn whom(country: &Country, row: Row) -> Message {
    msg!("place-and-year", place = &country.choice.label, year = row.year)
}

impl World {
    pub fn new(params: &Params) -> Result<Self, Failure> {
        let &Params { set, until, .. } = params;
        Ok(Self { set, all: all(&params.library, set)?, chosen: params.countries.clone(), until })
    }

    fn chosen(&self) -> impl Iterator<Item = &Country> {
        self.chosen.iter().filter_map(|id| self.all.iter().find(|country| country.choice.id == *id))
    }

    fn latest(&self, country: &Country) -> Option<Row> {
        let is_current =
            |row: &&Row| self.set == Set::World || (0..LASTS).contains(&(self.until - row.year));
        country.rows.iter().rfind(is_current).copied()
    }

    fn drawn(&self) -> impl Iterator<Item = (&Country, Row)> {
        self.all.iter().filter_map(|country| Some((country, self.latest(country)?)))
    }

    fn in_words(&self, country: &Country, row: Row) -> Result<Message, Failure> {
        let whom = whom(country, row);
        let [overall, marital, married] =
            [row.overall, row.indices.marital, row.indices.married].map(|index| Plain(3).of(index));
        let (overall, marital, married) = (overall?, marital?, married?);
        Ok(match self.set {
            Set::World => msg!("coale-world-row", whom, overall, marital, married),
            Set::Europe => msg!("coale-europe-row", whom, overall, marital, married),
        })
    }

    pub fn chart(&self) -> Result<Chart, Failure> {
        let (title, x, y, subtitle) = match self.set {
            Set::World => (
                msg!("coale-chart-world"),
                msg!("coale-axis-unions"),
                msg!("coale-upper-bound"),
                Basis::Derived.of(msg!("coale-world-latest")),
            ),
            Set::Europe => (
                msg!("coale-chart-europe"),
                msg!("coale-im"),
                msg!("coale-axis-ig"),
                Basis::Observed.of(msg!("coale-europe-classic")),
            ),
        };
        let top =
            peak(self.all.iter().flat_map(|country| &country.rows).map(|row| row.indices.marital));
        let mut chart = plane(title, Axis::up_to(x, 1.0), Axis::up_to(y, round_up(top)))?;
        chart.subtitle = subtitle.caption();
        chart.key(msg!("world-others"), Shape::Dot(Symbol::Circle), Ink::Tint(0));
        for (country, row) in self.drawn() {
            let dot = self.dot(&mut chart, country, row, Ink::Tint(0))?.size(3.5).crowded();
            self.layered(dot).picks(Name::countries, &country.choice.id);
        }
        for (country, ink) in self.chosen().zip(INKS) {
            self.trail(&mut chart, country, ink)?;
        }
        Ok(chart)
    }

    fn dot<'a>(
        &self,
        chart: &'a mut Chart,
        country: &Country,
        row: Row,
        ink: Ink,
    ) -> Result<&'a mut Mark, Failure> {
        let (at, tip) = (place(row.indices), self.in_words(country, row)?);
        Ok(chart.observed(at, at.x * at.y, ink).ok_or(Failure::Damaged)?.tip(tip))
    }

    /// Only Europe has a year to move. What stays put is known to the grey lines' labels, which avoid it.
    fn layered<'a>(&self, dot: &'a mut Mark) -> &'a mut Mark {
        if self.set == Set::Europe { dot.front() } else { dot }
    }

    /// A country in all its years, with the first, the last and the present one named.
    fn trail(&self, chart: &mut Chart, country: &Country, ink: Ink) -> Result<(), Failure> {
        chart
            .line(country.rows.iter().map(|row| place(row.indices)).collect(), ink)
            .size(1.0)
            .guide();
        for &row in &country.rows {
            self.dot(chart, country, row, ink)?.size(2.25).crowded();
        }
        let latest = self.latest(country);
        let ends = [country.rows.first(), country.rows.last()].into_iter().flatten();
        for &end in ends.filter(|end| latest.is_none_or(|row| row.year != end.year)) {
            let dot = self.layered(chart.dot(place(end.indices), ink).size(0.0));
            match latest {
                Some(_) => dot.label_if_room(end.year),
                None => dot.label(whom(country, end)),
            };
        }
        if let Some(row) = latest {
            self.layered(self.dot(chart, country, row, ink)?).size(5.5).label(whom(country, row));
        }
        Ok(())
    }

    /// Those of the first country: the classic indices for Europe, and the improved ones for the world.
    fn values(&self) -> Values {
        let first = self.chosen().next();
        let row = first.and_then(|country| self.latest(country));
        let about = match first.zip(row) {
            Some((country, row)) => whom(country, row),
            None => first.map_or(msg!("world-none-chosen"), |country| country.choice.label.clone()),
        };
        let basis = if self.set == Set::Europe { Basis::Observed } else { Basis::Derived };
        let reading = |set: Option<Set>, index: fn(Row) -> f64| {
            let (is_shown, standing) = (set == Some(self.set), basis.of(&about));
            let reading =
                standing.value_or(row.filter(|_| is_shown).map(index), msg!("world-none"));
            reading.decimals(3).placed(if is_shown { Place::Lead } else { Place::Hidden })
        };
        let (europe, world, none) =
            (Some(Set::Europe), Some(Set::World), || reading(None, |row| row.overall));
        Values {
            r#if: reading(europe, |row| row.overall),
            ig: reading(europe, |row| row.indices.marital),
            ih: reading(europe, |row| row.indices.nonmarital),
            im: reading(europe, |row| row.indices.married),
            if_star: reading(world, |row| row.overall),
            ig_star: reading(world, |row| row.indices.marital)
                .labelled(Some(msg!("coale-upper-bound"))),
            im_star: reading(world, |row| row.indices.married).labelled(Some(msg!("coale-unions"))),
            ih_star: none(),
            if_star_start: none(),
            if_star_end: none(),
            if_star_change: none(),
        }
    }

    pub fn describe(&self) -> Result<Description<Values>, Failure> {
        let (mut out, count) = (Description::new(self.values()), self.drawn().count());
        let columns = match self.set {
            Set::World => {
                out.say(msg!("coale-world-sentence", count));
                out.warn(msg!("coale-world-warning"));
                out.note(msg!("coale-world-note"));
                out.cite(sources::PROSPECTS);
                out.cite(sources::UNIONS);
                out.formula(msg!("coale-formula-world"), "I_f = I_g I_m");
                [msg!("coale-if-star"), msg!("coale-upper-bound"), msg!("coale-unions")]
            }
            Set::Europe => {
                out.say(msg!("coale-europe-sentence", count, year = self.until));
                out.note(msg!("coale-europe-note", years = LASTS));
                out.cite(sources::PRINCETON);
                out.formula(msg!("coale-formula-europe"), "I_f = I_g I_m + I_h ( 1 − I_m )");
                [msg!("coale-if"), msg!("coale-ig"), msg!("coale-im")]
            }
        };
        for country in self.chosen() {
            let name = &country.choice.label;
            match self.latest(country) {
                None => out.warn(msg!("coale-no-census", name, year = self.until)),
                Some(_) if self.set == Set::World => {}
                Some(Row { indices, year, .. }) => {
                    let (marital, married) =
                        (Plain(2).of(indices.marital)?, Plain(2).of(indices.married)?);
                    out.say(match indices.marital < indices.married {
                        true => msg!("coale-low-within", name, year, marital, married),
                        false => msg!("coale-low-marriage", name, year, marital, married),
                    });
                }
            }
        }
        let mut table = Table::new(
            msg!("coale-table-countries"),
            msg!("column-country"),
            columns.map(|name| (name, Plain(3))),
        );
        let of_chosen =
            self.chosen().flat_map(|country| country.rows.iter().map(move |row| (country, *row)));
        for (country, row) in of_chosen
            .chain(self.drawn().filter(|(country, _)| !self.chosen.contains(&country.choice.id)))
        {
            table.row(whom(country, row), [row.overall, row.indices.marital, row.indices.married]);
        }
        out.table(table);
        Ok(out)
    }
}
