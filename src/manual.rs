//! The manual. These modules hold only documentation, and cannot be imported.
//!
//! Begin with [Getting started](getting_started). [Options](options) lists every option of the macros.

macro_rules! pages {
    ($($name:ident $file:literal)*) => {$(
        #[cfg(not(doctest))]
        #[doc = pixel_dsl_macros::__manual_page!($file)]
        pub mod $name {}
    )*};
}

pages! {
    animated_gifs "animated-gifs.md"
    canvas "canvas.md"
    command "command.md"
    compression "compression.md"
    delta_format "delta-format.md"
    development "development.md"
    diagnostics "diagnostics.md"
    editors "editors.md"
    firmware "firmware.md"
    font_format "font-format.md"
    fonts "fonts.md"
    games "games.md"
    getting_started "getting-started.md"
    images "images.md"
    inks "inks.md"
    language "language.md"
    macros "macros.md"
    options "options.md"
    performance "performance.md"
    picjs "picjs.md"
    pikchr "pikchr.md"
    pixiedust "pixiedust.md"
    playground "playground.md"
    streams "streams.md"
    troubleshooting "troubleshooting.md"
}

/// The pages whose examples run as they stand. Other tests follow the rest.
#[cfg(doctest)]
mod tested {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/macros.md")]
    mod macros {}
    #[doc = include_str!("../docs/images.md")]
    mod images {}
    #[doc = include_str!("../docs/firmware.md")]
    mod firmware {}
    #[doc = include_str!("../docs/canvas.md")]
    mod canvas {}
    #[doc = include_str!("../docs/inks.md")]
    mod inks {}
    #[doc = include_str!("../docs/fonts.md")]
    mod fonts {}
    #[doc = include_str!("../docs/compression.md")]
    mod compression {}
    #[doc = include_str!("../docs/animated-gifs.md")]
    mod animated_gifs {}
    #[doc = include_str!("../docs/games.md")]
    mod games {}
    #[doc = include_str!("../docs/pikchr.md")]
    mod pikchr {}
    #[doc = include_str!("../docs/picjs.md")]
    mod picjs {}
    #[doc = include_str!("../docs/pixiedust.md")]
    mod pixiedust {}
}
