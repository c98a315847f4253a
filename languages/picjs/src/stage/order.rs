//! Which shape is in front of which.

use crate::model::diagram::Diagram;
use crate::model::value::ShapeId;

/// In order of creation, but with each `behind` just before its shape, and members after their group.
pub(super) fn painting_order(diagram: &Diagram) -> Vec<ShapeId> {
    let (mut around, mut waiting) =
        (vec![[Vec::new(), Vec::new()]; diagram.shapes.len()], Vec::new());
    for (id, shape) in diagram.shapes.iter().enumerate().rev() {
        match (shape.behind, shape.parent) {
            (Some(front), _) => around[front][0].push(id),
            (None, Some(group)) => around[group][1].push(id),
            (None, None) => waiting.push(id),
        }
    }
    let mut order = Vec::new();
    while let Some(id) = waiting.pop() {
        let [before, members] = &mut around[id];
        if before.is_empty() {
            order.push(id);
            waiting.append(members);
        } else {
            waiting.push(id);
            waiting.append(before);
        }
    }
    order
}
