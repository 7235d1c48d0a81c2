//~ Takes the place of `longest.rs` in a scanner whose actions call `reject`.
/// The other matches at the place of the current one.
#[derive(Clone, Default)]
struct Memo {
    /// Their rules and ends, the best last.
    candidates: Vec<(usize, usize)>,
    rejected: bool,
    contexts: Contexts,
}

impl Scanner<'_> {
    /// Drops the current match, with the action's value, for the next best at the same place.
    pub fn reject(&mut self) {
        self.memo.rejected = true;
    }

    /// Where the automaton starts to read.
    fn begin_match(&mut self) -> usize {
        let appending = core::mem::take(&mut self.appending);
        if self.memo.rejected {
            self.end = self.from;
        } else if !appending {
            self.start = self.end;
        }
        self.end
    }

    /// The rule and the end of the best match at `from` that has not been rejected.
    fn next_candidate(&mut self, from: usize) -> Option<(usize, usize)> {
        if !core::mem::take(&mut self.memo.rejected) {
            self.memo.candidates.clear();
            let (mut state, mut at) = (self.first_state(from), from);
            while state != DEAD {
                state = self.step_at(state, at);
                at += 1;
                let rules = ALL_RULES_OF[state].iter().rev();
                self.memo.candidates.extend(rules.map(|&rule| (rule as usize, at)));
            }
        }
        self.memo.candidates.pop()
    }
}
