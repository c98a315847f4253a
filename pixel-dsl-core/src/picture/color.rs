//! Colours and their hex spelling.

use core::fmt;

/// A colour with straight (not premultiplied) alpha.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgba {
    /// Red.
    pub r: u8,
    /// Green.
    pub g: u8,
    /// Blue.
    pub b: u8,
    /// Opacity: 0 is transparent.
    pub a: u8,
}

impl Rgba {
    /// What `.` paints.
    pub const TRANSPARENT: Self = Self::new(0, 0, 0, 0);

    /// A colour from its channels.
    pub const fn new(r: u8, g: u8, b: u8, a: u8) -> Self {
        Self { r, g, b, a }
    }

    /// Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`.
    ///
    /// ```
    /// use pixel_dsl_core::Rgba;
    /// assert_eq!(Rgba::from_hex("#f008"), Some(Rgba::new(255, 0, 0, 0x88)));
    /// assert_eq!(Rgba::from_hex("#abcde"), None);
    /// ```
    pub fn from_hex(text: &str) -> Option<Self> {
        let [b'#', digits @ ..] = text.as_bytes() else {
            return None;
        };
        let per_channel = match digits.len() {
            3 | 4 => 1,
            6 | 8 => 2,
            _ => return None,
        };
        let mut channels = [0, 0, 0, 255];
        let mut at = 0;
        while at < digits.len() {
            let (high, low) = (digits[at], digits[at + per_channel - 1]);
            channels[at / per_channel] = hex_digit(high)? << 4 | hex_digit(low)?;
            at += per_channel;
        }
        Some(Self::from_array(channels))
    }

    /// The brightness that the grey and one-bit formats store.
    pub const fn luma(self) -> u8 {
        ((77 * self.r as u32 + 150 * self.g as u32 + 29 * self.b as u32 + 128) / 256) as u8
    }

    /// Blended onto `background`, whose own alpha is ignored.
    #[doc(hidden)]
    #[must_use]
    pub const fn onto(self, background: Self) -> Self {
        const fn mix(front: u8, back: u8, alpha: u8) -> u8 {
            ((front as u32 * alpha as u32 + back as u32 * (255 - alpha as u32) + 127) / 255) as u8
        }
        let Self { r, g, b, a } = self;
        Self {
            r: mix(r, background.r, a),
            g: mix(g, background.g, a),
            b: mix(b, background.b, a),
            a: 255,
        }
    }

    /// A colour from `[r, g, b, a]`.
    pub const fn from_array([r, g, b, a]: [u8; 4]) -> Self {
        Self { r, g, b, a }
    }

    /// The channels as `[r, g, b, a]`.
    pub const fn to_array(self) -> [u8; 4] {
        [self.r, self.g, self.b, self.a]
    }
}

fn hex_digit(byte: u8) -> Option<u8> {
    char::from(byte).to_digit(16).map(|digit| digit as u8)
}

/// Writes `#rrggbb`, or `#rrggbbaa` when the colour is not opaque.
impl fmt::Display for Rgba {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:02x}{:02x}{:02x}", self.r, self.g, self.b)?;
        if self.a != 255 {
            write!(f, "{:02x}", self.a)?;
        }
        Ok(())
    }
}
