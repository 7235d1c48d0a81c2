//~ Splits a match of `head/tail` where neither has a fixed length. The token is the longest head
//~ that leaves a tail. `tail` reads backwards from the end.
fn short_head_len(head: &Automaton, tail: &Automaton, text: &[u8]) -> usize {
    let (mut state, mut heads) = (head.start, 0_u64);
    for (index, &byte) in text.iter().enumerate() {
        state = head.step(state, byte);
        heads |= u64::from(head.accepts[state]) << (index + 1);
    }
    let (mut state, mut len) = (tail.start, text.len());
    while len > 0 && (heads >> len & 1 == 0 || !tail.accepts[state]) {
        len -= 1;
        state = tail.step(state, text[len]);
    }
    len
}

/// What is known about the matches of one rule that end at one offset. Many tokens in a row can
/// share a long trailing context, and none of them reads it again.
#[derive(Clone)]
struct Context {
    rule: usize,
    end: usize,
    /// Whether the last 0, 1, 2 ... bytes are a tail, and the state of `tail` after all of them.
    is_tail: Vec<bool>,
    tail_state: usize,
    /// Offsets and states of `head` from which no split is reached.
    hopeless: self::alloc::collections::BTreeSet<(usize, usize)>,
}

impl Scanner<'_> {
    fn head_len(
        &mut self,
        head: &Automaton,
        tail: &Automaton,
        rule: usize,
        span: Range<usize>,
    ) -> usize {
        let (text, Range { start, end }) = (self.input.bytes(span.clone()), span);
        if text.len() <= SHORT {
            return short_head_len(head, tail, text);
        }
        let contexts = &mut self.memo.contexts;
        contexts.retain(|context| context.end > start);
        let known = contexts.iter().position(|context| (context.rule, context.end) == (rule, end));
        let index = known.unwrap_or_else(|| {
            let is_tail = Vec::from([tail.accepts[tail.start]]);
            let hopeless = Default::default();
            contexts.push(Context { rule, end, is_tail, tail_state: tail.start, hopeless });
            contexts.len() - 1
        });
        let context = &mut contexts[index];
        for &byte in text.iter().rev().skip(context.is_tail.len() - 1) {
            context.tail_state = tail.step(context.tail_state, byte);
            context.is_tail.push(tail.accepts[context.tail_state]);
        }
        let (mut state, mut len, mut trail) = (head.start, 0, Vec::new());
        for (&byte, at) in text.iter().zip(start + 1..) {
            state = head.step(state, byte);
            if state == DEAD || at % SHORT == 0 && context.hopeless.contains(&(at, state)) {
                break;
            }
            if head.accepts[state] && context.is_tail[end - at] {
                len = at - start;
                trail.clear();
            } else if at % SHORT == 0 {
                trail.push((at, state));
            }
        }
        context.hopeless.extend(trail);
        len
    }
}
