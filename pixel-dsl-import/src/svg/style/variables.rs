//! CSS variables.

use super::css::split_outside;
use resvg::usvg::roxmltree::{Node, NodeId};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// In a file, and in one value. Variables may refer to each other without end.
const MOST_SUBSTITUTIONS: (usize, usize) = (1 << 17, 64);
const LONGEST_VALUE: usize = 1024;

#[derive(Default)]
pub(super) struct Variables {
    declared: HashMap<NodeId, HashMap<Rc<str>, Rc<str>>>,
    /// Those that a `<use>` hands to its copy, which may so differ from the original.
    passed_by_use: HashSet<Rc<str>>,
    substitutions: usize,
}

impl Variables {
    pub(super) fn declare(&mut self, element: Node<'_, '_>, name: Rc<str>, value: Rc<str>) {
        self.declared.entry(element.id()).or_default().insert(name, value);
    }

    /// To be called once all are declared.
    pub(super) fn note_uses(&mut self, root: Node<'_, '_>) {
        let uses =
            root.descendants().filter(|it| !self.declared.is_empty() && it.has_tag_name("use"));
        let passers: HashSet<_> =
            uses.flat_map(|it| it.ancestors()).filter(|it| *it != root).map(|it| it.id()).collect();
        let names = passers.iter().filter_map(|it| self.declared.get(it)).flat_map(HashMap::keys);
        self.passed_by_use = names.cloned().collect();
    }

    /// The value without its `var()`s, unless one of them has no certain value.
    pub(super) fn substitute(&mut self, element: Node<'_, '_>, value: &str) -> Option<String> {
        let mut value = Some(value).filter(|it| it.len() <= LONGEST_VALUE)?.to_owned();
        for _ in 0..MOST_SUBSTITUTIONS.1 {
            let Some((before, call)) = value.split_once("var(") else { return Some(value) };
            let (arguments, after) = split_outside(call, b')');
            let (name, fallback) = split_outside(arguments, b',');
            self.substitutions += 1;
            if self.substitutions > MOST_SUBSTITUTIONS.0 || self.passed_by_use.contains(name) {
                return None;
            }
            let declared =
                element.ancestors().find_map(|it| self.declared.get(&it.id())?.get(name));
            let found = declared
                .map(|it| &**it)
                .or(fallback)
                .filter(|it| value.len() + it.len() <= LONGEST_VALUE)?;
            value = format!("{before}{found} {}", after?).trim_end().into();
        }
        None
    }
}
