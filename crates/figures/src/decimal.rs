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
    if let Some(short) = short(text) {
        return Some(short);
    }
    let is_plain =
        !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit() || b"+-.eE".contains(&c));
    is_plain.then(|| engine_parse(text) + 0.0).filter(|x| x.is_finite())
}

/// Up to fifteen digits around a point, without a call to the engine. The digits and their power of ten
/// are both exact, so the quotient is correctly rounded.
fn short(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if !(1..=15).contains(&(whole.len() + fraction.len())) {
        return None;
    }
    let add = |sum: f64, c: u8| c.is_ascii_digit().then(|| 10.0 * sum + f64::from(c - b'0'));
    let digits = whole.bytes().chain(fraction.bytes()).try_fold(0.0, add)?;
    Some(digits / 10_u64.pow(fraction.len() as u32) as f64)
}

#[test]
fn short_numbers_are_read_as_rust_reads_them() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100_000 {
        let mut text: String = (0..random.usize(1..18)).map(|_| random.digit(10)).collect();
        text.insert(random.usize(..=text.len()), '.');
        assert_eq!(parse(&text), text.parse().ok(), "{text}");
    }
    assert_eq!([".", "1.2.3", "1x"].map(parse), [None; 3]);
}
