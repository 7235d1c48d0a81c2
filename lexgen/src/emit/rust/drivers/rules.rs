//~ The scanner's automaton as tables. plan/packed.rs explains the packing.
#[derive(Clone)]
struct Dfa;

impl Rules for Dfa {
    type Unit = hole!(unit_type, char);
    const LAST_RULE: usize = hole!(last_rule, 2);
    const HAS_ANCHORS: bool = hole!(has_anchors, false);
    const REJECTS: bool = hole!(rejects, false);

    #[inline(always)]
    fn start(condition: usize, starts_line: bool) -> usize {
        const STARTS: &[[u32; 2]] = &hole!(starts, [[1, 1], [1, 1]]);
        STARTS[condition][usize::from(starts_line)] as usize
    }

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

    fn all_rules_of(state: usize) -> &'static [u32] {
        ALL_RULES_OF[state]
    }

    #[inline(always)]
    fn end_of_run(state: usize, input: &[u8], at: usize) -> usize {
        match RUN_OF.get(state).copied().unwrap_or(0) {
            //~ hole runs
            1 => wide_run(input, at, |byte| within(byte, b'a', b'z')),
            //~ end
            _ => at,
        }
    }

    #[inline(always)]
    fn keyword_or(rule: usize, input: &[u8], span: Range<usize>) -> usize {
        match rule {
            //~ hole hosts
            3 => span.len(),
            //~ end
            _ => rule,
        }
    }

    #[inline(always)]
    fn token_end(rule: usize, input: &[u8], span: Range<usize>) -> Option<usize> {
        match rule {
            //~ hole cuts
            3 => Some(span.end - 1),
            //~ end
            _ => Some(span.end),
        }
    }

    fn head_and_tail(rule: usize) -> Option<[&'static Automaton; 2]> {
        match rule {
            //~ hole contexts
            3 => Some([&HEAD_3, &HEAD_3]),
            //~ end
            _ => None,
        }
    }
}

//~ hole tables
static CLASS_OF: [u8; 256] = {
    let (mut classes, mut byte) = ([0; 256], b'a');
    while byte <= b'z' {
        (classes[byte as usize], byte) = (1, byte + 1);
    }
    classes
};
static BASE_OF: [u8; 3] = [0; 3];
static CLASSES: [u8; 2] = [2; 2];
static TARGETS: [u8; 2] = [0; 2];
static MODEL_OF: [u8; 3] = [0, 2, 2];
static MODELS: [u8; 4] = [0, 0, 0, 2];
static RULE_OF: [u8; 3] = [0, 0, 1];
static RUN_OF: [u8; 3] = [0, 0, 1];
static ALL_RULES_OF: &[&[u32]] = &[];
static HEAD_3: Automaton =
    Automaton { start: 0, width: 1, classes: &[0; 256], targets: &[0], accepts: &[false] };
//~ end
