//! Evidence, or a question. Every number here is invented.

mod support;

use support::*;

/// The rows of a year at ages 25-29, as women, births and ASFR.
#[track_caller]
fn at_25(text: &str, options: &str, year: i32) -> (Option<f64>, Option<f64>, Option<f64>) {
    let all = read_with(&[text.as_bytes()], options);
    let row = row(&all, &all[0].name, year, "25-29");
    (row.women, row.births, row.given.asfr.map(|rate| rate.as_per_thousand()))
}

#[track_caller]
fn asks(text: &str, option: &str) {
    let report = attempt(&[text.as_bytes()], "{}").1;
    let first = report.error.as_ref().and_then(|error| error.choice);
    assert_eq!(first.map(|at| report.mapping[at].option), Some(option), "{:?}", error(&report));
    assert!(questions(&report).contains(&option));
}

fn births_by(name: &str, labels: &[(&str, u32)]) -> String {
    let rows = labels.iter().flat_map(|(label, births)| {
        ["25-29", "30-34"].map(|age| format!("2020,{age},{label},{births}\n"))
    });
    format!("year,age,{name},births\n{}", rows.collect::<String>())
}

#[test]
fn known_parts_are_added_up_and_others_are_asked_about() {
    let parts = [("A", 70), ("B", 20)];
    for name in ["Birth order", "Nationality", "Education of mother"] {
        assert_eq!(at_25(&births_by(name, &parts), "{}", 2020).1, Some(90.0));
    }
    assert_eq!(
        at_25(&births_by("Type", &[("Urban", 70), ("Rural", 20)]), "{}", 2020).1,
        Some(90.0)
    );
    let unknown = births_by("Type", &parts);
    asks(&unknown, "columns");
    assert_eq!(at_25(&unknown, r#"{"columns":{"Type":"sum"}}"#, 2020).1, Some(90.0));
    assert_eq!(at_25(&unknown, r#"{"pick":{"Type":"B"}}"#, 2020).1, Some(20.0));
    assert_eq!(read_with(&[unknown.as_bytes()], r#"{"columns":{"Type":"place"}}"#).len(), 2);
}

#[test]
fn a_birth_order_that_equals_the_later_ones_is_not_their_total() {
    assert_eq!(
        at_25(&births_by("Birth order", &[("1", 60), ("2", 40), ("3", 20)]), "{}", 2020).1,
        Some(120.0)
    );
}

#[test]
fn a_subtotal_among_parts_is_counted_once() {
    let parts = [("Utopian", 500), ("Foreign", 90), ("Erewhon", 70), ("Atlantis", 20)];
    assert_eq!(at_25(&births_by("Citizenship", &parts), "{}", 2020).1, Some(590.0));
}

#[test]
fn statuses_beyond_the_total_are_left_out_or_asked_about() {
    let table = |rows: &str| {
        format!(
            "Live births, 2020\nStatus,25-29,30-34\nTotal,100,100\nWithin marriage,60,60\n{rows}"
        )
    };
    let all = read(table("Outside marriage,40,40\nJoint registration,25,25\n"));
    assert_eq!(all[0].rates[0].given.bw.unwrap().get(), 0.6);
    asks(
        &table("Joint registration,25,25\nSame address,20,20\nSole registration,15,15\n"),
        "statuses",
    );
}

#[test]
fn places_with_one_name_stay_apart() {
    let all = read(
        "State,County,Age,Births\nA,Lake,25-29,10\nB,Lake,25-29,20\nB,Hill,25-29,30\nB,Dale,25-29,9",
    );
    let names: Vec<_> = all.iter().map(|population| population.name.as_str()).collect();
    assert_eq!(names, ["Lake, A", "Lake, B", "Hill", "Dale"]);
}

#[test]
fn people_of_no_stated_sex_are_asked_about() {
    let file = "Population by age and marital status, 2020\nAge,Single,Married,Widowed\n25-29,600,390,10\n30-34,300,680,20";
    asks(file, "measure");
    assert_eq!(at_25(file, r#"{"measure":"women"}"#, 2020).0, Some(1000.0));
    assert_eq!(at_25(&file.replace("Population", "Women"), "{}", 2020).0, Some(1000.0));
    refused(file.replace("Population", "Male population"), &["men"]);
    refused(file.replace("2020", "both sexes"), &["both sexes"]);
    asks("year,age,status,population\n2020,25-29,married,600\n2020,25-29,single,400", "columns");
}

#[test]
fn the_sex_is_found_in_captions_and_in_spanning_headings() {
    let (men, women) = ("25-29,700,300\n30-34,500,500\n", "25-29,500,600\n30-34,300,700\n");
    let head = "Population by marital status, 2020\n";
    let tables = [
        format!("{head}Age,Single,Married\nMales\n{men}Females\n{women}"),
        format!("{head}Females\nAge,Single,Married\n{women}\nMales\nAge,Single,Married\n{men}"),
        format!(
            "{head},Males,,Females\nAge,Single,Married,Single,Married\n25-29,700,300,500,600\n30-34,5,5,3,7"
        ),
        format!("{head}Sex and age,Single,Married\nMales,1200,800\n{men}Females,800,1300\n{women}"),
        format!(
            "{head}Age,Men single,Men married,Women single,Women married\n25-29,700,300,500,600"
        ),
    ];
    for table in tables {
        assert_eq!(at_25(&table, "{}", 2020).0, Some(1100.0), "{table}");
    }
}

#[test]
fn the_mothers_age_is_told_from_the_fathers() {
    let table = "Live births, 2020\nAge of father,Age of mother\nat birth,20-24,25-29,30-34\n\
        All ages,60,90,70\n20-24,30,10,5\n25-29,20,50,15\n30-34,10,30,50";
    assert_eq!(at_25(table, "{}", 2020).1, Some(90.0));
    refused("Live births by age of father\nYear,20-24,25-29,30-34\n2020,30,50,70", &["men"]);
    refused("year,age of father,births\n2020,25-29,50", &["men"]);
}

#[test]
fn girls_and_deaths_are_not_women() {
    let by_sex = "Age,Males,Females\n25-29,52,48\n30-34,62,58";
    assert_eq!(
        at_25(&format!("Live births, 2020\n{by_sex}"), "{}", 2020),
        (None, Some(100.0), None)
    );
    asks(&format!("Deaths, 2020\n{by_sex}"), "measure");
    asks("Female births by age of mother\nYear,20-24,25-29,30-34\n2020,30,50,70", "plausible");
    let statuses = "Live births\nAge,2020,2020\n,Married women,Unmarried women\n25-29,60,40";
    assert_eq!(at_25(statuses, "{}", 2020), (None, Some(100.0), None));
}

#[test]
fn a_stated_unit_or_scale_is_believed() {
    let table = |title: &str, value: u32| {
        format!("{title}\nYear,20-24,25-29,30-34\n2020,{value},{value},{value}")
    };
    for (title, value) in
        [("pour 100 femmes", 9), ("per 10,000 women", 900), ("per 100,000 women", 9000)]
    {
        assert_eq!(
            at_25(&table(&format!("Fertility rates {title}"), value), "{}", 2020).2,
            Some(90.0)
        );
    }
    for title in ["Women (thousands)", "Women ('000)", "Frauen in 1 000", "女性人口 (千人)"] {
        assert_eq!(at_25(&table(title, 9), "{}", 2020).0, Some(9000.0), "{title}");
    }
    assert_eq!(at_25(&table("Women", 9), r#"{"scale":100}"#, 2020).0, Some(900.0));
    let mixed = "year,age,women (thousands),births\n2020,25-29,2.5,250";
    assert_eq!(at_25(mixed, "{}", 2020), (Some(2500.0), Some(250.0), Some(100.0)));
}

#[test]
fn births_are_brought_to_one_year() {
    let table = |title: &str| {
        format!("{title}\nPeriod,20-24,25-29,30-34\n2010-2014,50,500,50\n2015-2019,5,5,5")
    };
    assert_eq!(at_25(&table("Births"), "{}", 2012).1, Some(100.0));
    assert_eq!(at_25(&table("Births, annual average"), "{}", 2012).1, Some(500.0));
    let quarters =
        "Births\nAge,2020Q1,2020Q2,2020Q3,2020Q4,2021Q1\n25-29,10,20,30,40,50\n30-34,1,2,3,4,5";
    assert_eq!(at_25(quarters, "{}", 2020).1, Some(100.0));
    assert_eq!(read(quarters)[0].rates.len(), 2);
    assert_eq!(
        at_25(&quarters.replace("Births", "Women on the first day"), "{}", 2020).0,
        Some(30.0)
    );
}

#[test]
fn the_year_comes_from_a_title_or_an_option_and_never_from_a_stamp() {
    let table = "age,W\n25-29,0.5";
    let year = |title: &str, options| {
        read_with(&[format!("{title}\n{table}").as_bytes()], options)[0].rates[0].year
    };
    assert_eq!(year("Women by marital status, 2011", "{}"), Some(2011));
    assert_eq!(year("Women by marital status, 2011", r#"{"year":2012}"#), Some(2012));
    assert_eq!(year("Women by marital status. Last updated 2024", "{}"), None);
    assert_eq!(year("Report of 2024-01-05", "{}"), None);
    asks("Births, 2010 to 2014\nAge,Married,Unmarried\n25-29,60,40", "year");
    let files = ["Births\nAge,Married,Unmarried\n25-29,60,40", "year,age,women\n2020,25-29,1000"]
        .map(str::as_bytes);
    assert_eq!(questions(&attempt(&files, "{}").1), ["year"]);
    assert_eq!(read_with(&files, r#"{"files":[{"year":"2020"}]}"#)[0].rates[0].women, Some(1000.0));
}

#[test]
fn labels_can_be_dropped() {
    let table = births_by("Birth order", &[("1", 70), ("2", 20), ("1 or 2", 90)]);
    for options in [r#"{"drop":["1 or 2"]}"#, r#"{"drop":{"Birth order":["1 OR 2"]}}"#] {
        assert_eq!(at_25(&table, options, 2020).1, Some(90.0));
    }
    let all = read_with(&[&fixture("women.px")], r#"{"drop":["2019","25-29 years"]}"#);
    assert_eq!(states(&all[0], 2020, "30-34")[0], ("unmarried", Some(1300.0), None));
}

#[test]
fn an_unlikely_result_is_a_question_except_in_nuptias_own_layouts() {
    let table = |rates: &str| {
        format!("Fertility rates per 1,000\nYear,20-24,25-29,30-34,35-39\n2020,{rates}")
    };
    let old = "Live births\nYear,20-24,25-29,60-64\n2020,500,900,400";
    let shares = "Live births\nYear,20-24,25-29,30-34\n2020,20.5,45.3,34.2";
    for file in [&table("550,550,550,550"), &table("9,9,9,9"), &table("10,900,10,10"), old, shares]
    {
        asks(file, "plausible");
        assert_eq!(read_with(&[file.as_bytes()], r#"{"plausible":true}"#).len(), 1);
    }
    assert_eq!(read("age,asfr\n20-24,900\n25-29,900\n30-34,900")[0].rates.len(), 3);
}

#[test]
fn the_never_married_give_the_proportion_ever_married_unless_some_cohabit() {
    let share = |rows: &str| {
        let all = read(format!("age,status,women\n25-29,{}", rows.replace(';', "\n25-29,")));
        all[0].ever_married.first().map(|row| row.share.get())
    };
    assert_eq!(share("single,25;married,70;divorced,5"), Some(0.75));
    assert_eq!(share("unmarried,25;married,70;divorced,5"), Some(0.75));
    assert_eq!(share("single,25;married,70;divorced,5;not married,30"), Some(0.75));
    assert_eq!(share("never married,25;ever married,75"), Some(0.75));
    assert_eq!(share("unmarried,30;married,70"), None);
    assert_eq!(share("single,25;married,70;cohabiting,5"), None);
    let all = read("age,status,women\n25-29,total,100\n25-29,never married,25");
    assert_eq!((all[0].rates[0].given.w, all[0].ever_married[0].share.get()), (None, 0.75));
}

#[test]
fn pc_axis_keys_times_and_hierarchies_are_believed() {
    let file = r#"TITLE="Live births"; STUB="kind","age"; HEADING="when";
        VALUES("kind")="Any","Some","Few"; CODES("kind")="0","1","2"; HIERARCHIES("kind")="0","0":"1","0":"2";
        VALUES("age")="25-29","30-34"; TIMEVAL("when")=TLIST(A1,"2019"-"2020");
        KEYS("kind")=CODES; KEYS("age")=VALUES;
        DATA= "0","25-29",80 90 "1","25-29",30 40;"#;
    assert_eq!(at_25(file, "{}", 2020).1, Some(90.0));
    assert_eq!(row(&read(file), "My population", 2020, "30-34").births, Some(0.0));
    let flat = file.replace(r#"HIERARCHIES("kind")="0","0":"1","0":"2";"#, "");
    asks(&flat, "columns");
    assert_eq!(
        at_25(
            &flat.replace("KEYS(\"kind\")", "ELIMINATION(\"kind\")=YES; KEYS(\"kind\")"),
            "{}",
            2020
        )
        .1,
        Some(130.0)
    );
}

#[test]
fn a_json_stat_collection_is_opened_and_its_units_believed() {
    let dataset = r#"{"label":"Women, 2020","id":["age","c"],"role":{"metric":["c"]},"value":[2.5,3],
        "dimension":{"age":{"category":{"index":["25-29","30-34"]}},
        "c":{"category":{"label":{"p":"Count"},"unit":{"p":{"label":"thousand persons"}}}}}}"#;
    let collection =
        |items: &str| format!(r#"{{"class":"collection","link":{{"item":[{items}]}}}}"#);
    assert_eq!(at_25(&collection(dataset), "{}", 2020).0, Some(2500.0));
    let two = collection(&format!("{dataset},{}", dataset.replace("2.5", "4")));
    asks(&two, "sheet");
    assert_eq!(at_25(&two, r#"{"sheet":"2"}"#, 2020).0, Some(4000.0));
    refused(collection(r#"{"href":"a.json"}"#), &["only links"]);
}

#[test]
fn a_servers_error_is_shown_in_its_own_words() {
    let replies = [
        r#"{"error":"Too many values"}"#,
        r#"{"Status":{"Code":9,"Content":"Too many values"}}"#,
        "<?xml version=\"1.0\"?><S:Fault><faultcode>1</faultcode><faultstring>Too many values</faultstring></S:Fault>",
        "<html><head><title>413 Too many values</title></head></html>",
    ];
    for reply in replies {
        refused(reply, &["error from the server", "Too many values"]);
    }
}

#[test]
fn the_excerpt_marks_the_cells_that_were_used() {
    use nuptia_tables::messages::Use::*;
    let report = attempt(&[b"Population\nAge,Males,Females\nTotal,9,9\n25-29,5,4"], "{}").1;
    let marks = |row: &nuptia_tables::messages::ExcerptRow| {
        row.cells.iter().map(|cell| cell.1).collect::<Vec<_>>()
    };
    let marks: Vec<_> = report.excerpts[0].rows.iter().map(marks).collect();
    assert_eq!(marks, [[Unused; 3], [Label, Unused, Label], [Unused; 3], [Label, Unused, Value]]);
}

#[test]
fn an_excerpt_keeps_what_was_used_near_its_labels() {
    let heading = format!(
        "Population\nAge{},Females\n",
        (1..=12).map(|n| format!(",Males {n}")).collect::<String>()
    );
    let row = |age| format!("{age}{},{}\n", ",5".repeat(12), if age < 15 { ":" } else { "5" });
    let rows: String = (0..20).map(row).collect();
    let ignored =
        (1..=12).map(|n| format!(r#""Males {n}": "ignore""#)).collect::<Vec<_>>().join(",");
    let report =
        attempt(&[(heading + &rows).as_bytes()], &format!(r#"{{"columns": {{{ignored}}}}}"#)).1;
    let excerpt = &report.excerpts[0];
    let numbers: Vec<_> = excerpt.rows.iter().map(|row| row.number).collect();
    assert_eq!(excerpt.columns, ["A", "B", "C", "N"]);
    assert_eq!(numbers, [1, 2, 3, 4, 18, 19, 20, 21, 22]);
}

#[test]
fn girls_who_were_born_are_not_women_whatever_stands_beside_the_sexes() {
    for heading in ["Age,Male,Female,Checked", "Age,Males,Females,Zone B"] {
        let text = format!("Live births, 2020\n\n{heading}\n25-29,510,490,7\n30-34,410,390,3\n");
        asks(&text, "columns");
    }
    let text = "Live births, 2020\n\n,Male,Male,Female,Female,Zone B\n\
        Age,Married,Unmarried,Married,Unmarried,Married\n25-29,400,110,390,100,7\n30-34,300,90,290,80,3\n";
    asks(text, "columns");
    assert_eq!(at_25(text, r#"{"drop":["Zone B"]}"#, 2020), (None, Some(1000.0), None));
}
