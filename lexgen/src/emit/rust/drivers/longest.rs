//~ The longest match, in time that is linear in the whole input (Reps, "Maximal-munch tokenization
//~ in linear time", 1998). Reps notes failures at every offset. Here successes are noted too, for
//~ trailing context and `less`, but only at every `SHORT`th offset, and only in text that is being
//~ scanned again.
/// What earlier runs of the automaton found out about the text ahead.
#[derive(Clone, Default)]
struct Memo {
    /// For an offset and a state: the rule and the end of the longest match from there on.
    notes: self::alloc::collections::BTreeMap<(usize, usize), (usize, usize)>,
    /// The places of the current run that will get a note.
    trail: Vec<(usize, usize)>,
    contexts: Contexts,
}

impl Scanner<'_> {
    /// Where the automaton starts to read.
    fn begin_match(&mut self) -> usize {
        if !core::mem::take(&mut self.appending) {
            self.start = self.end;
        }
        self.end
    }

    /// The rule and the end of the longest match at `from`.
    fn next_candidate(&mut self, from: usize) -> Option<(usize, usize)> {
        while let Some(stale) = self.memo.notes.first_entry().filter(|note| note.key().0 < from) {
            stale.remove();
        }
        let (mut state, mut at) = (self.first_state(from), from);
        let mut longest = (NO_RULE, from);
        loop {
            state = self.step_at(state, at);
            if state == DEAD {
                break;
            }
            at += 1;
            if rule_of(state) != NO_RULE {
                longest = (rule_of(state), at);
            }
            if at % SHORT == 0 && at <= self.careful_until {
                match self.memo.notes.get(&(at, state)) {
                    None => self.memo.trail.push((at, state)),
                    Some(&(NO_RULE, _)) => break,
                    Some(&ahead) => {
                        longest = ahead;
                        break;
                    }
                }
            }
        }
        for (offset, state) in self.memo.trail.drain(..) {
            let ahead = if offset <= longest.1 { longest } else { (NO_RULE, 0) };
            self.memo.notes.insert((offset, state), ahead);
        }
        self.careful_until = self.careful_until.max(at.saturating_sub(SHORT));
        (longest.0 != NO_RULE).then_some(longest)
    }
}
