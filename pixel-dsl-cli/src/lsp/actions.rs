//! Code actions: the fix of one fault, and all the certain fixes at once.

use super::{Question, diagnostics};
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::wording::quoted;
use serde_json::{Value, json};

const QUICK_FIX: &str = "quickfix";
pub const KINDS: [&str; 1] = [QUICK_FIX];

pub fn code_actions(question: &Question<'_>) -> Option<Value> {
    let Question { document, params, client, workspace } = question;
    let mut actions = Vec::new();
    if client.takes_edits_in_actions() {
        let findings = workspace.lint(document.uri, document.text);
        if is_wanted(QUICK_FIX, params) {
            actions.extend(findings.faults.iter().filter_map(|fault| quick_fix(question, fault)));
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

fn quick_fix(question: &Question<'_>, fault: &Diagnostic) -> Option<Value> {
    let Question { document, params, client, .. } = question;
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
