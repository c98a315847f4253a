//! C headers, which keep each define and array, and may gain others and any comment.

use crate::outputs::digest;
use crate::table::{self, Run};
use std::collections::BTreeSet;

#[test]
fn declarations() {
    table::check_with("headers.tsv", describe, |recorded, found| {
        let found: BTreeSet<_> = found.split(' ').collect();
        recorded.split(' ').all(|word| found.contains(word))
    });
}

/// A word `NAME=VALUE` for each define, and `name=DIGEST` for each array.
fn describe(run: &Run) -> String {
    let Ok(text) = std::fs::read_to_string(run.file.as_ref().unwrap()) else { return "-".into() };
    let (mut words, mut code) = (Vec::new(), String::new());
    for line in without_comments(&text).lines().map(str::trim) {
        if let Some(define) = line.strip_prefix("#define ") {
            let (name, value) = define.split_once(' ').unwrap_or((define, ""));
            words.push(format!("{name}={}", tokens(value).join(",")));
        } else if !line.starts_with('#') {
            code.extend([line, " "]);
        }
    }
    for statement in code.split(';') {
        if let Some((before, _)) = statement.split_once('[') {
            let name = tokens(before).pop().expect("an array has a name");
            // This covers its type, its length, its alignment and its memory as well as its values.
            words.push(format!("{name}={}", digest(tokens(statement).join(" ").as_bytes())));
        }
    }
    words.join(" ")
}

fn without_comments(text: &str) -> String {
    let mut parts = text.split("/*");
    let start = parts.next().into_iter();
    let code: String = start.chain(parts.map(|it| it.split_once("*/").unwrap().1)).collect();
    code.lines().flat_map(|line| [line.split("//").next().unwrap(), "\n"]).collect()
}

/// The words, and the numbers in decimal, so that neither layout nor notation counts.
fn tokens(code: &str) -> Vec<String> {
    let words = code.split(|it: char| !it.is_ascii_alphanumeric() && !"_*-".contains(it));
    let decimal = |word: &str| u64::from_str_radix(word.strip_prefix("0x")?, 16).ok();
    words
        .flat_map(|word| word.split_inclusive('*'))
        .map(|word| decimal(word).map_or(word.into(), |number| number.to_string()))
        .collect()
}
