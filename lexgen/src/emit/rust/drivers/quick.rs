//~ The quick way to a match. `states` runs the automaton from `at`, and leaves in one of four ways:
//~ it returns a match; it continues `'token` after an empty action's match; it breaks `'back` to
//~ take the last match that it passed; or it breaks `'token` to give up.
impl<'input> Scanner<'input> {
    /// The rule of the next match, or `NO_RULE` if that is for `match_carefully` to find.
    #[inline(always)]
    fn match_quickly(&mut self) -> usize {
        if self.end < self.careful_until {
            return NO_RULE;
        }
        let (input, base) = self.input.window();
        let mut start = self.end - base;
        'token: loop {
            let (mut at, mut state) = (start, DEAD);
            let (mut rule, mut end) = (NO_RULE, start);
            'back: {
                hole!(states);
            }
            if at - end > SHORT || !(1..=LAST_RULE).contains(&rule) {
                break 'token;
            }
            let (rule, len) = (keyword_or(rule, input, start..end), end - start);
            let len = match rule {
                hole!(quick_splits);
                _ => len,
            };
            return self.found(rule, base + start..base + start + len);
        }
        self.end = base + start;
        NO_RULE
    }

    #[inline(always)]
    fn found(&mut self, rule: usize, span: Range<usize>) -> usize {
        (self.start, self.end) = (span.start, span.end);
        rule
    }
}

/// The end of the run of bytes at `at` that `belongs` holds for.
#[inline(always)]
fn run(input: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while input.get(at).is_some_and(|&byte| belongs(byte)) {
        at += 1;
    }
    at
}

/// The state after the character at `at`, and its length. No state if the input ends first.
#[inline(never)]
fn step_over_character(state: usize, input: &[u8], at: usize) -> (usize, usize) {
    let len = input[at].leading_ones() as usize;
    let next = |state, &byte| step(state, byte);
    (input.get(at..at + len).map_or(usize::MAX, |bytes| bytes.iter().fold(state, next)), len)
}
