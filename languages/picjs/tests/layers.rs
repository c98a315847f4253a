//! The sources run one way: no layer names a higher one.

use std::fs;
use std::path::{Path, PathBuf};

/// From the lowest to the highest.
const LAYERS: [&str; 6] = ["fault", "syntax", "model", "eval", "stage", "paint"];

fn rank(name: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| *layer == name)
}

fn sources(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
    } else {
        path.extension().filter(|it| *it == "rs").map(|_| path.into()).into_iter().collect()
    }
}

/// Whether a line, `depth` modules below the root, names anything there but `layer` and those
/// below it. `crate::{..}` counts, because it could hide any of them.
fn reaches_up(line: &str, layer: usize, depth: usize) -> bool {
    let code = line.split("//").next().unwrap_or(line);
    let to_root = "super::".repeat(depth);
    let mut paths = code.split("crate::").skip(1).chain(code.split(&to_root).skip(1));
    paths.any(|path| {
        let first = path.split(|c: char| !c.is_alphanumeric() && c != '_').next();
        first.and_then(rank).is_none_or(|named| named > layer)
    })
}

#[test]
fn no_layer_names_a_higher_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut faults = Vec::new();
    for path in sources(&root).iter().filter(|path| **path != root.join("lib.rs")) {
        let file = path.strip_prefix(&root).unwrap();
        let module = file.with_extension("");
        let names: Vec<_> =
            module.iter().flat_map(|it| it.to_str()).filter(|it| *it != "mod").collect();
        let layer = rank(names[0]).unwrap_or_else(|| panic!("{} is in no layer", file.display()));
        for (at, line) in fs::read_to_string(path).unwrap().lines().enumerate() {
            if reaches_up(line, layer, names.len()) {
                faults.push(format!("{}:{}: {}", file.display(), at + 1, line.trim()));
            }
        }
    }
    assert!(faults.is_empty(), "the order is {LAYERS:?}, but:\n{}", faults.join("\n"));
}

#[test]
fn upward_paths_are_noticed() {
    let in_model = |line| reaches_up(line, rank("model").unwrap(), 2);
    assert!(in_model("use crate::eval::run;"));
    assert!(in_model("let stage = super::super::stage::Stage::new(diagram);"));
    assert!(in_model("use crate::{paint, syntax};"));
    assert!(!in_model("use crate::syntax::tree::Leg; // not crate::paint"));
    assert!(!in_model("use super::value::Value;"));
}
