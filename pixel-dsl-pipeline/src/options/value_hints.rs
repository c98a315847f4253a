//! What was meant by a value that its option does not take.

use super::name_hints::plain;
use super::{Caller, Key, Kind, Settings};
use pixel_dsl_core::wording::{listed, nearest};

const COLORS: [(&str, &str); 11] = [
    ("black", "#000"),
    ("white", "#fff"),
    ("gray", "#808080"),
    ("red", "#f00"),
    ("green", "#0f0"),
    ("blue", "#00f"),
    ("yellow", "#ff0"),
    ("cyan", "#0ff"),
    ("magenta", "#f0f"),
    ("fuchsia", "#f0f"),
    ("pink", "#f0f"),
];

const FILE_KINDS: [&str; 11] =
    ["png", "gif", "bmp", "jpg", "jpeg", "svg", "c", "h", "header", "bin", "json"];
const OTHER_LAYOUTS: [&str; 5] = ["444", "555", "666", "332", "bgr565"];

impl Caller {
    /// The hint for such a value, given as it was typed but without any quotes.
    pub fn advise_on_value(self, key: Key, typed: &str) -> String {
        self.repaired(key, typed).map_or_else(|hint| hint, |usage| format!("write {usage}"))
    }

    /// The option with the value that was meant, or else a hint.
    pub(super) fn repaired(self, key: Key, typed: &str) -> Result<String, String> {
        let (row, word) = (key.row(), plain(typed));
        let numbers: Vec<&str> =
            typed.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).collect();
        let is_fraction = typed.contains(['.', '%', '/']) && !numbers.is_empty();
        let repaired = match (row.kind, &numbers[..]) {
            _ if matches!(&*word, "false" | "no" | "off" | "none" | "transparent")
                && !matches!(key, Key::Filter | Key::Hinting) =>
            {
                return Err("leave the option out".into());
            }
            (Kind::Flag, _) => {
                return Ok(format!(
                    "{} alone{}",
                    self.usage(key, ""),
                    self.beside_flag(key, typed)
                ));
            }
            _ if matches!(&*word, "true" | "yes" | "on") && row.bare.is_some() => {
                return Ok(format!("{} alone", self.usage(key, "")));
            }
            (Kind::Chars, _) if self == Self::Macro => {
                return Err(format!(
                    "write strings, and ranges from low to high, as in `{}`",
                    row.usage()
                ));
            }
            _ if key == Key::Weight && numbers.is_empty() => {
                return Ok(self.usage(key, if word.contains("bold") { "700" } else { "400" }));
            }
            _ if typed.is_empty() => String::new(),
            (_, [degrees]) if key == Key::Rotate => {
                return self.rotation(degrees, typed.starts_with('-'));
            }
            (Kind::Choice { noun, words, .. } | Kind::List { noun, words, .. }, _) => {
                return self.choice(key, noun, words, typed);
            }
            _ if key == Key::Scale && (is_fraction || typed == "0") => {
                return Err(self.fill_in(
                    "{} only enlarges, by a whole number; resize an image with {width} or {height}",
                    key,
                ));
            }
            _ if matches!(key, Key::Width | Key::Height) && is_fraction => {
                return Err(format!(
                    "give the size in whole pixels, not as a share, as in {}",
                    self.example(key)
                ));
            }
            _ if key == Key::Threshold && is_fraction => {
                return Err(format!(
                    "it is a luma from 1 to 255, so a half is {}",
                    self.usage(key, "128")
                ));
            }
            (_, [width, height])
                if matches!(key, Key::Width | Key::Height | Key::Scale) && !is_fraction =>
            {
                return Ok(format!(
                    "{} and {}",
                    self.usage(Key::Width, width),
                    self.usage(Key::Height, height)
                ));
            }
            (_, [width, height]) if key == Key::Size && self == Self::Command && !is_fraction => {
                return Err(format!(
                    "resize an image with {} and {}; only a font has a size, which is one number",
                    self.usage(Key::Width, width),
                    self.usage(Key::Height, height)
                ));
            }
            (Kind::Number { .. }, [number]) if typed.starts_with(number) && !is_fraction => {
                (*number).into()
            }
            (Kind::Number { .. } | Kind::Size, []) if self == Self::Macro => {
                return Err(format!(
                    "a macro cannot read a constant, so write the number itself, as in {}",
                    self.example(key)
                ));
            }
            (Kind::Size, [side]) => format!("{side}x{side}"),
            (Kind::Size, [width, height]) => format!("{width}x{height}"),
            (Kind::Rectangle, [width, height, left, top]) if typed.contains('+') => {
                [*left, top, width, height].join(",")
            }
            (Kind::Rectangle, [width, height]) => format!("0,0,{width},{height}"),
            (Kind::Rectangle, _) => numbers.join(","),
            (Kind::Color, [_, _, _]) if typed.contains(',') => numbers
                .iter()
                .fold("#".into(), |hex, it| format!("{hex}{:02x}", it.parse().unwrap_or(0u8))),
            (Kind::Color, _) => match COLORS.iter().find(|it| word.ends_with(it.0)) {
                Some((_, hex)) => (*hex).into(),
                None => format!("#{}", typed.trim_start_matches("0x").trim_start_matches('#')),
            },
            _ if key == Key::Palette
                && (typed.contains('.') || !typed.starts_with(char::is_alphabetic)) =>
            {
                return Err(self.fill_in("give {} the name of a palette in a listed `.pix` file, or ask for a number of {colors}", key));
            }
            (Kind::Name, [number]) if key == Key::Sprite && typed == *number => {
                return Err(format!(
                    "a frame is named after its file and number, as in {}",
                    self.usage(key, &format!("hero_{number}"))
                ));
            }
            (Kind::Name | Kind::Names | Kind::Text, _) => typed.trim_matches(['[', ']']).into(),
            _ => typed.into(),
        };
        match !repaired.is_empty()
            && row.kind != Kind::Path
            && Settings::default().set(key, &repaired).is_ok()
        {
            true => Ok(self.usage(key, &repaired)),
            false => Err(format!("write it like {}", self.example(key))),
        }
    }

    /// A number after a flag most likely belongs to an option of the same task.
    fn beside_flag(self, key: Key, typed: &str) -> String {
        match key {
            Key::Atlas if typed.starts_with(|c: char| c.is_ascii_digit()) => {
                self.fill_in("; {max_size} bounds its sides", key)
            }
            _ => String::new(),
        }
    }

    fn rotation(self, degrees: &str, is_negative: bool) -> Result<String, String> {
        match degrees.parse::<u32>().map(|it| if is_negative { 360 - it % 360 } else { it } % 360) {
            Ok(0) => Err("leave the option out".into()),
            Ok(turn @ (90 | 180 | 270)) => Ok(self.usage(Key::Rotate, &turn.to_string())),
            _ => Err("the rotations are `90`, `180` and `270` degrees clockwise".into()),
        }
    }

    fn choice(self, key: Key, noun: &str, choices: &[&str], typed: &str) -> Result<String, String> {
        // A warning's code or a type's path ends in the word that counts.
        let last = typed.rsplit(['.', ':']).next().unwrap_or_default();
        let (mut word, mut known) = (plain(last), key.words());
        known.retain(|it| !it.1.is_empty());
        choices.iter().for_each(|choice| known.push((choice, choice)));
        let meanings = |word: &str| {
            let values = choices.iter().copied();
            Vec::from_iter(
                values.filter(|&value| known.iter().any(|it| it.1 == value && plain(it.0) == word)),
            )
        };
        // So does a constant such as `LV_COLOR_FORMAT_I4`.
        let mut endings = last.match_indices(['_', '-']).map(|(at, _)| plain(&last[at..]));
        if meanings(&word).is_empty()
            && let Some(ending) = endings.find(|it| !meanings(it).is_empty())
        {
            word = ending;
        }
        if let meant @ [_, ..] = &meanings(&word)[..] {
            return Ok(Vec::from_iter(meant.iter().map(|it| self.usage(key, it))).join(" or "));
        }
        if key == Key::Format && FILE_KINDS.contains(&&*word) {
            let files = if self == Self::Macro {
                "a file's kind is found by itself"
            } else {
                "the ending of `-o` decides the kind of file"
            };
            return Err(format!(
                "{files}; this is the layout of pixels, as in {}",
                self.example(key)
            ));
        }
        let has_word =
            |other: &&Key| other.words().iter().any(|it| plain(it.0) == word && word.len() > 2);
        if let Some(&other) = Key::ALL.iter().find(has_word).filter(|&&other| other != key) {
            return Err(self.advise_on_name(last, "", &[other]));
        }
        let others: Vec<_> = known.iter().map(|it| it.0).filter(|it| it.len() > 4).collect();
        let meant = meanings(&plain(
            nearest(last, choices).or(nearest(&word, &others)).unwrap_or_default(),
        ));
        Err(match key {
            // A format of a similar name would scramble the picture.
            Key::Format if OTHER_LAYOUTS.iter().any(|it| word.contains(it)) => {
                "that layout is not offered; the nearest are `rgb565`, `rgb888` and `rgba8888`".into()
            }
            _ if !meant.is_empty() => format!("did you mean `{}`?", meant.join("` or `")),
            Key::Format => "the usual formats are `rgb565`, `rgba8888`, `mono`, `gray4` and `indexed`; the manual has them all".into(),
            Key::Allow => "name a warning by the last part of its code, as in `uneven_rows`".into(),
            _ => format!("the {noun}s are {}", listed(choices)),
        })
    }
}
