//! Every option. The macros' parser, the command's flags and help, and the rules come from here.

use super::choices::{
    COMPRESSIONS, DIALECTS, DITHERS, FILTERS, FITS, FLIPS, FORMATS, HINTINGS, ROTATIONS,
    TILE_ORDERS,
};
use super::row::{Affects, Row, Rule, Suits, Task, When};
use super::settings::options;
use super::value::Field;
use super::warnings::WARNINGS;
use super::{
    AllowedWarnings, Caller, Chars, Compression, Dialect, Dither, Filter, Fit, Flip, Hinting, Kind,
    Mismatch, Rotation, SectionName, TileSize,
};
use crate::Feature;
use crate::Language::{Bdf, ClassicPicjs, Font, Image, Picjs, Pikchr, Pix, Pixiedust, Svg};
use crate::Output::{Bytes, Gif, Header, Module, Png, Screen, Value};
use pixel_dsl_core::__private::{Area, ValueKind};
use pixel_dsl_core::{Code, Encoding, Format, Rgba, TileOrder};

const SPRITES: Suits =
    Suits { languages: &[Pix, Image, Svg, Pixiedust], name: "sprites and images" };
const ANIMATED: Suits = Suits {
    languages: &[Pix, Image, Svg, Pixiedust, Picjs],
    name: "sprites, images and `.picjs` files",
};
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

const FROM_0: Kind = Kind::Number { least: 0 };
const FROM_1: Kind = Kind::Number { least: 1 };

const OR_AS_A_VALUE: &str =
    "remove this option; or remove `mod NAME,`, and give the result to a `const` or a `let`";
const AS_A_MODULE: &str =
    "write the call as an item of its own, with no `const` or `let`, and start it with `mod art,`";

options! {
    /// The pixel format
    Format(format: Option<Format>) = "format" {
        task: Task::Common,
        kind: FORMATS, example: "rgb565", default: Some("rgba8888"),
        also: "fmt f pixelformat colorformat colourformat cf mode colormode type encoding \
            layout display target pixfmt colorspace bpp depth colordepth bitdepth gb=gameboy \
            dmg=gameboy gbc=gameboy 2bpp=gray2 2bpp=gameboy gba=gba4 gameboyadvance=gba4 \
            4bpp=gray4 4bpp=gba4 8bpp=gray8 8bpp=indexed 1bpp=mono 1bit=mono 1=mono 2=gray2 2=gameboy 4=gray4 4=gba4 8=gray8 8=indexed truecoloralpha=bgra8888 \
            truecoloralpha=rgb565a8 argb8565=rgb565a8 rgba5658=rgb565a8 rgb565a=rgb565a8 \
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
    /// Resize to this width in pixels. Without `height`, the aspect ratio is kept
    Width(width: Option<u32>) = "width" {
        task: Task::Common, per_file: true,
        kind: FROM_1, example: "128", suits: RESIZABLE, affects: Affects::Shapes,
        instead: "enlarge a sprite with {scale}",
        also: "w resize size geometry dimensions resolution maxwidth thumbnail shrink downscale \
            dpi",
    }
    /// Resize to this height in pixels. Without `width`, the aspect ratio is kept
    Height(height: Option<u32>) = "height" {
        task: Task::Common, per_file: true,
        kind: FROM_1, example: "64", suits: RESIZABLE, affects: Affects::Shapes,
        instead: "enlarge a sprite with {scale}",
        also: "h resize size geometry dimensions resolution maxheight thumbnail shrink \
            downscale",
    }
    /// Upscale by this whole number, with sharp pixels
    Scale(scale: Option<u32>) = "scale" {
        task: Task::Common, per_file: true,
        letter: Some('s'),
        kind: FROM_1,
        example: "2",
        code: Some(Code::BAD_SCALE),
        affects: Affects::Shapes,
        also: "zoom upscale enlarge magnify factor pixelsize multiplier",
    }
    /// Mirror the picture
    Flip(flip: Option<Flip>) = "flip" {
        task: Task::Common, per_file: true,
        kind: FLIPS, example: "h",
        also: "mirror reflect flipx=h fliph=h hflip=h mirrorx=h flop=h x=h horizontal=h \
            horizontally=h leftright=h flipy=v flipv=v vflip=v mirrory=v y=v vertical=v \
            vertically=v hv=both xy=both",
    }
    /// Rotate clockwise by this many degrees, after any flip
    Rotate(rotate: Option<Rotation>) = "rotate" {
        task: Task::Common, per_file: true,
        kind: ROTATIONS, example: "90",
        also: "rotation angle turn orientation orient degrees cw=90 clockwise=90 right=90 \
            ccw=270 counterclockwise=270 anticlockwise=270 left=270 upsidedown=180 half=180",
    }
    /// Blend transparent pixels onto this colour, so that the picture is opaque. For a diagram, the page's colour
    Background(background: Option<Rgba>) = "background" => encoding.background {
        task: Task::Common,
        kind: Kind::Color, example: "\"#fff\"", affects: Affects::Shapes,
        also: "bg bgcolor matte flatten fill backdrop opaque noalpha removealpha",
    }
    /// Dither the colours that the format or the palette lacks
    Dither(dither: Option<Dither>) = "dither" {
        task: Task::Common, per_file: true,
        kind: DITHERS,
        example: "ordered",
        bare: Some("floyd_steinberg"),
        needs: Some(Feature::IMPORT),
        rules: &[rule(
            When::NothingIsLost,
            "there is nothing to dither, as the format keeps every level",
            "choose a {format} with fewer colours, or add {colors}; sprites and images also take a {palette}",
        )],
        also: "dithering halftone diffusion fs=floyd_steinberg floyd=floyd_steinberg \
            errordiffusion=floyd_steinberg atkinson=floyd_steinberg sierra=floyd_steinberg \
            stucki=floyd_steinberg jarvis=floyd_steinberg burkes=floyd_steinberg \
            bayer=ordered bayer4=ordered bayer8=ordered pattern=ordered",
    }
    /// Compress the pixel data, which is then decoded as it is drawn
    Compress(compress: Option<Compression>) = "compress" {
        task: Task::Common,
        kind: COMPRESSIONS,
        example: "fast",
        bare: Some("small"),
        needs: Some(Feature::COMPRESS),
        rules: &[
            rule(
                When::InWithout(&[Png, Gif, Screen], Key::Delta),
                "{} is for data that goes into firmware, and changes no pixel",
                "remove it, or build a `.bin` or a `.h`",
            ),
            rule(
                When::Format(|it| it == Format::Rgb565A8),
                "{} needs a format that is stored row by row, and `rgb565a8` keeps its alpha apart",
                "remove {}, or set {format} to `rgba8888`, which a `Canvas` blends too",
            ),
            rule(
                When::Format(|it| !it.is_in_rows()),
                "{} needs a format that is stored row by row",
                "choose `mono` in place of `ssd1306`, or `indexed` in place of `planes` or a console's format",
            ),
            rule(When::With(Key::Words), "compressed data is bytes", "remove {words}, or {}"),
        ],
        also: "compression compressed optimize rle=fast qoi=fast lz4=fast speed=fast quick=fast \
            zip=small gzip=small zlib=small deflate=small heatshrink=small best=small \
            max=small smallest=small",
    }
    /// How to fit an image to a `width` and a `height` of another aspect ratio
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
    /// The resampling filter for `width` and `height`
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
    /// Crop an image to this left, top, width and height, before any other option
    Crop(crop: Option<Area>) = "crop" {
        task: Task::Size, per_file: true,
        kind: Kind::Rectangle, example: "(120, 40, 64, 64)", suits: IMAGES,
        also: "rect region clip extract subimage viewport offset bounds",
    }
    /// The name of the sprite, frame or tile to use, instead of the first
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
    /// Cut a sprite sheet or a tile set into tiles of this size, numbered row by row
    Tile(tile: Option<TileSize>) = "tile" {
        task: Task::Parts, per_file: true,
        kind: Kind::Size, example: "16x16", suits: IMAGES,
        instead: "declare each part as a sprite of its own",
        also: "tiles tilesize tilewidth tileheight grid cell cellsize framesize framewidth \
            frameheight frames split slice columns cols spritesize spritesheet",
    }
    /// The border around the tiles of a sprite sheet, in pixels
    Margin(margin: Option<u32>) = "margin" {
        task: Task::Parts, per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have a margin", OR_TILES)],
        also: "border",
    }
    /// The gap between the tiles of a sprite sheet, in pixels
    Spacing(spacing: Option<u32>) = "spacing" {
        task: Task::Parts, per_file: true,
        kind: FROM_0,
        example: "1",
        suits: IMAGES,
        rules: &[rule(When::Without(Key::Tile), "only tiles have spacing", OR_TILES)],
        also: "gap gutter",
    }
    /// Draw only these layers or groups of an Aseprite file, even if they are hidden
    Layers(layers: Option<Vec<String>>) = "layers" {
        task: Task::Parts, per_file: true,
        kind: Kind::Names, example: "[\"body\", \"hat\"]", suits: ASEPRITE,
        also: "layer group",
    }
    /// The colour key: make this colour of an image transparent
    Key(key: Option<Rgba>) = "key" {
        task: Task::Colors, per_file: true,
        kind: Kind::Color, example: "\"#f0f\"", suits: IMAGES,
        instead: "write `.` for each transparent cell",
        also: "transparent transparency transparentcolor colorkey chromakey chroma keycolor \
            maskcolor alphacolor",
    }
    /// Quantize to at most this many colours. Transparency counts as one
    Colors(colors: Option<u32>) = "colors" {
        task: Task::Colors, per_file: true,
        kind: FROM_1,
        example: "16",
        needs: Some(Feature::IMPORT),
        rules: &[rule(When::With(Key::Palette), "{palette} decides the colours", "remove one of them")],
        also: "quantize quant ncolors numcolors maxcolors palettesize reduce posterize",
    }
    /// Use this palette of a `.pix` source: sprites take its colours, and images are mapped to the nearest ones
    Palette(palette: Option<String>) = "palette" {
        task: Task::Colors, per_file: true,
        kind: Kind::Name, example: "\"night\"", suits: SPRITES,
        also: "pal remap colormap clut lut inks theme",
    }
    /// Gamma-correct the dithering. Use 2.2 for photos. In a font, over 1 makes antialiased text bolder, and under 1 lighter
    Gamma(gamma: Option<f64>) = "gamma" {
        task: Task::Colors, per_file: true,
        kind: Kind::Exponent,
        example: "2.2",
        needs: Some(Feature::IMPORT),
        rules: &[
            rule(When::PictureWithout(Key::Dither), "{} only corrects dithering", "add {dither}, or remove {}"),
            rule(When::FontIn(|it| it.is_one_bit()), "{} only changes antialiased text", "set {format} to `alpha4`, or remove {}"),
        ],
        also: "linear brightness",
    }
    /// The brightness or alpha, from 1 to 255, at which a pixel of a one-bit format is on. Default: 128
    Threshold(threshold: Option<u32>) = "threshold" => encoding.threshold {
        task: Task::Colors,
        kind: FROM_0,
        values: Some("a whole number from 1 to 255"),
        example: "64",
        rules: &[rule(When::With(Key::Dither), "{dither} uses no fixed threshold", "remove one of them")],
        also: "cutoff cut level",
    }
    /// Invert one-bit pixels or alpha
    Invert(invert: bool) = "invert" => encoding.invert {
        task: Task::Colors,
        also: "inverse negate negative reverse",
    }
    /// The bits per pixel of an indexed format. Default: the fewest that fit
    Bits(bits: Option<u32>) = "bits" => encoding.bits {
        task: Task::Bytes,
        kind: FROM_0, values: Some("a whole number from 1 to 8"), example: "4",
        also: "bpp depth bitdepth bitsperpixel",
    }
    /// Remove the colours that a sprite does not use from its colour table
    Compact(compact: bool) = "compact" => encoding.compact {
        task: Task::Bytes,
        also: "prune dedup",
    }
    /// Round colour channels down instead of to the nearest level, as LVGL and TFT_eSPI do
    Truncate(truncate: bool) = "truncate" => encoding.truncate {
        task: Task::Bytes,
        rules: &[rule(
            When::With(Key::Dither),
            "{dither} would speckle the flat colours that {} is to match",
            "remove one of them",
        )],
        also: "floor rounding",
    }
    /// The order of the 8x8 tiles in `gba4` and `gameboy`
    TileOrder(tile_order: Option<TileOrder>) = "tile_order" => encoding.tile_order {
        task: Task::Bytes,
        kind: TILE_ORDERS, example: "columns",
        also: "column=columns cols=columns vertical=columns row=rows horizontal=rows",
    }
    /// Store premultiplied alpha, in `rgba8888` or `bgra8888`
    Premultiply(premultiply: bool) = "premultiply" => encoding.premultiply {
        task: Task::Bytes,
        rules: &[
            rule(When::In(&[Gif, Screen]), "{} is for a texture, and would only look darker here", "remove it"),
        ],
        also: "premultiplied pma",
    }
    /// Alpha bleeding: give transparent pixels the colour of their visible neighbours, so that linear filtering draws no dark fringe
    Bleed(bleed: bool) = "bleed" {
        task: Task::Bytes,
        rules: &[
            rule(When::In(&[Gif, Screen]), "{} is for a texture, and changes nothing that is shown here", "remove it"),
            rule(
                When::Format(|it| !it.is_rgba()),
                "{} needs a format whose transparent pixels have colours of their own",
                "remove {}, or set {format} to `rgba8888`",
            ),
            rule(When::With(Key::Premultiply), "{premultiply} makes transparent pixels black, and has no fringe for {} to cure", "remove one of them"),
            rule(When::With(Key::Background), "with a {background}, no pixel of a sprite is transparent", "remove one of them"),
        ],
        also: "alphableed alphableeding bleeding dilate fixalphaborder solidify defringe fringe",
    }
    /// Align the pixel data to this many bytes. Default: 4
    Align(align: Option<u32>) = "align" => encoding.align {
        task: Task::Bytes,
        kind: FROM_0,
        values: Some("a power of two from 1 to 65536"),
        example: "32",
        rules: &[
            rule(
                When::ForCaller(Caller::Macro, &[Bytes]),
                "an array has no alignment",
                "put the array in a `#[repr(align(N))]` struct of your own",
            ),
            rule(
                When::IgnoredFor(Caller::Command, &[Bytes, Png, Gif, Screen]),
                "{align} does nothing here, as only a C header has an alignment",
                "remove it, and align the bytes where you include them",
            ),
        ],
        also: "alignment",
    }
    /// Put all of the data in this link section, such as one for external flash
    Section(section: Option<SectionName>) = "section" {
        task: Task::Bytes,
        kind: Kind::Name,
        values: Some("a section's name of letters, digits and `._$,`, as a string"),
        example: "\".qspi\"",
        rules: &[
            rule(
                When::ForCaller(Caller::Macro, &[Bytes]),
                "an array is stored wherever you put it",
                "remove {}, and write `#[unsafe(link_section = \"...\")]` on your own `static`",
            ),
            rule(When::In(&[Bytes, Png, Gif, Screen]), "{} is for data that is linked into a program", "write a `.h`, or remove it"),
            rule(When::With(Key::Progmem), "{progmem} is a section of its own", "remove one of them"),
        ],
        also: "linksection linkersection segment qspi xip extflash placement",
    }
    /// Give only the pixel data, as a `[u8; N]` instead of a `Sprite`
    Array(array: bool) = "array" {
        task: Task::Bytes,
        caller: Some(Caller::Macro),
        rules: &[rule(When::In(&[Module]), "a module holds sprites, not arrays", OR_AS_A_VALUE)],
        also: "raw bytes data bin progmem ram",
    }
    /// Put each file of a list in its own submodule
    Nested(nested: bool) = "nested" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[
            rule(When::InWithout(&[Value], Key::Delta), "only a module has names to nest", AS_A_MODULE),
            rule(When::ForCaller(Caller::Macro, &[Bytes]), "only a module has names to nest", AS_A_MODULE),
        ],
        also: "recursive namespace hierarchy tree",
    }
    /// Skip the files and folders that match these .gitignore patterns
    Exclude(exclude: Option<Vec<String>>) = "exclude" {
        task: Task::Sheets, per_file: true,
        kind: Kind::Names,
        example: "[\"backgrounds/\", \"*.jpg\"]",
        suits: SPRITES,
        rules: &[rule(When::Without(Key::Nested), "{} is only for a folder", "remove it, and list only the files that you want")],
        also: "excludes except without skip omit ignore gitignore glob",
    }
    /// The frame rate of animations. Default: 8, or 20 for a GIF of picjs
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
    /// Store an animation as its first frame and what changes, and draw only that. Without `compress`, it is `fast`
    Delta(delta: bool) = "delta" {
        task: Task::Sheets,
        suits: ANIMATED,
        needs: Some(Feature::COMPRESS),
        rules: &[
            rule(When::In(&[Module]), "a module holds whole frames, and {} stores only their changes", OR_AS_A_VALUE),
            rule(When::In(&[Header]), "the C decoder has no player for {}", "remove it, and add {compress} for whole frames"),
            rule(When::In(&[Png, Gif]), "{} is for data that goes into firmware", "remove it, or build a `.bin`"),
            rule(When::With(Key::Atlas), "an atlas holds whole frames, and {} stores only their changes", "remove one of them"),
            rule(When::With(Key::All), "{} makes one animation", "remove {all}, and name the animation with {sprite}"),
            rule(When::With(Key::Time), "{time} takes one moment, in which nothing changes", "remove one of them"),
            rule(When::With(Key::Compact), "{compact} gives each frame a colour table of its own", "remove one of them"),
            rule(
                When::Format(|it| it.is_coverage() || !it.is_in_rows()),
                "{} needs a format that is stored row by row, and has colours that cover the last frame",
                "set {format} to one such as `rgb565`, `gray4` or `indexed`, or for an SSD1306 to `mono`",
            ),
        ],
        also: "diff diffs changes interframe incremental animate animated player tinygif",
    }
    /// Pack all sprites into one texture atlas
    Atlas(atlas: bool) = "atlas" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[rule(
            When::ForCaller(Caller::Macro, &[Value, Bytes]),
            "an atlas is part of a module",
            AS_A_MODULE,
        )],
        also: "pack packed sheet spritesheet texture",
    }
    /// The gap between the sprites of an atlas, in pixels
    Padding(padding: Option<u32>) = "padding" {
        task: Task::Sheets,
        kind: FROM_0,
        example: "1",
        suits: SPRITES,
        rules: &[rule(When::Without(Key::Atlas), "only an atlas has padding", "add {atlas}; for the gaps in a sheet of tiles, use {spacing}")],
        also: "pad gap",
    }
    /// Repeat each sprite's edge pixels this many times in an atlas, so that filtering does not sample its neighbour
    Extrude(extrude: Option<u32>) = "extrude" {
        task: Task::Sheets,
        kind: FROM_0, example: "1", suits: SPRITES, rules: &[FOR_ATLASES, NOT_FOR_TILES],
        also: "edgepadding duplicatepadding",
    }
    /// Trim each sprite's transparent borders in an atlas. In a font, make each glyph of a sheet as wide as its ink
    Trim(trim: bool) = "trim" {
        task: Task::Sheets,
        suits: SPRITES,
        rules: &[
            FOR_ATLASES,
            NOT_FOR_TILES,
            rule(When::With(Key::Background), "with a {background}, no border is transparent", "remove one of them"),
        ],
        also: "autocrop strip proportional",
    }
    /// Make the width and the height of an atlas powers of two
    PowerOfTwo(power_of_two: bool) = "power_of_two" {
        task: Task::Sheets,
        suits: SPRITES, rules: &[FOR_ATLASES],
        also: "pot pow2 po2",
    }
    /// The maximum width and height of an atlas, in pixels
    MaxSize(max_size: Option<u32>) = "max_size" {
        task: Task::Sheets,
        kind: FROM_1, example: "2048", suits: SPRITES, rules: &[FOR_ATLASES],
        also: "maxtexturesize",
    }
    /// Also write the atlas's regions and animations as JSON, in Aseprite's format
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
    /// The font size in pixels, as in CSS
    Size(size: Option<u32>) = "size" {
        task: Task::Fonts, per_file: true,
        kind: FROM_1, example: "16", suits: OUTLINES,
        instead: "resize an image with {width} or {height}",
        also: "fontsize px pt points em ppem pixelsize height",
    }
    /// The characters to put in a font, instead of printable ASCII. For a glyph sheet, the character of each glyph, in order
    Chars(chars: Option<Chars>) = "chars" {
        task: Task::Fonts, per_file: true,
        kind: Kind::Chars, example: "[' '..='~', \"°µ\"]", suits: FONTS,
        also: "characters glyphs range ranges symbols charset subset unicode letters",
    }
    /// Put every character of these text files in a font
    CharsFrom(chars_from: Option<Vec<String>>) = "chars_from" {
        task: Task::Fonts,
        kind: Kind::Files, example: "\"zh.txt\"", suits: FONTS,
        also: "charsfile textfile strings translations",
    }
    /// How a font's outlines are fitted to the pixel grid
    Hinting(hinting: Option<Hinting>) = "hinting" {
        task: Task::Fonts, per_file: true,
        kind: HINTINGS, example: "auto", default: Some("font"), suits: OUTLINES,
        also: "hint hints hinter autohint=auto nohint=none unhinted=none off=none native=font bytecode=font",
    }
    /// The weight of a variable font: 400 is regular and 700 is bold. Default: 400
    Weight(weight: Option<u32>) = "weight" {
        task: Task::Fonts, per_file: true,
        kind: FROM_1, example: "700", suits: OUTLINES,
        also: "wght fontweight",
    }
    /// The index of a font in a collection (a `.ttc` file), from 0
    Face(face: Option<u32>) = "face" {
        task: Task::Fonts, per_file: true,
        kind: FROM_0, example: "1", suits: OUTLINES,
        also: "faceindex fontindex fontnumber",
    }
    /// Tabular figures: give all digits one width and no kerning, so that a changing number does not jitter
    Tabular(tabular: bool) = "tabular" {
        task: Task::Fonts,
        suits: FONTS,
        also: "tnum tabularnums monodigits monospace",
    }
    /// The distance from one line of text to the next in pixels, instead of the font's own
    LineHeight(line_height: Option<u32>) = "line_height" {
        task: Task::Fonts,
        kind: FROM_1, example: "19", suits: FONTS,
        also: "linespacing leading linegap",
    }
    /// Add this many pixels after each glyph. It may be negative
    LetterSpacing(letter_spacing: Option<i32>) = "letter_spacing" {
        task: Task::Fonts, per_file: true,
        kind: Kind::Offset, example: "1", suits: FONTS,
        also: "tracking characterspacing charspacing letterspace",
    }
    /// Move the glyphs down by this many pixels, or up if it is negative, as to level icons with text
    YOffset(y_offset: Option<i32>) = "y_offset" {
        task: Task::Fonts, per_file: true,
        kind: Kind::Offset, example: "2", suits: FONTS,
        also: "offsety dy baseline baselineshift verticaloffset",
    }
    /// The character that is drawn for one that the font lacks, instead of a box
    Fallback(fallback: Option<char>) = "fallback" {
        task: Task::Fonts,
        kind: Kind::Character, example: "'?'", suits: FONTS,
        also: "replacement replacementchar defaultchar missing notdef substitute",
    }
    /// Give a `MonoFont` of embedded-graphics instead of a `Font`, for crates that take no other
    MonoFont(mono_font: bool) = "mono_font" {
        task: Task::Fonts,
        caller: Some(Caller::Macro),
        suits: FONTS,
        needs: Some(Feature::EMBEDDED_GRAPHICS),
        rules: &[rule(When::FontIn(|it| !it.is_one_bit()), "a `MonoFont` has one bit a pixel", "remove {format}, or {}")],
        also: "monotextstyle fixedwidth monospaced",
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
    /// The prefix of a C header's names and include guard
    Name(name: Option<String>) = "name" {
        task: Task::Headers,
        kind: Kind::Name, example: "\"icons\"", caller: Some(Caller::Command), rules: &[FOR_HEADERS],
        also: "prefix symbol var variable identifier",
    }
    /// Keep a C header's arrays in program memory (PROGMEM) on AVR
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
                When::Format(|it| it.value_kind() != ValueKind::Rgb565),
                "only RGB565 has pixels of 16 bits",
                "remove {words}, or set {format} to `rgb565`",
            ),
        ],
        also: "uint16 u16",
    }
    /// The dialect of a Pikchr source. Default: the one that the file's extension implies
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
    /// Give the diagram as SVG, in a `&'static str` instead of a `Sprite`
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
    /// Give what the program prints, as a `&'static str` instead of a `Sprite`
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
    /// Turn off these warnings. Each is named by the last part of its code
    Allow(allow: Option<AllowedWarnings>) = "allow" {
        task: Task::Other, per_file: true,
        kind: WARNINGS, example: "uneven_rows", affects: Affects::Text,
        also: "nowarn ignore suppress quiet silence warnings",
    }
    /// The path of the `pixel_dsl` crate, if it is renamed or re-exported
    Crate(has_crate: bool) = "crate" {
        task: Task::Other,
        kind: Kind::Path,
        example: "my_crate::pixel_dsl",
        caller: Some(Caller::Macro),
        affects: Affects::Text,
        also: "krate cratepath",
    }
}

const NEEDS_BOTH_SIDES: &str =
    "{} needs both a width and a height, as one alone keeps the aspect ratio";
const NO_USE_IN_A_STILL: &str = "{fps} has no use in a single picture";
const OR_AN_ANIMATION: &str = "remove it; it is for a `.gif`, and for the `animation`s of a module";
const FOR_HEADERS: Rule = rule(
    When::In(&[Bytes, Png, Gif, Screen]),
    "{} is only for a C header",
    "write a `.h`, or remove it",
);
const FOR_ATLASES: Rule =
    rule(When::PictureWithout(Key::Atlas), "{} is only for an atlas", OR_AN_ATLAS);
const NOT_FOR_TILES: Rule = rule(
    When::Format(|it| it.tile_side() > 1),
    "{} would move sprites off the format's 8x8 tiles",
    "remove it",
);
const OR_TILES: &str = "add {tile}, or remove this";
const OR_AN_ATLAS: &str = "add {atlas}, or remove this";

const fn rule(when: When, message: &'static str, hint: &'static str) -> Rule {
    Rule { when, message, hint }
}
