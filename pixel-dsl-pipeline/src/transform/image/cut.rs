//! Finds the parts of an image that become sprites: `crop`, and then `tile`.

use crate::options::TileSize;
use crate::{Key, Settings};
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic};
use pixel_dsl_import::MAX_FRAMES;

const BAD_CROP: Code = Code::new("import.bad_crop");
const UNEVEN_TILES: Code = Code::new("import.uneven_tiles");

/// What is kept of an image of this size, which messages call `subject`.
pub(super) fn crop(
    (across, down): (u32, u32),
    subject: &str,
    settings: &Settings,
) -> Result<Area, Diagnostic> {
    let area = settings.crop.unwrap_or(Area { left: 0, top: 0, width: across, height: down });
    let Area { left, top, width, height } = area;
    let fits =
        |start: u32, length: u32, side| start.checked_add(length).is_some_and(|end| end <= side);
    if fits(left, width, across) && fits(top, height, down) {
        return Ok(area);
    }
    let message = format!(
        "{subject} is {across}x{down}, so it has no {width}x{height} pixels at {left},{top}"
    );
    let hint =
        "give the left edge, the top edge, the width and the height, in the image's own pixels";
    Err(Diagnostic::error(BAD_CROP, Key::Crop.origin(), &message, hint))
}

/// The tiles of `area`, row by row, or else the area alone. The file has this many `frames`.
pub(super) fn tiles(
    area: Area,
    frames: usize,
    subject: &str,
    settings: &Settings,
) -> Result<Vec<Area>, Diagnostic> {
    let Some(TileSize { width, height }) = settings.tile else { return Ok(vec![area]) };
    let gaps = Gaps {
        margin: settings.margin.unwrap_or(0).into(),
        spacing: settings.spacing.unwrap_or(0).into(),
    };
    let (Some(columns), Some(rows)) =
        (gaps.count(area.width, width), gaps.count(area.height, height))
    else {
        let message = format!(
            "{subject} is {}x{}, which is no whole number of {width}x{height} tiles",
            area.width, area.height
        );
        let hint = "choose a size that divides both sides, or give the `margin` around the \
                    tiles and the `spacing` between them";
        return Err(Diagnostic::error(UNEVEN_TILES, Key::Tile.origin(), &message, hint));
    };
    if (columns * rows).saturating_mul(frames as u64) > MAX_FRAMES {
        let message = format!("there would be more than {}", counted(MAX_FRAMES, "tile"));
        let hint = "cut larger tiles, or split the sheet";
        return Err(Diagnostic::error(Code::LIMIT_SIZE, Key::Tile.origin(), &message, hint));
    }
    let tile = |at| Area {
        left: area.left + gaps.start(at % columns, width),
        top: area.top + gaps.start(at / columns, height),
        width,
        height,
    };
    Ok((0..columns * rows).map(tile).collect())
}

struct Gaps {
    margin: u64,
    spacing: u64,
}

impl Gaps {
    /// The tiles along one side. Programs differ in whether a margin or a gap follows the last.
    fn count(&self, side: u32, tile: u32) -> Option<u64> {
        let pitch = u64::from(tile) + self.spacing;
        let room = (u64::from(side) + self.spacing).checked_sub(self.margin)?;
        [self.margin, self.margin + self.spacing, 0, self.spacing].into_iter().find_map(|after| {
            let tiled = room.checked_sub(after)?;
            (tiled > 0 && tiled % pitch == 0).then_some(tiled / pitch)
        })
    }

    fn start(&self, at: u64, tile: u32) -> u32 {
        (self.margin + at * (u64::from(tile) + self.spacing)) as u32
    }
}
