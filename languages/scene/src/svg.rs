//! A scene as SVG.

use crate::{Anchor, Family, Item, Point, Rotation, Run, Scene, Segment, Shape, Size, Tag, Text};
use pixel_dsl_core::Rgba;
use std::collections::BTreeSet;
use std::sync::Arc;

impl Scene {
    /// An SVG document. All text from a source is escaped.
    pub fn to_svg(&self, size: Size) -> String {
        let (corner, extent) = (self.view.min, self.view.size());
        let stated = match (size.width.map(f64::from), size.height.map(f64::from)) {
            (Some(width), Some(height)) => Some(Point::new(width, height)),
            (Some(width), None) => Some(extent * (width / extent.x)),
            (None, Some(height)) => Some(extent * (height / extent.y)),
            (None, None) => self.stated_size.or(size.scale.map(|_| extent * self.pixels_per_unit)),
        };
        let mut svg =
            String::from(r#"<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve""#);
        if let Some(stated) = stated.map(|stated| stated * size.scale.unwrap_or(1).into()) {
            svg += &attributes(&[("width", stated.x), ("height", stated.y)]);
        }
        let view = [corner.x, corner.y, extent.x, extent.y].map(number).join(" ");
        svg += &format!(
            " viewBox=\"{view}\" font-family=\"sans-serif\" font-size=\"{}\">\n",
            number(self.font_size)
        );
        let mut groups = Groups::default();
        for item in &self.items {
            svg += &groups.change_to(&item.tags);
            svg += &element(item, self.font_size);
        }
        svg + &groups.change_to(&[]) + "</svg>\n"
    }
}

/// The `<g>` elements of the tags.
#[derive(Default)]
struct Groups<'a> {
    open: &'a [Arc<Tag>],
    written: BTreeSet<*const Tag>,
}

impl<'a> Groups<'a> {
    /// Closes and opens groups. One that comes back stays bare, so that no id stands twice.
    fn change_to(&mut self, tags: &'a [Arc<Tag>]) -> String {
        let shared = self.open.iter().zip(tags).take_while(|(a, b)| Arc::ptr_eq(a, b)).count();
        let mut svg = "</g>\n".repeat(self.open.len() - shared);
        for tag in &tags[shared..] {
            svg += "<g";
            if self.written.insert(Arc::as_ptr(tag)) {
                for (name, value) in &tag.0 {
                    svg += &text_attribute(name, value);
                }
            }
            svg += ">\n";
        }
        self.open = tags;
        svg
    }
}

fn text_attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", escaped(value).replace('"', "&quot;"))
}

fn number(value: f64) -> String {
    let text = format!("{:.4}", if value.is_finite() && value.abs() >= 5e-5 { value } else { 0.0 });
    text.trim_end_matches('0').trim_end_matches('.').into()
}

fn pair(point: Point) -> String {
    format!("{},{}", number(point.x), number(point.y))
}

fn attributes(numbers: &[(&str, f64)]) -> String {
    numbers.iter().map(|&(name, value)| format!(" {name}=\"{}\"", number(value))).collect()
}

fn paint(name: &str, color: Option<Rgba>) -> String {
    let Some(Rgba { r, g, b, a }) = color else { return format!(" {name}=\"none\"") };
    let opacity =
        (a < 255).then(|| attributes(&[(&format!("{name}-opacity"), f64::from(a) / 255.0)]));
    format!(" {name}=\"rgb({r},{g},{b})\"{}", opacity.unwrap_or_default())
}

fn element(item: &Item, font_size: f64) -> String {
    let mut style = paint("fill", item.fill);
    if let Some(stroke) = item.stroke {
        style +=
            &(paint("stroke", Some(stroke.color)) + &attributes(&[("stroke-width", stroke.width)]));
        if stroke.round_joins {
            style += " stroke-linejoin=\"round\"";
        }
        if let Some((dash, gap)) = stroke.dash {
            style += &format!(" stroke-dasharray=\"{}\"", pair(Point::new(dash, gap)));
        }
    }
    if let Some(Rotation { degrees, pivot }) = item.rotation {
        style += &format!(" transform=\"rotate({} {})\"", number(degrees), pair(pivot));
    }
    if !item.class.is_empty() {
        style += &text_attribute("class", &item.class);
    }
    let geometry = match &item.shape {
        Shape::Path(segments) => {
            format!("path d=\"{}\"", segments.iter().map(command).collect::<String>())
        }
        Shape::Marker(points) => {
            format!(
                "polygon points=\"{}\"",
                points.iter().copied().map(pair).collect::<Vec<_>>().join(" ")
            )
        }
        Shape::Circle { center, radius } => {
            format!("circle{}", attributes(&[("cx", center.x), ("cy", center.y), ("r", *radius)]))
        }
        Shape::Ellipse { center, radii } => {
            let numbers = [("cx", center.x), ("cy", center.y), ("rx", radii.x), ("ry", radii.y)];
            format!("ellipse{}", attributes(&numbers))
        }
        Shape::Text(line) => return text(line, &style, font_size),
    };
    format!("<{geometry}{style}/>\n")
}

fn command(segment: &Segment) -> String {
    match *segment {
        Segment::Move(to) => format!("M{}", pair(to)),
        Segment::Line(to) => format!("L{}", pair(to)),
        Segment::Quad(a, to) => format!("Q{} {}", pair(a), pair(to)),
        Segment::Cubic(a, b, to) => format!("C{} {} {}", pair(a), pair(b), pair(to)),
        Segment::Arc { radii, clockwise, to } => {
            format!("A{} 0 0 {} {}", pair(radii), u8::from(clockwise), pair(to))
        }
        Segment::Close => "Z".into(),
    }
}

fn text(text: &Text, style: &str, font_size: f64) -> String {
    let anchor = match text.anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    let mut tag = attributes(&[("x", text.at.x), ("y", text.at.y)]);
    tag += &format!(" text-anchor=\"{anchor}\" dominant-baseline=\"central\"{style}");
    tag += match text.family {
        Family::Sans => "",
        Family::Serif => " font-family=\"serif\"",
        Family::Mono => " font-family=\"monospace\"",
    };
    if text.size != font_size {
        tag += &format!(" font-size=\"{}%\"", number(text.size / font_size * 100.0));
    }
    let styled = |run: &Run| {
        let bold = if run.bold { " font-weight=\"bold\"" } else { "" };
        let italic = if run.italic { " font-style=\"italic\"" } else { "" };
        format!("{bold}{italic}>{}", escaped(&run.text))
    };
    let rest = match &text.runs[..] {
        [run] => styled(run),
        runs => runs
            .iter()
            .fold(String::from(">"), |all, run| all + "<tspan" + &styled(run) + "</tspan>"),
    };
    format!("<text{tag}{rest}</text>\n")
}

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '\t' | '\n' => safe.push(c),
            '\r' => {}
            // XML cannot hold these at all.
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => safe.push('\u{fffd}'),
            _ => safe.push(c),
        }
    }
    safe
}
