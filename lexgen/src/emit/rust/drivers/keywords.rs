//~ One table of keywords, with its perfect hash function.
/// The rule of the keyword at `span`, or rule hole!(host) if it is none.
#[inline(always)]
fn keyword_or_hole!(host)(input: &[u8], span: Range<usize>) -> usize {
    let key = keyword_key::<hole!(words)>(input, span, hole!(case_bit));
    hole!(slot);
    let slot = slot % hole!(slots);
    let differences = key.iter().zip(&KEYS[slot]).fold(0, |bits, (one, other)| bits | one ^ other);
    return core::hint::select_unpredictable(differences == 0, RULES[slot] as usize, hole!(host));

    static KEYS: [[u64; hole!(words)]; hole!(slots)] = [
        hole!(keys);
    ];
    hole!(rules);
}
