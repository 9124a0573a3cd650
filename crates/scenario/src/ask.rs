//! The declaration of a question.

/// What a question asks for. `within` is in the units that the reader sees, so in points for a percentage.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask<'a> {
    /// Type what a value, or a parameter, comes to at the end.
    Number { value: &'a str, within: Option<f64> },
    /// Pick an option. They are counted from 0.
    Choice { options: usize, right: usize },
    /// Move the sliders until a value is what it is at the end.
    Sliders { value: &'a str, within: Option<f64> },
    /// Sketch one of the lines of a chart at the end. Both are counted from 0.
    Draw { chart: usize, line: usize, within: Option<f64> },
    /// Write a few sentences, which are not marked.
    Write,
}

impl<'a> Ask<'a> {
    pub const fn number(value: &'a str) -> Self {
        Self::Number { value, within: None }
    }

    /// `right` is the letter of the right option.
    pub const fn choice(options: usize, right: char) -> Self {
        Self::Choice { options, right: right as usize - 'a' as usize }
    }

    pub const fn sliders(value: &'a str) -> Self {
        Self::Sliders { value, within: None }
    }

    pub const fn draw(chart: usize, line: usize) -> Self {
        Self::Draw { chart, line, within: None }
    }
}
