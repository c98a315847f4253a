//! The open documents, and the files beside them.

use super::client::Client;
use super::diagnostics;
use crate::files;
use pixel_dsl_core::__private::Text;
use pixel_dsl_core::tools::{Findings, lint_among};
use pixel_dsl_pipeline::Language;
use serde_json::{Value, json};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Siblings may be read at every keystroke, so only this much of them is.
const MOST_SIBLING_BYTES: u64 = 4 << 20;

#[derive(Default)]
pub struct Workspace {
    open: BTreeMap<String, OpenDocument>,
}

struct OpenDocument {
    text: String,
    version: Value,
    /// `None` for a language that is not ours.
    language: Option<Language>,
    /// Its diagnostics may change with another file.
    needs_siblings: bool,
}

impl Workspace {
    /// The text of an open document, if it is in this language.
    pub fn text(&self, uri: &str, language: Language) -> Option<&str> {
        self.open.get(uri).filter(|it| it.language == Some(language)).map(|it| &*it.text)
    }

    /// Takes in a notification, and returns the diagnostics to publish.
    pub fn update(&mut self, method: &str, params: &Value, client: &Client) -> Vec<Value> {
        let Some(changed) = self.apply(method, params) else { return Vec::new() };
        let folder = |uri: &str| Some(path_of(uri)?.parent()?.to_owned());
        let others = (self.open.iter())
            .filter(|(uri, it)| it.needs_siblings && *uri != changed)
            .filter(|(uri, _)| folder(uri) == folder(changed))
            .map(|(uri, _)| uri.clone());
        let stale: Vec<_> = [changed.to_owned()].into_iter().chain(others).collect();
        stale.iter().map(|uri| self.publish(uri, client)).collect()
    }

    /// Returns the document that changed.
    fn apply<'a>(&mut self, method: &str, params: &'a Value) -> Option<&'a str> {
        let document = &params["textDocument"];
        let uri = document["uri"].as_str()?;
        let version = document["version"].clone();
        match method.strip_prefix("textDocument/")? {
            "didOpen" => {
                let text = document["text"].as_str()?.into();
                let language = language(document["languageId"].as_str().unwrap_or_default(), uri);
                let open = OpenDocument { text, version, language, needs_siblings: false };
                self.open.insert(uri.into(), open);
            }
            "didChange" => {
                let open = self.open.get_mut(uri)?;
                open.text = params["contentChanges"].as_array()?.last()?["text"].as_str()?.into();
                open.version = version;
            }
            "didClose" => drop(self.open.remove(uri)),
            _ => return None,
        }
        Some(uri)
    }

    fn publish(&mut self, uri: &str, client: &Client) -> Value {
        let mut params = json!({ "uri": uri, "diagnostics": [] });
        if let Some(OpenDocument { text, version, language: Some(language), .. }) =
            self.open.get(uri)
        {
            let findings = match language {
                Language::Pix => self.lint(uri, text),
                _ => pixel_dsl_pipeline::lint_text(text, *language).into(),
            };
            params["diagnostics"] = diagnostics::all(uri, text, &findings, client).into();
            if version.is_number() {
                params["version"] = version.clone();
            }
            self.open
                .entry(uri.into())
                .and_modify(|it| it.needs_siblings = findings.needs_siblings);
        }
        json!({ "method": "textDocument/publishDiagnostics", "params": params })
    }

    /// Checks sprites, which may share palettes with the files beside them.
    pub fn lint(&self, uri: &str, text: &str) -> Findings {
        let siblings = OnceCell::new();
        lint_among(text, || {
            let siblings = siblings.get_or_init(|| self.siblings(uri).unwrap_or_default());
            siblings.iter().map(|(name, text)| Text { name, text }).collect()
        })
    }

    /// The other `.pix` files of a document's folder, by name. Unsaved edits count.
    fn siblings(&self, uri: &str) -> Option<BTreeMap<String, String>> {
        let own = path_of(uri)?;
        let edited: BTreeMap<_, _> =
            self.open.iter().filter_map(|(uri, it)| Some((path_of(uri)?, &it.text))).collect();
        let mut paths: Vec<_> = (fs::read_dir(own.parent()?).ok()?.flatten())
            .map(|entry| entry.path())
            .filter(|path| Language::of_path(&path.to_string_lossy()) == Some(Language::Pix))
            .filter(|path| *path != own)
            .filter_map(|path| {
                Some((fs::metadata(&path).ok().filter(|it| it.is_file())?.len(), path))
            })
            .collect();
        // Files of palettes are small, so they come first.
        paths.sort();
        let mut room = MOST_SIBLING_BYTES;
        let fitting = paths.iter().map_while(|(length, path)| {
            room = room.checked_sub(*length)?;
            Some(path)
        });
        let read = |path: &PathBuf| {
            let text = match edited.get(path) {
                Some(text) => text.to_string(),
                None => pixel_dsl_core::decode(&files::read_source(path).ok()?).ok()?.into(),
            };
            Some((files::name(Path::new(path.file_name()?)), text))
        };
        Some(fitting.filter_map(read).collect())
    }
}

/// The editor's word counts first. Where it names no language of ours, the extension does.
fn language(id: &str, uri: &str) -> Option<Language> {
    let by_extension = Language::of_path(uri).filter(|it| *it != Language::Image);
    match id {
        "pix" | "pixel-dsl" => Some(Language::Pix),
        "dust" | "pixiedust" => Some(Language::Pixiedust),
        "pikchr" => Some(Language::Pikchr),
        "picjs" if by_extension == Some(Language::ClassicPicjs) => by_extension,
        "picjs" => Some(Language::Picjs),
        "" | "plaintext" | "text" => by_extension.or(Some(Language::Pix)),
        _ => by_extension,
    }
}

/// The path of a local file's URI.
fn path_of(uri: &str) -> Option<PathBuf> {
    let mut parts = uri.strip_prefix("file://").filter(|path| path.starts_with('/'))?.split('%');
    let mut bytes = Vec::from(parts.next()?);
    for part in parts {
        let (digits, rest) = part.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(digits, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    let path = String::from_utf8(bytes).ok()?;
    // A drive's letter follows the first slash.
    Some(if cfg!(windows) { path[1..].into() } else { path.into() })
}
