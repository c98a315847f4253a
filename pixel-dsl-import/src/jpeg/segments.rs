//! The segments of a file: its frame header, its tables and the headers of its scans.

use super::{exif, standard_tables};
use crate::bad_image;
use crate::packed::{cut_short, span};
use pixel_dsl_core::__private::Turn;
use pixel_dsl_core::{Diagnostic, Origin};

pub(super) fn corrupt() -> Diagnostic {
    bad_image("its header or its pixel data is corrupt")
}

fn unsupported(what: &str) -> Diagnostic {
    let message = format!("cannot read the image: it is a JPEG with {what}");
    let hint = "save it again as a baseline or progressive JPEG, or as a PNG";
    Diagnostic::error(crate::BAD_IMAGE, Origin::Whole, &message, hint)
}

#[derive(Clone)]
pub(super) struct FrameHeader {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) is_progressive: bool,
    pub(super) components: Vec<Component>,
}

#[derive(Clone, Copy)]
pub(super) struct Component {
    id: u8,
    /// Its blocks in a minimum coded unit (MCU), across and down.
    pub(super) sampling: [usize; 2],
    pub(super) quantizer: usize,
}

impl FrameHeader {
    fn read(body: &[u8], is_progressive: bool) -> Result<Self, Diagnostic> {
        let [precision, h1, h0, w1, w0, count, rest @ ..] = body else { return Err(corrupt()) };
        if *precision != 8 {
            return Err(unsupported("more than 8 bits a sample"));
        }
        let component = |&[id, sampling, quantizer]: &[u8; 3]| {
            let sampling = [sampling >> 4, sampling & 15].map(usize::from);
            let is_valid = sampling.iter().all(|it| (1..=4).contains(it)) && quantizer < 4;
            // A lone component is never subsampled, whatever it says.
            let sampling = if *count == 1 { [1, 1] } else { sampling };
            is_valid.then_some(Component { id, sampling, quantizer: quantizer.into() })
        };
        let components: Option<Vec<_>> = rest.as_chunks().0.iter().map(component).collect();
        let components =
            components.filter(|it| it.len() == usize::from(*count) && matches!(count, 1 | 3 | 4));
        let [width, height] = [[*w1, *w0], [*h1, *h0]].map(|it| u16::from_be_bytes(it).into());
        Ok(Self { width, height, is_progressive, components: components.ok_or_else(corrupt)? })
    }

    /// The greatest sampling of any component along an axis.
    pub(super) fn most_sampling(&self, axis: usize) -> usize {
        self.components.iter().map(|it| it.sampling[axis]).max().unwrap_or(1)
    }

    /// The MCUs across and down.
    pub(super) fn units(&self) -> [usize; 2] {
        [0, 1].map(|axis| [self.width, self.height][axis].div_ceil(8 * self.most_sampling(axis)))
    }

    /// A component's samples across and down, without those that fill its last blocks.
    pub(super) fn samples(&self, component: usize) -> [usize; 2] {
        let sampling = self.components[component].sampling;
        [0, 1].map(|axis| {
            ([self.width, self.height][axis] * sampling[axis]).div_ceil(self.most_sampling(axis))
        })
    }
}

pub(super) struct Scan<'a> {
    /// The place in the frame of each component, and its Huffman tables for DC and AC.
    pub(super) components: Vec<(usize, [Option<&'a [u8]>; 2])>,
    /// The first and the last coefficient, in zigzag order.
    pub(super) band: (usize, usize),
    /// The lowest bit that earlier scans gave its coefficients, or 0 if it begins them.
    pub(super) last_shift: u8,
    /// The lowest bit that it holds.
    pub(super) shift: u8,
}

impl Scan<'_> {
    /// Whether it adds a bit to coefficients that an earlier scan began.
    pub(super) fn refines(&self) -> bool {
        self.last_shift > 0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ColorSpace {
    Gray,
    YCbCr,
    Rgb,
    Cmyk,
    Ycck,
}

/// A place in a file, with all that its segments have said so far.
#[derive(Clone, Default)]
pub(super) struct Segments<'a> {
    /// What is still unread.
    pub(super) rest: &'a [u8],
    /// In zigzag order.
    pub(super) quantizers: [Option<[f32; 64]>; 4],
    pub(super) restart_interval: usize,
    /// That of the first Exif segment.
    pub(super) turn: Option<Turn>,
    /// Whether the marker for the end of the image has been read.
    pub(super) has_ended: bool,
    huffman: [[Option<&'a [u8]>; 4]; 2],
    is_jfif: bool,
    adobe_transform: Option<u8>,
}

impl<'a> Segments<'a> {
    /// Reads up to the end of the frame header.
    pub(super) fn start(bytes: &'a [u8]) -> Result<(Self, FrameHeader), Diagnostic> {
        let huffman = [standard_tables::DC, standard_tables::AC]
            .map(|[luma, chroma]| [Some(luma), Some(chroma), None, None]);
        let mut segments = Self { rest: bytes, huffman, ..Self::default() };
        let mut frame = match segments.next_header()?.ok_or_else(cut_short)? {
            (marker @ 0xc0..=0xc2, body) => FrameHeader::read(body, marker == 0xc2)?,
            (0xc9 | 0xca, _) => return Err(unsupported("arithmetic coding")),
            (0xda, _) => return Err(corrupt()),
            _ => return Err(unsupported("lossless or hierarchical coding")),
        };
        if frame.height == 0 {
            frame.height = segments.clone().later_height(&frame).unwrap_or(0);
        }
        Ok((segments, frame))
    }

    /// A scanner may not know the height until the first scan ends, and gives it in a DNL segment.
    fn later_height(mut self, frame: &FrameHeader) -> Option<usize> {
        self.next_scan(frame).ok()??;
        let mut markers = std::iter::from_fn(|| next_marker(&mut self.rest));
        match (markers.find(|it| !matches!(it, 0xd0..=0xd7))?, self.rest) {
            (0xdc, &[0, 4, high, low, ..]) => Some(u16::from_be_bytes([high, low]).into()),
            _ => None,
        }
    }

    /// Reads up to the start of the next scan's data, if there is one.
    pub(super) fn next_scan(
        &mut self,
        frame: &FrameHeader,
    ) -> Result<Option<Scan<'a>>, Diagnostic> {
        let Some((marker, body)) = self.next_header()? else { return Ok(None) };
        let (0xda, [count @ 1..=4, listed @ .., first, last, bits]) = (marker, body) else {
            return Err(corrupt());
        };
        let mut components: Vec<(usize, _)> = Vec::new();
        for &[id, tables] in listed.as_chunks().0 {
            // Some encoders give several components one id.
            let is_unused_match = |at: &usize| {
                frame.components[*at].id == id && components.iter().all(|it| it.0 != *at)
            };
            let at = (0..frame.components.len()).find(is_unused_match).ok_or_else(corrupt)?;
            let table = |class: usize, number: u8| *self.huffman[class].get(usize::from(number))?;
            components.push((at, [table(0, tables >> 4), table(1, tables & 15)]));
        }
        let scan = match frame.is_progressive {
            true => Scan {
                components,
                band: ((*first).into(), (*last).into()),
                last_shift: bits >> 4,
                shift: bits & 15,
            },
            false => Scan { components, band: (0, 63), last_shift: 0, shift: 0 },
        };
        let is_valid = match scan.band {
            (0, last) => last == 0 || !frame.is_progressive,
            (first, last) => first <= last && last < 64 && *count == 1,
        };
        match is_valid && scan.shift < 14 && scan.components.len() == usize::from(*count) {
            true => Ok(Some(scan)),
            false => Err(corrupt()),
        }
    }

    /// As libjpeg tells it.
    pub(super) fn color_space(&self, frame: &FrameHeader) -> ColorSpace {
        let ids: Vec<u8> = frame.components.iter().map(|it| it.id).collect();
        match (&ids[..], self.adobe_transform) {
            ([_], _) => ColorSpace::Gray,
            ([_, _, _], _) if self.is_jfif => ColorSpace::YCbCr,
            ([_, _, _], Some(0)) | (b"RGB", None) => ColorSpace::Rgb,
            ([_, _, _], _) => ColorSpace::YCbCr,
            (_, None | Some(0)) => ColorSpace::Cmyk,
            _ => ColorSpace::Ycck,
        }
    }

    /// Takes in tables and remarks up to the next header of a frame or a scan.
    fn next_header(&mut self) -> Result<Option<(u8, &'a [u8])>, Diagnostic> {
        while let Some(marker) = next_marker(&mut self.rest) {
            if marker == 0xd9 {
                self.has_ended = true;
                break;
            } else if matches!(marker, 0x01 | 0xd0..=0xd8) {
                continue;
            }
            let length = span(self.rest, 0, 2)?;
            let length = usize::from(u16::from_be_bytes([length[0], length[1]])).max(2);
            let body = span(self.rest, 2, length - 2)?;
            self.rest = &self.rest[length..];
            match (marker, body) {
                (0xc4, _) => self.read_huffman_tables(body).ok_or_else(corrupt)?,
                (0xdb, _) => self.read_quantizers(body).ok_or_else(corrupt)?,
                (0xdd, &[high, low]) => {
                    self.restart_interval = u16::from_be_bytes([high, low]).into()
                }
                (0xe0, _) => self.is_jfif |= body.starts_with(b"JFIF\0"),
                (0xe1, [b'E', b'x', b'i', b'f', 0, _, block @ ..]) if self.turn.is_none() => {
                    self.turn = Some(exif::turn(block).unwrap_or_default());
                }
                (0xee, _) if body.starts_with(b"Adobe") => {
                    self.adobe_transform = body.get(11).copied()
                }
                (0xc0..=0xcb | 0xcd..=0xcf | 0xda, _) => return Ok(Some((marker, body))),
                _ => {}
            }
        }
        Ok(None)
    }

    fn read_huffman_tables(&mut self, mut body: &'a [u8]) -> Option<()> {
        while let [place, rest @ ..] = body {
            let symbols: usize = rest.get(..16)?.iter().map(|&it| usize::from(it)).sum();
            let table;
            (table, body) = rest.split_at_checked(16 + symbols)?;
            *self.huffman.get_mut(usize::from(place >> 4))?.get_mut(usize::from(place & 15))? =
                Some(table);
        }
        Some(())
    }

    fn read_quantizers(&mut self, mut body: &[u8]) -> Option<()> {
        while let [place, rest @ ..] = body {
            let (size, table) = (if place >> 4 == 0 { 1 } else { 2 }, rest);
            body = rest.get(64 * size..)?;
            let step = |at: usize| {
                table[at * size..][..size].iter().fold(0.0, |sum, &it| sum * 256.0 + f32::from(it))
            };
            *self.quantizers.get_mut(usize::from(place & 15))? = Some(std::array::from_fn(step));
        }
        Some(())
    }
}

/// Reads past the next marker, and any stray bytes before it.
pub(super) fn next_marker(rest: &mut &[u8]) -> Option<u8> {
    while let [first, tail @ ..] = *rest {
        *rest = tail;
        if let (0xff, [marker @ 1..=0xfe, after @ ..]) = (first, tail) {
            *rest = after;
            return Some(*marker);
        }
    }
    None
}
