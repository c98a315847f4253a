//! JPEG files: baseline and progressive, with Huffman coding.

mod color;
mod exif;
mod huffman;
mod plane;
mod scan;
mod segments;
mod standard_tables;

use crate::error::{DAMAGED, LEFT_OUT, check_still_size};
use crate::packed::cut_short;
use crate::resize::{self, Placement, Reduced};
use crate::{Drawing, Drawn, MAX_SHRUNK_PIXELS};
use pixel_dsl_core::__private::{Area, Reshape, Turn};
use pixel_dsl_core::{Code, Diagnostic, Image, Origin, art::Art};
use plane::Plane;
use segments::{ColorSpace, FrameHeader, Segments, corrupt};

/// A scan may pass over every block in a few bytes.
const MOST_SCANS: usize = 1024;
/// In all scans together. The largest picture has 24 million in the usual ten scans.
const MOST_BLOCKS: usize = 1 << 26;

/// A picture that is sharper than this is decoded at its full size, as a reduced one would blur its
/// text and dull its thin lines. Large photographs stay under 1.5, and screenshots start at 2.7.
const MOST_SHARPNESS: f32 = 2.0;

/// The components of a picture that is `reduction` times smaller each way.
struct Planes {
    planes: Vec<Plane>,
    space: ColorSpace,
    reduction: usize,
    warning: Option<Diagnostic>,
}

/// A file whose header has been read.
pub struct Jpeg<'a> {
    segments: Segments<'a>,
    frame: FrameHeader,
}

impl<'a> Jpeg<'a> {
    /// Reads the header of a file.
    ///
    /// # Errors
    /// It is cut short, corrupt or too large, or of a rare kind such as lossless.
    pub fn read(bytes: &'a [u8]) -> Result<Self, Diagnostic> {
        let (mut segments, frame) = Segments::start(bytes)?;
        check_still_size(frame.width as u32, frame.height as u32, MAX_SHRUNK_PIXELS)?;
        // Exif may stand anywhere before the first scan.
        let mut ahead = segments.clone();
        ahead.next_scan(&frame)?;
        segments.turn = Some(ahead.turn.unwrap_or_default());
        Ok(Self { segments, frame })
    }

    /// The upright picture at its own size.
    ///
    /// # Errors
    /// The data is cut short or corrupt.
    pub fn decode(&self) -> Result<Art, Diagnostic> {
        let (image, warnings) = self.image(self.planes(1)?);
        Ok(Art { warnings, ..image.into() })
    }

    fn turn(&self) -> Turn {
        self.segments.turn.unwrap_or_default()
    }

    /// `reduction` is 1, 2, 4 or 8.
    fn planes(&self, reduction: usize) -> Result<Planes, Diagnostic> {
        let (mut segments, frame) = (self.segments.clone(), &self.frame);
        let mut planes: Vec<_> =
            (0..frame.components.len()).map(|at| Plane::new(frame, at, reduction)).collect();
        // For each component, the lowest bit that each coefficient has so far.
        let mut shifts = vec![[None; 64]; planes.len()];
        let is_unfinished =
            |shifts: &[[_; 64]]| shifts.as_flattened().iter().any(|&it| it != Some(0));
        let (mut scans, mut blocks, mut space, mut is_damaged) = (0, 0, None, false);
        while is_unfinished(&shifts)
            && let Some(scan) = segments.next_scan(frame)?
        {
            let space = *space.get_or_insert_with(|| segments.color_space(frame));
            for &(at, _) in &scan.components {
                let quantizer =
                    segments.quantizers[frame.components[at].quantizer].ok_or_else(corrupt)?;
                planes[at].quantizer.get_or_insert(quantizer);
                planes[at].is_light = match space {
                    ColorSpace::Gray | ColorSpace::YCbCr => at == 0,
                    ColorSpace::Rgb | ColorSpace::Cmyk => true,
                    ColorSpace::Ycck => at == 3,
                };
                is_damaged |= scan.band.0 > 0 && shifts[at][0].is_none();
                for shift in &mut shifts[at][scan.band.0..=scan.band.1] {
                    is_damaged |= shift.replace(scan.shift).unwrap_or(0) != scan.last_shift;
                }
            }
            let decoded = scan::decode(&mut segments, frame, &scan, &mut planes)?;
            (scans, blocks) = (scans + 1, blocks + decoded.blocks);
            is_damaged |= decoded.is_damaged;
            if scans > MOST_SCANS || blocks > MOST_BLOCKS {
                let hint = "save it again as a baseline JPEG";
                return Err(Diagnostic::error(
                    Code::LIMIT_SIZE,
                    Origin::Whole,
                    "the JPEG has too many scans",
                    hint,
                ));
            }
        }
        let is_unfinished = is_unfinished(&shifts);
        if planes.iter().any(|it| it.quantizer.is_none()) || (is_unfinished && !segments.has_ended)
        {
            return Err(cut_short());
        }
        planes.iter_mut().for_each(Plane::finish);
        let warning = is_unfinished.then(missing_scans).or(is_damaged.then(damaged));
        Ok(Planes { planes, space: space.ok_or_else(cut_short)?, reduction, warning })
    }

    fn image(
        &self,
        Planes { planes, space, reduction, warning }: Planes,
    ) -> (Image, Vec<Diagnostic>) {
        let mut image = color::image(&self.frame, &planes, space, reduction);
        drop(planes);
        if self.turn() != Turn::default() {
            image.grid = self.turn().apply(&image.grid);
        }
        (image, Vec::from_iter(warning))
    }
}

fn missing_scans() -> Diagnostic {
    let message = "the progressive JPEG ends before its last scans, so it lacks detail";
    Diagnostic::warning(LEFT_OUT, Origin::Whole, message, "save, export or download it again")
}

fn damaged() -> Diagnostic {
    let message = "the JPEG's pixel data does not add up, so part of the picture may be wrong";
    let hint = "download or export it again; if it looks right, save it again in an image editor";
    Diagnostic::warning(DAMAGED, Origin::Whole, message, hint)
}

impl Drawing for Jpeg<'_> {
    fn size(&self) -> (u32, u32) {
        let (width, height) = (self.frame.width as u32, self.frame.height as u32);
        if self.turn().transposes { (height, width) } else { (width, height) }
    }

    fn draw(&self, areas: &[Area], placement: &Placement) -> Result<Drawn, Diagnostic> {
        // With two pixels left for each of the result's, the blocks' grid does not show in it.
        let is_fine_enough = |&factor: &u32| {
            [placement.across, placement.down]
                .iter()
                .all(|it| u64::from(it.original / factor) >= 2 * it.resized)
        };
        let factor = [8, 4, 2].into_iter().find(is_fine_enough).unwrap_or(1);
        let mut planes = self.planes(factor as usize)?;
        if factor > 1 && planes.planes.iter().map(Plane::sharpness).sum::<f32>() > MOST_SHARPNESS {
            drop(planes);
            planes = self.planes(1)?;
        }
        let factor = planes.reduction as u32;
        let (image, warnings) = self.image(planes);
        // The last pixels reach beyond the picture, and mirroring makes them the first.
        let (turn, FrameHeader { width, height, .. }) = (self.turn(), &self.frame);
        let overhang = |side: usize, is_mirrored| {
            if is_mirrored { (side as u32).next_multiple_of(factor) - side as u32 } else { 0 }
        };
        let (x, y) = (overhang(*width, turn.mirrors_x), overhang(*height, turn.mirrors_y));
        let (x, y) = if turn.transposes { (y, x) } else { (x, y) };
        let draw = |area: &Area| {
            resize::smooth_part(
                &image,
                Reduced { factor, start: [area.left + x, area.top + y] },
                placement,
            )
        };
        Ok(Drawn { images: areas.iter().map(draw).collect(), warnings })
    }
}
