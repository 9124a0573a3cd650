//! The functions at the root of the crate, whose signatures are released.

use nuptia_tables::{Csv, File, Options, Report, check_file_size, export, read, templates};

fn attempt(text: &str) -> (Vec<nuptia_core::data::Population>, Report) {
    let (file, mut all) = (File { name: "a.csv", bytes: text.as_bytes() }, Vec::new());
    let report = read(&[file], &Options::default(), &mut |one, _| all.push(one));
    (all, report)
}

#[test]
fn errors_and_notes_are_sentences() {
    let report = attempt("age,W\n25-29,half").1;
    assert_eq!(
        report.error.as_deref(),
        Some(r#"a.csv, row 2, column B ("W"): "half" is not a number."#)
    );
    assert_eq!(report.previews[0][1], ["2", "25-29", "half"]);
    assert!(
        attempt("age,W\n25-29,50").1.notes.contains(&"a.csv: w is read as a percentage.".into())
    );
    assert!(Options::from_json(r#"{"shet":1}"#).unwrap_err().contains("shet"));
    assert!(check_file_size("a.csv", 300_000_000).unwrap_err().contains("300 MB"));
}

#[test]
fn every_template_is_read_and_exported() {
    let mut exported: Vec<(&'static str, &'static str)> = Vec::new();
    for template in templates() {
        let files = export(&attempt(&template.text).0);
        exported.extend(files.iter().map(|&Csv { name, label, .. }| (name, label)));
    }
    exported.sort_unstable();
    exported.dedup();
    assert_eq!(exported.len(), 6);
    assert!(exported.contains(&("life-table.csv", "Life table")));
}
