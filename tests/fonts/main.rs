//! Fonts, from their files to their pixels on a display.

mod drawing;
mod model;
mod mono_font;
mod options;
mod outlines;
mod sources;
mod specification;
mod tables;
