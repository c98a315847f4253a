//! The kinds of image file, and how they are told from text by their first bytes.

use alloc::{format, string::String, vec::Vec};

/// A format of picture files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageKind {
    /// PNG or APNG.
    Png,
    /// GIF.
    Gif,
    /// BMP.
    Bmp,
    /// Aseprite.
    Aseprite,
    /// One that nothing here reads, with its name.
    Other(&'static str),
}

/// Each kind that can be read, with its name and the extensions of its files.
const READABLE: [(ImageKind, &str, &[&str]); 4] = [
    (ImageKind::Png, "PNG", &["png", "apng"]),
    (ImageKind::Gif, "GIF", &["gif"]),
    (ImageKind::Bmp, "BMP", &["bmp"]),
    (ImageKind::Aseprite, "Aseprite", &["ase", "aseprite"]),
];

impl ImageKind {
    /// The kinds that can be read, in words: "PNG, GIF or BMP".
    #[inline]
    pub fn listed() -> String {
        let [others @ .., last] = READABLE.map(|(_, name, _)| name);
        format!("{} or {last}", others.join(", "))
    }

    /// The extensions of the files that can be read.
    #[inline]
    pub fn extensions() -> Vec<&'static str> {
        READABLE.map(|(_, _, extensions)| extensions).concat()
    }

    /// The readable kind that a path's extension stands for.
    #[inline]
    pub fn of_path(path: &str) -> Option<Self> {
        let extension = path.rsplit_once('.')?.1.to_ascii_lowercase();
        READABLE.iter().find(|kind| kind.2.contains(&extension.as_str())).map(|kind| kind.0)
    }

    /// The kind of a file, unless it may be text.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        Some(match bytes {
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => Self::Gif,
            [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..]
            | [b'B', b'M', _, _, _, _, _, _, _, _, _, _, _, _, 12..=124, 0, 0, 0, ..] => Self::Bmp,
            // The file's length comes first, and is under 64 MiB.
            [_, _, _, 0..=3, 0xe0, 0xa5, rest @ ..] if is_aseprite_header(rest) => Self::Aseprite,
            [0xff, 0xd8, 0xff, ..] => Self::Other("a JPEG image"),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
                Self::Other("a WebP image")
            }
            [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => Self::Other("a TIFF image"),
            [b'q', b'o', b'i', b'f', 0, ..] => Self::Other("a QOI image"),
            [b'8', b'B', b'P', b'S', 0, ..] => Self::Other("a Photoshop file"),
            _ => return None,
        })
    }

    /// What messages call such a file.
    pub fn description(self) -> String {
        let name = READABLE.iter().find(|kind| kind.0 == self).map_or("", |kind| kind.1);
        match self {
            Self::Other(description) => description.into(),
            Self::Aseprite => format!("an {name} file"),
            _ => format!("a {name} image"),
        }
    }
}

/// After the magic number: frames, width, height and a depth of 8, 16 or 32, if the file gets there.
fn is_aseprite_header(bytes: &[u8]) -> bool {
    bytes.len() < 8 || matches!(bytes[6..8], [8 | 16 | 32, 0])
}
