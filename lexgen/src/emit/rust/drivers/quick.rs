//~ The quick way to a match. `states` runs the automaton from `at`, and leaves in one of four ways:
//~ it returns a match; it continues `'token` after an empty action's match; it breaks `'back` to
//~ take the last match that it passed; or it breaks `'token` to give up.
enum Found {
    Rule(usize),
    /// A rule whose action only names a token.
    Plain(usize),
    /// The next match is for `match_carefully` to find.
    Nothing,
}

impl<'input> Scanner<'input> {
    #[inline(always)]
    fn match_quickly(&mut self) -> Found {
        if self.end < self.careful_until {
            return Found::Nothing;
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
            return self.found(Found::Rule(rule), base + start..base + start + len);
        }
        self.end = base + start;
        Found::Nothing
    }

    #[inline(always)]
    fn found(&mut self, found: Found, span: Range<usize>) -> Found {
        (self.start, self.end) = (span.start, span.end);
        found
    }
}

/// The end of the run of bytes at `at` that `belongs` holds for.
#[inline(always)]
fn narrow_run(input: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while input.get(at).is_some_and(|&byte| belongs(byte)) {
        at += 1;
    }
    at
}

/// The same, sixteen bytes at a time.
#[inline(always)]
fn wide_run(input: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while let Some(bytes) = input.get(at..at + 16) {
        let mut stops = [0; 16];
        for index in 0..16 {
            stops[index] = if belongs(bytes[index]) { 0 } else { 0xFF };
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

/// The state after the character at `at`, and its length. No state if the input ends first.
#[inline(never)]
fn step_over_character(state: usize, input: &[u8], at: usize) -> (usize, usize) {
    let len = input[at].leading_ones() as usize;
    let next = |state, &byte| step(state, byte);
    (input.get(at..at + len).map_or(usize::MAX, |bytes| bytes.iter().fold(state, next)), len)
}
