//! The moments that the view is sized by.

use crate::model::diagram::Diagram;

/// How many moments of each sort the view is sized by.
const VIEW_SAMPLES: usize = 24;

/// When changes start and end, and moments spread between, for what swings out and back.
pub(crate) fn telling_moments(diagram: &Diagram) -> Vec<f64> {
    let changes = diagram.shapes.iter().flat_map(|shape| &shape.changes);
    let mut moments: Vec<f64> =
        changes.flat_map(|it| [it.start.max(0.0), (it.start + it.seconds).max(0.0)]).collect();
    moments.extend(
        diagram.variables.iter().flat_map(|variable| &variable.changes).map(|change| change.0),
    );
    moments.sort_by(f64::total_cmp);
    moments.dedup();
    // A prime, so that the samples do not fall in step with a rhythm.
    let spread =
        (0..VIEW_SAMPLES).map(|at| diagram.duration * at as f64 / (VIEW_SAMPLES - 1) as f64);
    let mut moments: Vec<f64> = moments
        .iter()
        .copied()
        .step_by(moments.len() / (4 * VIEW_SAMPLES) + 1)
        .chain(spread)
        .collect();
    moments.sort_by(f64::total_cmp);
    moments.dedup();
    moments
}
