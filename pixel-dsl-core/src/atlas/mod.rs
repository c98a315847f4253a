//! All sprites of a sheet in one texture.

mod colors;
mod fit;
pub(crate) mod part;
mod skyline;

use crate::encode::{
    Encoded, Encoding, VISIBLE, coverage, direct,
    table::{Table, beyond_any_table},
};
use crate::picture::Picture;
use crate::picture::grid::{Cell, Grid};
use crate::support::duplicates::first_copies;
use crate::{Diagnostic, Diagnostics, Image, Origin, Setting, Sheet, limits};
use alloc::{format, vec, vec::Vec};
use part::Part;

/// One texture that holds every selected sprite.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Atlas {
    /// The texture. Its gaps are transparent, or index 0, or black where no sprite has a mask.
    pub texture: Encoded,
    /// The top left corner of each of [`Sheet::sprites`]. Identical sprites share one.
    pub corners: Vec<(u32, u32)>,
    /// What is at each corner, which is less than the sprite if that was trimmed.
    #[doc(hidden)]
    pub parts: Vec<Part>,
}

/// How sprites are laid out in an atlas.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrangement {
    /// The pixels between them.
    pub padding: u32,
    /// How far their edges are repeated outwards. Not for formats of tiles.
    pub extrude: u32,
    /// Drops their transparent borders. Not for formats of tiles.
    pub trim: bool,
    /// Makes each side of the texture a power of two.
    pub power_of_two: bool,
    /// The most that a side of the texture may be.
    pub max_size: Option<u32>,
}

impl Sheet {
    /// Packs the selected sprites into one texture, with `padding` pixels between them.
    ///
    /// Sprites of one palette keep its table. Otherwise colours are listed in order of appearance.
    ///
    /// # Errors
    /// Options and colours that do not fit the format, and a texture over the pixel limit.
    pub fn atlas(&self, encoding: &Encoding, padding: u32) -> Result<Atlas, Diagnostics> {
        encoding.check()?;
        let painted = self.settled_pictures(encoding).map_err(|(_, error)| error)?.into_iter();
        let pictures =
            painted.zip(&self.selected).map(|(it, sprite)| it.enlarged(sprite.scale)).collect();
        Ok(Atlas::pack(pictures, encoding, &Arrangement { padding, ..Arrangement::default() })?)
    }
}

impl Atlas {
    /// Like [`Sheet::atlas`], for pictures from any source.
    #[doc(hidden)]
    pub fn pack(
        pictures: Vec<Picture>,
        encoding: &Encoding,
        arrangement: &Arrangement,
    ) -> Result<Self, Diagnostic> {
        if encoding.format.has_table() {
            let (mut grids, colors) = colors::unite(pictures, encoding.format)
                .ok_or_else(|| beyond_any_table(encoding, "the atlas"))?;
            let table = Table::new(&mut grids, &colors, encoding, "the atlas")?;
            let is_visible = |&index: &u32| table.colors()[index as usize].a > 0;
            let PackedCanvas { canvas, corners, parts } =
                assemble(&mut grids, is_visible, encoding, arrangement)?;
            return Ok(Self { texture: table.encode(&canvas), corners, parts });
        }
        if encoding.format.is_coverage() {
            let mut grids: Vec<_> =
                pictures.into_iter().map(|it| coverage::levels(it, encoding)).collect();
            let PackedCanvas { canvas, corners, parts } =
                assemble(&mut grids, |&level| level > 0, encoding, arrangement)?;
            return Ok(Self {
                texture: coverage::encode(&canvas, encoding.format),
                corners,
                parts,
            });
        }
        let mut grids: Vec<_> =
            pictures.into_iter().map(|picture| picture.into_colors().grid).collect();
        let PackedCanvas { canvas, corners, parts } =
            assemble(&mut grids, |pixel| pixel[3] > 0, encoding, arrangement)?;
        let mut texture = direct::encode(Picture::Colors(Image { grid: canvas }), encoding);
        // The gaps between solid sprites are never drawn.
        if texture.mask.is_some()
            && grids.into_iter().all(|grid| Image { grid }.has_no_alpha_under(VISIBLE))
        {
            (texture.mask, texture.solid) = (None, true);
        }
        Ok(Self { texture, corners, parts })
    }
}

/// An atlas before it is encoded.
struct PackedCanvas<T> {
    canvas: Grid<T>,
    corners: Vec<(u32, u32)>,
    parts: Vec<Part>,
}

/// Trims the grids if that is asked for, and puts each distinct one on a canvas.
fn assemble<T: Cell>(
    grids: &mut [Grid<T>],
    is_visible: impl Fn(&T) -> bool,
    encoding: &Encoding,
    arrangement: &Arrangement,
) -> Result<PackedCanvas<T>, Diagnostic> {
    let tile = encoding.format.tile_side();
    let part_of =
        |grid| if arrangement.trim { part::trim(grid, &is_visible) } else { Part::whole(grid) };
    let parts: Vec<Part> = grids.iter_mut().map(part_of).collect();
    let layout = lay_out(&parts, &first_copies(grids, |grid| grid), tile, arrangement);
    let Layout { width, height, corners } = layout.map_err(|error| {
        if arrangement.trim || tile > 1 || encoding.background.is_some() {
            return error;
        }
        let parts: Vec<_> = grids.iter_mut().map(|grid| part::trim(grid, &is_visible)).collect();
        let Ok(Layout { width, height, .. }) =
            lay_out(&parts, &first_copies(grids, |grid| grid), tile, arrangement)
        else {
            return error;
        };
        let hint = format!(
            "add `trim`, with which it takes {width}x{height}; otherwise, {}",
            error.hint()
        );
        Diagnostic::error(error.code(), error.origin(), error.message(), &hint)
    })?;
    let mut canvas = Grid::blank(width, height);
    for (at, &(x, y)) in corners.iter().enumerate() {
        canvas.paste(&grids[at], x, y);
        part::extrude(&mut canvas, x as usize, y as usize, parts[at], arrangement.extrude as usize);
    }
    Ok(PackedCanvas { canvas, corners, parts })
}

struct Layout {
    width: u32,
    height: u32,
    corners: Vec<(u32, u32)>,
}

/// Finds a corner for each part. One that is a copy of an earlier one shares its corner.
fn lay_out(
    parts: &[Part],
    originals: &[usize],
    tile: u32,
    arrangement: &Arrangement,
) -> Result<Layout, Diagnostic> {
    // Whole tiles stay on tile boundaries. More padding than this fails the limit anyway.
    let tile = u64::from(tile);
    let padding = u64::from(arrangement.padding).min(limits::MAX_PIXELS).next_multiple_of(tile);
    let extrusion = u64::from(arrangement.extrude).min(limits::MAX_PIXELS);
    let padded = |side: u32| u64::from(side).next_multiple_of(tile) + 2 * extrusion + padding;
    let (mut sizes, mut slots) = (Vec::new(), vec![0; parts.len()]);
    for (at, part) in parts.iter().enumerate() {
        slots[at] = if originals[at] == at { sizes.len() } else { slots[originals[at]] };
        if originals[at] == at {
            sizes.push((padded(part.width), padded(part.height)));
        }
    }
    let packing = fit::pack(&sizes, padding, tile, arrangement)?;
    let (width, height) = packing.size;
    let origin = Origin::Setting(Setting::Atlas);
    limits::check_pixels(u128::from(width) * u128::from(height), "the atlas", origin)?;
    let corner = |&slot: &usize| {
        let (x, y) = packing.places[slot];
        ((x + extrusion) as u32, (y + extrusion) as u32)
    };
    Ok(Layout {
        width: width as u32,
        height: height as u32,
        corners: slots.iter().map(corner).collect(),
    })
}
