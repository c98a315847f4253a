//! Random animations, and what the pipeline makes of them.

use crate::aseprite::{self, File, LAYER, RGBA, on};
use fastrand::Rng;
use pixel_dsl_pipeline::{Artwork, Caller, Job, Key, Language, Output, Settings, Source};

pub struct Film {
    pub width: usize,
    pub frames: Vec<Vec<[u8; 4]>>,
    pub durations: Vec<u32>,
    /// As Aseprite numbers them.
    pub direction: u8,
}

impl Film {
    /// Each frame is the last with blots, specks or nothing on it, or an earlier frame, or all new.
    pub fn random(rng: &mut Rng, width: usize) -> Self {
        let height = if rng.u8(..8) == 0 { rng.usize(64..90) } else { rng.usize(1..30) };
        let colors = Vec::from_iter(
            (0..rng.usize(2..40)).map(|_| [rng.u8(..), rng.u8(..), rng.u8(..), 255]),
        );
        let color = |rng: &mut Rng| colors[rng.usize(..colors.len())];
        let noise = |rng: &mut Rng| Vec::from_iter((0..width * height).map(|_| color(rng)));
        let mut frames =
            vec![if rng.bool() { noise(rng) } else { vec![color(rng); width * height] }];
        for _ in 0..rng.usize(1..16) {
            let mut frame = frames[frames.len() - 1].clone();
            match rng.u8(..10) {
                0 => frame = noise(rng),
                1 => frame = frames[rng.usize(..frames.len())].clone(),
                2..5 => (0..rng.usize(..60))
                    .for_each(|_| frame[rng.usize(..width * height)] = color(rng)),
                _ => {
                    for _ in 0..rng.usize(..4) {
                        let (left, top, color) =
                            (rng.usize(..width), rng.usize(..height), color(rng));
                        let right = width.min(left + rng.usize(1..9));
                        for row in frame.chunks_mut(width).skip(top).take(rng.usize(1..9)) {
                            row[left..right].fill(color);
                        }
                    }
                }
            }
            frames.push(frame);
        }
        // Pixels that are transparent in every frame need no background.
        for _ in 0..[0, 0, 20][rng.usize(..3)] {
            let at = rng.usize(..width * height);
            frames.iter_mut().for_each(|frame| frame[at] = [0; 4]);
        }
        let durations = frames.iter().map(|_| rng.u32(1..50)).collect();
        Self { width, frames, durations, direction: rng.u8(..4) }
    }

    /// With options such as `format=mono`.
    pub fn made(&self, options: &[&str]) -> Artwork {
        let (width, height) = (self.width as i32, (self.frames[0].len() / self.width) as i32);
        let tag = aseprite::tag("play", 0, self.frames.len() as i32 - 1, self.direction);
        let mut chunks = vec![LAYER.chunk(), aseprite::tags(&[tag])];
        let frames = self.frames.iter().zip(&self.durations).map(|(pixels, &duration)| {
            chunks.push(on(0).image(width, height, pixels.as_flattened()));
            aseprite::frame(duration as i32, &std::mem::take(&mut chunks))
        });
        let bytes = File { width, height, ..RGBA }.write(&Vec::from_iter(frames));
        let mut job = Job::new(Caller::Macro, Output::Value, Settings::default());
        job.settings.delta = true;
        job.settings.sprite = Some("play".into());
        for (name, value) in options.iter().map(|it| it.split_once('=').unwrap()) {
            job.settings.set(Key::named(name).unwrap(), value).unwrap();
        }
        let outcome = job.artwork(&[Source::new("film.aseprite", Language::Image, &bytes)]);
        outcome.made.unwrap_or_else(|| panic!("{:?}", outcome.report))
    }
}
