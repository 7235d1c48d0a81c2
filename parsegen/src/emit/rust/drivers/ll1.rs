//~ The top-down engine: a pushdown automaton that follows the steps of `plan::top_down`, which tells what
//~ each means, and the parts from which recursive descent is generated.
use super::*; //~

/// Recursive descent nests this many calls on the machine's stack at most.
const MOST_RECURSION: usize = 256;

/// An index into `STEPS`. The first steps predict the nonterminals of those numbers.
pub type StepId = usize;

#[derive(Clone, Copy)]
pub enum Step {
    Predict(u32),
    Match(u32),
    Call(u32),
    Act(u32),
    Reduce(u32),
    Repeat(u32),
    Accept,
}

/// An unfinished call.
#[derive(Clone)]
struct Frame {
    call: StepId,
    /// How long the trail was then.
    base: usize,
}

#[derive(Clone)]
pub struct TopDown {
    /// Where the parser last read a token, failed or handed over. The automaton goes on from there.
    at: StepId,
    frames: Vec<Frame>,
    /// The nonterminals that have chosen a rule since the last read. What could have begun them is
    /// expected too.
    passed: Vec<usize>,
    pub lookahead: Terminal,
    /// Where the text of `error` begins, while that is the lookahead and the true one is held.
    error_start: Position,
    has_begun: bool,
}

impl Engine for TopDown {
    fn new(at: StepId) -> Self {
        let (frames, passed, error_start, has_begun) = Default::default();
        Self { at, frames, passed, lookahead: UNREAD, error_start, has_begun }
    }

    #[cold]
    fn expected(&self) -> Vec<TokenKind> {
        let (nonterminals, matched) = self.outlook();
        let begins = |nonterminal: usize, terminal: Terminal| {
            FIRST_SETS[nonterminal * UNREAD.div_ceil(8) + terminal / 8] >> (terminal % 8) & 1 == 1
        };
        let is_expected = |terminal| {
            matched == Some(terminal) || nonterminals.iter().any(|&next| begins(next, terminal))
        };
        KINDS.iter().copied().filter(|&kind| is_expected(kind as Terminal)).collect()
    }

    fn places(&self, _terminal: Terminal, trail: &[Symbol]) -> Vec<usize> {
        // A nonterminal with one rule is entered before its first token is read.
        let read = trail.iter().rposition(Symbol::has_text).map_or(0, |last| last + 1);
        let begun = &self.frames[self.frames.partition_point(|frame| frame.base < read)..];
        let called = begun.iter().filter_map(|frame| match STEPS[frame.call] {
            Step::Call(nonterminal) => Some(nonterminal as usize),
            _ => None,
        });
        called.chain(self.outlook().0).collect()
    }
}

impl TopDown {
    /// The nonterminals that the last token read could have begun, and a terminal that it could
    /// have been.
    fn outlook(&self) -> (Vec<usize>, Option<Terminal>) {
        let mut nonterminals = self.passed.clone();
        let (mut at, mut frames) = (self.at, self.frames.iter());
        let mut after_call = || frames.next_back().expect("every rule has been called").call + 1;
        let matched = loop {
            at = match STEPS[at] {
                Step::Match(terminal) => break Some(terminal as Terminal),
                Step::Accept => break None,
                Step::Act(_) => at + 1,
                Step::Predict(next) | Step::Call(next) | Step::Repeat(next) => {
                    nonterminals.push(next as usize);
                    match STEPS[at] {
                        _ if EMPTY_RULES[next as usize] == 0 => break None,
                        Step::Call(_) => at + 1,
                        _ => after_call(),
                    }
                }
                Step::Reduce(_) => after_call(),
            };
        };
        (nonterminals, matched)
    }
}

// The automaton.
impl<G: Grammar, L> Parser<G, L, TopDown> {
    /// `reduce` runs the rule of that number.
    pub fn follow_steps<S: Source<G::Token, L>>(
        &mut self,
        source: &mut S,
        mut reduce: impl FnMut(&mut Self, &mut S, usize) -> Outcome,
    ) -> Outcome {
        let mut at = self.engine.at;
        loop {
            at = match STEPS[at] {
                Step::Predict(_) => match self.predict(at, source)? {
                    0 => self.recover(at)?,
                    start => start,
                },
                Step::Match(wanted) if self.peek(at, source)? != wanted as Terminal => {
                    self.recover(at)?
                }
                Step::Match(_) if self.engine.lookahead == ERROR => {
                    self.stacks.push_error(self.engine.error_start);
                    self.engine.lookahead = self.input.take_held();
                    at + 1
                }
                Step::Match(_) => {
                    self.shift(G::push_value);
                    self.engine.lookahead = UNREAD;
                    at + 1
                }
                Step::Call(nonterminal) => {
                    self.push_frame(at)?;
                    nonterminal as StepId
                }
                Step::Act(rule) | Step::Reduce(rule) => {
                    reduce(self, source, rule as usize)?;
                    1 + if let Step::Act(_) = STEPS[at] { at } else { self.pop_frame() }
                }
                Step::Repeat(nonterminal) => self.repeat(nonterminal as usize),
                Step::Accept => return Ok(()),
            };
        }
    }

    /// The lookahead token, for the step `at`.
    #[inline(always)]
    pub fn peek(&mut self, at: StepId, source: &mut impl Source<G::Token, L>) -> Outcome<Terminal> {
        if self.engine.lookahead == UNREAD {
            self.read(at, source)?;
        }
        Ok(self.engine.lookahead)
    }

    #[inline]
    fn read(&mut self, at: StepId, source: &mut impl Source<G::Token, L>) -> Outcome {
        self.engine.at = at;
        self.engine.passed.clear();
        self.engine.lookahead = self.take_token(source)?;
        Ok(())
    }

    /// The start of the rule that `nonterminal` chooses; 0 if it has none for this token.
    fn predict(
        &mut self,
        nonterminal: usize,
        source: &mut impl Source<G::Token, L>,
    ) -> Outcome<StepId> {
        let mut start = DEFAULTS[nonterminal] as StepId;
        if READS[nonterminal] != 0 {
            let terminal = self.peek(nonterminal, source)?;
            let slot = CASE_BASES[nonterminal] as usize + terminal;
            if CASE_COLUMNS[slot] as Terminal == terminal {
                start = CASES[slot] as StepId;
            }
            self.pass(nonterminal);
        }
        self.trace_expansion(start);
        Ok(start)
    }

    /// Notes that `nonterminal` has chosen a rule, which may be an empty one on a wrong token.
    #[inline(always)]
    pub fn pass(&mut self, nonterminal: usize) {
        self.engine.passed.push(nonterminal);
    }

    #[inline(always)]
    pub fn trace_expansion(&mut self, start: StepId) {
        if TRACES {
            let rules = EXPANSIONS.iter().filter(|&&(first_step, _)| first_step == start);
            rules.for_each(|(_, rule)| G::trace(core::format_args!("expand {rule}")));
        }
    }

    #[inline(always)]
    fn push_frame(&mut self, call: StepId) -> Outcome {
        if self.engine.frames.len() >= MAX_DEPTH {
            return Err(self.too_deep());
        }
        self.engine.frames.push(Frame { call, base: self.stacks.trail.len() });
        Ok(())
    }

    /// Ends a call, whose value is on top, and tells where it was made.
    #[inline(always)]
    fn pop_frame(&mut self) -> StepId {
        let Frame { call, base } = pop(&mut self.engine.frames);
        if self.stacks.trail.len() > base + 1 {
            self.stacks.end_loop(base);
        }
        call
    }

    /// Ends a round of a loop, and gives the first step of the next.
    pub fn repeat(&mut self, nonterminal: usize) -> StepId {
        let base = self.engine.frames.last().map_or(0, |frame| frame.base);
        self.stacks.retire(base, KEPT_SLOTS[nonterminal] as usize);
        nonterminal
    }

    /// Reports that the step `at` has failed, and gives up symbols until `error` can come next.
    #[cold]
    fn recover(&mut self, at: StepId) -> Outcome<StepId> {
        if self.engine.lookahead == ERROR {
            return Err(Status::Failed);
        }
        self.engine.at = at;
        self.input.held = self.syntax_error(self.engine.lookahead)?;
        self.unwind(at, 0, ParserSpan::start(&self.input.span))
    }

    /// Deals with the failure of the action of `rule`, which is one of the nonterminal `left`.
    #[cold]
    pub fn action_failed(&mut self, rule: usize, left: usize) -> Status {
        if self.engine.lookahead == ERROR {
            return Status::Failed;
        }
        let is_midrule =
            |step: &Step| core::matches!(*step, Step::Act(own) if own as usize == rule);
        let at = STEPS.iter().position(is_midrule).unwrap_or(left);
        let here = self.action_error(self.engine.lookahead);
        stopped(here.and_then(|here| self.unwind(at, 1, here)).map(|at| self.engine.at = at))
    }

    /// Gives up `extra` symbols, and then more until `error` can come after the step `at`. Gives the
    /// step to go on with. If those symbols have no text, `error` begins `here`.
    fn unwind(&mut self, mut at: StepId, extra: usize, here: Position) -> Outcome<StepId> {
        let mut kept = self.stacks.trail.len() - extra;
        while RESUMES[at] == 0 {
            Frame { call: at, base: kept } = self.engine.frames.pop().ok_or(Status::Failed)?;
        }
        let count = self.stacks.trail.len() - kept + DISCARDS[at] as usize;
        self.engine.error_start = self.stacks.give_up(count, here);
        self.engine.lookahead = ERROR;
        Ok(RESUMES[at] as StepId)
    }
}

// Recursive descent keeps the frames of the automaton up to date, so that it can hand the parse over
// at any step. That spares it all code for recovery, for pushed tokens and for depth.
impl<G: Grammar, L> Parser<G, L, TopDown> {
    /// True on the first call, since recursive descent can only start at the beginning.
    pub fn begin(&mut self) -> bool {
        !core::mem::replace(&mut self.engine.has_begun, true)
    }

    /// Whether the parse is to go on from `step`.
    pub fn is_at(&mut self, step: StepId) -> bool {
        self.engine.at == step
    }

    /// Matches the token that the step `at` wants.
    #[inline(always)]
    pub fn expect(
        &mut self,
        (wanted, at): (TokenKind, StepId),
        source: &mut impl Source<G::Token, L>,
        push_value: impl FnOnce(&mut G::Values, &mut Option<G::Token>) -> StackId,
    ) -> Outcome {
        if self.peek(at, source)? != wanted as Terminal {
            return self.hand_over(at);
        }
        self.shift(push_value);
        self.engine.lookahead = UNREAD;
        Ok(())
    }

    /// Begins the call that is the step `at`.
    #[inline(always)]
    pub fn enter(&mut self, at: StepId) -> Outcome {
        if self.engine.frames.len() >= MOST_RECURSION {
            return self.hand_over(at);
        }
        self.push_frame(at)
    }

    #[inline(always)]
    pub fn leave(&mut self) -> Outcome {
        self.pop_frame();
        Ok(())
    }

    #[cold]
    pub fn hand_over(&mut self, at: StepId) -> Outcome {
        self.engine.at = at;
        Err(Status::Interrupted)
    }
}

// What loops leave on the stacks.
impl<G: Grammar> Stacks<G> {
    /// Merges the symbols from `base` on, but for the last `kept`, into one without a value.
    fn retire(&mut self, base: usize, kept: usize) {
        let end = self.trail.len().saturating_sub(kept);
        if end <= base {
            return;
        }
        let mut merged = Symbol { stack: NO_VALUE, ..self.trail[end - 1] };
        for index in (base..end).rev() {
            let symbol = self.trail.remove(index);
            if symbol.has_text() {
                merged.start = symbol.start;
            }
            let above = self.count_on(symbol.stack, kept);
            G::drop_value(&mut self.values, symbol.stack, above);
        }
        self.trail.insert(base, merged);
    }

    /// Lets the symbol on top stand for all the rounds of a loop, which began at `base`.
    fn end_loop(&mut self, base: usize) {
        let start = self.start_from(base, self.end);
        self.retire(base, 1);
        let stack = pop(&mut self.trail).stack;
        self.trail[base] = Symbol { start, end: self.end, stack };
    }
}
