//! Bytes to text, in whatever encoding they were saved.

use crate::options::Options;
use crate::report::{Choice, Log, Menu, Result, quote};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use nuptia_text::msg;
use std::borrow::Cow;

fn code_pages() -> Menu {
    let pages = [
        ("windows-1252", msg!("reading-alphabet.windows-1252")),
        ("macintosh", msg!("reading-alphabet.macintosh")),
        ("windows-1250", msg!("reading-alphabet.windows-1250")),
        ("ISO-8859-2", msg!("reading-alphabet.iso-8859-2")),
        ("windows-1251", msg!("reading-alphabet.windows-1251")),
        ("windows-1253", msg!("reading-alphabet.windows-1253")),
        ("windows-1254", msg!("reading-alphabet.windows-1254")),
        ("windows-1257", msg!("reading-alphabet.windows-1257")),
        ("Shift_JIS", msg!("reading-alphabet.shift-jis")),
        ("GBK", msg!("reading-alphabet.gbk")),
        ("Big5", msg!("reading-alphabet.big5")),
        ("EUC-KR", msg!("reading-alphabet.euc-kr")),
    ];
    pages.map(|(name, label)| (name.to_owned(), label)).into()
}

pub fn text<'a>(bytes: &'a [u8], options: &Options, log: &mut Log) -> Result<Cow<'a, str>> {
    let chosen = options.encoding.as_ref().map(|name| {
        let unknown = || msg!("reading-unknown-encoding", name = quote(name));
        Encoding::for_label(name.as_bytes()).ok_or_else(unknown)
    });
    let chosen = chosen.transpose()?;
    let marked = Encoding::for_bom(bytes).map(|found| found.0).or_else(|| unmarked_utf16(bytes));
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => Cow::Borrowed(text),
        (None, Err(_)) if chosen.is_none() && mostly_utf8(bytes) => {
            log.note(msg!("reading-stray-bytes"));
            UTF_8.decode(bytes).0
        }
        (None, Err(_)) => {
            let encoding = chosen.or_else(|| declared(bytes)).unwrap_or_else(|| detect(bytes));
            let name = encoding.name();
            let mut menu = code_pages();
            if menu.iter().all(|entry| entry.0 != name) {
                menu.push((name.into(), name.into()));
            }
            log.offer(Choice::new("encoding", msg!("reading-control.encoding"), menu), name);
            log.note(msg!("reading-encoding", name));
            encoding.decode(bytes).0
        }
    };
    if text.trim_end_matches('\0').bytes().take(4096).any(|byte| byte == 0) {
        return Err(msg!("reading-zero-bytes").into());
    }
    Ok(text)
}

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
