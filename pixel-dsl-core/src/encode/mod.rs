//! From pixels to the bytes of a format.

pub(crate) mod direct;
mod format;
pub(crate) mod pack;
pub(crate) mod palette;
pub(crate) mod table;

pub use format::{Encoding, Format};

use crate::wording::quoted;
use crate::{Code, Diagnostic, Diagnostics, Image, Origin, Rgba, Setting, Sheet};
use alloc::{format, vec, vec::Vec};
use palette::Tables;
use table::Table;

/// The least alpha at which a pixel counts as there, where transparency is all or nothing.
const VISIBLE: u8 = 128;

/// A picture in the bytes of a [`Format`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoded {
    /// The width in pixels.
    pub width: u32,
    /// The height in pixels.
    pub height: u32,
    /// The bits of one pixel.
    pub bits: u32,
    /// The pixel bytes.
    pub data: Vec<u8>,
    /// One bit for each pixel that is there, laid out as [`Format::Mono`], if any is not.
    pub mask: Option<Vec<u8>>,
    /// The colour of each index. Empty in formats without a table.
    pub table: Vec<Rgba>,
    /// Whether every pixel has an alpha of 128 or more.
    pub solid: bool,
}

impl Sheet {
    /// Draws and encodes the selected sprites.
    ///
    /// ```
    /// use pixel_dsl_core::{Format, Request, Sheet};
    ///
    /// let sheet = Sheet::compile("sprite s 2x1 { #f00 #00f }", &Request::default())?;
    /// let encoded = sheet.encode(&Format::Rgb565.into())?;
    /// assert_eq!(encoded[0].data, [0xf8, 0x00, 0x00, 0x1f]);
    /// # Ok::<(), pixel_dsl_core::Diagnostics>(())
    /// ```
    ///
    /// # Errors
    /// Options, sizes and colours that do not fit the format.
    pub fn encode(&self, encoding: &Encoding) -> Result<Vec<Encoded>, Diagnostics> {
        encoding.check()?;
        let mut errors = Diagnostics::default();
        let mut tables = encoding.format.has_table().then(|| Tables::new(self, encoding));
        let mut is_refused = vec![false; self.palettes.len()];
        let mut encoded = Vec::with_capacity(self.selected.len());
        for sprite in &self.selected {
            let what = format!("sprite {}", quoted(&sprite.name));
            let size = (sprite.width(), sprite.height());
            if let Err(error) = check_tiles(size, encoding, &what, sprite.size_span.into()) {
                errors.push(error);
            }
            let Some(tables) = &mut tables else {
                encoded.push(direct::encode(sprite.render(), encoding));
                continue;
            };
            // Sprites that share a table share its fault.
            let shared = sprite.palette.filter(|_| !encoding.compact);
            if shared.is_some_and(|palette| is_refused[palette]) {
                continue;
            }
            match tables.index(&[sprite], &what) {
                Ok((table, indices)) if errors.is_empty() => {
                    encoded.push(table.encode(&indices[0]))
                }
                Ok(_) => {}
                Err(error) => {
                    errors.push(error);
                    if let Some(palette) = shared {
                        is_refused[palette] = true;
                    }
                }
            }
        }
        errors.into_result(encoded)
    }
}

impl Encoding {
    /// Encodes pictures that have no palette. They share one table, in which colours stand in
    /// order of appearance, after a transparent index 0 if that is needed.
    ///
    /// # Errors
    /// Options, sizes and colours that do not fit the format.
    pub fn encode(&self, mut images: Vec<Image>) -> Result<Vec<Encoded>, Diagnostics> {
        self.check()?;
        for image in &images {
            let size = (image.width, image.height);
            check_tiles(size, self, "the picture", Origin::Setting(Setting::Format))?;
        }
        let table = if self.format.has_table() {
            Some(Table::index(&mut images, self, "the picture")?)
        } else {
            None
        };
        let mut encoded = Vec::with_capacity(images.len());
        for image in images {
            encoded.push(match &table {
                Some(table) => table.encode(&image),
                None => direct::encode(image, self),
            });
        }
        Ok(encoded)
    }
}

fn check_tiles(
    (width, height): (u32, u32),
    encoding: &Encoding,
    what: &str,
    origin: Origin,
) -> Result<(), Diagnostic> {
    let side = encoding.format.tile_side();
    let fitted = (width.next_multiple_of(side), height.next_multiple_of(side));
    if fitted == (width, height) {
        return Ok(());
    }
    let name = encoding.format.name();
    let message =
        format!("{what} is {width}x{height}, but `{name}` is made of {side}x{side} tiles");
    let hint = format!("make both sides multiples of {side}, such as {}x{}", fitted.0, fitted.1);
    Err(Diagnostic::error(Code::TILE_SIZE, origin, &message, &hint))
}
