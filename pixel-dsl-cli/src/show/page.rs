//! Lays pictures out as lines of text.

use pixel_dsl_core::{Image, Rgba};
use pixel_dsl_pipeline::{Pace, Step, Timing};

const GAP: &str = "  ";
/// Where pictures wrap when there is no terminal.
const PIPE_WIDTH: usize = 100;
/// A terminal's characters are about twice as high as wide, so each holds two pixels.
const UPPER_HALF: char = '▀';
/// A pixel takes 20 bytes of text, and animations that overlap show theirs again.
const MOST_PIXELS: u64 = 1 << 21;
const SHADES: &[u8] = b".:-=+*#%@";

#[derive(Clone, Copy)]
pub struct Screen {
    /// Columns and lines, if it is a terminal.
    pub size: Option<(usize, usize)>,
    pub has_color: bool,
}

impl Screen {
    /// The widest picture that fits.
    pub fn width_in_pixels(self) -> u32 {
        let columns = self.size.map_or(PIPE_WIDTH, |(columns, _)| columns) as u32;
        if self.has_color { columns } else { columns / 2 }.max(1)
    }
}

/// A sprite or an animation, as a display would show it.
pub struct Preview<'a> {
    pub name: &'a str,
    pub frames: Vec<&'a Image>,
    pub timing: &'a Timing,
}

pub struct Page {
    shelves: Vec<Vec<Panel>>,
}

/// A title over a picture, for each frame. All of its lines are `width` columns wide.
struct Panel {
    width: usize,
    frames: Vec<Vec<String>>,
    /// Empty for a still.
    steps: Vec<Step>,
}

impl Page {
    /// Animates frame groups if the page fits a terminal, and otherwise sets their frames in a row.
    pub fn new(previews: &[Preview<'_>], screen: Screen) -> Self {
        let area = |frame: &&Image| u64::from(frame.width()) * u64::from(frame.height());
        let pixels: u64 = previews.iter().flat_map(|it| &it.frames).map(area).sum();
        let least_step = (pixels.saturating_sub(1) / MOST_PIXELS).isqrt() as usize + 1;
        let playing = previews.iter().map(|Preview { name, frames, timing }| Panel {
            steps: if frames.len() > 1 { timing.steps(frames.len()) } else { Vec::new() },
            ..Panel::new(name, frames, screen, least_step)
        });
        let page = Self::shelve(playing, screen);
        let is_alone = previews.len() == 1;
        if screen.size.is_some_and(|(_, lines)| is_alone || page.lines(0.0).len() < lines) {
            return page;
        }
        let stills = previews.iter().flat_map(|Preview { name, frames, timing }| {
            frames.chunks(1).enumerate().map(move |(at, frame)| {
                let title = match (frames.len(), &timing.pace) {
                    (1, _) => name.to_string(),
                    (count, Pace::Own(times)) => {
                        format!("{name} {}/{count} {} ms", at + 1, times[at])
                    }
                    (count, _) => format!("{name} {}/{count}", at + 1),
                };
                Panel::new(&title, frame, screen, least_step)
            })
        });
        Self::shelve(stills, screen)
    }

    fn shelve(panels: impl Iterator<Item = Panel>, screen: Screen) -> Self {
        let (mut shelves, mut room) = (Vec::<Vec<Panel>>::new(), 0);
        for panel in panels {
            if panel.width > room {
                shelves.push(Vec::new());
                room = screen.size.map_or(PIPE_WIDTH, |(columns, _)| columns);
            }
            room = room.saturating_sub(panel.width + GAP.len());
            shelves.last_mut().expect("one was pushed").push(panel);
        }
        Self { shelves }
    }

    /// The milliseconds of the longest animation, or 0.
    pub fn period(&self) -> f64 {
        let ends = self.shelves.iter().flatten().filter_map(|panel| panel.steps.last());
        ends.map(|step| step.end).fold(0.0, f64::max)
    }

    /// The milliseconds from `time` until a picture changes, if any ever does.
    pub fn wait_after(&self, time: f64) -> Option<f64> {
        let waits = self.shelves.iter().flatten().filter_map(|panel| panel.step_at(time));
        waits.map(|(_, wait)| wait).reduce(f64::min)
    }

    pub fn lines(&self, time: f64) -> Vec<String> {
        let mut lines = Vec::new();
        for shelf in &self.shelves {
            for row in 0..shelf.iter().map(|panel| panel.frames[0].len()).max().unwrap_or(0) {
                let part = |panel: &Panel| match panel.frame_at(time).get(row) {
                    Some(line) => line.clone(),
                    None => " ".repeat(panel.width),
                };
                lines.push(shelf.iter().map(part).collect::<Vec<_>>().join(GAP));
            }
            lines.push(String::new());
        }
        lines.pop();
        lines
    }
}

impl Panel {
    /// The frame that is shown at a time, and for how much longer.
    fn step_at(&self, time: f64) -> Option<(usize, f64)> {
        // A time that was reached by adding up waits may fall a hair short of a step.
        const SLACK: f64 = 1e-6;
        let within = (time + SLACK) % self.steps.last()?.end;
        let step = self.steps.iter().find(|step| within < step.end)?;
        Some((step.frame, step.end - within + SLACK))
    }

    fn frame_at(&self, time: f64) -> &[String] {
        &self.frames[self.step_at(time).map_or(0, |(frame, _)| frame)]
    }

    fn new(name: &str, frames: &[&Image], screen: Screen, least_step: usize) -> Self {
        let longest =
            |side: fn(&Image) -> u32| frames.iter().copied().map(side).max().unwrap_or(1) as usize;
        let (width, height) = (longest(Image::width), longest(Image::height));
        // Without colour, a pixel is two shaded characters.
        let (columns_a_pixel, pixels_a_line) = if screen.has_color { (1, 2) } else { (2, 1) };
        // What would wrap, or scroll while it plays, is shown with every nth pixel.
        let step = screen.size.map_or(least_step, |(columns, lines)| {
            let fitting = lines.saturating_sub(2).max(1) * pixels_a_line;
            let for_height = if frames.len() > 1 { height.div_ceil(fitting) } else { 1 };
            width.div_ceil((columns / columns_a_pixel).max(1)).max(for_height).max(least_step)
        });
        let (across, down) = (width.div_ceil(step), height.div_ceil(step));
        let mut title = format!("{name} {width}x{height}");
        if step > 1 {
            title += &format!(", shown at 1/{step}");
        }
        let title: String =
            title.chars().take(screen.size.map_or(usize::MAX, |size| size.0)).collect();
        let panel_width = title.len().max(across * columns_a_pixel);
        let padding = " ".repeat(panel_width - across * columns_a_pixel);

        let draw = |picture: &Image| {
            let pixel = |x: usize, y: usize| picture.pixel((x * step) as u32, (y * step) as u32);
            let line = |y| {
                let cells = (0..across).map(|x| match screen.has_color {
                    true => half_block(pixel(x, y), pixel(x, y + 1), x, y),
                    false => shade(pixel(x, y)).to_string().repeat(2),
                });
                cells.collect::<String>() + &padding
            };
            let lines = (0..down).step_by(pixels_a_line).map(line);
            [title.clone() + &" ".repeat(panel_width - title.len())]
                .into_iter()
                .chain(lines)
                .collect()
        };
        Self {
            width: panel_width,
            frames: frames.iter().copied().map(draw).collect(),
            steps: Vec::new(),
        }
    }
}

/// Two pixels, over a checkerboard where they are transparent.
fn half_block(top: Option<Rgba>, bottom: Option<Rgba>, x: usize, y: usize) -> String {
    let checker = if (x / 2 + y / 2).is_multiple_of(2) { 0x88 } else { 0x74 };
    let blended = |Rgba { r, g, b, a }| {
        let mix = |channel: u8| {
            (u32::from(channel) * u32::from(a) + checker * u32::from(255 - a) + 127) / 255
        };
        format!("2;{};{};{}", mix(r), mix(g), mix(b))
    };
    match (top.map(blended), bottom.map(blended)) {
        (Some(top), Some(bottom)) => format!("\x1b[38;{top}m\x1b[48;{bottom}m{UPPER_HALF}\x1b[0m"),
        (Some(top), None) => format!("\x1b[38;{top}m{UPPER_HALF}\x1b[0m"),
        (None, _) => " ".into(),
    }
}

fn shade(pixel: Option<Rgba>) -> char {
    let visible = pixel.filter(|color| color.a >= 128);
    visible.map_or(' ', |color| SHADES[usize::from(color.luma()) * SHADES.len() / 256].into())
}
