//! Bytes to text, in whatever encoding they were saved.

use crate::report::{Log, quote};
use crate::{Options, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

const CODE_PAGES: [(&str, &str); 12] = [
    ("windows-1252", "Western European"),
    ("macintosh", "Western European, on a Mac"),
    ("windows-1250", "Central European"),
    ("ISO-8859-2", "Central European, ISO"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1257", "Baltic"),
    ("Shift_JIS", "Japanese"),
    ("GBK", "Simplified Chinese"),
    ("Big5", "Traditional Chinese"),
    ("EUC-KR", "Korean"),
];

pub fn text<'a>(bytes: &'a [u8], options: &Options, log: &mut Log) -> Result<Cow<'a, str>> {
    let chosen = options.encoding.as_ref().map(|name| {
        let unknown = || log.say(format!("{} is not an encoding.", quote(name)));
        Encoding::for_label(name.as_bytes()).ok_or_else(unknown)
    });
    let chosen = chosen.transpose()?;
    let marked = Encoding::for_bom(bytes).map(|found| found.0).or_else(|| unmarked_utf16(bytes));
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => Cow::Borrowed(text),
        (None, Err(_)) if chosen.is_none() && mostly_utf8(bytes) => {
            log.note("some bytes are not UTF-8, as the rest is, and show as \u{fffd}.");
            UTF_8.decode(bytes).0
        }
        (None, Err(_)) => {
            let encoding = chosen.or_else(|| declared(bytes)).unwrap_or_else(|| detect(bytes));
            let name = encoding.name();
            let mut menu: Vec<_> = CODE_PAGES.map(|(a, b)| (a.to_owned(), b.to_owned())).into();
            if menu.iter().all(|entry| entry.0 != name) {
                menu.push((name.into(), name.into()));
            }
            log.offer(("encoding", None), "Alphabet", Some(name), menu);
            log.note(format!("read as {name} text."));
            encoding.decode(bytes).0
        }
    };
    if text.trim_end_matches('\0').bytes().take(4096).any(|byte| byte == 0) {
        return Err(log.say(format!("it holds zero bytes, so {NOT_A_TABLE}")));
    }
    Ok(text)
}

pub const NOT_A_TABLE: &str =
    "this is not a table. Use CSV, TSV, xlsx, xls, ods, JSON-stat or PC-Axis.";

/// Digits and separators in UTF-16 have a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(500);
    let mostly = |zero: usize| {
        pairs().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() * 2 > pairs().count()
    };
    mostly(1).then_some(UTF_16LE).or(mostly(0).then_some(UTF_16BE))
}

/// A stray byte must not turn every other accent into two wrong letters.
fn mostly_utf8(bytes: &[u8]) -> bool {
    let (mut accents, mut strays) = (0, 0);
    for chunk in bytes[..bytes.len().min(1_000_000)].utf8_chunks() {
        accents += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += chunk.invalid().len();
    }
    accents > 2 * strays
}

/// PC-Axis files name their code page.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let key = b"CODEPAGE=\"";
    let start = memchr::memmem::find(&bytes[..bytes.len().min(2000)], key)? + key.len();
    let name = bytes[start..].split(|byte| *byte == b'"').next()?;
    Encoding::for_label(name).filter(|encoding| *encoding != UTF_8)
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    // Dashes, quotation marks and fixed spaces alone are no evidence of another alphabet.
    let punctuation = |byte: &u8| matches!(byte, 0..0x80 | 0x85 | 0x91..=0x97 | 0xA0 | 0xA9);
    if bytes.iter().all(punctuation) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let lines = bytes.split_inclusive(|byte| *byte == b'\n').filter(|line| !line.is_ascii());
    for line in lines.take(500) {
        detector.feed(&line[..line.len().min(10_000)], false);
    }
    detector.guess(None, Utf8Detection::Deny)
}
