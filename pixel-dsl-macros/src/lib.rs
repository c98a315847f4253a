//! The procedural macros of `pixel-dsl`. Depend on that crate instead.
//!
//! `expand` runs the stages `parse`, `run` and `emit`, and `fault` carries errors between them.
//! `analyzer` holds what only rust-analyzer needs. The paths in the examples lead to the art of this
//! project's repository.

mod analyzer;
mod emit;
mod expand;
mod fault;
mod manual;
mod parse;
mod run;

use expand::expand;
use parse::SourceKind;
use pixel_dsl_pipeline::Language;
use proc_macro::TokenStream;

/// Turns a sprite that is drawn as text into a `Sprite` at compile time.
///
/// The source has palettes and sprites. A palette gives each colour a long name, a short name and a
/// value. A sprite has a name, a size, and a grid of short names or `#hex` colours, in which `.` is
/// transparent.
///
/// ```
/// const FLAG: pixel_dsl::Sprite = pixel_dsl::pix! {
///     palette ink { blue b #00f  white w #fff }
///     sprite flag 3x2 {
///         b w #f00
///         b w .
///     }
/// };
/// assert_eq!((FLAG.width(), FLAG.height()), (3, 2));
/// ```
///
/// In place of a grid, a sprite may have the operations `fill C`, `pixel X,Y C`, `line X,Y X,Y C`,
/// `rect X,Y X,Y C`, `circle X,Y R C` and `flip h` or `flip v`, where `C` is a colour. To give options,
/// put the source in braces or in a string:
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
/// # Options
///
/// [`include_pix!`] takes these too, and lists the values of `format`.
///
/// | Option | Meaning |
/// |---|---|
/// | **Most used** | |
/// | `format = rgb565` | The pixel format. Default: `rgba8888` |
/// | `scale = 2` | Upscale by this whole number, with sharp pixels |
/// | `flip = h` | Mirror the picture<br>`h`: Mirror left to right<br>`v`: Mirror top to bottom<br>`both`: Mirror both ways, which is a half turn |
/// | `rotate = 90` | Rotate clockwise by this many degrees, after any flip |
/// | `background = "#fff"` | Blend transparent pixels onto this colour, so that the picture is opaque. For a diagram, the page's colour |
/// | `dither = ordered` | Dither the colours that the format or the palette lacks. With no value: `floyd_steinberg`. Needs the feature `import`<br>`floyd_steinberg`: Floyd-Steinberg error diffusion, which suits photos<br>`ordered`: A fixed 8x8 pattern, which does not flicker between frames |
/// | `compress = fast` | Compress the pixel data, which is then decoded as it is drawn. With no value: `small`. Needs the feature `compress`<br>`fast`: Decodes quickly, for whatever is drawn while someone waits<br>`small`: Uses less flash, and takes up to 17 times as long to decode |
/// | **Parts of a file** | |
/// | `sprite = "hero"` | The name of the sprite, frame or tile to use, instead of the first |
/// | **Colours** | |
/// | `colors = 16` | Quantize to at most this many colours. Transparency counts as one. Needs the feature `import` |
/// | `palette = "night"` | Use this palette of a `.pix` source: sprites take its colours, and images are mapped to the nearest ones |
/// | `gamma = 2.2` | Gamma-correct the dithering. Use 2.2 for photos. In a font, over 1 makes antialiased text bolder, and under 1 lighter. Needs the feature `import` |
/// | `threshold = 64` | The brightness or alpha, from 1 to 255, at which a pixel of a one-bit format is on. Default: 128 |
/// | `invert` | Invert one-bit pixels or alpha |
/// | **Bytes** | |
/// | `bits = 4` | The bits per pixel of an indexed format. Default: the fewest that fit |
/// | `compact` | Remove the colours that a sprite does not use from its colour table |
/// | `truncate` | Round colour channels down instead of to the nearest level, as LVGL and TFT_eSPI do |
/// | `tile_order = columns` | The order of the 8x8 tiles in `gba4` and `gameboy`<br>`rows`: Left to right, and then top to bottom<br>`columns`: Top to bottom, and then left to right, as the Game Boy's 8x16 objects need |
/// | `premultiply` | Store premultiplied alpha, in `rgba8888` or `bgra8888` |
/// | `bleed` | Alpha bleeding: give transparent pixels the colour of their visible neighbours, so that linear filtering draws no dark fringe |
/// | `align = 32` | Align the pixel data to this many bytes. Default: 4 |
/// | `section = ".qspi"` | Put all of the data in this link section, such as one for external flash |
/// | `array` | Give only the pixel data, as a `[u8; N]` instead of a `Sprite` |
/// | **Animations and atlases** | |
/// | `nested` | Put each file of a list in its own submodule |
/// | `exclude = ["backgrounds/", "*.jpg"]` | Skip the files and folders that match these .gitignore patterns |
/// | `fps = 12` | The frame rate of animations. Default: 8, or 20 for a GIF of picjs |
/// | `delta` | Store an animation as its first frame and what changes, and draw only that. Without `compress`, it is `fast`. Needs the feature `compress` |
/// | `atlas` | Pack all sprites into one texture atlas |
/// | `padding = 1` | The gap between the sprites of an atlas, in pixels |
/// | `extrude = 1` | Repeat each sprite's edge pixels this many times in an atlas, so that filtering does not sample its neighbour |
/// | `trim` | Trim each sprite's transparent borders in an atlas. In a font, make each glyph of a sheet as wide as its ink |
/// | `power_of_two` | Make the width and the height of an atlas powers of two |
/// | `max_size = 2048` | The maximum width and height of an atlas, in pixels |
/// | **Warnings and set-up** | |
/// | `allow = uneven_rows` | Turn off these warnings. Each is named by the last part of its code |
/// | `crate = my_crate::pixel_dsl` | The path of the `pixel_dsl` crate, if it is renamed or re-exported |
///
/// If `Cargo.toml` renames the dependency to `px`, calls need `crate = px`. A wrapper macro in a
/// crate that re-exports this one passes `crate = $crate::pixel_dsl`.
///
/// # Modules
///
/// With `mod NAME,` first, the call is an item that makes a module:
/// a constant for each sprite, an array for each group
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

/// Turns an image file, a folder of them or a `.pix` file into `Sprite`s at compile time.
///
/// The feature `import` reads PNG, GIF, BMP, QOI and Aseprite files, `jpeg` reads JPEG, and `svg` reads
/// SVG. A `.pix` file holds the source that [`pix!`] takes, and needs no feature.
///
/// ```
/// use pixel_dsl::{Sprite, format, include_pix};
///
/// // For a colour display.
/// const LOGO: Sprite<format::Rgb565> =
///     include_pix!("../docs/img/heart.png", format = rgb565);
/// // Resized and dithered, for a monochrome one.
/// const DIAL: Sprite<format::Mono> =
///     include_pix!("../docs/img/dial.png", height = 64, format = mono, dither);
/// // As RGBA, for a GPU.
/// const SLIME: Sprite = include_pix!("../examples/art/slime.pix", scale = 4);
///
/// assert_eq!(LOGO.data().len() as u32, LOGO.width() * LOGO.height() * 2);
/// assert_eq!((DIAL.height(), SLIME.width()), (64, 48));
/// ```
///
/// # Paths
///
/// A path is relative to the calling file or to the calling crate's `Cargo.toml`; finding two different
/// files is an error. `$NAME` and `${NAME}` stand for environment variables, as in `"$OUT_DIR/hero.png"`.
/// `concat!`, `env!` and `stringify!` work too. Editing the file rebuilds the crate. The files of a list,
/// as in `["colors.pix", "hero.png"]`, share their palettes.
///
/// # Animations, sprite sheets and folders
///
/// With `mod NAME,` first, the call is an item that makes a module, with a constant for each frame, tile
/// or file.
///
/// ```
/// pixel_dsl::include_pix!(mod hero, "../examples/art/hero.aseprite");
/// pixel_dsl::include_pix!(mod sheet, "../docs/img/ripples.png", tile = 32x32);
///
/// // The tag "walk", after 130 ms.
/// assert_eq!(hero::animation::WALK.frame_at(130), hero::HERO_3);
/// assert_eq!(sheet::RIPPLES.len(), 16);
/// ```
///
/// The module also has the arrays `ALL` and `NAMES`, and the `const fn` `by_name`, which finds a sprite by
/// the name that it has in the source:
///
/// ```
/// pixel_dsl::include_pix!(mod art, "../examples/game/art/");
///
/// assert_eq!(art::by_name("bat/bat_1"), Some(art::bat::BAT_1));
/// assert_eq!(art::by_name("dragon"), None);
/// ```
///
/// A folder's files become nested modules. Cargo cannot see a new file there, so add a `build.rs` that
/// prints `cargo::rerun-if-changed=FOLDER`. An entry of a list may have options of its own:
/// `["art/", ("art/tiles.png", tile = 16x16, name = "map")]`.
///
/// # Pixel formats
///
/// | `format =` | Type in `pixel_dsl::format` | What it is |
/// |---|---|---|
/// | `rgba8888` | `Rgba8888` | 32-bit RGBA, for GPUs and desktop frame buffers |
/// | `rgb888` | `Rgb888` | 24-bit RGB, for the ILI9488 and LED matrices |
/// | `rgb565` | `Rgb565` | 16-bit colour, big-endian, for SPI displays such as the ST7789 and the ILI9341 |
/// | `rgb565_le` | `Rgb565Le` | 16-bit colour, little-endian, for `u16` frame buffers and LVGL |
/// | `gray8` | `Gray8` | 8-bit greyscale |
/// | `gray4` | `Gray4` | 4-bit greyscale, for the SSD1322 and the SSD1327 |
/// | `gray2` | `Gray2` | 2-bit greyscale, for four-level e-paper |
/// | `mono` | `Mono` | 1-bit monochrome in rows, for OLEDs, e-paper and Adafruit GFX |
/// | `xbm` | `Xbm` | 1-bit monochrome in XBM's bit order, for U8g2 |
/// | `ssd1306` | `Ssd1306` | 1-bit monochrome in pages of 8 rows, as in the memory of an SSD1306 or an SH1106 |
/// | `indexed` | `Indexed` | Indexed colour of 1, 2, 4 or 8 bits with a colour table, for any colour display in little flash |
/// | `gba4` | `Gba4` | Game Boy Advance tiles of 4 bits a pixel |
/// | `gameboy` | `GameBoy` | Game Boy tiles of 2 bits a pixel |
/// | `wasm4` | `Wasm4` | WASM-4 sprites of 1 or 2 bits a pixel |
/// | `bgra8888` | `Bgra8888` | 32-bit BGRA, which is LVGL's ARGB8888 |
/// | `bgr888` | `Bgr888` | 24-bit BGR, which is LVGL's RGB888 |
/// | `alpha8` | `Alpha8` | 8-bit alpha only, for icons and text that are coloured when drawn |
/// | `alpha4` | `Alpha4` | 4-bit alpha only, for antialiased icons and text that are coloured when drawn |
/// | `alpha2` | `Alpha2` | 2-bit alpha only, for antialiased icons and text in less flash |
/// | `alpha1` | `Alpha1` | 1-bit alpha only, for sharp icons and text that are coloured when drawn |
/// | `planes` | `Planes` | Indexed colour as 1-bit planes, for three-colour e-paper |
/// | `rgb565a8` | `Rgb565A8` | 16-bit colour with 8-bit alpha, for shadows and soft edges on a `Canvas` or in LVGL |
///
/// # Options
///
/// It takes all the options of [`pix!`], such as `dither`, `compress` and `atlas`, and these for images:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width in pixels. Without `height`, the aspect ratio is kept |
/// | `height = 64` | Resize to this height in pixels. Without `width`, the aspect ratio is kept |
/// | `fit = cover` | How to fit an image to a `width` and a `height` of another aspect ratio. Default: `contain`<br>`contain`: Show the whole image, centred on transparency or on `background`<br>`cover`: Fill the size, and crop what sticks out evenly<br>`stretch`: Fill the size, and change the aspect ratio |
/// | `filter = nearest` | The resampling filter for `width` and `height`. Default: `smooth`<br>`smooth`: Average the pixels when shrinking, and interpolate when enlarging<br>`nearest`: Nearest neighbour, which keeps pixel art's colours and indices |
/// | `crop = (120, 40, 64, 64)` | Crop an image to this left, top, width and height, before any other option |
/// | `tile = 16x16` | Cut a sprite sheet or a tile set into tiles of this size, numbered row by row |
/// | `margin = 1` | The border around the tiles of a sprite sheet, in pixels |
/// | `spacing = 1` | The gap between the tiles of a sprite sheet, in pixels |
/// | `layers = ["body", "hat"]` | Draw only these layers or groups of an Aseprite file, even if they are hidden |
/// | `key = "#f0f"` | The colour key: make this colour of an image transparent |
#[proc_macro]
pub fn include_pix(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Pix).into()
}

/// Turns a Pikchr diagram into a `Sprite` at compile time. Needs the feature `pikchr`.
///
/// ```
/// use pixel_dsl::{Sprite, format::Ssd1306, pikchr};
///
/// const BOOT: Sprite<Ssd1306> = pikchr!(
///     r#"box "in"; arrow; box "out""#,
///     width = 128,
///     height = 64,
///     format = ssd1306,
///     invert
/// );
/// const PAGE: &str = pikchr!("for i from 1 to 3 do { circle }", dialect = picjs, svg);
/// assert_eq!((BOOT.data().len(), PAGE.matches("<circle").count()), (1024, 3));
/// ```
///
/// With both `width` and `height`, it is centred on a canvas of that size. It takes the options of
/// [`pix!`] that suit one picture, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width in pixels. Without `height`, the aspect ratio is kept |
/// | `height = 64` | Resize to this height in pixels. Without `width`, the aspect ratio is kept |
/// | `dialect = picjs` | The dialect of a Pikchr source. Default: the one that the file's extension implies<br>`pikchr`: Plain Pikchr<br>`picjs`: Classic picjs, which adds loops and colour functions |
/// | `svg` | Give the diagram as SVG, in a `&'static str` instead of a `Sprite` |
#[cfg(feature = "pikchr")]
#[proc_macro]
pub fn pikchr(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Pikchr).into()
}

/// Turns a file with a Pikchr diagram into a `Sprite` at compile time. Needs the feature `pikchr`.
///
/// It takes the options of [`pikchr!`], and finds its file as [`include_pix!`] does. A `.pic` file is
/// classic picjs.
///
/// ```
/// let wiring =
///     pixel_dsl::include_pikchr!("../examples/diagrams/wiring.pikchr", width = 200);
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
/// const FRAMES: [Sprite; 5] =
///     picjs!("b = Box  rotate b by 90 take 1", fps = 4, height = 32);
/// const HALFWAY: Sprite = picjs!("b = Box  rotate b by 90 take 1", time = 0.5, height = 32);
/// assert_eq!(FRAMES[2], HALFWAY);
/// ```
///
/// `fps` gives `[Sprite; FRAMES]` over the whole timeline, with its start and its end. It takes the
/// options of [`pix!`] that suit one picture, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = 128` | Resize to this width in pixels. Without `height`, the aspect ratio is kept |
/// | `height = 64` | Resize to this height in pixels. Without `width`, the aspect ratio is kept |
/// | `time = 1.5` | The moment of an animation to draw, in seconds |
/// | `svg` | Give the diagram as SVG, in a `&'static str` instead of a `Sprite` |
#[cfg(feature = "picjs")]
#[proc_macro]
pub fn picjs(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::String, Language::Picjs).into()
}

/// Turns a file with a picjs diagram into a `Sprite`, or an array of frames, at compile time. Needs the
/// feature `picjs`.
///
/// It takes the options of [`picjs!`], and finds its file as [`include_pix!`] does.
///
/// ```
/// let spinner =
///     pixel_dsl::include_picjs!("../examples/diagrams/spinner.picjs", fps = 8, width = 24);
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
/// const RIPPLES: Sprite = include_dust!("../examples/art/ripples.dust");
/// const SOURCE: &str = include_dust!("../examples/art/ripples.dust", text);
/// assert!(RIPPLES.width() == 32 && SOURCE.starts_with("sprite ripples 32x32"));
/// ```
///
/// | Option | Meaning |
/// |---|---|
/// | `input = "abc"` | The standard input of a Pixiedust program |
/// | `text` | Give what the program prints, as a `&'static str` instead of a `Sprite` |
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
/// const TINY: Font = include_font!("../examples/art/tiny.bdf");
/// const CLOCK: Font =
///     include_font!("../examples/art/tiny.bdf", chars = "0123456789:", scale = 4, tabular);
/// assert_eq!((TINY.text_width("12:30"), CLOCK.text_width("12:30")), (18, 72));
/// ```
///
/// With a font of your own:
///
/// ```ignore
/// use pixel_dsl::{Font, format::Alpha4, include_font};
///
/// const BODY: Font = include_font!("Inter.ttf", size = 16);
/// const TITLE: Font<Alpha4> = include_font!("Inter.ttf", size = 32, format = alpha4);
/// const MENU: Font =
///     include_font!(["Inter.ttf", "NotoSansSC.otf"], size = 14, chars_from = "zh.txt");
/// ```
///
/// `format` is `alpha1`, the default, for sharp text, or `alpha2`, `alpha4` or `alpha8` for smooth
/// edges. It also takes `scale` and `allow`, the options of [`include_pix!`] that cut an image, and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `size = 16` | The font size in pixels, as in CSS |
/// | `chars = [' '..='~', "°µ"]` | The characters to put in a font, instead of printable ASCII. For a glyph sheet, the character of each glyph, in order |
/// | `chars_from = "zh.txt"` | Put every character of these text files in a font |
/// | `hinting = auto` | How a font's outlines are fitted to the pixel grid. Default: `font`<br>`font`: The font's own bitmaps or hints, or the autohinter if it has none<br>`auto`: The autohinter, which may give more even stems<br>`none`: No hinting, which keeps the shapes but blurs or breaks small text |
/// | `weight = 700` | The weight of a variable font: 400 is regular and 700 is bold. Default: 400 |
/// | `face = 1` | The index of a font in a collection (a `.ttc` file), from 0 |
/// | `tabular` | Tabular figures: give all digits one width and no kerning, so that a changing number does not jitter |
/// | `line_height = 19` | The distance from one line of text to the next in pixels, instead of the font's own |
/// | `letter_spacing = 1` | Add this many pixels after each glyph. It may be negative |
/// | `y_offset = 2` | Move the glyphs down by this many pixels, or up if it is negative, as to level icons with text |
/// | `fallback = '?'` | The character that is drawn for one that the font lacks, instead of a box |
/// | `mono_font` | Give a `MonoFont` of embedded-graphics instead of a `Font`, for crates that take no other. Needs the feature `embedded-graphics` |
#[cfg(feature = "font")]
#[proc_macro]
pub fn include_font(input: TokenStream) -> TokenStream {
    expand(input, SourceKind::File, Language::Font).into()
}

/// The text of a page of the calling crate's manual, for rustdoc.
#[doc(hidden)]
#[proc_macro]
pub fn __manual_page(file: TokenStream) -> TokenStream {
    manual::expand(file, manual::page)
}

/// Markdown that is written as on such a page, for rustdoc.
#[doc(hidden)]
#[proc_macro]
pub fn __manual_text(text: TokenStream) -> TokenStream {
    manual::expand(text, manual::for_rustdoc)
}
