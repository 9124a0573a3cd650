//! A second population beside the first.

mod support;

use nuptia_figures::open;
use nuptia_scenario::{Library, store};
use support::{at, say, say_all, value};

#[test]
fn the_second_population_is_drawn_just_as_it_is_when_it_is_the_first() {
    for (figure, first, second) in [
        ("contour?view=relative", "united-states", "germany"),
        ("nuptiality?view=schedule", "japan", "turkey-1945"),
        ("fertility-control?year=2010", "germany", "japan"),
        ("coale?view=change", "germany", "china"),
    ] {
        let dots = |query: String| -> Vec<_> {
            let chart = at(&format!("{figure}&{query}")).view.charts.remove(0);
            chart
                .tips()
                .filter(|tip| say(tip.text).to_lowercase().starts_with(&second[..5]))
                .map(|tip| tip.at)
                .collect()
        };
        let (alone, beside) = (
            dots(format!("population={second}")),
            dots(format!("population={first}&compare={second}")),
        );
        assert!(alone.len() >= 3 && alone == beside, "{figure}");
    }
}

#[test]
fn indices_are_compared_over_the_ages_that_both_have() {
    let (alone, beside) = ("coale", "coale?compare=japan");
    assert!(value(alone, "im_star") > value(beside, "im_star"));
    let view = at(beside).view;
    assert_eq!(say(&view.sentence).matches("ages 15-44").count(), 2);
    assert!(say_all(&view.warnings).contains("Ages 45-49 are left out"));
}

#[test]
fn a_users_table_is_no_second_population_until_it_is_chosen() {
    let text =
        "nuptia 1\npopulation,year,age,women,births,W,rw,ru,asfr,bw\nX,2000,25-34,,,0.6,150,40,,\n";
    let library = Library::new(store::read(text).unwrap());
    let snapshot = |link| open(link, &library).0.snapshot();
    assert_eq!(
        snapshot("contour?view=relative").inputs.slot("compare").unwrap().setting().to_string(),
        "none"
    );
    let view = snapshot("contour?view=relative&population=germany&compare=x").view;
    assert!(say_all(&view.warnings).contains("no such age group"));
}
