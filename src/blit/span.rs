//! Clipping, one axis at a time.

/// The part of a frame that is drawn on.
pub(crate) struct Area {
    pub(crate) across: Span,
    pub(crate) down: Span,
    pub(crate) frame_width: usize,
}

impl Area {
    /// The index in the frame of its top left pixel.
    #[inline(always)]
    pub(crate) fn start(&self) -> usize {
        self.down.to * self.frame_width + self.across.to
    }

    /// Its part of one of its rows. This has no panic code.
    #[inline(always)]
    pub(crate) fn row<'a, P>(&self, pixels: &'a mut [P], number: usize) -> &'a mut [P] {
        let start = self.start() + number * self.frame_width;
        match pixels.get_mut(start..start + self.across.length) {
            Some(row) => row,
            None => &mut [],
        }
    }
}

/// The pixels along one axis that are in the region, in the sprite and in the frame.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    /// The first place in the frame.
    pub(crate) to: usize,
    /// How many places of the frame are drawn on, at least 1.
    pub(crate) length: usize,
    /// The place in the sprite that is drawn at `to`.
    pub(crate) from: u32,
    /// How many of that pixel's repeats the frame's edge cuts off.
    pub(crate) cut: u32,
    /// Whether places in the sprite fall as those in the frame rise.
    pub(crate) is_mirrored: bool,
}

/// What is asked for along one axis.
pub(crate) struct Axis {
    at: i32,
    /// Where the region starts in the sprite.
    start: u32,
    length: u32,
    /// The clear pixels that were trimmed from before the region.
    offset: u32,
    /// The length before trimming.
    original: u32,
    sprite: u32,
    frame: usize,
    is_mirrored: bool,
}

impl Axis {
    #[inline(always)]
    pub(crate) fn whole(at: i32, sprite: u32, frame: usize, is_mirrored: bool) -> Self {
        Self {
            at,
            start: 0,
            length: sprite,
            offset: 0,
            original: sprite,
            sprite,
            frame,
            is_mirrored,
        }
    }

    /// Keeps to a region.
    #[inline(always)]
    pub(crate) fn narrow(&mut self, start: u32, length: u32, offset: u32, after: u32) {
        let original = offset.saturating_add(length).saturating_add(after);
        *self = Self { start, length, offset, original, ..*self };
    }

    /// The length before trimming.
    #[inline(always)]
    pub(super) fn original(&self) -> u32 {
        self.original
    }

    #[inline(always)]
    pub(super) fn is_mirrored(&self) -> bool {
        self.is_mirrored
    }

    /// An unmirrored picture of another length, in the same place.
    #[inline(always)]
    pub(super) fn resized(&self, length: u32) -> Self {
        Self::whole(self.at, length, self.frame, false)
    }

    /// Where the sprite has a place of the untrimmed and mirrored picture, if it has it.
    #[inline(always)]
    pub(super) fn stored_place(&self, place: u32) -> Option<u32> {
        let place = if self.is_mirrored { self.original - 1 - place } else { place };
        let place = place.wrapping_sub(self.offset);
        (place < self.stored_length()).then(|| self.start + place)
    }

    /// A region may reach past its sprite.
    #[inline(always)]
    fn stored_length(&self) -> u32 {
        self.length.min(self.sprite.saturating_sub(self.start))
    }

    /// `None` if nothing is seen.
    #[inline(always)]
    pub(crate) fn clip(self, scale: u32) -> Option<Span> {
        let length = self.stored_length() as i64;
        let (repeats, scale) = (scale, scale as i64);
        let before = if self.is_mirrored {
            self.original as i64 - self.offset as i64 - length
        } else {
            self.offset as i64
        };
        let first = before.checked_mul(scale)?.checked_add(self.at as i64)?;
        let end = first.saturating_add(length.saturating_mul(scale)).min(self.frame as i64);
        let to = if first < 0 { 0 } else { first };
        if to >= end {
            return None;
        }
        let hidden = (to - first) as u32;
        let skipped = if repeats == 1 { hidden } else { hidden.checked_div(repeats)? };
        let from = if self.is_mirrored { length - 1 - skipped as i64 } else { skipped as i64 };
        Some(Span {
            to: to as usize,
            length: (end - to) as usize,
            from: self.start + from as u32,
            cut: hidden - skipped * repeats,
            is_mirrored: self.is_mirrored,
        })
    }
}

impl Span {
    /// The lowest place in the sprite that an unscaled span shows.
    #[inline(always)]
    pub(crate) fn lowest(&self) -> usize {
        if self.is_mirrored { self.from as usize + 1 - self.length } else { self.from as usize }
    }

    /// What to add, wrapping, to get to the next of the sprite's rows.
    #[inline(always)]
    pub(crate) fn step(&self, stride: usize) -> usize {
        if self.is_mirrored { stride.wrapping_neg() } else { stride }
    }

    /// The place in the sprite that is `steps` of its pixels after the first.
    #[inline(always)]
    pub(crate) fn source(&self, steps: u32) -> u32 {
        if self.is_mirrored { self.from - steps } else { self.from + steps }
    }

    #[inline(always)]
    pub(crate) fn walk(&self, scale: u32) -> Walk {
        let stride = if self.is_mirrored { -1 } else { 1 };
        Walk { place: self.from, repeats_left: scale - self.cut, scale, stride }
    }
}

/// The place in the sprite for each place of a span in turn.
pub(crate) struct Walk {
    pub(crate) place: u32,
    repeats_left: u32,
    scale: u32,
    stride: i32,
}

impl Walk {
    /// Moves on by one pixel of the frame, and tells whether `place` changed.
    #[inline(always)]
    pub(crate) fn step(&mut self) -> bool {
        self.repeats_left -= 1;
        if self.repeats_left > 0 {
            return false;
        }
        self.repeats_left = self.scale;
        self.place = self.place.wrapping_add_signed(self.stride);
        true
    }
}
