//! The exact nearest colour, from an octree that grows only where it is asked.

use super::Color;

/// A cube of colour space.
struct Cube {
    /// The colours that may be nearest to some point in it, in rising order.
    candidates: Box<[usize]>,
    is_leaf: bool,
    /// Places in `Nearest::cubes`, or 0 for a cube that is not yet made.
    children: [u32; 8],
}

/// A search among some colours, of which there is at least one.
pub(super) struct Nearest {
    pub(super) colors: Box<[Color]>,
    /// The first two are roots: one for usual points, and a wide one for far errors.
    cubes: Vec<Cube>,
}

impl Nearest {
    pub(super) fn new(colors: &[Color]) -> Self {
        let root = || Cube::new((0..colors.len()).collect(), 10);
        Self { colors: colors.into(), cubes: vec![root(), root()] }
    }

    /// The place of the first colour nearest to `point`, whose channels are within 32,000 of 0.
    pub(super) fn find(&mut self, point: Color) -> usize {
        let is_usual = ((point[0] + 256) | (point[1] + 256) | (point[2] + 256)) >> 10 == 0;
        let (mut at, mut bits) = if is_usual { (0, 10) } else { (1, 16) };
        let offset = if is_usual { 256 } else { 1 << 15 };
        let place = [point[0] + offset, point[1] + offset, point[2] + offset];
        let mut cubes = self.cubes.as_slice();
        while !cubes[at].is_leaf {
            bits -= 1;
            let octant =
                (place[0] >> bits & 1) | (place[1] >> bits & 1) << 1 | (place[2] >> bits & 1) << 2;
            if cubes[at].children[octant as usize] == 0 {
                let corner = place.map(|it| (it >> bits << bits) - offset);
                let candidates = self.narrow(&cubes[at].candidates, corner, 1 << bits);
                self.cubes[at].children[octant as usize] = self.cubes.len() as u32;
                self.cubes.push(Cube::new(candidates, if is_usual { bits } else { bits - 5 }));
                cubes = self.cubes.as_slice();
            }
            at = cubes[at].children[octant as usize] as usize;
        }
        self.scan(&cubes[at].candidates, point)
    }

    fn scan(&self, candidates: &[usize], point: Color) -> usize {
        let mut best = 0;
        let mut least = i32::MAX;
        let mut at = 0;
        while at < candidates.len() {
            let [r, g, b] = self.colors[candidates[at]];
            // The squared distance, less the point's own square, which could overflow.
            let score = r * (r - 2 * point[0]) + g * (g - 2 * point[1]) + b * (b - 2 * point[2]);
            if score < least {
                least = score;
                best = candidates[at];
            }
            at += 1;
        }
        best
    }

    /// Leaves out the candidates that the one nearest a cube's middle beats all through the cube.
    fn narrow(&self, candidates: &[usize], corner: Color, side: i32) -> Vec<usize> {
        let rival = self.colors[self.scan(candidates, corner.map(|it| it + side / 2))];
        let mut kept = Vec::new();
        let mut at = 0;
        while at < candidates.len() {
            let color = self.colors[candidates[at]];
            let mut lead = 0;
            let mut channel = 0;
            while channel < 3 {
                let gap = color[channel] - rival[channel];
                let best_side = corner[channel] + if gap > 0 { side - 1 } else { 0 };
                lead += gap * (2 * best_side - color[channel] - rival[channel]);
                channel += 1;
            }
            if lead >= 0 {
                kept.push(candidates[at]);
            }
            at += 1;
        }
        kept
    }
}

impl Cube {
    /// Cubes stop dividing at a `scale` of 3, which bounds the size of the tree.
    fn new(candidates: Vec<usize>, scale: i32) -> Self {
        let is_leaf = candidates.len() <= 7 || scale <= 3;
        Self { candidates: candidates.into(), is_leaf, children: [0; 8] }
    }
}
