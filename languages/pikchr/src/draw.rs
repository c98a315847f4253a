//! From placed objects to a scene.

use crate::fault::{BAD_VALUE, Outcome};
use crate::layout::Layout;
use crate::object::{Class, Object};
use crate::text::{self, Label, TextAttributes};
use crate::variables::{Variables, color_of};
use pixel_dsl_core::{Diagnostic, Origin, Rgba, Span};
use pixel_dsl_scene::{
    Bounds, Family, Item, Point, Rotation, Run, Scene, Segment, Shape, Stroke, Text,
};

const UNITS_AN_INCH: f64 = 144.0;
const FONT_SIZE: f64 = 16.0;

pub(crate) fn scene(Layout { objects, variables, .. }: &Layout) -> Outcome<Scene> {
    let thickness = variables.setting("thickness").max(0.01);
    let mut bounds = extent(objects, variables);
    if bounds.is_empty() {
        bounds = Bounds::of([Point::ZERO]);
    }
    let margin = |side| variables.setting("margin") + thickness + variables.setting(side);
    bounds.min = bounds.min - Point::new(margin("leftmargin"), margin("bottommargin"));
    bounds.max = bounds.max + Point::new(margin("rightmargin"), margin("topmargin"));
    let size = bounds.size() * UNITS_AN_INCH;
    if ![size.x, size.y].iter().all(|side| (1e-6..1e12).contains(side)) {
        let hint = "check its margins, and any very large lengths";
        return Err(Diagnostic::error(
            BAD_VALUE,
            Origin::Whole,
            "the diagram has no usable size",
            hint,
        ));
    }

    let mut scene = Scene::new(Bounds::of([Point::ZERO, size]));
    let scale = variables.setting("scale");
    if (0.001..=1000.0).contains(&scale) && !(0.99..=1.01).contains(&scale) {
        let stated = |side: f64| (side.trunc() * scale).trunc();
        (scene.pixels_per_unit, scene.stated_size) =
            (scale, Some(Point::new(stated(size.x), stated(size.y))));
    }
    scene.paper = variables.get("bgcolor").and_then(color_of).unwrap_or(scene.paper);
    let head =
        Point::new(variables.setting("arrowht"), 0.5 * variables.setting("arrowwid")) / thickness;
    let mut pen = Pen {
        variables,
        top_left: Point::new(bounds.min.x, bounds.max.y),
        head,
        items: Vec::new(),
    };
    pen.list(objects);
    Ok(Scene { items: pen.items, font_size: FONT_SIZE, ..scene })
}

fn extent(objects: &[Object], variables: &Variables) -> Bounds {
    let (mut bounds, head) = (Bounds::EMPTY, 0.5 * variables.setting("arrowwid"));
    for object in objects {
        if object.style.thickness >= 0.0 {
            bounds.merge(object.bounds);
        }
        bounds.merge(text::bounds(object, variables));
        bounds.merge(extent(&object.children, variables));
        for (has_arrow, end) in
            object.style.arrows.into_iter().zip([object.path.first(), object.path.last()])
        {
            if let (true, Some(&end)) = (has_arrow, end) {
                bounds.merge(Bounds::around(end, Point::new(head, head)));
            }
        }
    }
    bounds
}

struct Pen<'a> {
    variables: &'a Variables,
    top_left: Point,
    /// An arrowhead's length and half its width, for a line of thickness 1.
    head: Point,
    items: Vec<Item>,
}

impl Pen<'_> {
    fn place(&self, point: Point) -> Point {
        (point - self.top_left).scaled(Point::new(UNITS_AN_INCH, -UNITS_AN_INCH))
    }

    /// Black stands for `fgcolor`, if that is set.
    fn ink(&self, color: f64) -> Option<Rgba> {
        color_of(
            self.variables.get("fgcolor").filter(|&set| color == 0.0 && set > 0.0).unwrap_or(color),
        )
    }

    /// White stands for `bgcolor`, if that is set.
    fn paint(&self, fill: f64) -> Option<Rgba> {
        color_of(
            self.variables
                .get("bgcolor")
                .filter(|&set| fill >= f64::from(0xff_ffff) && set > 0.0)
                .unwrap_or(fill),
        )
    }

    fn list(&mut self, objects: &[Object]) {
        let mut layered: Vec<_> = objects.iter().collect();
        layered.sort_by_key(|object| object.style.layer);
        for object in layered {
            self.object(object);
            self.list(&object.children);
        }
        let Some(color) = self.variables.get("debug_label_color").filter(|&color| color >= 0.0)
        else {
            return;
        };
        for (object, name) in
            objects.iter().filter_map(|object| Some((object, object.label.clone()?)))
        {
            let (mut dot, mut placing) =
                (Object::new(Class::Dot, object.center, self.variables), TextAttributes::default());
            placing.take("above");
            dot.labels.push(Label { written: name, placing, span: Span::new(0, 0) });
            (dot.style.radius, dot.style.thickness, dot.style.fill, dot.style.color) =
                (0.015, 0.015, color, color);
            self.object(&dot);
        }
    }

    fn object(&mut self, object: &Object) {
        let (style, mut path) = (object.style, object.path.clone());
        let (center, radius) = (self.place(object.center), style.radius * UNITS_AN_INCH);
        match object.class {
            Class::Move | Class::Place | Class::Sublist => return,
            Class::Text => {}
            _ if style.thickness < 0.0 => {}
            Class::Circle => {
                self.stroke(object, Shape::Circle { center, radius }, self.paint(style.fill))
            }
            Class::Dot => {
                self.stroke(object, Shape::Circle { center, radius }, self.ink(style.fill))
            }
            Class::Ellipse => {
                let radii = object.size * (UNITS_AN_INCH / 2.0);
                self.stroke(object, Shape::Ellipse { center, radii }, self.paint(style.fill));
            }
            Class::Arc => {
                let control = object.arc_control();
                for end in (0..2).filter(|&end| style.arrows[end]) {
                    path[end] = self.arrowhead(object, control, path[end]);
                }
                self.path(object, &[Segment::Move(path[0]), Segment::Quad(control, path[1])], None);
                path.clone_from(&object.path);
            }
            Class::Arrow | Class::Line | Class::Spline => self.line(object, &mut path),
            _ => {
                for (part, outline) in outlines(object).iter().enumerate() {
                    self.path(object, outline, self.paint(style.fill).filter(|_| part == 0));
                }
            }
        }
        self.labels(object, path.last().and_then(|&end| (end - path[0]).unit()));
    }

    fn line(&mut self, object: &Object, path: &mut [Point]) {
        let (style, last) = (object.style, path.len() - 1);
        if style.thickness == 0.0 {
            return;
        }
        for (has_arrow, end, before) in [(style.arrows[0], 0, 1), (style.arrows[1], last, last - 1)]
        {
            if has_arrow {
                path[end] = self.arrowhead(object, path[before], path[end]);
            }
        }
        let mut segments = if last < 2 || style.radius <= 0.0 {
            Segment::lines(path)
        } else {
            rounded(path, object)
        };
        segments.extend(style.is_closed.then_some(Segment::Close));
        self.path(object, &segments, self.paint(style.fill).filter(|_| style.is_closed));
    }

    /// Draws a head at `tip`, and returns where the line should end, inside it.
    fn arrowhead(&mut self, object: &Object, from: Point, tip: Point) -> Point {
        let (thickness, color) = (object.style.thickness, self.ink(object.style.color));
        let Some(along) = (tip - from).unit().filter(|_| thickness > 0.0 && color.is_some()) else {
            return tip;
        };
        let length = (self.head.x * thickness).min((tip - from).length());
        let (base, barb) =
            (tip - along * length, along.perpendicular() * (self.head.y * thickness));
        let points = [tip, base - barb, base + barb].map(|point| self.place(point));
        self.items.push(Item { fill: color, ..Item::new(Shape::Marker(points.into())) });
        tip - along * (length / 2.0)
    }

    fn path(&mut self, object: &Object, segments: &[Segment], fill: Option<Rgba>) {
        let place = |&segment: &Segment| match segment.map(|point| self.place(point)) {
            Segment::Arc { radii, clockwise, to } => {
                Segment::Arc { radii: radii * UNITS_AN_INCH, clockwise, to }
            }
            segment => segment,
        };
        self.stroke(object, Shape::Path(segments.iter().map(place).collect()), fill);
    }

    fn stroke(&mut self, object: &Object, shape: Shape, fill: Option<Rgba>) {
        let style = object.style;
        let [width, dotted, dashed] =
            [style.thickness, style.dotted, style.dashed].map(|it| it * UNITS_AN_INCH);
        let dash = (dotted > 0.0)
            .then_some((width.max(2.1), dotted))
            .or((dashed > 0.0).then_some((dashed, dashed)));
        let round_joins = object.path.len() > 2 && style.radius <= style.thickness;
        let stroke = self.ink(style.color).map(|color| Stroke { color, width, dash, round_joins });
        self.items.push(Item { fill, stroke, ..Item::new(shape) });
    }

    fn labels(&mut self, object: &Object, slope: Option<Point>) {
        let pivot = self.place(object.center);
        for (label, offset) in object.labels.iter().zip(text::offsets(object, self.variables)) {
            let Label { placing, .. } = *label;
            let scale = Some(placing.scale() * self.variables.font_scale())
                .filter(|it| *it <= 0.99 || *it >= 1.01);
            let inside =
                object.size.x * if matches!(object.class, Class::Diamond) { 0.6 } else { 0.85 };
            let text = Text {
                at: self.place(object.center + offset),
                anchor: placing.anchor(),
                runs: vec![Run { text: label.shown(), bold: placing.bold, italic: placing.italic }],
                family: if placing.mono { Family::Mono } else { Family::Sans },
                size: FONT_SIZE * scale.unwrap_or(1.0),
                block_y: pivot.y,
                room: (label.width(self.variables) * 1.05).max(inside) * UNITS_AN_INCH,
                span: label.span,
            };
            let rotation = slope
                .filter(|_| placing.aligned)
                .map(|it| Rotation { degrees: -it.degrees(), pivot });
            let fill = self.ink(object.style.color.max(0.0));
            self.items.push(Item { fill, rotation, ..Item::new(Shape::Text(text)) });
        }
    }
}

/// The outline of a box, oval, cylinder, diamond or file, and then any lines inside it.
fn outlines(object: &Object) -> Vec<Vec<Segment>> {
    let (Bounds { min, max }, half) =
        (Bounds::around(object.center, object.size * 0.5), object.size * 0.5);
    let (at, radius) = (Point::new, object.style.radius.min(half.y).max(0.0));
    match object.class {
        Class::Cylinder => {
            let arc = |to| Segment::Arc { radii: at(half.x, radius), clockwise: false, to };
            let (top, bottom) = (max.y - radius, min.y + radius);
            let sides = [
                Segment::Move(at(min.x, top)),
                Segment::Line(at(min.x, bottom)),
                arc(at(max.x, bottom)),
            ];
            vec![
                [sides, [Segment::Line(at(max.x, top)), arc(at(min.x, top)), arc(at(max.x, top))]]
                    .concat(),
            ]
        }
        Class::Diamond => {
            let Point { x, y } = object.center;
            vec![Segment::polygon(&[at(min.x, y), at(x, min.y), at(max.x, y), at(x, max.y)])]
        }
        Class::File => {
            let fold = max - at(object.fold(), object.fold());
            let page =
                [min, at(max.x, min.y), at(max.x, fold.y), at(fold.x, max.y), at(min.x, max.y)];
            vec![Segment::polygon(&page), Segment::lines(&[page[3], fold, page[2]])]
        }
        _ if object.style.radius <= 0.0 => {
            vec![Segment::polygon(&[min, at(max.x, min.y), max, at(min.x, max.y)])]
        }
        _ => {
            let radius = radius.min(half.x);
            let (low, high) = (min + at(radius, radius), max - at(radius, radius));
            let mut path = vec![Segment::Move(at(low.x, min.y))];
            for (has_length, side, corner) in [
                (high.x > low.x, at(high.x, min.y), at(max.x, low.y)),
                (high.y > low.y, at(max.x, high.y), at(high.x, max.y)),
                (high.x > low.x, at(low.x, max.y), at(min.x, high.y)),
                (high.y > low.y, at(min.x, low.y), at(low.x, min.y)),
            ] {
                path.extend(has_length.then_some(Segment::Line(side)));
                path.push(Segment::Arc { radii: at(radius, radius), clockwise: false, to: corner });
            }
            path.push(Segment::Close);
            vec![path]
        }
    }
}

/// A line whose corners are curves that start a radius from them, or halfway along a short leg.
fn rounded(path: &[Point], object: &Object) -> Vec<Segment> {
    let radius = object.style.radius;
    let is_short = |from: Point, to: Point| radius > 0.5 * (to - from).length();
    let before = |from: Point, corner: Point| {
        let length = radius.min(0.5 * (corner - from).length());
        (corner - from).unit().map_or(corner, |along| corner - along * length)
    };
    let points = [path, &path[..object.style.is_closed.into()]].concat();
    let mut segments = vec![Segment::Move(points[0]), Segment::Line(before(points[0], points[1]))];
    let mut is_all_curve = is_short(points[0], points[1]);
    for leg in points[1..].windows(2) {
        // A leg of no length goes on as the one before it.
        if leg[0] != leg[1] {
            is_all_curve = is_short(leg[0], leg[1]);
        }
        segments.push(Segment::Quad(leg[0], before(leg[1], leg[0])));
        segments.extend((!is_all_curve).then(|| Segment::Line(before(leg[0], leg[1]))));
    }
    segments.push(Segment::Line(points[points.len() - 1]));
    segments
}
