//~ The position in the input, and the careful way to a match.
//~
//~ That takes time linear in the whole input (Reps, "Maximal-munch tokenization in linear time",
//~ 1998). Reps notes failures at every offset. Here successes are noted too, for trailing context
//~ and `less`, but only at every `STRIDE`th offset, and only in text that is being scanned again.
/// The state from which no match is possible.
const DEAD: usize = 0;
/// Rules count from 1.
const NO_RULE: usize = 0;
/// The distance between the offsets that have notes.
const STRIDE: usize = 32;
/// The quick way may read this number of bytes past its token, which it leaves no notes on.
const FREE_LOOKAHEAD: usize = 128;

/// The automaton of a specification.
trait Rules {
    type Unit: Unit;
    /// The rules after this one stand for input that the specification does not match.
    const LAST_RULE: usize;
    /// Whether a rule opens with `^`.
    const HAS_ANCHORS: bool;
    const REJECTS: bool;

    fn start(condition: usize, starts_line: bool) -> usize;
    fn step(state: usize, byte: u8) -> usize;
    /// The rule that wins in `state`, or `NO_RULE`.
    fn rule_of(state: usize) -> usize;
    /// All rules that `state` accepts, the best first. It needs `REJECTS`.
    fn all_rules_of(state: usize) -> &'static [u32];
    /// Passes over some of the bytes at `at` on which `state` loops.
    fn end_of_run(state: usize, input: &[u8], at: usize) -> usize;
    /// Keywords are not in the automaton. They match as the rule for names does, and are then
    /// looked up.
    fn keyword_or(rule: usize, input: &[u8], span: Range<usize>) -> usize;
    /// Where a match's trailing context begins; `None` if that takes a long search.
    fn token_end(rule: usize, input: &[u8], span: Range<usize>) -> Option<usize>;
    /// The automata for that search, if both parts of the rule vary in length.
    fn head_and_tail(rule: usize) -> Option<[&'static Automaton; 2]>;
}

/// What the quick way gives.
enum Found {
    Rule(usize),
    /// A rule whose action only names a token.
    Constant(usize),
    /// The next match is for the careful way to find.
    Nothing,
}

/// Why the careful way has no match.
enum Stop<U, E> {
    Unmatched(U),
    InvalidUtf8,
    Failed(E),
    End,
}

/// What a run of an automaton has found out, by an offset and its state there.
type Notes = BTreeMap<(usize, usize), (usize, usize)>;

#[derive(Clone)]
struct Matcher<I, R> {
    input: I,
    /// The current match is `start..end`, and the next begins at `end`.
    start: usize,
    end: usize,
    /// Where the automaton began to read, if that is after `start`, as it is after `more`.
    from: usize,
    /// A match that begins before this offset is left to the careful way.
    careful_until: usize,
    /// Whether the next match is appended to the current one.
    appends: bool,
    is_finished: bool,
    /// The rule and the end of the longest match from each place on.
    notes: Notes,
    /// The places of the current run that will get a note.
    trail: Vec<(usize, usize)>,
    long_matches: Vec<LongMatch>,
    rejection: Rejection,
    /// An offset at or before `start`, and one that was the end of a match, with their places.
    known_start: Cell<(usize, LineColumn)>,
    known_end: Cell<(usize, LineColumn)>,
    rules: core::marker::PhantomData<R>,
}

/// Most matches are never rejected, so the others at the same place are listed only when one is.
#[derive(Clone, Default)]
struct Rejection {
    is_due: bool,
    /// The start condition of the current match.
    condition: usize,
    is_listed: bool,
    /// The rules and ends of the other matches, the best last.
    others: Vec<(usize, usize)>,
}

impl<I: Input, R: Rules> Matcher<I, R> {
    fn new(input: I) -> Self {
        Self {
            input,
            start: 0,
            end: 0,
            from: 0,
            careful_until: 0,
            appends: false,
            is_finished: false,
            notes: Notes::new(),
            trail: Vec::new(),
            long_matches: Vec::new(),
            rejection: Rejection::default(),
            known_start: Cell::new((0, LineColumn::FIRST)),
            known_end: Cell::new((0, LineColumn::FIRST)),
            rules: core::marker::PhantomData,
        }
    }

    #[inline]
    fn shorten(&mut self, len: usize) {
        self.careful_until = self.careful_until.max(self.end.saturating_sub(STRIDE));
        self.end = self.start + R::Unit::round_up(self.input.slice(self.start..self.end), len);
        self.lengthen(0);
    }

    #[inline]
    fn lengthen(&mut self, len: usize) {
        self.end += len;
        if self.appends {
            self.append_next();
        }
    }

    #[inline]
    fn append_next(&mut self) {
        self.appends = true;
        self.careful_until = self.careful_until.max(self.end + 1);
    }

    fn finish(&mut self) {
        self.is_finished = true;
        self.careful_until = usize::MAX;
    }

    #[inline(always)]
    fn is_rejected(&self) -> bool {
        R::REJECTS && self.rejection.is_due
    }

    #[inline(always)]
    fn must_be_careful(&self) -> bool {
        self.end < self.careful_until || self.is_rejected()
    }

    /// The state in which a match at `offset` begins.
    #[inline(always)]
    fn first_state(&self, condition: usize, offset: usize) -> usize {
        let starts_line = || offset == 0 || self.input.slice(offset - 1..offset) == b"\n";
        R::start(condition, R::HAS_ANCHORS && starts_line())
    }

    /// Takes a match of the quick way.
    #[inline(always)]
    fn found(&mut self, found: Found, condition: usize, span: Range<usize>) -> Found {
        (self.start, self.end) = (span.start, span.end);
        if R::REJECTS {
            (self.rejection.condition, self.rejection.is_listed) = (condition, false);
        }
        found
    }

    /// Finds the next match whatever it takes, and gives its rule.
    #[inline]
    fn match_carefully(&mut self, condition: usize) -> Result<usize, Stop<R::Unit, I::Error>> {
        if self.is_finished {
            self.rejection.is_due = false;
            return Err(Stop::End);
        }
        let appends = core::mem::take(&mut self.appends);
        if self.is_rejected() {
            self.end = self.from.max(self.start);
        } else if !appends {
            self.start = self.end;
        }
        let from = self.end;
        self.from = from;
        if self.input.would_release(self.start) {
            self.start_place();
            self.input.release(self.start);
        }
        let best =
            if self.is_rejected() { self.next_best(from) } else { self.longest(condition, from) };
        if let Some(error) = self.input.take_error() {
            self.end = self.input.available();
            self.finish();
            return Err(Stop::Failed(error));
        }
        let (rule, end) = best.ok_or(Stop::End)?;
        if rule > R::LAST_RULE {
            let (unit, len) = R::Unit::read(&mut self.input, from).ok_or(Stop::End)?;
            (self.start, self.end) = (from, from + len);
            return Err(unit.map_or(Stop::InvalidUtf8, Stop::Unmatched));
        }
        let (text, len) = (self.input.slice(from..end), end - from);
        let rule = R::keyword_or(rule, text, 0..len);
        self.end = match R::head_and_tail(rule) {
            Some(automata) => self.search_token_end(automata, rule, from..end),
            None => from + R::token_end(rule, text, 0..len).unwrap_or(len),
        };
        self.careful_until = self.careful_until.max(end.saturating_sub(STRIDE));
        Ok(rule)
    }

    /// The rule and the end of the longest match at `from`.
    fn longest(&mut self, condition: usize, from: usize) -> Option<(usize, usize)> {
        (self.rejection.condition, self.rejection.is_listed) = (condition, false);
        while let Some(stale) = self.notes.first_entry().filter(|note| note.key().0 < from) {
            stale.remove();
        }
        let (mut state, mut at) = (self.first_state(condition, from), from);
        let mut longest = (NO_RULE, from);
        loop {
            state = self.step_at(state, at);
            if state == DEAD {
                break;
            }
            at += 1;
            if R::rule_of(state) != NO_RULE {
                longest = (R::rule_of(state), at);
            }
            if at.is_multiple_of(STRIDE) && at <= self.careful_until {
                match self.notes.get(&(at, state)) {
                    None => self.trail.push((at, state)),
                    Some(&(NO_RULE, _)) => break,
                    Some(&ahead) => {
                        longest = ahead;
                        break;
                    }
                }
            }
        }
        for (offset, state) in self.trail.drain(..) {
            let ahead = if offset <= longest.1 { longest } else { (NO_RULE, 0) };
            self.notes.insert((offset, state), ahead);
        }
        self.careful_until = self.careful_until.max(at.saturating_sub(STRIDE));
        (longest.0 != NO_RULE).then_some(longest)
    }

    /// The rule and the end of the best match at `from` that has not been rejected.
    fn next_best(&mut self, from: usize) -> Option<(usize, usize)> {
        self.rejection.is_due = false;
        if !core::mem::replace(&mut self.rejection.is_listed, true) {
            self.rejection.others.clear();
            let (mut state, mut at) = (self.first_state(self.rejection.condition, from), from);
            while state != DEAD {
                state = self.step_at(state, at);
                at += 1;
                let rules = R::all_rules_of(state).iter().rev();
                self.rejection.others.extend(rules.map(|&rule| (rule as usize, at)));
            }
            self.rejection.others.pop();
        }
        self.rejection.others.pop()
    }

    /// The state after the byte at `offset`. A reader is not asked for a byte that cannot matter.
    #[inline(always)]
    fn step_at(&mut self, state: usize, offset: usize) -> usize {
        let is_final = || (0..=u8::MAX).all(|byte| R::step(state, byte) == DEAD);
        if offset == self.input.available() && is_final() {
            return DEAD;
        }
        self.input.byte(offset).map_or(DEAD, |byte| R::step(state, byte))
    }
}
