//! Finds the sprites that are frames of one animation.

use crate::Sheet;
use crate::support::names::Names;
use crate::support::sort::sorted;
use alloc::vec::Vec;

/// Sprites named `walk_0`, `walk_1` and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameGroup<'a> {
    /// Their name without its number: `walk`.
    pub name: &'a str,
    /// Their places among [`Sheet::sprites`], in the order of their numbers.
    pub frames: Vec<usize>,
}

impl Sheet {
    /// The frame groups among the selected sprites, in source order.
    ///
    /// ```
    /// use pixel_dsl_core::{Request, Select, Sheet};
    ///
    /// let mut request = Request::default();
    /// request.select = Select::All;
    /// let sheet = Sheet::compile("sprite run_10 1x1 { . } sprite run_9 1x1 { . }", &request)?;
    /// let group = &sheet.frame_groups()[0];
    /// assert_eq!((group.name, &group.frames[..]), ("run", &[1, 0][..]));
    /// # Ok::<(), pixel_dsl_core::Diagnostics>(())
    /// ```
    pub fn frame_groups(&self) -> Vec<FrameGroup<'_>> {
        let mut names = Vec::with_capacity(self.selected.len());
        for sprite in &self.selected {
            names.push(sprite.name());
        }
        frame_groups(&names)
    }
}

/// The frame groups among these names.
pub fn frame_groups<'a>(names: &[&'a str]) -> Vec<FrameGroup<'a>> {
    let mut groups = Vec::new();
    let mut by_name = Names::default();
    let mut frames = Vec::new();
    for (place, name) in names.iter().enumerate() {
        let Some((name, number)) = split_frame(name) else { continue };
        let group = by_name.insert(name, groups.len()).unwrap_or(groups.len());
        if group == groups.len() {
            groups.push(FrameGroup { name, frames: Vec::new() });
        }
        frames.push(Frame { group, place, number });
    }
    // Digits are compared as text, so a number may have any length.
    let number = |at: usize| (frames[at].number.len(), frames[at].number);
    for at in sorted(frames.len(), &|a, b| number(a).cmp(&number(b))) {
        groups[frames[at].group].frames.push(frames[at].place);
    }
    groups
}

struct Frame<'a> {
    group: usize,
    place: usize,
    number: &'a str,
}

/// Splits `walk_07` into `walk` and `7`.
pub(crate) fn split_frame(name: &str) -> Option<(&str, &str)> {
    let (bytes, mut end) = (name.as_bytes(), name.len());
    while end > 0 && bytes[end - 1].is_ascii_digit() {
        end -= 1;
    }
    let mut digits = end;
    while digits < bytes.len() && bytes[digits] == b'0' {
        digits += 1;
    }
    match bytes[..end] {
        [_, .., b'_'] if end < name.len() => Some((&name[..end - 1], &name[digits..])),
        _ => None,
    }
}
