//! What editors and the `pixel-dsl` command need beyond compiling. Not part of the API.

mod decode;
mod fix;
mod layout;
mod lint;
mod outline;
mod siblings;
mod structure;

pub use decode::{decode_indices, decode_pixels, shown_table};
pub use fix::{Fixed, apply_certain_fixes, fix_source};
pub use layout::format_source;
pub use lint::{add_unused_colors, lint};
pub use outline::{Completion, CompletionKind, Outline, Symbol};
pub use siblings::{Findings, lint_among};
pub use structure::{Declaration, Role, declarations, roles};

use crate::parse::lex::{Kind, Lexer, Token};

fn tokens(text: &str, start: usize) -> impl Iterator<Item = Token> {
    let mut lexer = Lexer::at(text, start);
    core::iter::from_fn(move || Some(lexer.next()).filter(|token| token.kind != Kind::End))
}
