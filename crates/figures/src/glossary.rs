//! The entries of the glossary.

use crate::prelude::*;

pub static GLOSSARY: &[Message] = &[
    msg!("term-asfr"),
    msg!("term-atmf"),
    msg!("term-baseline"),
    msg!("term-bw"),
    msg!("term-indices"),
    msg!("term-cohort"),
    msg!("term-correlation"),
    msg!("term-cbr"),
    msg!("term-frontier"),
    msg!("term-gfr"),
    msg!("term-growth"),
    msg!("term-rw"),
    msg!("term-marity"),
    msg!("term-natural-fertility"),
    msg!("term-nrr"),
    msg!("term-pem"),
    msg!("term-w"),
    msg!("term-pfm"),
    msg!("term-ped"),
    msg!("term-r-squared"),
    msg!("term-replacement"),
    msg!("term-transition"),
    msg!("term-smam"),
    msg!("term-tfr"),
    msg!("term-tmr"),
    msg!("term-what-if"),
];
