//! Packs the rows of a sparse table into one vector, by row displacement (Tarjan and Yao,
//! "Storing a sparse table", 1979).
//!
//! Each row is slid along the vector until its entries fall into free slots. A second vector
//! records the column of each entry. Different rows get different bases, so that record is enough
//! to tell a row's own entries from its neighbours':
//!
//! ```text
//! row 0: a . b      bases   0 1
//! row 1: c . .      values  a c b      (row, column) is values[bases[row] + column]
//!                   columns 0 0 2      if columns[bases[row] + column] == column
//! ```

use rustc_hash::FxHashMap;

/// The entries of a row, as (column, value) in ascending order of column.
pub type Row = Vec<(usize, i64)>;

/// A packed table. `bases[row] + column` is within the vectors for every column below the width,
/// so a lookup needs no range check.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Packed {
    pub bases: Vec<i64>,
    pub values: Vec<i64>,
    /// The column of the entry in each slot, or the table's width for a free slot.
    pub columns: Vec<i64>,
}

impl Packed {
    pub fn get(&self, row: usize, column: usize) -> Option<i64> {
        let slot = self.bases[row] as usize + column;
        (self.columns[slot] == column as i64).then(|| self.values[slot])
    }
}

/// Packs `rows`, whose columns are all below `width`. Equal rows share their slots.
pub fn pack(rows: &[Row], width: usize) -> Packed {
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by_key(|&row| std::cmp::Reverse(rows[row].len()));

    let mut packed = Packed { bases: vec![0; rows.len()], ..Packed::default() };
    let mut space = Space::default();
    let mut placed: FxHashMap<&Row, usize> = FxHashMap::default();
    for index in order {
        let row = &rows[index];
        let base = *placed.entry(row).or_insert_with(|| {
            let base = space.claim(row);
            let len = packed.values.len().max(base + width);
            packed.values.resize(len, 0);
            packed.columns.resize(len, width as i64);
            for &(column, value) in row {
                packed.values[base + column] = value;
                packed.columns[base + column] = column as i64;
            }
            base
        });
        packed.bases[index] = base as i64;
    }
    packed
}

/// The slots and bases in use.
#[derive(Default)]
struct Space {
    slots: Bits,
    bases: Bits,
    /// Where the search ended for each set of columns: no earlier base can fit it again.
    resume: FxHashMap<Vec<usize>, usize>,
}

impl Space {
    /// Takes the first base at which `row` fits. Tries 64 bases at a time.
    fn claim(&mut self, row: &Row) -> usize {
        let columns: Vec<usize> = row.iter().map(|&(column, _)| column).collect();
        let mut first = self.resume.get(&columns).copied().unwrap_or(0);
        let base = loop {
            let mut blocked = self.bases.window(first);
            for &column in &columns {
                blocked |= self.slots.window(first + column);
                if blocked == u64::MAX {
                    break;
                }
            }
            if blocked != u64::MAX {
                break first + blocked.trailing_ones() as usize;
            }
            first += 64;
        };
        self.bases.set(base);
        columns.iter().for_each(|&column| self.slots.set(base + column));
        self.resume.insert(columns, base + 1);
        base
    }
}

/// An endless string of bits that can be read 64 at a time from any offset.
#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn set(&mut self, bit: usize) {
        self.0.resize(self.0.len().max(bit / 64 + 1), 0);
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    fn window(&self, first: usize) -> u64 {
        let word = |index: usize| u128::from(self.0.get(index).copied().unwrap_or(0));
        ((word(first / 64) | word(first / 64 + 1) << 64) >> (first % 64)) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cell_reads_back() {
        for seed in 0..50 {
            let mut random = fastrand::Rng::with_seed(seed);
            let width = random.usize(1..150);
            let mut row = || -> Row {
                let odds = random.u8(1..40);
                let columns: Vec<usize> = (0..width).filter(|_| random.u8(..odds) == 0).collect();
                columns.into_iter().map(|column| (column, random.i64(-2..2))).collect()
            };
            let rows: Vec<Row> = (0..40).map(|_| row()).collect();
            let packed = pack(&rows, width);
            for (index, row) in rows.iter().enumerate() {
                let read: Row =
                    (0..width).filter_map(|c| Some((c, packed.get(index, c)?))).collect();
                assert_eq!(&read, row);
            }
        }
    }
}
