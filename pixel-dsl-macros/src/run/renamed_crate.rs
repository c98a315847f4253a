//! Notices a renamed `pixel_dsl`, for which rustc would only say that it cannot find the crate.

use crate::fault::{Fault, Place};
use pixel_dsl_pipeline::{Caller, files};
use std::env;
use std::sync::OnceLock;

/// The error for a call that needs `::pixel_dsl`, in a crate that has it by another name only.
pub(super) fn error() -> Option<Fault> {
    static NAME: OnceLock<Option<String>> = OnceLock::new();
    let name = NAME.get_or_init(other_name).as_ref()?;
    let message = format!("`pixel_dsl` is called `{name}` in this crate");
    let hint = format!("add the option `crate = {name}`");
    Some(Fault::new(Place::of(&[]), Caller::Macro.bad_option(), &message, &hint))
}

/// A macro runs inside rustc, whose arguments have `NAME=PATH` for each dependency.
fn other_name() -> Option<String> {
    let mut other = None;
    let mut root = None;
    for argument in env::args_os() {
        let argument = argument.to_string_lossy();
        match argument.trim_start_matches("--extern=").split_once('=') {
            Some(("pixel_dsl", _)) => return None,
            Some((name, path)) if path.contains("libpixel_dsl-") => other = Some(name.to_owned()),
            None if argument.ends_with(".rs") => root = Some(argument.into_owned()),
            _ => {}
        }
    }
    // `extern crate px as pixel_dsl;` gives the name back.
    let other = other?;
    let root = files::rust_source(root?.as_ref())?;
    (!root.contains("extern crate") && !root.contains("include!")).then_some(other)
}
