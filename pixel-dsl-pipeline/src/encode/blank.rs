//! Warns when the data alone no longer shows the picture.

use crate::{Caller, Key};
use pixel_dsl_core::{Code, Diagnostic, Encoded};

const LOST_MASK: Code = Code::new("format.lost_mask");

/// Transparent pixels are stored as zeros, and so are black ones. Without the mask, a picture
/// with hardly a bit set among its visible pixels is blank.
pub(crate) fn check(sprite: &Encoded, subject: &str, caller: Caller) -> Option<Diagnostic> {
    const PIXELS_PER_SET_BIT: u64 = 8;
    if ones(sprite.mask.as_ref()?) <= ones(&sprite.data) * PIXELS_PER_SET_BIT {
        return None;
    }
    let message = format!(
        "{subject} comes out blank: the data alone has no mask, so what is dark and what is \
         transparent are both zeros"
    );
    let hint = "give it a ground that it stands out from with {}, such as `#fff`";
    let hint = caller.fill_in(hint, Key::Background);
    Some(Diagnostic::warning(LOST_MASK, Key::Format.origin(), &message, &hint))
}

fn ones(mut bytes: &[u8]) -> u64 {
    let mut count = 0;
    while let [byte, rest @ ..] = bytes {
        count += byte.count_ones() as u64;
        bytes = rest;
    }
    count
}
