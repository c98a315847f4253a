//! Warns when what is stored no longer shows the picture.

use super::unlit;
use crate::options::OutputNeeds;
use crate::{Caller, Detail, Key, Settings};
use pixel_dsl_core::{Code, Diagnostic, Encoded, Image, Rgba};

const LOST_MASK: Code = Code::new("format.lost_mask");
const FLAT_PICTURE: Code = Code::new("format.flat_picture");

/// Transparent pixels are stored as zeros, and so are black ones. Without the mask, a picture
/// with hardly a bit set among its visible pixels is blank.
pub(super) fn lost_mask(
    sprite: &Encoded,
    subject: &str,
    settings: &Settings,
    caller: Caller,
) -> Option<Diagnostic> {
    const PIXELS_PER_SET_BIT: u64 = 8;
    if ones(sprite.mask.as_ref()?) <= ones(&sprite.data) * PIXELS_PER_SET_BIT {
        return None;
    }
    let (lost, ground) = if settings.invert { ("light", "#000") } else { ("dark", "#fff") };
    let message = format!(
        "{subject} comes out blank: the data alone has no mask, so what is {lost} and what is \
         transparent are both zeros"
    );
    let hint = format!("give it a ground that it stands out from with {{}}, such as `{ground}`");
    let hint = caller.fill_in(&hint, Key::Background);
    Some(Diagnostic::warning(LOST_MASK, Key::Format.origin(), &message, &hint))
}

/// Whether a picture with this much detail has lost all of it. A mask keeps a shape.
pub(super) fn is_flattened(encoded: &Encoded, detail: Detail) -> bool {
    encoded.is_flat
        && match detail {
            Detail::Flat => false,
            Detail::Silhouette => encoded.mask.as_ref().is_none_or(|mask| ones(mask) == 0),
            Detail::Multicolor => true,
        }
}

/// `image` is what was encoded, if the format has one bit or is one of OLEDs.
pub(super) fn flat_picture(
    subject: &str,
    detail: Detail,
    image: Option<Image>,
    settings: &Settings,
    needs: OutputNeeds,
    caller: Caller,
) -> Diagnostic {
    let format = settings.encoding().format;
    let shape = image.as_ref().filter(|_| unlit::concerns(format) && settings.background.is_none());
    let middle = image.clone().filter(|_| format.is_one_bit()).and_then(|it| middle(it, settings));
    let for_unlit = shape.and_then(|it| unlit::cure(it, settings));
    let hint = match middle {
        _ if for_unlit.is_some() => for_unlit.unwrap_or_default().into(),
        Some(luma) if shape.is_some_and(|it| unlit::vanishes(it, luma, settings.invert)) => {
            "set {format} to `alpha1` to keep only its shape, or to `gray4` to keep its shades"
                .into()
        }
        Some(luma) => format!("set {{threshold}} to {luma}, which parts its light from its dark"),
        None if settings.colors.is_some() => "raise {colors}".into(),
        None if settings.palette.is_some() => {
            "add {dither}, or give the {palette} colours that are nearer to its own".into()
        }
        None if detail == Detail::Multicolor && needs.glyphs => {
            "light pixels are the ink, so make the ground's colour transparent with {key}".into()
        }
        None if detail == Detail::Multicolor && format.is_coverage() => {
            "choose a {format} that keeps colours, such as `indexed`".into()
        }
        None if detail == Detail::Multicolor => {
            "choose a {format} that tells its colours apart, such as `rgb888`".into()
        }
        None if format.is_coverage() && settings.background.is_none() => {
            "choose `alpha8`, which keeps what is faint".into()
        }
        None => {
            "give it a {background} that it stands out from, or keep only its shape with `alpha8`"
                .into()
        }
    };
    let message = format!("{subject} comes out as one flat value in `{}`", format.name());
    let origin = Key::Format.origin();
    Diagnostic::warning(FLAT_PICTURE, origin, &message, &caller.fill_in(&hint, Key::Format))
}

/// The threshold halfway between the picture's least and greatest value, if those differ.
fn middle(mut image: Image, settings: &Settings) -> Option<u32> {
    if let Some(background) = settings.background {
        image.blend_onto(background);
    }
    let by_alpha = settings.encoding().format.is_coverage() && !image.has_no_alpha_under(255);
    let pixels = image.pixels().iter().filter(|pixel| by_alpha || pixel[3] >= 128);
    let values =
        pixels.map(|&it| u32::from(if by_alpha { it[3] } else { Rgba::from_array(it).luma() }));
    let (least, most) = (values.clone().min()?, values.max()?);
    (least < most).then_some((least + most).div_ceil(2))
}

fn ones(mut bytes: &[u8]) -> u64 {
    let mut count = 0;
    while let [byte, rest @ ..] = bytes {
        count += byte.count_ones() as u64;
        bytes = rest;
    }
    count
}
