//! `readTable` and `writeTables`.

use crate::data;
use crate::rows::{Data, Rows};
use js_sys::{Array, ArrayBuffer, Error, JSON, Object, Reflect, Uint8Array};
use nuptia_core::data::Population;
use nuptia_tables::{File, Options, Report};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Reads one file, or joins several, into the `data` object of a new `Rows`.
#[wasm_bindgen(js_name = readTable)]
pub fn read_table(files: &JsValue, options: &JsValue, rows: &Rows) -> Result<Object, JsValue> {
    let mut data = Data::new(rows);
    let report = read(files, options, &mut |population, _| data.add(&population)).map_err(error)?;
    let result = match &report.error {
        Some(message) => Error::new(message).into(),
        None => rows.data(),
    };
    Reflect::set(&result, &"notes".into(), &plain(&report.notes)?)?;
    Reflect::set(&result, &"mapping".into(), &plain(&report.mapping)?)?;
    if report.error.is_some() { Err(result.into()) } else { Ok(result) }
}

/// A `data` object as CSV files that `readTable` reads back.
#[wasm_bindgen(js_name = writeTables)]
pub fn write_tables(data: &JsValue) -> Result<JsValue, JsValue> {
    plain(&nuptia_tables::export(&data::populations(data).map_err(error)?))
}

pub(crate) fn error(message: String) -> JsValue {
    Error::new(&message).into()
}

/// With null, not undefined, for what is absent.
pub(crate) fn plain(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub(crate) fn read(
    files: &JsValue,
    options: &JsValue,
    each: &mut dyn FnMut(Population, f64),
) -> Result<Report, String> {
    let options = if options.is_null_or_undefined() {
        Options::default()
    } else {
        let json = JSON::stringify(options).ok().and_then(|json| json.as_string());
        Options::from_json(
            &json
                .filter(|json| json.starts_with('{'))
                .ok_or("The options must be a plain object.")?,
        )?
    };
    let list = files.dyn_ref::<Array>().map_or_else(|| vec![files.clone()], Array::to_vec);
    let contents = list.iter().enumerate().map(|(at, file)| contents(file, at));
    let contents = contents.collect::<Result<Vec<_>, _>>()?;
    let files: Vec<_> = contents.iter().map(|(name, bytes)| File { name, bytes }).collect();
    Ok(nuptia_tables::read(&files, &options, each))
}

/// A file's name and bytes. Its size is checked before it is copied.
fn contents(file: &JsValue, index: usize) -> Result<(String, Vec<u8>), String> {
    let get =
        |from: &JsValue, key: &str| Reflect::get(from, &key.into()).unwrap_or(JsValue::UNDEFINED);
    let name = get(file, "name").as_string().unwrap_or_else(|| format!("File {}", index + 1));
    let inner = get(file, "bytes");
    let source = if inner.is_undefined() { file } else { &inner };
    if let Some(text) = source.dyn_ref::<js_sys::JsString>() {
        nuptia_tables::check_file_size(&name, text.length().into())?;
        return Ok((name, String::from(text).into_bytes()));
    }
    let length = get(source, "byteLength").as_f64().ok_or_else(|| {
        format!(
            "{name}: a file must be a Uint8Array, an ArrayBuffer, a string or {{ name, bytes }}."
        )
    })?;
    nuptia_tables::check_file_size(&name, length as u64)?;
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
