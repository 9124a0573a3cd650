//! A refusal names the file, the row, the column and the cause.

mod support;

use support::*;

#[test]
fn faults_in_rows_are_located() {
    let counts = |rest: &str| format!("age,status,women,births\n25-29,married,600,90\n{rest}");
    refused(counts("25–29,Married,600,90"), &["row 3", "row 2", "duplicate"]);
    refused(counts("27-31,married,600,90"), &["row 3", "27-31 overlap ages 25-29"]);
    refused(counts("25-29,single,-4,9"), &["row 3, column C (\"women\")", "negative"]);
    refused(counts("25-29,single,0,9"), &["row 3, column D", "no women"]);
    refused(counts("25-29,single,4O0,9"), &["row 3, column C", "\"4O0\" is not a number"]);
    refused(counts("young,single,400,9"), &["row 3, column A", "not an age"]);
    refused(counts("25-29,single,400,9,5"), &["row 3, column E", "5 cells"]);
    refused(counts("25-29,\"single,400,9"), &["row 3", "never closed"]);
    refused(counts("25-29,single,400,9\n25-29,total,2000,99"), &["row 4", "contradicts its parts"]);
    refused("age,survivors\n0,1000\n25,900\n50,950", &["row 4", "must fall"]);
    refused("age,W\n20-24,20\n25-29,150", &["row 3", "above 100%"]);
}

#[test]
fn contradicting_columns_are_refused_unless_they_are_to_be_compared() {
    let file = "age,W,rw,ru,asfr\n25-29,0.5,150,50,140";
    refused(file, &["row 2", "contradict", "asfr 140"]);
    assert!(notes(file.replace("140", "110")).contains("disagree by more than 2%"));
    assert_eq!(read_with(&[file.as_bytes()], r#"{"contradictions":"keep"}"#)[0].rates.len(), 1);
    refused("age,W,rw,asfr\n25-29,0.9,200,100", &["row 2", "contradict"]);
    refused("age,bw,bu\n25-29,0.9,0.3", &["row 2", "contradicts"]);
}

#[test]
fn two_files_cannot_disagree() {
    let error = error(&attempt(&[b"age,W\n25-29,0.5", b"age,W\n25-29,0.6"], "{}").1);
    assert!(error.unwrap().contains("contradicts"));
}

#[test]
fn what_is_ambiguous_is_asked_and_an_option_answers() {
    let file = "age;women;births\n25-29;12.345;1.234";
    refused(file, &["row 2", "\"12.345\"", "`decimal`"]);
    assert_eq!(
        read_with(&[file.as_bytes()], r#"{"decimal":","}"#)[0].rates[0].women,
        Some(12_345.0)
    );
    let file = "age,asfr\n45-49,0.8";
    refused(file, &["per woman or per 1,000"]);
    let all = read_with(&[file.as_bytes()], r#"{"units":{"asfr":"per-1000"}}"#);
    assert_eq!(all[0].rates[0].given.to_array()[3], Some(0.8));
    let file = "age_from,age_to,W\n20,25,0.3\n25,30,0.5";
    refused(file, &["one column", "age_to"]);
    let all = read_with(&[file.as_bytes()], r#"{"columns":{"age_to":"ignore"}}"#);
    assert_eq!(all[0].rates[1].age.to_string(), "25-29");
    refused("age,W\n20-24,0.3\n25-29,1.2", &["row 3", "a proportion or a percentage"]);
}

#[test]
fn files_that_hold_no_table_say_so() {
    refused("", &["empty"]);
    refused("age,W,rw,ru\n", &["no table"]);
    refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not a table"]);
    refused("{\"value\": [1", &["JSON-stat"]);
    refused(&fixture("workbook.xlsx")[..900], &["damaged"]);
    refused(
        String::from_utf8_lossy(&fixture("women.px")).replace("1 1 300 300", "").as_str(),
        &["20 values", "24"],
    );
}

#[test]
fn sizes_are_refused_from_what_a_file_declares() {
    refused(vec![0; 200_000_001], &["200 MB"]);

    refused(",".repeat(1_000_001), &["1 MB"]);

    let mut gzip = fixture("packed-rates.tsv.gz");
    let end = gzip.len();
    gzip[end - 4..].copy_from_slice(&600_000_000_u32.to_le_bytes());
    refused(&gzip, &["500 MB"]);
    gzip[end - 4..].copy_from_slice(&10_u32.to_le_bytes());
    refused(&gzip, &["not the size that it claims"]);

    let mut zip = fixture("workbook.xlsx");
    let entry = zip.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[entry + 24..entry + 28].copy_from_slice(&600_000_000_u32.to_le_bytes());
    refused(zip, &["500 MB"]);

    refused(fixture("repeated-cells.ods"), &["50 million cells"]);

    let codes: Vec<_> = (0..1000).map(|code| code.to_string()).collect();
    let dimension = format!(r#"{{"category":{{"index":{codes:?}}}}}"#);
    refused(
        format!(r#"{{"id":["a","a","a"],"dimension":{{"a":{dimension}}},"value":{{}}}}"#),
        &["50 million cells"],
    );
}

#[test]
fn an_option_that_does_not_exist_is_named() {
    for (json, name) in [(r#"{"shet":"1"}"#, "shet"), (r#"{"columns":{"a":"height"}}"#, "height")] {
        let error = nuptia_tables::Options::parse(json).unwrap_err();
        assert!(nuptia_text::Words::english().say(&error.message()).contains(name));
    }
}
