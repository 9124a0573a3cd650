//! A server's error, saved in place of the table that was asked for.

use crate::labels::text::clean;
use crate::report::{Fault, shorten};
use nuptia_text::msg;
use quick_xml::events::Event;
use serde_json::Value;

const LONGEST_REPLY: usize = 100_000;

fn fault(message: &str) -> Fault {
    msg!("reading-server-error", message = shorten(&clean(message), 400)).into()
}

pub fn in_json(text: &str) -> Option<Fault> {
    let reply: Value = serde_json::from_str(text).ok().filter(|_| text.len() < LONGEST_REPLY)?;
    let reply = reply.as_array().and_then(|list| list.first()).unwrap_or(&reply);
    let keys = ["error", "errors", "message", "detail", "Status", "errorMessage"];
    keys.iter().find_map(|key| wording(&reply[key])).map(fault)
}

fn wording(error: &Value) -> Option<&str> {
    match error {
        Value::String(text) => Some(text),
        Value::Array(list) => list.iter().find_map(wording),
        Value::Object(_) => {
            let keys = ["label", "message", "detail", "Content", "value", "text", "title"];
            keys.iter().find_map(|key| wording(&error[key]))
        }
        _ => None,
    }
}

/// A SOAP fault, an SDMX error, or a web page whose title holds an HTTP status.
pub fn in_markup(text: &str) -> Option<Fault> {
    let mut xml = quick_xml::Reader::from_str(Some(text).filter(|x| x.len() < LONGEST_REPLY)?);
    xml.config_mut().check_end_names = false;
    let mut inside = String::new();
    loop {
        match xml.read_event().ok()? {
            Event::Start(tag) => {
                let name = tag.local_name().as_ref().to_lowercase();
                if ["faultstring", "errormessage", "title"].contains(&name.as_str()) {
                    inside = name;
                }
            }
            Event::Text(words) if !inside.is_empty() && !words.trim().is_empty() => {
                let is_status = |word: &str| matches!(word.parse(), Ok(400..=599));
                let is_error = inside != "title" || words.split(' ').any(is_status);
                return is_error.then(|| fault(&words));
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}
