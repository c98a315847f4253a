//! Every option. The macros' parser, the command's flags and help, and the rules come from here.

use super::row::{Affects, Feature, Row, Rule, Suits, When};
use super::value::{
    COMPRESSIONS, DIALECTS, DITHERS, FILTERS, FITS, FLIPS, FORMATS, Field, ROTATIONS, TILE_ORDERS,
    WARNINGS,
};
use super::{
    Allowed, Caller, Compression, Dialect, Dither, Filter, Fit, Flip, Kind, Mismatch, Rotation,
    Sides,
};
use crate::Language::{ClassicPicjs, Image, Picjs, Pikchr, Pix, Pixiedust, Svg};
use crate::Output::{Bytes, Gif, Header, Module, Png, Screen, Value};
use pixel_dsl_core::__private::{Area, Arrangement};
use pixel_dsl_core::{Code, Diagnostic, Encoding, Format, Origin, Rgba, TileOrder};

const SPRITES: Suits = Suits { languages: &[Pix, Image, Svg, Pixiedust], name: "sprites" };
const IMAGES: Suits = Suits { languages: &[Image, Svg], name: "images" };
const PIXELS: Suits = Suits { languages: &[Image], name: "images other than SVG" };
const ASEPRITE: Suits = Suits { languages: &[Image], name: "Aseprite files" };
const RESIZABLE: Suits =
    Suits { languages: &[Image, Svg, Pikchr, ClassicPicjs, Picjs], name: "images and diagrams" };
const DIAGRAMS: Suits = Suits { languages: &[Pikchr, ClassicPicjs, Picjs], name: "diagrams" };
const PIKCHR: Suits =
    Suits { languages: &[Pikchr, ClassicPicjs], name: "`.pikchr` and `.pic` files" };
const PICJS: Suits = Suits { languages: &[Picjs], name: "`.picjs` files" };
const PROGRAMS: Suits = Suits { languages: &[Pixiedust], name: "`.dust` files" };

const IMPORT: Option<Feature> = Some(Feature { name: "import", is_on: crate::import::IS_ON });
const COMPRESS: Option<Feature> =
    Some(Feature { name: "compress", is_on: cfg!(feature = "compress") });

const NOT_IN_ROWS: &[Format] =
    &[Format::Ssd1306, Format::Gba4, Format::GameBoy, Format::Wasm4, Format::Planes];

const FROM_0: Kind = Kind::Number { least: 0 };
const FROM_1: Kind = Kind::Number { least: 1 };

const OR_ONE_SPRITE: &str = "remove this option, or `mod NAME,` to get one sprite";

/// Makes `Key`, `Settings` and the rows. The comment on a row is its line of help, and
/// `=> encoding.FIELD` hands its value to the encoder.
macro_rules! options {
    ($(
        #[doc = $help:literal]
        $key:ident($field:ident: $type:ty) = $name:literal $(=> encoding.$slot:ident)?
        { $($part:ident: $value:expr),* $(,)? }
    )*) => {
        /// Names an option.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Key {
            $(#[doc = $help] $key,)*
        }

        static ROWS: [Row; Key::ALL.len()] =
            [$(Row { name: $name, help: $help, $($part: $value,)* ..Row::PLAIN },)*];

        impl Key {
            /// Every option, in the order of the manual.
            pub const ALL: &[Self] = &[$(Self::$key),*];
        }

        /// The value of every option.
        #[derive(Clone, Debug, Default)]
        pub struct Settings {
            $(#[doc = $help] pub $field: $type,)*
            /// What was written but not understood, with `None` for an unknown name.
            unreadable: Vec<Option<Key>>,
        }

        impl Settings {
            /// Gives an option the value that `text` spells. A flag ignores the text.
            ///
            /// # Errors
            /// Text that is not of the option's kind.
            pub fn set(&mut self, key: Key, text: &str) -> Result<(), Mismatch> {
                match key {
                    $(Key::$key => self.$field = Field::read(text, key.row().kind),)*
                }
                if self.has_value(key) { Ok(()) } else { Err(Mismatch) }
            }

            /// The format and its options.
            pub fn encoding(&self) -> Encoding {
                let mut encoding = Encoding::from(self.format.unwrap_or_default());
                $($(encoding.$slot = self.$field;)?)*
                encoding
            }

            /// These options, with an entry's `own` laid over them.
            pub(crate) fn with(&self, own: &Self) -> Self {
                let mut both = self.clone();
                $(if own.$field.is_given() { both.$field = own.$field.clone(); })*
                both
            }

            fn has_value(&self, key: Key) -> bool {
                match key {
                    $(Key::$key => self.$field.is_given(),)*
                }
            }
        }
    };
}

options! {
    /// The sprite to use, by default the first; the command also accepts a frame group
    Sprite(sprite: Option<String>) = "sprite" {
        kind: Kind::Name,
        example: "\"hero\"",
        suits: SPRITES,
        rules: &[
            rule(When::In(&[Module]), "a module holds every sprite", OR_ONE_SPRITE),
            rule(When::With(Key::Atlas), "an atlas holds every sprite", "remove this, or {atlas}"),
        ],
    }
    /// Resize to this width; with no `height`, the shape is kept
    Width(width: Option<u32>) = "width" {
        per_file: true,
        kind: FROM_1, example: "128", suits: RESIZABLE, affects: Affects::Shapes,
    }
    /// Resize to this height; with no `width`, the shape is kept
    Height(height: Option<u32>) = "height" {
        per_file: true,
        kind: FROM_1, example: "64", suits: RESIZABLE, affects: Affects::Shapes,
    }
    /// With a width and a height: `contain` all of the image, `cover` the result, or `stretch`
    Fit(fit: Option<Fit>) = "fit" {
        per_file: true,
        kind: FITS,
        example: "cover",
        default: Some("contain"),
        suits: IMAGES,
        rules: &[
            rule(When::Without(Key::Width), NEEDS_BOTH_SIDES, "add {width}, or remove {}"),
            rule(When::Without(Key::Height), NEEDS_BOTH_SIDES, "add {height}, or remove {}"),
        ],
    }
    /// Resize `smooth`ly, or by the `nearest` pixel, which keeps pixel art's colours and indices
    Filter(filter: Option<Filter>) = "filter" {
        per_file: true,
        kind: FILTERS,
        example: "nearest",
        default: Some("smooth"),
        suits: PIXELS,
        rules: &[rule(
            When::WithNeither(Key::Width, Key::Height),
            "{} is only for resizing",
            "add {width} or {height}; {scale} always keeps pixels sharp",
        )],
    }
    /// First keep only this rectangle of an image: its left, top, width and height
    Crop(crop: Option<Area>) = "crop" { per_file: true, kind: Kind::Rectangle, example: "(120, 40, 64, 64)", suits: IMAGES }
    /// Draw only these layers or groups of an Aseprite file, hidden or not
    Layers(layers: Option<Vec<String>>) = "layers" { per_file: true, kind: Kind::Names, example: "[\"body\", \"hat\"]", suits: ASEPRITE }
    /// Read Pikchr as this dialect, instead of the one that the file's name implies
    Dialect(dialect: Option<Dialect>) = "dialect" {
        kind: DIALECTS, example: "picjs", suits: PIKCHR, affects: Affects::Shapes,
    }
    /// The moment of an animation to draw, in seconds
    Time(time: Option<f64>) = "time" {
        kind: Kind::Seconds,
        example: "1.5",
        suits: PICJS,
        affects: Affects::Shapes,
        rules: &[rule(When::With(Key::Fps), "{fps} takes the whole timeline", "remove one of them")],
    }
    /// Frames per second of an animation; by default 8 for sprites and 20 for a GIF of picjs
    Fps(fps: Option<u32>) = "fps" {
        per_file: true,
        kind: FROM_1,
        example: "12",
        rules: &[
            rule(When::InWithout(&[Png], Key::Json), NO_USE_IN_A_STILL, OR_AN_ANIMATION),
            rule(When::StillIn(&[Value, Bytes, Header]), NO_USE_IN_A_STILL, OR_AN_ANIMATION),
        ],
    }
    /// The standard input of a Pixiedust program
    Input(input: Option<String>) = "input" {
        per_file: true,
        kind: Kind::Text, example: "\"abc\"", suits: PROGRAMS, affects: Affects::Text,
    }
    /// What the program prints, as a `&'static str` instead of a `Sprite`
    Text(text: bool) = "text" {
        caller: Some(Caller::Macro),
        suits: PROGRAMS,
        affects: Affects::Text,
        rules: &[rule(
            When::In(&[Module]),
            "a module holds sprites, not text",
            "remove this option, or `mod NAME,`",
        )],
    }
    /// SVG, as a `&'static str` instead of a `Sprite`
    Svg(svg: bool) = "svg" { caller: Some(Caller::Macro), suits: DIAGRAMS, affects: Affects::Shapes }
    /// Cut an image into sprites of this size, numbered row by row
    Tile(tile: Option<Sides>) = "tile" { per_file: true, kind: Kind::Size, example: "16x16", suits: IMAGES }
    /// The pixels between an image's edge and its tiles
    Margin(margin: Option<u32>) = "margin" {
        per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have a margin", OR_TILES)],
    }
    /// The pixels between an image's tiles
    Spacing(spacing: Option<u32>) = "spacing" {
        per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have spacing", OR_TILES)],
    }
    /// Make this colour of an image transparent
    Key(key: Option<Rgba>) = "key" { per_file: true, kind: Kind::Color, example: "\"#f0f\"", suits: IMAGES }
    /// Swap left and right (`h`), top and bottom (`v`), or `both`
    Flip(flip: Option<Flip>) = "flip" { per_file: true, kind: FLIPS, example: "h" }
    /// Turn clockwise by 90, 180 or 270 degrees, after any flip
    Rotate(rotate: Option<Rotation>) = "rotate" { per_file: true, kind: ROTATIONS, example: "90" }
    /// Reduce a picture to this many colours, transparency included
    Colors(colors: Option<u32>) = "colors" {
        per_file: true,
        kind: FROM_1,
        example: "16",
        needs: IMPORT,
        rules: &[rule(When::With(Key::Palette), "{palette} decides the colours", "remove one of them")],
    }
    /// Approximate lost colours by mixing the remaining ones; with no value, it means `floyd_steinberg`
    Dither(dither: Option<Dither>) = "dither" {
        per_file: true,
        kind: DITHERS,
        example: "ordered",
        bare: Some("floyd_steinberg"),
        needs: IMPORT,
        rules: &[rule(
            When::NothingIsLost,
            "there is nothing to dither, as the format keeps every level",
            "choose a {format} with fewer colours, or add {colors} or {palette}",
        )],
    }
    /// Dither in light of this gamma; at 2.2, photographs keep their brightness
    Gamma(gamma: Option<f64>) = "gamma" {
        per_file: true,
        kind: Kind::Exponent,
        example: "2.2",
        needs: IMPORT,
        rules: &[rule(When::Without(Key::Dither), "{} is the light that {dither} mixes in", "add {dither}, or remove {}")],
    }
    /// Enlarge each pixel to N by N
    Scale(scale: Option<u32>) = "scale" {
        per_file: true,
        letter: Some('s'),
        kind: FROM_1,
        example: "2",
        code: Some(Code::BAD_SCALE),
        affects: Affects::Shapes,
    }
    /// Draw sprites with another palette of the sources, and map images to it
    Palette(palette: Option<String>) = "palette" {
        per_file: true,
        kind: Kind::Name, example: "\"night\"", suits: SPRITES,
    }
    /// The data alone, as `[u8; N]` instead of a `Sprite`
    Array(array: bool) = "array" {
        caller: Some(Caller::Macro),
        rules: &[rule(When::In(&[Module]), "a module holds sprites, not arrays", OR_ONE_SPRITE)],
    }
    /// Give each file of a list names of its own, as the files of a folder have
    Nested(nested: bool) = "nested" {
        suits: SPRITES,
        rules: &[rule(
            When::Through(Caller::Macro, &[Value, Bytes]),
            "only a module has names to nest",
            "start the call with `mod NAME,`",
        )],
    }
    /// Pack all sprites into one texture
    Atlas(atlas: bool) = "atlas" {
        suits: SPRITES,
        rules: &[rule(
            When::Through(Caller::Macro, &[Value, Bytes]),
            "an atlas is part of a module",
            "start the call with `mod NAME,`",
        )],
    }
    /// The pixels between the sprites of an atlas
    Padding(padding: Option<u32>) = "padding" {
        kind: FROM_0,
        example: "1",
        suits: SPRITES,
        rules: &[rule(When::Without(Key::Atlas), "only an atlas has padding", OR_AN_ATLAS)],
    }
    /// Repeat each sprite's edges this far outwards in an atlas, so that filtering does not bleed
    Extrude(extrude: Option<u32>) = "extrude" {
        kind: FROM_0, example: "1", suits: SPRITES, rules: &[FOR_ATLASES, NOT_FOR_TILES],
    }
    /// Drop each sprite's transparent borders in an atlas
    Trim(trim: bool) = "trim" {
        suits: SPRITES,
        rules: &[
            FOR_ATLASES,
            NOT_FOR_TILES,
            rule(When::With(Key::Background), "with a {background}, no border is clear", "remove one of them"),
        ],
    }
    /// Make each side of an atlas a power of two
    PowerOfTwo(power_of_two: bool) = "power_of_two" { suits: SPRITES, rules: &[FOR_ATLASES] }
    /// The maximum width and height of an atlas
    MaxSize(max_size: Option<u32>) = "max_size" {
        kind: FROM_1, example: "2048", suits: SPRITES, rules: &[FOR_ATLASES],
    }
    /// Also write a description of the atlas, in Aseprite's JSON format
    Json(json: bool) = "json" {
        caller: Some(Caller::Command),
        suits: SPRITES,
        rules: &[
            FOR_ATLASES,
            rule(When::In(&[Bytes, Header, Gif, Screen]), "{} describes a PNG", "write a `.png`, or remove it"),
        ],
    }
    /// The byte layout; a PNG, a GIF and `show` preview the picture in that format
    Format(format: Option<Format>) = "format" {
        kind: FORMATS, example: "rgb565", default: Some("rgba8888"),
    }
    /// Bits per index, instead of the fewest that fit
    Bits(bits: Option<u32>) = "bits" => encoding.bits { kind: FROM_0, example: "4" }
    /// Drop the colour table entries that a sprite does not use
    Compact(compact: bool) = "compact" => encoding.compact {}
    /// Swap on and off in a one-bit format, or covered and clear
    Invert(invert: bool) = "invert" => encoding.invert {}
    /// The least luma that is on in a one-bit format, instead of 128
    Threshold(threshold: Option<u32>) = "threshold" => encoding.threshold {
        kind: FROM_0,
        example: "64",
        rules: &[rule(When::With(Key::Dither), "{dither} has no one cut for {} to move", "remove one of them")],
    }
    /// Round channels down, as LVGL and TFT_eSPI do
    Truncate(truncate: bool) = "truncate" => encoding.truncate {
        rules: &[rule(
            When::With(Key::Dither),
            "{dither} would speckle the flat colours that {} is to match",
            "remove one of them",
        )],
    }
    /// Store tiles by `rows`, or by `columns` as the Game Boy's 8x16 objects need
    TileOrder(tile_order: Option<TileOrder>) = "tile_order" => encoding.tile_order {
        kind: TILE_ORDERS, example: "columns",
    }
    /// Multiply each channel by its alpha, as GPU filtering needs
    Premultiply(premultiply: bool) = "premultiply" => encoding.premultiply {
        rules: &[
            rule(When::In(&[Gif, Screen]), "{} is for a texture, and would only look darker here", "remove it"),
            rule(When::With(Key::Compress), "{} is for a texture, which is not compressed", "remove one of them"),
        ],
    }
    /// Blend onto this colour, so that there is no mask; for a diagram, the page colour
    Background(background: Option<Rgba>) = "background" => encoding.background {
        kind: Kind::Color, example: "\"#fff\"", affects: Affects::Shapes,
    }
    /// Compress the data: `fast` to draw, or as `small` as can be, which is what no value means
    Compress(compress: Option<Compression>) = "compress" {
        kind: COMPRESSIONS,
        example: "fast",
        bare: Some("small"),
        needs: COMPRESS,
        rules: &[
            rule(
                When::In(&[Png, Gif, Screen]),
                "{} is for data that goes into firmware, and changes no pixel",
                "remove it, or build a `.bin` or a `.h`",
            ),
            rule(
                When::FormatIs(NOT_IN_ROWS),
                "{} needs a format that is stored row by row",
                "choose `mono` in place of `ssd1306`, or `indexed` in place of `planes` or a console's format",
            ),
            rule(When::With(Key::Words), "compressed data is bytes", "remove {words}, or {}"),
            rule(
                When::With(Key::Atlas),
                "an atlas is read at any place, and compressed data only by whole rows",
                "remove {atlas} to compress each sprite by itself, or remove {}",
            ),
        ],
    }
    /// Align the data to N bytes, instead of 4
    Align(align: Option<u32>) = "align" => encoding.align {
        kind: FROM_0,
        example: "32",
        rules: &[
            rule(
                When::Through(Caller::Macro, &[Bytes]),
                "an array has no alignment",
                "put the array in a `#[repr(align(N))]` struct of your own",
            ),
            rule(
                When::Idle(Caller::Command, &[Bytes, Png, Gif, Screen]),
                "{align} does nothing here, as only a C header has an alignment",
                "remove it, and align the bytes where you include them",
            ),
        ],
    }
    /// Write every sprite to a C header, or one after another to a `.bin`
    All(all: bool) = "all" {
        caller: Some(Caller::Command),
        suits: SPRITES,
        rules: &[
            rule(When::In(&[Png, Gif]), "a picture has room for one sprite", "for them all, use {atlas}"),
            rule(When::With(Key::Atlas), "an atlas holds every sprite", "remove one of them"),
            rule(When::With(Key::Sprite), "{sprite} takes only one", "remove one of them"),
        ],
    }
    /// Start a C header's names and its guard with this
    Name(name: Option<String>) = "name" {
        kind: Kind::Name, example: "\"icons\"", caller: Some(Caller::Command), rules: &[FOR_HEADERS],
    }
    /// Keep a C header's arrays in program memory on AVR
    Progmem(progmem: bool) = "progmem" { caller: Some(Caller::Command), rules: &[FOR_HEADERS] }
    /// Write RGB565 to a C header as `uint16_t`, which Adafruit GFX and TFT_eSPI take
    Words(words: bool) = "words" {
        caller: Some(Caller::Command),
        rules: &[
            FOR_HEADERS,
            rule(
                When::FormatIsNot(&[Format::Rgb565, Format::Rgb565Le]),
                "only RGB565 has pixels of 16 bits",
                "remove {words}, or set {format} to `rgb565`",
            ),
        ],
    }
    /// Turn off these warnings, named by the last part of their code
    Allow(allow: Option<Allowed>) = "allow" { per_file: true, kind: WARNINGS, example: "uneven_rows", affects: Affects::Text }
    /// Where `pixel_dsl` is, when it is renamed or re-exported
    Crate(has_crate: bool) = "crate" {
        kind: Kind::Path,
        example: "my_crate::pixel_dsl",
        caller: Some(Caller::Macro),
        affects: Affects::Text,
    }
}

const NEEDS_BOTH_SIDES: &str = "{} needs both a width and a height, as one alone keeps the shape";
const NO_USE_IN_A_STILL: &str = "{fps} has no use in a single picture";
const OR_AN_ANIMATION: &str = "remove it; it is for a `.gif`, and for the `animation`s of a module";
const FOR_HEADERS: Rule = rule(
    When::In(&[Bytes, Png, Gif, Screen]),
    "{} is only for a C header",
    "write a `.h`, or remove it",
);
const FOR_ATLASES: Rule = rule(When::Without(Key::Atlas), "{} is only for an atlas", OR_AN_ATLAS);
const NOT_FOR_TILES: Rule = rule(
    When::FormatIs(&[Format::Gba4, Format::GameBoy]),
    "{} would move sprites off the format's 8x8 tiles",
    "remove it",
);
const OR_TILES: &str = "add {tile}, or remove this";
const OR_AN_ATLAS: &str = "add {atlas}, or remove this";

const fn rule(when: When, message: &'static str, hint: &'static str) -> Rule {
    Rule { when, message, hint }
}

impl Key {
    /// What the table says of it.
    pub fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The option that a macro call spells so.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.row().name == name)
    }

    /// The option that a diagnostic points at.
    pub fn blamed_by(diagnostic: &Diagnostic) -> Option<Self> {
        match diagnostic.origin() {
            Origin::Setting(setting) => Self::named(setting.name()),
            Origin::Named(name) => Self::named(name),
            _ => None,
        }
    }

    /// For a diagnostic that points at this option.
    pub(crate) fn origin(self) -> Origin {
        Origin::Named(self.row().name)
    }
}

impl Settings {
    /// Records an option whose value, or with `None` whose very name, a caller could not read.
    pub fn mark_unreadable(&mut self, key: Option<Key>) {
        self.unreadable.push(key);
    }

    /// Whether an option was written, even with a bad value.
    pub fn has(&self, key: Key) -> bool {
        self.has_value(key) || self.unreadable.contains(&Some(key))
    }

    /// Whether all that was written was understood.
    pub(crate) fn is_whole(&self) -> bool {
        self.unreadable.is_empty()
    }

    pub(crate) fn arrangement(&self) -> Arrangement {
        Arrangement {
            padding: self.padding.unwrap_or(0),
            extrude: self.extrude.unwrap_or(0),
            trim: self.trim,
            power_of_two: self.power_of_two,
            max_size: self.max_size,
        }
    }
}
