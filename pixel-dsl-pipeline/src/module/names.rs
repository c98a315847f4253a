//! The Rust names of a module's items, and the errors where they cannot be had.

use crate::model::name::{rust_word, screaming};
use crate::{Caller, Catalog, NAME_COLLISION, Name, Pace, Palette, Place, Report, Settings};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic};

const BAD_NAME: Code = Code::new("module.bad_name");

/// The name of each item. One that has an error gets a name that nothing refers to.
#[derive(Debug, Default)]
pub struct Names {
    /// The module itself, and then those of its folders and files, each after its parent.
    pub levels: Vec<Level>,
    /// In the order of [`Catalog::sprites`].
    pub sprites: Vec<Item>,
    /// In the order of [`Catalog::animations`].
    pub animations: Vec<Item>,
    /// In the order of [`Module::palettes`](crate::Module::palettes).
    pub palettes: Vec<Item>,
    /// For each palette, its colours.
    pub colors: Vec<Vec<Item>>,
    /// In the order of [`Catalog::slices`].
    pub slices: Vec<Item>,
}

/// A module of sprites.
#[derive(Debug, Default)]
pub struct Level {
    /// The names that lead to it from the outermost.
    pub path: Vec<String>,
    /// The levels that are straight inside it.
    pub children: Vec<usize>,
    /// Its sprites, and those of all the levels inside it.
    pub sprites: Vec<usize>,
    /// Whether it has a module `animation`.
    pub has_animations: bool,
}

/// Something with a name.
#[derive(Debug)]
pub struct Item {
    /// The place among [`Names::levels`] of its module.
    pub level: usize,
    /// Its name there.
    pub name: String,
    /// Its name with only ASCII's letters, if that still tells it apart. Code that writes `art::CAF`
    /// for `café.png` must keep compiling.
    pub alias: Option<String>,
    kind: &'static str,
    identifier: String,
    place: Place,
    /// It is named after a file, a folder or a tag, whose owner did not have Rust in mind.
    is_from_free_text: bool,
}

impl Item {
    fn new(kind: &'static str, level: usize, identifier: &str, place: Place) -> Self {
        Self {
            level,
            name: screaming(identifier),
            alias: None,
            kind,
            identifier: identifier.into(),
            place,
            is_from_free_text: false,
        }
    }

    fn module(kind: &'static str, level: usize, identifier: &str, place: Place) -> Self {
        Self {
            name: screaming(identifier).to_lowercase(),
            ..Self::new(kind, level, identifier, place)
        }
    }
}

/// Finds the level of each path, and makes those that are missing.
struct Tree {
    levels: Vec<Level>,
    /// For each level but the first.
    modules: Vec<Item>,
}

impl Tree {
    /// The level of `path`. Any `sprite` is added to it and to each level around it.
    fn walk(&mut self, path: &[String], place: Place, sprite: Option<usize>) -> usize {
        let mut level = 0;
        self.levels[0].sprites.extend(sprite);
        for part in path {
            let module = Item {
                is_from_free_text: true,
                ..Item::module("module", level, &rust_word(part), place)
            };
            // Files come in order, so it is most likely the last.
            let known = self.levels[level]
                .children
                .iter()
                .rfind(|&&it| self.modules[it - 1].name == module.name);
            level = known.copied().unwrap_or_else(|| {
                self.modules.push(module);
                self.levels[level].children.push(self.modules.len());
                self.levels.push(Level::default());
                self.modules.len()
            });
            self.levels[level].sprites.extend(sprite);
        }
        level
    }
}

impl Names {
    /// Names every item, and reports the names that clash or that Rust does not allow.
    pub(crate) fn assign(
        catalog: &Catalog,
        palettes: &[Palette],
        settings: &Settings,
        caller: Caller,
        report: &mut Report,
    ) -> Self {
        let Catalog { sprites, animations, namespaces, .. } = catalog;
        let mut tree = Tree { levels: vec![Level::default()], modules: Vec::new() };
        let mut constant = |kind, name: &Name, place: Place, sprite| {
            let level = tree.walk(namespaces.scope(place.file), place, sprite);
            let mut item = Item::new(kind, level, &namespaces.identifier(name), place);
            item.is_from_free_text = !matches!(name, Name::Declared(_));
            item.alias = (!namespaces.is_nested && !item.identifier.is_ascii())
                .then(|| screaming(&name.ascii()));
            item
        };
        let mut names = Self::default();
        for (at, sprite) in sprites.iter().enumerate() {
            names.sprites.push(constant("sprite", &sprite.name, sprite.place, Some(at)));
        }
        for animation in animations {
            names.sprites.push(constant("frame group", &animation.name, animation.place, None));
        }
        for (place, slice) in catalog.slices() {
            names.slices.push(constant("slice", &Name::Free(slice.name.clone()), place, None));
        }
        let has_atlas = |item: &Item| settings.atlas && item.level == 0;
        let is_reserved = |it: &Item, name: &str| {
            matches!(name, "ALL" | "NAMES") || (name == "ATLAS" && has_atlas(it))
        };
        grant(&mut names.sprites, is_reserved, settings.nested, caller, report);
        names.animations = names.sprites.split_off(sprites.len());

        for Palette { name, place, colors } in palettes {
            let level = tree.walk(namespaces.path(place.file), *place, None);
            names.palettes.push(Item::module("palette", level, name, *place));
            let mut colors: Vec<_> =
                colors.iter().map(|it| Item::new("colour", 0, &it.name, it.place)).collect();
            grant(&mut colors, |_, _| false, settings.nested, caller, report);
            names.colors.push(colors);
        }
        let Tree { mut levels, mut modules } = tree;
        modules.append(&mut names.palettes);
        // A palette may be called `animation`, as long as nothing asks for timing.
        for (animation, item) in animations.iter().zip(&names.animations) {
            let is_timed = settings.fps.is_some() || matches!(animation.timing.pace, Pace::Own(_));
            levels[item.level].has_animations |= is_timed
                || !modules.iter().any(|it| it.level == item.level && it.name == "animation");
        }
        let is_reserved = |item: &Item, name: &str| match name {
            "atlas" => has_atlas(item),
            "animation" => levels[item.level].has_animations,
            "slice" => names.slices.iter().any(|slice| slice.level == item.level),
            _ => false,
        };
        grant(&mut modules, is_reserved, settings.nested, caller, report);
        grant(&mut names.slices, |_, _| false, settings.nested, caller, report);
        names.palettes = modules.split_off(levels.len() - 1);
        for (at, Item { level, name, .. }) in modules.into_iter().enumerate() {
            levels[at + 1].path = [&levels[level].path[..], &[name]].concat();
        }
        Self { levels, ..names }
    }
}

/// Leaves each name with its first item, and each alias that nothing else has.
fn grant(
    items: &mut [Item],
    is_reserved: impl Fn(&Item, &str) -> bool,
    is_nested: bool,
    caller: Caller,
    report: &mut Report,
) {
    let is_refused = |name: &str| matches!(name, "" | "_" | "self" | "super" | "crate");
    for item in items.iter_mut().filter(|it| it.is_from_free_text) {
        if is_refused(&item.name) || is_reserved(item, &item.name) {
            item.name.push('_');
        }
    }
    let firsts = first_copies(items, |item| (item.level, &item.name));
    for (at, &first) in firsts.iter().enumerate() {
        let (item, first) = (&items[at], (first != at).then(|| &items[first]));
        let (code, why) = match first {
            _ if is_refused(&item.name) => (BAD_NAME, "which Rust does not allow here".into()),
            _ if is_reserved(item, &item.name) => {
                (NAME_COLLISION, "which the module defines itself".into())
            }
            Some(first) => {
                let mut why = format!("as would {} {}", first.kind, quoted(&first.identifier));
                if first.place.file != item.place.file {
                    why = format!("{why} {}", report.describe(first.place));
                }
                (NAME_COLLISION, why)
            }
            None => continue,
        };
        let Item { kind, identifier, place, name, .. } = item;
        let message = format!("{kind} {} would be {}, {why}", quoted(identifier), quoted(name));
        let mut hint = match place.span() {
            Some(_) => format!("rename the {kind}"),
            None => "it is named after its file, or after a tag or slice there: rename that".into(),
        };
        if first.map_or(is_nested, |first| first.place.file != place.file) {
            hint += caller.ways_to_part_names(is_nested);
        }
        // A sprite that is declared twice has had its error.
        let is_twin = first
            .is_some_and(|it| (it.kind, *kind, &it.identifier) == ("sprite", "sprite", identifier));
        if !is_twin || !report.files[place.file].diagnostics.has_errors() {
            report.push(place.file, Diagnostic::error(code, place.origin, &message, &hint));
        }
        items[at].name = format!("faulty{at}");
    }
    if items.iter().any(|item| item.alias.is_some()) {
        let firsts = first_copies(items, |item| item.alias.as_ref().unwrap_or(&item.name));
        for (at, first) in firsts.into_iter().enumerate() {
            if first != at || items[at].alias.as_ref().is_some_and(|it| is_reserved(&items[at], it))
            {
                (items[at].alias, items[first].alias) = (None, None);
            }
        }
    }
}
