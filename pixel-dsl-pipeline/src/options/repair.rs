//! What was meant by a value that its option does not take.

use super::advice::plain;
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

impl Caller {
    /// The hint for such a value, given as it was typed but without any quotes.
    pub fn advise_on_value(self, key: Key, typed: &str) -> String {
        let (row, word) = (key.row(), plain(typed));
        let numbers: Vec<&str> =
            typed.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).collect();
        let is_fraction = typed.contains(['.', '%', '/']) && !numbers.is_empty();
        let repaired = match (row.kind, &numbers[..]) {
            _ if matches!(&*word, "false" | "no" | "off" | "none" | "transparent")
                && key != Key::Filter =>
            {
                return "leave the option out".into();
            }
            (Kind::Flag, _) => {
                return format!(
                    "write {} alone{}",
                    self.usage(key, ""),
                    self.beside_flag(key, typed)
                );
            }
            _ if matches!(&*word, "true" | "yes" | "on") && row.bare.is_some() => {
                return format!("write {} alone", self.usage(key, ""));
            }
            _ if typed.is_empty() => String::new(),
            (_, [degrees]) if key == Key::Rotate => {
                return self.advise_on_rotation(degrees, typed.starts_with('-'));
            }
            (Kind::Choice { noun, words } | Kind::List { noun, words }, _) => {
                return self.advise_on_choice(key, noun, words, typed);
            }
            _ if key == Key::Scale && (is_fraction || typed == "0") => {
                return self.fill_in(
                    "{} only enlarges, by a whole number; resize an image with {width} or {height}",
                    key,
                );
            }
            (_, [width, height])
                if matches!(key, Key::Width | Key::Height | Key::Scale) && !is_fraction =>
            {
                return format!(
                    "write {} and {}",
                    self.usage(Key::Width, width),
                    self.usage(Key::Height, height)
                );
            }
            (Kind::Number { .. }, [number]) if typed.starts_with(number) && !is_fraction => {
                (*number).into()
            }
            (Kind::Number { .. } | Kind::Size, []) if self == Self::Macro => {
                return format!(
                    "a macro cannot read a constant, so write the number itself, as in {}",
                    self.example(key)
                );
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
            _ if key == Key::Palette && typed.starts_with(|c: char| !c.is_alphabetic()) => {
                return self.fill_in(
                    "give the name of a palette in a listed `.pix` file, or a number of {colors}",
                    key,
                );
            }
            (Kind::Name, [number]) if key == Key::Sprite && typed == *number => {
                return format!(
                    "a frame is named after its file and number, as in {}",
                    self.usage(key, &format!("hero_{number}"))
                );
            }
            (Kind::Name | Kind::Names | Kind::Text, _) => typed.trim_matches(['[', ']']).into(),
            _ => typed.into(),
        };
        match !repaired.is_empty()
            && row.kind != Kind::Path
            && Settings::default().set(key, &repaired).is_ok()
        {
            true => format!("write {}", self.usage(key, &repaired)),
            false => format!("write it like {}", self.example(key)),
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

    fn advise_on_rotation(self, degrees: &str, is_negative: bool) -> String {
        match degrees.parse::<u32>().map(|it| if is_negative { 360 - it % 360 } else { it } % 360) {
            Ok(0) => "leave the option out".into(),
            Ok(turn @ (90 | 180 | 270)) => {
                format!("turns are clockwise; write {}", self.usage(Key::Rotate, &turn.to_string()))
            }
            _ => "the rotations are `90`, `180` and `270` degrees clockwise".into(),
        }
    }

    fn advise_on_choice(self, key: Key, noun: &str, choices: &[&str], typed: &str) -> String {
        // A warning's code or a type's path ends in the word that counts.
        let last = typed.rsplit(['.', ':']).next().unwrap_or_default();
        if choices.contains(&last) {
            return format!("write {}", self.usage(key, last));
        }
        let (word, mut known) = (plain(last), key.words());
        known.retain(|it| !it.1.is_empty());
        let others: Vec<_> = known.iter().map(|it| it.0).filter(|it| it.len() > 4).collect();
        let is_known = known.iter().any(|it| plain(it.0) == word);
        let owner = Key::ALL
            .iter()
            .find(|other| other.words().iter().any(|it| plain(it.0) == word && it.0.len() > 2));
        let guess = match (is_known, owner) {
            (true, _) => word.clone(),
            _ if key == Key::Format
                && [
                    "png", "gif", "bmp", "jpg", "jpeg", "svg", "c", "h", "header", "bin", "json",
                ]
                .contains(&&*word) =>
            {
                let files = if self == Self::Macro {
                    "a file's kind is found by itself"
                } else {
                    "the ending of `-o` decides the kind of file"
                };
                return format!(
                    "{files}; this is the layout of pixels, as in {}",
                    self.example(key)
                );
            }
            (false, Some(&other)) if other != key => return self.advise_on_name(last, &[other]),
            _ => plain(nearest(last, choices).or(nearest(&word, &others)).unwrap_or_default()),
        };
        let mut meant: Vec<_> =
            known.iter().filter(|it| plain(it.0) == guess).map(|it| it.1).collect();
        if meant.is_empty() {
            meant.extend(choices.iter().filter(|it| plain(it) == guess));
        }
        // Such a word names a real layout, which a near one would scramble.
        let is_other_layout = key == Key::Format
            && !is_known
            && ["444", "555", "666", "332", "bgr565", "565a", "5658"]
                .iter()
                .any(|it| word.contains(it));
        match (&meant[..], key) {
            ([_, ..], _) if !is_other_layout => format!("did you mean `{}`?", meant.join("` or `")),
            (_, Key::Format) => "the usual formats are `rgb565`, `rgba8888`, `mono`, `gray4` and `indexed`; the manual has them all".into(),
            (_, Key::Allow) => "name a warning by the last part of its code, as in `uneven_rows`".into(),
            _ => format!("the {noun}s are {}", listed(choices)),
        }
    }
}
