//! Keeps still areas of an animation still. Error diffusion would carry each change far across its frame.

use crate::model::Sprite;
use pixel_dsl_core::{__private::Picture, Image};

/// The frames of an animation before they were dithered.
pub(super) struct Originals(Vec<Image>);

impl Originals {
    /// Frames of several sizes are refused later.
    pub(super) fn of(frames: &[Sprite]) -> Option<Self> {
        let size = frames.first()?.picture.size();
        let image = |it: &Sprite| it.picture.clone().into_colors();
        frames
            .iter()
            .all(|it| it.picture.size() == size)
            .then(|| Self(frames.iter().map(image).collect()))
    }

    /// Where a pixel was that of the first frame or of the one before, it is dithered as that is.
    pub(super) fn steady(&self, frames: &mut [Sprite]) {
        for number in 1..frames.len() {
            let (earlier, later) = frames.split_at_mut(number);
            for other in [number - 1, 0] {
                let originals = [self.0[other].pixels(), self.0[number].pixels()];
                match (&earlier[other].picture, &mut later[0].picture) {
                    (Picture::Colors(from), Picture::Colors(to)) => {
                        copy_unchanged(originals, from.pixels(), to.pixels_mut());
                    }
                    (Picture::Indexed(from), Picture::Indexed(to))
                        if from.table.colors == to.table.colors =>
                    {
                        copy_unchanged(originals, from.indices.cells(), to.indices.cells_mut());
                    }
                    _ => {}
                }
            }
        }
    }
}

fn copy_unchanged<T: Copy>([old, new]: [&[[u8; 4]]; 2], from: &[T], to: &mut [T]) {
    let (mut at, length) = (0, to.len());
    while at < length {
        if u32::from_ne_bytes(old[at]) == u32::from_ne_bytes(new[at]) {
            to[at] = from[at];
        }
        at += 1;
    }
}
