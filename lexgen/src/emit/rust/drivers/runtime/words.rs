//~ Tables of words. plan/word_table.rs explains the keys, and plan/perfect_hash.rs the hash. Each
//~ table is a constant, so only the arithmetic that it needs is left of `look_up`.
/// Gives a number for a text, in each of several rows. A key is `N` times eight bytes.
struct WordTable<const N: usize, Displacement: 'static, Number: 'static> {
    /// It is set in each byte of a key.
    case_bit: u8,
    multipliers: &'static [u64],
    slot_bits: u32,
    bucket_bits: u32,
    displacements: &'static [Displacement],
    keys: &'static [[u64; N]],
    /// The rows, end to end. Each has a number for each key.
    numbers: &'static [Number],
    /// The number of every other text.
    otherwise: usize,
}

impl<const N: usize, Displacement, Number> WordTable<N, Displacement, Number>
where
    Displacement: Copy + Into<i64>,
    Number: Copy + Into<i64>,
{
    #[inline(always)]
    fn look_up(&self, row: usize, input: &[u8], span: Range<usize>) -> usize {
        let key = self.key(input, span);
        let products = key.iter().zip(self.multipliers).map(|(part, by)| part.wrapping_mul(*by));
        let hash = products.fold(0, u64::wrapping_add);
        let mut slot = (hash >> (64 - self.bucket_bits - self.slot_bits)) as usize;
        if self.bucket_bits > 0 {
            slot ^= self.displacements[slot >> self.slot_bits].into() as usize;
        }
        slot %= self.keys.len();
        let difference = key.iter().zip(&self.keys[slot]).fold(0, |bits, (a, b)| bits | (a ^ b));
        let number = self.numbers[row * self.keys.len() + slot].into() as usize;
        core::hint::select_unpredictable(difference == 0, number, self.otherwise)
    }

    /// The first `8 * N` bytes of a text, and zeros after its end.
    #[inline(always)]
    fn key(&self, input: &[u8], span: Range<usize>) -> [u64; N] {
        static MASKS: [[u8; 32]; 2] = [[0xFF; 32], [0; 32]];
        let mut padded = [0; 32];
        let len = (span.end - span.start).min(8 * N);
        let bytes = input.get(span.start..span.start + 8 * N).unwrap_or_else(|| {
            padded[..len].copy_from_slice(&input[span.start..][..len]);
            &padded[..8 * N]
        });
        let (parts, masks) = (bytes.as_chunks().0, MASKS.as_flattened()[32 - len..].as_chunks().0);
        let case_bits = u64::from_le_bytes([self.case_bit; 8]);
        core::array::from_fn(|index| {
            (u64::from_le_bytes(parts[index]) | case_bits) & u64::from_le_bytes(masks[index])
        })
    }
}
