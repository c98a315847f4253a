//! A prefix code for up to 32 symbols, which a decoder reads through one table.

pub(super) const SYMBOLS: usize = 32;
const LONGEST: u32 = 8;

pub(super) struct PrefixCode {
    /// For each symbol, its bits from the lowest on, and how many those are.
    pub(super) codes: [(u32, u32); SYMBOLS],
    /// For each way that the next bits may be, the symbol times 8, plus its length less 1.
    pub(super) table: Vec<u8>,
}

impl PrefixCode {
    /// For symbols that come so often. Longer codes save bits, but each doubles the table.
    pub(super) fn new(counts: &[u64; SYMBOLS]) -> Self {
        let cost = |(longest, lengths): &(u32, [u32; SYMBOLS])| {
            (8 << longest)
                + counts
                    .iter()
                    .zip(lengths)
                    .map(|(count, &length)| count * u64::from(length))
                    .sum::<u64>()
        };
        let choices =
            (0..=LONGEST).filter_map(|longest| Some((longest, lengths(counts, longest)?)));
        let (longest, lengths) = choices.min_by_key(cost).unwrap_or_default();
        let mut code = Self { codes: [(0, 0); SYMBOLS], table: vec![0; 1 << longest] };
        let mut order = Vec::from_iter((0..SYMBOLS).filter(|&it| counts[it] > 0));
        order.sort_by_key(|&it| lengths[it]);
        // Codes are given out in order, as fractions whose first bit is the highest.
        let mut next = 0u32;
        for symbol in order {
            let (bits, length) = (next.reverse_bits(), lengths[symbol]);
            code.codes[symbol] = (bits, length);
            for entry in code.table[bits as usize..].iter_mut().step_by(1 << length) {
                *entry = (symbol as u32 * 8 + length - 1) as u8;
            }
            next = next.wrapping_add(1 << (32 - length));
        }
        code
    }
}

/// The best lengths of at most `longest` bits, by package-merge. `None` if there are too many symbols.
fn lengths(counts: &[u64; SYMBOLS], longest: u32) -> Option<[u32; SYMBOLS]> {
    let coins =
        Vec::from_iter((0..SYMBOLS).filter(|&it| counts[it] > 0).map(|it| (counts[it], vec![it])));
    if coins.len() > 1 << longest || (longest == 0 && !coins.is_empty()) {
        return None;
    }
    let mut items: Vec<(u64, Vec<usize>)> = Vec::new();
    for _ in 0..longest {
        let packages =
            items.as_chunks().0.iter().map(|[a, b]| (a.0 + b.0, [&a.1[..], &b.1].concat()));
        items = coins.iter().cloned().chain(packages).collect();
        items.sort_by_key(|it| it.0);
    }
    let mut lengths = [0; SYMBOLS];
    // A lone symbol still takes a bit.
    for &symbol in
        items.iter().take((2 * coins.len()).saturating_sub(2).max(1)).flat_map(|it| &it.1)
    {
        lengths[symbol] += 1;
    }
    Some(lengths)
}
