//! Text as outlines of the DejaVu fonts.

use crate::{Family, Point, Run, Segment, Text};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

/// Text that is wider than its room is narrowed, but no further than this.
const NARROWEST: f64 = 0.75;

impl Text {
    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        self.runs.iter().flat_map(|run| run.text.chars())
    }

    /// Its width in the rasterizer's font before any narrowing, if that is over `least`.
    pub fn width_if_over(&self, least: f64) -> Option<f64> {
        // Few letters are wider than the font's size, and looking them up takes time.
        let count: usize = self.runs.iter().map(|run| run.text.chars().count()).sum();
        (count as f64 * self.size > least)
            .then(|| Fonts::default().width(self))
            .filter(|&width| width > least)
    }
}

/// The fonts that have been needed so far.
#[derive(Default)]
pub(super) struct Fonts([Option<Face<'static>>; 12]);

impl Fonts {
    fn face(&mut self, family: Family, run: &Run) -> Option<&Face<'static>> {
        use dejavu::{sans, sans_mono, serif};
        let files = match family {
            Family::Sans => [sans::regular, sans::oblique, sans::bold, sans::bold_oblique],
            Family::Serif => [serif::regular, serif::italic, serif::bold, serif::bold_italic],
            Family::Mono => {
                [sans_mono::regular, sans_mono::oblique, sans_mono::bold, sans_mono::bold_oblique]
            }
        };
        let style = usize::from(run.bold) * 2 + usize::from(run.italic);
        let face = &mut self.0[family as usize * 4 + style];
        if face.is_none() {
            *face = Face::parse(files[style](), 0).ok();
        }
        face.as_ref()
    }

    /// The first character that is drawn as an empty box.
    pub(super) fn lacking(&mut self, text: &Text) -> Option<char> {
        // Every face has Latin-1, and looking letters up takes time.
        super::bitmap_text::lacking(text)?;
        text.runs.iter().find_map(|run| {
            let face = self.face(text.family, run)?;
            run.text.chars().find(|&c| glyph_of(face, c) == GlyphId(0))
        })
    }

    fn width(&mut self, text: &Text) -> f64 {
        let mut width = 0.0;
        for run in &text.runs {
            let Some(face) = self.face(text.family, run) else { continue };
            let advance = |c| f64::from(face.glyph_hor_advance(glyph_of(face, c)).unwrap_or(0));
            width += run.text.chars().map(advance).sum::<f64>() / f64::from(face.units_per_em());
        }
        width * text.size
    }

    /// The outlines of the letters, in the scene's units.
    pub(super) fn path(&mut self, text: &Text) -> Vec<Segment> {
        let mut pen = Pen { path: Vec::new(), at: Point::ZERO, scale: 0.0 };
        for run in &text.runs {
            let Some(face) = self.face(text.family, run) else { continue };
            pen.scale = text.size / f64::from(face.units_per_em());
            pen.at.y = f64::from(face.ascender() + face.descender()) / 2.0 * pen.scale;
            for glyph in run.text.chars().map(|c| glyph_of(face, c)) {
                face.outline_glyph(glyph, &mut pen);
                pen.at.x += f64::from(face.glyph_hor_advance(glyph).unwrap_or(0)) * pen.scale;
            }
        }
        let (start, narrowing) =
            (pen.at.x * text.anchor.part(), (text.room / pen.at.x).clamp(NARROWEST, 1.0));
        let place = |point: Point| text.at + Point::new((point.x - start) * narrowing, point.y);
        pen.path.into_iter().map(|segment| segment.map(place)).collect()
    }
}

fn glyph_of(face: &Face<'_>, c: char) -> GlyphId {
    face.glyph_index(if c.is_whitespace() { ' ' } else { c }).unwrap_or(GlyphId(0))
}

struct Pen {
    path: Vec<Segment>,
    at: Point,
    scale: f64,
}

impl Pen {
    fn point(&self, x: f32, y: f32) -> Point {
        self.at + Point::new(x.into(), (-y).into()) * self.scale
    }
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.push(Segment::Move(self.point(x, y)));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.push(Segment::Line(self.point(x, y)));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.push(Segment::Quad(self.point(x1, y1), self.point(x, y)));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.push(Segment::Cubic(self.point(x1, y1), self.point(x2, y2), self.point(x, y)));
    }

    fn close(&mut self) {
        self.path.push(Segment::Close);
    }
}
