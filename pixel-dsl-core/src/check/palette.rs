//! Checks palettes, and finds the one that a sprite uses.

use super::{Source, unknown_name};
use crate::parse::syntax::{self, Name};
use crate::support::name_table::NameTable;
use crate::wording::{counted, quoted};
use crate::{Code, Diagnostic, Diagnostics, Entry, Origin, Palette, Rgba, Span};
use alloc::{format, vec::Vec};

/// The palette in which a sprite's shorts are looked up.
#[derive(Clone, Copy)]
pub(super) enum Binding {
    To(usize),
    /// The source has none.
    NoPalette,
    /// Which one is unclear, for a reason that is already reported.
    Unknown,
}

impl Binding {
    pub(super) fn index(self) -> Option<usize> {
        if let Self::To(index) = self { Some(index) } else { None }
    }
}

/// A palette, indexed for look-ups.
pub(super) struct Scope<'p, 'a> {
    pub(super) name: &'a str,
    pub(super) entries: &'p [syntax::Entry<'a>],
    pub(super) colors: Vec<Rgba>,
    pub(super) shorts: NameTable<'a>,
    pub(super) longs: NameTable<'a>,
    /// Shorts that would be here but for an error that is already reported.
    pub(super) excused: NameTable<'a>,
}

#[derive(Default)]
pub(super) struct Palettes<'p, 'a> {
    pub(super) scopes: Vec<Scope<'p, 'a>>,
    by_name: NameTable<'a>,
    /// For each file, its own, if files keep their names apart.
    by_file: Vec<NameTable<'a>>,
    /// One of them has lost its name.
    has_nameless: bool,
    /// For each file, the first palette that it declares.
    firsts: Vec<Option<usize>>,
}

impl<'p, 'a> Palettes<'p, 'a> {
    pub(super) fn check(
        sources: &[Source<'_>],
        declared: &'p [Vec<syntax::Palette<'a>>],
        is_nested: bool,
        errors: &mut [Diagnostics],
    ) -> (Self, Vec<Palette>) {
        let mut all = Self::default();
        all.by_file.resize_with(if is_nested { sources.len() } else { 0 }, NameTable::default);
        let mut checked = Vec::new();
        for (file, (palettes, errors)) in declared.iter().zip(errors).enumerate() {
            all.add_file(sources, file, palettes, &mut checked, errors);
        }
        (all, checked)
    }

    fn add_file(
        &mut self,
        sources: &[Source<'_>],
        file: usize,
        palettes: &'p [syntax::Palette<'a>],
        checked: &mut Vec<Palette>,
        errors: &mut Diagnostics,
    ) {
        let source = &sources[file];
        self.firsts.push(None);
        for palette in palettes {
            let scope = Scope::check(source, palette, errors);
            let name = palette.name.unwrap_or(Name { text: "", span: Span::new(0, 0) });
            self.has_nameless |= name.text.is_empty();
            let earlier = palette.name.and_then(|name| {
                let anywhere = self.by_name.insert(name.text, checked.len());
                self.by_file
                    .get_mut(file)
                    .map_or(anywhere, |own| own.insert(name.text, checked.len()))
            });
            self.firsts[file].get_or_insert(earlier.unwrap_or(checked.len()));
            if let Some(index) = earlier {
                let Palette { file, span, .. } = checked[index];
                let first = (&sources[file], Name { text: name.text, span });
                errors.report(|| source.duplicate(Code::DUPLICATE_PALETTE, "palette", name, first));
                for entry in &palette.entries {
                    self.scopes[index].excused.insert(entry.short.text, 0);
                }
                continue;
            }
            let entry = |(syntax::Entry { long, .. }, &color): (&syntax::Entry<'_>, &Rgba)| Entry {
                name: long.text.into(),
                span: long.span,
                color,
            };
            let entries = palette.entries.iter().zip(&scope.colors).map(entry).collect();
            checked.push(Palette { name: name.text.into(), span: name.span, entries, file });
            self.scopes.push(scope);
        }
    }

    pub(super) fn bind(
        &self,
        source: &Source<'_>,
        binding: syntax::Binding<'_>,
        errors: &mut Diagnostics,
    ) -> Binding {
        match binding {
            syntax::Binding::Named(name) => self.find(source, name.text, name.span.into(), errors),
            syntax::Binding::Unknown => Binding::Unknown,
            syntax::Binding::FirstPalette if !self.scopes.is_empty() => {
                Binding::To(self.firsts[source.file].unwrap_or(0))
            }
            syntax::Binding::FirstPalette if source.lost_declaration => Binding::Unknown,
            syntax::Binding::FirstPalette => Binding::NoPalette,
        }
    }

    pub(super) fn find(
        &self,
        source: &Source<'_>,
        name: &str,
        origin: Origin,
        errors: &mut Diagnostics,
    ) -> Binding {
        let own = self.by_file.get(source.file).and_then(|own| own.get(name));
        if let Some(index) = own.or(self.by_name.get(name)) {
            return Binding::To(index);
        }
        if !source.lost_declaration && !self.has_nameless {
            errors.report(|| {
                let known: Vec<_> = self.scopes.iter().map(|scope| scope.name).collect();
                unknown_name(Code::UNKNOWN_PALETTE, origin, "palette", name, &known)
            });
        }
        Binding::Unknown
    }
}

impl<'p, 'a> Scope<'p, 'a> {
    fn check(
        source: &Source<'_>,
        palette: &'p syntax::Palette<'a>,
        errors: &mut Diagnostics,
    ) -> Self {
        let entries = palette.entries.as_slice();
        let mut scope = Self {
            name: palette.name.map_or("", |name| name.text),
            entries,
            colors: Vec::with_capacity(entries.len()),
            shorts: NameTable::default(),
            longs: NameTable::default(),
            excused: NameTable::default(),
        };
        for (index, &syntax::Entry { long, short, hex }) in entries.iter().enumerate() {
            let same_long = scope.longs.insert(long.text, index);
            let same_short = scope.shorts.insert(short.text, index);
            // A line that stands twice is one mistake.
            if let Some(first) = same_long.filter(|_| same_long != same_short) {
                let first = (source, entries[first].long);
                errors.report(|| source.duplicate(Code::DUPLICATE_LONG, "long name", long, first));
            }
            if let Some(first) = same_short {
                let first = (source, entries[first].short);
                errors
                    .report(|| source.duplicate(Code::DUPLICATE_SHORT, "short name", short, first));
            }
            scope.colors.push(Rgba::from_hex(hex.text).unwrap_or_else(|| {
                errors.report(|| invalid_hex(Code::PALETTE_INVALID_HEX, hex));
                Rgba::TRANSPARENT
            }));
        }
        for word in &palette.salvaged {
            scope.excused.insert(word, 0);
        }
        scope
    }
}

pub(super) fn invalid_hex(code: Code, Name { text, span }: Name<'_>) -> Diagnostic {
    let digits = &text[1..];
    let (fault, hint) = match digits.chars().find(|c| !c.is_ascii_hexdigit()) {
        Some(c) => (
            format!("`{c}` is not a hex digit"),
            "a colour has the hex digits 0-9 and a-f, and a comment starts with `//`",
        ),
        None => (
            format!("it has {}", counted(digits.len() as u64, "hex digit")),
            "a colour has 3, 4, 6 or 8 hex digits: `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`",
        ),
    };
    Diagnostic::error(
        code,
        span.into(),
        &format!("{} is not a colour: {fault}", quoted(text)),
        hint,
    )
}
