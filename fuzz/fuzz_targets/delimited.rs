//! Encodings, delimiters, headers, numbers, ages and the join.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| nuptia_fuzz::check(bytes));
