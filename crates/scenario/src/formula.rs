//! Formulas, and their MathML.

use nuptia_chart::escape;
use nuptia_text::{Message, Words};

#[derive(Clone, PartialEq)]
pub struct Formula {
    pub caption: Message,
    /// Tokens between spaces. `[ a | b ]` is a fraction, and `x_y` and `x^y` have a subscript and a
    /// superscript.
    pub(crate) notation: String,
}

impl Formula {
    /// One `<math>` element for each side of the equation, so that a narrow page can wrap between them.
    pub fn mathml(&self, words: &Words) -> String {
        const OPEN: &str = r#"<math displaystyle="true">"#;
        let markup = |token| match token {
            "[" => "<mfrac><mrow>".into(),
            "|" => "</mrow><mrow>".into(),
            "]" => "</mrow></mfrac>".into(),
            "=" => format!("</math> {OPEN}<mo>=</mo>"),
            _ => scripted(&token.replace('.', words.decimal_mark())),
        };
        format!("{OPEN}{}</math>", self.notation.split(' ').map(markup).collect::<String>())
    }
}

fn scripted(token: &str) -> String {
    for (mark, element) in [('_', "msub"), ('^', "msup")] {
        if let Some((base, script)) = token.split_once(mark) {
            return format!("<{element}>{}{}</{element}>", atom(base), atom(script));
        }
    }
    atom(token)
}

fn atom(token: &str) -> String {
    let first = token.trim_start_matches('−').chars().next().unwrap_or('−');
    let (element, attributes) = match first {
        '0'..='9' => ("mn", ""),
        '(' | ')' => ("mo", r#" stretchy="false""#),
        'A'..='Z' | 'a'..='z' | 'ā' | 'Α'..='ω' => ("mi", ""),
        _ => ("mo", ""),
    };
    format!("<{element}{attributes}>{}</{element}>", escape(token))
}
