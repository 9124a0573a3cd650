//! Finding an option by what someone types.

use super::slot::{Choice, Choices};
use nuptia_text::Words;

/// Lower case, without accents, and with anything but letters and digits as one space.
fn folded(text: &str) -> String {
    const ACCENTED: [(&str, char); 9] = [
        ("àáâãäå", 'a'),
        ("ç", 'c'),
        ("èéêë", 'e'),
        ("ìíîïı", 'i'),
        ("ñ", 'n'),
        ("òóôõöø", 'o'),
        ("ùúûü", 'u'),
        ("ýÿ", 'y'),
        ("’'.", '\u{300}'),
    ];
    let plain = |c: char| {
        ACCENTED.iter().find(|(letters, _)| letters.contains(c)).map_or(c, |(_, plain)| *plain)
    };
    // Combining accents go, and apostrophes and full stops with them.
    let letters: String = text
        .to_lowercase()
        .chars()
        .map(plain)
        .filter(|c| !('\u{300}'..'\u{370}').contains(c))
        .collect();
    letters
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// How well a name matches, if it does. Lower is better.
fn rank(name: &str, query: &str) -> Option<u8> {
    let name = folded(name);
    let at = name.find(query)?;
    Some(match at {
        0 if name == query => 0,
        0 => 1,
        _ if name[..at].ends_with(' ') => 2,
        _ => 3,
    })
}

impl Choices {
    /// The options whose label, id or other names hold `query`, the best first. Case and accents do not count.
    pub fn matching(&self, query: &str, words: &Words) -> Vec<&Choice> {
        let query = folded(query);
        let ranked = self.options.iter().filter_map(|choice| {
            let label = words.say(&choice.label);
            let by_name =
                choice.aliases.iter().chain([&label]).filter_map(|name| rank(name, &query));
            let best = by_name.chain((folded(&choice.id) == query).then_some(1)).min()?;
            Some((best, folded(&label), choice))
        });
        let mut ranked: Vec<_> = ranked.collect();
        ranked.sort_by(|(a, a_label, _), (b, b_label, _)| (a, a_label).cmp(&(b, b_label)));
        ranked.into_iter().map(|(.., choice)| choice).collect()
    }
}
