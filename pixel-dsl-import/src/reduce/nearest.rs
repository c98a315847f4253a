//! The exact nearest colour, from an octree that grows only where it is asked.

use super::Color;

/// A colour as a search needs it: twice each channel, its squared length, and its place.
type Candidate = [i32; 5];

/// A cube of colour space.
struct Cube {
    /// The colours that may be nearest to some point in it, in rising order.
    candidates: Box<[Candidate]>,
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
        let candidate = |(&[r, g, b], place): (&Color, i32)| {
            [2 * r, 2 * g, 2 * b, r * r + g * g + b * b, place]
        };
        let root = || Cube::new(colors.iter().zip(0..).map(candidate).collect(), 10);
        Self { colors: colors.into(), cubes: vec![root(), root()] }
    }

    /// The place of the first colour nearest to `point`, whose channels are within 32,000 of 0.
    pub(super) fn find(&mut self, point: Color) -> usize {
        let is_usual = ((point[0] + 256) | (point[1] + 256) | (point[2] + 256)) >> 10 == 0;
        let (mut at, mut bits) = if is_usual { (0, 10) } else { (1, 16) };
        let offset = if is_usual { 256 } else { 1 << 15 };
        let place = [point[0] + offset, point[1] + offset, point[2] + offset];
        let [x, y, z] = place;
        let mut cubes = self.cubes.as_slice();
        let mut cube = &cubes[at];
        while !cube.is_leaf {
            bits -= 1;
            let octant = ((x >> bits & 1) | (y >> bits & 1) << 1 | (z >> bits & 1) << 2) as usize;
            let mut child = cube.children[octant] as usize;
            if child == 0 {
                let corner = place.map(|it| (it >> bits << bits) - offset);
                let candidates = narrow(&cube.candidates, corner, 1 << bits);
                child = cubes.len();
                self.cubes[at].children[octant] = child as u32;
                self.cubes.push(Cube::new(candidates, if is_usual { bits } else { bits - 5 }));
                cubes = self.cubes.as_slice();
            }
            (at, cube) = (child, &cubes[child]);
        }
        scan(&cube.candidates, point)[4] as usize
    }
}

fn scan(mut candidates: &[Candidate], [x, y, z]: Color) -> &Candidate {
    let (mut best, mut least) = (&candidates[0], i32::MAX);
    while let [candidate @ [r, g, b, square, _], rest @ ..] = candidates {
        // The squared distance, less the point's own square, which could overflow.
        let score = *square - *r * x - *g * y - *b * z;
        if score < least {
            (best, least) = (candidate, score);
        }
        candidates = rest;
    }
    best
}

/// Leaves out the candidates that the one nearest a cube's middle beats all through the cube.
fn narrow(mut candidates: &[Candidate], [x, y, z]: Color, side: i32) -> Vec<Candidate> {
    let rival = *scan(candidates, [x + side / 2, y + side / 2, z + side / 2]);
    let (far_x, far_y, far_z) = (x + side - 1, y + side - 1, z + side - 1);
    let mut kept = Vec::with_capacity(candidates.len());
    while let [candidate @ [r, g, b, square, _], rest @ ..] = candidates {
        // How far it leads, at the corner that suits it best.
        let (r, g, b) = (*r - rival[0], *g - rival[1], *b - rival[2]);
        let reach = r * if r > 0 { far_x } else { x }
            + g * if g > 0 { far_y } else { y }
            + b * if b > 0 { far_z } else { z };
        if reach >= *square - rival[3] {
            kept.push(*candidate);
        }
        candidates = rest;
    }
    kept
}

impl Cube {
    /// Cubes stop dividing at a `scale` of 3, which bounds the size of the tree.
    fn new(candidates: Vec<Candidate>, scale: i32) -> Self {
        let is_leaf = candidates.len() <= 7 || scale <= 3;
        Self { candidates: candidates.into(), is_leaf, children: [0; 8] }
    }
}
