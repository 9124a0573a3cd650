//! PC-Axis, behind a keyword that marks the text as such.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    nuptia_fuzz::check(&[b"CHARSET=\"ANSI\";\n", bytes].concat());
});
