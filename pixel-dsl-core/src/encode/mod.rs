//! From pixels to the bytes of a format.

pub(crate) mod coverage;
pub(crate) mod direct;
mod encoding;
pub(crate) mod format;
pub(crate) mod pack;
pub(crate) mod table;

pub use encoding::{Encoding, TileOrder};
pub use format::Format;

use crate::picture::Picture;
use crate::picture::indexed::{ColorTable, Indexed, IndexedImages, TableSharing};
use crate::wording::quoted;
use crate::{Code, Diagnostic, Diagnostics, Image, Origin, Rgba, Setting, Sheet};
use alloc::{format, vec::Vec};
use table::Table;

/// The least alpha at which a pixel counts as there, where transparency is all or nothing.
pub(crate) const VISIBLE: u8 = 128;

/// A picture in the bytes of a [`Format`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoded {
    /// The width in pixels.
    pub width: u32,
    /// The height in pixels.
    pub height: u32,
    /// The number of bits per pixel.
    pub bits: u32,
    /// The pixel bytes.
    pub data: Vec<u8>,
    /// If any pixel is transparent, a bit for each, set where visible, laid out as [`Format::Mono`].
    pub mask: Option<Vec<u8>>,
    /// The colour of each index. Empty in formats without a table.
    pub table: Vec<Rgba>,
    /// Whether every pixel has an alpha of 128 or more.
    pub solid: bool,
    /// The order of its tiles, in a format that has them.
    pub tile_order: TileOrder,
    /// In a format with alpha, whether each pixel is opaque or else all zero.
    #[doc(hidden)]
    pub needs_no_blending: bool,
    /// Whether its data has one value for every pixel.
    #[doc(hidden)]
    pub is_flat: bool,
}

impl Encoded {
    /// For an encoder to fill in.
    fn empty(width: u32, height: u32, bits: u32) -> Self {
        Self {
            width,
            height,
            bits,
            data: Vec::new(),
            mask: None,
            table: Vec::new(),
            solid: false,
            tile_order: TileOrder::Rows,
            needs_no_blending: false,
            is_flat: false,
        }
    }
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
        let mut encoded = Vec::with_capacity(self.selected.len());
        let painted = self.settled_pictures(encoding).map_err(|(_, error)| error)?;
        for (picture, sprite) in painted.into_iter().zip(&self.selected) {
            let subject = format!("sprite {}", quoted(&sprite.name));
            let (picture, size) = (picture.enlarged(sprite.scale), sprite.size_span.into());
            encoded.extend(encoding.encode_picture(picture, &subject, &subject, size, &mut errors));
        }
        errors.into_result(encoded)
    }
}

impl Encoding {
    /// Encodes pictures that have no palette. They share one table, in which colours are listed in
    /// order of appearance, after a transparent index 0 if that is needed.
    ///
    /// # Errors
    /// Options, sizes and colours that do not fit the format.
    pub fn encode(&self, mut images: Vec<Image>) -> Result<Vec<Encoded>, Diagnostics> {
        self.check()?;
        if self.needs_opacity()
            && let Some(all) =
                images.iter().map(coverage::Opacity::of).reduce(coverage::Opacity::and)
        {
            images.iter_mut().for_each(|image| all.settle(image));
        }
        let mut errors = Diagnostics::default();
        let mut encoded = Vec::with_capacity(images.len());
        for picture in self.frames(images) {
            let size = Origin::Setting(Setting::Format);
            encoded.extend(self.encode_picture(
                picture,
                "the picture",
                "the picture",
                size,
                &mut errors,
            ));
        }
        errors.into_result(encoded)
    }

    /// Pictures that share one table, if the format has one and any table could hold their colours.
    #[doc(hidden)]
    pub fn frames(&self, mut images: Vec<Image>) -> Vec<Picture> {
        if let Some(background) = self.background.filter(|_| self.format.has_table()) {
            images.iter_mut().for_each(|image| image.blend_onto(background));
        }
        let indexed = || {
            IndexedImages::of(
                &Vec::from_iter(&images),
                self.format.reserves_clear(),
                ColorTable::MOST_STORED,
            )
        };
        match self.format.has_table().then(indexed).flatten() {
            Some(indexed) => indexed
                .into_pictures(TableSharing::AcrossFrames)
                .into_iter()
                .map(Picture::Indexed)
                .collect(),
            None => images.into_iter().map(Picture::Colors).collect(),
        }
    }

    /// Encodes a picture, or adds to `errors`. Messages call it `subject`, and blame `size` for a
    /// side that does not fit. They call it `whole` for the colours of a table that it shares.
    /// Pictures that share a table or a subject share one error.
    ///
    /// A picture for a format with a table comes indexed, unless it had too many colours to count.
    #[doc(hidden)]
    pub fn encode_picture(
        &self,
        picture: Picture,
        subject: &str,
        whole: &str,
        size: Origin,
        errors: &mut Diagnostics,
    ) -> Option<Encoded> {
        let tiled = check_tiles(picture.size(), self, subject, size);
        let fits = tiled.map_err(|error| errors.push_once(error)).is_ok();
        if !self.format.has_table() {
            return Some(direct::encode(picture, self));
        }
        let subject = if self.compact { subject } else { whole };
        let Picture::Indexed(Indexed { mut indices, table }) = picture else {
            errors.push_once(table::beyond_any_table(self, subject));
            return None;
        };
        let table = Table::new(core::slice::from_mut(&mut indices), &table, self, subject);
        let table = table.map_err(|error| errors.push_once(error)).ok()?;
        fits.then(|| table.encode(&indices))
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

/// Whether values of `size` bytes are all the same.
fn is_flat(values: &[u8], size: usize) -> bool {
    values[size..] == values[..values.len() - size]
}
