//! Kerning as a table of classes. Glyphs that kern alike share a row or a column.

use crate::Typeface;
use std::collections::BTreeMap;

/// Classes count from 1, as 0 stands for no kerning.
pub(super) struct Classes {
    /// The row of each character that is the first of any pair.
    pub(super) first: BTreeMap<char, i32>,
    /// The column of each that is the second.
    pub(super) second: BTreeMap<char, i32>,
    pub(super) size: [usize; 2],
    /// The cells that are not 0, each with its row and column.
    cells: Vec<(i32, i32, i32)>,
}

impl Classes {
    pub(super) fn of(face: &Typeface) -> Self {
        let mut rows: BTreeMap<char, Vec<(char, i32)>> = BTreeMap::new();
        for (&(first, second), &pixels) in &face.kerning {
            rows.entry(first).or_default().push((second, pixels));
        }
        let (first, rows) = classify(rows);
        let mut columns: BTreeMap<char, Vec<(i32, i32)>> = BTreeMap::new();
        for (row, &class) in &rows {
            row.iter().for_each(|&(second, pixels)| {
                columns.entry(second).or_default().push((class, pixels))
            });
        }
        let (second, columns) = classify(columns);
        let cells = columns.iter().flat_map(|(cells, &column)| {
            cells.iter().map(move |&(row, pixels)| (row, column, pixels))
        });
        Self { first, second, size: [rows.len(), columns.len()], cells: cells.collect() }
    }

    /// Row by row.
    pub(super) fn table(&self) -> Vec<i32> {
        let mut table = vec![0; self.size[0] * self.size[1]];
        for &(row, column, pixels) in &self.cells {
            table[(row as usize - 1) * self.size[1] + column as usize - 1] = pixels;
        }
        table
    }
}

/// The class of each character, and that of each distinct list.
fn classify<T: Ord>(lists: BTreeMap<char, T>) -> (BTreeMap<char, i32>, BTreeMap<T, i32>) {
    let mut classes = BTreeMap::new();
    let class = |(letter, list)| {
        let next = classes.len() as i32 + 1;
        (letter, *classes.entry(list).or_insert(next))
    };
    (lists.into_iter().map(class).collect(), classes)
}
