//! Scanners that take eight bytes at a time. Together they halve the time for a large file. Each has
//! a slow twin, which a test holds it to.

/// The first line break or quotation mark. In wasm, `memchr` takes only four bytes at a time.
pub fn break_or_quote(bytes: &[u8]) -> Option<usize> {
    let has_one = |word| matches(word, b'\n') | matches(word, b'\r') | matches(word, b'"') != 0;
    let skip = 8 * bytes.as_chunks().0.iter().take_while(|word| !has_one(word)).count();
    Some(skip + bytes[skip..].iter().position(|byte| matches!(byte, b'\n' | b'\r' | b'"'))?)
}

/// Where the next `byte` is, or the end. Cells are too short for `memchr` to pay for its set-up.
#[inline(always)]
pub fn find(bytes: &[u8], mut at: usize, byte: u8) -> usize {
    while let Some(word) = bytes[at..].first_chunk() {
        let found = matches(word, byte);
        if found != 0 {
            return at + found.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + bytes[at..].iter().take_while(|other| **other != byte).count()
}

/// The place just after `count` of `byte`, or past the end.
pub fn after(bytes: &[u8], mut count: usize, byte: u8) -> usize {
    let mut at = 0;
    for word in bytes.as_chunks().0 {
        let found = matches(word, byte).count_ones() as usize;
        if found >= count {
            break;
        }
        (count, at) = (count - found, at + 8);
    }
    (0..count).fold(at, |at, _| find(bytes, at.min(bytes.len()), byte) + 1)
}

/// The top bit of each of eight bytes that equals `byte`.
#[inline(always)]
fn matches(word: &[u8; 8], byte: u8) -> u64 {
    const LOW: u64 = 0x7F7F_7F7F_7F7F_7F7F;
    let bits = u64::from_le_bytes(*word) ^ (0x0101_0101_0101_0101 * u64::from(byte));
    !(((bits & LOW) + LOW) | bits | LOW)
}

/// How many of `bytes` are `byte`.
pub fn count(bytes: &[u8], byte: u8) -> usize {
    let (words, rest) = bytes.as_chunks();
    words.iter().map(|word| matches(word, byte).count_ones() as usize).sum::<usize>()
        + rest.iter().filter(|other| **other == byte).count()
}

/// Up to 15 digits with at most one point among them.
#[derive(Debug, PartialEq)]
pub struct Digits {
    /// As one whole number.
    pub value: u64,
    /// The place of the point.
    pub point: Option<usize>,
    /// Their length, which may be 0.
    pub end: usize,
}

/// The digits that `bytes` starts with.
#[inline(always)]
pub fn digits(bytes: &[u8]) -> Digits {
    if let Some(short) = bytes.first_chunk().and_then(digits_of_word) {
        return short;
    }
    digits_of(bytes)
}

fn digits_of(bytes: &[u8]) -> Digits {
    let (mut digits, mut point, mut end, most) = (0_u64, None, 0, bytes.len().min(15));
    while end < most {
        let digit = bytes[end].wrapping_sub(b'0');
        if digit < 10 {
            digits = digits * 10 + u64::from(digit);
        } else if bytes[end] == b'.' && point.is_none() && end > 0 {
            point = Some(end);
        } else {
            break;
        }
        end += 1;
    }
    Digits { value: digits, point, end }
}

/// The same with no loop, if they end within these eight bytes.
#[inline(always)]
fn digits_of_word(bytes: &[u8; 8]) -> Option<Digits> {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let mut word = u64::from_le_bytes(*bytes) ^ (0x30 * EACH);
    // The top bit of each byte that is not a digit.
    let others = (((word & (0x7F * EACH)) + 0x76 * EACH) | word) & (0x80 * EACH);
    let first = others.trailing_zeros() as usize / 8;
    if !(1..8).contains(&first) {
        return None;
    }
    let (mut point, mut end, mut count) = (None, first, first);
    if bytes[first] == b'.' {
        (point, end) = (Some(first), (others & (others - 1)).trailing_zeros() as usize / 8);
        if end == 8 {
            return None;
        }
        let before = (1 << (8 * first)) - 1;
        (word, count) = (word & before | word >> 8 & !before, end - 1);
    }
    // Neighbours are joined in pairs, fours and eights.
    word <<= 8 * (8 - count);
    word = (word.wrapping_mul(10) + (word >> 8)) & 0x00FF_00FF_00FF_00FF;
    word = (word.wrapping_mul(100) + (word >> 16)) & 0x0000_FFFF_0000_FFFF;
    let value = word.wrapping_mul(10_000).wrapping_add(word >> 32) & 0xFFFF_FFFF;
    Some(Digits { value, point, end })
}

#[test]
fn eight_bytes_at_once_give_the_same_digits() {
    let (mut random, mut read) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..200_000 {
        let bytes = std::array::from_fn(|_| b"01234567899999..:/ \xb5"[random.usize(..20)]);
        if let Some(digits) = digits_of_word(&bytes) {
            assert_eq!(digits, digits_of(&bytes), "{bytes:?}");
            read += 1;
        }
    }
    assert!(read > 50_000);
}

#[test]
fn eight_bytes_at_once_find_the_same_places() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50_000 {
        let bytes: Vec<_> = (0..random.usize(..40))
            .map(|_| b"abcdefgh1234,,,\xac\n\r\""[random.usize(..19)])
            .collect();
        let commas: Vec<_> = (0..bytes.len()).filter(|at| bytes[*at] == b',').collect();
        let from = random.usize(..=bytes.len());
        assert_eq!(count(&bytes, b','), commas.len());
        let next = commas.iter().find(|at| **at >= from);
        assert_eq!(find(&bytes, from, b','), next.copied().unwrap_or(bytes.len()));
        for (before, comma) in commas.iter().enumerate() {
            assert_eq!(after(&bytes, before + 1, b','), comma + 1);
        }
        assert_eq!(break_or_quote(&bytes), bytes.iter().position(|x| b"\n\r\"".contains(x)));
    }
}
