//! Reading a number as people type it.

use std::ops::RangeInclusive;

/// Why some text gave no number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unreadable {
    NotANumber,
    OutOfRange,
    /// Its comma may be a decimal mark or may set off thousands, and both readings are in range.
    Ambiguous {
        decimal: f64,
        thousands: f64,
    },
}

/// The one number in `range` that `text` can mean, with a decimal point or comma and either kind of minus.
///
/// With `percent`, the text is a hundred times the number, and may end in a per cent sign.
pub fn read_number(
    text: &str,
    percent: bool,
    range: RangeInclusive<f64>,
) -> Result<f64, Unreadable> {
    let text = text.trim().replace('−', "-");
    let text = if percent { text.trim_end_matches('%').trim_end() } else { &text };
    let parse = |plain: String| {
        let number = plain.parse::<f64>().ok().filter(|number| number.is_finite())?;
        // Moving the point in the text gives 0.927 for 92.7, where dividing would not.
        if percent { format!("{number}e-2").parse().ok() } else { Some(number) }
    };
    let decimal = parse(text.replace(',', ".")).or_else(|| parse(ungrouped(text, '.', ',')?));
    let thousands = ungrouped(text, ',', '.').and_then(parse);
    let in_range = |reading: Option<f64>| reading.filter(|x| range.contains(x)).map(|x| x + 0.0);
    match (in_range(decimal), in_range(thousands)) {
        (Some(decimal), Some(thousands)) => Err(Unreadable::Ambiguous { decimal, thousands }),
        (Some(number), None) | (None, Some(number)) => Ok(number),
        (None, None) if decimal.or(thousands).is_some() => Err(Unreadable::OutOfRange),
        (None, None) => Err(Unreadable::NotANumber),
    }
}

/// What a reader with this decimal mark typed, as one who uses a point would have typed it.
pub fn with_decimal_point(text: &str, decimal_mark: &str) -> String {
    let plain = |c: char| match c {
        // What a Japanese keyboard gives for digits and signs.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '。' => '.',
        '、' => ',',
        'ー' => '-',
        _ => c,
    };
    let swapped = |c: char| match (c, decimal_mark) {
        (',', ",") => '.',
        ('.', ",") => ',',
        _ => c,
    };
    text.chars().map(plain).map(swapped).collect()
}

/// `text` with a decimal point and no separators, if `separator` sets its whole part off in thousands.
fn ungrouped(text: &str, separator: char, decimal_mark: char) -> Option<String> {
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, "0"));
    let (first, rest) = whole.trim_start_matches(['-', '+']).split_once(separator)?;
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    (leads && rest.split(separator).all(|group| group.len() == 3))
        .then(|| format!("{}.{fraction}", whole.replace(separator, "")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_percentage_is_the_exact_proportion() {
        assert_eq!(read_number(" 92,7% ", true, 0.0..=1.0), Ok(0.927));
    }

    #[test]
    fn a_number_is_read_in_its_readers_convention() {
        let rate = |text, mark| read_number(&with_decimal_point(text, mark), false, -5.0..=1500.0);
        let spanish = ["1,000", "1,25", "1.25", "1.000,5"].map(|text| rate(text, ","));
        assert_eq!(spanish, [1.0, 1.25, 1.25, 1000.5].map(Ok));
        assert!(matches!(rate("1.000", ","), Err(Unreadable::Ambiguous { .. })));
        assert_eq!(["３１．５", "ー１。５"].map(|text| rate(text, ".")), [31.5, -1.5].map(Ok));
    }

    #[test]
    fn a_comma_is_read_only_where_it_has_one_meaning() {
        let rate = |text| read_number(text, false, 0.1..=1500.0);
        assert_eq!(rate("1,000"), Err(Unreadable::Ambiguous { decimal: 1.0, thousands: 1000.0 }));
        let clear = ["1,000.5", "1.000,5", "160,500", "0,851", "1,25", "1.000", "1e3"];
        assert_eq!(clear.map(rate), [1000.5, 1000.5, 160.5, 0.851, 1.25, 1.0, 1000.0].map(Ok));
        assert_eq!(read_number("1,000", false, 5.0..=1500.0), Ok(1000.0));
        assert_eq!(rate("2,000.5"), Err(Unreadable::OutOfRange));
        for text in ["inf", "NaN", "1e999", "", "1,0,0", "1,00.5"] {
            assert_eq!(rate(text), Err(Unreadable::NotANumber), "{text}");
        }
    }
}
