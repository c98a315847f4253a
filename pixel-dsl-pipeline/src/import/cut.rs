//! Cuts imported pictures into tiles.

use crate::model::{Sheet, Sprite};
use crate::options::Sides;
use crate::{Key, Report, Settings};
use pixel_dsl_core::__private::{Cell, Grid, Reshape};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic};
use pixel_dsl_import::MAX_FRAMES;

const UNEVEN_TILES: Code = Code::new("import.uneven_tiles");

/// Tiles are numbered row by row, and on through the frames of their file.
pub(crate) fn cut(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let Some(tile) = settings.tile else { return };
    let margin = settings.margin.unwrap_or(0).into();
    let tiling = Tiling { tile, margin, spacing: settings.spacing.unwrap_or(0).into() };
    let mut made = 0;
    for sprite in std::mem::take(&mut sheet.sprites) {
        let Some(frame) = sprite.frame else {
            sheet.sprites.push(sprite);
            continue;
        };
        let (columns, rows) = match tiling.fit(&sprite, made) {
            Ok(counts) => counts,
            Err(error) => {
                report.files[sprite.place.file].diagnostics.push_once(error);
                continue;
            }
        };
        made += columns * rows;
        for at in 0..columns * rows {
            sheet.sprites.push(Sprite {
                name: sprite.name.numbered(frame.number * (columns * rows) as usize + at as usize),
                place: sprite.place,
                subject: format!("a tile of {}", sprite.subject),
                size_origin: Key::Tile.origin(),
                picture: sprite.picture.reshaped(&tiling.tile(at % columns, at / columns)),
                frame: Some(frame),
            });
        }
    }
}

struct Tiling {
    tile: Sides,
    margin: u64,
    spacing: u64,
}

impl Tiling {
    /// The columns and rows of a picture, when `made` tiles have been cut already.
    fn fit(&self, sprite: &Sprite, made: u64) -> Result<(u64, u64), Diagnostic> {
        let (across, down) = sprite.picture.size();
        let Sides { width, height } = self.tile;
        let (Some(columns), Some(rows)) = (self.count(across, width), self.count(down, height))
        else {
            let message = format!(
                "{} is {across}x{down}, which is no whole number of {width}x{height} tiles",
                sprite.subject
            );
            let hint = "choose a size that divides both sides, or give the `margin` around the \
                        tiles and the `spacing` between them";
            return Err(Diagnostic::error(UNEVEN_TILES, Key::Tile.origin(), &message, hint));
        };
        if made + columns * rows > MAX_FRAMES {
            let message = format!("there would be more than {}", counted(MAX_FRAMES, "tile"));
            let hint = "cut larger tiles, or split the sheet";
            return Err(Diagnostic::error(Code::LIMIT_SIZE, Key::Tile.origin(), &message, hint));
        }
        Ok((columns, rows))
    }

    /// The tiles along one side. Programs differ in whether a margin or a gap follows the last.
    fn count(&self, side: u32, tile: u32) -> Option<u64> {
        let pitch = u64::from(tile) + self.spacing;
        let room = (u64::from(side) + self.spacing).checked_sub(self.margin)?;
        [self.margin, self.margin + self.spacing, 0, self.spacing].into_iter().find_map(|after| {
            let tiled = room.checked_sub(after)?;
            (tiled > 0 && tiled % pitch == 0).then_some(tiled / pitch)
        })
    }

    fn tile(&self, column: u64, row: u64) -> Tile {
        let start =
            |at: u64, side: u32| (self.margin + at * (u64::from(side) + self.spacing)) as u32;
        Tile {
            left: start(column, self.tile.width),
            top: start(row, self.tile.height),
            size: self.tile,
        }
    }
}

struct Tile {
    left: u32,
    top: u32,
    size: Sides,
}

impl Reshape for Tile {
    fn apply<T: Cell>(&self, grid: &Grid<T>) -> Grid<T> {
        grid.part(self.left, self.top, self.size.width, self.size.height)
    }
}
