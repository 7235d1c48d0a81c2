//! Finds a hash function that gives each of a set of keys a slot of its own.
//!
//! The hash is multiplicative (Dietzfelbinger and others, 1997). For a few keys, some multiplier
//! spreads them without a collision. For many, the top bits pick a bucket, and each bucket has a
//! displacement that moves its keys to free slots (Pagh, "Hash and displace", 1999).

/// Up to this number of keys, a table without displacements is still small.
const FEW: usize = 64;
const TRIES_FOR_FEW: usize = 4000;
const TRIES_FOR_MANY: usize = 20;

/// A key is some 64-bit words. With wrapping arithmetic:
///
/// ```text
/// hash = key[0] * multipliers[0] + key[1] * multipliers[1] + ...
/// slot = hash >> (64 - slot_bits)                             without displacements
/// slot = (hash >> (64 - bucket_bits - slot_bits)) % 2^slot_bits
///        ^ displacements[hash >> (64 - bucket_bits)]          with them
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PerfectHash {
    /// One for each leading word that it takes to tell the keys apart.
    pub multipliers: Vec<u64>,
    pub slot_bits: u32,
    /// Zero if there are no displacements.
    pub bucket_bits: u32,
    pub displacements: Vec<i64>,
}

impl PerfectHash {
    /// `keys` are distinct, of one length, and there are at least two.
    pub(super) fn find(keys: &[Vec<u64>]) -> Self {
        let mut sorted: Vec<_> = keys.iter().collect();
        sorted.sort();
        let shared = |a: &[u64], b: &[u64]| a.iter().zip(b).take_while(|(a, b)| a == b).count();
        let words = 1 + sorted.windows(2).map(|two| shared(two[0], two[1])).max().unwrap_or(0);

        let mut random = SplitMix(0);
        let least_bits = keys.len().next_power_of_two().ilog2();
        let mut slot_bits = least_bits;
        loop {
            // Keys that differ only in a word's last byte differ only in the hash's top eight
            // bits, which a bigger table cannot change; but buckets can part them.
            let is_plain = keys.len() <= FEW && slot_bits <= least_bits + 3;
            let (tries, bucket_bits) =
                if is_plain { (TRIES_FOR_FEW, 0) } else { (TRIES_FOR_MANY, slot_bits - 1) };
            for _ in 0..tries {
                let multipliers = (0..words).map(|_| random.next() | 1).collect();
                let hash = Self { multipliers, slot_bits, bucket_bits, displacements: Vec::new() };
                if let Some(found) = hash.settle(keys) {
                    return found;
                }
            }
            slot_bits += 1;
        }
    }

    pub fn slot(&self, key: &[u64]) -> usize {
        let (bucket, slot) = self.place(key);
        slot ^ self.displacements.get(bucket).map_or(0, |&by| by as usize)
    }

    /// The bucket of `key`, and its slot before any displacement.
    fn place(&self, key: &[u64]) -> (usize, usize) {
        let products = key.iter().zip(&self.multipliers).map(|(word, by)| word.wrapping_mul(*by));
        let top = products.fold(0, u64::wrapping_add) >> (64 - self.bucket_bits - self.slot_bits);
        ((top >> self.slot_bits) as usize, (top % (1 << self.slot_bits)) as usize)
    }

    /// Places the buckets, the fullest first.
    fn settle(mut self, keys: &[Vec<u64>]) -> Option<Self> {
        let mut buckets = vec![Vec::new(); 1 << self.bucket_bits];
        for key in keys {
            let (bucket, slot) = self.place(key);
            if buckets[bucket].contains(&slot) {
                return None;
            }
            buckets[bucket].push(slot);
        }
        if self.bucket_bits == 0 {
            return Some(self);
        }
        let mut order: Vec<usize> = (0..buckets.len()).collect();
        order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));
        let mut taken = vec![false; 1 << self.slot_bits];
        self.displacements = vec![0; buckets.len()];
        for bucket in order {
            let slots = &buckets[bucket];
            let by = (0..taken.len()).find(|by| slots.iter().all(|slot| !taken[slot ^ by]))?;
            slots.iter().for_each(|slot| taken[slot ^ by] = true);
            self.displacements[bucket] = by as i64;
        }
        Some(self)
    }
}

/// Steele, Lea and Flood's generator (2014). It is spelled out so that no new version of a crate
/// can change the generated code.
struct SplitMix(u64);

impl SplitMix {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn similar_keys_get_slots_of_their_own() {
        for count in [2, 9, 64, 65, 512, 3000] {
            let keys: Vec<_> = (0..count).map(|n| vec![(n % 64) << 56, n / 64]).collect();
            let hash = PerfectHash::find(&keys);
            let slots: std::collections::BTreeSet<_> = keys.iter().map(|k| hash.slot(k)).collect();
            assert_eq!(slots.len(), keys.len());
            assert!(slots.iter().all(|&slot| slot < 1 << hash.slot_bits));
            assert!(1 << hash.slot_bits <= 16 * count);
        }
    }
}
