//! A lesson's Markdown on the page, with its numbers filled in.

use super::question::Wording;
use crate::figure::Setting;
use crate::page::Page;
use crate::parts::{Terms, href};
use nuptia_lesson::{Asking, Fault, Filled, Node, Slot};
use nuptia_scenario::Snapshot;
use nuptia_text::Message;
use yew::prelude::*;

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub page: &'a Page,
    /// The step's figure as the reader sees it.
    pub now: Option<&'a Snapshot>,
    /// Whether the step's question is still open.
    pub is_open: bool,
    pub setting: Setting,
    /// Whether terms open the glossary. Inside a link or a label they cannot.
    pub terms: bool,
}

impl Writer<'_> {
    pub fn write(self, nodes: &[Node]) -> Html {
        nodes.iter().map(|node| self.node(node)).collect()
    }

    pub fn plain(self, nodes: &[Node]) -> String {
        Node::plain(nodes, &|slot| self.page.say(self.fill(slot).text).to_string())
    }

    pub fn wording(self, Asking { ask, options, why, .. }: &Asking) -> Wording {
        let options = options.iter().map(|option| Self { terms: false, ..self }.write(option));
        let why = if self.is_open { Html::default() } else { self.write(why) };
        Wording { ask: self.write(ask), options: options.collect(), why }
    }

    fn fill(self, slot: &Slot) -> Filled {
        slot.fill(self.now, self.is_open).unwrap_or(Filled { text: "?".into(), standing: None })
    }

    fn node(self, node: &Node) -> Html {
        match node {
            Node::Text(text) if self.terms => html! { <><Terms text={text.clone()} /></> },
            Node::Text(text) => text.into(),
            Node::Slot(slot) => {
                let Filled { text, standing } = self.fill(slot);
                let (text, standing) = (self.page.say(text), standing.as_ref());
                html! {
                    <>
                        <b
                            key={text.as_str()}
                            class={classes!("live", standing.map(|it| it.basis.name()))}
                            title={standing.map(|it| self.page.say(it.caption()))}
                        >
                            {&text}
                        </b>
                    </>
                }
            }
            Node::Element { tag, children } if children.is_empty() => html! { <@{*tag} /> },
            Node::Element { tag, children } => html! { <@{*tag}>{self.write(children)}</@> },
            Node::Numbered { start, children } => {
                html! { <ol start={start.to_string()}>{self.write(children)}</ol> }
            }
            Node::Link { address, children } => {
                let words = Self { terms: false, ..self }.write(children);
                let address = match address.strip_prefix('#') {
                    Some(link) if self.setting.is_alone() => self.page.host.address(link),
                    Some(link) => return html! { <a href={href(link)}>{words}</a> },
                    None => address.clone(),
                };
                html! { <a href={address} target="_blank" rel="noopener noreferrer">{words}</a> }
            }
        }
    }
}

pub fn faults(page: &Page, faults: &[Fault]) -> Html {
    html! {
        for fault in faults {
            <p role="alert">{page.say(Message::from(fault))}</p>
        }
    }
}
