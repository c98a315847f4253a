//! Brings a display from the frame that it shows to the one that is due.

use super::DeltaAnimation;
use super::patch::{Content, Patch, Patches};
use crate::compressed::{Compressed, Compressible, compressed};
use crate::stream::{Fast, Stream};
use embedded_graphics::image::ImageDrawable;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// A step changes about a tenth of the picture. So with more of them left in a loop than this, it is quicker
/// to draw the first frame whole.
const MOST_STEPS_TO_LOOP: usize = 10;

/// Draws a [`DeltaAnimation`], and remembers which of its frames is on the display.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
/// use pixel_dsl::{DeltaAnimation, format::Mono, pix};
///
/// const BLINK: DeltaAnimation<Mono, 2> = pix!(
///     { sprite blink_0 2x1 { #fff #000 } sprite blink_1 2x1 { #fff #fff } },
///     format = mono, fps = 4, delta
/// );
/// let mut display = MockDisplay::<BinaryColor>::new();
/// display.set_allow_overdraw(true);
/// let mut player = BLINK.player(Point::new(1, 0));
/// player.draw(0, &mut display).unwrap();
/// display.assert_pattern(&[" #."]);
/// player.draw(250, &mut display).unwrap();
/// display.assert_pattern(&[" ##"]);
/// ```
#[derive(Clone, Debug)]
pub struct DeltaPlayer<F, const WIDTH: usize, S = Fast> {
    animation: DeltaAnimation<F, WIDTH, S>,
    corner: Point,
    /// The step of a loop that the display shows, if that is known.
    shown: Option<usize>,
}

impl<F: Compressible, const WIDTH: usize, S: Stream> DeltaAnimation<F, WIDTH, S> {
    /// A player that draws it with its top left corner at a point. Keep the player from frame to frame, as
    /// a new one starts by drawing the whole picture.
    #[must_use]
    pub const fn player(&self, corner: Point) -> DeltaPlayer<F, WIDTH, S> {
        DeltaPlayer { animation: *self, corner, shown: None }
    }

    /// What leads to a step of the loop from the one before it.
    fn patches(&self, step: usize) -> Patches {
        Patches::of(self.data, Some(self.timing.index_of(step)))
    }

    /// The picture of a patch, and the part of it to draw.
    fn picture(&self, patch: &Patch) -> Option<(Compressed<F, WIDTH, S>, Rectangle)> {
        let (stream, area) = match patch.content {
            Content::FirstFrame(size) => {
                (&Patches::of(self.data, None).next()?, Some(Rectangle::new(patch.corner, size)))
            }
            Content::Stream { .. } => (patch, None),
        };
        let Content::Stream { bytes, is_solid } = stream.content else { return None };
        let picture = compressed(bytes, self.table, is_solid);
        let picture = if self.is_premultiplied { picture.__premultiplied() } else { picture };
        Some((picture, area.unwrap_or(picture.bounding_box())))
    }

    /// Whether a step draws every pixel, so that it needs none before it.
    fn covers_all(&self, step: usize) -> bool {
        self.patches(step).next().is_some_and(|patch| {
            !matches!(patch.content, Content::Stream { is_solid: false, .. })
                && self.picture(&patch).is_some_and(|it| it.1.size == self.size())
        })
    }
}

impl<F, const WIDTH: usize, S> OriginDimensions for DeltaAnimation<F, WIDTH, S> {
    fn size(&self) -> Size {
        Size::new(self.width(), self.height())
    }
}

impl<F: Compressible, const WIDTH: usize, S: Stream> DeltaPlayer<F, WIDTH, S> {
    /// Draws what differs between the frame that it last drew and the one that is due this many milliseconds
    /// after the start. It draws nothing if they are the same, and at most one loop. The display must keep its
    /// pixels between calls, and may have any colour type that the format's converts to.
    ///
    /// # Errors
    ///
    /// Those of the display. The next call then draws the whole picture.
    pub fn draw<D: DrawTarget>(
        &mut self,
        milliseconds: u32,
        display: &mut D,
    ) -> Result<(), D::Error>
    where
        Compressed<F, WIDTH, S>: ImageDrawable<Color: Into<D::Color>>,
    {
        let animation = &self.animation;
        let (due, steps) = (animation.timing.play_step(milliseconds), animation.timing.steps());
        // How many steps lie between the frame shown and the one due, unless it has to start again.
        let behind = match self.shown.take() {
            Some(shown) if animation.patches(shown).are(animation.patches(due)) => Some(0),
            Some(shown) if shown < due => Some(due - shown),
            Some(shown) if steps - shown <= MOST_STEPS_TO_LOOP => Some(steps - shown + due),
            _ => None,
        };
        let step_before =
            |count: usize| if count <= due { due - count } else { steps + due - count };
        let count = behind.unwrap_or(due);
        let whole = (0..count).find(|&it| animation.covers_all(step_before(it)));
        let first =
            (behind.is_none() && whole.is_none()).then(|| Patches::of(animation.data, None));
        let later = (0..whole.map_or(count, |it| it + 1)).rev().filter_map(|it| {
            let [patches, before] = [it, it + 1].map(|it| animation.patches(step_before(it)));
            (!patches.are(before) || whole == Some(it)).then_some(patches)
        });
        for patches in first.into_iter().chain(later) {
            for patch in patches {
                if let Some((picture, area)) = animation.picture(&patch) {
                    let mut placed = display.translated(self.corner + patch.corner);
                    picture.draw_sub_image(&mut placed.color_converted(), &area)?;
                }
            }
        }
        self.shown = Some(due);
        Ok(())
    }

    /// Makes the next [`draw`](Self::draw) draw the whole picture, as it must after something else was drawn
    /// over it.
    pub const fn redraw(&mut self) {
        self.shown = None;
    }
}
