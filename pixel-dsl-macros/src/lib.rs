//! The procedural macros of `pixel-dsl`. Depend on that crate instead.
//!
//! `expand` runs the stages `parse`, `run` and `emit`, and `fault` carries errors between them.
//! `analyzer` holds what only rust-analyzer needs.

mod analyzer;
mod emit;
mod expand;
mod fault;
mod parse;
mod run;

use expand::expand;
use parse::SourceKind;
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
/// | **Most used** | |
/// | `format = rgb565` | The byte layout; a PNG, a GIF and `show` preview the picture in that format |
/// | `scale = 2` | Enlarge each pixel to N by N |
/// | `flip = h` | Swap left and right (`h`), top and bottom (`v`), or `both` |
/// | `rotate = 90` | Turn clockwise by 90, 180 or 270 degrees, after any flip |
/// | `background = "#fff"` | Blend onto this colour, so that there is no mask; for a diagram, the page colour |
/// | `dither = ordered` | Approximate lost colours by mixing the remaining ones; with no value, it means `floyd_steinberg`. Needs the feature `import` |
/// | `compress = fast` | Compress the data: `fast` to draw, or as `small` as can be, which is what no value means. Needs the feature `compress` |
/// | **Parts of a file** | |
/// | `sprite = "hero"` | The sprite to use, by default the first; the command also accepts a frame group |
/// | **Colours** | |
/// | `colors = 16` | Reduce a picture to this many colours, transparency included. Needs the feature `import` |
/// | `palette = "night"` | Draw sprites with another palette of the sources, and map images to it |
/// | `gamma = 2.2` | Dither in light of this gamma; at 2.2, photographs keep their brightness. Needs the feature `import` |
/// | `threshold = 64` | The least luma that is on in a one-bit format, instead of 128 |
/// | `invert` | Swap on and off in a one-bit format, or covered and clear |
/// | **Bytes** | |
/// | `bits = 4` | Bits per index, instead of the fewest that fit |
/// | `compact` | Drop the colour table entries that a sprite does not use |
/// | `truncate` | Round channels down, as LVGL and TFT_eSPI do |
/// | `tile_order = columns` | Store tiles by `rows`, or by `columns` as the Game Boy's 8x16 objects need |
/// | `premultiply` | Multiply each channel by its alpha, as GPU filtering needs |
/// | `bleed` | Give transparent pixels the colour of their visible neighbours, so that linear filtering draws no dark fringe |
/// | `align = 32` | Align the data to N bytes, instead of 4 |
/// | `array` | The data alone, as `[u8; N]` instead of a `Sprite` |
/// | **Animations and atlases** | |
/// | `nested` | Give each file of a list names of its own, as the files of a folder have |
/// | `exclude = ["backgrounds/", "*.jpg"]` | Leave files and folders out of a listed folder, by patterns as in .gitignore |
/// | `fps = 12` | Frames per second of an animation; by default 8 for sprites and 20 for a GIF of picjs |
/// | `atlas` | Pack all sprites into one texture |
/// | `padding = 1` | The pixels between the sprites of an atlas |
/// | `extrude = 1` | Repeat each sprite's edges this far outwards in an atlas, so that filtering does not reach the next one |
/// | `trim` | Drop each sprite's transparent borders in an atlas |
/// | `power_of_two` | Make each side of an atlas a power of two |
/// | `max_size = 2048` | The maximum width and height of an atlas |
/// | **Warnings and set-up** | |
/// | `allow = uneven_rows` | Turn off these warnings, named by the last part of their code |
/// | `crate = my_crate::pixel_dsl` | Where `pixel_dsl` is, when it is renamed or re-exported |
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
/// After `mod NAME,` a path may be a folder, whose files become nested modules. Cargo cannot see a
/// new file there, so add a `build.rs` that prints `cargo::rerun-if-changed=FOLDER`. An entry of a
/// list may have options of its own: `["art/", ("art/tiles.png", tile = 16x16, name = "map")]`.
///
/// With the feature `import` it reads image files, and takes these too:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width; with no `height`, the shape is kept |
/// | `height = 64` | Resize to this height; with no `width`, the shape is kept |
/// | `fit = cover` | With a width and a height: `contain` all of the image, `cover` the result, or `stretch` |
/// | `filter = nearest` | Resize `smooth`ly, or by the `nearest` pixel, which keeps pixel art's colours and indices |
/// | `crop = (120, 40, 64, 64)` | First keep only this rectangle of an image: its left, top, width and height |
/// | `tile = 16x16` | Cut an image into sprites of this size, numbered row by row |
/// | `margin = 1` | The pixels between an image's edge and its tiles |
/// | `spacing = 1` | The pixels between an image's tiles |
/// | `layers = ["body", "hat"]` | Draw only these layers or groups of an Aseprite file, hidden or not |
/// | `key = "#f0f"` | Make this colour of an image transparent |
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
/// With both `width` and `height`, it is centred on a canvas of that size. It takes the options of
/// [`pix!`] that suit one picture, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width; with no `height`, the shape is kept |
/// | `height = 64` | Resize to this height; with no `width`, the shape is kept |
/// | `dialect = picjs` | Read Pikchr as this dialect, instead of the one that the file's name implies |
/// | `svg` | SVG, as a `&'static str` instead of a `Sprite` |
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
/// `fps` gives `[Sprite; FRAMES]` over the whole timeline, with its start and its end. It takes the
/// options of [`pix!`] that suit one picture, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width; with no `height`, the shape is kept |
/// | `height = 64` | Resize to this height; with no `width`, the shape is kept |
/// | `time = 1.5` | The moment of an animation to draw, in seconds |
/// | `svg` | SVG, as a `&'static str` instead of a `Sprite` |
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
/// | `input = "abc"` | The standard input of a Pixiedust program |
/// | `text` | What the program prints, as a `&'static str` instead of a `Sprite` |
#[cfg(feature = "pixiedust")]
#[proc_macro]
pub fn include_dust(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pixiedust).into()
}

/// Turns a font into a `Font` at compile time. Needs the feature `font`, and for TrueType and OpenType
/// files the feature `ttf`.
///
/// It reads TTF, OTF, TTC and BDF files, an image of glyphs that is cut with `tile`, and the sprites of
/// a `.pix` file. Paths are found as [`include_pix!`] finds them. In a list, the first font that has a
/// character gives it.
///
/// ```
/// use pixel_dsl::{Font, include_font};
///
/// const TINY: Font = include_font!("art/tiny.bdf");
/// const CLOCK: Font = include_font!("art/tiny.bdf", chars = "0123456789:", scale = 4, tabular);
/// assert_eq!((TINY.text_width("12:30"), CLOCK.text_width("12:30")), (18, 72));
/// ```
///
/// With a font of your own:
///
/// ```ignore
/// const BODY: Font = include_font!("Inter.ttf", size = 16);
/// const TITLE: Font<Alpha4> = include_font!("Inter.ttf", size = 32, weight = 700, format = alpha4);
/// const MENU: Font = include_font!(["Inter.ttf", "NotoSansSC.otf"], size = 14, chars_from = "zh.txt");
/// ```
///
/// `format` is `alpha1`, the default, for sharp text, or `alpha2`, `alpha4` or `alpha8` for smooth
/// edges. It also takes `scale` and `allow`, the options of [`include_pix!`] that cut an image, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `size = 16` | The font size: the pixels to the em, as CSS counts them |
/// | `chars = [' '..='~', "°µ"]` | The characters of a font, instead of printable ASCII; for a sheet, those of its glyphs in order |
/// | `chars_from = "zh.txt"` | Give a font every character of these text files |
/// | `hinting = auto` | Fit outlines to the pixel grid with the `font`'s own hints, with the `auto`matic hinter, or with `none` |
/// | `weight = 700` | The weight of a variable font: 400 is regular and 700 is bold |
/// | `face = 1` | Which font of a collection (a `.ttc` file) to use, counted from 0 |
/// | `tabular` | Give all digits one width and no kerning, so that a changing number stands still |
#[cfg(feature = "font")]
#[proc_macro]
pub fn include_font(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Font).into()
}
