//! Code actions: the fix of one fault, and all the certain fixes at once.

use super::{DocumentRequest, diagnostics};
use pixel_dsl_core::tools::{Findings, apply_certain_fixes};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Diagnostic, Span};
use serde_json::{Value, json};

const QUICK_FIX: &str = "quickfix";
const FIX_ALL: &str = "source.fixAll.pixel-dsl";
pub const KINDS: [&str; 2] = [QUICK_FIX, FIX_ALL];

pub fn code_actions(request: &DocumentRequest<'_>) -> Option<Value> {
    let DocumentRequest { document, params, client, workspace } = request;
    let mut actions = Vec::new();
    if client.takes_edits_in_actions() {
        let findings = workspace.lint(document.uri, document.text);
        if is_wanted(QUICK_FIX, params) {
            actions.extend(findings.faults.iter().filter_map(|fault| quick_fix(request, fault)));
        }
        if is_wanted(FIX_ALL, params) {
            actions.extend(fix_all(request, &findings));
        }
    }
    Some(actions.into())
}

/// Kinds form a tree: `source` asks for `source.fixAll` too.
fn is_wanted(kind: &str, params: &Value) -> bool {
    let covers =
        |asked: &str| asked.is_empty() || format!("{kind}.").starts_with(&format!("{asked}."));
    let only = params["context"]["only"].as_array();
    only.is_none_or(|only| only.iter().filter_map(Value::as_str).any(covers))
}

fn quick_fix(request: &DocumentRequest<'_>, fault: &Diagnostic) -> Option<Value> {
    let DocumentRequest { document, params, client, .. } = request;
    let start = document.offset(&params["range"]["start"])?;
    let end = document.offset(&params["range"]["end"])?;
    let fix = fault.fix()?;
    // The cursor may be on the underlined text, or where the repair goes.
    fault.span().into_iter().chain([fix.span]).find(|it| it.start() <= end && start <= it.end())?;
    let title = match (&document.text[fix.span.range()], fix.replacement.as_str()) {
        (old, "") => format!("Remove {}", quoted(old)),
        ("", new) => format!("Insert {}", quoted(new.trim())),
        (_, new) => format!("Change to {}", quoted(new)),
    };
    let mut action = json!({
        "title": title,
        "kind": QUICK_FIX,
        "diagnostics": [diagnostics::one(document, fault, client)],
        "edit": { "changes": { document.uri: [document.edit(fix.span, &fix.replacement)] } },
    });
    if client.prefers_actions() {
        action["isPreferred"] = true.into();
    }
    Some(action)
}

fn fix_all(
    DocumentRequest { document, .. }: &DocumentRequest<'_>,
    findings: &Findings,
) -> Option<Value> {
    let fixed = if findings.notes.is_empty() {
        apply_certain_fixes(document.text)
    } else {
        // Alone, the shorts of a borrowed palette would look like slips.
        apply_found_fixes(document.text, findings)
    };
    let edit = document.edit(Span::new(0, document.text.len()), &fixed);
    (fixed != document.text).then(|| {
        json!({
            "title": "Fix all that needs no guess",
            "kind": FIX_ALL,
            "edit": { "changes": { document.uri: [edit] } },
        })
    })
}

fn apply_found_fixes(text: &str, findings: &Findings) -> String {
    let mut text = String::from(text);
    let mut untouched = usize::MAX;
    for fix in findings.faults.iter().rev().filter_map(Diagnostic::fix) {
        if fix.is_certain && fix.span.end() < untouched {
            text.replace_range(fix.span.range(), &fix.replacement);
            untouched = fix.span.start();
        }
    }
    text
}
