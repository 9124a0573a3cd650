//! Made-up tables in the layouts and languages of statistical offices. `offices/README.md` gives the format.

mod support;

use nuptia_core::data::Population;
use nuptia_tables::messages::{Remark, Report};
use nuptia_text::Words;
use support::*;

/// The values of one population, year and age group, by name.
fn values(all: &[Population], key: [&str; 3]) -> Option<[(&'static str, Option<f64>); 8]> {
    let [name, year, ages] = key;
    let population = all.iter().find(|one| one.name == name || name == "*" && all.len() == 1)?;
    let is_it = |own: Option<i32>, age: String| own == year.parse().ok() && age == ages;
    let row = population.rates.iter().find(|row| is_it(row.year, row.age.to_string()));
    let share = population.ever_married.iter().find(|row| is_it(row.year, row.age.to_string()));
    let known = row.map(|row| row.given.complete().unwrap_or(row.given)).unwrap_or_default();
    let [w, rw, ru, asfr, bw] = known.to_array();
    (row.is_some() || share.is_some()).then_some([
        ("women", row.and_then(|row| row.women)),
        ("births", row.and_then(|row| row.births)),
        ("w", w),
        ("rw", rw),
        ("ru", ru),
        ("asfr", asfr),
        ("bw", bw),
        ("ever_married", share.map(|row| row.share.get())),
    ])
}

fn gives(all: &[Population], line: &str) -> bool {
    let [name, year, ages, wanted] = line.split(" | ").collect::<Vec<_>>().try_into().unwrap();
    let Some(values) = values(all, [name, year, ages]) else { return wanted == "none" };
    wanted != "none"
        && wanted.split(", ").all(|pair| {
            let (name, wanted) = pair.split_once(' ').unwrap();
            match values.iter().find(|value| value.0 == name).unwrap().1 {
                Some(found) => wanted.parse().is_ok_and(|x: f64| (found - x).abs() <= 1e-9 * x),
                None => wanted == "-",
            }
        })
}

fn describe(all: &[Population], report: &Report) -> String {
    let rows = all.iter().take(3).flat_map(|one| {
        one.rates.iter().take(4).map(|row| {
            let (year, values) = (row.year, (row.women, row.births, row.given.to_array()));
            format!("\n    {} {year:?} {} {values:?}", one.name, row.age)
        })
    });
    let say = |note: &Remark| format!("\n      {}", Words::english().say(&note.text));
    rows.chain(report.notes.iter().map(say)).collect()
}

fn judge(case: &str) -> Result<(), String> {
    let mut parts = case.split("\n--\n");
    let head = parts.next().unwrap();
    let files: Vec<_> = parts.map(str::as_bytes).collect();
    let lines = |name: &'static str| head.lines().filter_map(move |line| line.strip_prefix(name));
    assert_eq!(
        ["asks: ", "gives: ", "refuses: "].map(lines).into_iter().flatten().count() + 1,
        head.lines().count()
    );

    let (mut all, mut report) = attempt(&files, "{}");
    for line in lines("asks: ") {
        let (option, answer) = line.split_once(' ').unwrap_or((line, ""));
        if report.error.as_ref().and_then(|error| error.choice.and(error.option)) != Some(option) {
            return Err(format!(
                "`{option}` is not asked: {:?}{}",
                error(&report),
                describe(&all, &report)
            ));
        }
        if answer.is_empty() {
            return Ok(());
        }
        (all, report) = attempt(&files, answer);
    }
    match (error(&report), lines("refuses: ").next()) {
        (Some(error), Some(words)) if error.contains(words) => Ok(()),
        (Some(error), _) => Err(error + &describe(&[], &report)),
        (None, Some(_)) => Err(format!("it was read:{}", describe(&all, &report))),
        (None, None) => match lines("gives: ").find(|line| !gives(&all, line)) {
            Some(line) => Err(format!("WRONG, not {line}:{}", describe(&all, &report))),
            None => Ok(()),
        },
    }
}

fn check(name: &str) {
    let text = String::from_utf8(fixture(&format!("../offices/{name}.txt"))).unwrap();
    let cases = text.strip_prefix("== ").unwrap().split("\n== ");
    let fault = |case: &str| Some(format!("* {}: {}", case.lines().next()?, judge(case).err()?));
    let faults: Vec<_> = cases.filter_map(fault).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

macro_rules! offices {
    ($($name:ident)*) => {
        $(#[test]
        fn $name() {
            check(&stringify!($name).replace('_', "-"));
        })*
    };
}

offices! {
    united_kingdom north_america oceania german_speaking france iberia_and_latin_america italy
    netherlands nordic east_asia international declared joins
}
