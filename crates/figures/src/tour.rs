//! The guided tour, from "what is a birth rate" to the trilemma.

use crate::prelude::*;
use nuptia_scenario::Step;

pub static TOUR: &[Step] = &[
    Step {
        text: template!("tour-rate"),
        link: "conjugal?population=built-in-england-and-wales&view=contributions",
    },
    Step {
        text: template!("tour-wives"),
        link: "fertility-control?population=built-in-taiwan&year=1970",
    },
    Step {
        text: template!("tour-marrying"),
        link: "nuptiality?population=built-in-japan&fit=standard",
    },
    Step { text: template!("tour-together"), link: "contour?population=built-in-united-states" },
    Step {
        text: template!("tour-outside"),
        link: "change?population=built-in-england-and-wales&from=1971&to=2014",
    },
    Step { text: template!("tour-fewer"), link: "inaba?age=31.1&pem=0.851" },
    Step {
        text: template!("tour-both"),
        link: "home?age=31.1&pem=0.851&population=built-in-united-states",
    },
    Step {
        text: template!("tour-trilemma"),
        link: "trilemma?population=built-in-japan&solve=bu&age=31&tfr=2.08",
    },
];
