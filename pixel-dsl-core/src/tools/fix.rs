//! Applies the fixes that involve no guess.

use super::tokens;
use crate::parse::lex::Kind;
use crate::request::Text;
use crate::support::sort::sort_by_key;
use crate::{Code, Diagnostics, Fix, Request, Sheet};
use alloc::{collections::BTreeMap, string::String, vec::Vec};

/// One fix can uncover the next, but not for ever.
const MOST_ROUNDS: usize = 20;

/// A source after its certain fixes.
pub struct Fixed {
    /// The new source.
    pub text: String,
    /// How many edits were made.
    pub edits: usize,
}

/// The source with every certain fix applied. Errors that need a choice remain.
pub fn apply_certain_fixes(source: &str) -> String {
    fix_source(source).text
}

/// Like [`apply_certain_fixes`], and counts the edits.
pub fn fix_source(source: &str) -> Fixed {
    let mut fixed = Fixed { text: source.into(), edits: 0 };
    for _ in 0..MOST_ROUNDS {
        let fixes = certain_fixes(&fixed.text);
        if fixes.is_empty() {
            break;
        }
        let mut text = String::new();
        let mut copied = 0;
        for Fix { span, replacement, .. } in fixes {
            if span.start() >= copied {
                text += &fixed.text[copied..span.start()];
                text += &replacement;
                copied = span.end();
                fixed.edits += 1;
            }
        }
        fixed.text = text + &fixed.text[copied..];
    }
    fixed
}

/// In source order. They may overlap.
fn certain_fixes(text: &str) -> Vec<Fix> {
    let mut errors = [Diagnostics::thorough()];
    Sheet::analyze_files(&[Text { name: "", text }], &Request::default(), &mut errors);
    let mut fixes = Vec::new();
    let mut cell_fixes = BTreeMap::new();
    for error in errors[0].as_slice() {
        match error.fix().filter(|fix| fix.is_certain) {
            Some(fix) if error.code() == Code::UNKNOWN_PALETTE_REF => {
                cell_fixes.insert(fix.span.start(), fix);
            }
            fix => fixes.extend(fix.cloned()),
        }
    }
    // Syntax comes first, as it decides which words are cells.
    if !fixes.is_empty() {
        sort_by_key(&mut fixes, |fix| fix.span.start());
        return fixes;
    }
    // A word that is used often has one error, whose fix serves the rest of its body.
    let mut by_word = BTreeMap::new();
    for token in tokens(text, 0) {
        let word = &text[token.span.range()];
        if let Some(&fix) = cell_fixes.get(&token.span.start()) {
            by_word.insert(word, fix);
        }
        if matches!(token.kind, Kind::Close | Kind::Sprite | Kind::Palette) {
            by_word.clear();
        } else if let Some(&fix) = by_word.get(word) {
            fixes.push(Fix { span: token.span, ..fix.clone() });
        }
    }
    fixes
}
