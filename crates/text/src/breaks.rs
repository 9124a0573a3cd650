//! Where a line may break: after a space, and between Japanese or Chinese characters.

/// Kinsoku: these never start a line.
const NEVER_FIRST: &str = "、。，．・：；？！ー〜～…）」』】〕〉》々％‰\
    ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ,.:;?!)]%’”";
/// Nor do these end one.
const NEVER_LAST: &str = "（「『【〔〈《〜～([‘“";

/// Whether a character is of the scripts that are written in squares, with no spaces.
pub fn is_square(c: char) -> bool {
    matches!(c, '\u{2e80}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '\u{ff01}'..='\u{ff60}')
}

fn breaks_between(before: char, after: char) -> bool {
    if before == ' ' || after == ' ' {
        return after != ' ';
    }
    // A number keeps its counter, as in 2020年.
    (is_square(before) || is_square(after))
        && !before.is_ascii_digit()
        && !NEVER_LAST.contains(before)
        && !NEVER_FIRST.contains(after)
}

/// `text` in the pieces that a line break must not divide, each with the spaces that follow it.
pub fn unbreakable(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let mut pairs = rest.chars().zip(rest.char_indices().skip(1));
        let end = pairs.find(|(before, (_, after))| breaks_between(*before, *after));
        let piece;
        (piece, rest) = rest.split_at(end.map_or(rest.len(), |(_, (at, _))| at));
        (!piece.is_empty()).then_some(piece)
    })
}

#[test]
fn japanese_breaks_between_characters_but_keeps_its_marks_and_numbers_whole() {
    let pieces = |text| unbreakable(text).collect::<Vec<_>>().join("|");
    assert_eq!(pieces("un 9,5\u{a0}% más"), "un |9,5\u{a0}% |más");
    assert_eq!(pieces("率（TFR）は1.33、2020年。"), "率|（TFR）|は|1.33、|2020年。");
    assert_eq!(pieces("シェアが25〜29歳で"), "シェ|ア|が|25〜29歳|で");
    assert_eq!(pieces(""), "");
}
