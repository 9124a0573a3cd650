//! What the dialog says of each kind of table.

use nuptia_importer::{Outcome, Summary};
use nuptia_tables::{File, Options};
use nuptia_text::Words;

fn summary(text: &str) -> Summary {
    let file = File { name: "table.csv", bytes: text.as_bytes() };
    Outcome::of(&[file], &Options::default(), &Words::english(), |_| {}).result.unwrap().summary
}

#[test]
fn the_sentence_gives_the_place_the_year_and_the_tfr() {
    let rows = ["15-19", "20-24", "25-29", "30-34", "35-39", "40-44"]
        .map(|age| format!("Utopia,2018,{age},600,400,60,25\n"));
    let headings =
        "country,year,age,married women,unmarried women,marital births,nonmarital births\n";
    assert_eq!(
        summary(&(headings.to_owned() + &rows.concat())).sentence,
        "Births to women in Utopia, 2018, by age and marital status; TFR 2.55."
    );
}

#[test]
fn ages_that_miss_most_births_give_no_tfr() {
    assert_eq!(
        summary("country,age,asfr\nUtopia,25-29,90").sentence,
        "Birth rates of women in Utopia, by age."
    );
}

#[test]
fn a_tfr_names_its_ages_if_they_are_few_and_skips_a_year_with_a_gap() {
    let rows =
        |year, teens| format!("{year},15-19,9,{teens}\n{year},20-39,9,80\n{year},40-44,9,10\n");
    let gap = format!("year,age,women,asfr\n{}{}", rows(2019, "10"), rows(2020, ":"));
    assert!(summary(&gap).sentence.ends_with("TFR 1.70 in 2019."));
    assert!(summary("age,asfr\n20-39,80").sentence.ends_with("TFR 1.60 at ages 20 to 39."));
}

#[test]
fn every_template_has_a_sentence_a_chart_and_its_rows() {
    for template in nuptia_tables::messages::templates(&Words::english()) {
        let Summary { sentence, charts, previews, .. } = summary(&template.text);
        assert!(sentence.contains("Invented example"), "{sentence}");
        assert!(charts.len() == 2 && charts[0].contains("<polyline"), "{}", template.name);
        assert!(!previews[0].rows.is_empty());
    }
}

#[test]
fn a_census_feeds_nuptiality_and_names_the_table_that_the_rest_need() {
    let census = summary(include_str!("../../tables/tests/imports/census-feeds-no-figure.csv"));
    let can_show = |id: &str| census.figures.iter().any(|figure| figure.id == id);
    assert!(can_show("nuptiality") && !can_show("contour"));
    assert!(census.next.contains("add births by the mother's age"), "{}", census.next);
}

#[test]
fn the_table_that_is_named_unlocks_as_many_figures_as_is_said() {
    let table = |columns: &str, values: &str| {
        let rows = (15..50).step_by(5).map(|age| format!("2020,{age}-{},{values}\n", age + 4));
        summary(&format!("year,age,{columns}\n{}", rows.collect::<String>()))
    };
    let births = table("marital births,nonmarital births", "60,20");
    let both =
        table("marital births,nonmarital births,married women,unmarried women", "60,20,600,400");
    let more = both.figures.len() - births.figures.len();
    assert!(births.next.contains(&format!("{more} more figures, add women by")), "{}", births.next);
}

#[test]
fn birth_rates_alone_feed_the_world() {
    let rates = summary("country,year,age,asfr\nUtopia,2020,15-29,60\nUtopia,2020,30-44,50");
    assert!(rates.figures.iter().any(|figure| figure.id == "world"));
}

#[test]
fn a_name_stays_text_in_the_chart() {
    assert!(!summary("country,age,W\n<script>,25-29,0.5").charts[0].contains("<script"));
}
