//! Makes a shape from its options.

use super::Machine;
use super::defaults::DefaultsScope;
use super::scope::no_attribute;
use super::timeline::Timing;
use super::trace::Following;
use crate::fault::{BAD_ATTRIBUTE, Outcome, fail};
use crate::model::attribute::{Attribute, Attributes, fields};
use crate::model::diagram::{
    Effect, FADE_SECONDS, Label, Placement, Route, Settings, Shape, Start,
};
use crate::model::pose::Pose;
use crate::model::value::{ShapeId, Value, check_name_length};
use crate::syntax::tree::{Expr, LabelExpr, Leg, ShapeExpr, ShapeOption};
use crate::syntax::words::Kind;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use pixel_dsl_scene::budget::{MAX_SHAPES, check_count};
use std::rc::Rc;

type Options = [(ShapeOption, Span)];

fn classes(options: &Options) -> Vec<&str> {
    options
        .iter()
        .filter_map(
            |(option, _)| {
                if let ShapeOption::Class(name) = option { Some(name.as_str()) } else { None }
            },
        )
        .collect()
}

impl<'a> Machine<'a> {
    /// Brings what the program sees of a shape up to date.
    pub(super) fn refresh(&mut self, id: ShapeId) -> Outcome {
        self.diagram.shapes[id].pose = Rc::new(self.layout().work_out(id)?);
        Ok(())
    }

    pub(super) fn build(
        &mut self,
        ShapeExpr { kind, body, options }: &'a ShapeExpr,
        span: Span,
    ) -> Outcome<ShapeId> {
        let (id, kind) = (self.diagram.shapes.len(), *kind);
        check_count(id + 1, MAX_SHAPES, "shape", span)?;
        self.steps.take(options.len(), span)?;
        let class = classes(options).join(" ");
        check_name_length(&class, span)?;
        self.diagram.shapes.push(Shape {
            kind,
            span,
            parent: self.flow.group,
            end: ShapeId::MAX,
            contents: (Point::ZERO, Point::ZERO),
            born: 0.0,
            class,
            tag: None,
            palette: self.palette,
            defaults: Attributes::default(),
            settings: Settings::new(),
            labels: Vec::new(),
            placement: Placement::Natural,
            route: None,
            behind: None,
            changes: Vec::new(),
            pose: Rc::new(Pose::blank(kind)),
        });
        let flows = if kind == Kind::Group { self.fill_group(id, body)? } else { !kind.is_line() };
        let end = self.diagram.shapes.len();

        self.style(id, options, span)?;
        let route = kind.is_line().then(|| self.route(kind, options)).transpose()?;
        let shape = &mut self.diagram.shapes[id];
        (shape.end, shape.route, shape.born) = (end, route, self.timeline.now);
        self.refresh(id)?;
        self.label(id, options)?;
        self.diagram.shapes[id].tag = self.tag(options)?;
        self.place(id, options, flows)?;
        if self.timeline.now > 0.0 {
            self.diagram.duration = self.diagram.duration.max(self.timeline.now + FADE_SECONDS);
        }
        self.follow_with_cursor(id);
        Ok(id)
    }

    fn style(&mut self, id: ShapeId, options: &'a Options, span: Span) -> Outcome {
        let (kind, classes) = (self.diagram.shapes[id].kind, classes(options));
        let same = options.iter().find(|(option, _)| matches!(option, ShapeOption::Same));
        let defaults = if let Some((_, span)) = same {
            let mut copied =
                self.diagram.shapes[self.nth(Some(kind), 1, true, *span)?].pose.attributes.clone();
            copied.0.retain(|attribute, _| {
                ![Attribute::X, Attribute::Y, Attribute::Text].contains(attribute)
            });
            copied
        } else {
            let built_in = Attributes::built_in(kind, &classes, &self.palette);
            self.defaults(Some(kind), &classes, DefaultsScope::FromShape, built_in, span)?
        };
        let settings = self.settings(kind, options)?;
        let shape = &mut self.diagram.shapes[id];
        (shape.defaults, shape.settings) = (defaults, settings);
        Ok(())
    }

    fn settings(&mut self, kind: Kind, options: &'a Options) -> Outcome<Settings> {
        let mut settings = Settings::new();
        for (option, span) in options {
            let ShapeOption::Set(name, value) = option else { continue };
            let is_round = matches!(kind, Kind::Circle | Kind::Ellipse);
            let Some((fields, factor)) =
                fields(kind, name).filter(|_| !is_round || !matches!(*name, "width" | "height"))
            else {
                return no_attribute(kind, name, *span);
            };
            if kind.is_line() && *name == "fit" {
                self.ignore(
                    *span,
                    "`fit` does not change a line",
                    "give it a `length`, or two ends",
                );
            }
            let formula = Rc::new(match fields {
                [Attribute::Text] => self.text_formula(value)?,
                _ => self.formula(value, Following::Variables, |_, list, _| Ok(list))?,
            });
            settings.extend(fields.iter().map(|&field| (field, (formula.clone(), factor))));
        }
        Ok(settings)
    }

    /// Adds the labels, which take their colour from the fill that they stand on.
    fn label(&mut self, id: ShapeId, options: &'a Options) -> Outcome {
        for (option, span) in options {
            let ShapeOption::Label(LabelExpr { text, options, along, side }) = option else {
                continue;
            };
            let classes = classes(options);
            let mut built_in = Attributes::built_in(Kind::Label, &classes, &self.palette);
            built_in.0.remove(&Attribute::Fill);
            let label = Label {
                text: self.text_formula(text)?,
                defaults: self.defaults(
                    Some(Kind::Label),
                    &classes,
                    DefaultsScope::OwnKindOnly,
                    built_in,
                    *span,
                )?,
                settings: self.settings(Kind::Label, options)?,
                along: along.as_ref().map_or(Ok(0.5), |along| self.number(along))?.clamp(0.0, 1.0),
                side: *side,
            };
            self.diagram.shapes[id].labels.push(label);
        }
        self.refresh(id)
    }

    fn route(&mut self, kind: Kind, options: &'a Options) -> Outcome<Route> {
        let (start, heading) = (self.line_start(), self.flow.cursor.heading);
        let mut route =
            Route { start, legs: Vec::new(), heading, is_closed: false, attached: None };
        for (option, span) in options {
            match option {
                ShapeOption::Leg(_) | ShapeOption::Close
                    if kind == Kind::Arc && !route.legs.is_empty() =>
                {
                    return fail(
                        BAD_ATTRIBUTE,
                        *span,
                        "an arc has only two ends",
                        "use a `smooth` line for a longer curve",
                    );
                }
                ShapeOption::From(position) => {
                    route.start = Start::Given(self.position_formula(position)?)
                }
                ShapeOption::Close => route.is_closed = true,
                ShapeOption::Leg(Leg::To(position)) => {
                    route.legs.push(Leg::To(self.position_formula(position)?))
                }
                ShapeOption::Leg(Leg::Until(direction, target)) => {
                    route.legs.push(Leg::Until(*direction, self.position_formula(target)?))
                }
                ShapeOption::Leg(Leg::By(parts)) => {
                    let mut part = |(direction, distance): &'a (Point, Option<Expr>)| {
                        Ok((
                            *direction,
                            distance.as_ref().map(|it| self.position_formula(it)).transpose()?,
                        ))
                    };
                    route.legs.push(Leg::By(parts.iter().map(&mut part).collect::<Outcome<_>>()?));
                }
                _ => {}
            }
        }
        Ok(route)
    }

    fn place(&mut self, id: ShapeId, options: &'a Options, flows: bool) -> Outcome {
        let (mut placement, mut swing) = (None, None);
        for (option, span) in options {
            match option {
                ShapeOption::At(position)
                    if !matches!(placement, Some(Placement::Pinned { .. })) =>
                {
                    let formula = self.formula(position, Following::Variables, |it, list, _| {
                        Ok(it.list_as_position(list))
                    })?;
                    // `at` is not a constraint, so a shape stands for where it is now.
                    placement = Some(match self.layout().value(&formula, self.flow.group)? {
                        other @ Value::Shape(_) => Placement::Flowed(self.point(other, *span)?),
                        _ => Placement::At(formula),
                    });
                }
                ShapeOption::With { path, cardinal, target } => {
                    placement = Some(self.pin(id, path, *cardinal, target, *span)?)
                }
                ShapeOption::RotateAbout { degrees, pivot } => {
                    let (degrees, value) = (self.number(degrees)?, self.operand(pivot)?);
                    swing = Some((
                        Effect::Rotate { degrees, pivot: Some(self.point(value, pivot.span)?) },
                        *span,
                    ));
                }
                ShapeOption::Behind(front) => match self.operand(front)?.shape(front.span)? {
                    front if front < id => self.diagram.shapes[id].behind = Some(front),
                    _ => {
                        return fail(
                            BAD_ATTRIBUTE,
                            *span,
                            "a shape can only go behind an earlier one",
                            "make that one first",
                        );
                    }
                },
                _ => {}
            }
        }
        match placement {
            Some(placement) => {
                self.diagram.shapes[id].placement = placement;
                self.refresh(id)?;
            }
            None if flows => self.place_in_flow(id)?,
            None => {}
        }
        swing.map_or(Ok(()), |(effect, span)| self.plan(id, effect, Timing::assignment(0.0), span))
    }

    fn pin(
        &mut self,
        id: ShapeId,
        path: &[String],
        cardinal: Point,
        target: &'a Expr,
        span: Span,
    ) -> Outcome<Placement> {
        let target = self.position_formula(target)?;
        if path.is_empty() {
            return Ok(Placement::Pinned { cardinal, offset: Point::ZERO, target });
        }
        let member = path
            .iter()
            .try_fold(Value::Shape(id), |base, name| self.member(&base, name, span))?
            .shape(span)?;
        let pose = &self.diagram.shapes[member].pose;
        let point = self.layout().lift(pose.center + pose.offset(cardinal), member, Some(id))?;
        Ok(Placement::Pinned {
            cardinal: Point::ZERO,
            offset: point - self.diagram.shapes[id].contents.0,
            target,
        })
    }
}
