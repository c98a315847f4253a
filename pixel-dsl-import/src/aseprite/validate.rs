//! The checks that the readers of all chunks share.

use crate::bad_image;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Origin};

pub fn require(holds: bool, otherwise: &str) -> Result<(), Diagnostic> {
    if holds { Ok(()) } else { Err(bad_image(otherwise)) }
}

pub fn check_count(count: usize, most: usize, what: &str) -> Result<(), Diagnostic> {
    if count <= most {
        return Ok(());
    }
    let message = format!("the image has more than {}", counted(most as u64, what));
    Err(Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &message, "remove some of them"))
}
