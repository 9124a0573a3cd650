//! `readTable` and `writeTables`.

use crate::data;
use crate::rows::{Data, Rows};
use js_sys::{Array, ArrayBuffer, Error, JSON, Object, Reflect, Uint8Array};
use nuptia_tables::messages::check_file_size;
use nuptia_tables::{File, Options};
use nuptia_text::{Message, Words, msg};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Reads one file, or joins several, into the `data` object of a new `Rows`.
#[wasm_bindgen(js_name = readTable)]
pub fn read_table(files: &JsValue, options: &JsValue, rows: &Rows) -> Result<Object, JsValue> {
    read(files, options, rows, &Words::english())
}

fn read(files: &JsValue, options: &JsValue, rows: &Rows, words: &Words) -> Result<Object, JsValue> {
    let options = self::options(options).map_err(|why| refuse(&why, words))?;
    let given = Given::new(files, words).map_err(|why| refuse(&why, words))?;
    let mut data = Data::new(rows);
    let report =
        nuptia_tables::messages::read(&given.files(), &options, &mut |one, _| data.add(&one));
    drop(given);
    let result = match &report.error {
        Some(error) => refuse(&error.for_scripts(), words).into(),
        None => rows.data(),
    };
    let notes: Vec<_> = report.notes.iter().map(|note| words.say(&note.message())).collect();
    let mapping: Vec<_> = report.mapping.iter().map(|choice| choice.say(words)).collect();
    Reflect::set(&result, &"notes".into(), &plain(&notes)?)?;
    Reflect::set(&result, &"mapping".into(), &plain(&mapping)?)?;
    if report.error.is_some() { Err(result.into()) } else { Ok(result) }
}

/// What to say of files that stopped an earlier instance of this module.
#[wasm_bindgen(js_name = whyStopped)]
pub fn why_stopped(files: &JsValue) -> String {
    let names = list(files).into_iter().enumerate().map(|(at, file)| name(&file, at));
    Words::english().say(&msg!("reading-stopped", names = Message::list(names)))
}

/// A `data` object as CSV files that `readTable` reads back.
#[wasm_bindgen(js_name = writeTables)]
pub fn write_tables(data: &JsValue) -> Result<JsValue, JsValue> {
    let words = Words::english();
    let populations = data::populations(data).map_err(|why| refuse(&why, &words))?;
    plain(&nuptia_tables::messages::export(&populations, &words))
}

pub(crate) fn error(message: String) -> JsValue {
    Error::new(&message).into()
}

pub(crate) fn refuse(why: &Message, words: &Words) -> JsValue {
    error(words.say(why))
}

/// With null, not undefined, for what is absent.
pub(crate) fn plain(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn options(options: &JsValue) -> Result<Options, Message> {
    if options.is_null_or_undefined() {
        return Ok(Options::default());
    }
    let json = JSON::stringify(options).ok().and_then(|json| json.as_string());
    let json =
        json.filter(|json| json.starts_with('{')).ok_or(msg!("reading-options-not-an-object"))?;
    Options::parse(&json).map_err(|fault| fault.message())
}

/// The names and bytes of a script's files.
pub(crate) struct Given(Vec<(String, Vec<u8>)>);

impl Given {
    pub(crate) fn new(files: &JsValue, words: &Words) -> Result<Self, Message> {
        let all = list(files).into_iter().enumerate();
        let all = all.map(|(at, file)| contents(&file, words.say(&name(&file, at))));
        all.collect::<Result<_, _>>().map(Self)
    }

    pub(crate) fn files(&self) -> Vec<File<'_>> {
        self.0.iter().map(|(name, bytes)| File { name, bytes }).collect()
    }
}

fn list(files: &JsValue) -> Vec<JsValue> {
    files.dyn_ref::<Array>().map_or_else(|| vec![files.clone()], Array::to_vec)
}

fn get(from: &JsValue, key: &str) -> JsValue {
    Reflect::get(from, &key.into()).unwrap_or(JsValue::UNDEFINED)
}

fn name(file: &JsValue, index: usize) -> Message {
    let numbered = || msg!("reading-numbered-file", number = index + 1);
    get(file, "name").as_string().map_or_else(numbered, Message::from)
}

/// A file's size is checked before it is copied.
fn contents(file: &JsValue, name: String) -> Result<(String, Vec<u8>), Message> {
    let check = |size: u64| check_file_size(&name, size).map_err(|fault| fault.message());
    let inner = get(file, "bytes");
    let source = if inner.is_undefined() { file } else { &inner };
    if let Some(text) = source.dyn_ref::<js_sys::JsString>() {
        check(text.length().into())?;
        return Ok((name, String::from(text).into_bytes()));
    }
    let length = get(source, "byteLength").as_f64();
    let length = length.ok_or_else(|| msg!("reading-not-a-file", name = &name))?;
    check(length as u64)?;
    let view = if ArrayBuffer::is_view(source) {
        let offset = get(source, "byteOffset").as_f64().unwrap_or(0.0);
        Uint8Array::new_with_byte_offset_and_length(
            &get(source, "buffer"),
            offset as u32,
            length as u32,
        )
    } else {
        Uint8Array::new(source)
    };
    Ok((name, view.to_vec()))
}
