//! The plain layouts, and the ways in which people spell them.

mod support;

use support::*;

const CLEAN: &str = "population,year,age,women,W,rw,ru\nCôte,2000,10-14,900,0.01,20.5,2\nCôte,2000,15-19,12500,0.25,150.5,50\n";

#[test]
fn respelled_tables_read_like_the_clean_one() {
    let semicolons = CLEAN.replace(',', ";").replace('.', ",");
    let spellings = [
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace("12500", "\"12,500\""),
        CLEAN.replace("0.01", "1%").replace("0.25", "25 %"),
        CLEAN.replace("0.01", "1").replace("0.25", "25"),
        CLEAN.replace("20.5", "0.0205").replace("150.5", "0.1505"),
        CLEAN.replace("150.5", "150.5 bp").replace(",50\n", ",50*\n"),
        CLEAN.replace("\nCôte,2000,15", "\n,,15"),
        CLEAN.replacen("Côte", "Co\u{302}te", 1),
        CLEAN.replace("Côte,2000,15", "CÔTE.,2.0e3,15"),
        CLEAN.replace("10-14", "10").replace("15-19", "15"),
        CLEAN
            .replace("population", "COUNTRY")
            .replace("W,rw", "Proportion married,Marital fertility rate"),
        format!("Table 1: rates, by age\n\n{CLEAN}\n,,,\nSource: invented, 2020\n"),
        format!("sep=;\n{semicolons}"),
        semicolons.replace("12500", "12.500"),
        semicolons.replace("12500", "12\u{202f}500"),
    ];
    let ages = [
        "10–14",
        "10 to 14",
        "Y10-14",
        "10 bis unter 15 Jahre",
        "Oct-14",
        "14. Okt",
        "2014-10-01",
        "10/14/2026",
    ];
    for text in spellings.into_iter().chain(ages.map(|age| CLEAN.replace("10-14", age))) {
        assert_eq!(read(&text), read(CLEAN), "{text}");
    }
}

#[test]
fn every_encoding_reads_like_utf8() {
    let utf16 =
        |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect();
    let latin1: Vec<u8> = CLEAN.chars().map(|c| c as u8).collect();
    for bytes in [
        latin1,
        utf16(u16::to_le_bytes, &format!("\u{feff}{CLEAN}")),
        utf16(u16::to_be_bytes, CLEAN),
    ] {
        assert_eq!(read(bytes), read(CLEAN));
    }
}

#[test]
fn a_stray_byte_leaves_the_other_accents_alone() {
    assert_eq!(read([CLEAN.as_bytes(), "Révisé ".as_bytes(), b"\xA9"].concat()), read(CLEAN));
}

#[test]
fn labels_may_stand_to_the_right_of_ages_across() {
    let table = |text: &str| read_with(&[text.as_bytes()], r#"{"measure":"asfr"}"#);
    assert_eq!(table("20-24,25-29,Year\n50,90,2000"), table("Year,20-24,25-29\n2000,50,90"));
}

#[test]
fn open_and_single_ages_have_many_spellings() {
    let cases = [
        ("<20", "0-19"),
        ("Under 20", "0-19"),
        ("Y_LT20", "0-19"),
        ("19 and under", "0-19"),
        ("45+", "45+"),
        ("45 and over", "45+"),
        ("Y_GE45", "45+"),
        ("25-Jährige", "25"),
        ("25", "25"),
    ];
    for (label, expected) in cases {
        assert_eq!(read(format!("age,W\n{label},0.5"))[0].rates[0].age.to_string(), expected);
    }
}

#[test]
fn unknown_is_never_zero() {
    for mark in ["", ":", ": c", ".", "..", "…", "-", "NA", "NaN", "n/a", "#N/A", "[x]", "?"] {
        let all = read(format!("age,women,W,rw\n25-29,{mark},{mark},150"));
        assert_eq!((all[0].rates[0].women, all[0].rates[0].given.w), (None, None), "{mark}");
    }
    let all = read("age,status,women\n25-29,married,50\n25-29,single,40\n25-29,divorced,:");
    assert_eq!((all[0].rates.len(), all[0].states.len()), (0, 1));
}

#[test]
fn counts_give_only_what_they_measure() {
    let all = read(fixture("counts.csv"));
    let counted = row(&all, "Utopia", 2020, "25-29");
    assert_eq!(counted.given.to_array(), [Some(0.6), Some(150.0), Some(50.0), None, None]);
    let names: Vec<_> = states(&all[0], 2020, "25-29").iter().map(|state| state.0).collect();
    assert_eq!(names, ["married", "cohabiting", "alone"]);
    let across =
        read("age,women,married women,births,births within marriage\n25-29,20000,12000,2200,1800");
    assert_eq!(across[0].rates[0].given, counted.given);
    let births = read("age,status,births\n25-29,married,75\n25-29,visiting,25");
    assert_eq!(births[0].rates[0].given.to_array(), [None, None, None, None, Some(0.75)]);
    assert_eq!(births[0].states[1].status, "visiting");
}

#[test]
fn proportions_single_become_ever_married() {
    let all = read("Age,% single\n20-24,70\n25-29,35");
    assert_eq!(
        all[0].ever_married.iter().map(|row| row.share.get()).collect::<Vec<_>>(),
        [0.3, 0.65]
    );
}

#[test]
fn life_tables_side_by_side_are_populations() {
    let all = read("age,early,late\n0,100000,100000\n1,80000,99000\n50,50000,95000");
    assert_eq!((all[1].name.as_str(), all[1].survivors[2]), ("late", (50.0, 95_000.0)));
}

#[test]
fn survivors_are_told_from_years_lived() {
    let all = read("Age,qx,lx,Lx\n0,0.1,1000,950\n50,0.2,900,850");
    assert_eq!(all[0].survivors, [(0.0, 1000.0), (50.0, 900.0)]);
}

#[test]
fn a_matrix_of_durations_has_a_rate_in_each_filled_cell() {
    let all = read("duration,15-19,20-24,25-29\n0-4,500,450,400\n5-9,,420,380");
    let last = all[0].duration_rates[4];
    assert_eq!(
        (last.age.start(), last.duration.start(), last.rate.as_per_thousand()),
        (25, 5, 380.0)
    );
}

#[test]
fn two_children_every_five_years_is_a_rate_of_400() {
    let cells = (0..7)
        .flat_map(|i| (0..=i).map(move |d| format!("{},{},{}\n", 15 + 5 * i, 5 * d, 1 + 2 * d)));
    let all = read(format!("age,duration,children ever born\n{}", cells.collect::<String>()));
    let mut before_45 = all[0].duration_rates.iter().filter(|row| row.age.start() < 45);
    assert!(before_45.all(|row| (row.rate.as_per_thousand() - 400.0).abs() < 1e-9));
    assert_eq!(all[0].duration_rates.len(), 28);
}

#[test]
fn own_children_count_a_mother_once_unless_told_otherwise() {
    let file = b"year,age,status,infants,weight\n2001,25,married,2,10\n2001,25,married,0,30\n2001,25,married,0,30\n2001,28,single,1,5";
    for (options, births) in [("{}", 10.0), (r#"{"counting":"multiple"}"#, 20.0)] {
        let all = read_with(&[file], options);
        assert_eq!(states(&all[0], 2001, "25-29")[0], ("married", Some(70.0), Some(births)));
    }
}

#[test]
fn every_row_left_out_is_reported() {
    let notes = notes("Title\nage,W\n20-24,0.2\n25-29,:\nTotal,0.4\nA footnote");
    for part in ["rows 1, 6: titles", "row 4: no value", "\"Total\" of \"age\" (row 5)"] {
        assert!(notes.contains(part), "{part} is not in {notes}");
    }
}
