//! Formulas as MathML.
//!
//! The notation is tokens between spaces. `[ a | b ]` is a fraction; `x_y` and `x^y` have a subscript
//! and a superscript; `~` is a space inside a name.

use crate::Formula;
use crate::draw::escape;
use crate::unit::fill;

impl Formula {
    /// One `<math>` element for each side of the equation, so that a narrow page can wrap between them.
    pub fn mathml(&self) -> String {
        const OPEN: &str = "<math displaystyle=\"true\">";
        let mut out = String::from(OPEN);
        for token in self.source.split(' ') {
            match token {
                "[" => out += "<mfrac><mrow>",
                "|" => out += "</mrow><mrow>",
                "]" => out += "</mrow></mfrac>",
                "=" => out += &fill("</math> {}<mo>=</mo>", &[OPEN]),
                _ => out += &scripted(token),
            }
        }
        out + "</math>"
    }
}

fn scripted(token: &str) -> String {
    for (mark, element) in [('_', "msub"), ('^', "msup")] {
        if let Some((base, script)) = token.split_once(mark) {
            return fill("<{}>{}{}</{}>", &[element, &atom(base), &atom(script), element]);
        }
    }
    atom(token)
}

fn atom(token: &str) -> String {
    let first = token.trim_start_matches('−').chars().next().unwrap_or('−');
    let (element, attributes) = match first {
        '0'..='9' => ("mn", ""),
        '(' | ')' => ("mo", " stretchy=\"false\""),
        'A'..='Z' | 'a'..='z' | 'ā' | 'Α'..='ω' => ("mi", ""),
        _ => ("mo", ""),
    };
    let text: String = token.chars().map(|c| if c == '~' { '\u{a0}' } else { c }).collect();
    fill("<{}{}>{}</{}>", &[element, attributes, &escape(&text), element])
}
