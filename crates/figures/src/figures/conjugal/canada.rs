//! Laplante and Fostik's table 2: Quebec and Ontario by the own-children method.

use crate::prelude::*;
use nuptia_core::conjugal::Counting;

#[derive(Clone, Copy, PartialEq)]
pub enum Province {
    Quebec,
    Ontario,
}

impl Province {
    pub const BOTH: [Self; 2] = [Self::Quebec, Self::Ontario];

    pub fn name(self) -> Message {
        match self {
            Self::Quebec => msg!("place-quebec"),
            Self::Ontario => msg!("place-ontario"),
        }
    }
}

/// The printed TFR and its printed parts.
#[derive(Clone, Copy)]
pub struct Census {
    pub year: i32,
    pub tfr: f64,
    pub married: f64,
    pub cohabiting: f64,
    pub alone: f64,
}

pub const YEARS: [i32; 3] = [1986, 1996, 2006];

pub fn censuses(province: Province, counting: Counting) -> [Census; 3] {
    let rows = match (province, counting) {
        (Province::Quebec, Counting::Unique) => [
            [1.376, 1.044, 0.204, 0.128],
            [1.570, 0.738, 0.663, 0.169],
            [1.563, 0.607, 0.824, 0.132],
        ],
        (Province::Quebec, Counting::Multiple) => [
            [1.716, 1.261, 0.243, 0.212],
            [1.987, 0.913, 0.808, 0.265],
            [1.962, 0.751, 1.019, 0.190],
        ],
        (Province::Ontario, Counting::Unique) => [
            [1.562, 1.377, 0.075, 0.111],
            [1.600, 1.229, 0.181, 0.190],
            [1.558, 1.163, 0.210, 0.185],
        ],
        (Province::Ontario, Counting::Multiple) => [
            [2.043, 1.714, 0.094, 0.234],
            [2.155, 1.558, 0.225, 0.371],
            [2.010, 1.459, 0.260, 0.290],
        ],
    };
    std::array::from_fn(|i| {
        let [tfr, married, cohabiting, alone] = rows[i];
        Census { year: YEARS[i], tfr, married, cohabiting, alone }
    })
}

pub fn describe<V>(counting: Counting, out: &mut Description<V>) {
    let title = match counting {
        Counting::Unique => msg!("conjugal-table-unique"),
        Counting::Multiple => msg!("conjugal-table-multiple"),
    };
    let columns =
        ["TFR".into(), msg!("state-married"), msg!("state-cohabiting"), msg!("state-alone")];
    let mut table =
        Table::new(title, msg!("conjugal-column-province"), columns.map(|label| (label, Plain(3))));
    for province in Province::BOTH {
        for Census { year, tfr, married, cohabiting, alone } in censuses(province, counting) {
            table.row(
                msg!("place-and-year", place = province.name(), year),
                [tfr, married, cohabiting, alone],
            );
        }
    }
    out.table(table);
    out.cite(Citation::new(msg!("conjugal-source-canada")));
    out.note(msg!("conjugal-misprint"));
}
