//! The option `delta`: its bytes, its type and its player.

#[path = "../../pixel-dsl-import/tests/aseprite/writer.rs"]
#[allow(dead_code)]
mod aseprite;
mod calls;
mod films;
mod playing;
mod screen;
mod specification;
#[path = "../compressed/specification/mod.rs"]
mod streams;
