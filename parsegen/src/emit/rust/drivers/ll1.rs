//~ The top-down engine: the steps of `ll1::Plan`, which tells what each means, and a pushdown
//~ automaton that follows them.

/// An index into `YY_STEPS`. The first positions predict the nonterminals of those numbers.
type YyPosition = usize;

#[derive(Clone, Copy)]
#[allow(dead_code)]
enum YyStep {
    Predict(u32),
    Match(u32),
    Call(u32),
    Act(u32),
    Reduce(u32),
    Repeat(u32),
    Accept,
}

const YY_START: YyPosition = hole!(start_position);
static YY_STEPS: &[YyStep] = {
    use YyStep::*;
    &[
        hole!(steps);
    ]
};
hole!(tables);

/// An unfinished call.
struct YyFrame {
    call: YyPosition,
    /// How long the trail was then.
    base: usize,
}

struct YyEngine {
    /// Where the parser last read a token or failed. A push parser goes on from there.
    position: YyPosition,
    frames: Vec<YyFrame>,
    /// The nonterminals that have chosen a rule since the last read. What could have begun them is
    /// expected too.
    passed: Vec<usize>,
}

#[allow(unused_parens, clippy::all)]
impl YyEngine {
    fn new() -> Self {
        Self { position: YY_START, frames: Vec::new(), passed: Vec::new() }
    }

    fn run<hole!(lifetimes)YyL>(
        &mut self,
        input: &mut YyInput<hole!(lifetimes)YyL>,
        stacks: &mut YyStackshole!(generics),
        source: &mut (impl YySource<hole!(token), YyL>hole!(source_bound))hole!(parameters),
    ) -> YyResult<(), YyStatus> {
        let (lookahead, behind_error, error_start) = (YY_UNREAD, YY_UNREAD, 0);
        let mut run = YyRun { engine: self, input, stacks, source, lookahead, behind_error, error_start };
        hole!(descend);
        run.follow_steps(hole!(first_arguments))
    }

    /// The tokens that the parser could go on to match.
    #[cold]
    fn expected(&self) -> Vec<TokenKind> {
        let mut nonterminals = self.passed.clone();
        let (mut at, mut frames) = (self.position, self.frames.iter());
        let matched = loop {
            at = match YY_STEPS[at] {
                YyStep::Match(terminal) => break Some(terminal as YyTerminal),
                YyStep::Accept => break None,
                YyStep::Act(_) => at + 1,
                YyStep::Predict(next) | YyStep::Call(next) | YyStep::Repeat(next) => {
                    nonterminals.push(next as usize);
                    match YY_STEPS[at] {
                        _ if YY_EMPTY_RULES[next as usize] == 0 => break None,
                        YyStep::Call(_) => at + 1,
                        _ => frames.next_back().map_or(YY_START, |frame| frame.call) + 1,
                    }
                }
                YyStep::Reduce(_) => frames.next_back().map_or(YY_START, |frame| frame.call) + 1,
            };
        };
        let begins = |nonterminal: usize, terminal: YyTerminal| {
            YY_FIRST[nonterminal * YY_UNREAD.div_ceil(8) + terminal / 8] >> (terminal % 8) & 1 == 1
        };
        let is_expected = |terminal| {
            matched == Some(terminal) || nonterminals.iter().any(|&next| begins(next, terminal))
        };
        TokenKind::ALL.iter().copied().filter(|&kind| is_expected(kind as YyTerminal)).collect()
    }
}

/// The engine at work.
struct YyRun<'yy, hole!(lifetimes)YyL, YyS> {
    engine: &'yy mut YyEngine,
    input: &'yy mut YyInput<hole!(lifetimes)YyL>,
    stacks: &'yy mut YyStackshole!(generics),
    source: &'yy mut YyS,
    lookahead: YyTerminal,
    /// While `error` is the lookahead: the true one, and where the text of `error` begins.
    behind_error: YyTerminal,
    error_start: usize,
}

#[allow(dead_code, unreachable_code, unused, clippy::all)]
impl<hole!(lifetimes)YyL, YyS: YySource<hole!(token), YyL>hole!(source_bound)> YyRun<'_, hole!(lifetimes)YyL, YyS> {
    fn follow_steps(&mut selfhole!(parameters)) -> YyResult<(), YyStatus> {
        let mut at = self.engine.position;
        loop {
            at = match YY_STEPS[at] {
                YyStep::Predict(_) => match self.predict(at)? {
                    0 => self.recover(at)?,
                    start => start,
                },
                YyStep::Match(wanted) if self.peek(at)? != wanted as YyTerminal => self.recover(at)?,
                YyStep::Match(_) if self.lookahead == YY_ERROR => {
                    self.stacks.push_error(self.error_start);
                    self.lookahead = self.behind_error;
                    at + 1
                }
                YyStep::Match(_) => {
                    self.shift();
                    at + 1
                }
                YyStep::Call(nonterminal) => {
                    self.push_frame(at)?;
                    nonterminal as YyPosition
                }
                YyStep::Act(rule) | YyStep::Reduce(rule) => {
                    hole!(reduce);
                    1 + if matches!(YY_STEPS[at], YyStep::Act(_)) { at } else { self.pop_frame() }
                }
                YyStep::Repeat(nonterminal) => self.repeat(nonterminal as usize),
                YyStep::Accept => return Ok(()),
            };
        }
    }

    /// The lookahead token, for the step `at`.
    #[inline(always)]
    fn peek(&mut self, at: YyPosition) -> YyResult<YyTerminal, YyStatus> {
        if self.lookahead == YY_UNREAD {
            self.engine.position = at;
            self.engine.passed.clear();
            self.lookahead = self.input.read(self.source)?;
        }
        Ok(self.lookahead)
    }

    /// The start of the rule that `nonterminal` chooses; 0 if it has none for this token.
    fn predict(&mut self, nonterminal: usize) -> YyResult<YyPosition, YyStatus> {
        let mut start = YY_DEFAULTS[nonterminal] as YyPosition;
        if YY_READS[nonterminal] != 0 {
            let terminal = self.peek(nonterminal)?;
            let slot = YY_CASE_BASES[nonterminal] as usize + terminal;
            if YY_CASE_COLUMNS[slot] as YyTerminal == terminal {
                start = YY_CASES[slot] as YyPosition;
            }
            self.engine.passed.push(nonterminal);
        }
        yy_trace_expansion(start);
        Ok(start)
    }

    #[inline(always)]
    fn shift(&mut self) {
        self.stacks.shift(self.input);
        self.lookahead = YY_UNREAD;
    }

    #[inline(always)]
    fn push_frame(&mut self, call: YyPosition) -> YyResult<(), YyStatus> {
        if self.engine.frames.len() >= YY_MAX_DEPTH {
            return Err(self.input.too_deep());
        }
        self.engine.frames.push(YyFrame { call, base: self.stacks.trail.len() });
        Ok(())
    }

    /// Ends a call, whose value is on top, and tells where it was made.
    #[inline(always)]
    fn pop_frame(&mut self) -> YyPosition {
        let YyFrame { call, base } = yy_pop(&mut self.engine.frames);
        if self.stacks.trail.len() > base + 1 {
            self.stacks.end_loop(base);
        }
        call
    }

    /// Ends a round of a loop, and gives the position of the next.
    fn repeat(&mut self, nonterminal: usize) -> YyPosition {
        let base = self.engine.frames.last().map_or(0, |frame| frame.base);
        self.stacks.retire(base, YY_KEPT_SLOTS[nonterminal] as usize);
        nonterminal
    }

    /// Reports that the step `at` has failed, and gives up symbols until `error` can come next.
    #[cold]
    fn recover(&mut self, mut at: YyPosition) -> YyResult<YyPosition, YyStatus> {
        if self.lookahead == YY_ERROR {
            return Err(YyStatus::Failed);
        }
        self.engine.position = at;
        self.behind_error =
            self.input.syntax_error(self.lookahead, self.stacks, || self.engine.expected())?;
        let mut kept = self.stacks.trail.len();
        while YY_RESUMES[at] == 0 {
            YyFrame { call: at, base: kept } = self.engine.frames.pop().ok_or(YyStatus::Failed)?;
        }
        let count = self.stacks.trail.len() - kept + YY_DISCARDS[at] as usize;
        self.error_start = self.stacks.give_up(count, self.input.span.start);
        self.lookahead = YY_ERROR;
        Ok(YY_RESUMES[at] as YyPosition)
    }
}

#[allow(unused_variables, clippy::all)]
implhole!(generics) YyStackshole!(generics) {
    /// Merges the symbols from `base` on, but for the last `kept`, into one without a value.
    fn retire(&mut self, base: usize, kept: usize) {
        let end = self.trail.len().saturating_sub(kept);
        if end <= base {
            return;
        }
        let mut span = self.trail[end - 1].span.clone();
        for index in (base..end).rev() {
            let entry = self.trail.remove(index);
            if !entry.span.is_empty() {
                span.start = entry.span.start;
            }
            self.drop_value(entry.stack, self.count_on(entry.stack, kept));
        }
        self.trail.insert(base, YyEntry { span, stack: 0 });
    }

    /// Lets the symbol on top stand for all the rounds of a loop, which began at `base`.
    fn end_loop(&mut self, base: usize) {
        let span = self.span_of_last(self.trail.len() - base);
        self.retire(base, 1);
        let stack = self.trail[base + 1].stack;
        self.replace(2, stack, span);
    }
}

#[inline(always)]
#[allow(clippy::match_single_binding, clippy::single_match)]
fn yy_trace_expansion(start: YyPosition) {
    match start {
        hole!(expansions);
        _ => {}
    }
}
