//~ The loops of states that lead to themselves. See plan/runs.rs.
/// The end of the run of bytes at `at` that `belongs` holds for.
#[inline(always)]
fn narrow_run(input: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while input.get(at).is_some_and(|&byte| belongs(byte)) {
        at += 1;
    }
    at
}

/// The same, sixteen bytes at a time. If `belongs` has no branch, rustc makes vector code of this.
#[inline(always)]
fn wide_run(input: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while let Some(bytes) = input.get(at..at + 16) {
        let mut stops = [0; 16];
        for (stop, &byte) in stops.iter_mut().zip(bytes) {
            *stop = if belongs(byte) { 0 } else { 0xFF };
        }
        let stops = u128::from_le_bytes(stops);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += 16;
    }
    narrow_run(input, at, belongs)
}

#[inline(always)]
fn within(byte: u8, first: u8, last: u8) -> bool {
    byte.wrapping_sub(first) <= last - first
}
