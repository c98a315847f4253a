//! The kinds of file that are not read, and how to get one that is.

use crate::{File, Language, Source};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::borrow::Cow;

struct FileKind {
    /// With spaces between them. They include the one that [`ImageKind::Unsupported`] has.
    extensions: &'static str,
    description: &'static str,
    advice: &'static str,
}

const fn kind(
    extensions: &'static str,
    description: &'static str,
    advice: &'static str,
) -> FileKind {
    FileKind { extensions, description, advice }
}

const EXPORT_SVG: &str = "export an SVG from that program";
const EXPORT: &str = "export a PNG from that program";
const CONVERT: &str = "convert it to a PNG, as with ImageMagick's `magick FILE out.png`";

const KINDS: &[FileKind] = &[
    kind("webp", "a WebP image", CONVERT),
    kind("tiff tif", "a TIFF or camera raw image", CONVERT),
    kind("avif", "an AVIF image", CONVERT),
    kind("heic", "a HEIC image or a video", CONVERT),
    kind("jxl", "a JPEG XL image", CONVERT),
    kind("ico", "a Windows icon", CONVERT),
    kind("dds", "a DDS texture", CONVERT),
    kind("tga", "a TGA image", CONVERT),
    kind("pbm pgm ppm pnm pam", "a Netpbm image", CONVERT),
    kind("pcx", "a PCX image", CONVERT),
    kind("xbm", "an XBM image", CONVERT),
    kind("xpm", "an XPM image", CONVERT),
    kind("exr hdr", "an image of high dynamic range", CONVERT),
    kind("ktx", "a KTX texture", CONVERT),
    kind("lottie", "a Lottie animation", "export a GIF or an APNG from a Lottie editor or player"),
    kind("xml", "XML that is no SVG", "give an SVG, or the image that it describes"),
    kind("psd psb", "a Photoshop file", EXPORT),
    kind("xcf", "a GIMP file", EXPORT),
    kind("pdn", "a Paint.NET file", EXPORT),
    kind("kra", "a Krita file", EXPORT),
    kind("piskel", "a Piskel file", EXPORT),
    kind("pxo pyxel ora", "a Pixelorama, Pyxel Edit or OpenRaster file", EXPORT),
    kind(
        "clip procreate afdesign afphoto sketch fig pmp gal",
        "a paint program's own file",
        EXPORT,
    ),
    kind("pdf", "a PDF or Illustrator file", "export an SVG or a PNG"),
    kind("ai eps cdr dxf", "a drawing program's own file", EXPORT_SVG),
    kind(
        "zip",
        "a ZIP archive, as the files of Krita, Pixelorama and Pyxel Edit are",
        "export a PNG from the program that made it, or unpack it",
    ),
    kind("tmx tsx tmj ldtk", "a tile map", "give the image of its tiles, with the option `tile`"),
    kind(
        "ttf otf ttc otc otb woff woff2 bdf pcf psf psfu fnt fon",
        "a font",
        "a font is no picture: give it to `include_font!` in Rust, or look at it with `pixel-dsl show`",
    ),
    kind(
        "gpl pal act hex",
        "a palette of another program",
        "write its colours as a `palette` in a `.pix` file",
    ),
    kind("json", "JSON", "give the image or the Aseprite file that it describes"),
    kind("bin raw h c", "finished data or code", "give the picture that it was made from"),
];

const ANDROID_VECTOR: FileKind = kind(
    "",
    "an Android vector drawable",
    "give the SVG that it was made from, or put each `android:pathData` in the `d` of an SVG's `<path>`",
);

impl FileKind {
    /// Those that are text, and share an extension with other kinds. `start` is in lower case.
    fn by_text(start: &str) -> Option<&'static Self> {
        let has = |words: &[&str]| words.iter().all(|it| start.contains(it));
        match start.chars().next()? {
            '<' if has(&["vector", "xmlns:android"]) => Some(&ANDROID_VECTOR),
            '{' if has(&["\"fr\"", "\"ip\"", "\"op\""]) => Self::by_extension("lottie"),
            _ if has(&["#define", "_width", "_bits["]) => Self::by_extension("xbm"),
            _ => None,
        }
    }

    fn by_extension(extension: &str) -> Option<&'static Self> {
        KINDS.iter().find(|kind| kind.extensions.split(' ').any(|it| it == extension))
    }

    fn by_content(bytes: &[u8]) -> Option<&'static Self> {
        match ImageKind::of(bytes)? {
            ImageKind::Unsupported(extension) => Self::by_extension(extension),
            _ => None,
        }
    }
}

/// Whether a file's name is that of a picture, of a kind that is not read.
pub(crate) fn is_unread_picture(path: &str) -> bool {
    FileKind::by_extension(&extension(path))
        .is_some_and(|it| [CONVERT, EXPORT, EXPORT_SVG].contains(&it.advice))
}

/// Like [`pixel_dsl_core::decode`], with advice for a kind of file that is not read.
///
/// # Errors
/// The bytes are not text, or too many.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    pixel_dsl_core::decode(bytes).map_err(|error| match FileKind::by_content(bytes) {
        Some(FileKind { description, advice, .. }) if error.code() == Code::NOT_TEXT => {
            let message = format!("the file is {description}, not source text");
            Diagnostic::error(Code::NOT_TEXT, Origin::Whole, &message, advice)
        }
        _ => error,
    })
}

/// Refuses an image of a kind that is not read.
#[cfg(feature = "import")]
pub(super) fn check_image(bytes: &[u8]) -> Result<(), Diagnostic> {
    let Some(FileKind { description, advice, .. }) = FileKind::by_content(bytes) else {
        return Ok(());
    };
    let message = format!("cannot read the image: it is {description}");
    Err(Diagnostic::error(pixel_dsl_import::BAD_IMAGE, Origin::Whole, &message, advice))
}

/// Replaces the errors of a file that failed as source, if there is a better thing to say.
pub(super) fn explain(file: &mut File, path: &str, bytes: &[u8]) {
    let start =
        String::from_utf8_lossy(&bytes[..bytes.len().min(2048)]).trim_start().to_ascii_lowercase();
    let extension = extension(path);
    let is_named_image = ImageKind::of_path(path).is_some();
    let (what, cure) = match FileKind::by_text(&start).or(FileKind::by_extension(&extension)) {
        _ if start.starts_with("version https://git-lfs") => (
            "only a Git LFS pointer",
            "run `git lfs install` and `git lfs pull` to get the real file",
        ),
        _ if start.starts_with("<!doctype html") || start.starts_with("<html") => {
            ("a web page", "download the raw file, not the page that shows it")
        }
        _ if ImageKind::of(bytes).is_some() => return,
        _ if !start.contains(['\n', '{', '\0'])
            && start.trim_end().ends_with(&extension)
            && is_named_image =>
        {
            (
                "a link that Git checked out as text",
                "name the file that it leads to, or turn on Git's `core.symlinks`",
            )
        }
        _ if is_named_image && bytes.is_empty() => ("empty", "save, export or download it again"),
        _ if is_named_image => (
            "not an image, whatever its name says",
            "export it again as a PNG, or if it is source, end its name in `.pix`",
        ),
        Some(kind) if !file.text.lines().any(is_declaration) => (kind.description, kind.advice),
        _ => return,
    };
    let code = match is_named_image {
        #[cfg(feature = "import")]
        true => pixel_dsl_import::BAD_IMAGE,
        _ => Code::NOT_TEXT,
    };
    let message = format!("cannot read the file: it is {what}");
    file.diagnostics = Diagnostic::error(code, Origin::Whole, &message, cure).into();
}

/// Whether a file will be refused for its kind. Options are then checked as for the image that it
/// was probably meant to be, so that they do not hide that error.
pub(crate) fn is_wrong_kind(&Source { name, path, bytes, language, .. }: &Source<'_>) -> bool {
    // Searching the kinds is slow in an unoptimised macro, so the usual name skips it.
    let is_named_otherwise = || {
        !path.ends_with(".pix")
            && (ImageKind::of_path(path).is_some()
                || FileKind::by_extension(&extension(path)).is_some())
    };
    let is_source = || pixel_dsl_core::decode(bytes).is_ok_and(|it| it.lines().any(is_declaration));
    language == Language::Pix
        && !name.is_empty()
        && match ImageKind::of(bytes) {
            Some(kind) => matches!(kind, ImageKind::Unsupported(_)),
            None => is_named_otherwise() && !is_source(),
        }
}

fn extension(path: &str) -> String {
    path.rsplit_once('.').map_or("", |it| it.1).to_ascii_lowercase()
}

fn is_declaration(line: &str) -> bool {
    matches!(line.split_whitespace().next(), Some("sprite" | "palette"))
}
