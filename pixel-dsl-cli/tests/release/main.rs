//! What was released keeps working: command lines, their output, diagnostics and the Rust API.
//!
//! A failure here is a broken promise, so mend the product and not the test. Fixtures, rows and
//! calls are only ever added: none is changed or removed.
//!
//! Only what is promised is held. The headers of `headers.tsv` may gain declarations, the JSON of
//! `sheets.tsv` may gain fields, and messages and `Debug` may say anything. The playground's tests
//! hold its released links.
//!
//! Only a release's binary may record. Add a command line to a `.tsv` file, with no other column,
//! and run:
//!
//! ```sh
//! PIXEL_DSL_RECORD=/absolute/path/to/released/pixel-dsl cargo test -p pixel-dsl-cli --test release
//! ```
//!
//! That fills in the new rows and checks the others against that binary. It overwrites nothing.

#![allow(deprecated, reason = "that is how a macro warns, and new warnings may come")]

mod animations;
mod atlases;
mod c_decoder;
mod codes;
mod core_api;
mod diagnostics;
mod drawing;
mod encodings;
mod fast;
mod folders;
mod fonts;
mod headers;
mod inexact;
mod inks;
mod macros;
mod outputs;
mod playing;
mod sheets;
mod sources;
mod sprite_api;
mod streams;
mod table;
