//! Sets the stage for a frame: which shapes show, in what order, and how faded.

pub(crate) mod moments;
mod order;

use crate::eval::layout::Layout;
use crate::fault::Outcome;
use crate::model::attribute::Attribute;
use crate::model::diagram::{Diagram, FADE_SECONDS, Shape};
use crate::model::pose::Pose;
use crate::model::value::ShapeId;
use crate::syntax::words::Kind;
use pixel_dsl_scene::Tag;
use pixel_dsl_scene::budget::Steps;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) struct Stage<'a> {
    diagram: &'a Diagram,
    order: Vec<ShapeId>,
}

/// A shape as it shows in one frame.
pub(crate) struct PosedShape<'a> {
    pub(crate) figure: &'a Shape,
    pub(crate) pose: &'a Pose,
    /// The groups around it, innermost first.
    pub(crate) groups: Vec<Rc<Pose>>,
    pub(crate) opacity: f64,
    /// Those of the groups around it, outermost first, and then its own.
    pub(crate) tags: Vec<Arc<Tag>>,
}

impl<'a> Stage<'a> {
    pub(crate) fn new(diagram: &'a Diagram) -> Self {
        Self { diagram, order: order::painting_order(diagram) }
    }

    /// Calls `visit` with each shape that shows at `time`, from back to front.
    pub(crate) fn each_actor(
        &self,
        time: f64,
        steps: &Steps,
        mut visit: impl FnMut(PosedShape<'_>) -> Outcome,
    ) -> Outcome {
        let shapes = &self.diagram.shapes;
        let layout = Layout::at(time, self.diagram, steps);
        // In order of creation, most of what a pose depends on is ready, so recursion stays shallow.
        let poses = (0..shapes.len()).map(|id| layout.pose(id)).collect::<Outcome<Vec<_>>>()?;
        for &id in self.order.iter().filter(|&&id| layout.has_reached(shapes[id].born)) {
            let figure = &shapes[id];
            let pose = &*poses[id];
            let groups = layout.groups_between(id, None)?;
            let fades = figure.born > 0.0
                && figure.kind != Kind::Group
                && !layout.has_reached(figure.born + FADE_SECONDS);
            let fade = if fades { (time - figure.born) / FADE_SECONDS } else { 1.0 };
            let opacities = groups
                .iter()
                .map(|group| &**group)
                .chain([pose])
                .map(|it| it.attributes.number(Attribute::Opacity));
            let opacity = opacities.chain([fade]).map(|part| part.clamp(0.0, 1.0)).product();
            let lineage = std::iter::successors(Some(id), |&it| shapes[it].parent);
            let mut tags: Vec<_> = lineage.filter_map(|it| shapes[it].tag.clone()).collect();
            tags.reverse();
            visit(PosedShape { figure, pose, groups, opacity, tags })?;
        }
        Ok(())
    }
}
