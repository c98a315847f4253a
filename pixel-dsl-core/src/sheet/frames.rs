//! Finds the sprites that are frames of one animation.

use crate::support::name_table::NameTable;
use crate::support::sort::sort_by_key;
use crate::{Sheet, Sprite};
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
        frame_groups(&self.selected.iter().map(Sprite::name).collect::<Vec<_>>())
    }
}

impl Sheet {
    /// The sprites that were not selected, and are frames of the same animation as `sprite`.
    #[doc(hidden)]
    pub fn unselected_frames<'a>(&'a self, sprite: &'a Sprite) -> impl Iterator<Item = &'a Sprite> {
        let stem = |it: &'a Sprite| split_frame(it.name()).map(|(stem, _)| stem);
        self.others.iter().filter(move |it| stem(it).is_some() && stem(it) == stem(sprite))
    }
}

/// The frame groups among these names.
pub fn frame_groups<'a>(names: &[&'a str]) -> Vec<FrameGroup<'a>> {
    let mut groups = Vec::new();
    let mut by_name = NameTable::default();
    let mut frames = Vec::new();
    for (place, name) in names.iter().enumerate() {
        let Some((name, number)) = split_frame(name) else { continue };
        let group = by_name.insert(name, groups.len()).unwrap_or(groups.len());
        if group == groups.len() {
            groups.push(FrameGroup { name, frames: Vec::new() });
        }
        // Digits are compared as text, so a number may have any length.
        frames.push((number.len(), number, place, group));
    }
    sort_by_key(&mut frames, |&(length, number, ..)| (length, number));
    for (_, _, place, group) in frames {
        groups[group].frames.push(place);
    }
    groups
}

/// Splits `walk_07` into `walk` and `7`.
pub(crate) fn split_frame(name: &str) -> Option<(&str, &str)> {
    let (stem, digits) = name.rsplit_once('_')?;
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_number && !stem.is_empty()).then(|| (stem, digits.trim_start_matches('0')))
}
