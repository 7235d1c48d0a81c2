//~ Reads the tables of the rules' DFA.
/// The state from which no match is possible.
const DEAD: usize = 0;
/// Rules count from 1.
const NO_RULE: usize = 0;
/// The rules after this one stand for input that the specification does not match.
const LAST_RULE: usize = hole!(last_rule);

/// A state stores only where it differs from the row that is its model.
#[inline(always)]
fn step(state: usize, byte: u8) -> usize {
    let class = CLASS_OF[byte as usize] as usize;
    let slot = BASE_OF[state] as usize + class;
    if CLASSES[slot] as usize == class {
        TARGETS[slot] as usize
    } else {
        MODELS[MODEL_OF[state] as usize + class] as usize
    }
}

#[inline(always)]
fn rule_of(state: usize) -> usize {
    RULE_OF[state] as usize
}

/// Keywords are not in the DFA. They match as the rule for names does, and are then looked up.
#[inline(always)]
fn keyword_or(rule: usize, input: &[u8], span: Range<usize>) -> usize {
    match rule {
        hole!(hosts);
        _ => rule,
    }
}

/// The first `8 * N` bytes of a word, each with `case_bit` set, and zeros after them.
#[inline(always)]
fn keyword_key<const N: usize>(input: &[u8], span: Range<usize>, case_bit: u8) -> [u64; N] {
    static MASKS: [[u8; 32]; 2] = [[0xFF; 32], [0; 32]];
    let mut padded = [0; 32];
    let len = (span.end - span.start).min(8 * N);
    let bytes = input.get(span.start..span.start + 8 * N).unwrap_or_else(|| {
        padded[..len].copy_from_slice(&input[span.start..][..len]);
        &padded[..8 * N]
    });
    let (words, masks) = (bytes.as_chunks().0, MASKS.as_flattened()[32 - len..].as_chunks().0);
    let case_bits = u64::from_le_bytes([case_bit; 8]);
    core::array::from_fn(|index| {
        (u64::from_le_bytes(words[index]) | case_bits) & u64::from_le_bytes(masks[index])
    })
}
