//! Invented tables in publishers' shapes.

mod support;

use support::*;

#[test]
fn births_join_the_mean_of_women_at_both_ends_of_the_year() {
    let files = [&fixture("office-births.csv")[..], &fixture("office-women.csv")];
    let all = read_with(&files, "{}");
    let expected =
        [("married", Some(2500.0), Some(400.0)), ("unmarried", Some(2100.0), Some(90.0))];
    assert_eq!(states(&all[0], 2001, "25-29"), expected);
    let joined = row(&all, "Germany", 2001, "25-29");
    assert_eq!((joined.women, joined.births), (Some(4600.0), Some(490.0)));
    assert_eq!(
        joined.given.to_array(),
        [Some(25.0 / 46.0), Some(160.0), Some(900.0 / 21.0), None, None]
    );

    let reached = read_with(&files, r#"{"ageDefinition":"reached"}"#);
    assert_eq!(states(&reached[0], 2001, "25-29")[0].1, Some((2250.0 + 2500.0) / 2.0));
    assert_eq!(read_with(&files, r#"{"ages":"as-given"}"#)[0].rates.len(), 5);
}

#[test]
fn a_dash_can_be_made_unknown_and_then_spoils_its_sum() {
    let all = read_with(&[&fixture("office-births.csv")], r#"{"dash":"unknown"}"#);
    assert_eq!(states(&all[0], 2001, "25-29"), [("married", None, Some(400.0))]);
}

#[test]
fn packed_keys_give_groups_by_completed_age_unless_told_otherwise() {
    let file = fixture("packed-rates.tsv");
    let all = read(&file);
    assert_eq!(row(&all, "AA", 2020, "25-29").given.to_array()[3], Some(90.5));
    assert_eq!((all[0].rates.len(), all[1].rates.len()), (3, 1));
    let reached = read_with(&[&file], r#"{"pick":{"agedef":"REACH"}}"#);
    assert_eq!(row(&reached, "AA", 2020, "25-29").given.to_array()[3], Some(88.0));
    assert_eq!(read(fixture("packed-rates.tsv.gz")), all);
}

#[test]
fn a_column_of_remarks_changes_nothing() {
    let clean = String::from_utf8(fixture("packed-rates.tsv")).unwrap();
    assert_eq!(
        read(clean.replace('\n', "\tchecked\n").replacen("checked", "Remarks", 1)),
        read(clean)
    );
}

#[test]
fn a_total_is_never_added_to_its_parts() {
    let text =
        String::from_utf8(fixture("long-births.csv")).unwrap().replace("OBS_VALUE", "births");
    let expected = [("married", None, Some(450.0)), ("unmarried", None, Some(150.0))];
    for (total, options) in
        [("TOTAL", "{}"), ("TOTAL", r#"{"columns":{"order":"sum"}}"#), ("ANY", "{}")]
    {
        let all = read_with(&[text.replace("TOTAL", total).as_bytes()], options);
        assert_eq!(states(&all[0], 2020, "25-29"), expected, "{total} {options}");
    }
}

#[test]
fn a_subtotal_of_statuses_is_not_added_to_them() {
    let all = read(
        "year,age,status,women\n2000,25-29,married,50\n2000,25-29,not married,50\n2000,25-29,single,40\n2000,25-29,divorced,10",
    );
    assert_eq!(all[0].rates[0].women, Some(100.0));
}

#[test]
fn json_stat_births_join_pc_axis_women() {
    let all = read_with(&[&fixture("births.json"), &fixture("women.px")], "{}");
    let joined = row(&all, "Utopia", 2020, "25-29");
    assert_eq!(joined.given.to_array(), [Some(0.6), Some(100.0), Some(50.0), None, None]);
    assert_eq!(joined.births, Some(410.0));
    let older = row(&all, "Utopia", 2020, "30-34");
    assert_eq!((older.women, older.births, older.given.w), (None, Some(500.0), None));
}

#[test]
fn the_sheet_with_most_to_offer_is_read_across_its_captions() {
    let all = read(fixture("workbook.xlsx"));
    let given = |year, age| row(&all, "My population", year, age).given.to_array();
    assert_eq!(given(2011, "25-29"), [None, Some(150.0), Some(50.0), Some(100.0), None]);
    assert_eq!(given(2011, "0-19")[1], Some(210.0));
    assert_eq!(all[0].rates.len(), 3);
}

#[test]
fn a_sheet_and_a_block_can_be_chosen() {
    let file = fixture("workbook.xlsx");
    let first = read_with(&[&file], r#"{"sheet":"Typed"}"#);
    assert_eq!(first[0].rates[0].age.to_string(), "10-14");
    let second = read_with(&[&file], r#"{"files":[{"sheet":"Typed","block":2}]}"#);
    assert_eq!(second[0].survivors, [(0.0, 1000.0), (25.0, 950.0), (50.0, 900.0)]);
    assert!(error(&attempt(&[&file], r#"{"sheet":"Other"}"#).1).unwrap().contains("\"Stacked\""));
}

#[test]
fn a_number_in_a_workbook_is_never_in_doubt() {
    assert_eq!(read(fixture("rates.ods"))[0].rates[0].given.to_array()[2], Some(1.125));
}

#[test]
fn unknown_headings_are_read_once_the_user_explains_them() {
    let file =
        "Wiek,Stan,Kobiety,Dzieci\n25-29,1,600,90\n25-29,2,400,20\n30-34,1,700,70\n30-34,2,300,9";
    refused(file, &["what do the numbers measure"]);
    let columns = r#""columns":{"Stan":"status","Kobiety":"women","Dzieci":"births"}"#;
    assert!(
        error(&attempt(&[file.as_bytes()], &format!("{{{columns}}}")).1)
            .unwrap()
            .contains("mean married")
    );
    let all =
        read_with(&[file.as_bytes()], &format!(r#"{{{columns},"statuses":{{"1":"married"}}}}"#));
    assert_eq!(all[0].rates[0].given.to_array()[..3], [Some(0.6), Some(150.0), Some(50.0)]);
}
