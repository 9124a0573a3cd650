//! What every fuzz target asserts. From the root of the repository:
//!
//! ```text
//! mkdir -p fuzz/corpus/delimited
//! RUSTC_BOOTSTRAP=1 cargo fuzz run -s none delimited fuzz/corpus/delimited \
//!     crates/tables/tests/fixtures crates/tables/templates -- -max_total_time=600
//! ```

use nuptia_tables::{File, Options, export, read};

/// No input panics, a failure has a message, and whatever is read is in order and can be written.
/// A form feed parts two files that are read together.
pub fn check(bytes: &[u8]) {
    // Workbooks and archives belong to libraries that have fuzzers of their own.
    let packed =
        |bytes: &[u8]| matches!(bytes, [b'P', b'K', ..] | [0xD0, 0xCF, ..] | [0x1F, 0x8B, ..]);
    let parts = bytes.splitn(2, |byte| *byte == 0x0C).filter(|bytes| !packed(bytes));
    let files: Vec<_> = parts.map(|bytes| File { name: "fuzz", bytes }).collect();
    let options =
        ["{}", r#"{"ageDefinition":"reached"}"#, r#"{"ages":"as-given","measure":"births"}"#];
    let options = Options::from_json(options[bytes.len() % options.len()]).unwrap();
    let mut populations = Vec::new();
    if let Some(error) = read(&files, &options, &mut |one, _| populations.push(one)).error {
        assert!(!error.is_empty());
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
    assert!(!export(&populations).is_empty());
}
