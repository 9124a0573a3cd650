//! Markdown as a tree of harmless elements. Raw HTML, and any address that could run a script, stay text.

use crate::slot::Slot;
use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TextMergeWithOffset};

/// Anything nested deeper is shown flat.
const DEEPEST: usize = 12;

#[derive(Clone, PartialEq)]
pub enum Node {
    Text(String),
    Slot(Slot),
    Element {
        tag: &'static str,
        children: Vec<Node>,
    },
    /// A numbered list.
    Numbered {
        start: u64,
        children: Vec<Node>,
    },
    /// To the web, to an email address, or with `#` to a figure.
    Link {
        address: String,
        children: Vec<Node>,
    },
}

impl Node {
    /// The words alone, with each slot as `fill` has it.
    pub fn plain(nodes: &[Self], fill: &dyn Fn(&Slot) -> String) -> String {
        let words = nodes.iter().map(|node| match node {
            Self::Text(text) => text.replace('\n', " "),
            Self::Slot(slot) => fill(slot),
            Self::Element { children, .. }
            | Self::Numbered { children, .. }
            | Self::Link { children, .. } => Self::plain(children, fill),
        });
        words.collect()
    }
}

type Events<'a> = TextMergeWithOffset<'a, pulldown_cmark::OffsetIter<'a>>;

struct Reader<'a, 'b> {
    source: &'a str,
    events: Events<'a>,
    slot: &'b mut dyn FnMut(&str) -> Option<Slot>,
}

/// `slot` is given whatever stands between braces. If it gives nothing, the braces are text.
pub(crate) fn read(source: &str, slot: &mut dyn FnMut(&str) -> Option<Slot>) -> Vec<Node> {
    let events = Events::new(Parser::new_ext(source, Options::ENABLE_TABLES).into_offset_iter());
    Reader { source, events, slot }.children(0, None)
}

/// The same, without the paragraph around a single line.
pub(crate) fn read_line(source: &str, slot: &mut dyn FnMut(&str) -> Option<Slot>) -> Vec<Node> {
    match &read(source, slot)[..] {
        [Node::Element { tag: "p", children }] => children.clone(),
        other => other.into(),
    }
}

fn is_harmless(address: &str) -> bool {
    let address = address.to_ascii_lowercase();
    ["https://", "http://", "mailto:", "#"].iter().any(|start| address.starts_with(start))
}

fn element(tag: &'static str, children: Vec<Node>) -> Node {
    Node::Element { tag, children }
}

impl Reader<'_, '_> {
    /// Reads to the end of `parent`.
    fn children(&mut self, depth: usize, parent: Option<&Tag>) -> Vec<Node> {
        let (mut nodes, mut flattened) = (Vec::new(), 0);
        while let Some((event, range)) = self.events.next() {
            match event {
                Event::Start(_) if depth == DEEPEST => flattened += 1,
                Event::End(_) if flattened > 0 => flattened -= 1,
                Event::End(_) => break,
                Event::Start(tag) => {
                    let children = self.children(depth + 1, Some(&tag));
                    let written = || Node::Text(self.source[range].into());
                    nodes.push(wrapped(tag, parent, children).unwrap_or_else(written));
                }
                Event::Text(text) if !matches!(parent, Some(Tag::CodeBlock(_))) => {
                    self.text(&text, &mut nodes);
                }
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                    nodes.push(Node::Text(text.into_string()));
                }
                Event::Code(code) => {
                    nodes.push(element("code", vec![Node::Text(code.into_string())]))
                }
                Event::SoftBreak => nodes.push(Node::Text("\n".into())),
                Event::HardBreak => nodes.push(element("br", Vec::new())),
                Event::Rule => nodes.push(element("hr", Vec::new())),
                _ => nodes.push(Node::Text(self.source[range].into())),
            }
        }
        nodes
    }

    fn text(&mut self, text: &str, nodes: &mut Vec<Node>) {
        let mut pieces = text.split('{');
        nodes.extend(pieces.next().map(|first| Node::Text(first.into())));
        for piece in pieces {
            match piece
                .split_once('}')
                .and_then(|(inside, rest)| Some(((self.slot)(inside)?, rest)))
            {
                Some((slot, rest)) => nodes.extend([Node::Slot(slot), Node::Text(rest.into())]),
                None => nodes.push(Node::Text(format!("{{{piece}"))),
            }
        }
    }
}

fn wrapped(tag: Tag, parent: Option<&Tag>, children: Vec<Node>) -> Option<Node> {
    let name = match tag {
        Tag::Link { link_type: LinkType::Email, dest_url, .. } => {
            return Some(Node::Link { address: format!("mailto:{dest_url}"), children });
        }
        // A picture becomes a link to it, since a lesson asks nothing of another host.
        Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. } => {
            let is_link = is_harmless(&dest_url) && !children.is_empty();
            return is_link.then(|| Node::Link { address: dest_url.into_string(), children });
        }
        Tag::List(Some(start)) => return Some(Node::Numbered { start, children }),
        Tag::TableHead => return Some(element("tr", children)),
        Tag::Table(_) => return Some(element("table", vec![element("tbody", children)])),
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::Heading { .. } => "h3",
        Tag::BlockQuote(_) => "blockquote",
        Tag::CodeBlock(_) => "pre",
        Tag::List(None) => "ul",
        Tag::Item => "li",
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        Tag::TableRow => "tr",
        Tag::TableCell if parent == Some(&Tag::TableHead) => "th",
        Tag::TableCell => "td",
        _ => "span",
    };
    Some(element(name, children))
}
