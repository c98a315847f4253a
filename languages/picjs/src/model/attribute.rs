//! The attributes of shapes: their names, types and built-in values.

use crate::fault::Outcome;
use crate::model::palette::{PAGE_TEXT, Palette, css_color};
use crate::model::value::{Value, check_name_length};
use crate::syntax::literal::FONT_SIZE;
use crate::syntax::parse::font_size_in;
use crate::syntax::words::{Kind, cardinal, full_name};
use pixel_dsl_core::{Rgba, Span};
use std::collections::BTreeMap;

/// What is stored. Those from `Align` on are about text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Attribute {
    X,
    Y,
    Width,
    Height,
    Rx,
    Ry,
    Fit,
    Pad,
    Rotation,
    Opacity,
    Fill,
    Stroke,
    Thickness,
    LineStyle,
    Drawn,
    Length,
    LinePath,
    LineStart,
    LineEnd,
    Turn,
    Text,
    /// The colour of the labels that have none of their own.
    Ink,
    Align,
    MaxWidth,
    LineHeight,
    FontFamily,
    FontSize,
    FontStyle,
    FontWeight,
    FontVariant,
    FontStretch,
}

/// A part of a font: `shape.font.property`, which `option` sets.
pub(crate) struct FontPart {
    pub(crate) property: &'static str,
    pub(crate) option: &'static str,
    pub(crate) attribute: Attribute,
}

pub(crate) const FONT_PARTS: [FontPart; 7] = [
    FontPart { property: "size", option: "font_size", attribute: Attribute::FontSize },
    FontPart { property: "height", option: "line_height", attribute: Attribute::LineHeight },
    FontPart { property: "family", option: "font_family", attribute: Attribute::FontFamily },
    FontPart { property: "style", option: "font_style", attribute: Attribute::FontStyle },
    FontPart { property: "weight", option: "font_weight", attribute: Attribute::FontWeight },
    FontPart { property: "stretch", option: "font_stretch", attribute: Attribute::FontStretch },
    FontPart { property: "variant", option: "font_variant", attribute: Attribute::FontVariant },
];

/// What a name sets on a shape of this kind, and the factor from its value to theirs.
pub(crate) fn fields(kind: Kind, name: &str) -> Option<(&'static [Attribute], f64)> {
    use Attribute::*;
    use Kind::{Arc, Box, Circle, Ellipse, Group, Label, Line, Oval};
    let fields: &[_] = match (full_name(name).unwrap_or(name), kind) {
        ("radius", Circle | Ellipse) => return Some((&[Width, Height], 2.0)),
        ("rx", Ellipse) => return Some((&[Width], 2.0)),
        ("ry", Ellipse) => return Some((&[Height], 2.0)),
        ("width" | "height", Circle) => &[Width, Height],
        ("width", Box | Oval | Ellipse) => &[Width],
        ("height", Box | Oval | Ellipse) => &[Height],
        ("radius", Box | Oval | Group | Line) => &[Rx, Ry],
        ("rx", Box | Oval | Group | Line) => &[Rx],
        ("ry", Box | Oval | Group | Line) => &[Ry],
        ("fit", _) => &[Fit],
        ("pad", Group) => &[Pad],
        ("length", Line) => &[Length],
        ("line_path", Line | Arc) => &[LinePath],
        ("line_start", Line | Arc) => &[LineStart],
        ("line_end", Line | Arc) => &[LineEnd],
        ("turn", Arc) => &[Turn],
        ("text", Label) => &[Text],
        ("x", _) => &[X],
        ("y", _) => &[Y],
        ("rotation", _) => &[Rotation],
        ("opacity", _) => &[Opacity],
        ("fill", _) => &[Fill],
        ("stroke", _) => &[Stroke],
        ("thickness", _) => &[Thickness],
        ("line_style" | "linestyle", _) => &[LineStyle],
        ("draw_progress", _) => &[Drawn],
        ("align", _) => &[Align],
        ("maxwidth", _) => &[MaxWidth],
        ("line_height", _) => &[LineHeight],
        ("font_family", _) => &[FontFamily],
        ("font_size", _) => &[FontSize],
        ("font_style", _) => &[FontStyle],
        ("font_weight", _) => &[FontWeight],
        ("font_variant", _) => &[FontVariant],
        ("font_stretch", _) => &[FontStretch],
        _ => return None,
    };
    Some((fields, 1.0))
}

impl Attribute {
    pub(crate) fn is_for_text(self) -> bool {
        self >= Self::Align
    }

    /// Checks a value, and puts it in the form that is stored.
    pub(crate) fn accept(self, value: Value, factor: f64, span: Span) -> Outcome<Value> {
        let choices: &[&str] = match (self, &value) {
            (Self::Fill | Self::Stroke, Value::Color(_)) | (Self::Fit, Value::Boolean(_)) => {
                return Ok(value);
            }
            (Self::Fill | Self::Stroke, Value::Text(name)) if css_color(name).is_some() => {
                return Ok(css_color(name).map_or(value, |it| Value::Color(it.into())));
            }
            (Self::Turn, Value::Text(word)) if &**word == "cw" => return Ok(Value::Number(90.0)),
            (Self::Turn, Value::Text(word)) if &**word == "ccw" => return Ok(Value::Number(-90.0)),
            (Self::FontSize, Value::Text(size)) => {
                check_name_length(size, span)?;
                let size = font_size_in(size).map_or(value, Value::Number);
                return size.amount(span).map(Value::Number);
            }
            (Self::Fill | Self::Stroke, _) => return value.mismatch("a colour", "~red", span),
            (Self::Fit, _) => return value.mismatch("a boolean", "true", span),
            (Self::Align, Value::Text(word)) if cardinal(word).is_some() => return Ok(value),
            (Self::Align, _) => return value.mismatch("a cardinal point", "\"nw\"", span),
            (Self::X | Self::Y | Self::Rotation | Self::Turn | Self::Length | Self::Opacity, _) => {
                return value.finite(span).map(Value::Number);
            }
            (Self::Pad, Value::Position(inset)) => {
                Value::Number(inset.x).amount(span)?;
                Value::Number(inset.y).amount(span)?;
                return Ok(value);
            }
            (Self::Text, _) => return Ok(value.text(span)?.as_str().into()),
            (
                Self::FontFamily
                | Self::FontStyle
                | Self::FontWeight
                | Self::FontVariant
                | Self::FontStretch,
                _,
            ) => {
                let name = value.text(span)?;
                return check_name_length(&name, span).map(|()| name.as_str().into());
            }
            (Self::LineStyle, _) => &["solid", "dotted", "dashed"],
            (Self::LinePath, _) => &["straight", "stepped", "smooth"],
            (Self::LineStart, _) => &["<", "o", "|", ""],
            (Self::LineEnd, _) => &[">", "o", "|", ""],
            _ => return value.amount(span).map(|amount| Value::Number(amount * factor)),
        };
        match &value {
            Value::Text(word) if choices.contains(&&**word) => Ok(value),
            _ => value.mismatch(&format!("one of {choices:?}"), &format!("{:?}", choices[0]), span),
        }
    }
}

/// Attributes with their values, all of the right type.
#[derive(Clone, Default)]
pub(crate) struct Attributes(pub(crate) BTreeMap<Attribute, Value>);

impl Attributes {
    pub(crate) fn built_in(kind: Kind, classes: &[&str], palette: &Palette) -> Self {
        use Attribute::*;
        let (clear, themed) = (Rgba::TRANSPARENT, palette.first_background());
        let (fill, stroke, numbers): (_, _, &[_]) = match kind {
            Kind::Box => (themed, clear, &[(Width, 1.0), (Height, 0.75), (Rx, 0.06), (Ry, 0.06)]),
            Kind::Oval | Kind::Ellipse => (themed, clear, &[(Width, 1.0), (Height, 0.75)]),
            Kind::Circle => (themed, clear, &[(Width, 1.0), (Height, 1.0)]),
            Kind::Line => (clear, themed, &[(Length, 1.0), (Thickness, 0.04)]),
            Kind::Arc => (clear, themed, &[(Turn, 90.0), (Thickness, 0.04)]),
            Kind::Label => (PAGE_TEXT, clear, &[(FontSize, FONT_SIZE)]),
            Kind::Group => (clear, clear, &[]),
        };
        let common = [(Rotation, 0.0), (Opacity, 1.0), (Thickness, 0.015), (Drawn, 1.0)];
        let mut values: BTreeMap<_, _> =
            common.iter().chain(numbers).map(|&(key, it)| (key, Value::Number(it))).collect();
        values.extend([(Fill, Value::Color(fill.into())), (Stroke, Value::Color(stroke.into()))]);
        for class in classes {
            let sizes = [("h1", 0.63), ("h2", 0.42), ("h3", 0.28), ("h4", 0.21), ("p", FONT_SIZE)];
            if let Some(&(_, size)) =
                sizes.iter().find(|(name, _)| name == class && kind == Kind::Label)
            {
                values.extend([(FontSize, Value::Number(size)), (Align, "w".into())]);
            }
        }
        Self(values)
    }

    pub(crate) fn get(&self, attribute: Attribute) -> Option<f64> {
        if let Some(Value::Number(number)) = self.0.get(&attribute) { Some(*number) } else { None }
    }

    /// Its value, or the one that is drawn when it is not set.
    pub(crate) fn in_effect(&self, attribute: Attribute) -> Option<Value> {
        use Attribute::*;
        let font_size = self.get(FontSize).unwrap_or(FONT_SIZE);
        Some(match (self.0.get(&attribute), attribute) {
            (Some(value), _) => value.clone(),
            (_, FontSize) => Value::Number(font_size),
            (_, LineHeight) => Value::Number(1.2 * font_size),
            (_, FontFamily) => "sans-serif".into(),
            (_, FontStyle | FontWeight | FontVariant | FontStretch) => "normal".into(),
            (_, Align) => "c".into(),
            (_, LineStyle) => "solid".into(),
            (_, LinePath) => "straight".into(),
            (_, Fit) => Value::Boolean(false),
            (_, Pad) => Value::Number(0.0),
            // An oval's ends are round. Lines and groups have no size here, and sharp corners.
            (_, Rx | Ry) => Value::Number(self.number(Width).min(self.number(Height)) / 2.0),
            _ => return None,
        })
    }

    /// 0 if it is not set.
    pub(crate) fn number(&self, attribute: Attribute) -> f64 {
        self.get(attribute).unwrap_or(0.0)
    }

    /// Empty if it is not set.
    pub(crate) fn word(&self, attribute: Attribute) -> &str {
        if let Some(Value::Text(text)) = self.0.get(&attribute) { text } else { "" }
    }

    pub(crate) fn color(&self, attribute: Attribute) -> Rgba {
        if let Some(Value::Color(color)) = self.0.get(&attribute) {
            color.rgba
        } else {
            Rgba::TRANSPARENT
        }
    }
}
