//! The JSON of an atlas, which keeps each field and may gain others.

use crate::outputs::{png, summary};
use crate::table::{self, Run};
use serde_json::{Value, json};

#[test]
fn fields() {
    table::check_with("sheets.tsv", describe, |recorded, found| {
        let [recorded, found] = [recorded, found].map(|it| serde_json::from_str(it).unwrap());
        is_kept(&recorded, &found)
    });
}

/// The description without its version, and the digest of the picture beside it.
fn describe(run: &Run) -> String {
    let read = |extension| std::fs::read(run.file.as_ref().unwrap().with_extension(extension));
    let (Ok(sheet), Ok(picture)) = (read("json"), read("png")) else { return "null".into() };
    let mut sheet: Value = serde_json::from_slice(&sheet).expect("the file is JSON");
    sheet["meta"].as_object_mut().expect("`meta` is an object").remove("version");
    json!({ "picture": summary(png(&picture)), "sheet": sheet }).to_string()
}

/// An object may gain fields, and an empty array, such as `layers`, may be filled.
fn is_kept(recorded: &Value, found: &Value) -> bool {
    match (recorded, found) {
        (Value::Object(recorded), Value::Object(found)) => {
            recorded.iter().all(|(name, it)| found.get(name).is_some_and(|now| is_kept(it, now)))
        }
        (Value::Array(recorded), Value::Array(found)) => {
            (recorded.is_empty() || recorded.len() == found.len())
                && recorded.iter().zip(found).all(|(it, now)| is_kept(it, now))
        }
        _ => recorded == found,
    }
}
