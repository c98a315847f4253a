//! Labels, in shapes and along lines.

use super::{Brush, MARGIN};
use crate::model::attribute::Attribute;
use crate::model::pose::Pose;
use crate::model::text::Block;
use crate::syntax::words::{Kind, Side, cardinal};
use pixel_dsl_core::Span;
use pixel_dsl_scene::{Anchor, Bounds, Point, Polyline, Rotation, Shape, Text};

fn alignment(block: &Block) -> Point {
    cardinal(block.style.word(Attribute::Align)).unwrap_or_default()
}

impl Brush<'_> {
    /// Stacks the labels, and aligns them in `area`.
    pub(super) fn labels_within(&mut self, area: Bounds, rotation: Rotation) {
        let (pose, center) = (self.pose, area.center());
        let Some(first) = pose.blocks.first() else { return };
        let inset = |block: &Block| {
            if pose.kind == Kind::Label {
                0.0
            } else {
                block.style.number(Attribute::FontSize) / 2.0
            }
        };
        let height = Pose::stacked(&pose.blocks).y;
        let middle = center.y + alignment(first).y * ((pose.size.y - height) / 2.0 - inset(first));
        let mut top = middle - height / 2.0;
        for block in &pose.blocks {
            let x =
                center.x + alignment(block).x * ((pose.size.x - block.size.x) / 2.0 - inset(block));
            self.text(
                block,
                Point::new(x, top + block.size.y / 2.0),
                middle,
                pose.size.x * 0.9,
                rotation,
            );
            top += block.size.y;
        }
    }

    /// Paints a line's labels, and returns the stretches of it that they stand on.
    pub(super) fn labels_along(&mut self, line: &Polyline) -> Vec<(f64, f64)> {
        let (pose, labels, length) = (self.pose, &self.figure.labels, line.length());
        let is_pair =
            matches!(&labels[..], [a, b] if a.side.or(b.side).is_none() && a.along == b.along);
        let mut gaps = Vec::new();
        for (at, (label, block)) in labels.iter().zip(&pose.blocks).enumerate() {
            if self.drawn() < label.along || self.drawn() == 0.0 {
                continue;
            }
            let distance = label.along * length;
            let [before, point, after] = [-1e-4, 0.0, 1e-4].map(|nudge| {
                let distance = (distance + nudge).clamp(0.0, length);
                line.parts([(distance, distance)])[0].points[0]
            });
            // Never upside down.
            let degrees = ((after - before).degrees() + 90.0).rem_euclid(180.0) - 90.0;
            let size = block.style.number(Attribute::FontSize);
            let clearance = pose.attributes.number(Attribute::Thickness) / 2.0
                + 0.35 * size
                + block.size.y / 2.0;
            let drop = match label.side.or(is_pair.then_some(if at == 0 {
                Side::Above
            } else {
                Side::Below
            })) {
                Some(Side::Above) => -clearance,
                Some(Side::Below) => clearance,
                Some(side) => {
                    // A clockwise arc bulges to the left of its way, which is up if the text runs that way.
                    let is_forward = (after - before).rotated(-degrees).x > 0.0;
                    let bulges_up = (pose.attributes.number(Attribute::Turn) > 0.0) == is_forward;
                    if bulges_up == (side == Side::Outside) { -clearance } else { clearance }
                }
                None => {
                    let half = (block.size.x + size) / 2.0;
                    gaps.extend(
                        (!block.lines.is_empty()).then_some((distance - half, distance + half)),
                    );
                    0.0
                }
            };
            let room = if drop == 0.0 { 0.0 } else { length * 0.8 };
            self.text(
                block,
                point + Point::new(0.0, drop),
                point.y,
                room,
                Rotation { degrees, pivot: point },
            );
        }
        gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
        gaps
    }

    /// The blocks are a `Label`'s own text, if any, and then one for each label.
    fn span_of(&self, block: &Block) -> Span {
        let mut pairs = self.pose.blocks.iter().rev().zip(self.figure.labels.iter().rev());
        let pair = pairs.find(|(other, _)| std::ptr::eq(*other, block));
        pair.map_or(self.figure.span, |(_, label)| label.text.span)
    }

    fn text(&mut self, block: &Block, center: Point, block_y: f64, room: f64, rotation: Rotation) {
        self.cover(Bounds::around(center, block.size / 2.0), rotation);
        let span = self.span_of(block);
        let side = alignment(block).x;
        let anchor = [Anchor::Start, Anchor::Middle, Anchor::End][(side + 1.0) as usize];
        let (size, fill) = (
            block.style.number(Attribute::FontSize),
            self.faded(block.style.color(Attribute::Fill)),
        );
        for (runs, y) in block.lines.iter().filter(|_| size > 0.0) {
            let at = center + Point::new(side * block.size.x / 2.0, y - block.size.y / 2.0);
            let room = room.max(block.size.x * 1.1);
            let text = Text {
                at,
                anchor,
                runs: runs.clone(),
                family: block.family,
                size,
                block_y,
                room,
                span,
            };
            // Real letters may be wider than they were reckoned, and must not leave the canvas.
            let overhang =
                (text.width_if_over(block.size.x + MARGIN).unwrap_or(0.0) - MARGIN).max(0.0);
            let ends = [-anchor.part(), 1.0 - anchor.part()]
                .map(|part| at + Point::new(part * overhang, 0.0));
            self.cover(Bounds::of(ends), rotation);
            self.add(Shape::Text(text), fill, None, Some(rotation));
        }
    }
}
