//! The options that adjust a format, and which formats each suits.

use super::Format;
use crate::wording::quoted;
use crate::{Code, Diagnostic, Diagnostics, Origin, Rgba, Setting};
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

/// A format and its options. By default: RGBA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoding {
    /// The layout.
    pub format: Format,
    /// Bits per index, instead of the fewest that fit.
    pub bits: Option<u32>,
    /// Drops the table entries that a picture does not use.
    pub compact: bool,
    /// Swaps on and off in a one-bit format, or covered and clear.
    pub invert: bool,
    /// Blends onto this colour, so that no mask is needed.
    pub background: Option<Rgba>,
    /// The alignment that the data is to be stored at, instead of 4 bytes.
    pub align: Option<u32>,
    /// Rounds channels down, as LVGL and TFT_eSPI do, instead of to the nearest level.
    pub truncate: bool,
    /// The order of the tiles in a format that has them, instead of row by row.
    pub tile_order: Option<TileOrder>,
    /// Multiplies each channel by its alpha, as GPU filtering needs.
    pub premultiply: bool,
    /// The least luma or coverage that is on in a one-bit format, instead of 128.
    pub threshold: Option<u32>,
}

/// The order in which a picture's 8x8 tiles are stored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TileOrder {
    /// Left to right, and then top to bottom.
    #[default]
    Rows,
    /// Top to bottom, and then left to right, as the Game Boy's 8x16 objects need.
    Columns,
}

impl From<Format> for Encoding {
    fn from(format: Format) -> Self {
        Self { format, ..Self::default() }
    }
}

impl Encoding {
    /// The most entries that its table can have, if it has one.
    #[doc(hidden)]
    pub fn table_size(&self) -> Option<usize> {
        let depths = self.format.depths();
        self.format.has_table().then(|| 1 << self.bits.unwrap_or(depths[depths.len() - 1]))
    }

    /// The level, from 0 to `max`, that a channel is stored as.
    pub(super) fn level(&self, channel: u8, max: u32) -> u32 {
        let level = match self.threshold {
            Some(least) => (channel as u32 >= least) as u32,
            None if self.truncate => channel as u32 * (max + 1) / 256,
            None => (channel as u32 * max + 127) / 255,
        };
        if self.invert { max - level } else { level }
    }

    /// Checks that each option fits the format. Encoding does this too.
    ///
    /// # Errors
    /// [`Code::FORMAT_OPTION`] for each that does not.
    pub fn check(&self) -> Result<(), Diagnostics> {
        let mut errors = Diagnostics::default();
        let mut refuse = |setting: Setting, message: &str, hint: &str| {
            let origin = Origin::Setting(setting);
            errors.push(Diagnostic::error(Code::FORMAT_OPTION, origin, message, hint));
        };
        let (format, name) = (self.format, quoted(self.format.name()));
        let mut only_for = |setting: Setting, misfits: bool, formats: &str| {
            if misfits {
                let message = format!("`{}` does not apply to the format {name}", setting.name());
                refuse(setting, &message, &format!("remove it, or choose {formats}"));
            }
        };
        let has_depths = format.depths().len() > 1;
        only_for(
            Setting::Bits,
            self.bits.is_some() && !has_depths,
            "`indexed`; other formats have their depth in their name, as `mono` and `gray4` do",
        );
        only_for(
            Setting::Compact,
            self.compact && !format.has_table(),
            "a format with a colour table: `indexed`, `planes`, `gba4`, `gameboy` or `wasm4`",
        );
        only_for(
            Setting::Invert,
            self.invert && !format.is_one_bit() && !format.is_coverage(),
            "a one-bit format, such as `mono`, or one of coverage, such as `alpha4`",
        );
        only_for(
            Setting::Background,
            self.background.is_some() && format.has_alpha_channel(),
            "a format without alpha, such as `rgb888`",
        );
        only_for(
            Setting::Truncate,
            self.truncate && !format.is_coverage() && (!format.rounds() || format.is_one_bit()),
            "a format that rounds: `rgb565`, `rgb565_le`, `gray4`, `gray2` or `alpha4`",
        );
        only_for(
            Setting::TileOrder,
            self.tile_order.is_some() && format.tile_side() == 1,
            "a format of tiles: `gba4` or `gameboy`",
        );
        only_for(
            Setting::Premultiply,
            self.premultiply && !format.is_rgba(),
            "a format of textures: `rgba8888` or `bgra8888`",
        );
        only_for(
            Setting::Threshold,
            self.threshold.is_some() && !format.is_one_bit(),
            "a one-bit format, such as `mono`",
        );
        if let Some(threshold @ (0 | 256..)) = self.threshold {
            let message = format!("a threshold of {threshold} makes every pixel the same");
            refuse(Setting::Threshold, &message, "give a luma from 1 to 255");
        }
        match self.bits {
            Some(bits) if has_depths && !format.depths().contains(&bits) => {
                let depths = match *format.depths() {
                    [least, _, .., most] if format.depths().len() as u32 == most - least + 1 => {
                        format!("{least} to {most}")
                    }
                    [ref others @ .., most] => {
                        let others = Vec::from_iter(others.iter().map(u32::to_string));
                        format!("{} or {most}", others.join(", "))
                    }
                    [] => String::new(),
                };
                let message = format!("the format {name} cannot take {bits} bits a pixel");
                refuse(Setting::Bits, &message, &format!("it takes {depths}"));
            }
            _ => {}
        }
        match self.background {
            Some(color) if color.a < 255 && !format.has_alpha_channel() => {
                let message = format!("the background `{color}` is not opaque");
                let hint = format!("write `{}`", Rgba { a: 255, ..color });
                refuse(Setting::Background, &message, &hint);
            }
            _ => {}
        }
        match self.align {
            Some(align) if !align.is_power_of_two() || align > 65_536 => {
                let hint = "an alignment is a power of two, from 1 to 65536";
                refuse(Setting::Align, &format!("cannot align to {align} bytes"), hint);
            }
            _ => {}
        }
        errors.into_result(())
    }
}
