//! Files that are not what they seem, whose errors as source would only puzzle.

use crate::File;
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Code, Diagnostic, Origin};

const EXPORT: &str = "export a PNG from that program";
const CONVERT: &str = "convert it to a PNG, as with ImageMagick's `magick FILE out.png`";

/// Kinds that only their extension gives away.
const BY_EXTENSION: [(&str, &str, &str); 12] = [
    (" pxo pyxel ora ", "a Pixelorama, Pyxel Edit or OpenRaster file", EXPORT),
    (" piskel ", "a Piskel file", EXPORT),
    (
        " psd psb xcf kra pdn clip procreate afdesign afphoto sketch fig pmp gal ",
        "a paint program's own file",
        EXPORT,
    ),
    (" ai eps cdr dxf ", "a drawing program's own file", "export an SVG from that program"),
    (" tga ", "a TGA image", CONVERT),
    (" pbm pgm ppm pnm pam ", "a Netpbm image", CONVERT),
    (
        " pcx xbm xpm webp tif tiff ico avif heic exr hdr ktx ",
        "an image of a kind that is not read",
        CONVERT,
    ),
    (" tmx tsx tmj ldtk ", "a tile map", "give the image of its tiles, with the option `tile`"),
    (" ttf otf woff woff2 bdf ", "a font", "draw its glyphs on a sheet, and give that image"),
    (
        " gpl pal act hex ",
        "a palette of another program",
        "write its colours as a `palette` in a `.pix` file",
    ),
    (" json ", "JSON", "give the image or the Aseprite file that it describes"),
    (" bin raw h c ", "finished data or code", "give the picture that it was made from"),
];

/// Replaces the errors of a file that failed as source, if there is a better thing to say.
pub(super) fn explain(file: &mut File, path: &str, bytes: &[u8]) {
    let start =
        String::from_utf8_lossy(&bytes[..bytes.len().min(256)]).trim_start().to_ascii_lowercase();
    let extension =
        format!(" {} ", path.rsplit_once('.').map_or("", |it| it.1).to_ascii_lowercase());
    let is_named_image = ImageKind::of_path(path).is_some();
    let (what, cure) = match BY_EXTENSION.iter().find(|it| it.0.contains(&extension)) {
        _ if start.starts_with("version https://git-lfs") => (
            "only a Git LFS pointer",
            "run `git lfs install` and `git lfs pull` to get the real file",
        ),
        _ if start.starts_with("<!doctype html") || start.starts_with("<html") => {
            ("a web page", "download the raw file, not the page that shows it")
        }
        _ if ImageKind::of(bytes).is_some() => return,
        _ if !start.contains(['\n', '{', '\0'])
            && start.trim_end().ends_with(extension.trim())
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
        Some(&(_, what, cure)) if !file.text.lines().any(is_declaration) => (what, cure),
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

fn is_declaration(line: &str) -> bool {
    matches!(line.split_whitespace().next(), Some("sprite" | "palette"))
}
