//~ The careful way to a match. `longest.rs` or `reject.rs` has its `next_candidate` and `Memo`.
/// So many bytes may be scanned twice without a note being made.
const SHORT: usize = 32;

type Contexts = hole!(contexts);

/// Why there is no match.
enum Stop {
    Error(ScanError),
    End,
}

impl<'input> Scanner<'input> {
    /// Finds the next match whatever it takes, and gives its rule.
    #[cold]
    #[inline(never)]
    fn match_carefully(&mut self) -> Result<usize, Stop> {
        if self.finished {
            return Err(Stop::End);
        }
        let from = self.begin_match();
        self.from = from;
        self.release_scanned_input();
        let candidate = self.next_candidate(from);
        if let Some(error) = self.input.take_error() {
            self.end = self.input.len();
            self.terminate();
            return Err(Stop::Error(error));
        }
        let (rule, end) = candidate.ok_or(Stop::End)?;
        if rule > LAST_RULE {
            let (unit, len) = self.unit_at(from).ok_or(Stop::End)?;
            (self.start, self.end) = (from, from + len);
            return Err(Stop::Error(unit.map_or_else(|error| error, ScanError::Unmatched)));
        }
        let len = end - from;
        let rule = keyword_or(rule, self.input.bytes(from..end), 0..len);
        self.end = from + match rule {
            hole!(careful_splits);
            _ => len,
        };
        self.careful_until = self.careful_until.max(end.saturating_sub(SHORT));
        Ok(rule)
    }

    /// The state after the byte at `offset`. A reader is not asked for a byte that cannot matter.
    #[inline(always)]
    fn step_at(&mut self, state: usize, offset: usize) -> usize {
        if offset == self.input.len() && (0..=u8::MAX).all(|byte| step(state, byte) == DEAD) {
            return DEAD;
        }
        self.input.byte(offset).map_or(DEAD, |byte| step(state, byte))
    }
}
