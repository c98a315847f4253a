//! Every public item of `pixel-dsl-core` but the codes and those of `encodings.rs` and `inks.rs`.

#![allow(clippy::type_complexity, reason = "signatures are spelled out")]

use pixel_dsl_core::{
    Atlas, Code, Diagnostic, Diagnostics, Encoded, Encoding, Entry, Fix, Format, FrameGroup, Image,
    Lines, Origin, Others, Palette, Position, Related, Request, Rgba, Select, Setting, Severity,
    Sheet, SourceFile, Span, Sprite, decode, limits,
};
use std::borrow::Cow;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::ops::Range;

const RED: Rgba = Rgba::new(255, 0, 0, 255);
const BLUE: Rgba = Rgba { r: 0, g: 0, b: 255, a: 255 };
const SOURCE: &str = "palette p { red r #f00 } palette q { blue r #00f }
sprite a_1 2x1 { r . } sprite a_0 2x1 { fill r }";

#[test]
fn traits() {
    macro_rules! have {
        ($bounds:tt: $($kind:ty),*) => { have!(@ $bounds $($kind),*) };
        (@ [$($bounds:tt)*] $($kind:ty),*) => {{
            fn has<T: $($bounds)* + Debug + Send + Sync + Unpin>() {}
            $(has::<$kind>();)*
        }};
    }
    have!([Copy + Eq]: Code, Rgba, Severity, Setting, Origin, Format, Encoding, Span, Position);
    have!([Copy + Eq]: Select<'_>, Others);
    have!([Copy]: Request<'_>);
    have!([Clone + Eq]: Related, Fix, Diagnostic, Diagnostics, Atlas, Encoded, FrameGroup<'_>, Image);
    have!([Clone]: Lines<'_>, SourceFile<'_>);
    have!([Default]: Diagnostics, Format, Encoding, Request<'_>, Sheet);
    have!([Display]: Code, Rgba, Severity, Position);
    have!([Error + 'static]: Diagnostic, Diagnostics);
    have!([Sized]: Palette, Entry, Sprite);
    have!([From<Span>]: Origin);
    have!([From<Format>]: Encoding);
    have!([From<Diagnostic>]: Diagnostics);
}

#[test]
fn functions() {
    let _: fn(&[u8]) -> Result<Cow<'_, str>, Diagnostic> = decode;
    let _: fn(u64) -> Result<(), Diagnostic> = limits::check_source_length;

    let _: fn(&str, &Request<'_>) -> Result<Sheet, Diagnostics> = Sheet::compile;
    let _: fn(&str, &Request<'_>) -> (Sheet, Diagnostics) = Sheet::analyze;
    let _: fn(&Sheet) -> &[Sprite] = Sheet::sprites;
    let _: fn(&Sheet) -> &[Palette] = Sheet::palettes;
    let _: fn(&Sheet) -> Vec<FrameGroup<'_>> = Sheet::frame_groups;
    let _: fn(&Sheet, &Encoding) -> Result<Vec<Encoded>, Diagnostics> = Sheet::encode;
    let _: fn(&Sheet, &Encoding, u32) -> Result<Atlas, Diagnostics> = Sheet::atlas;
    let _: fn(&Sprite) -> &str = Sprite::name;
    let _: fn(&Sprite) -> Span = Sprite::span;
    let _: [fn(&Sprite) -> u32; 2] = [Sprite::width, Sprite::height];
    let _: fn(&Sprite) -> Image = Sprite::render;

    let _: fn(u32, u32, Vec<u8>) -> Option<Image> = Image::from_rgba;
    let _: [fn(&Image) -> u32; 2] = [Image::width, Image::height];
    let _: fn(&Image) -> &[u8] = Image::data;
    let _: fn(&Image, u32, u32) -> Option<Rgba> = Image::pixel;
    let _: fn(u8, u8, u8, u8) -> Rgba = Rgba::new;
    let _: fn(&str) -> Option<Rgba> = Rgba::from_hex;
    let _: fn(Rgba) -> u8 = Rgba::luma;
    let _: fn([u8; 4]) -> Rgba = Rgba::from_array;
    let _: fn(Rgba) -> [u8; 4] = Rgba::to_array;

    let _: fn(Format) -> &'static str = Format::name;
    let _: fn(&str) -> Option<Format> = Format::from_name;
    let _: fn(&Encoding) -> Result<(), Diagnostics> = Encoding::check;
    let _: fn(&Encoding, Vec<Image>) -> Result<Vec<Encoded>, Diagnostics> = Encoding::encode;

    let _: fn(Code) -> &'static str = Code::as_str;
    let _: fn(Setting) -> &'static str = Setting::name;
    let _: fn(&Diagnostic) -> Code = Diagnostic::code;
    let _: fn(&Diagnostic) -> Severity = Diagnostic::severity;
    let _: fn(&Diagnostic) -> Origin = Diagnostic::origin;
    let _: fn(&Diagnostic) -> Option<Span> = Diagnostic::span;
    let _: [fn(&Diagnostic) -> &str; 2] = [Diagnostic::message, Diagnostic::hint];
    let _: fn(&Diagnostic) -> &[Related] = Diagnostic::related;
    let _: fn(&Diagnostic) -> Option<&Fix> = Diagnostic::fix;
    let _: fn(&Diagnostics) -> &[Diagnostic] = Diagnostics::as_slice;
    let _: fn(&Diagnostics) -> usize = Diagnostics::omitted;
    let _: fn(&Diagnostics) -> bool = Diagnostics::is_empty;

    let _: fn(usize, usize) -> Span = Span::new;
    let _: [fn(Span) -> usize; 2] = [Span::start, Span::end];
    let _: fn(Span) -> Range<usize> = Span::range;
    let _: fn(Span, Span) -> Span = Span::to;
    let _: fn(&'static str) -> Lines<'static> = Lines::new;
    let _: fn(&Lines<'static>, usize) -> Position = Lines::position;
    let _: fn(&Lines<'static>, usize) -> Option<Span> = Lines::line;
    let _: fn(&str, &'static str) -> SourceFile<'static> = SourceFile::new;
    let _: [fn(&SourceFile<'static>, Span) -> String; 2] = [SourceFile::place, SourceFile::excerpt];
    let _: fn(&SourceFile<'_>, &Diagnostic) -> Box<dyn Display> =
        |file, it| Box::new(file.display(it));
}

#[test]
fn fields() {
    macro_rules! fields {
        ($($kind:ty { $($field:ident: $type:ty),* })*) => {$($(
            let _: fn($kind) -> $type = |it| it.$field;
        )*)*};
    }
    fields! {
        Rgba { r: u8, g: u8, b: u8, a: u8 }
        Request<'static> { select: Select<'static>, others: Others, palette: Option<&'static str>, scale: u32 }
        Palette { name: String, span: Span, entries: Vec<Entry> }
        Entry { name: String, span: Span, color: Rgba }
        FrameGroup<'static> { name: &'static str, frames: Vec<usize> }
        Encoding { format: Format, bits: Option<u32>, compact: bool, invert: bool }
        Encoding { background: Option<Rgba>, align: Option<u32> }
        Encoded { width: u32, height: u32, bits: u32, data: Vec<u8>, mask: Option<Vec<u8>> }
        Encoded { table: Vec<Rgba>, solid: bool }
        Atlas { texture: Encoded, corners: Vec<(u32, u32)> }
        Related { span: Span, label: String }
        Fix { span: Span, replacement: String }
        Position { line: usize, column: usize }
    }
}

#[test]
fn variants() {
    let _: [Select<'_>; 4] = [Select::First, Select::Named("a"), Select::Group("a"), Select::All];
    let _: [Others; 2] = [Others::Checked, Others::Ignored];
    let _: [Origin; 3] =
        [Origin::Source(Span::new(0, 0)), Origin::Setting(Setting::Bits), Origin::Whole];
    assert_eq!([Severity::Error, Severity::Warning].map(|it| it.to_string()), ["error", "warning"]);

    use Setting as S;
    let settings =
        const { [S::Sprite.name(), S::Scale.name(), S::Palette.name(), S::Atlas.name()] };
    assert_eq!(settings, ["sprite", "scale", "palette", "atlas"]);
    let settings = [S::Format, S::Bits, S::Compact, S::Invert, S::Background, S::Align];
    assert_eq!(
        settings.map(S::name),
        ["format", "bits", "compact", "invert", "background", "align"]
    );
    assert_eq!([S::Width, S::Height, S::Fps].map(S::name), ["width", "height", "fps"]);

    const ALL: &[Format] = Format::ALL;
    for (format, name) in [
        (Format::Rgba8888, "rgba8888"),
        (Format::Rgb888, "rgb888"),
        (Format::Rgb565, "rgb565"),
        (Format::Rgb565Le, "rgb565_le"),
        (Format::Gray8, "gray8"),
        (Format::Gray4, "gray4"),
        (Format::Gray2, "gray2"),
        (Format::Mono, "mono"),
        (Format::Xbm, "xbm"),
        (Format::Ssd1306, "ssd1306"),
        (Format::Indexed, "indexed"),
        (Format::Gba4, "gba4"),
        (Format::GameBoy, "gameboy"),
        (Format::Wasm4, "wasm4"),
    ] {
        assert_eq!((format.name(), Format::from_name(name)), (name, Some(format)));
        assert!(ALL.contains(&format));
    }
}

#[test]
fn constants() {
    const LIMITS: (u64, u64, u32, u64) =
        (limits::MAX_PIXELS, limits::MAX_SOURCE_BYTES, limits::MAX_NUMBER, limits::MAX_PAINT);
    // A limit may rise.
    const { assert!(LIMITS.0 >= 1 << 24 && LIMITS.1 >= 64 << 20) };
    const { assert!(LIMITS.2 >= 2_147_483_647 && LIMITS.3 >= 1 << 31) };
    assert_eq!(Diagnostics::CAP, 50usize);

    const SPAN: Span = Span::new(1, 2).to(Span::new(4, 6));
    assert_eq!(const { (SPAN.start(), SPAN.end(), SPAN.range()) }, (1, 6, 1..6));
    assert_eq!(const { (RED.luma(), Rgba::TRANSPARENT.to_array()) }, (77, [0; 4]));
    assert_eq!(Rgba::from_hex("#1238"), Some(const { Rgba::from_array([0x11, 0x22, 0x33, 0x88]) }));
    assert_eq!(
        const { (Format::Xbm.name(), Code::TILE_SIZE.as_str()) },
        ("xbm", "format.tile_size")
    );
    assert_eq!(RED.to_string(), "#ff0000");
}

#[test]
fn compiling_and_encoding() -> Result<(), Diagnostics> {
    let mut request = Request::default();
    let Request { select, others, palette, scale, .. } = request;
    assert_eq!((select, others, palette, scale), (Select::First, Others::Checked, None, 1));
    let image = Sheet::compile(SOURCE, &request)?.sprites()[0].render();
    assert_eq!(Some(&image), Image::from_rgba(2, 1, vec![255, 0, 0, 255, 0, 0, 0, 0]).as_ref());
    assert_eq!(Encoding::default(), Format::Rgba8888.into());
    let panel = Encoding::from(Format::Rgb565Le).encode(vec![image])?.remove(0);
    assert_eq!((panel.data, panel.mask), (vec![0, 0xf8, 0, 0], Some(vec![0x80])));

    (request.select, request.palette, request.scale) = (Select::Group("a"), Some("q"), 2);
    let sheet = Sheet::compile(SOURCE, &request)?;
    assert_eq!(
        (sheet.frame_groups()[0].name, &sheet.frame_groups()[0].frames[..]),
        ("a", &[1, 0][..])
    );
    assert_eq!(sheet.palettes()[1].entries[0].name, "blue");
    let [holed, full] = &sheet.encode(&Format::Indexed.into())?[..] else { panic!("two sprites") };
    assert_eq!(
        (holed.width, holed.height, holed.bits, holed.solid, full.solid),
        (4, 2, 1, false, true)
    );
    assert_eq!(
        (&holed.data[..], &holed.table[..]),
        (&[0xc0; 2][..], &[Rgba::TRANSPARENT, BLUE][..])
    );
    assert_eq!(sheet.atlas(&Encoding::default(), 1)?.corners, [(0, 0), (0, 3)]);
    Ok(())
}

#[test]
fn reporting() {
    assert_eq!(decode(b"\xff\xfea\0").unwrap(), "a");
    let source = "palette p { red r #f00 }\nsprite a 1x1 { red }";
    let (sheet, errors) = Sheet::analyze(source, &Request::default());
    let ([error], span) = (errors.as_slice(), Span::new(40, 43)) else { panic!("{errors}") };
    assert_eq!((error.code(), error.origin()), (Code::UNKNOWN_PALETTE_REF, Origin::Source(span)));
    assert_eq!((sheet.sprites()[0].name(), error.fix().unwrap().replacement.as_str()), ("a", "r"));
    assert_eq!(Lines::new(source).position(40), Position { line: 2, column: 16 });
    assert_eq!(Lines::new(source).line(1), Some(Span::new(0, 24)));
    let line = SourceFile::new("a.pix", source).display(error).to_string();
    assert!(line.starts_with("a.pix:2:16: error[render.unknown_palette_ref]: "), "{line}");
}
