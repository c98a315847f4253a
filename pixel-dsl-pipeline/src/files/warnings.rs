//! What a listed folder may hold, or lack, by mistake.

use super::pattern;
use crate::{Caller, Key, Settings};
use pixel_dsl_core::wording::{listed, quoted};
use pixel_dsl_core::{Code, Diagnostic, Origin};

const SKIPPED_FILE: Code = Code::new("import.skipped_file");
const UNUSED_PATTERN: Code = Code::new("import.unused_pattern");

/// For pictures of kinds that are not read.
pub(super) fn skipped(paths: &[String], caller: Caller) -> Option<Diagnostic> {
    let names: Vec<_> = paths.iter().map(String::as_str).collect();
    let message = match names[..] {
        [] => return None,
        [name] => format!("{} is skipped, as pictures of its kind are not read", quoted(name)),
        _ => format!("{} are skipped, as pictures of their kind are not read", listed(&names)),
    };
    let exclude = caller.exclusion(&pattern::for_kinds(&names));
    let hint = format!("convert each to a PNG of the same name, or leave them out with {exclude}");
    Some(Diagnostic::warning(SKIPPED_FILE, Origin::Whole, &message, &hint))
}

pub(super) fn unused_pattern(text: &str, caller: Caller) -> Diagnostic {
    let message = caller.fill_in(" of {} matches nothing", Key::Exclude);
    let hint = match text.starts_with('!') {
        true => {
            "an exception takes back what an earlier pattern matches, unless its whole folder is left out: write `folder/*` for that"
        }
        false => {
            "remove it, or write it as in a .gitignore inside the folder, with `/` between names and in the same case"
        }
    };
    let message = format!("the pattern {}{message}", quoted(text));
    Diagnostic::warning(UNUSED_PATTERN, Key::Exclude.origin(), &message, hint)
}

pub(super) fn is_allowed(warning: &Diagnostic, settings: [Option<&Settings>; 2]) -> bool {
    settings.iter().flatten().any(|it| it.allows(warning.code()))
}
