//! Explains a method of `Animation` that is called on one picture.

/// Nothing implements it, so these methods never get in the way of a trait's.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is one picture, and this is a method of `Animation`",
    note = "to get every frame, write the call as an item of its own: `include_pix!(mod art, \"hero.gif\");`",
    note = "then `art::animation::HERO` is the `Animation`, and `art::HERO` the array of its frames",
    note = "to play it on a display, add the option `delta` instead, and draw with its `player`"
)]
pub trait HasFrames {}

macro_rules! methods {
    () => {
        pub const fn frames(&self) {}
        pub const fn frame_at(&self) {}
        pub const fn durations(&self) {}
        pub const fn play(&self) {}
        pub const fn player(&self) {}
    };
}

#[doc(hidden)]
impl<F> crate::Sprite<F>
where
    Self: HasFrames,
{
    methods!();
}

#[cfg(feature = "compress")]
#[doc(hidden)]
impl<F, const WIDTH: usize, S> crate::Compressed<F, WIDTH, S>
where
    Self: HasFrames,
{
    methods!();
}
