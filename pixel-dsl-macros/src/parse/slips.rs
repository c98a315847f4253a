//! Values that compile, but very likely do not say what was meant.

use super::tokens::{is_punct, items, literal};
use crate::fault::{Fault, Place};
use pixel_dsl_core::{Code, Diagnostic, Origin};
use pixel_dsl_pipeline::{Caller, Key, Kind};
use proc_macro::TokenTree;
use syn::Lit;

const IGNORED_SUFFIX: Code = Code::new("macro.ignored_suffix");
const EXCLUSIVE_RANGE: Code = Code::new("macro.exclusive_range");

/// Those of Rust's own types, and the unit that every size has.
const HARMLESS_SUFFIXES: &str = "px u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64";

/// The warnings about a `value` that its option has taken.
pub(super) fn find(key: Key, value: &[TokenTree]) -> Vec<Fault> {
    match key.row().kind {
        Kind::Offset => Vec::from_iter(suffix(key, &value[value.len().saturating_sub(1)..])),
        Kind::Number { .. } | Kind::Seconds | Kind::Exponent => Vec::from_iter(suffix(key, value)),
        Kind::Chars => items(value).iter().filter_map(|it| exclusive_range(it)).collect(),
        _ => Vec::new(),
    }
}

fn warning(tokens: &[TokenTree], code: Code, message: &str, hint: &str) -> Fault {
    let warning = Diagnostic::warning(code, Origin::Whole, message, hint);
    Fault::from_diagnostic(Place::of(tokens), &warning, None)
}

fn suffix(key: Key, value: &[TokenTree]) -> Option<Fault> {
    // Nearly every number is plain, and syn is slow when it is not optimised.
    let typed = Some(value.first()?.to_string()).filter(|it| it.contains(char::is_alphabetic))?;
    let number = literal(value)?;
    let (digits, suffix) = match &number {
        Lit::Int(number) => (number.base10_digits(), number.suffix()),
        Lit::Float(number) => (number.base10_digits(), number.suffix()),
        _ => return None,
    };
    let (name, amount) = (key.row().name, digits.parse::<f64>().ok()?);
    let hint = match (key, suffix) {
        (_, "") | (Key::Time, "s") => return None,
        _ if HARMLESS_SUFFIXES.split(' ').any(|it| it == suffix) => return None,
        (Key::Time, "ms") => format!("it takes seconds, so write `time = {}`", amount / 1000.0),
        (Key::Size, "pt") => format!(
            "it takes pixels, of which CSS has 4 for 3 points, so write `size = {}`",
            (amount * 4.0 / 3.0).round()
        ),
        (Key::Width | Key::Height | Key::Scale, _)
            if suffix.len() > 1 && suffix.starts_with('x') =>
        {
            Caller::Macro.advise_on_value(key, &typed)
        }
        (Key::Width | Key::Height | Key::Size, _) => {
            format!("it takes pixels, so write their number alone, as in `{}`", key.row().usage())
        }
        _ => format!("write the number alone: `{name} = {digits}`"),
    };
    let message = format!("`{name} = {typed}` is read as `{name} = {digits}`");
    Some(warning(value, IGNORED_SUFFIX, &message, &hint))
}

fn exclusive_range(tokens: &[TokenTree]) -> Option<Fault> {
    let [first, _, dot, last] = tokens else { return None };
    let Lit::Char(end) = literal(std::slice::from_ref(last)).filter(|_| is_punct(dot, '.'))? else {
        return None;
    };
    // Just past the digits, the letters or ASCII, or at the start of a block, the end is not wanted.
    let is_meant = match end.value() {
        ':' | '[' | '{' | '\x7f' => true,
        end => !end.is_ascii() && u32::from(end) % 16 == 0,
    };
    let message = format!("the range `{first}..{last}` leaves out {last}");
    let hint = format!("write `{first}..={last}` to include it");
    (!is_meant).then(|| warning(tokens, EXCLUSIVE_RANGE, &message, &hint))
}
