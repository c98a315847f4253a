//! The game's art. In a crate of its own, it is not made again when the game's code is edited.

pixel_dsl::include_pix!(
    pub mod art,
    ["../art/", ("../art.pix", name = "world", fps = 6)],
    atlas, extrude = 1, bleed, compress
);

pub const FONT: pixel_dsl::Font = pixel_dsl::include_font!("../../art/tiny.bdf");
