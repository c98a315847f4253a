//! Every option. The macros' parser, the command's flags and help, and the rules come from here.

use super::row::{Affects, Row, Rule, Suits, Task, When};
use super::settings::options;
use super::value::{
    COMPRESSIONS, DIALECTS, DITHERS, FILTERS, FITS, FLIPS, FORMATS, Field, HINTINGS, ROTATIONS,
    TILE_ORDERS, WARNINGS,
};
use super::{
    AllowedWarnings, Caller, Chars, Compression, Dialect, Dither, Filter, Fit, Flip, Hinting, Kind,
    Mismatch, Rotation, TileSize,
};
use crate::Feature;
use crate::Language::{Bdf, ClassicPicjs, Font, Image, Picjs, Pikchr, Pix, Pixiedust, Svg};
use crate::Output::{Bytes, Gif, Header, Module, Png, Screen, Value};
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::{Code, Encoding, Format, Rgba, TileOrder};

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

const FONTS: Suits = Suits { languages: &[Font, Bdf, Pix, Image, Svg], name: "fonts" };
const OUTLINES: Suits = Suits { languages: &[Font], name: "TTF and OTF fonts" };

const NOT_IN_ROWS: &[Format] =
    &[Format::Ssd1306, Format::Gba4, Format::GameBoy, Format::Wasm4, Format::Planes];

const FROM_0: Kind = Kind::Number { least: 0 };
const FROM_1: Kind = Kind::Number { least: 1 };

const OR_AS_A_VALUE: &str =
    "remove this option; or remove `mod NAME,`, and give the result to a `const` or a `let`";
const AS_A_MODULE: &str =
    "write the call as an item of its own, with no `const` or `let`, and start it with `mod art,`";

options! {
    /// The byte layout; a PNG, a GIF and `show` preview the picture in that format
    Format(format: Option<Format>) = "format" {
        task: Task::Common,
        kind: FORMATS, example: "rgb565", default: Some("rgba8888"),
        also: "fmt f pixelformat colorformat colourformat cf mode colormode type encoding \
            layout display target pixfmt colorspace bpp depth colordepth bitdepth gb=gameboy \
            dmg=gameboy gbc=gameboy 2bpp=gray2 2bpp=gameboy gba=gba4 gameboyadvance=gba4 \
            4bpp=gray4 4bpp=gba4 8bpp=gray8 8bpp=indexed 1bpp=mono 1bit=mono 1=mono 2=gray2 2=gameboy 4=gray4 4=gba4 8=gray8 8=indexed truecoloralpha=bgra8888 \
            indexed1bit=indexed indexed2bit=indexed indexed4bit=indexed indexed8bit=indexed \
            alpha1bit=alpha1 alpha2bit=alpha2 alpha4bit=alpha4 alpha8bit=alpha8 bw=mono \
            binary=mono binarycolor=mono bitmap=mono monochrome=mono blackwhite=mono \
            blackandwhite=mono l1=mono gray1=mono gray=gray8 grayscale=gray8 luma=gray8 \
            l8=gray8 l=gray8 l4=gray4 rgb=rgb888 rgb8=rgb888 rgb24=rgb888 24=rgb888 \
            24bpp=rgb888 truecolor=rgb888 rgba=rgba8888 rgba8=rgba8888 rgba32=rgba8888 \
            32=rgba8888 32bpp=rgba8888 argb=bgra8888 argb8888=bgra8888 argb32=bgra8888 \
            xrgb8888=bgra8888 bgra=bgra8888 bgr=bgr888 565=rgb565 16=rgb565 16bit=rgb565 \
            16bpp=rgb565 rgb16=rgb565 rgb565be=rgb565 bigendian=rgb565 be=rgb565 \
            rgb565swap=rgb565 rgb565swapped=rgb565 littleendian=rgb565_le le=rgb565_le \
            swap=rgb565 swap=rgb565_le swapbytes=rgb565 swapbytes=rgb565_le byteswap=rgb565 \
            byteswap=rgb565_le endian=rgb565 endian=rgb565_le endianness=rgb565 \
            endianness=rgb565_le byteorder=rgb565 byteorder=rgb565_le st7789=rgb565 \
            st7735=rgb565 ili9341=rgb565 tft=rgb565 sh1106=ssd1306 oled=ssd1306 \
            vertical=ssd1306 u8g2=xbm lsb=xbm epaper=mono epaper=planes eink=mono \
            eink=planes tricolor=planes bwr=planes planar=planes bitplanes=planes \
            palette=indexed paletted=indexed index=indexed p=indexed i1=indexed i2=indexed \
            i4=indexed i8=indexed indexed4=indexed indexed8=indexed a8=alpha8 a4=alpha4 \
            a2=alpha2 a1=alpha1 alpha=alpha8 mask=alpha1 coverage=alpha8 tint=alpha4 \
            recolor=alpha4",
    }
    /// Resize to this width; with no `height`, the shape is kept
    Width(width: Option<u32>) = "width" {
        task: Task::Common, per_file: true,
        kind: FROM_1, example: "128", suits: RESIZABLE, affects: Affects::Shapes,
        instead: "enlarge a sprite with {scale}",
        also: "w resize size geometry dimensions resolution maxwidth thumbnail shrink downscale \
            dpi",
    }
    /// Resize to this height; with no `width`, the shape is kept
    Height(height: Option<u32>) = "height" {
        task: Task::Common, per_file: true,
        kind: FROM_1, example: "64", suits: RESIZABLE, affects: Affects::Shapes,
        instead: "enlarge a sprite with {scale}",
        also: "h resize size geometry dimensions resolution maxheight thumbnail shrink \
            downscale",
    }
    /// Enlarge each pixel to N by N
    Scale(scale: Option<u32>) = "scale" {
        task: Task::Common, per_file: true,
        letter: Some('s'),
        kind: FROM_1,
        example: "2",
        code: Some(Code::BAD_SCALE),
        affects: Affects::Shapes,
        also: "zoom upscale enlarge magnify factor pixelsize multiplier",
    }
    /// Swap left and right (`h`), top and bottom (`v`), or `both`
    Flip(flip: Option<Flip>) = "flip" {
        task: Task::Common, per_file: true,
        kind: FLIPS, example: "h",
        also: "mirror reflect flipx=h fliph=h hflip=h mirrorx=h flop=h x=h horizontal=h \
            horizontally=h leftright=h flipy=v flipv=v vflip=v mirrory=v y=v vertical=v \
            vertically=v hv=both xy=both",
    }
    /// Turn clockwise by 90, 180 or 270 degrees, after any flip
    Rotate(rotate: Option<Rotation>) = "rotate" {
        task: Task::Common, per_file: true,
        kind: ROTATIONS, example: "90",
        also: "rotation angle turn orientation orient degrees cw=90 clockwise=90 right=90 \
            ccw=270 counterclockwise=270 anticlockwise=270 left=270 upsidedown=180 half=180",
    }
    /// Blend onto this colour, so that there is no mask; for a diagram, the page colour
    Background(background: Option<Rgba>) = "background" => encoding.background {
        task: Task::Common,
        kind: Kind::Color, example: "\"#fff\"", affects: Affects::Shapes,
        also: "bg bgcolor matte flatten fill backdrop opaque noalpha removealpha",
    }
    /// Approximate lost colours by mixing the remaining ones; with no value, it means `floyd_steinberg`
    Dither(dither: Option<Dither>) = "dither" {
        task: Task::Common, per_file: true,
        kind: DITHERS,
        example: "ordered",
        bare: Some("floyd_steinberg"),
        needs: Some(Feature::IMPORT),
        rules: &[rule(
            When::NothingIsLost,
            "there is nothing to dither, as the format keeps every level",
            "choose a {format} with fewer colours, or add {colors} or {palette}",
        )],
        also: "dithering halftone diffusion fs=floyd_steinberg floyd=floyd_steinberg \
            errordiffusion=floyd_steinberg atkinson=floyd_steinberg sierra=floyd_steinberg \
            stucki=floyd_steinberg jarvis=floyd_steinberg burkes=floyd_steinberg \
            bayer=ordered bayer4=ordered bayer8=ordered pattern=ordered",
    }
    /// Compress the data: `fast` to draw, or as `small` as can be, which is what no value means
    Compress(compress: Option<Compression>) = "compress" {
        task: Task::Common,
        kind: COMPRESSIONS,
        example: "fast",
        bare: Some("small"),
        needs: Some(Feature::COMPRESS),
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
        ],
        also: "compression compressed optimize rle=fast qoi=fast lz4=fast speed=fast quick=fast \
            zip=small gzip=small zlib=small deflate=small heatshrink=small best=small \
            max=small smallest=small",
    }
    /// With a width and a height: `contain` all of the image, `cover` the result, or `stretch`
    Fit(fit: Option<Fit>) = "fit" {
        task: Task::Size, per_file: true,
        kind: FITS,
        example: "cover",
        default: Some("contain"),
        suits: IMAGES,
        rules: &[
            rule(When::Without(Key::Width), NEEDS_BOTH_SIDES, "add {width}, or remove {}"),
            rule(When::Without(Key::Height), NEEDS_BOTH_SIDES, "add {height}, or remove {}"),
        ],
        also: "aspect aspectratio keepaspect preserveaspect objectfit gravity letterbox=contain \
            pad=contain inside=contain center=contain fill=cover fill=stretch outside=cover \
            exact=stretch distort=stretch",
    }
    /// Resize `smooth`ly, or by the `nearest` pixel, which keeps pixel art's colours and indices
    Filter(filter: Option<Filter>) = "filter" {
        task: Task::Size, per_file: true,
        kind: FILTERS,
        example: "nearest",
        default: Some("smooth"),
        suits: PIXELS,
        rules: &[rule(
            When::WithNeither(Key::Width, Key::Height),
            "{} is only for resizing",
            "add {width} or {height}; {scale} always keeps pixels sharp",
        )],
        instead: "remove it; shapes are drawn at their final size, and {scale} keeps pixels sharp",
        also: "interpolation resample resampling sampling antialias point=nearest \
            nearestneighbor=nearest nn=nearest pixelated=nearest sharp=nearest \
            lanczos=smooth lanczos3=smooth bilinear=smooth linear=smooth bicubic=smooth \
            cubic=smooth box=smooth area=smooth triangle=smooth",
    }
    /// First keep only this rectangle of an image: its left, top, width and height
    Crop(crop: Option<Area>) = "crop" {
        task: Task::Size, per_file: true,
        kind: Kind::Rectangle, example: "(120, 40, 64, 64)", suits: IMAGES,
        also: "rect region clip extract subimage viewport offset bounds",
    }
    /// The sprite to use, by default the first; the command also accepts a frame group
    Sprite(sprite: Option<String>) = "sprite" {
        task: Task::Parts,
        kind: Kind::Name,
        example: "\"hero\"",
        suits: SPRITES,
        rules: &[
            rule(When::With(Key::Atlas), "an atlas holds every sprite", "remove this, or {atlas}"),
            rule(When::In(&[Module]), "a module holds every sprite", OR_AS_A_VALUE),
        ],
        also: "frame index select pick tag animation anim only",
    }
    /// Cut an image into sprites of this size, numbered row by row
    Tile(tile: Option<TileSize>) = "tile" {
        task: Task::Parts, per_file: true,
        kind: Kind::Size, example: "16x16", suits: IMAGES,
        instead: "declare each part as a sprite of its own",
        also: "tiles tilesize tilewidth tileheight grid cell cellsize framesize framewidth \
            frameheight frames split slice columns cols spritesize spritesheet",
    }
    /// The pixels between an image's edge and its tiles
    Margin(margin: Option<u32>) = "margin" {
        task: Task::Parts, per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have a margin", OR_TILES)],
        also: "border",
    }
    /// The pixels between an image's tiles
    Spacing(spacing: Option<u32>) = "spacing" {
        task: Task::Parts, per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have spacing", OR_TILES)],
        also: "gap gutter",
    }
    /// Draw only these layers or groups of an Aseprite file, hidden or not
    Layers(layers: Option<Vec<String>>) = "layers" {
        task: Task::Parts, per_file: true,
        kind: Kind::Names, example: "[\"body\", \"hat\"]", suits: ASEPRITE,
        also: "layer group",
    }
    /// Make this colour of an image transparent
    Key(key: Option<Rgba>) = "key" {
        task: Task::Colors, per_file: true,
        kind: Kind::Color, example: "\"#f0f\"", suits: IMAGES,
        instead: "write `.` for each transparent cell",
        also: "transparent transparency transparentcolor colorkey chromakey chroma keycolor \
            maskcolor alphacolor",
    }
    /// Reduce a picture to this many colours, transparency included
    Colors(colors: Option<u32>) = "colors" {
        task: Task::Colors, per_file: true,
        kind: FROM_1,
        example: "16",
        needs: Some(Feature::IMPORT),
        rules: &[rule(When::With(Key::Palette), "{palette} decides the colours", "remove one of them")],
        also: "quantize quant ncolors numcolors maxcolors palettesize reduce posterize",
    }
    /// Draw sprites with another palette of the sources, and map images to it
    Palette(palette: Option<String>) = "palette" {
        task: Task::Colors, per_file: true,
        kind: Kind::Name, example: "\"night\"", suits: SPRITES,
        also: "pal remap colormap clut lut inks theme",
    }
    /// Dither in light of this gamma; at 2.2, photographs keep their brightness
    Gamma(gamma: Option<f64>) = "gamma" {
        task: Task::Colors, per_file: true,
        kind: Kind::Exponent,
        example: "2.2",
        needs: Some(Feature::IMPORT),
        rules: &[rule(When::Without(Key::Dither), "{} is the light that {dither} mixes in", "add {dither}, or remove {}")],
        also: "linear brightness",
    }
    /// The least luma that is on in a one-bit format, instead of 128
    Threshold(threshold: Option<u32>) = "threshold" => encoding.threshold {
        task: Task::Colors,
        kind: FROM_0,
        example: "64",
        rules: &[rule(When::With(Key::Dither), "{dither} has no one cut for {} to move", "remove one of them")],
        also: "cutoff cut level",
    }
    /// Swap on and off in a one-bit format, or covered and clear
    Invert(invert: bool) = "invert" => encoding.invert {
        task: Task::Colors,
        also: "inverse negate negative reverse",
    }
    /// Bits per index, instead of the fewest that fit
    Bits(bits: Option<u32>) = "bits" => encoding.bits {
        task: Task::Bytes,
        kind: FROM_0, example: "4",
        also: "bpp depth bitdepth bitsperpixel",
    }
    /// Drop the colour table entries that a sprite does not use
    Compact(compact: bool) = "compact" => encoding.compact {
        task: Task::Bytes,
        also: "prune dedup",
    }
    /// Round channels down, as LVGL and TFT_eSPI do
    Truncate(truncate: bool) = "truncate" => encoding.truncate {
        task: Task::Bytes,
        rules: &[rule(
            When::With(Key::Dither),
            "{dither} would speckle the flat colours that {} is to match",
            "remove one of them",
        )],
        also: "floor rounding",
    }
    /// Store tiles by `rows`, or by `columns` as the Game Boy's 8x16 objects need
    TileOrder(tile_order: Option<TileOrder>) = "tile_order" => encoding.tile_order {
        task: Task::Bytes,
        kind: TILE_ORDERS, example: "columns",
        also: "column=columns cols=columns vertical=columns row=rows horizontal=rows",
    }
    /// Multiply each channel by its alpha, as GPU filtering needs
    Premultiply(premultiply: bool) = "premultiply" => encoding.premultiply {
        task: Task::Bytes,
        rules: &[
            rule(When::In(&[Gif, Screen]), "{} is for a texture, and would only look darker here", "remove it"),
        ],
        also: "premultiplied pma",
    }
    /// Give transparent pixels the colour of their visible neighbours, so that linear filtering draws no dark fringe
    Bleed(bleed: bool) = "bleed" {
        task: Task::Bytes,
        rules: &[
            rule(When::In(&[Gif, Screen]), "{} is for a texture, and changes nothing that is shown here", "remove it"),
            rule(
                When::FormatIsNot(&[Format::Rgba8888, Format::Bgra8888]),
                "{} needs a format whose transparent pixels have colours of their own",
                "remove {}, or set {format} to `rgba8888`",
            ),
            rule(When::With(Key::Premultiply), "{premultiply} makes transparent pixels black, and has no fringe for {} to cure", "remove one of them"),
            rule(When::With(Key::Background), "with a {background}, no pixel of a sprite is transparent", "remove one of them"),
        ],
        also: "alphableed alphableeding bleeding dilate fixalphaborder solidify defringe fringe",
    }
    /// Align the data to N bytes, instead of 4
    Align(align: Option<u32>) = "align" => encoding.align {
        task: Task::Bytes,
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
        also: "alignment",
    }
    /// The data alone, as `[u8; N]` instead of a `Sprite`
    Array(array: bool) = "array" {
        task: Task::Bytes,
        caller: Some(Caller::Macro),
        rules: &[rule(When::In(&[Module]), "a module holds sprites, not arrays", OR_AS_A_VALUE)],
        also: "raw bytes data bin progmem section linksection ram",
    }
    /// Give each file of a list names of its own, as the files of a folder have
    Nested(nested: bool) = "nested" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[rule(
            When::Through(Caller::Macro, &[Value, Bytes]),
            "only a module has names to nest",
            AS_A_MODULE,
        )],
        also: "recursive namespace hierarchy tree",
    }
    /// Leave files and folders out of a listed folder, by patterns as in .gitignore
    Exclude(exclude: Option<Vec<String>>) = "exclude" {
        task: Task::Sheets, per_file: true,
        kind: Kind::Names,
        example: "[\"backgrounds/\", \"*.jpg\"]",
        suits: SPRITES,
        rules: &[rule(When::Without(Key::Nested), "{} is only for a folder", "remove it, and list only the files that you want")],
        also: "excludes except without skip omit ignore gitignore glob",
    }
    /// Frames per second of an animation; by default 8 for sprites and 20 for a GIF of picjs
    Fps(fps: Option<u32>) = "fps" {
        task: Task::Sheets, per_file: true,
        kind: FROM_1,
        example: "12",
        rules: &[
            rule(When::InWithout(&[Png], Key::Json), NO_USE_IN_A_STILL, OR_AN_ANIMATION),
            rule(When::StillIn(&[Value, Bytes, Header]), NO_USE_IN_A_STILL, OR_AN_ANIMATION),
        ],
        also: "framerate rate speed delay duration interval",
    }
    /// Pack all sprites into one texture
    Atlas(atlas: bool) = "atlas" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[rule(
            When::Through(Caller::Macro, &[Value, Bytes]),
            "an atlas is part of a module",
            AS_A_MODULE,
        )],
        also: "pack packed sheet spritesheet texture",
    }
    /// The pixels between the sprites of an atlas
    Padding(padding: Option<u32>) = "padding" {
        task: Task::Sheets,
        kind: FROM_0,
        example: "1",
        suits: SPRITES,
        rules: &[rule(When::Without(Key::Atlas), "only an atlas has padding", "add {atlas}; for the gaps in a sheet of tiles, use {spacing}")],
        also: "pad gap",
    }
    /// Repeat each sprite's edges this far outwards in an atlas, so that filtering does not reach the next one
    Extrude(extrude: Option<u32>) = "extrude" {
        task: Task::Sheets,
        kind: FROM_0, example: "1", suits: SPRITES, rules: &[FOR_ATLASES, NOT_FOR_TILES],
        also: "edgepadding duplicatepadding",
    }
    /// Drop each sprite's transparent borders in an atlas
    Trim(trim: bool) = "trim" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[
            FOR_ATLASES,
            NOT_FOR_TILES,
            rule(When::With(Key::Background), "with a {background}, no border is clear", "remove one of them"),
        ],
        also: "autocrop strip",
    }
    /// Make each side of an atlas a power of two
    PowerOfTwo(power_of_two: bool) = "power_of_two" {
        task: Task::Sheets,
        suits: SPRITES, rules: &[FOR_ATLASES],
        also: "pot pow2 po2",
    }
    /// The maximum width and height of an atlas
    MaxSize(max_size: Option<u32>) = "max_size" {
        task: Task::Sheets,
        kind: FROM_1, example: "2048", suits: SPRITES, rules: &[FOR_ATLASES],
        also: "maxtexturesize",
    }
    /// Also write a description of the atlas, in Aseprite's JSON format
    Json(json: bool) = "json" {
        task: Task::Sheets,
        caller: Some(Caller::Command),
        suits: SPRITES,
        rules: &[
            FOR_ATLASES,
            rule(When::In(&[Bytes, Header, Gif, Screen]), "{} describes a PNG", "write a `.png`, or remove it"),
        ],
        also: "metadata meta",
    }
    /// The font size: the pixels to the em, as CSS counts them
    Size(size: Option<u32>) = "size" {
        task: Task::Fonts, per_file: true,
        kind: FROM_1, example: "16", suits: OUTLINES,
        instead: "resize an image with {width} or {height}, and enlarge a sprite or a bitmap font with {scale}",
        also: "fontsize px pt points em ppem pixelsize height",
    }
    /// The characters of a font, instead of printable ASCII; for a sheet, those of its glyphs in order
    Chars(chars: Option<Chars>) = "chars" {
        task: Task::Fonts, per_file: true,
        kind: Kind::Chars, example: "[' '..='~', \"°µ\"]", suits: FONTS,
        also: "characters glyphs range ranges symbols charset subset unicode letters",
    }
    /// Give a font every character of these text files
    CharsFrom(chars_from: Option<Vec<String>>) = "chars_from" {
        task: Task::Fonts,
        kind: Kind::Files, example: "\"zh.txt\"", suits: FONTS,
        also: "charsfile textfile strings translations",
    }
    /// Fit outlines to the pixel grid with the `font`'s own hints, with the `auto`matic hinter, or with `none`
    Hinting(hinting: Option<Hinting>) = "hinting" {
        task: Task::Fonts, per_file: true,
        kind: HINTINGS, example: "auto", default: Some("font"), suits: OUTLINES,
        also: "hint hints hinter autohint=auto nohint=none unhinted=none off=none native=font bytecode=font",
    }
    /// The weight of a variable font: 400 is regular and 700 is bold
    Weight(weight: Option<u32>) = "weight" {
        task: Task::Fonts, per_file: true,
        kind: FROM_1, example: "700", suits: OUTLINES,
        also: "wght bold fontweight",
    }
    /// Which font of a collection (a `.ttc` file) to use, counted from 0
    Face(face: Option<u32>) = "face" {
        task: Task::Fonts, per_file: true,
        kind: FROM_0, example: "1", suits: OUTLINES,
        also: "faceindex fontindex fontnumber",
    }
    /// Give all digits one width and no kerning, so that a changing number stands still
    Tabular(tabular: bool) = "tabular" {
        task: Task::Fonts,
        suits: FONTS,
        also: "tnum tabularnums monodigits monospace",
    }
    /// Write every sprite to a C header, or one after another to a `.bin`
    All(all: bool) = "all" {
        task: Task::Headers,
        caller: Some(Caller::Command),
        suits: SPRITES,
        rules: &[
            rule(When::In(&[Png, Gif]), "a picture has room for one sprite", "for them all, use {atlas}"),
            rule(When::With(Key::Atlas), "an atlas holds every sprite", "remove one of them"),
            rule(When::With(Key::Sprite), "{sprite} takes only one", "remove one of them"),
        ],
        also: "every allframes frames",
    }
    /// Start a C header's names and its guard with this
    Name(name: Option<String>) = "name" {
        task: Task::Headers,
        kind: Kind::Name, example: "\"icons\"", caller: Some(Caller::Command), rules: &[FOR_HEADERS],
        also: "prefix symbol var variable identifier",
    }
    /// Keep a C header's arrays in program memory on AVR
    Progmem(progmem: bool) = "progmem" {
        task: Task::Headers,
        caller: Some(Caller::Command), rules: &[FOR_HEADERS],
        also: "flash avr arduino pgm",
    }
    /// Write RGB565 to a C header as `uint16_t`, which Adafruit GFX and TFT_eSPI take
    Words(words: bool) = "words" {
        task: Task::Headers,
        caller: Some(Caller::Command),
        rules: &[
            FOR_HEADERS,
            rule(
                When::FormatIsNot(&[Format::Rgb565, Format::Rgb565Le]),
                "only RGB565 has pixels of 16 bits",
                "remove {words}, or set {format} to `rgb565`",
            ),
        ],
        also: "uint16 u16",
    }
    /// Read Pikchr as this dialect, instead of the one that the file's name implies
    Dialect(dialect: Option<Dialect>) = "dialect" {
        task: Task::Languages,
        kind: DIALECTS, example: "picjs", suits: PIKCHR, affects: Affects::Shapes,
    }
    /// The moment of an animation to draw, in seconds
    Time(time: Option<f64>) = "time" {
        task: Task::Languages,
        kind: Kind::Seconds,
        example: "1.5",
        suits: PICJS,
        affects: Affects::Shapes,
        rules: &[rule(When::With(Key::Fps), "{fps} takes the whole timeline", "remove one of them")],
        also: "t at seconds",
    }
    /// SVG, as a `&'static str` instead of a `Sprite`
    Svg(svg: bool) = "svg" {
        task: Task::Languages,
        caller: Some(Caller::Macro), suits: DIAGRAMS, affects: Affects::Shapes,
        also: "vector",
    }
    /// The standard input of a Pixiedust program
    Input(input: Option<String>) = "input" {
        task: Task::Languages, per_file: true,
        kind: Kind::Text, example: "\"abc\"", suits: PROGRAMS, affects: Affects::Text,
        also: "stdin",
    }
    /// What the program prints, as a `&'static str` instead of a `Sprite`
    Text(text: bool) = "text" {
        task: Task::Languages,
        caller: Some(Caller::Macro),
        suits: PROGRAMS,
        affects: Affects::Text,
        rules: &[rule(
            When::In(&[Module]),
            "a module holds sprites, not text",
            OR_AS_A_VALUE,
        )],
    }
    /// Turn off these warnings, named by the last part of their code
    Allow(allow: Option<AllowedWarnings>) = "allow" {
        task: Task::Other, per_file: true,
        kind: WARNINGS, example: "uneven_rows", affects: Affects::Text,
        also: "nowarn ignore suppress quiet silence warnings",
    }
    /// Where `pixel_dsl` is, when it is renamed or re-exported
    Crate(has_crate: bool) = "crate" {
        task: Task::Other,
        kind: Kind::Path,
        example: "my_crate::pixel_dsl",
        caller: Some(Caller::Macro),
        affects: Affects::Text,
        also: "krate cratepath",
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
