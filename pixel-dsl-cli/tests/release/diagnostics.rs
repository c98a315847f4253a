//! The JSON diagnostics. Their wording and order may change, and new warnings may join them.

use crate::codes::RELEASED;
use crate::table::{self, Run};
use serde_json::Value;
use std::collections::BTreeSet;

const PLACE: [&str; 4] = ["line", "column", "end_line", "end_column"];

#[test]
fn codes_and_severities() {
    table::check("diagnostics.tsv", |run| describe(run, |_| String::new()));
}

/// Other diagnostics may join those of a row, but not the one that it allows.
#[test]
fn codes_that_are_raised() {
    fn raised(run: &Run) -> String {
        let found = describe(run, |_| String::new());
        if let Some(name) = run.line.split(' ').skip_while(|&word| word != "--allow").nth(1) {
            assert!(!found.contains(&format!(".{name}]")), "{}: {found}", run.line);
        }
        found
    }
    table::check_with("raised.tsv", raised, |recorded, found| {
        recorded == "-" || recorded.split(' ').all(|it| found.contains(it))
    });
}

#[test]
fn places_of_offending_tokens() {
    table::check("places.tsv", |run| {
        describe(run, |object| {
            let related = object["related"].as_array().unwrap().iter();
            let related: String = related.map(|it| format!(",related@{}", place(it))).collect();
            let fix = match &object["fix"] {
                Value::Null => String::new(),
                fix => format!(",fix@{}={}", place(fix), text(fix, "replacement")),
            };
            format!("@{}:{}{related}{fix}", text(object, "file"), place(object))
        })
    });
}

/// Each distinct `severity[code]` with its detail, sorted.
fn describe(run: &Run, detail: fn(&Value) -> String) -> String {
    let mut found = BTreeSet::new();
    for line in std::str::from_utf8(&run.output.stderr).unwrap().lines() {
        let object: Value =
            serde_json::from_str(line).unwrap_or_else(|_| panic!("{}: not JSON: {line}", run.line));
        let severity = text(&object, "severity");
        if severity == "note" {
            assert_fields(&object, &[&["file", "severity", "omitted"]]);
            found.insert(format!("note[omitted={}]", object["omitted"]));
            continue;
        }
        assert_shape(&object);
        let code = text(&object, "code");
        if severity != "warning" || RELEASED.contains(&code) {
            found.insert(format!("{severity}[{code}]{}", detail(&object)));
        }
    }
    if found.is_empty() { "-".into() } else { Vec::from_iter(found).join(" ") }
}

fn assert_shape(object: &Value) {
    let fields = ["file", "severity", "code", "message", "hint", "related", "fix"];
    assert_fields(object, &[&fields, &PLACE]);
    assert!(object["file"].is_string() || object["file"].is_null(), "{object}");
    assert!(object["message"].is_string() && object["hint"].is_string(), "{object}");
    let related = object["related"].as_array().expect("`related` is an array");
    let fix = Some((&object["fix"], "replacement")).filter(|(fix, _)| !fix.is_null());
    for (part, field) in related.iter().map(|it| (it, "label")).chain(fix) {
        assert_fields(part, &[&[field], &PLACE]);
        assert!(part[field].is_string(), "{part}");
    }
}

fn assert_fields(object: &Value, groups: &[&[&str]]) {
    let names: BTreeSet<_> = object.as_object().unwrap().keys().map(String::as_str).collect();
    assert_eq!(names, BTreeSet::from_iter(groups.concat()), "{object}");
    for name in PLACE.into_iter().filter(|name| names.contains(name)) {
        assert!(object[name].as_u64() >= Some(1), "`{name}` counts from 1: {object}");
    }
}

fn place(object: &Value) -> String {
    let [line, column, end_line, end_column] = PLACE.map(|name| &object[name]);
    format!("{line}:{column}-{end_line}:{end_column}")
}

fn text<'a>(object: &'a Value, name: &str) -> &'a str {
    object[name].as_str().unwrap_or_else(|| panic!("`{name}` is no string: {object}"))
}
