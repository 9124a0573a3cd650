//! What every fuzz target asserts. From the root of the repository:
//!
//! ```text
//! mkdir -p fuzz/corpus/delimited
//! RUSTC_BOOTSTRAP=1 cargo fuzz run -s none delimited fuzz/corpus/delimited \
//!     crates/tables/tests/{fixtures,imports} crates/tables/templates -- -max_total_time=600
//! ```

use nuptia_tables::messages::{export, read};
use nuptia_tables::{File, Options};
use nuptia_text::Words;

/// No input panics, a failure has a message, and whatever is read is in order and can be written.
/// A form feed parts two files that are read together.
pub fn check(bytes: &[u8]) {
    let packed =
        |bytes: &[u8]| matches!(bytes, [b'P', b'K', ..] | [0xD0, 0xCF, ..] | [0x1F, 0x8B, ..]);
    check_files(bytes.splitn(2, |byte| *byte == 0x0C).filter(|bytes| !packed(bytes)), bytes.len());
}

/// As [`check`], with options that `seed` chooses.
pub fn check_files<'a>(contents: impl IntoIterator<Item = &'a [u8]>, seed: usize) {
    let files: Vec<_> = contents.into_iter().map(|bytes| File { name: "fuzz", bytes }).collect();
    let options = [
        "{}",
        r#"{"ageDefinition":"reached","plausible":true}"#,
        r#"{"ages":"as-given","measure":"births","year":2000}"#,
        r#"{"drop":["2020","25-29","married"],"scale":1000,"measure":"women"}"#,
    ];
    let options = Options::parse(options[seed % options.len()]).unwrap();
    let (mut populations, words) = (Vec::new(), Words::english());
    let report = read(&files, &options, &mut |one, _| populations.push(one));
    for remark in report.notes.iter().chain(report.error.as_deref()) {
        assert!(!words.say(&remark.for_scripts()).is_empty());
    }
    if let Some(error) = report.error {
        assert!(error.choice.is_none_or(|at| report.mapping[at].value.is_none()));
        return;
    }
    for population in &populations {
        for pair in population.rates.windows(2) {
            let after = pair[0].age.end().is_some_and(|end| end <= pair[1].age.start());
            assert!(pair[0].year < pair[1].year || pair[0].year == pair[1].year && after);
        }
        let counts = population.states.iter().flat_map(|row| [row.women, row.births]);
        assert!(counts.flatten().all(|count| count.is_finite() && count >= 0.0));
    }
    assert!(!export(&populations, &words).is_empty());
}
