//! A small model of paths, ellipses and text that a vector language can target, with an SVG writer
//! and a rasterizer. It serves `pixel-dsl`'s macros and command, and has no stable API of its own.
//!
//! ```
//! use pixel_dsl_core::{Format, Rgba};
//! use pixel_dsl_scene::{Bounds, Item, Point, Scene, Shape, Size};
//!
//! let disc = Shape::Circle { center: Point::new(4.0, 4.0), radius: 3.0 };
//! let mut scene = Scene::new(Bounds::of([Point::ZERO, Point::new(8.0, 8.0)]));
//! scene.items.push(Item { fill: Some(Rgba::new(0, 0, 0, 255)), ..Item::new(disc) });
//!
//! assert!(scene.to_svg(Size::default()).contains(r#"<circle cx="4" cy="4" r="3""#));
//! let frames = pixel_dsl_scene::draw(&[scene], Size::default(), Format::Mono, None)?;
//! assert_eq!(frames[0].pixel(1, 4), Some(Rgba::new(0, 0, 0, 255)));
//! assert_eq!(frames[0].pixel(0, 4), Some(Rgba::new(255, 255, 255, 255)));
//! # Ok::<(), pixel_dsl_core::Diagnostic>(())
//! ```

pub mod budget;
pub mod color;
pub mod fault;
mod geometry;
mod model;
mod outline;
mod raster;
mod svg;
mod tag;

pub use geometry::{Bounds, Point};
pub use model::{Anchor, Family, Item, Rotation, Run, Scene, Segment, Shape, Size, Stroke, Text};
pub use outline::{Polyline, flatten};
pub use raster::{draw, sides, text_warnings};
pub use tag::Tag;
