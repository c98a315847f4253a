//! Makes a call that needs the feature `embedded-graphics` name it. rustc would only say that there
//! is no such method.

use crate::Sprite;

/// Nothing implements it, so these methods never get in the way of a trait's.
#[diagnostic::on_unimplemented(
    message = "this method needs the feature `embedded-graphics`",
    note = "add `features = [\"embedded-graphics\"]` to `pixel-dsl` in Cargo.toml"
)]
pub trait FeatureEmbeddedGraphics {}

#[doc(hidden)]
impl<F> Sprite<F>
where
    Self: FeatureEmbeddedGraphics,
{
    pub const fn converted(&self) {}
    pub const fn tinted(&self) {}
    pub const fn blended(&self) {}
    pub const fn with_colors(&self) {}
    pub const fn draw(&self) {}
}

#[cfg(feature = "font")]
#[doc(hidden)]
impl<F> crate::Font<F>
where
    Self: FeatureEmbeddedGraphics,
{
    pub const fn tinted(&self) {}
    pub const fn blended(&self) {}
    pub const fn antialiased(&self) {}
}

#[cfg(feature = "compress")]
#[doc(hidden)]
impl<F, const WIDTH: usize, S> crate::DeltaAnimation<F, WIDTH, S>
where
    Self: FeatureEmbeddedGraphics,
{
    pub const fn player(&self) {}
}

#[doc(hidden)]
impl<F> crate::Canvas<'_, F>
where
    Self: FeatureEmbeddedGraphics,
{
    pub const fn blending(&self) {}
    pub const fn send_to(&self) {}
}
