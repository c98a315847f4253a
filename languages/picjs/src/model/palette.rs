//! The themed colours.

use crate::fault::{Outcome, unknown};
use pixel_dsl_core::wording::listed;
use pixel_dsl_core::{Rgba, Span};
use pixel_dsl_scene::color;

pub(crate) const PAGE: Rgba = Rgba::new(0x1a, 0x1a, 0x2e, 255);
pub(crate) const PAGE_TEXT: Rgba = Rgba::new(255, 255, 255, 255);

/// Each palette's eight backgrounds, and the foreground for each.
#[rustfmt::skip]
const PALETTES: [(&str, [[u32; 8]; 2]); 12] = [
    ("default", [
        [0x3e5770, 0x8e44ad, 0x27ae60, 0xe74c3c, 0x3498db, 0xf39c12, 0x1abc9c, 0x95a5a6],
        [0xecf0f1, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x2c3e50, 0x2c3e50, 0x2c3e50],
    ]),
    ("misty", [
        [0xe8f4f8, 0xf0e6f6, 0xe6f4e8, 0xfce8e6, 0xe6f0fc, 0xfcf4e6, 0xe6fcf8, 0xf0f0f0],
        [0x1a1a2e, 0x2d1f3d, 0x1a2e1a, 0x3d1a1a, 0x1a2640, 0x40351a, 0x1a403d, 0x2a2a2a],
    ]),
    ("ocean", [
        [0x1a3a4a, 0x2d5a6a, 0x0d4d4d, 0x3d6b7a, 0x1a5a7a, 0x4a8a9a, 0x2a7a8a, 0x5a9aaa],
        [0xe0f4ff, 0xffffff, 0xe0ffff, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x1a2a30],
    ]),
    ("forest", [
        [0x2d4a2d, 0x4a6a3a, 0x3a5a2a, 0x6a4a2a, 0x5a7a4a, 0x8a9a3a, 0x4a7a5a, 0x7a8a6a],
        [0xe8f4e8, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x2a2a1a, 0xffffff, 0x1a2a1a],
    ]),
    ("warm", [
        [0x4a2a2a, 0x8a4a3a, 0x6a3a2a, 0xaa5a4a, 0x7a4a4a, 0xdaa06d, 0xca8a6a, 0xba9a8a],
        [0xfff0e8, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x3a2a1a, 0x2a1a1a, 0x2a2020],
    ]),
    ("mono", [
        [0x1a1a1a, 0x2a2a2a, 0x3a3a3a, 0x4a4a4a, 0x5a5a5a, 0x8a8a8a, 0xa0a0a0, 0xc0c0c0],
        [0xf5f5f5, 0xf0f0f0, 0xe8e8e8, 0xe0e0e0, 0xffffff, 0x1a1a1a, 0x1a1a1a, 0x1a1a1a],
    ]),
    ("starfish", [
        [0x24492e, 0x015b58, 0x2c6184, 0x59629b, 0x89689d, 0xba7999, 0xe69b99, 0xf5e6e5],
        [0xe69b99, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x1a1a1a, 0x24492e, 0x2c6184],
    ]),
    ("shuksan", [
        [0x33271e, 0x74677e, 0xac8eab, 0xd7b1c5, 0xebbdc8, 0xf2cec7, 0xf8e3d1, 0xfefbe9],
        [0xf8e3d1, 0xffffff, 0xffffff, 0x33271e, 0x33271e, 0x33271e, 0x33271e, 0x33271e],
    ]),
    ("bay", [
        [0x00496f, 0x0f85a0, 0xedd746, 0xed8b00, 0xdd4124, 0xf5f0e0, 0x0a3a4a, 0xc9e4e8],
        [0xedd746, 0xffffff, 0x00496f, 0x00496f, 0xffffff, 0x00496f, 0xedd746, 0x00496f],
    ]),
    ("lake", [
        [0x362904, 0x54450f, 0x45681e, 0x4a9152, 0x64a8a8, 0x85b6ce, 0xcde5f9, 0xeef3ff],
        [0xcde5f9, 0xffffff, 0xffffff, 0xffffff, 0xffffff, 0x362904, 0x362904, 0x45681e],
    ]),
    ("cascades", [
        [0x2d4030, 0x516823, 0xdec000, 0xe2e260, 0x677e8e, 0x88a2b9, 0xd0e8d0, 0xf0f5f0],
        [0xe2e260, 0xffffff, 0x2d4030, 0x2d4030, 0xffffff, 0x2d4030, 0x2d4030, 0x516823],
    ]),
    ("sunset", [
        [0x41476b, 0x675478, 0x9e6374, 0xc67b6f, 0xde9b71, 0xefbc82, 0xfbdfa2, 0xfff8f0],
        [0xfbdfa2, 0xffffff, 0xffffff, 0xffffff, 0x41476b, 0x41476b, 0x41476b, 0x675478],
    ]),
];

#[derive(Clone, Copy)]
pub(crate) struct Palette {
    pub(crate) name: &'static str,
    colors: [[Rgba; 8]; 2],
}

impl Default for Palette {
    fn default() -> Self {
        Self::load(&PALETTES[PALETTES.len() - 1])
    }
}

impl Palette {
    pub(crate) fn names() -> [&'static str; 12] {
        PALETTES.map(|(name, _)| name)
    }

    pub(crate) fn named(name: &str, span: Span) -> Outcome<Self> {
        let found =
            PALETTES.iter().find(|(known, _)| *known == name).map(|row| Ok(Self::load(row)));
        let names = Self::names();
        found.unwrap_or_else(|| {
            unknown("palette", name, span, &names, &format!("the palettes are {}", listed(&names)))
        })
    }

    fn load(&(name, rows): &(&'static str, [[u32; 8]; 2])) -> Self {
        Self {
            name,
            colors: rows.map(|row| row.map(|hex| Rgba::from_array((hex << 8 | 255).to_be_bytes()))),
        }
    }

    /// The colour called `b1` to `b8` or `f1` to `f8`.
    pub(crate) fn slot(&mut self, name: &str) -> Option<&mut Rgba> {
        let &[row @ (b'b' | b'f'), column @ b'1'..=b'8'] = name.as_bytes() else { return None };
        Some(&mut self.colors[usize::from(row == b'f')][usize::from(column - b'1')])
    }

    pub(crate) fn first_background(&self) -> Rgba {
        self.colors[0][0]
    }

    /// The foreground that goes with a fill, if that is one of the backgrounds.
    pub(crate) fn text_on(&self, fill: Rgba) -> Option<Rgba> {
        self.colors[0].iter().position(|&it| it == fill).map(|at| self.colors[1][at])
    }

    /// What `~name` means.
    pub(crate) fn color(&mut self, name: &str, span: Span) -> Outcome<Rgba> {
        let lower = name.to_ascii_lowercase();
        let found = self.slot(&lower).copied().or(css_color(name));
        found.map_or_else(
            || {
                unknown(
                    "colour",
                    name,
                    span,
                    &[],
                    "use a CSS name, `~b1` to `~f8`, `~none` or `#rgb`",
                )
            },
            Ok,
        )
    }
}

/// A colour that needs no palette: a name of CSS, `none` or `#rgb`.
pub(crate) fn css_color(name: &str) -> Option<Rgba> {
    let is_clear = ["none", "transparent"].iter().any(|it| it.eq_ignore_ascii_case(name));
    is_clear.then_some(Rgba::TRANSPARENT).or(color::named(name)).or(Rgba::from_hex(name))
}
