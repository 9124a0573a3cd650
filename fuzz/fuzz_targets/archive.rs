//! Gzip and zip: as they come, and made from the input, since a changed byte seldom passes a checksum.
//! Workbooks are left to calamine's own fuzzers.
#![no_main]

use flate2::{Compression, write::GzEncoder};
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

fn gzip<'a>(members: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let member = |bytes| {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    };
    members.flat_map(member).collect()
}

fn zip<'a>(members: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in ["a.csv", "__MACOSX/._a.csv", "b/c.px"].into_iter().zip(members) {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let marks: [&[u8]; 4] = [b"\xD0\xCF\x11\xE0", b"[Content_Types].xml", b"workbook.xml", b"content.xml"];
    if marks.iter().any(|mark| bytes.windows(mark.len()).any(|window| window == *mark)) {
        return;
    }
    let members = || bytes.splitn(3, |byte| *byte == 0x0C);
    let packed = match bytes {
        [b'P', b'K', ..] | [0x1F, 0x8B, ..] if bytes.len() % 4 > 0 => bytes.to_vec(),
        _ if bytes.len() % 3 == 0 => gzip(members()),
        _ => zip(members()),
    };
    nuptia_fuzz::check_files([&packed[..]], bytes.len());
});
