//! The stream `small`.

use super::Plain;

struct Reader<'a> {
    body: std::slice::Iter<'a, u8>,
    range: u64,
    code: u64,
    /// Chance and age.
    contexts: Vec<(u64, u64)>,
}

impl Reader<'_> {
    fn decide(&mut self, context: usize) -> bool {
        while self.range < 1 << 24 {
            self.range *= 256;
            self.code = self.code * 256 + u64::from(*self.body.next().unwrap_or(&0));
        }
        let (chance, age) = &mut self.contexts[context];
        let bound = self.range / 4096 * *chance;
        let step = 2 << (*age + 1).ilog2();
        let is_yes = self.code < bound;
        if is_yes {
            self.range = bound;
            *chance += (4096 - *chance) / step;
        } else {
            self.range -= bound;
            self.code -= bound;
            *chance -= *chance / step;
        }
        *age = (*age + 1).min(15);
        is_yes
    }

    fn number(&mut self, set: usize) -> usize {
        let digits = (0..15).take_while(|&digit| self.decide(set + digit.min(7))).count();
        let mut number = 1;
        for digit in 0..digits {
            self.contexts.truncate(248);
            self.contexts.push((2048, 0));
            let context = if digit == 0 { set + 7 + digits.min(4) } else { 248 };
            number = number * 2 + usize::from(self.decide(context));
        }
        number - 1
    }
}

struct Picture<'a> {
    reader: Reader<'a>,
    bits: usize,
    is_two_valued: bool,
    channels: Vec<(i64, i64)>,
    list: Vec<i64>,
    seen: usize,
}

impl Picture<'_> {
    fn row(&mut self, above: &[i64]) -> Vec<i64> {
        let mut row: Vec<i64> = Vec::new();
        while row.len() < above.len() {
            let x = row.len();
            let u = above[x];
            let at = |line: &[i64], by| *line.get(x.wrapping_add_signed(by)).unwrap_or(&u);
            let [l, ll, l4] = [-1, -2, -4].map(|by| at(&row, by));
            let [ul, ur, urr] = [-1, 1, 2].map(|by| at(above, by));
            let differences = [l != ul, u != ul, u != ur, l != ll, ur != urr];
            let shape: usize = (0..5).map(|bit| usize::from(differences[bit]) << bit).sum();
            if shape == 0 {
                let count = above[x..].iter().take_while(|&&value| value == u).count();
                let span = if x + count == above.len() { count } else { count - 2 };
                if self.reader.decide(24 + span.ilog2().min(7) as usize) {
                    row.resize(x + span, u);
                    continue;
                }
                row.resize(x + self.reader.number(12), u);
            } else {
                let two_valued = l as usize + 2 * usize::from(l != l4);
                let more = if self.is_two_valued { two_valued } else { usize::from(l != u) };
                if self.reader.decide(32 + shape + 32 * more) {
                    row.push(l);
                    continue;
                }
            }
            row.push(self.another([l, u, ur, ul], shape));
        }
        row
    }

    fn another(&mut self, [l, u, ur, ul]: [i64; 4], shape: usize) -> i64 {
        if self.is_two_valued {
            return 1 - l;
        }
        if u != l && self.reader.decide(96 + shape) {
            return u;
        }
        if ur != l && ur != u && self.reader.decide(128 + shape % 4 + shape / 8 * 4) {
            return ur;
        }
        let value = if self.reader.decide(144 + shape % 8) {
            let mut places =
                (0..self.list.len()).filter(|&at| ![l, u, ur].contains(&self.list[at]));
            let place = places.nth(self.reader.number(152)).unwrap();
            self.list.remove(place)
        } else if self.channels.is_empty() {
            self.seen += 1;
            self.list.remove(self.seen - 1 + self.reader.number(164))
        } else {
            self.list.pop();
            self.predicted([l, u, ul])
        };
        self.list.insert(0, value);
        value
    }

    fn predicted(&mut self, near: [i64; 3]) -> i64 {
        let class = |size| match size {
            0..=1 => 0,
            2..=6 => 12,
            _ => 24,
        };
        let mut value = 0;
        let mut first = 0;
        let mut z = 0;
        for (channel, &(lowest, width)) in self.channels.iter().enumerate() {
            let [l, u, c] = near.map(|value| (value >> lowest) % (1 << width));
            let mut guesses = [l, u, l + u - c];
            guesses.sort();
            let (set, added) = match channel {
                0 => (164 + class(((l - c).abs() + (u - c).abs()) / 2), 0),
                3 => (236, 0),
                _ => (200 + class(z), if self.bits == 16 { first / 2 } else { first }),
            };
            z = self.reader.number(set) as i64;
            let difference = if z % 2 == 0 { z / 2 } else { -(z + 1) / 2 };
            if channel == 0 {
                first = difference;
            }
            value += (guesses[1] + added + difference).rem_euclid(1 << width) << lowest;
        }
        value
    }
}

/// A row of values, high bits first, padded to a byte.
fn pack(values: impl Iterator<Item = i64>, bits: usize) -> Vec<u8> {
    let digits: Vec<u8> =
        values.flat_map(|value| (0..bits).rev().map(move |bit| (value >> bit & 1) as u8)).collect();
    digits.chunks(8).map(|byte| (0..byte.len()).map(|at| byte[at] << (7 - at)).sum()).collect()
}

pub fn decode(stream: &[u8]) -> Plain {
    assert_eq!(stream[0] & 0xfc, 0x10);
    let little =
        |bytes: &[u8]| bytes.iter().rev().fold(0, |sum, &byte| sum * 256 + i64::from(byte));
    let bits = usize::from(stream[1] % 64);
    let width = little(&stream[2..4]) as usize;
    let height = little(&stream[4..6]) as usize;
    let clear = (stream[0] & 2 != 0).then(|| little(&stream[6..10]));
    let body = &stream[if clear.is_some() { 10 } else { 6 }..];
    let is_xbm = stream[1] == 64 + 1;
    let is_little = stream[1] == 64 + 16;

    let mut rows: Vec<Vec<i64>> = Vec::new();
    if stream[0] & 1 != 0 {
        let stride = (width * bits).div_ceil(8);
        let Some(_) = clear else { return Plain { data: body.into(), mask: None } };
        if bits <= 8 {
            let rows = || body.chunks(stride + width.div_ceil(8));
            let data = rows().flat_map(|row| &row[..stride]).copied().collect();
            let mask = rows().flat_map(|row| &row[stride..]).copied().collect();
            return Plain { data, mask: Some(mask) };
        }
        let big = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum * 256 + i64::from(byte));
        let value = |bytes| if is_little { little(bytes) } else { big(bytes) };
        rows.extend(body.chunks(stride).map(|row| row.chunks(bits / 8).map(value).collect()));
    }
    let (channels, list) = match bits {
        _ if stream[1] >= 128 || bits <= 2 => (vec![], (0..256).collect()),
        4 => (vec![(0, 5)], vec![0; 256]),
        8 => (vec![(0, 9)], vec![0; 96]),
        16 => (vec![(5, 6), (11, 5), (0, 5)], vec![0; 96]),
        24 => (vec![(8, 8), (16, 8), (0, 8)], vec![0; 48]),
        _ => (vec![(16, 8), (24, 8), (8, 8), (0, 8)], vec![0; 48]),
    };
    let reader = Reader { body: body.iter(), range: 1, code: 0, contexts: vec![(2048, 0); 248] };
    let is_two_valued = bits == 1 && clear.is_none();
    let mut picture = Picture { reader, bits, is_two_valued, channels, list, seen: 1 };
    while rows.len() < height {
        let row = picture.row(rows.last().unwrap_or(&vec![0; width]));
        rows.extend(vec![row; 1 + picture.reader.number(0)]);
    }

    let mut data = Vec::new();
    let mut mask = Vec::new();
    for row in rows {
        data.extend(pack(row.iter().map(|&it| if Some(it) == clear { 0 } else { it }), bits));
        mask.extend(pack(row.iter().map(|&it| i64::from(Some(it) != clear)), 1));
    }
    if is_xbm {
        data.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if is_little {
        data.chunks_mut(2).for_each(<[u8]>::reverse);
    }
    Plain { data, mask: clear.map(|_| mask) }
}
