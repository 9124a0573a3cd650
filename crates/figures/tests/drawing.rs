//! What the figures look like.

mod support;

use nuptia_chart::{Layout, Point, Size};
use nuptia_figures::FIGURES;
use nuptia_text::Words;
use support::{assert_current, at, svg};

const LAPTOP: Size = Size::new(480.0, 390.0);

#[test]
fn each_figure_matches_its_stored_svg() {
    for figure in FIGURES {
        let path = format!("crates/figures/tests/snapshots/{}.svg", figure.id);
        assert_current(&path, &svg(&at(figure.id)));
    }
}

#[test]
fn axes_hold_still_while_the_main_sliders_move() {
    let moves = [
        ("home", "age=19&pem=1"),
        ("home", "age=40&pem=0.3"),
        ("contour", "w=0.9&rw=240&asfr=200"),
        ("inaba", "age=19&pem=0.3"),
        ("trilemma", "age=39&bu=0.9"),
        ("marity", "age=19&pem=1&remarry=0.9"),
        ("marriage", "age=35&ped=0.9&per=0.9"),
        ("postponement", "age=19.7&pem=1"),
        ("coale", "tilt=1"),
        ("conjugal", "shift=1"),
        ("fertility-control", "level=1.5&control=0"),
    ];
    for (figure, query) in moves {
        let corners = |link: &str| -> Vec<_> {
            let plots = at(link)
                .view
                .charts
                .iter()
                .map(|chart| Layout::new(chart, LAPTOP, &Words::english()).plot)
                .collect::<Vec<_>>();
            plots.iter().map(|plot| plot.to_pixels(Point::new(1.0, 1.0))).collect()
        };
        assert_eq!(corners(figure), corners(&format!("{figure}?{query}")), "{figure}?{query}");
    }
}

#[test]
fn the_baseline_stays_as_a_ghost() {
    let has_ghost = |link| svg(&at(link)).contains("Grey marks show the baseline");
    assert!(has_ghost("inaba?age=31") && has_ghost("inaba?pin.age=31"));
    assert!(!has_ghost("inaba") && !has_ghost("inaba?age=31&pin.age=31"));
}
