//! Traits and methods that exist only so that rustc's error for a likely mistake names its cure.

#[cfg(not(feature = "embedded-graphics"))]
mod without_graphics;
