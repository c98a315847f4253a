//! Fonts, from their files to their pixels on a display.

mod drawing;
mod model;
mod outlines;
mod sources;
mod specification;
