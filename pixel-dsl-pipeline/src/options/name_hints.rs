//! What was meant by a word that is no option, from the table's names, values and other words.

use super::{Caller, Key, Kind, Task};
use pixel_dsl_core::wording::{listed, nearest};

/// Lower case, with no gaps and in American spelling, as the table has other tools' words.
pub(super) fn plain(word: &str) -> String {
    let word = word.to_ascii_lowercase().replace(['_', '-', ' '], "");
    word.replace("colour", "color").replace("grey", "gray").replace("ise", "ize")
}

impl Key {
    /// Each word for it or for one of its values, with that value.
    pub(super) fn words(self) -> Vec<(&'static str, &'static str)> {
        let row = self.row();
        let mut words = vec![(row.name, "")];
        if let Kind::Choice { words: values, .. } = row.kind {
            values.iter().for_each(|value| words.push((value, value)));
        }
        for word in row.also.split_whitespace() {
            words.push(word.split_once('=').unwrap_or((word, "")));
        }
        words
    }
}

impl Caller {
    /// An option with a value, as it is typed here, in backticks.
    pub(crate) fn usage(self, key: Key, value: &str) -> String {
        let (row, name) = (key.row(), self.spell(key.row().name));
        match (self, row.kind) {
            _ if value.is_empty() => format!("`{name}`"),
            (Self::Command, _) => format!("`{name} {}`", value.trim_start_matches('#')),
            (_, Kind::Name | Kind::Text | Kind::Color) => format!("`{name} = {value:?}`"),
            (_, Kind::Character) => format!("`{name} = '{}'`", value.escape_debug()),
            (_, Kind::Names) => format!("`{name} = {:?}`", Vec::from_iter(value.split(','))),
            (_, Kind::Rectangle) => format!("`{name} = ({})`", value.replace(',', ", ")),
            _ => format!("`{name} = {value}`"),
        }
    }

    pub(super) fn example(self, key: Key) -> String {
        self.usage(key, &key.row().plain_example())
    }

    /// The hint for a word that stands where an option's name should, among the `offered`. `value`
    /// is what follows it, if anything.
    pub fn advise_on_name(self, typed: &str, value: &str, offered: &[Key]) -> String {
        let task = if self.is_making_font(offered) { Task::Fonts } else { Task::Common };
        self.meaning_of(typed, value, offered).unwrap_or_else(|| {
            let common = offered.iter().filter(|key| key.row().task == task).take(5);
            let names: Vec<_> = common.map(|key| self.spell(key.row().name)).collect();
            let rest = match self {
                Self::Macro => "the macro's documentation",
                Self::Command => "`--help`",
            };
            match listed(&Vec::from_iter(names.iter().map(String::as_str))).as_str() {
                "" => format!("remove it; {rest} lists the options"),
                names => format!("remove it, as no option does that; the most used are {names}, and {rest} has the rest"),
            }
        })
    }

    /// Like [`advise_on_name`](Self::advise_on_name), if the word can be made out.
    pub fn meaning_of(self, typed: &str, value: &str, offered: &[Key]) -> Option<String> {
        let word = plain(typed);
        // Outside a font, `size` is more likely another word for an option that is offered.
        let is_other_word = |key: &Key| *key == Key::Size && !offered.contains(key);
        if let Some(&key) =
            Key::ALL.iter().find(|key| plain(key.row().name) == word && !is_other_word(key))
        {
            return Some(match offered.contains(&key) {
                true => {
                    let with_value = self.repaired(key, value).ok().filter(|_| !value.is_empty());
                    format!("did you mean {}?", with_value.unwrap_or(self.usage(key, "")))
                }
                false if self.is_making_font(offered) => {
                    "remove it, as it has no use in a font".into()
                }
                false => self.where_it_is(key),
            });
        }
        if let Some(hint) = self.elsewhere(&word, offered) {
            return Some(hint);
        }
        let mut offered = offered.to_vec();
        if self.is_making_font(&offered) {
            if let Some(hint) = advice_for_font(&word) {
                return Some(hint.into());
            }
            // Those that resize a sheet of glyphs would only be refused for a real font.
            offered.retain(|key| {
                !matches!(key, Key::Width | Key::Height) && key.row().task != Task::Size
            });
        }
        let mut known = Vec::new();
        for &key in &offered {
            key.words().into_iter().for_each(|(word, value)| known.push((plain(word), key, value)));
        }
        let names: Vec<_> = offered.iter().map(|key| key.row().name).collect();
        let long: Vec<_> = known.iter().map(|it| it.0.as_str()).filter(|it| it.len() > 4).collect();
        // The word itself, a slip for a name, its value, one of its parts, a slip for another word,
        // or the start of a name.
        let mut guesses = vec![word.clone(), plain(nearest(typed, &names).unwrap_or_default())];
        guesses.extend(Some(plain(value)).filter(|it| it.len() > 2 && !is_number(it)));
        guesses.extend(
            typed
                .split(['_', '-'])
                .filter(|part| part.len() > 2 && !typed.starts_with("no"))
                .map(plain),
        );
        guesses.extend(nearest(&word, &long).filter(|it| it[..1] == word[..1]).map(String::from));
        guesses.extend(
            names.iter().find(|it| word.len() > 2 && it.starts_with(&word)).map(|it| plain(it)),
        );
        let guess = guesses.iter().find(|&guess| known.iter().any(|it| it.0 == *guess))?;
        known.retain(|it| it.0 == *guess);
        if let Some(&(_, key, _)) =
            known.iter().find(|it| plain(it.1.row().name) == *guess && it.2.is_empty())
        {
            return Some(format!("did you mean {}?", self.usage(key, "")));
        }
        let mut fitting = known
            .iter()
            .filter(|it| it.2.is_empty() && !value.is_empty())
            .map(|it| self.repaired(it.1, value));
        if let Some(Ok(usage)) = fitting.find(Result::is_ok) {
            return Some(format!("did you mean {usage}?"));
        }
        let usage = |&(_, key, value): &(_, Key, &str)| match value {
            "" => self.example(key),
            _ => self.usage(key, value),
        };
        let choices = known.iter().take(3).map(usage).collect::<Vec<_>>().join(" or ");
        Some(match known[..] {
            [(_, key, "")] => format!("did you mean {choices}?{}", key.row().help),
            _ => format!("did you mean {choices}?"),
        })
    }

    fn is_making_font(self, offered: &[Key]) -> bool {
        self == Self::Macro && offered.contains(&Key::Chars)
    }

    /// For an option that is not offered here.
    fn where_it_is(self, key: Key) -> String {
        let row = key.row();
        match (self, key) {
            (Self::Macro, Key::All) => "for every sprite, remove this option, write the call as an item of its own, with no `const` or `let`, and start it with `mod art,`".into(),
            (Self::Macro, Key::Name) => "remove it, as you name the constant or the module yourself; an entry of a list takes `(\"a.png\", name = \"b\")`".into(),
            (Self::Macro, Key::Progmem) => "use `array`, and put that in program memory with avr-progmem".into(),
            (Self::Macro, Key::Svg) => "remove it: an SVG file needs no option, and only a diagram can be written as one".into(),
            (Self::Command, Key::Array) => "write a `.bin` for the data alone, or a `.h` for a C array".into(),
            (Self::Command, Key::Svg) => "end the output's name in `.svg`; an SVG is read with no flag".into(),
            (Self::Command, Key::Text) => "choose a font's characters with `--chars`; `pixel-dsl run` prints what a Pixiedust program does".into(),
            (Self::Macro, _) if row.caller.is_some() && row.caller != Some(self) => {
                format!("it is the flag `{}` of the command `pixel-dsl build`", Self::Command.spell(row.name))
            }
            (Self::Macro, _) if row.task == Task::Fonts => "it is an option of `include_font!`, which needs the feature `font`".into(),
            (Self::Macro, _) => format!("it is only for {}; {}", row.sources(), self.fill_in(row.instead, key)),
            (Self::Command, _) if row.caller == Some(Self::Macro) => "remove it; only the macros have it".into(),
            (Self::Command, _) => "it is a flag of `pixel-dsl build`".into(),
        }
    }

    /// For words that stand for something other than an option.
    fn elsewhere(self, word: &str, offered: &[Key]) -> Option<String> {
        let hint = match (self, word) {
            (Self::Macro, "mod" | "module" | "pub") => "`mod NAME,` comes first, before the source",
            (Self::Macro, "output" | "out" | "png") => {
                "a macro writes no file; the command `pixel-dsl build` does"
            }
            (Self::Macro, "path" | "file" | "src" | "source") => {
                "the path comes first, with no name before it"
            }
            (Self::Command, "i" | "in" | "file" | "src" | "source") => {
                "give the source with no flag before it"
            }
            (
                Self::Command,
                "dest" | "outfile" | "outputfile" | "outdir" | "to" | "png" | "gif" | "header"
                | "c" | "bin" | "raw",
            ) => {
                "name the output with `-o`; its ending decides what is written: `.png`, `.gif`, `.bin` or `.h`"
            }
            (Self::Command, "sheet" | "data" | "saveas" | "texture") => {
                "name the output with `-o`; `-o sheet.json` writes an atlas and its description"
            }
            (Self::Command, "rust" | "rs") => {
                "Rust needs no file to be built: use the macro `include_pix!`"
            }
            (_, "loop" | "repeat") => {
                "remove it: animations loop, unless a tag of an Aseprite file has repeats"
            }
            (_, "bold") if offered.contains(&Key::Weight) => {
                "give the file of the font's Bold; only a variable font takes a {weight}, of 700 for bold"
            }
            (_, "quality") => "remove it: nothing is lossy but the {format}, {colors} and the size",
            _ if word.starts_with("no")
                && offered.iter().any(|key| plain(key.row().name) == word[2..]) =>
            {
                "leave it out, as that is off unless it is asked for"
            }
            _ => {
                let (width, height) =
                    word.split_once('x').filter(|it| is_number(it.0) && is_number(it.1))?;
                let (width, height, tile) = (
                    self.usage(Key::Width, width),
                    self.usage(Key::Height, height),
                    self.usage(Key::Tile, word),
                );
                return Some(format!(
                    "to resize, write {width} and {height}; to cut a sheet, {tile}"
                ));
            }
        };
        Some(self.fill_in(hint, Key::Format))
    }
}

/// For what other tools set in a font, and this one does in another way.
fn advice_for_font(word: &str) -> Option<&'static str> {
    Some(match word {
        "antialias" | "antialiased" | "antialiasing" | "aa" | "smooth" | "bpp" => {
            "write `format = alpha4` for antialiased text"
        }
        "italic" | "oblique" | "style" => {
            "remove it, and give the file of that style, such as the font's Italic"
        }
        "color" | "fg" | "foreground" | "textcolor" => {
            "remove it, and draw with `font.tinted(color)`"
        }
        _ => return None,
    })
}

fn is_number(text: &str) -> bool {
    text.parse::<u32>().is_ok()
}
