//~ The bottom-up engine, but for its loop, which is generated. Errors always go by the tables.
use super::*; //~

pub type State = u32;

pub enum Action {
    Shift(State),
    Reduce { rule: usize, left: usize, length: usize },
    Accept,
    Error,
}

/// The generated loop keeps the current state, the depth and the lookahead in local variables.
#[derive(Clone, Default)]
pub struct BottomUp {
    /// The states below the current one, up to the current depth. It never shrinks.
    stack: Vec<State>,
    /// The state and the depth at the last read or recovery. The loop begins there. So does the
    /// search for the expected tokens, which a reduction on a wrong token must not mislead.
    checkpoint: (State, usize),
    /// The top of the stack as it was then, from the top down, as far as it has been overwritten.
    overwritten: Vec<State>,
    /// Room for the trials of lookahead correction.
    scratch: Vec<State>,
}

impl Engine for BottomUp {
    #[cold]
    fn expected(&self) -> Vec<TokenKind> {
        let mut scratch = Vec::new();
        let fits = |kind: &TokenKind| Trial::new(self, &mut scratch).feed(*kind as Terminal);
        KINDS.iter().copied().filter(fits).collect()
    }
}

/// A fork of the stack at the checkpoint, on which tokens are tried without running actions.
pub struct Trial<'a> {
    engine: &'a BottomUp,
    /// How many states at the bottom of the engine's stack the fork still shares.
    shared: usize,
    /// Its own states, above those.
    own: &'a mut Vec<State>,
}

impl<'a> Trial<'a> {
    #[inline]
    pub fn new(engine: &'a BottomUp, scratch: &'a mut Vec<State>) -> Self {
        let (state, depth) = engine.checkpoint;
        scratch.clear();
        scratch.push(state);
        Self { engine, shared: depth, own: scratch }
    }

    /// Makes the reductions for `terminal` and shifts it. Tells whether that can be done.
    pub fn feed(&mut self, terminal: Terminal) -> bool {
        // With more new states than there are, empty rules would repeat for ever.
        let most = self.own.len() + STATES;
        while self.own.len() <= most {
            match action(self.top(), terminal) {
                Action::Shift(target) => {
                    self.own.push(target);
                    return true;
                }
                Action::Reduce { left, length, .. } => {
                    self.shared -= length.saturating_sub(self.own.len());
                    self.own.truncate(self.own.len().saturating_sub(length));
                    self.own.push(goto(self.top(), left));
                }
                Action::Accept => return true,
                Action::Error => return false,
            }
        }
        false
    }

    #[inline]
    fn top(&self) -> State {
        let BottomUp { stack, checkpoint, overwritten, .. } = self.engine;
        let state = self.own.last().or_else(|| overwritten.get(checkpoint.1 - self.shared));
        state.copied().unwrap_or_else(|| stack[self.shared - 1])
    }
}

impl<G: Grammar, L> Parser<G, L, BottomUp> {
    /// The state, the depth and the lookahead with which the loop begins.
    #[inline(always)]
    pub fn resume(&mut self) -> (State, usize, Terminal) {
        let (state, depth) = self.engine.checkpoint;
        // Lookahead correction must see a held token again, when a state asks for it.
        if CORRECTS_LOOKAHEAD {
            return (state, depth, UNREAD);
        }
        (state, depth, core::mem::replace(&mut self.input.held, UNREAD))
    }

    /// Gives the next token, for `state` on a stack of `depth` others.
    #[inline(always)]
    pub fn read(
        &mut self,
        state: State,
        depth: usize,
        source: &mut impl Source<G::Token, L>,
    ) -> Outcome<Terminal> {
        self.engine.set_checkpoint(state, depth);
        if !CORRECTS_LOOKAHEAD {
            return self.take_token(source);
        }
        let terminal = match core::mem::replace(&mut self.input.held, UNREAD) {
            UNREAD => self.take_token(source)?,
            held => held,
        };
        if self.engine.would_shift(terminal) {
            return Ok(terminal);
        }
        Err(self.recover(state, depth, terminal))
    }

    /// Puts `state` on a stack of `depth` states, and gives the new depth.
    #[inline(always)]
    pub fn push(&mut self, state: State, depth: usize) -> Outcome<usize> {
        match self.engine.stack.get_mut(depth) {
            Some(slot) => *slot = state,
            None => self.grow(state)?,
        }
        Ok(depth + 1)
    }

    /// Pushes for an empty rule, which alone can write to the stack between a read and its shift.
    #[inline]
    pub fn push_empty(&mut self, state: State, depth: usize) -> Outcome<usize> {
        if depth < self.engine.checkpoint.1 {
            self.engine.save_from(depth);
        }
        self.push(state, depth)
    }

    /// The state under the current one.
    #[inline(always)]
    pub fn below(&mut self, depth: usize) -> State {
        self.engine.stack[depth - 1]
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self, state: State) -> Outcome {
        if self.engine.stack.len() >= MAX_DEPTH {
            return Err(self.too_deep());
        }
        self.engine.stack.push(state);
        Ok(())
    }

    /// Deals with a `state` that has no action for the `lookahead`.
    #[cold]
    #[inline(never)]
    pub fn reject(
        &mut self,
        (state, depth, lookahead): (State, usize, Terminal),
        source: &mut impl Source<G::Token, L>,
    ) -> Outcome {
        let lookahead =
            if lookahead == UNREAD { self.read(state, depth, source)? } else { lookahead };
        Err(self.recover(state, depth, lookahead))
    }

    #[cold]
    #[inline(never)]
    fn recover(&mut self, state: State, depth: usize, lookahead: Terminal) -> Status {
        self.shift_error(state, depth, lookahead).err().unwrap_or(Status::Interrupted)
    }

    /// Reports the error, pops states until one shifts `error`, and shifts it.
    fn shift_error(&mut self, mut state: State, depth: usize, lookahead: Terminal) -> Outcome {
        self.input.held = self.syntax_error(lookahead)?;
        let mut kept = depth;
        let target = loop {
            if let Action::Shift(target) = action(state, ERROR) {
                break target;
            }
            kept = kept.checked_sub(1).ok_or(Status::Failed)?;
            state = self.engine.stack[kept];
        };
        let start = self.stacks.give_up(depth - kept, Location::start(&self.input.span));
        self.stacks.push_error(start);
        let depth = self.push(state, kept)?;
        self.engine.set_checkpoint(target, depth);
        Ok(())
    }
}

impl BottomUp {
    #[inline(always)]
    fn set_checkpoint(&mut self, state: State, depth: usize) {
        self.checkpoint = (state, depth);
        self.overwritten.clear();
    }

    /// Keeps the states that the checkpoint has from `depth` up.
    #[inline(never)]
    fn save_from(&mut self, depth: usize) {
        for index in (depth..self.checkpoint.1 - self.overwritten.len()).rev() {
            self.overwritten.push(self.stack[index]);
        }
    }

    fn would_shift(&mut self, terminal: Terminal) -> bool {
        let mut scratch = core::mem::take(&mut self.scratch);
        let fits = Trial::new(self, &mut scratch).feed(terminal);
        self.scratch = scratch;
        fits
    }
}
