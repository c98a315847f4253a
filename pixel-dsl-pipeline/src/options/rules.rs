//! Applies the table's rules on what goes together.

use super::row::{Affects, Rule, Task, When};
use super::{Caller, Key, Settings};
use crate::{Language, Output, Source};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::wording::how_to_enable;
use pixel_dsl_core::{Diagnostic, Diagnostics, Encoding, Format, Origin, Severity};

impl Key {
    /// Whether it can be of any use to this caller, for a source of this language.
    pub fn is_offered(self, caller: Caller, language: Language) -> bool {
        if language.is_font() {
            let sources = [Language::Font, Language::Pix, Language::Image];
            return sources.iter().any(|&it| self.is_offered_for(Output::Font, caller, it));
        }
        Output::all_of(caller).iter().any(|&output| self.is_offered_for(output, caller, language))
    }

    /// Whether it helps to read the glyphs of an image or of a `.pix` file.
    pub(crate) fn is_for_glyph_sheets(self) -> bool {
        matches!(
            self,
            Self::Tile
                | Self::Margin
                | Self::Spacing
                | Self::Crop
                | Self::Width
                | Self::Height
                | Self::Fit
                | Self::Filter
                | Self::Layers
                | Self::Key
                | Self::Invert
                | Self::Threshold
                | Self::Trim
        )
    }

    /// Like [`is_offered`](Self::is_offered), for one output.
    pub fn is_offered_for(self, output: Output, caller: Caller, language: Language) -> bool {
        let context = RuleContext { caller, output, languages: &[language] };
        self.row().caller.is_none_or(|only| only == caller)
            && output.misfit(&[language]).is_none()
            && context.misfit(self, None).is_none()
    }
}

/// The language of an image does not tell whether it has layers.
pub(crate) fn check_layers(
    caller: Caller,
    settings: &Settings,
    sources: &[Source<'_>],
) -> Option<Diagnostic> {
    let has_layers = |source: &Source<'_>| ImageKind::of(source.bytes) == Some(ImageKind::Aseprite);
    (settings.layers.is_some() && !sources.iter().any(has_layers)).then(|| {
        let message = caller.fill_in("{} is only for Aseprite files", Key::Layers);
        Diagnostic::error(caller.bad_option(), Key::Layers.origin(), &message, "remove it")
    })
}

pub(crate) fn check(
    caller: Caller,
    output: Output,
    settings: &Settings,
    languages: &[Language],
) -> Diagnostics {
    // `check` takes any mix of files, and each option serves those that it suits.
    if output == Output::Check {
        return Diagnostics::default();
    }
    let context = RuleContext { caller, output, languages };
    if let Some((message, hint)) = output.misfit(languages) {
        let code = if output == Output::Module { Caller::BAD_CALL } else { caller.bad_option() };
        return Diagnostic::error(code, Origin::Whole, message, hint).into();
    }
    let mut found = Diagnostics::default();
    let mut is_refused = false;
    for &key in Key::ALL {
        if settings.has(key)
            && let Some(misfit) = context.misfit(key, Some(settings))
        {
            is_refused |= misfit.severity() == Severity::Error;
            found.push(misfit);
        }
    }
    if output == Output::Font && !settings.encoding().format.is_coverage() {
        let message = format!(
            "a font has no colours, so it cannot be in `{}`",
            settings.encoding().format.name()
        );
        let hint = "choose `alpha1` for sharp text or `alpha4` for smooth; either draws in any colour, on any display";
        found.push(Diagnostic::error(caller.bad_option(), Key::Format.origin(), &message, hint));
    } else if !is_refused && !settings.has_unreadable() {
        found.append(check_encoding(settings.encoding(), languages));
    }
    found
}

/// Checks the options of one entry of a list, which stands for `sources`.
pub(crate) fn check_entry(
    caller: Caller,
    output: Output,
    shared: &Settings,
    own: &Settings,
    sources: &[Source<'_>],
) -> Diagnostics {
    let languages: Vec<_> = sources.iter().map(Source::real_language).collect();
    let context = RuleContext { caller, output, languages: &languages };
    let (both, mut found) = (shared.with(own), Diagnostics::default());
    let misfits = Key::ALL
        .iter()
        .filter(|&&key| own.has(key) && key.row().per_file)
        .map(|&key| context.misfit(key, Some(&both)));
    for misfit in misfits.chain([check_layers(caller, own, sources)]).flatten() {
        found.push_once(misfit);
    }
    let has_names =
        |it: &Source<'_>| !matches!(it.real_language(), Language::Image | Language::Svg);
    if output == Output::Font && own.name.is_some() {
        found.push(Diagnostic::error(
            caller.bad_option(),
            Key::Name.origin(),
            "`name` has no use in a font",
            "remove it",
        ));
    } else if !both.nested && sources.iter().any(|it| it.entry.name.is_some() && has_names(it)) {
        let hint = "add `nested` to the call, which gives the file a module of that name";
        found.push(Diagnostic::error(
            caller.bad_option(),
            Key::Name.origin(),
            "this file names its sprites itself",
            hint,
        ));
    }
    found
}

/// A diagram's background is its page, and an image's is its border, which fit every format.
fn check_encoding(mut encoding: Encoding, languages: &[Language]) -> Diagnostics {
    let mut page = Encoding::from(Format::Rgb888);
    if languages.iter().any(|language| !matches!(language, Language::Pix | Language::Pixiedust)) {
        page.background = encoding.background.take();
    }
    encoding.check().and(page.check()).err().unwrap_or_default()
}

/// All that the rules ask about, but for the options themselves.
struct RuleContext<'a> {
    caller: Caller,
    output: Output,
    languages: &'a [Language],
}

impl RuleContext<'_> {
    /// The first reason why an option does not fit. Without settings, others are not considered.
    fn misfit(&self, key: Key, settings: Option<&Settings>) -> Option<Diagnostic> {
        let row = key.row();
        let error = |message: &str, hint: &str| {
            let (message, hint) =
                (self.caller.fill_in(message, key), self.caller.fill_in(hint, key));
            Diagnostic::error(self.caller.bad_option(), key.origin(), &message, &hint)
        };
        let is_for_any_font = row.task == Task::Fonts
            || matches!(key, Key::Format | Key::Scale | Key::Gamma | Key::Allow | Key::Crate)
            || (key == Key::Section && self.caller == Caller::Macro);
        match self.output {
            Output::Font
                if key.is_for_glyph_sheets() && self.languages.iter().all(|it| it.is_font()) =>
            {
                let hint = "remove it; a TTF or OTF font has a {size}, and any font can be enlarged with {scale}";
                return Some(error(
                    "in a font, {} is only for glyphs from an image or a `.pix` file",
                    hint,
                ));
            }
            Output::Font if !is_for_any_font && !key.is_for_glyph_sheets() => {
                return Some(error("{} has no use in a font", "remove it"));
            }
            Output::Font => {}
            _ if row.task == Task::Fonts => {
                let is_resizable = self.languages.iter().any(|&it| Key::Width.row().suits(it));
                let nearest = if key == Key::Size && !is_resizable { Key::Width } else { key };
                return Some(error("{} is only for fonts", nearest.row().instead));
            }
            _ => {}
        }
        if !self.languages.iter().any(|&language| row.suits(language)) {
            let message = format!("{{}} is only for {}", row.suits.name);
            let hint = match (self.output, key) {
                (Output::Font, Key::Size) => {
                    "remove it; {scale} enlarges a bitmap font or a sheet of glyphs"
                }
                _ => row.instead,
            };
            return Some(error(&message, hint));
        }
        if let Some(feature) = row.needs.filter(|feature| !feature.is_on && settings.is_some()) {
            let message = format!("{{}} needs the feature `{}`", feature.name);
            return Some(error(&message, &how_to_enable(feature.name)));
        }
        match (self.output, row.affects) {
            (Output::Svg, Affects::Pixels) => {
                let hint = match self.caller {
                    Caller::Macro => "remove this option, or {svg}",
                    Caller::Command => "remove {}, or write a `.png`",
                };
                return Some(error("an SVG holds the shapes of one moment, not pixels", hint));
            }
            (Output::Text, Affects::Shapes | Affects::Pixels) => {
                return Some(error("text is not drawn", "remove this option, or {text}"));
            }
            _ => {}
        }
        for &Rule { when, message, hint } in row.rules {
            match when {
                _ if !self.meets(when, settings) => {}
                When::Without(Key::Atlas) | When::PictureWithout(Key::Atlas)
                    if self.caller == Caller::Macro && self.output != Output::Module =>
                {
                    let hint = "remove it; for an atlas, write the call as an item of its own, start it with `mod art,` and add {atlas}";
                    return Some(error(message, hint));
                }
                When::IgnoredFor(..) => return Some(error(message, hint).into_warning()),
                _ => return Some(error(message, hint)),
            }
        }
        None
    }

    fn meets(&self, when: When, settings: Option<&Settings>) -> bool {
        match (when, settings) {
            (When::With(other), Some(settings)) => settings.has(other),
            (When::Without(other), Some(settings)) => !settings.has(other),
            (When::PictureWithout(other), Some(settings)) => {
                self.output != Output::Font && !settings.has(other)
            }
            (When::FontIn(test), Some(settings)) => {
                self.output == Output::Font && test(settings.encoding().format)
            }
            (When::WithNeither(one, other), Some(settings)) => {
                !settings.has(one) && !settings.has(other)
            }
            (When::NothingIsLost, Some(settings)) => {
                let format = settings.encoding().format;
                !format.rounds()
                    && !format.has_table()
                    && !settings.has_unreadable()
                    && !settings.has(Key::Colors)
                    && !settings.has(Key::Palette)
            }
            (When::Format(test), Some(settings)) => test(settings.encoding().format),
            (When::InWithout(outputs, other), _) => {
                outputs.contains(&self.output) && !settings.is_some_and(|it| it.has(other))
            }
            (
                When::With(_)
                | When::Without(_)
                | When::PictureWithout(_)
                | When::FontIn(_)
                | When::WithNeither(..)
                | When::NothingIsLost
                | When::Format(_),
                None,
            ) => false,
            (When::In(outputs), _) => outputs.contains(&self.output),
            (When::StillIn(outputs), _) => {
                let is_animated = self.languages.contains(&Language::Picjs)
                    || settings.is_some_and(|it| it.delta);
                outputs.contains(&self.output) && !is_animated
            }
            (When::ForCaller(caller, outputs) | When::IgnoredFor(caller, outputs), _) => {
                caller == self.caller && outputs.contains(&self.output)
            }
        }
    }
}
