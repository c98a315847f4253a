//! The bits of a scan, and the Huffman codes in them.

/// Codes of up to this many bits are looked up at once.
const QUICK_BITS: u32 = 10;

pub(super) struct Table<'a> {
    /// The length and the symbol of the code that each run of bits starts with, or a length of 0.
    quick: [(u8, u8); 1 << QUICK_BITS],
    /// For each length from 1, the first code that is not of it, and the symbols up to there.
    ends: [(u32, usize); 16],
    symbols: &'a [u8],
}

impl<'a> Table<'a> {
    /// From sixteen counts and then the symbols. `None` if there are more codes than fit.
    pub(super) fn new(stored: &'a [u8]) -> Option<Self> {
        let (counts, symbols) = stored.split_at(16);
        let mut table = Self { quick: [(0, 0); 1 << QUICK_BITS], ends: [(0, 0); 16], symbols };
        let (mut code, mut taken) = (0, 0);
        for (length, &count) in (1..).zip(counts) {
            if code + usize::from(count) > 1 << length {
                return None;
            }
            for &symbol in &symbols[taken..][..count.into()] {
                if let Some(spare) = QUICK_BITS.checked_sub(length) {
                    table.quick[code << spare..(code + 1) << spare].fill((length as u8, symbol));
                }
                (code, taken) = (code + 1, taken + 1);
            }
            table.ends[length as usize - 1] = (code as u32, taken);
            code *= 2;
        }
        Some(table)
    }
}

#[derive(PartialEq)]
pub(super) enum Ending {
    Clean,
    /// There is more data than the blocks took, or no marker after it.
    Untidy,
    /// The last blocks were read from zeros that go on to the end, as after a broken download.
    Zeros,
}

pub(super) struct Bits<'a> {
    /// The file from where the data starts.
    all: &'a [u8],
    /// What is still unread of that.
    pub(super) rest: &'a [u8],
    /// The next bits, from the highest.
    held: u64,
    count: u32,
    /// The zeros that have been added since the data ended.
    padding: u32,
    /// Whether a code was met that its table does not have.
    pub(super) is_corrupt: bool,
}

impl<'a> Bits<'a> {
    pub(super) fn new(rest: &'a [u8]) -> Self {
        Self { all: rest, rest, held: 0, count: 0, padding: 0, is_corrupt: false }
    }

    /// Whether more has been read than the data holds.
    #[inline(always)]
    pub(super) fn has_run_out(&self) -> bool {
        self.count < self.padding
    }

    /// What follows the data of a scan or of a restart interval, which has been read to its end.
    pub(super) fn ending(&self) -> Ending {
        let marker = self.rest.windows(2).position(|it| matches!(it, [0xff, 1..=0xfe]));
        let taken = self.all.len() - self.rest.len();
        let mut data = &self.all[..taken + marker.unwrap_or(self.rest.len())];
        while let [before @ .., 0xff] = data {
            data = before;
        }
        let held = self.count.saturating_sub(self.padding) as usize / 8;
        let unread = held + data.len().saturating_sub(taken);
        let zeros = data.iter().rev().take_while(|&&it| it == 0).count();
        match marker {
            // Some cameras pad with zeros.
            Some(_) if unread == 0 || unread == zeros => Ending::Clean,
            None if zeros > unread && unread > 0 => Ending::Zeros,
            _ => Ending::Untidy,
        }
    }

    fn fill(&mut self) {
        while self.count <= 56 {
            match self.rest {
                [byte @ ..0xff, rest @ ..] | [byte @ 0xff, 0, rest @ ..] => {
                    self.held |= (*byte as u64) << (56 - self.count);
                    self.rest = rest;
                }
                [0xff, rest @ ..] if matches!(rest, [0xff, ..]) => {
                    self.rest = rest;
                    continue;
                }
                _ => self.padding += 8,
            }
            self.count += 8;
        }
    }

    /// Afterwards, at least 16 more bits are held.
    #[inline(always)]
    pub(super) fn symbol(&mut self, table: &Table<'_>) -> u8 {
        if self.count < 32 {
            self.fill();
        }
        let (mut length, mut symbol) = table.quick[(self.held >> (64 - QUICK_BITS)) as usize];
        if length == 0 {
            (length, symbol) = self.long_code(table);
        }
        self.held <<= length;
        self.count -= length as u32;
        symbol
    }

    fn long_code(&mut self, table: &Table<'_>) -> (u8, u8) {
        let mut length = QUICK_BITS as u8;
        while length < 16 {
            let (end, taken) = table.ends[length as usize];
            length += 1;
            let code = (self.held >> (64 - length)) as u32;
            if code < end {
                return (length, table.symbols[taken - (end - code) as usize]);
            }
        }
        self.is_corrupt = true;
        (16, 0)
    }

    /// The number of `size` bits, from 0 to 15, that follows a symbol.
    #[inline(always)]
    pub(super) fn unsigned(&mut self, size: u8) -> i32 {
        let value = (self.held >> 1 >> (63 - size)) as i32;
        self.held <<= size;
        self.count -= size as u32;
        value
    }

    /// The same, where those that start with a zero are negative.
    #[inline(always)]
    pub(super) fn signed(&mut self, size: u8) -> i32 {
        let is_positive = self.held >> 63 == 1;
        let value = self.unsigned(size);
        if is_positive { value } else { value + 1 - (1 << size) }
    }

    #[inline(always)]
    pub(super) fn bit(&mut self) -> bool {
        if self.count == 0 {
            self.fill();
        }
        self.unsigned(1) == 1
    }
}
