//! Fetches the large tables that a figure is waiting for.

use crate::page::use_page;
use crate::parts::button;
use crate::state::{Action, File};
use nuptia_scenario::DataFile;
use nuptia_text::msg;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub files: &'static [DataFile],
}

/// It stands where the charts will be, and shows nothing unless the tables fail to come.
#[component]
pub fn Fetching(&Props { files }: &Props) -> Html {
    let (page, failed) = (use_page(), use_state_eq(|| false));
    use_effect_with((files, *failed), {
        let (page, fail) = (page.clone(), failed.setter());
        move |&(files, failed)| {
            let wanted = Rc::new(Cell::new(true));
            let still_wanted = wanted.clone();
            let fetch = async move {
                let texts = page.host.files(files.iter().map(|file| file.0.into()).collect()).await;
                match texts
                    .ok()
                    .and_then(|texts| serde_wasm_bindgen::from_value::<Vec<String>>(texts).ok())
                {
                    // The reader has moved on, and an arrival would start their figure again.
                    _ if !still_wanted.get() => {}
                    Some(texts) => {
                        let files = files
                            .iter()
                            .zip(texts)
                            .map(|(&DataFile(name), text)| File { name: name.into(), text });
                        page.send(Action::Arrived(files.collect()));
                    }
                    None => fail.set(true),
                }
            };
            if !failed {
                yew::platform::spawn_local(fetch);
            }
            move || wanted.set(false)
        }
    });
    let retry = Callback::from(failed.setter()).reform(|_| false);
    html! {
        <div class="fetching">
            if *failed {
                <p role="alert">{page.say(msg!("page-tables-failed"))}</p>
                {button(page.say(msg!("page-try-again")), retry)}
            }
        </div>
    }
}
