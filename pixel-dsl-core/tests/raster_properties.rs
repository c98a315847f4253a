//! The clipped rasterizer against one that does exactly what the language says, slowly.

use fastrand::Rng;
use pixel_dsl_core::{Request, Sheet};

struct Naive {
    rows: Vec<Vec<u8>>,
}

impl Naive {
    fn set(&mut self, x: i64, y: i64, ink: u8) {
        if let Some(pixel) = self.rows.get_mut(y as usize).and_then(|row| row.get_mut(x as usize)) {
            *pixel = ink;
        }
    }

    fn paint_where(&mut self, ink: u8, inside: impl Fn(i64, i64) -> bool) {
        for (y, row) in self.rows.iter_mut().enumerate() {
            for (x, pixel) in row.iter_mut().enumerate() {
                if inside(x as i64, y as i64) {
                    *pixel = ink;
                }
            }
        }
    }

    fn line(&mut self, (mut x, mut y): (i64, i64), end: (i64, i64), ink: u8) {
        let (dx, dy) = ((end.0 - x).abs(), (end.1 - y).abs());
        let step = ((end.0 - x).signum(), (end.1 - y).signum());
        let mut err = dx - dy;
        self.set(x, y, ink);
        while (x, y) != end {
            let twice = 2 * err;
            if twice >= -dy {
                (err, x) = (err - dy, x + step.0);
            }
            if twice <= dx {
                (err, y) = (err + dx, y + step.1);
            }
            self.set(x, y, ink);
        }
    }

    /// Applies a random op and returns its source.
    fn random_op(&mut self, rng: &mut Rng) -> String {
        let mut number = || {
            let reach = [8, 40, 40, 600][rng.usize(..4)];
            rng.i64(0..reach)
        };
        let (a, b, c, d) = (number(), number(), number(), number());
        let ink = rng.u8(1..);
        let op = match rng.u8(..20) {
            0 => {
                self.paint_where(ink, |_, _| true);
                "fill".into()
            }
            1..=3 => {
                let between = |v: i64, p: i64, q: i64| p.min(q) <= v && v <= p.max(q);
                self.paint_where(ink, |x, y| between(x, a, c) && between(y, b, d));
                format!("rect {a},{b} {c},{d}")
            }
            4..=5 => {
                self.set(a, b, ink);
                format!("pixel {a},{b}")
            }
            6..=9 => {
                self.paint_where(ink, |x, y| (x - a).pow(2) + (y - b).pow(2) <= c * c);
                format!("circle {a},{b} {c}")
            }
            10 => {
                self.rows.iter_mut().for_each(|row| row.reverse());
                return "flip h".into();
            }
            11 => {
                self.rows.reverse();
                return "flip v".into();
            }
            _ => {
                self.line((a, b), (c, d), ink);
                format!("line {a},{b} {c},{d}")
            }
        };
        format!("{op} #{ink:02x}000000")
    }
}

#[test]
fn clipped_ops_equal_the_naive_walk() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let (width, height, scale) = (rng.usize(1..32), rng.usize(1..32), rng.usize(1..4));
        let mut naive = Naive { rows: vec![vec![0; width]; height] };
        let ops: Vec<String> = (0..rng.usize(1..7)).map(|_| naive.random_op(&mut rng)).collect();
        let source = format!("sprite s {width}x{height} {{ {} }}", ops.join(" "));
        let mut request = Request::default();
        request.scale = scale as u32;
        let image = Sheet::compile(&source, &request).unwrap().sprites()[0].render();
        assert_eq!(image.data().len(), width * height * scale * scale * 4);
        for (at, pixel) in image.data().chunks(4).enumerate() {
            let (x, y) = (at % (width * scale), at / (width * scale));
            assert_eq!(pixel[0], naive.rows[y / scale][x / scale], "{x},{y} of {source}");
        }
    }
}
