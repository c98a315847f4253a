//! The properties that are drawn, and those that change no picture. Any other gets a warning.

use super::css::function;
use super::{color, transform};
use std::str::FromStr;
use svgtypes::{FilterValueListParser, Length, LengthListParser, LengthUnit, TransformOrigin};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Paint,
    Color,
    Number,
    Length,
    Dashes,
    /// With spaces between them.
    Keywords(&'static str),
    Reference,
    Filter,
    Transform,
    Origin,
    /// An attribute of a shape that CSS may set too.
    Geometry,
    PathData,
    /// Handed on as it is.
    Any,
}

pub(super) struct Property {
    pub(super) name: &'static str,
    pub(super) syntax: Syntax,
    initial: &'static str,
}

/// What a declaration's value comes to.
#[derive(Clone)]
pub(super) enum Value {
    /// As resvg reads it.
    Drawn(std::rc::Rc<str>),
    /// As if the element had no such declaration.
    Unset,
    /// A browser would drop it too.
    Invalid,
    /// So would it this, but it looks like a slip that leaves a shape black.
    Misspelt,
    /// A browser may well draw it.
    Unsupported,
}

const BLEND_MODES: &str = "normal multiply screen overlay darken lighten color-dodge color-burn hard-light \
    soft-light difference exclusion hue saturation color luminosity plus-lighter";

/// Parts of the names of the colours that a browser takes from its desktop.
const SYSTEM_COLORS: [&str; 9] =
    ["accent", "button", "canvas", "field", "highlight", "mark", "selected", "text", "window"];

const LONGEST_FILTER: usize = 1024;

const fn property(name: &'static str, syntax: Syntax, initial: &'static str) -> Property {
    Property { name, syntax, initial }
}

/// In the order of their names.
static PROPERTIES: &[Property] = &[
    property("background-color", Syntax::Color, "transparent"),
    property("clip-path", Syntax::Reference, "none"),
    property("clip-rule", Syntax::Keywords("nonzero evenodd"), "nonzero"),
    property("color", Syntax::Color, "black"),
    property("color-interpolation", Syntax::Keywords("auto sRGB linearRGB"), "sRGB"),
    property("color-interpolation-filters", Syntax::Keywords("auto sRGB linearRGB"), "linearRGB"),
    property("cx", Syntax::Geometry, "0"),
    property("cy", Syntax::Geometry, "0"),
    property("d", Syntax::PathData, "none"),
    property("display", Syntax::Any, "inline"),
    property("fill", Syntax::Paint, "black"),
    property("fill-opacity", Syntax::Number, "1"),
    property("fill-rule", Syntax::Keywords("nonzero evenodd"), "nonzero"),
    property("filter", Syntax::Filter, "none"),
    property("flood-color", Syntax::Color, "black"),
    property("flood-opacity", Syntax::Number, "1"),
    property("font-size", Syntax::Any, "medium"),
    property("height", Syntax::Geometry, "0"),
    property("isolation", Syntax::Keywords("auto isolate"), "auto"),
    property("lighting-color", Syntax::Color, "white"),
    property("marker-end", Syntax::Reference, "none"),
    property("marker-mid", Syntax::Reference, "none"),
    property("marker-start", Syntax::Reference, "none"),
    property("mask", Syntax::Reference, "none"),
    property("mask-type", Syntax::Keywords("luminance alpha"), "luminance"),
    property("mix-blend-mode", Syntax::Keywords(BLEND_MODES), "normal"),
    property("opacity", Syntax::Number, "1"),
    property("overflow", Syntax::Keywords("visible hidden scroll auto"), "visible"),
    property("paint-order", Syntax::Any, "normal"),
    property("r", Syntax::Geometry, "0"),
    property("rx", Syntax::Geometry, "auto"),
    property("ry", Syntax::Geometry, "auto"),
    property(
        "shape-rendering",
        Syntax::Keywords("auto optimizeSpeed crispEdges geometricPrecision"),
        "auto",
    ),
    property("stop-color", Syntax::Color, "black"),
    property("stop-opacity", Syntax::Number, "1"),
    property("stroke", Syntax::Paint, "none"),
    property("stroke-dasharray", Syntax::Dashes, "none"),
    property("stroke-dashoffset", Syntax::Length, "0"),
    property("stroke-linecap", Syntax::Keywords("butt round square"), "butt"),
    property("stroke-linejoin", Syntax::Keywords("miter miter-clip round bevel"), "miter"),
    property("stroke-miterlimit", Syntax::Number, "4"),
    property("stroke-opacity", Syntax::Number, "1"),
    property("stroke-width", Syntax::Length, "1"),
    property("transform", Syntax::Transform, "none"),
    property(
        "transform-box",
        Syntax::Keywords("view-box fill-box stroke-box content-box border-box"),
        "view-box",
    ),
    property("transform-origin", Syntax::Origin, "0 0"),
    property("vector-effect", Syntax::Keywords("none non-scaling-stroke"), "none"),
    property("visibility", Syntax::Keywords("visible hidden collapse"), "visible"),
    property("width", Syntax::Geometry, "0"),
    property("x", Syntax::Geometry, "0"),
    property("y", Syntax::Geometry, "0"),
];

/// The starts of names that concern only text, a page's layout, the pointer or an editor.
#[rustfmt::skip]
const WITHOUT_EFFECT: &[&str] = &[
    "-inkscape-", "-khtml-", "-moz-", "-ms-", "-o-", "align", "baseline-", "block-", "box-sizing",
    "bottom", "color-profile", "color-rendering", "color-scheme", "cursor", "direction",
    "dominant-baseline", "enable-background", "flex", "float", "font", "glyph-",
    "image-rendering", "inkscape-", "inline-size", "justify-", "kerning", "left", "letter-",
    "line-", "margin", "max-", "min-", "outline", "overflow-", "pointer-events", "position",
    "right", "shape-inside", "shape-margin", "shape-padding", "shape-subtract", "solid-",
    "stroke-position", "tap-highlight-", "text-", "top", "touch-", "transition", "unicode-bidi",
    "user-select", "vertical-align", "white-space", "will-change", "word-", "writing-mode",
    "z-index",
];

/// Those of a box, which only the outermost element has.
const OF_THE_ROOT: [&str; 4] = ["background", "border", "box-shadow", "padding"];

/// Whether a declaration of a property that is not drawn would change the picture.
pub(super) fn has_effect(name: &str, value: &str, is_root: bool) -> bool {
    let is_neutral =
        ["", "0", "0px", "none", "auto", "normal", "initial", "inherit", "unset"].contains(&value);
    (!is_neutral || name == "all")
        && !WITHOUT_EFFECT.iter().any(|start| name.starts_with(start))
        && (is_root || !OF_THE_ROOT.iter().any(|start| name.starts_with(start)))
}

impl Property {
    pub(super) fn named(name: &str) -> Option<&'static Self> {
        PROPERTIES.binary_search_by_key(&name, |it| it.name).ok().map(|at| &PROPERTIES[at])
    }

    /// Whether an attribute of its name is a declaration of it.
    pub(super) fn is_presentation_attribute(&self) -> bool {
        !matches!(self.syntax, Syntax::Geometry | Syntax::PathData) && !self.is_css_only()
    }

    pub(super) fn is_css_only(&self) -> bool {
        matches!(self.name, "isolation" | "mix-blend-mode")
    }

    pub(super) fn read(&self, text: &str) -> Value {
        let is = |keyword: &str| text.eq_ignore_ascii_case(keyword);
        match text {
            "" => Value::Invalid,
            _ if is("inherit") => Value::Drawn("inherit".into()),
            _ if is("initial") => self.read(self.initial),
            _ if is("unset") || is("revert") => Value::Unset,
            _ => match self.normalize(text) {
                Some(value) => Value::Drawn(value.into()),
                None => self.unread(text),
            },
        }
    }

    fn normalize(&self, text: &str) -> Option<String> {
        let kept = |is_read: bool| is_read.then(|| text.into());
        let has_capitals = || text.bytes().any(|it| it.is_ascii_uppercase());
        let keyword = |words: &str| {
            words.split(' ').find(|it| it.eq_ignore_ascii_case(text)).map(String::from)
        };
        match self.syntax {
            Syntax::Length | Syntax::Dashes | Syntax::Geometry | Syntax::Origin
                if has_capitals() =>
            {
                self.normalize(&text.to_ascii_lowercase())
            }
            Syntax::Paint => {
                keyword("none context-fill context-stroke").or_else(|| match reference(text) {
                    Some((id, "")) => Some(format!("url(#{id})")),
                    Some((id, "none")) => Some(format!("url(#{id}) none")),
                    Some((id, fallback)) => {
                        Some(format!("url(#{id}) {}", color::normalize(fallback)?))
                    }
                    None => color::normalize(text),
                })
            }
            Syntax::Color => color::normalize(text),
            Syntax::Number => kept(
                Length::from_str(text)
                    .is_ok_and(|it| matches!(it.unit, LengthUnit::None | LengthUnit::Percent)),
            ),
            Syntax::Length => kept(
                Length::from_str(text)
                    .is_ok_and(|it| it.number >= 0.0 || self.name != "stroke-width"),
            ),
            Syntax::Geometry => keyword("auto").or(kept(Length::from_str(text).is_ok())),
            Syntax::Dashes => {
                keyword("none").or_else(|| kept(LengthListParser::from(text).all(|it| it.is_ok())))
            }
            Syntax::Keywords(words) => keyword(words),
            Syntax::Reference => keyword("none").or_else(|| {
                reference(text).filter(|it| it.1.is_empty()).map(|(id, _)| format!("url(#{id})"))
            }),
            Syntax::Filter => keyword("none")
                .or_else(|| filters(Some(text).filter(|it| it.len() <= LONGEST_FILTER)?)),
            Syntax::Transform => transform::normalize(text),
            Syntax::Origin => kept(TransformOrigin::from_str(text).is_ok()),
            Syntax::PathData => keyword("none").or_else(|| match function(text)? {
                ("path", data, "") => Some(data.trim_matches(['"', '\'']).into()),
                _ => None,
            }),
            Syntax::Any => keyword("none").or(kept(true)),
        }
    }

    fn unread(&self, text: &str) -> Value {
        let is_system_color =
            || SYSTEM_COLORS.iter().any(|it| text.to_ascii_lowercase().contains(it));
        match self.syntax {
            _ if ["null", "undefined", "NaN", "none", "false"].contains(&text) => Value::Invalid,
            Syntax::Keywords(_) => Value::Invalid,
            Syntax::Number | Syntax::Length | Syntax::Dashes | Syntax::Geometry
                if !is_css_length(text) =>
            {
                Value::Invalid
            }
            Syntax::Paint | Syntax::Color if !text.contains('(') && !is_system_color() => {
                Value::Misspelt
            }
            _ => Value::Unsupported,
        }
    }
}

/// Whether it is a calculation, or has a unit that only a page can measure.
pub(in crate::svg) fn is_css_length(text: &str) -> bool {
    let units = ["rem", "ch", "lh", "vw", "vh", "vmin", "vmax", "Q"];
    text.contains('(')
        || text.split([' ', ',']).any(|it| {
            units
                .iter()
                .any(|unit| it.strip_suffix(unit).is_some_and(|it| it.parse::<f32>().is_ok()))
        })
}

/// The id and what follows it, if the text starts with `url(#id)`.
pub(in crate::svg) fn reference(text: &str) -> Option<(&str, &str)> {
    let (name, address, after) = function(text)?;
    let id = address.trim_matches(['"', '\'']).strip_prefix('#')?;
    name.eq_ignore_ascii_case("url").then_some((id, after))
}

fn filters(text: &str) -> Option<String> {
    let (mut result, mut rest) = (String::new(), text);
    while !rest.is_empty() {
        let (name, arguments, after) = function(rest)?;
        result += &match name {
            "url" => format!("url(#{}) ", reference(rest)?.0),
            "drop-shadow" => {
                let parts = super::css::parts(arguments, b' ')
                    .map(|it| color::normalize(it).unwrap_or(it.into()));
                format!("drop-shadow({}) ", parts.collect::<Vec<_>>().join(" "))
            }
            _ => format!("{name}({arguments}) "),
        };
        rest = after;
    }
    result.pop();
    FilterValueListParser::from(result.as_str()).all(|it| it.is_ok()).then_some(result.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_property_is_found_and_reads_its_initial_value() {
        for property in PROPERTIES {
            let found = Property::named(property.name).expect("the table is in order");
            assert!(matches!(found.read("initial"), Value::Drawn(_)), "{}", property.name);
        }
    }
}
