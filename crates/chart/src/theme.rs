//! Colours by role, for light and dark pages.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Paper,
    /// Paper that lets a little through, behind a label.
    Veil,
    Text,
    Muted,
    Grid,
    /// The baseline.
    Ghost,
    /// What the sliders move.
    Live,
    /// Where nothing is possible.
    Void,
    /// Lines and dots, after Okabe and Ito's colour-blind palette, dark enough for text.
    Series(u8),
    /// Areas, in the same hues.
    Tint(u8),
    /// Five steps of one hue, so that they keep their order in grey.
    Band(u8),
    /// Five steps from dark to light, for dots that are coloured by a number.
    Scale(u8),
    /// Smith's red, orange, yellow and green.
    Smith(u8),
}

impl Theme {
    pub const ALL: [Self; 2] = [Self::Light, Self::Dark];

    /// Its name in links, the element and the API.
    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|theme| theme.name() == name)
    }

    /// Red, green and blue.
    pub fn colour(self, ink: Ink) -> [u8; 3] {
        let pick = |set: &[[u32; 2]], i: u8| set[usize::from(i) % set.len()];
        let pair = match ink {
            Ink::Paper | Ink::Veil => [0xffffff, 0x16191d],
            Ink::Text => [0x1c2329, 0xeceef0],
            Ink::Muted => [0x4d5760, 0xb4bcc4],
            Ink::Grid => [0xe4e7ea, 0x2c3239],
            Ink::Ghost => [0x858d95, 0x8a939c],
            Ink::Live => [0xb93a0a, 0xffa070],
            Ink::Void => [0xf4f3f0, 0x1b1c1e],
            Ink::Series(i) => pick(
                &[
                    [0x0b5f9c, 0x7cc0f4],
                    [0x9a5b00, 0xf0b955],
                    [0x0a7152, 0x5fd0a8],
                    [0x96397f, 0xe79bd2],
                    [0x4d5760, 0xb4bcc4],
                    [0x5747b5, 0xb3a8f7],
                    [0xb93a0a, 0xffa070],
                ],
                i,
            ),
            Ink::Tint(i) => pick(
                &[
                    [0x7db4dc, 0x27618d],
                    [0xf5cd82, 0x7a5716],
                    [0xc4e8da, 0x1c4438],
                    [0xe2b3d6, 0x6b335c],
                    [0xd5dade, 0x414a53],
                ],
                i,
            ),
            Ink::Band(i) => pick(
                &[
                    [0xeef5f9, 0x1a242e],
                    [0xd2e6f1, 0x1f3447],
                    [0xaed1e6, 0x244662],
                    [0x86b8d9, 0x2a597e],
                    [0x6ba3cd, 0x316a97],
                ],
                i,
            ),
            Ink::Scale(i) => pick(
                &[
                    [0x3d1a6e, 0x8a6be0],
                    [0x2f7fb8, 0x4fa3e8],
                    [0x2fae7f, 0x45cfa0],
                    [0xa9bd1f, 0xbfe04e],
                    [0xf2b52a, 0xffe58a],
                ],
                i,
            ),
            Ink::Smith(i) => pick(
                &[
                    [0xf1a39b, 0x6b2722],
                    [0xf9c58a, 0x744412],
                    [0xf9ee9a, 0x625a14],
                    [0x9fd6a0, 0x245c2e],
                ],
                i,
            ),
        };
        let [_, r, g, b] = u32::to_be_bytes(pair[self as usize]);
        [r, g, b]
    }
}

impl Ink {
    pub(crate) fn opacity(self) -> f64 {
        if self == Self::Veil { 0.75 } else { 1.0 }
    }
}
