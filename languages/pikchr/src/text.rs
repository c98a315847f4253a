//! Where an object's strings stand. Pikchr sizes text from a table, without a font.

use crate::object::{Class, Object};
use crate::variables::Variables;
use pixel_dsl_core::Span;
use pixel_dsl_scene::{Anchor, Bounds, Point};

/// The widths from space to `~`, in hundredths of `charwid`.
#[rustfmt::skip]
const WIDTHS: [u8; 95] = [
    45, 55, 62, 115, 90, 132, 125, 40, 55, 55, 71, 115, 45, 48, 45, 50,
    91, 91, 91, 91, 91, 91, 91, 91, 91, 91, 50, 50, 120, 120, 120, 78,
    142, 102, 105, 110, 115, 105, 98, 105, 125, 58, 58, 107, 95, 145, 125, 115,
    95, 115, 107, 95, 97, 118, 102, 150, 100, 93, 100, 58, 50, 58, 119, 72,
    72, 86, 92, 80, 92, 85, 52, 92, 92, 47, 47, 88, 48, 135, 92, 86,
    92, 92, 69, 75, 58, 92, 80, 121, 81, 80, 76, 91, 49, 91, 118,
];

/// Rows run from -2 (the lowest) to 2.
type Row = i8;

/// The words after a string.
#[derive(Clone, Copy, Default)]
pub(crate) struct TextAttributes {
    row: Option<Row>,
    justify: Option<Anchor>,
    /// How often it is `big`, or if negative `small`.
    steps: i8,
    pub(crate) bold: bool,
    pub(crate) italic: bool,
    pub(crate) mono: bool,
    pub(crate) aligned: bool,
}

impl TextAttributes {
    /// Returns whether `word` is one of them.
    pub(crate) fn take(&mut self, word: &str) -> bool {
        match word {
            "above" => self.row = Some(1),
            "center" => self.row = Some(0),
            "below" => self.row = Some(-1),
            "ljust" => self.justify = Some(Anchor::Start),
            "rjust" => self.justify = Some(Anchor::End),
            "big" => self.steps = if self.steps > 0 { 2 } else { 1 },
            "small" => self.steps = if self.steps < 0 { -2 } else { -1 },
            "bold" => self.bold = true,
            "italic" => self.italic = true,
            "mono" | "monospace" => self.mono = true,
            "aligned" => self.aligned = true,
            _ => return false,
        }
        true
    }

    pub(crate) fn anchor(self) -> Anchor {
        self.justify.unwrap_or(Anchor::Middle)
    }

    pub(crate) fn scale(self) -> f64 {
        [0.8 * 0.8, 0.8, 1.0, 1.25, 1.25 * 1.25][(self.steps + 2) as usize]
    }
}

#[derive(Clone)]
pub(crate) struct Label {
    /// With its backslashes and entities.
    pub(crate) written: String,
    pub(crate) placing: TextAttributes,
    pub(crate) span: Span,
}

impl Label {
    /// The characters that are shown.
    pub(crate) fn shown(&self) -> String {
        let (mut plain, mut chars) = (String::new(), self.written.chars());
        while let Some(c) = chars.next() {
            plain.extend(if c == '\\' { chars.next() } else { Some(c) });
        }
        html_escape::decode_html_entities(&plain).into()
    }

    /// In inches.
    pub(crate) fn width(&self, variables: &Variables) -> f64 {
        let other = if self.placing.mono { 82 } else { 100 };
        let (mut hundredths, mut rest) = (0u64, self.written.as_str());
        while let Some(mut c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            if c == '&' {
                let entity = rest.bytes().take(7).position(|byte| byte == b';');
                (rest, hundredths) =
                    (&rest[entity.map_or(0, |end| end + 1)..], hundredths + other * 3 / 2);
                continue;
            }
            if let Some(escaped) = rest.chars().next().filter(|&next| c == '\\' && next != '&') {
                (c, rest) = (escaped, &rest[escaped.len_utf8()..]);
            }
            let known = WIDTHS.get((c as usize).wrapping_sub(32)).filter(|_| !self.placing.mono);
            hundredths += known.map_or(other, |&width| width.into());
        }
        let weight = if self.placing.bold && !self.placing.mono { 1.1 } else { 1.0 };
        hundredths as f64 * character(variables).x * self.placing.scale() * 0.01 * weight
    }
}

/// The size of an average character.
pub(crate) fn character(variables: &Variables) -> Point {
    Point::new(variables.setting("charwid"), variables.setting("charht")) * variables.font_scale()
}

/// The row of each label. Those that name none share out the free rows from the top.
fn rows(labels: &[Label]) -> Vec<Row> {
    let mut rows: Vec<_> = labels.iter().map(|label| label.placing.row).collect();
    for side in [1, -1] {
        // From the centre outward, a second label moves a row further unless it fits beside the first.
        let mut claims: Vec<_> = (0..labels.len()).filter(|&at| rows[at] == Some(side)).collect();
        if side == 1 {
            claims.reverse();
        }
        let justify = |claim: usize| claims.get(claim).and_then(|&at| labels[at].placing.justify);
        let sharing = if justify(0).is_some() && justify(0) != justify(1) { 2 } else { 1 };
        for &at in claims.iter().skip(sharing) {
            rows[at] = Some(side * 2);
        }
    }
    let free: Vec<Row> = match labels {
        [_] => vec![0],
        [a, b] if a.placing.justify.zip(b.placing.justify).is_some_and(|(a, b)| a != b) => {
            vec![0, 0]
        }
        _ => [2, 1, 0, -1, -2]
            .into_iter()
            .filter(|&row: &Row| match row {
                0 => labels.len() % 2 == 1,
                _ => (row.abs() == 1 || labels.len() >= 4) && !rows.contains(&Some(row)),
            })
            .collect(),
    };
    let mut free = free.into_iter();
    rows.into_iter().map(|row| row.or_else(|| free.next()).unwrap_or(0)).collect()
}

/// Keeps each label in its present row, whatever labels follow.
pub(crate) fn settle_rows(labels: &mut [Label]) {
    for (row, label) in rows(labels).into_iter().zip(labels) {
        label.placing.row = Some(row);
    }
}

/// From the object's centre to each label's anchor.
pub(crate) fn offsets(object: &Object, variables: &Variables) -> Vec<Point> {
    let (rows, character) = (rows(&object.labels), character(variables));
    let thickness = object.style.thickness.max(0.0);
    let height = |row: Row| {
        let least = if row == 0 && object.class.is_line() { thickness * 1.5 } else { 0.0 };
        let members = object.labels.iter().zip(&rows).filter(|(_, its)| **its == row);
        members.map(|(label, _)| label.placing.scale() * character.y).fold(least, f64::max)
    };
    let is_below_lid = object.class == Class::Cylinder && object.style.radius > 0.0;
    let base = if is_below_lid { -0.75 * object.style.radius } else { 0.0 };
    let to_side = match object.class {
        Class::Box | Class::Cylinder | Class::File | Class::Oval => {
            0.5 * (object.size.x - 0.5 * (character.x + thickness))
        }
        _ => 0.0,
    };
    let offset = |(label, &row): (&Label, &Row)| {
        let rise = match row.abs() {
            0 => 0.0,
            1 => 0.5 * height(0) + 0.5 * height(row),
            _ => 0.5 * height(0) + height(row / 2) + 0.5 * height(row),
        };
        Point::new(
            to_side * (label.placing.anchor().part() * 2.0 - 1.0),
            base + rise * f64::from(row.signum()),
        )
    };
    object.labels.iter().zip(&rows).map(offset).collect()
}

/// The room that the labels take.
pub(crate) fn bounds(object: &Object, variables: &Variables) -> Bounds {
    let mut bounds = Bounds::EMPTY;
    let slope = object.path.last().and_then(|&end| (end - object.path[0]).unit());
    for (label, at) in object.labels.iter().zip(offsets(object, variables)) {
        let (width, rise) =
            (label.width(variables), character(variables).y * 0.5 * label.placing.scale());
        let corners = match label.placing.anchor() {
            Anchor::Start => [(0.0, -rise), (width, rise)],
            Anchor::Middle => [(width / 2.0, rise), (-width / 2.0, -rise)],
            Anchor::End => [(0.0, -rise), (-width, rise)],
        };
        for Point { x, y } in corners.map(|(x, y)| at + Point::new(x, y)) {
            // Not quite a rotation, but the size of Pikchr's pictures depends on it.
            let turned =
                |slope: Point| Point::new(slope.x * x - slope.y * y, slope.y * x - slope.x * y);
            bounds.add(
                slope.filter(|_| label.placing.aligned).map_or(Point::new(x, y), turned)
                    + object.center,
            );
        }
    }
    bounds
}
