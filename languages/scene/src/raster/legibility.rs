//! Warns of labels that cannot be read, and finds the size at which they can.

use super::text_defects::{EdgeCache, TextDefect, Viewport, visible_text};
use super::{LONGEST_SIDE, Style, fit, vector_text::Fonts};
use crate::{Point, Scene, Size, Text};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Format};
use std::cell::Cell;
use std::collections::BTreeMap;

const CRAMPED_TEXT: Code = Code::new("diagram.cramped_text");
const MISSING_GLYPH: Code = Code::new("diagram.missing_glyph");

/// How many frames of an animation are looked at for text that does not fit.
const MOST_SAMPLES: usize = 24;
/// The work after which a check stops looking, and the search for a size takes long strides.
const MOST_WORK: usize = 10_000_000;

/// At most one warning for each label that [`draw`](super::draw) would leave unreadable.
pub fn text_warnings(frames: &[Scene], size: Size, format: Format) -> Vec<Diagnostic> {
    let Some(first) = frames.first() else { return Vec::new() };
    let mut warnings = missing_glyphs(frames);

    let work = Cell::new(0);
    let count = frames.len().min(MOST_SAMPLES);
    let sample = |at: usize| &frames[at * (frames.len() - 1) / (count - 1).max(1)];
    let samples = (0..count).map(|at| EdgeCache::new(sample(at), &work)).collect();
    let film = Film { first, samples, format, work: &work };
    let mut findings = film.findings(size);
    findings.retain(|label, _| !warnings.contains_key(label));
    if !findings.is_empty() {
        let remedy = film.least_size(size, &findings, &warnings).map(described);
        for (&label, finding) in &findings {
            warnings.insert(label, finding.warning(remedy.as_deref()));
        }
    }
    warnings.into_values().collect()
}

/// Something for each label, by where the label starts in the source.
type ByLabel<T> = BTreeMap<usize, T>;

fn missing_glyphs(frames: &[Scene]) -> ByLabel<Diagnostic> {
    let mut fonts = Fonts::default();
    let mut warnings = ByLabel::new();
    for text in frames.iter().flat_map(|scene| &scene.items).filter_map(visible_text) {
        let Some(c) = fonts.lacking(text) else { continue };
        warnings.entry(text.span.start()).or_insert_with(|| {
            let message = format!("the font lacks {}, which is drawn as an empty box", named(c));
            let hint = "use another character, or SVG, which is shown in the viewer's fonts";
            Diagnostic::warning(MISSING_GLYPH, text.span.into(), &message, hint)
        });
    }
    warnings
}

struct Film<'a> {
    first: &'a Scene,
    samples: Vec<EdgeCache<'a>>,
    format: Format,
    work: &'a Cell<usize>,
}

#[derive(Clone, Copy)]
struct Finding<'a> {
    text: &'a Text,
    damage: TextDefect,
    sample: usize,
    item: usize,
    /// The item in the sample before, if the damage counts only because it was there too.
    earlier: Option<usize>,
}

impl<'a> Film<'a> {
    fn viewport(&self, size: Size) -> Viewport {
        let (width, height, zoom) = fit(self.first, size, self.format.tile_side());
        let middle = Point::new(width.into(), height.into()) / 2.0;
        let offset = middle - self.first.view.center() * zoom;
        Viewport { sides: (width, height), zoom, offset, style: Style::of(self.format) }
    }

    /// Things that move may brush past each other, so damage counts only where it lasts for two
    /// samples, or is in the first or the last.
    fn findings(&self, size: Size) -> ByLabel<Finding<'a>> {
        let port = self.viewport(size);
        let limit = self.work.get().saturating_add(MOST_WORK);
        let mut findings = ByLabel::new();
        let mut before = ByLabel::new();
        for (sample, survey) in self.samples.iter().enumerate() {
            let is_an_end = sample == 0 || sample == self.samples.len() - 1;
            let mut now = ByLabel::new();
            for (item, text) in survey.scene.items.iter().map(visible_text).enumerate() {
                let Some(text) = text else { continue };
                let label = text.span.start();
                if findings.contains_key(&label) || self.work.get() > limit {
                    continue;
                }
                let Some(damage) = survey.damage(item, port) else { continue };
                now.insert(label, item);
                let earlier = before.get(&label).copied().filter(|_| !is_an_end);
                if is_an_end || earlier.is_some() {
                    findings.insert(label, Finding { text, damage, sample, item, earlier });
                }
            }
            before = now;
        }
        findings
    }

    /// The first larger size with no finding. Fonts change in steps, so a label that fits at one
    /// size may not at the next: the sizes are tried in turn, and one serves all the labels.
    fn least_size(
        &self,
        asked: Size,
        findings: &ByLabel<Finding<'a>>,
        hopeless: &ByLabel<Diagnostic>,
    ) -> Option<Size> {
        let extent = self.first.view.size();
        let tile = self.format.tile_side();
        let is_by_height = asked.width.is_none() && asked.height.is_some();
        let length = if is_by_height { extent.y } else { extent.x };
        let mut side = (length * self.viewport(asked).zoom) as u32;
        let mut suspects: Vec<_> = findings.values().copied().collect();
        while side < LONGEST_SIDE {
            let stride = if self.work.get() > MOST_WORK { side / 4 } else { side / 500 };
            side = (side + 1 + stride).next_multiple_of(tile).min(LONGEST_SIDE);
            let size = match (asked.width, asked.height) {
                (Some(width), Some(height)) => {
                    let needed =
                        (f64::from(side) * extent.y / extent.x).ceil().min(LONGEST_SIDE.into());
                    let height = height.max((needed as u32).next_multiple_of(tile));
                    Size { width: Some(width.max(side)), height: Some(height), ..asked }
                }
                _ if is_by_height => Size { height: Some(side), ..asked },
                _ => Size { width: Some(side), ..asked },
            };
            // Most sizes are ruled out by one look at a label that failed before.
            let port = self.viewport(size);
            let is_damaged =
                |sample: usize, item| self.samples[sample].damage(item, port).is_some();
            let fails = |it: &Finding<'_>| {
                is_damaged(it.sample, it.item)
                    && it.earlier.is_none_or(|item| is_damaged(it.sample - 1, item))
            };
            if let Some(at) = suspects.iter().position(fails) {
                suspects.swap(0, at);
                continue;
            }
            let mut left = self.findings(size);
            left.retain(|label, _| !hopeless.contains_key(label));
            if left.is_empty() {
                return Some(size);
            }
            suspects.extend(left.values());
        }
        None
    }
}

impl Finding<'_> {
    fn warning(&self, remedy: Option<&str>) -> Diagnostic {
        let label = quoted(&self.text.characters().collect::<String>());
        let cramped = |fault| (CRAMPED_TEXT, format!("{label} {fault}"), "shorten it");
        let (code, message, other_way) = match self.damage {
            TextDefect::CutOff => cramped("is cut off by the edge of the picture"),
            TextDefect::OverShape => cramped("does not fit, and runs into a line or an outline"),
            TextDefect::OverText => cramped("does not fit, and runs into other text"),
            TextDefect::Tiny => {
                (CRAMPED_TEXT, format!("{label} is too small to read"), "enlarge it")
            }
            TextDefect::NoSmallGlyph(c) => {
                let message = format!("the small fonts lack {}, so {label} is a blur", named(c));
                (MISSING_GLYPH, message, "keep to Latin-1")
            }
        };
        let hint = match remedy {
            Some(size) => format!("{other_way}, or draw at {size}, where all the text can be read"),
            None => other_way.into(),
        };
        Diagnostic::warning(code, self.text.span.into(), &message, &hint)
    }
}

fn named(c: char) -> String {
    format!("{} (U+{:04X})", quoted(&c.to_string()), u32::from(c))
}

fn described(size: Size) -> String {
    let sides = [("width", size.width), ("height", size.height)];
    let given = sides.iter().filter_map(|&(name, side)| Some(format!("{name} {}", side?)));
    given.collect::<Vec<_>>().join(" and ")
}
