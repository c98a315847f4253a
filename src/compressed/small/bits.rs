//! The range decoder: from bytes to decisions and numbers.

use crate::compressed::cell::Cell;

/// A context that does not exist.
const UNKEPT: usize = 255;

/// An even chance that has learnt nothing: twelve bits of chance, then four of age.
const EVEN: u16 = 0x8000;

#[derive(Clone)]
#[repr(C)] // The small fields come first, where short instructions reach them.
pub(super) struct Bits<'a, C: Cell> {
    rest: &'a [u8],
    range: u32,
    code: u32,
    /// Each is stored XOR `EVEN`, so that a new decoder is all zeros.
    contexts: C::Contexts,
}

impl<'a, C: Cell> Bits<'a, C> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self { rest: &[], range: 0, code: 0, contexts: C::UNLEARNT }
    }

    #[inline]
    pub(super) fn start(&mut self, body: &'a [u8]) {
        self.rest = body;
        self.range = 1;
    }

    /// The next byte. Zeros follow the end.
    #[inline]
    pub(super) fn byte(&mut self) -> u32 {
        let [byte, rest @ ..] = self.rest else { return 0 };
        self.rest = rest;
        u32::from(*byte)
    }

    /// One decision. A context that does not exist is an even chance every time.
    // With no `inline` attribute, builds for speed inline it and builds for size do not.
    pub(super) fn decide(&mut self, context: usize) -> bool {
        while self.range < 1 << 24 {
            self.range <<= 8;
            self.code = self.code << 8 | self.byte();
        }
        let mut unkept = 0;
        let slot = self.contexts.as_mut().get_mut(context).unwrap_or(&mut unkept);
        let mut chance = u32::from((*slot ^ EVEN) >> 4);
        let age = u32::from(*slot & 15) + 1;
        let pace = 32 - age.leading_zeros();
        let bound = (self.range >> 12) * chance;
        let is_yes = self.code < bound;
        if is_yes {
            self.range = bound;
            chance += (4096 - chance) >> pace;
        } else {
            self.range -= bound;
            self.code -= bound;
            chance -= chance >> pace;
        }
        *slot = ((chance << 4) + age - (age >> 4)) as u16 ^ EVEN;
        is_yes
    }

    /// A number under 65,535, with the twelve contexts from `set`.
    #[inline(never)]
    pub(super) fn number(&mut self, set: usize) -> u16 {
        let mut digits = 0;
        while digits < 15 && self.decide(set + digits.min(7)) {
            digits += 1;
        }
        let mut context = set + 7 + digits.min(4);
        let mut number = 1;
        for _ in 0..digits {
            number = number << 1 | u16::from(self.decide(context));
            context = UNKEPT;
        }
        number - 1
    }
}
