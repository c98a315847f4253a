//! Mixtures of a palette's colours whose mean is as near to a colour as the palette allows.

use super::{Color, light::Light, nearest::Nearest};
use pixel_dsl_core::__private::sort_by_key;

/// The mixture for one cell of colour space.
pub(super) struct Pattern {
    /// Places in the palette, darkest first.
    pub(super) picks: Box<[u16]>,
    /// The mixture's mean, if the palette cannot reach the cell's own colour.
    pub(super) substitute: Option<Color>,
}

/// A palette's patterns, each made when it is first needed.
pub(super) struct Patterns {
    /// The most error that a colour within the palette's range is taken to need.
    pub(super) error_limit: i32,
    /// What its colours, means and errors are measured in.
    pub(super) light: Light,
    length: i32,
    cells_per_side: i32,
    /// The palette's colours, darkest first.
    colors: Box<[Color]>,
    /// The place in the palette of each of `colors`.
    places: Vec<u16>,
    nearest: Nearest,
    /// For each cell, one more than its place in `made`, or 0.
    cells: Box<[u32]>,
    made: Vec<Pattern>,
}

impl Patterns {
    pub(super) fn new(palette: &[Color], light: Light) -> Self {
        let mut places = Vec::from_iter(0..palette.len() as u16);
        sort_by_key(&mut places, |&place| {
            let [r, g, b] = palette[place as usize];
            77 * r + 150 * g + 29 * b
        });
        let colors: Box<[Color]> = places.iter().map(|&it| palette[it as usize]).collect();
        // Few colours lie far apart and need long mixtures; many need fine cells instead.
        let is_sparse = palette.len() <= 16;
        let cells_per_side: i32 = if is_sparse { 64 } else { 86 };
        Self {
            error_limit: light.unit
                * match palette.len() {
                    0..=16 => 192,
                    17..=64 => 128,
                    _ => 48,
                },
            light,
            length: if is_sparse { 64 } else { 16 },
            cells_per_side,
            nearest: Nearest::new(&colors),
            colors,
            places,
            cells: vec![0; cells_per_side.pow(3) as usize].into(),
            made: Vec::new(),
        }
    }

    pub(super) fn of(&mut self, color: Color) -> &Pattern {
        let side = self.cells_per_side;
        let top = side - 1;
        let step = |value: i32| (value * top + 127) / 255;
        let cell = [step(color[0]), step(color[1]), step(color[2])];
        let at = ((cell[0] * side + cell[1]) * side + cell[2]) as usize;
        if self.cells[at] == 0 {
            let pattern = self.mix(self.light.of(cell.map(|it| (it * 255 + top / 2) / top)));
            self.made.push(pattern);
            self.cells[at] = self.made.len() as u32;
        }
        &self.made[self.cells[at] as usize - 1]
    }

    /// Each pick makes up for the error of all those before it.
    fn mix(&mut self, color: Color) -> Pattern {
        let length = self.length as usize;
        let mut picks: Box<[u16]> = vec![0; length].into();
        let mut owed = [0; 3];
        let mut count = 0;
        while count < length {
            let wanted = [color[0] + owed[0], color[1] + owed[1], color[2] + owed[2]];
            let pick =
                self.nearest.find(if self.light.unit == 1 { wanted } else { within_reach(wanted) });
            let got = self.colors[pick];
            owed = [wanted[0] - got[0], wanted[1] - got[1], wanted[2] - got[2]];
            let mut at = count;
            while at > 0 && picks[at - 1] > pick as u16 {
                picks[at] = picks[at - 1];
                at -= 1;
            }
            picks[at] = pick as u16;
            count += 1;
        }
        while count > 0 {
            count -= 1;
            picks[count] = self.places[picks[count] as usize];
        }
        let is_out_of_range = owed.iter().any(|it| it.abs() > self.error_limit);
        let mean = || [0, 1, 2].map(|channel| color[channel] - owed[channel] / self.length);
        Pattern { picks, substitute: is_out_of_range.then(mean) }
    }
}

/// So far outside the palette, only the direction matters to a search.
fn within_reach(mut color: Color) -> Color {
    while color[0].abs() | color[1].abs() | color[2].abs() >= 1 << 14 {
        color = [color[0] / 2, color[1] / 2, color[2] / 2];
    }
    color
}
