//! Pairs of glyphs that stand closer or further apart, from GPOS or else the older table `kern`.

use skrifa::raw::TableProvider;
use skrifa::raw::tables::gpos::{
    PairPos, PairPosFormat1, PairPosFormat2, PositionSubtables, ValueRecord,
};
use skrifa::raw::tables::kern::SubtableKind;
use skrifa::raw::tables::layout::{CoverageTable, DeviceOrVariationIndex};
use skrifa::{Font, GlyphId, Tag};
use std::collections::{BTreeMap, BTreeSet};

/// Far more than any real font has. Each is searched for every glyph.
const MOST_SUBTABLES: usize = 1000;
/// The old table can only be asked pair by pair, unless it is a plain list.
const MOST_ASKED: usize = 1000;

/// Calls `add` once with each pair of places in `glyphs` that has kerning, and that in font units.
pub(super) fn for_each(font: &Font, glyphs: &[GlyphId], mut add: impl FnMut(usize, usize, f64)) {
    let mut places: BTreeMap<GlyphId, Vec<usize>> = BTreeMap::new();
    glyphs.iter().enumerate().for_each(|(at, &glyph)| places.entry(glyph).or_default().push(at));
    let Some(lookups) = lookups(font, glyphs) else {
        for ((first, second), units) in old_pairs(font, &places) {
            for &first in &places[&first] {
                places[&second].iter().for_each(|&second| add(first, second, units));
            }
        }
        return;
    };
    for (first, &glyph) in glyphs.iter().enumerate() {
        let mut sums: BTreeMap<usize, f64> = BTreeMap::new();
        for subtables in &lookups {
            // In each lookup, the first subtable that has a pair decides.
            let mut found = BTreeMap::new();
            for Subtable { coverage, pairs } in subtables {
                let Some(covered) = coverage.get(glyph) else { continue };
                let mut note = |seconds: &[usize], units| {
                    seconds.iter().for_each(|&it| _ = found.entry(it).or_insert(units))
                };
                match pairs {
                    Pairs::Listed(table) => {
                        let set = table.pair_sets().get(covered as usize).ok();
                        for record in
                            set.iter().flat_map(|it| it.pair_value_records().iter().flatten())
                        {
                            if let Some(seconds) = places.get(&record.second_glyph().into()) {
                                note(seconds, advance(font, record.value_record1()));
                            }
                        }
                    }
                    Pairs::ByClass(table, classes) => {
                        let (records, class) = (
                            table.class_value_records(),
                            table.class_def1().map_or(0, |it| it.get(glyph)),
                        );
                        for (&second_class, seconds) in classes {
                            let units = records
                                .get(class as u16, second_class as u16)
                                .map_or(0.0, |[it, _]| advance(font, &it));
                            if units != 0.0 {
                                note(seconds, units);
                            }
                        }
                        break;
                    }
                }
            }
            found.into_iter().for_each(|(second, units)| *sums.entry(second).or_default() += units);
        }
        sums.into_iter().for_each(|(second, units)| add(first, second, units));
    }
}

struct Subtable<'a> {
    coverage: CoverageTable<'a>,
    pairs: Pairs<'a>,
}

enum Pairs<'a> {
    Listed(PairPosFormat1<'a>),
    /// With the places of the glyphs of each second class.
    ByClass(PairPosFormat2<'a>, BTreeMap<u32, Vec<usize>>),
}

/// The subtables of each lookup of the feature `kern`, in any script, if there is one.
fn lookups<'a>(font: &'a Font, glyphs: &[GlyphId]) -> Option<Vec<Vec<Subtable<'a>>>> {
    let gpos = font.tables().gpos().ok()?;
    let (scripts, features, all) =
        (gpos.script_list().ok()?, gpos.feature_list().ok()?, gpos.lookup_list().ok()?);
    let systems = scripts
        .script_records()
        .iter()
        .filter_map(|it| it.script(scripts.offset_data()).ok()?.default_lang_sys()?.ok());
    let used: BTreeSet<u16> = systems
        .take(MOST_SUBTABLES)
        .flat_map(|it| it.feature_indices())
        .map(|it| it.get())
        .collect();
    let records = used.iter().filter_map(|&at| features.feature_records().get(usize::from(at)));
    let kerns = records
        .filter(|it| it.feature_tag() == Tag::new(b"kern"))
        .filter_map(|it| it.feature(features.offset_data()).ok());
    let numbers: BTreeSet<u16> = kerns
        .take(MOST_SUBTABLES)
        .flat_map(|it| it.lookup_list_indices())
        .map(|it| it.get())
        .collect();
    let subtable = |table: PairPos<'a>| match table {
        PairPos::Format1(table) => {
            Some(Subtable { coverage: table.coverage().ok()?, pairs: Pairs::Listed(table) })
        }
        PairPos::Format2(table) => {
            let (coverage, class_of) = (table.coverage().ok()?, table.class_def2().ok()?);
            glyphs.iter().find(|&&it| coverage.get(it).is_some())?;
            let mut classes: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
            glyphs
                .iter()
                .enumerate()
                .for_each(|(at, &glyph)| classes.entry(class_of.get(glyph)).or_default().push(at));
            Some(Subtable { coverage, pairs: Pairs::ByClass(table, classes) })
        }
        // These are for fonts of over 65,535 glyphs.
        _ => None,
    };
    let (mut lookups, mut room) = (Vec::new(), MOST_SUBTABLES);
    for &number in &numbers {
        if let Ok(PositionSubtables::Pair(tables)) =
            all.lookups().get(number.into()).and_then(|it| it.subtables())
        {
            lookups.push(tables.iter().take(room).flatten().filter_map(subtable).collect());
            room = room.saturating_sub(tables.len());
        }
    }
    (!numbers.is_empty()).then_some(lookups)
}

/// With the change that a variable font's weight makes.
fn advance(font: &Font, record: &ValueRecord<'_>) -> f64 {
    let change = || {
        let DeviceOrVariationIndex::VariationIndex(index) = record.x_advance_device()?.ok()? else {
            return None;
        };
        let store = font.tables().gdef().ok()?.item_var_store()?.ok()?;
        Some(store.compute_delta(index.into(), font.normalized_coords())?.to_f64())
    };
    let is_varied = !font.normalized_coords().is_empty();
    f64::from(record.x_advance().unwrap_or(0)) + is_varied.then(change).flatten().unwrap_or(0.0)
}

fn old_pairs(
    font: &Font,
    places: &BTreeMap<GlyphId, Vec<usize>>,
) -> BTreeMap<(GlyphId, GlyphId), f64> {
    let mut sums = BTreeMap::new();
    let mut add = |pair, units: i32| *sums.entry(pair).or_default() += f64::from(units);
    let tables = font
        .tables()
        .kern()
        .into_iter()
        .flat_map(|it| it.subtables().take(16).map_while(Result::ok));
    for table in
        tables.filter(|it| it.is_horizontal() && !it.is_cross_stream() && !it.is_variable())
    {
        let asked = || places.keys().copied().take(MOST_ASKED);
        let every_pair = asked().flat_map(|first| asked().map(move |second| (first, second)));
        match table.kind() {
            Ok(SubtableKind::Format0(list)) => {
                for it in list.pairs() {
                    let pair = (it.left().into(), it.right().into());
                    if places.contains_key(&pair.0) && places.contains_key(&pair.1) {
                        add(pair, it.value().into());
                    }
                }
            }
            Ok(SubtableKind::Format2(it)) => {
                every_pair.for_each(|pair| add(pair, it.kerning(pair.0, pair.1).unwrap_or(0)))
            }
            Ok(SubtableKind::Format3(it)) => {
                every_pair.for_each(|pair| add(pair, it.kerning(pair.0, pair.1).unwrap_or(0)))
            }
            _ => {}
        }
    }
    sums
}
