//! Draws the layers that are asked for, in place of those that are shown.

use super::document::Layer;
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Diagnostic, Origin};

const UNKNOWN_LAYER: Code = Code::new("import.unknown_layer");

/// A named group brings the layers that are shown in it. `group/layer` tells namesakes apart.
pub fn select(layers: &mut [Layer], names: &[String]) -> Result<(), Diagnostic> {
    let choices = || (0..layers.len()).filter(|&at| !layers[at].is_reference);
    let mut is_named = vec![false; layers.len()];
    for name in names {
        let found: Vec<usize> = choices().filter(|&at| is_called(layers, at, name)).collect();
        if found.is_empty() {
            let known: Vec<_> = choices().map(|at| layers[at].name.as_str()).collect();
            let message = format!("there is no layer {}", quoted(name));
            let hint = suggestion(name, &known, "the layers");
            return Err(Diagnostic::error(UNKNOWN_LAYER, Origin::Named("layers"), &message, &hint));
        }
        found.into_iter().for_each(|at| is_named[at] = true);
    }
    for at in 0..layers.len() {
        let Layer { parent, is_shown, is_reference, .. } = layers[at];
        let is_brought = is_shown && !is_reference && parent.is_some_and(|it| layers[it].visible);
        layers[at].visible = is_named[at] || is_brought;
    }
    // A group that blends must be drawn for anything in it to be.
    for at in (0..layers.len()).rev() {
        if let (Some(parent), true) = (layers[at].parent, layers[at].visible) {
            layers[parent].visible = true;
        }
    }
    Ok(())
}

fn is_called(layers: &[Layer], at: usize, path: &str) -> bool {
    let Layer { name, parent, .. } = &layers[at];
    let groups = path.strip_suffix(name.as_str()).and_then(|rest| rest.strip_suffix('/'));
    path == name
        || groups.zip(*parent).is_some_and(|(path, parent)| is_called(layers, parent, path))
}
