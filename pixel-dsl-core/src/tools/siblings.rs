//! Checks a file that may be meant for a list, without knowing the list.

use super::{add_unused_colors, lint};
use crate::parse::syntax::{Binding, Program};
use crate::request::Text;
use crate::{Code, Diagnostic, Diagnostics, Origin, Request, Select, Severity, Sheet, parse};
use alloc::{format, vec, vec::Vec};

const UNUSED_COLOR: Code = Code::new("lint.unused_color");

/// What an editor should show for a file.
#[derive(Default)]
pub struct Findings {
    /// Its errors and warnings.
    pub faults: Vec<Diagnostic>,
    /// What is an error only if the file is used alone.
    pub notes: Vec<Diagnostic>,
    /// A change to a sibling could change these.
    pub needs_siblings: bool,
}

impl From<Diagnostics> for Findings {
    fn from(found: Diagnostics) -> Self {
        Self { faults: found.as_slice().to_vec(), ..Self::default() }
    }
}

/// Like `lint`, but missing palettes are taken from `siblings`, whose sprites may in turn use
/// the colours of `source`. They are asked for only if they could matter.
pub fn lint_among<'a>(source: &'a str, siblings: impl FnOnce() -> Vec<Text<'a>>) -> Findings {
    let alone = lint(source);
    let has = |code| alone.as_slice().iter().any(|it| it.code() == code);
    let mut files = vec![Text { name: "", text: source }];
    if has(Code::NO_SPRITES) && !parsed(source).palettes.is_empty() {
        let mut findings = Findings::from(alone);
        findings.faults.retain(|it| ![Code::NO_SPRITES, UNUSED_COLOR].contains(&it.code()));
        return findings;
    }
    if !has(UNUSED_COLOR) && !alone.as_slice().iter().any(lacks_palette) {
        return alone.into();
    }

    let siblings: Vec<_> = siblings().into_iter().map(|it| (it, parsed(it.text))).collect();
    let own = parsed(source);
    let lenders: Vec<_> = siblings.iter().filter(|(_, it)| borrows(&own, it)).collect();
    let mut score = FaultScore::of(alone.as_slice());
    while score.missing_palettes > 0 {
        let tried = lenders.iter().map(|(lender, _)| {
            (FaultScore::of(check(&[&files[..], &[*lender]].concat()).as_slice()), *lender)
        });
        match tried.min_by_key(|(score, _)| *score) {
            Some((better, lender)) if better.missing_palettes < score.missing_palettes => {
                score = better;
                files.push(lender);
            }
            _ => break,
        }
    }
    let names: Vec<_> = files[1..].iter().map(|it| format!("`{}`", it.name)).collect();
    let borrowers = siblings.iter().filter(|(_, it)| borrows(it, &own));
    for (borrower, _) in borrowers {
        if files.iter().all(|it| it.name != borrower.name) {
            files.push(*borrower);
        }
    }

    let mut findings = Findings::from(check(&files));
    findings.needs_siblings = true;
    let is_solved = |fault: &&Diagnostic| {
        let remains = |it: &Diagnostic| lacks_palette(it) && it.span() == fault.span();
        lacks_palette(fault) && !findings.faults.iter().any(remains)
    };
    if let Some(first) = alone.as_slice().iter().find(is_solved).filter(|_| !names.is_empty()) {
        findings.notes.push(Diagnostic::warning(
            first.code(),
            first.span().map_or(Origin::Whole, Origin::Source),
            &format!("checked with the palettes of {}", names.join(" and ")),
            "this file does not build alone; list the files together",
        ));
    }
    findings
}

/// How far a file is from valid. The fields are in order of weight.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct FaultScore {
    missing_palettes: usize,
    errors: usize,
}

impl FaultScore {
    fn of(found: &[Diagnostic]) -> Self {
        Self {
            missing_palettes: found.iter().filter(|it| lacks_palette(it)).count(),
            errors: found.iter().filter(|it| it.severity() == Severity::Error).count(),
        }
    }
}

fn lacks_palette(fault: &Diagnostic) -> bool {
    [Code::NO_PALETTE, Code::UNKNOWN_PALETTE].contains(&fault.code())
}

/// Whether a sprite of `borrower` could take its palette from `lender`.
fn borrows(borrower: &Program<'_>, lender: &Program<'_>) -> bool {
    let declares = |program: &Program<'_>, name| {
        program.palettes.iter().any(|it| it.name.is_some_and(|it| it.text == name))
    };
    borrower.sprites.iter().any(|sprite| match sprite.palette {
        Binding::Named(name) => declares(lender, name.text) && !declares(borrower, name.text),
        Binding::FirstPalette => borrower.palettes.is_empty() && !lender.palettes.is_empty(),
        Binding::Unknown => false,
    })
}

fn parsed(source: &str) -> Program<'_> {
    parse::parse(source, &mut Diagnostics::default())
}

/// The errors and warnings of the first of a list of files.
fn check(files: &[Text<'_>]) -> Diagnostics {
    let mut found: Vec<_> = files.iter().map(|_| Diagnostics::default()).collect();
    let request = Request { select: Select::All, warns: true, ..Request::default() };
    let sheet = Sheet::analyze_files(files, &request, &mut found);
    add_unused_colors(files, &mut found);
    let mut first = found.swap_remove(0);
    first.append(sheet.warnings.into_iter().next().unwrap_or_default());
    first
}
