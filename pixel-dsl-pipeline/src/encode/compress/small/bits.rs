//! The range encoder: from decisions and numbers to bytes.

const CONTEXTS: usize = 248;

/// Twelve bits of chance, at a half, then four of age.
const EVEN: u32 = 0x8000;

pub(super) struct Bits {
    /// The bottom of the range, as one long big-endian number, but for what `low` adds.
    bytes: Vec<u8>,
    /// Its last four bytes, and a carry.
    low: u64,
    range: u32,
    /// After the real ones comes one that is reset before each use.
    contexts: [u32; CONTEXTS + 1],
}

impl Bits {
    pub(super) fn new() -> Self {
        Self { bytes: Vec::new(), low: 0, range: 1 << 24, contexts: [EVEN; CONTEXTS + 1] }
    }

    /// Writes a decision, and returns it.
    pub(super) fn decide(&mut self, context: usize, is_yes: bool) -> bool {
        let mut chance = self.contexts[context] >> 4;
        let age = self.contexts[context] & 15;
        let pace = [1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 5][age as usize];
        let bound = (self.range >> 12) * chance;
        if is_yes {
            self.range = bound;
            chance += (4096 - chance) >> pace;
        } else {
            self.range -= bound;
            self.low += bound as u64;
            chance -= chance >> pace;
        }
        self.contexts[context] = chance << 4 | if age < 15 { age + 1 } else { 15 };
        if self.range < 1 << 24 {
            self.range <<= 8;
            self.shift();
        }
        is_yes
    }

    fn shift(&mut self) {
        let mut at = self.bytes.len();
        let mut carries = self.low >> 32 != 0;
        while carries {
            at -= 1;
            (self.bytes[at], carries) = self.bytes[at].overflowing_add(1);
        }
        self.bytes.push((self.low >> 24) as u8);
        self.low = (self.low & 0xff_ffff) << 8;
    }

    /// Writes a number under 65,535, with the twelve contexts from `set`.
    pub(super) fn number(&mut self, set: usize, number: usize) {
        let number = number + 1;
        let mut digits = 0;
        while digits < 15
            && self.decide(set + if digits < 7 { digits } else { 7 }, number >> digits > 1)
        {
            digits += 1;
        }
        let mut context = set + 7 + if digits < 4 { digits } else { 4 };
        while digits > 0 {
            digits -= 1;
            self.contexts[CONTEXTS] = EVEN;
            self.decide(context, number >> digits & 1 == 1);
            context = CONTEXTS;
        }
    }

    /// Ends on a number in the range with many zeros, which a decoder supplies itself.
    pub(super) fn finish(mut self) -> Vec<u8> {
        self.low += 0xff_ffff;
        self.shift();
        // The range began at 2^24, so the first byte is always zero.
        self.bytes.remove(0);
        while self.bytes.last() == Some(&0) {
            self.bytes.pop();
        }
        self.bytes
    }
}
