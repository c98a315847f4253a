//! The kinds of image file, and how they are told from text by their first bytes.

use alloc::{format, string::String, vec::Vec};

/// What is known of a kind that can be read.
struct Readable {
    kind: ImageKind,
    name: &'static str,
    description: &'static str,
    extensions: &'static [&'static str],
    feature: &'static str,
}

macro_rules! kinds {
    ($($kind:ident: $name:literal, $description:literal, $extensions:expr, $feature:literal;)*) => {
        /// A format of picture files. Match on it in full, so that the compiler lists what a new
        /// one needs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum ImageKind {
            $(#[doc = $name] $kind,)*
            /// A kind of file that nothing here reads, by its usual extension.
            Unsupported(&'static str),
        }

        const READABLE: [Readable; [$($name),*].len()] = [$(Readable {
            kind: ImageKind::$kind,
            name: $name,
            description: $description,
            extensions: &$extensions,
            feature: $feature,
        }),*];
    };
}

kinds! {
    Png: "PNG", "a PNG image", ["png", "apng"], "import";
    Gif: "GIF", "a GIF image", ["gif"], "import";
    Bmp: "BMP", "a BMP image", ["bmp"], "import";
    Qoi: "QOI", "a QOI image", ["qoi"], "import";
    Jpeg: "JPEG", "a JPEG image", ["jpg", "jpeg"], "jpeg";
    Svg: "SVG", "an SVG image", ["svg", "svgz"], "svg";
    Aseprite: "Aseprite", "an Aseprite file", ["ase", "aseprite"], "import";
}

impl ImageKind {
    /// The kinds that can be read, in words: "PNG, GIF or BMP".
    pub fn listed() -> String {
        let [others @ .., last] = READABLE.map(|it| it.name);
        format!("{} or {last}", others.join(", "))
    }

    /// The extensions of the files that can be read.
    pub fn extensions() -> Vec<&'static str> {
        READABLE.map(|it| it.extensions).concat()
    }

    /// The Cargo features that read them, each once.
    pub fn features() -> Vec<&'static str> {
        let all = READABLE.map(|it| it.feature);
        (0..all.len()).filter(|&at| !all[..at].contains(&all[at])).map(|at| all[at]).collect()
    }

    /// The readable kind that a path's extension stands for.
    pub fn of_path(path: &str) -> Option<Self> {
        let extension = path.rsplit_once('.')?.1.to_ascii_lowercase();
        READABLE.iter().find(|it| it.extensions.contains(&extension.as_str())).map(|it| it.kind)
    }

    /// The kind of a file, unless it may be source.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let has = |at: usize, magic: &[u8]| bytes.len() >= at && bytes[at..].starts_with(magic);
        let extension = match bytes {
            [0x89, b'P', b'N', b'G', ..] => return Some(Self::Png),
            [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => return Some(Self::Gif),
            [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..]
            | [b'B', b'M', _, _, _, _, _, _, _, _, _, _, _, _, 12..=124, 0, 0, 0, ..] => {
                return Some(Self::Bmp);
            }
            // The file's length comes first, and is under 64 MiB.
            [_, _, _, 0..=3, 0xe0, 0xa5, rest @ ..] if is_aseprite_header(rest) => {
                return Some(Self::Aseprite);
            }
            [0xff, 0xd8, 0xff, ..] => return Some(Self::Jpeg),
            _ if has(0, b"qoif\0") => return Some(Self::Qoi),
            _ if is_svg(bytes) || Self::is_gzip(bytes) => return Some(Self::Svg),
            _ if has(0, b"RIFF") && has(8, b"WEBP") => "webp",
            _ if has(0, b"II*\0") || has(0, b"MM\0*") => "tiff",
            [0, 0, 0, _, ..] if has(4, b"ftypavi") => "avif",
            [0, 0, 0, _, ..] if has(4, b"ftyphe") || has(4, b"ftypm") => "heic",
            _ if has(0, b"\xff\x0a") || has(0, b"\0\0\0\x0cJXL") => "jxl",
            [0, 0, 1, 0, 1..=255, 0, ..] => "ico",
            _ if has(0, b"DDS \x7c\0") => "dds",
            _ if has(0, b"8BPS\0") => "psd",
            _ if has(0, b"gimp xcf ") => "xcf",
            _ if has(0, b"PDN3") => "pdn",
            _ if has(0, b"{\"modelVersion\"") => "piskel",
            _ if has(0, b"%PDF-") => "pdf",
            _ if has(30, b"mimetypeapplication/x-krita") => "kra",
            _ if has(0, b"PK\x03\x04") => "zip",
            _ => return None,
        };
        Some(Self::Unsupported(extension))
    }

    /// Whether it is compressed with gzip, which among images only an `.svgz` is.
    pub fn is_gzip(bytes: &[u8]) -> bool {
        bytes.starts_with(b"\x1f\x8b")
    }

    fn readable(self) -> &'static Readable {
        READABLE.iter().find(|it| it.kind == self).unwrap_or(&READABLE[0])
    }

    /// What messages call such a file.
    pub fn description(self) -> String {
        match self {
            Self::Unsupported(extension) => format!("a `.{extension}` file"),
            _ => self.readable().description.into(),
        }
    }

    /// The Cargo feature that reads it.
    pub fn feature(self) -> &'static str {
        self.readable().feature
    }
}

/// After the magic number: frames, width, height and a depth of 8, 16 or 32, if the file gets there.
fn is_aseprite_header(bytes: &[u8]) -> bool {
    bytes.len() < 8 || matches!(bytes[6..8], [8 | 16 | 32, 0])
}

/// No source starts with `<`. Byte-order marks and the zeros of UTF-16 are passed over. A web page may
/// hold an `<svg>`, but not as its first element.
fn is_svg(bytes: &[u8]) -> bool {
    let marks = || bytes.iter().take(1 << 16).filter(|byte| byte.is_ascii_graphic());
    let mut last = [0; 5];
    let is_root = |&byte: &u8| {
        last = [last[1], last[2], last[3], last[4], byte];
        match last {
            [_, b'<' | b':', b's', b'v', b'g'] => Some(true),
            [b'<', b'h' | b'H', b't' | b'T', b'm' | b'M', b'l' | b'L'] => Some(false),
            _ => None,
        }
    };
    marks().next() == Some(&b'<') && marks().find_map(is_root) == Some(true)
}
