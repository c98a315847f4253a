//! The option `compress`: its streams, its type and its drawing.

mod calls;
mod drawing;
mod pictures;
mod specification;
mod streams;
