//! JSON-stat, which is any text that opens with a brace.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(b"{") {
        nuptia_fuzz::check(bytes);
    }
});
