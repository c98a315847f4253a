//! Pairs of glyphs that stand closer or further apart, from GPOS or else the older table `kern`.

use skrifa::raw::TableProvider;
use skrifa::raw::tables::gpos::{
    PairPos, PairPosFormat1, PairPosFormat2, PositionSubtables, ValueRecord,
};
use skrifa::raw::tables::kern::SubtableKind;
use skrifa::raw::tables::layout::{CoverageTable, DeviceOrVariationIndex, ScriptRecord};
use skrifa::{Font, GlyphId, Tag};
use std::collections::{BTreeMap, BTreeSet};

/// Far more than any real font has. Each is searched for every glyph.
const MOST_SUBTABLES: usize = 1000;
const MOST_SCRIPTS: usize = 200;
/// The old table can only be asked pair by pair, unless it is a plain list.
const MOST_ASKED: usize = 1000;
const LATIN: Tag = Tag::new(b"latn");

/// Calls `add` once with each pair of places in `glyphs` that has kerning, and that in font units. They are
/// the glyphs of `letters`.
pub(super) fn for_each(
    font: &Font,
    letters: &[char],
    glyphs: &[GlyphId],
    mut add: impl FnMut(usize, usize, f64),
) {
    let mut places: BTreeMap<GlyphId, Vec<usize>> = BTreeMap::new();
    glyphs.iter().enumerate().for_each(|(at, &glyph)| places.entry(glyph).or_default().push(at));
    let Some(Lookups { by_number, by_script }) = lookups(font, glyphs) else {
        for ((first, second), units) in old_pairs(font, &places) {
            for &first in &places[&first] {
                places[&second].iter().for_each(|&second| add(first, second, units));
            }
        }
        return;
    };
    for (first, &glyph) in glyphs.iter().enumerate() {
        // For each second glyph, what each lookup gives.
        let mut found: BTreeMap<usize, Vec<(u16, f64)>> = BTreeMap::new();
        for (number, subtables) in &by_number {
            for (second, units) in pairs_in(font, subtables, glyph, &places) {
                found.entry(second).or_default().push((*number, units));
            }
        }
        for (second, parts) in found {
            let sum = |numbers: &BTreeSet<u16>| -> f64 {
                parts.iter().filter(|it| numbers.contains(&it.0)).map(|it| it.1).sum()
            };
            let script = script_of(letters[first]).or(script_of(letters[second]));
            let units = match by_script.get(&script.unwrap_or(LATIN)) {
                Some(numbers) => sum(numbers),
                // The default script comes first, as its tag is in capitals.
                None => by_script.values().map(sum).find(|&it| it != 0.0).unwrap_or(0.0),
            };
            add(first, second, units);
        }
    }
}

/// `None` for digits and punctuation, which go with any script. Fonts seldom repeat the kerning of scripts
/// other than these three, so those need no telling apart.
fn script_of(letter: char) -> Option<Tag> {
    letter.is_alphabetic().then_some(match letter {
        ..='\u{2af}' | '\u{1e00}'..='\u{1eff}' => LATIN,
        '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}' => Tag::new(b"grek"),
        '\u{400}'..='\u{52f}' => Tag::new(b"cyrl"),
        _ => Tag::new(b"????"),
    })
}

/// What one lookup gives for each place that may follow `glyph`. The first subtable that has a pair decides.
fn pairs_in(
    font: &Font,
    subtables: &[Subtable<'_>],
    glyph: GlyphId,
    places: &BTreeMap<GlyphId, Vec<usize>>,
) -> BTreeMap<usize, f64> {
    let mut found = BTreeMap::new();
    let mut note = |seconds: &[usize], units| {
        seconds.iter().for_each(|&it| _ = found.entry(it).or_insert(units))
    };
    for Subtable { coverage, pairs } in subtables {
        let Some(covered) = coverage.get(glyph) else { continue };
        match pairs {
            Pairs::Listed(table) => {
                let set = table.pair_sets().get(covered as usize).ok();
                for record in set.iter().flat_map(|it| it.pair_value_records().iter().flatten()) {
                    if let Some(seconds) = places.get(&record.second_glyph().into()) {
                        note(seconds, gap(font, record.value_record1(), record.value_record2()));
                    }
                }
            }
            Pairs::ByClass(table, classes) => {
                let records = table.class_value_records();
                let class = table.class_def1().map_or(0, |it| it.get(glyph));
                for (&second_class, seconds) in classes {
                    let pair = records.get(class as u16, second_class as u16);
                    let units = pair.map_or(0.0, |[first, second]| gap(font, &first, &second));
                    if units != 0.0 {
                        note(seconds, units);
                    }
                }
                break;
            }
        }
    }
    found
}

/// Those of the feature `kern`.
struct Lookups<'a> {
    by_number: Vec<(u16, Vec<Subtable<'a>>)>,
    /// The numbers of those that each script uses.
    by_script: BTreeMap<Tag, BTreeSet<u16>>,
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

/// `None` if no script has the feature `kern`.
fn lookups<'a>(font: &'a Font, glyphs: &[GlyphId]) -> Option<Lookups<'a>> {
    let gpos = font.tables().gpos().ok()?;
    let (scripts, features, all) =
        (gpos.script_list().ok()?, gpos.feature_list().ok()?, gpos.lookup_list().ok()?);
    let numbers_of = |record: &ScriptRecord| {
        let system = record.script(scripts.offset_data()).ok()?.default_lang_sys()?.ok()?;
        let used = system.feature_indices().iter().take(MOST_SUBTABLES);
        let records = used.filter_map(|at| features.feature_records().get(usize::from(at.get())));
        let kern = records.filter(|it| it.feature_tag() == Tag::new(b"kern"));
        let kerns = kern.filter_map(|it| it.feature(features.offset_data()).ok());
        let numbers = kerns.flat_map(|it| it.lookup_list_indices()).take(MOST_SUBTABLES);
        let numbers: BTreeSet<u16> = numbers.map(|it| it.get()).collect();
        (!numbers.is_empty()).then(|| (record.script_tag(), numbers))
    };
    let by_script: BTreeMap<_, _> =
        scripts.script_records().iter().take(MOST_SCRIPTS).filter_map(numbers_of).collect();
    let numbers: BTreeSet<u16> = by_script.values().flatten().copied().collect();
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
    let (mut by_number, mut room) = (Vec::new(), MOST_SUBTABLES);
    for &number in &numbers {
        if let Ok(PositionSubtables::Pair(tables)) =
            all.lookups().get(number.into()).and_then(|it| it.subtables())
        {
            by_number
                .push((number, tables.iter().take(room).flatten().filter_map(subtable).collect()));
            room = room.saturating_sub(tables.len());
        }
    }
    (!numbers.is_empty()).then_some(Lookups { by_number, by_script })
}

/// How much further apart a pair's two records put its glyphs, with the change that a variable font makes.
fn gap(font: &Font, first: &ValueRecord<'_>, second: &ValueRecord<'_>) -> f64 {
    let [advance, first_shift, second_shift] =
        [first.x_advance(), first.x_placement(), second.x_placement()]
            .map(|it| f64::from(it.unwrap_or(0)));
    if font.normalized_coords().is_empty() {
        return advance - first_shift + second_shift;
    }
    let change = |device: Option<Result<_, _>>| {
        let DeviceOrVariationIndex::VariationIndex(index) = device?.ok()? else { return None };
        let store = font.tables().gdef().ok()?.item_var_store()?.ok()?;
        Some(store.compute_delta(index.into(), font.normalized_coords())?.to_f64())
    };
    let devices =
        [first.x_advance_device(), first.x_placement_device(), second.x_placement_device()];
    let changes = devices.map(|it| change(it).unwrap_or(0.0));
    advance + changes[0] - (first_shift + changes[1]) + second_shift + changes[2]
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
