//! The procedural macros of `pixel-dsl`. Depend on that crate instead.
//!
//! A call is split into its parts (`call`, `options`), its text is fetched (`source`), `expand`
//! runs the pipeline, and `value` or `module` writes the result out. `fault` and `emit` carry
//! the errors.

mod call;
mod editor;
mod emit;
mod expand;
mod facade;
mod fault;
mod inline;
mod module;
mod options;
mod path;
mod source;
mod value;
mod written;

use call::SourceKind;
use expand::expand;
use pixel_dsl_pipeline::Language;
use proc_macro::TokenStream;

/// Turns Pixel-DSL source into a `Sprite` at compile time.
///
/// The source is bare tokens, tokens in braces, or a string. Options follow the last two.
///
/// ```
/// use pixel_dsl::{Sprite, pix};
///
/// const BARE: Sprite = pix! { sprite dot 1x1 { #f00 } };
/// const BRACED: Sprite = pix!({ sprite red 4x4 { fill #f00 } }, scale = 2);
/// const STRING: Sprite = pix!("sprite green 1x1 { #2ecc71 }");
/// const BYTES: [u8; 4] = pix!({ sprite dot 1x1 { #f00 } }, array);
///
/// assert_eq!(BRACED.width(), 8);
/// assert_eq!(BARE.data(), BYTES);
/// assert_eq!(STRING.data(), [0x2e, 0xcc, 0x71, 255]);
/// ```
///
/// Rust reads tokens first, and rejects some colours (`#2ecc71`, `#0bf`) as malformed numbers. Quote
/// those: `"#2ecc71"`.
///
/// | Option | Meaning |
/// |---|---|
/// | `sprite = "name"` | Which sprite; by default the first |
/// | `flip = h`, `rotate = 90` | Mirror (`h`, `v` or `both`), then turn clockwise (90, 180 or 270) |
/// | `colors = N`, `dither` | With the feature `import`: reduce to N colours, and mix those that are kept |
/// | `scale = N` | Enlarge each pixel to N by N |
/// | `palette = "name"` | Draw with another palette of the source |
/// | `atlas`, `padding = N` | In a module, also pack the sprites into one texture, N pixels apart |
/// | `extrude = N`, `trim` | In an atlas, repeat each sprite's edges outwards, and drop its transparent borders |
/// | `power_of_two`, `max_size = N` | Keep the sides of an atlas to what a GPU takes |
/// | `fps = N` | In a module, the frames per second of its `Animation`s, instead of 8 |
/// | `array` | `[u8; N]` instead of a `Sprite` |
/// | `format = rgb565` | The byte layout, by its name or its type in `pixel_dsl::format` |
/// | `bits = N` | Bits per index in `indexed` and `wasm4`, instead of the fewest that fit |
/// | `compact` | Drop the colour table entries that the sprite does not use |
/// | `invert` | Swap on and off in a one-bit format |
/// | `premultiply` | Multiply each channel by its alpha, for a GPU |
/// | `truncate` | Round channels down, as LVGL and TFT_eSPI do |
/// | `tile_order = columns` | Store tiles column by column, for the Game Boy's 8x16 objects |
/// | `background = "#rgb"` | Blend onto this colour, so that there is no mask |
/// | `compress` | With the feature `compress`: a `Compressed` instead of a `Sprite`, decoded as it is drawn |
/// | `align = N` | Align the data to N bytes, instead of 4 |
/// | `allow = uneven_rows` | Turn off this warning; several go in `[ ]` |
/// | `crate = path` | Where `pixel_dsl` is, when renamed or re-exported |
///
/// If `Cargo.toml` renames the dependency to `px`, calls need `crate = px`. A wrapper macro in a
/// crate that re-exports this one passes `crate = $crate::pixel_dsl`.
///
/// # Modules
///
/// With `mod NAME,` first, the call makes a module: a constant for each sprite, an array for each group
/// of numbered frames and its timing in `animation`, `ALL`, `NAMES`, `by_name`, and a module of colours
/// for each palette. `atlas` adds `ATLAS`, and a module `atlas` of `Region`s.
///
/// ```
/// pixel_dsl::pix!(pub mod art, {
///     palette ink { black k #000 }
///     sprite blink_0 1x1 { k }
///     sprite blink_1 1x1 { . }
/// });
///
/// assert_eq!(art::BLINK, [art::BLINK_0, art::BLINK_1]);
/// assert_eq!(art::BLINK_0.pixel(0, 0), Some(art::ink::BLACK));
/// ```
#[proc_macro]
pub fn pix(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::TokensOrString, Language::Pix).into()
}

/// Turns a `.pix` file or an image into a `Sprite` at compile time. It takes the options of [`pix!`].
///
/// ```
/// use pixel_dsl::{Sprite, include_pix};
///
/// const SLIME: Sprite = include_pix!("art/slime.pix");
/// const LARGE: Sprite = include_pix!("art/slime.pix", scale = 4);
/// assert_eq!(LARGE.width(), SLIME.width() * 4);
/// ```
///
/// The path is tried beside the calling file and beside the calling crate's `Cargo.toml`; finding
/// two different files is an error. `$NAME` and `${NAME}` stand for environment variables, as in
/// `"$OUT_DIR/hero.pix"`. `concat!`, `env!` and `stringify!` work too. Editing the file rebuilds the
/// crate. A list of paths, as in `["colors.pix", "hero.pix"]`, makes one sheet whose files share
/// their palettes.
///
/// With the feature `import` it reads image files, and takes these too:
///
/// | Option | Meaning |
/// |---|---|
/// | `tile = 16x16` | Cut the image into `NAME_0`, `NAME_1`, ..., row by row |
/// | `margin = N`, `spacing = N` | The pixels around the tiles, and between them |
/// | `key = "#f0f"` | Make this colour transparent |
/// | `palette = "name"` | Map the image to a palette of a listed `.pix` file |
#[proc_macro]
pub fn include_pix(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pix).into()
}

/// Turns a Pikchr diagram into a `Sprite` at compile time. Needs the feature `pikchr`.
///
/// ```
/// use pixel_dsl::{Sprite, format::Ssd1306, pikchr};
///
/// const BOOT: Sprite<Ssd1306> =
///     pikchr!(r#"box "in"; arrow; box "out""#, width = 128, height = 64, format = ssd1306, invert);
/// const PAGE: &str = pikchr!("for i from 1 to 3 do { circle }", dialect = picjs, svg);
/// assert_eq!((BOOT.data().len(), PAGE.matches("<circle").count()), (1024, 3));
/// ```
///
/// It takes `scale`, `array`, `crate` and the format options of [`pix!`], and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = N`, `height = N` | Fit it to this size. With both, it is centred on a canvas of that size |
/// | `background = "#rgb"` | The page's colour, in any format |
/// | `dialect = picjs` | Add classic picjs's loops, `${...}` in strings and colour functions |
/// | `svg` | A `&'static str` of SVG instead of a `Sprite` |
#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn pikchr(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Pikchr).into()
}

/// Like [`pikchr!`], from a file that is found as [`include_pix!`] finds it. A `.pic` file is
/// classic picjs.
///
/// ```
/// let wiring = pixel_dsl::include_pikchr!("diagrams/wiring.pikchr", width = 200);
/// assert_eq!(wiring.width(), 200);
/// ```
#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn include_pikchr(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pikchr).into()
}

/// Turns a picjs diagram into a `Sprite`, or its animation into an array of them, at compile
/// time. Needs the feature `picjs`.
///
/// ```
/// use pixel_dsl::{Sprite, picjs};
///
/// const FRAMES: [Sprite; 5] = picjs!("b = Box  rotate b by 90 take 1", fps = 4, height = 32);
/// const HALFWAY: Sprite = picjs!("b = Box  rotate b by 90 take 1", time = 0.5, height = 32);
/// assert_eq!(FRAMES[2], HALFWAY);
/// ```
///
/// It takes `scale`, `array`, `crate` and the format options of [`pix!`], and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `time = 1.5` | The moment to draw, in seconds; by default 0 |
/// | `fps = N` | `[Sprite; FRAMES]` over the whole timeline, with its start and its end |
/// | `width = N`, `height = N` | Fit it to this size. With both, it is centred on a canvas of that size |
/// | `background = "#rgb"` | The page's colour, in any format |
/// | `svg` | A `&'static str` of SVG instead of a `Sprite` |
#[cfg(feature = "picjs")]
#[proc_macro]
pub fn picjs(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Picjs).into()
}

/// Like [`picjs!`], from a file that is found as [`include_pix!`] finds it.
///
/// ```
/// let spinner = pixel_dsl::include_picjs!("diagrams/spinner.picjs", fps = 8, width = 24);
/// assert_eq!(spinner.len(), 9);
/// ```
#[cfg(feature = "picjs")]
#[proc_macro]
pub fn include_picjs(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Picjs).into()
}

/// Runs a Pixiedust program at compile time, and reads what it prints as [`include_pix!`] reads a
/// file, with all its forms and options. Needs the feature `pixiedust`.
///
/// ```
/// use pixel_dsl::{Sprite, include_dust};
///
/// const RIPPLES: Sprite = include_dust!("art/ripples.dust");
/// const SOURCE: &str = include_dust!("art/ripples.dust", text);
/// assert!(RIPPLES.width() == 32 && SOURCE.starts_with("sprite ripples 32x32"));
/// ```
///
/// | Option | Meaning |
/// |---|---|
/// | `input = "..."` | The program's standard input, as UTF-8 |
/// | `text` | What it prints as a `&'static str`, instead of a `Sprite` |
#[cfg(feature = "pixiedust")]
#[proc_macro]
pub fn include_dust(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pixiedust).into()
}
