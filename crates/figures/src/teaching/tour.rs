//! The guided tour, from "what is a birth rate" to the trilemma.

use super::with_numbers;
use crate::unit::fill;
use crate::{Figure, Library, Scenario};

pub struct Step {
    pub title: &'static str,
    link: &'static str,
    text: &'static str,
}

impl Step {
    pub(crate) fn is_about(&self, figure: &Figure) -> bool {
        self.link.split('?').next() == Some(figure.id)
    }

    /// The link that opens step `number`, counted from 1.
    pub fn link(&self, number: usize) -> String {
        fill("{}&tour={}", &[self.link, &number.to_string()])
    }

    pub fn text(&self) -> String {
        let snapshot = Scenario::open(self.link, &Library::examples()).0.snapshot();
        with_numbers(self.text, &snapshot, &snapshot)
    }
}

pub static TOUR: [Step; 8] = [
    Step {
        title: "What is a birth rate?",
        link: "conjugal?population=built-in-england-and-wales&view=contributions",
        text: "A birth rate is a year's births for every thousand women. The bars show it at each age. Add up a lifetime of them and you have the total fertility rate: here {tfr} children per woman.",
    },
    Step {
        title: "Married women have a rate of their own",
        link: "fertility-control?population=built-in-england-and-wales",
        text: "Count only married women and the rates are higher. Without birth control they follow the dashed curve. Slide the control up and down to see what stopping early does.",
    },
    Step {
        title: "Not everyone is married yet",
        link: "nuptiality?population=built-in-japan&fit=standard",
        text: "Women marry over a spread of ages. In Japan the mean was {age}, and {pem} were on course to marry. Move the mean age and watch how few are married in their late twenties.",
    },
    Step {
        title: "Put the two together",
        link: "contour?population=built-in-united-states",
        text: "The share of women married times their birth rate gives the births within marriage: here {bw} of all births. Drag the point left, as if fewer were married.",
    },
    Step {
        title: "One answer: births move outside marriage",
        link: "change?population=built-in-england-and-wales&from=1971&to=2014",
        text: "In England and Wales, among mothers aged 25 to 44, the share of births outside marriage rose by {change}. Fewer women being married accounts for {by_w}.",
    },
    Step {
        title: "The other answer: fewer births",
        link: "inaba?age=31.1&pem=0.851",
        text: "Japan kept births within marriage. Moving its marriage age to {age}, with {pem} ever marrying, takes the TFR down to {tfr}. Most of the fall comes from the delay.",
    },
    Step {
        title: "Both answers at once",
        link: "home?age=31.1&pem=0.851&population=built-in-united-states",
        text: "The same late marriage, seen both ways. Either only {bw} of births are within marriage, or the TFR is {tfr}. Slide the age back down and both recover.",
    },
    Step {
        title: "The trilemma",
        link: "trilemma?population=built-in-japan&solve=bu&age=31&tfr=2.08",
        text: "Late marriage, few births outside marriage, enough births to replace the parents: pick two. With marriage at {age}, a TFR of {tfr} needs {bu} of births to be outside marriage.",
    },
];
