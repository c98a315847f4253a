//! The text of a header, one declaration at a time.

use crate::NAME_COLLISION;
use crate::options::SectionName;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Diagnostic, Origin};
use std::collections::BTreeSet;

const PROGMEM: &str = "\
#ifndef PIXEL_DSL_PROGMEM
#ifdef __AVR__
#include <avr/pgmspace.h>
#endif
#ifdef PROGMEM
#define PIXEL_DSL_PROGMEM PROGMEM
#else
#define PIXEL_DSL_PROGMEM
#endif
#endif

";

pub struct Text {
    text: String,
    storage: Storage,
    declared: BTreeSet<String>,
    repeated: Option<String>,
}

/// Where arrays are put.
enum Storage {
    Default,
    Progmem,
    Section(SectionName),
}

/// An array's declaration.
pub struct Array<'a> {
    pub element: &'a str,
    pub name: &'a str,
    /// In brackets.
    pub length: String,
}

impl<'a> Array<'a> {
    pub fn of(element: &'a str, name: &'a str, length: usize) -> Self {
        Self { element, name, length: format!("[{length}]") }
    }
}

impl Text {
    pub fn new(name: &str, format: &str) -> Self {
        let guard = format!("PIXEL_DSL_{}_H", name.to_ascii_uppercase());
        let text = format!(
            "/* Made by pixel-dsl, in the format {format}. */\n#ifndef {guard}\n#define {guard}\n\n\
             #include <stdalign.h>\n#include <stdint.h>\n\n"
        );
        Self { text, storage: Storage::Default, declared: BTreeSet::new(), repeated: None }
    }

    /// Puts all later arrays in program memory.
    pub fn use_progmem(&mut self) {
        self.text += PROGMEM;
        self.storage = Storage::Progmem;
    }

    /// Puts all later arrays of numbers in a link section.
    pub fn use_section(&mut self, section: &SectionName) {
        self.storage = Storage::Section(section.clone());
    }

    pub fn push(&mut self, text: &str) {
        self.text += text;
    }

    pub fn define(&mut self, name: &str, suffix: &str, number: usize) {
        let name = format!("{}_{suffix}", name.to_ascii_uppercase());
        self.text += &format!("#define {name} {number}\n");
        self.declare(name);
    }

    /// An array with `per_line` items on each of its lines.
    pub fn block(
        &mut self,
        array: Array<'_>,
        items: impl Iterator<Item = String>,
        per_line: usize,
    ) {
        self.open(array);
        for (at, item) in items.enumerate() {
            self.text.extend([if at % per_line == 0 { "\n  " } else { " " }, &item, ","]);
        }
        self.text += "\n};\n";
    }

    /// An array on one line.
    pub fn line(&mut self, array: Array<'_>, items: impl Iterator<Item = String>) {
        self.open(array);
        self.text += &items.collect::<Vec<_>>().join(", ");
        self.text += "};\n";
    }

    pub fn finish(self) -> Result<String, Diagnostic> {
        let Some(name) = self.repeated else { return Ok(self.text + "\n#endif\n") };
        let message = format!("the header would declare {} twice", quoted(&name));
        let hint = "rename one of the sprites or groups that it comes from, or if they are in different \
 files add `--nested`";
        Err(Diagnostic::error(NAME_COLLISION, Origin::Whole, &message, hint))
    }

    fn open(&mut self, Array { element, name, length }: Array<'_>) {
        let storage = match &self.storage {
            Storage::Default => "",
            Storage::Progmem => " PIXEL_DSL_PROGMEM",
            // Pointers may need relocating, and GCC refuses to mix those with read-only data in a section.
            Storage::Section(_) if element.contains('*') => "",
            Storage::Section(it) => &format!(" __attribute__((section(\"{}\")))", it.as_str()),
        };
        self.text += &format!("static const {element} {name}{length}{storage} = {{");
        self.declare(name.into());
    }

    fn declare(&mut self, name: String) {
        if let Some(name) = self.declared.replace(name) {
            self.repeated.get_or_insert(name);
        }
    }
}
