//! Reading a float. In wasm the JavaScript engine does it, because Rust's own routine and its table
//! would add 13 KB to the page's first load.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = Number)]
    fn engine_parse(text: &str) -> f64;
}

#[cfg(not(target_arch = "wasm32"))]
fn engine_parse(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

/// A finite number in digits, with an optional sign, point and exponent. The two engines agree on those.
pub(crate) fn parse(text: &str) -> Option<f64> {
    let is_plain =
        !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit() || b"+-.eE".contains(&c));
    is_plain.then(|| engine_parse(text) + 0.0).filter(|x| x.is_finite())
}
