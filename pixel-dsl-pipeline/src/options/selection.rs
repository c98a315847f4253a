//! Which sprite or animation an output takes, if it has room for only one.
//!
//! `.pix` files ask before anything is painted, as their other sprites may be faulty or huge. Images
//! ask after they are transformed, so that every frame of a file has the same colour table.

use super::{Caller, Key, OutputNeeds, TakesAnimation};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Origin};

pub(crate) const FIRST_FRAME: Code = Code::new("import.first_frame");

/// An animation that could be taken.
pub(crate) struct Candidate<S> {
    /// What the option `sprite` knows it by.
    pub(crate) name: S,
    /// Whether the first sprite of all is one of its frames.
    pub(crate) has_first_sprite: bool,
    /// Whether an image file holds it.
    pub(crate) is_of_image: bool,
}

pub(crate) enum Wanted<'a> {
    /// A place among the candidates, and that of another which fits as well.
    Animation(usize, Option<usize>),
    /// The sprite of this name, if there is one.
    Sprite(&'a str),
    FirstSprite,
}

impl OutputNeeds {
    /// Whether it shows the frames of an animation one after another.
    pub(crate) fn plays(self) -> bool {
        self.animation == TakesAnimation::Always
    }

    /// Whether the animations can matter to [`choose`](Self::choose), in a source with no image.
    pub(crate) fn may_take_animation(self, asked: Option<&str>) -> bool {
        self.plays() || (self.animation != TakesAnimation::Never && asked.is_some())
    }

    /// What to take when the option `sprite` is `asked`.
    pub(crate) fn choose<'a, S: AsRef<str>>(
        self,
        asked: Option<&'a str>,
        animations: impl Iterator<Item = Candidate<S>>,
        is_sprite: impl Fn(&str) -> bool,
    ) -> Wanted<'a> {
        let takes_images = self.animation == TakesAnimation::IfNamedOrImage;
        let is_taken = |it: &Candidate<S>| match asked {
            _ if self.animation == TakesAnimation::Never => false,
            None => it.has_first_sprite && (self.plays() || (takes_images && it.is_of_image)),
            Some(asked) => asked == it.name.as_ref() && (self.plays() || !is_sprite(asked)),
        };
        let mut taken = animations.enumerate().filter(|(_, it)| is_taken(it)).map(|(at, _)| at);
        match taken.next() {
            Some(first) => Wanted::Animation(first, taken.next()),
            None => asked.map_or(Wanted::FirstSprite, Wanted::Sprite),
        }
    }

    /// The warning for [`Wanted::FirstSprite`], where that is `name`, and one of `count` frames or
    /// tiles, as `noun` says.
    pub(crate) fn first_frame_warning(
        self,
        name: &str,
        (count, noun): (usize, &str),
        origin: Origin,
        caller: Caller,
    ) -> Option<Diagnostic> {
        let hint = caller.fill_in(self.first_frame_hint.filter(|_| count > 1)?, Key::Sprite);
        let message = format!("only {}, the first of {count} {noun}, is kept", quoted(name));
        Some(Diagnostic::warning(FIRST_FRAME, origin, &message, &hint))
    }
}
