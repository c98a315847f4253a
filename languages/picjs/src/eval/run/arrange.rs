//! `layout(fn)`: a function says where shapes belong, and each `step()` takes them there.

use super::Machine;
use super::animate::{BOTH_AXES, USUAL_SECONDS};
use super::timeline::Timing;
use crate::eval::builtin::check_arguments;
use crate::fault::Outcome;
use crate::model::attribute::Attribute;
use crate::model::diagram::Effect;
use crate::model::value::{ShapeId, Value};
use crate::syntax::easing::Easing;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use std::collections::BTreeMap;

/// Where a layout's function put one of a shape's points.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct PlacedPoint {
    pub(super) shape: ShapeId,
    pub(super) cardinal: Point,
    pub(super) target: Point,
}

/// The assignments of one run of a layout's function: each shape's last, in order of its first.
#[derive(Default)]
pub(super) struct Assignments {
    /// They are only noted, for a step to animate.
    pub(super) is_deferred: bool,
    spots: Vec<PlacedPoint>,
    places: BTreeMap<ShapeId, usize>,
}

impl Assignments {
    pub(super) fn note(&mut self, spot: PlacedPoint) {
        match *self.places.entry(spot.shape).or_insert(self.spots.len()) {
            at if at < self.spots.len() => self.spots[at] = spot,
            _ => self.spots.push(spot),
        }
    }

    pub(super) fn spot(&self, shape: ShapeId) -> Option<PlacedPoint> {
        self.places.get(&shape).map(|&at| self.spots[at])
    }
}

/// What a layout remembers between steps.
pub(super) struct Arrangement {
    /// The layouts that a step runs: itself, or the terms of a sum.
    parts: Vec<usize>,
    function: Value,
    declared: f64,
    /// What the function placed when it last ran.
    last: Vec<PlacedPoint>,
    known: BTreeMap<ShapeId, PlacedShape>,
}

/// A shape that a layout has placed at some time.
#[derive(Clone, Copy)]
struct PlacedShape {
    opacity: f64,
    /// How many moves it had after the layout's last. More mean that it must be put back.
    moves: usize,
}

enum Event {
    Enter(PlacedPoint),
    Move { from: PlacedPoint, to: PlacedPoint },
    Exit(PlacedPoint),
}

impl Machine<'_> {
    pub(super) fn new_arrangement(&mut self, arguments: &[Value], span: Span) -> Outcome<Value> {
        check_arguments(arguments, 1, span)?;
        let function = arguments[0].clone();
        let declared = self.timeline.now;
        let last = self.capture(&function, Assignments::default(), span)?.spots;
        let at = self.arrangements.len();
        let known = BTreeMap::new();
        self.arrangements.push(Arrangement {
            parts: vec![at],
            function,
            declared,
            last: last.clone(),
            known,
        });
        last.iter().try_for_each(|spot| self.remember(at, spot.shape, span))?;
        Ok(Value::Layout(at))
    }

    pub(super) fn add_arrangements(&mut self, terms: [usize; 2], span: Span) -> Outcome<Value> {
        let parts = terms.map(|at| &self.arrangements[at].parts[..]).concat();
        self.steps.take(8 + parts.len(), span)?;
        self.arrangements.push(Arrangement {
            parts,
            function: Value::Boolean(false),
            declared: self.timeline.now,
            last: Vec::new(),
            known: BTreeMap::new(),
        });
        Ok(Value::Layout(self.arrangements.len() - 1))
    }

    /// Starts every part at `@`, and then moves `@` to the end of their last animation.
    pub(super) fn step(&mut self, at: usize, stagger: Option<&Value>, span: Span) -> Outcome {
        let start = self.timeline.now;
        let outer_end = std::mem::replace(&mut self.timeline.latest_end, start);
        for part in self.arrangements[at].parts.clone() {
            let stagger = stagger.cloned().or_else(|| self.setting(part, "stagger"));
            let stagger = stagger.map_or(Ok(0.0), |it| it.amount(span))?;
            self.timeline.now = start;
            for (turn, event) in self.events(part, span)?.into_iter().enumerate() {
                self.timeline.now = Value::Number(start + stagger * turn as f64).finite(span)?;
                self.play(part, event, span)?;
            }
        }
        self.timeline.now = self.timeline.latest_end;
        self.timeline.latest_end = self.timeline.latest_end.max(outer_end);
        Ok(())
    }

    fn setting(&self, at: usize, name: &str) -> Option<Value> {
        self.extra(&Value::Layout(at), name).map(|it| self.plain(it))
    }

    fn capture(
        &mut self,
        function: &Value,
        fresh: Assignments,
        span: Span,
    ) -> Outcome<Assignments> {
        let outer = self.capture.replace(fresh);
        self.call(function, &[], span)?;
        Ok(std::mem::replace(&mut self.capture, outer).unwrap_or_default())
    }

    /// Runs the function again, and tells what differs, with exits last.
    fn events(&mut self, at: usize, span: Span) -> Outcome<Vec<Event>> {
        let function = self.arrangements[at].function.clone();
        let now = self.capture(
            &function,
            Assignments { is_deferred: true, ..Assignments::default() },
            span,
        )?;
        let last = std::mem::replace(&mut self.arrangements[at].last, now.spots.clone());
        let before: BTreeMap<_, _> = last.iter().map(|spot| (spot.shape, *spot)).collect();
        let mut events = Vec::new();
        for &to in &now.spots {
            let moves = self.moves(to.shape, span)?;
            let known = self.arrangements[at].known.get(&to.shape);
            match before.get(&to.shape) {
                None => events.push(Event::Enter(to)),
                Some(&from) if from == to && known.is_some_and(|it| it.moves == moves) => {}
                Some(&from) => events.push(Event::Move { from, to }),
            }
        }
        events.extend(last.into_iter().filter(|it| now.spot(it.shape).is_none()).map(Event::Exit));
        Ok(events)
    }

    fn play(&mut self, at: usize, event: Event, span: Span) -> Outcome {
        match event {
            Event::Enter(spot) => self.enter(at, spot, span),
            Event::Move { from, to } => {
                if let Some(hook) = self.setting(at, "transition") {
                    let pose = &self.diagram.shapes[to.shape].pose;
                    let start = from.target - pose.offset(from.cardinal) + pose.offset(to.cardinal);
                    let ends = [start, to.target].map(Value::Position);
                    self.call(&hook, &[&[Value::Shape(to.shape)], &ends[..]].concat(), span)?;
                } else {
                    self.glide(at, to.shape, self.move_to(to, span)?, span)?;
                }
                self.remember(at, to.shape, span)
            }
            Event::Exit(PlacedPoint { shape, target, .. }) => match self.setting(at, "exit") {
                Some(hook) => self
                    .call(&hook, &[Value::Shape(shape), Value::Position(target)], span)
                    .map(drop),
                None => self.glide(at, shape, opacity(0.0), span),
            },
        }
    }

    fn enter(&mut self, at: usize, spot: PlacedPoint, span: Span) -> Outcome {
        let shape = spot.shape;
        let start = self.timeline.now;
        let instant = |start| Timing { is_seen: false, ..Timing::assignment(start) };
        if !self.arrangements[at].known.contains_key(&shape) {
            let since = self.arrangements[at].declared.max(self.diagram.shapes[shape].born);
            self.plan(shape, opacity(0.0), instant(since.min(start)), span)?;
            self.remember(at, shape, span)?;
        }
        self.plan(shape, self.move_to(spot, span)?, Timing::assignment(start), span)?;
        let shown = opacity(self.arrangements[at].known[&shape].opacity);
        if let Some(hook) = self.setting(at, "enter") {
            self.plan(shape, shown, instant(start), span)?;
            self.call(&hook, &[Value::Shape(shape), Value::Position(spot.target)], span)?;
        } else {
            self.plan(shape, opacity(0.0), instant(start), span)?;
            self.glide(at, shape, shown, span)?;
        }
        self.remember(at, shape, span)
    }

    fn move_to(
        &self,
        PlacedPoint { shape, cardinal, target }: PlacedPoint,
        span: Span,
    ) -> Outcome<Effect> {
        let target = self.local_point(Value::Position(target), shape, span)?;
        Ok(Effect::MoveTo { cardinal, target, axes: BOTH_AXES })
    }

    /// Animates from `@`, with the layout's `take` and `ease`.
    fn glide(&mut self, at: usize, shape: ShapeId, effect: Effect, span: Span) -> Outcome {
        let seconds = self.setting(at, "take").map_or(Ok(USUAL_SECONDS), |it| it.amount(span))?;
        let easing = match self.setting(at, "ease") {
            Some(name) => Easing::named(name.string(span)?, span)?,
            None => Easing::Linear,
        };
        let start = self.timeline.now;
        self.timeline.record(start, seconds);
        self.plan(shape, effect, Timing { start, seconds, easing, is_seen: false }, span)
    }

    fn moves(&self, shape: ShapeId, span: Span) -> Outcome<usize> {
        let changes = &self.diagram.shapes[shape].changes;
        self.steps.take(1 + changes.len() / 16, span)?;
        let effects = changes.iter().map(|change| &change.effect);
        Ok(effects.filter(|it| matches!(it, Effect::MoveTo { .. } | Effect::MoveBy(_))).count())
    }

    fn remember(&mut self, at: usize, shape: ShapeId, span: Span) -> Outcome {
        let moves = self.moves(shape, span)?;
        let opacity = self.diagram.shapes[shape].pose.attributes.number(Attribute::Opacity);
        self.arrangements[at].known.entry(shape).or_insert(PlacedShape { opacity, moves }).moves =
            moves;
        Ok(())
    }
}

fn opacity(part: f64) -> Effect {
    Effect::Set(Attribute::Opacity, Value::Number(part))
}
