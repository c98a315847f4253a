//! The range decoder: from bytes to decisions and numbers.

use crate::compressed::cell::Cell;

/// An even chance that has learnt nothing: twelve bits of chance, then four of age.
const EVEN: u16 = 0x8000;

#[derive(Clone)]
#[repr(C)] // The small fields come first, where short instructions reach them.
pub(super) struct Bits<'a, C: Cell> {
    rest: &'a [u8],
    range: u32,
    code: u32,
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
        self.range = 1 << 16;
        self.contexts.as_mut().fill(EVEN);
    }

    /// Reads all but one of the bytes that the first decision needs.
    #[inline]
    pub(super) fn start_decisions(&mut self) {
        self.code = self.byte() << 8 | self.byte();
    }

    /// The next byte. Zeros follow the end.
    #[inline]
    pub(super) fn byte(&mut self) -> u32 {
        let [byte, rest @ ..] = self.rest else { return 0 };
        self.rest = rest;
        u32::from(*byte)
    }

    /// Tells whether the code is in the first `chance` 4096ths of the range, and narrows it.
    #[inline(always)]
    fn split(&mut self, chance: u32) -> bool {
        // No chance is so small that one byte would not do.
        if self.range < 1 << 24 {
            self.range <<= 8;
            self.code = self.code << 8 | self.byte();
        }
        let bound = (self.range >> 12) * chance;
        if self.code < bound {
            self.range = bound;
            return true;
        }
        self.range -= bound;
        self.code -= bound;
        false
    }

    // With no `inline` attribute, builds for speed inline it and builds for size do not.
    pub(super) fn decide(&mut self, context: usize) -> bool {
        let Some(&state) = self.contexts.as_mut().get(context) else { return false };
        let mut state = u32::from(state);
        let chance = state >> 4;
        // Most contexts are soon as old as they get.
        let mut pace = 5;
        if state & 15 != 15 {
            state += 1;
            pace = 32 - (state & 15).leading_zeros();
        }
        let is_yes = self.split(chance);
        let state = if is_yes {
            state + ((4096 - chance) >> pace << 4)
        } else {
            state - (chance >> pace << 4)
        };
        self.contexts.as_mut()[context] = state as u16;
        is_yes
    }

    /// A number under 65,535, with the twelve contexts from `set`.
    #[inline(never)]
    pub(super) fn number(&mut self, set: usize) -> u16 {
        let (mut digits, mut context) = (0, set);
        while digits < 15 && self.decide(context) {
            context += usize::from(digits < 7);
            digits += 1;
        }
        if digits == 0 {
            return 0;
        }
        let mut number = 2 | u16::from(self.decide(set + 7 + digits.min(4)));
        for _ in 1..digits {
            number = number << 1 | u16::from(self.split(2048));
        }
        number - 1
    }
}
