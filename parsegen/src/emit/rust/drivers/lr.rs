//~ The bottom-up engine, but for its loop, which is generated. Errors always go by the tables.
use super::*; //~

/// Where the parser is. The generated loop keeps this in a local variable, and so in registers.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub state: State,
    /// How many states lie below it.
    pub depth: usize,
    pub lookahead: Terminal,
}

#[derive(Clone)]
pub struct BottomUp {
    /// The states below the current one, up to the current depth. It never shrinks.
    pub stack: Vec<State>,
    /// The state and the depth at the last read or recovery. The loop begins there. So does the
    /// search for the expected tokens, which a reduction on a wrong token must not mislead.
    pub checkpoint: (State, usize),
    /// The top of the stack as it was then, from the top down, as far as it has been overwritten.
    overwritten: Vec<State>,
    /// Room for the trials of lookahead correction.
    scratch: Vec<State>,
}

impl Engine for BottomUp {
    fn new(state: usize) -> Self {
        let (stack, overwritten, scratch) = Default::default();
        Self { stack, checkpoint: (state as State, 0), overwritten, scratch }
    }

    #[cold]
    fn expected(&self) -> Vec<TokenKind> {
        let mut own = Vec::new();
        let fits = |kind: &TokenKind| self.trial(&mut own).feed(*kind as Terminal, |_, _| {});
        KINDS.iter().copied().filter(fits).collect()
    }

    fn places(&self, terminal: Terminal, _trail: &[Symbol]) -> Vec<usize> {
        let mut states = Vec::new();
        self.trial(&mut Vec::new()).feed(terminal, |state, _| states.push(state as usize));
        states
    }
}

impl<G: Grammar, L> Parser<G, L, BottomUp> {
    /// Where the loop begins.
    #[inline(always)]
    pub fn resume(&mut self) -> Cursor {
        let (state, depth) = self.engine.checkpoint;
        // Lookahead correction must see a held token again, when a state asks for it.
        let lookahead = if CORRECTS_LOOKAHEAD || REPAIRS { UNREAD } else { self.input.take_held() };
        Cursor { state, depth, lookahead }
    }

    /// Follows the tables up to the next reduction, and gives its rule.
    #[inline(always)]
    pub fn next_rule(
        &mut self,
        at: &mut Cursor,
        source: &mut impl Source<G::Token, L>,
    ) -> Outcome<usize> {
        loop {
            if reads(at.state) {
                self.peek(at, source)?;
            }
            match action(at.state, at.lookahead) {
                Action::Shift(target) => self.shift_to(at, target, G::push_value)?,
                Action::Reduce(rule) => return Ok(rule),
                Action::Accept => return Err(Status::Accepted),
                Action::Error => return Err(self.reject(*at, source)),
            }
        }
    }

    /// Reads a token, unless there is a lookahead.
    #[inline(always)]
    pub fn peek(&mut self, at: &mut Cursor, source: &mut impl Source<G::Token, L>) -> Outcome {
        if at.lookahead == UNREAD { self.read(at, source) } else { Ok(()) }
    }

    #[inline(always)]
    pub fn read(&mut self, at: &mut Cursor, source: &mut impl Source<G::Token, L>) -> Outcome {
        at.lookahead = self.next_terminal(at.state, at.depth, source)?;
        Ok(())
    }

    #[inline]
    fn next_terminal(
        &mut self,
        state: State,
        depth: usize,
        source: &mut impl Source<G::Token, L>,
    ) -> Outcome<Terminal> {
        self.engine.set_checkpoint(state, depth);
        //~ hole repair
        if REPAIRS && self.on_error == OnError::Recover {
            return self.next_fitting(source);
        }
        //~ end
        if !CORRECTS_LOOKAHEAD {
            return self.take_token(source);
        }
        let lookahead = match self.input.take_held() {
            UNREAD => self.take_token(source)?,
            held => held,
        };
        if self.engine.depth_after(lookahead).is_some() {
            return Ok(lookahead);
        }
        Err(self.recover(Cursor { state, depth, lookahead }))
    }

    #[inline(always)]
    pub fn shift_to(
        &mut self,
        at: &mut Cursor,
        target: State,
        push_value: impl FnOnce(&mut G::Values, &mut Option<G::Token>) -> StackId,
    ) -> Outcome {
        self.push(at)?;
        self.shift(push_value);
        (at.state, at.lookahead) = (target, UNREAD);
        Ok(())
    }

    /// Changes the states as a reduction by `rule` does. Its action has run.
    #[inline(always)]
    pub fn reduce(&mut self, at: &mut Cursor, rule: usize) -> Outcome {
        let (left, length) = left_and_length(rule);
        match length {
            0 => self.push_empty(at)?,
            _ => at.depth -= length - 1,
        }
        self.goto(at, left);
        Ok(())
    }

    /// Chooses the state for the nonterminal `left`, which is on top.
    #[inline(always)]
    pub fn goto(&mut self, at: &mut Cursor, left: usize) {
        at.state = goto(self.below(*at), left);
    }

    /// The state under the current one.
    #[inline(always)]
    pub fn below(&mut self, at: Cursor) -> State {
        self.engine.stack[at.depth - 1]
    }

    /// Pushes for an empty rule, which alone can write to the stack between a read and its shift.
    #[inline(always)]
    pub fn push_empty(&mut self, at: &mut Cursor) -> Outcome {
        if at.depth < self.engine.checkpoint.1 {
            self.engine.save_from(at.depth);
        }
        self.push(at)
    }

    /// Puts the current state on the stack.
    #[inline(always)]
    fn push(&mut self, at: &mut Cursor) -> Outcome {
        match self.engine.stack.get_mut(at.depth) {
            Some(slot) => *slot = at.state,
            None => self.grow(at.state)?,
        }
        at.depth += 1;
        Ok(())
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

    /// Deals with a state that has no action. If it reads no token, the message still needs one.
    #[cold]
    #[inline(never)]
    fn reject(&mut self, mut at: Cursor, source: &mut impl Source<G::Token, L>) -> Status {
        self.peek(&mut at, source).err().unwrap_or_else(|| self.recover(at))
    }

    #[cold]
    #[inline(never)]
    pub fn recover(&mut self, at: Cursor) -> Status {
        stopped(self.syntax_error(at.lookahead).and_then(|lookahead| {
            self.input.held = lookahead;
            self.shift_error(at, 0, ParserSpan::start(&self.input.span))
        }))
    }

    /// Deals with the failure of the action of `rule`. Recovery begins where that rule began.
    #[cold]
    #[inline(never)]
    pub fn action_failed(&mut self, mut at: Cursor, rule: usize) -> Status {
        if let (_, length @ 1..) = left_and_length(rule) {
            at.depth -= length;
            at.state = self.engine.stack[at.depth];
        }
        stopped(self.action_error(at.lookahead).and_then(|here| self.shift_error(at, 1, here)))
    }

    /// Pops states until one shifts `error`, and shifts it. The trail has `extra` symbols that have
    /// no state. If the symbols that are given up have no text, `error` begins `here`.
    pub fn shift_error(&mut self, mut at: Cursor, extra: usize, here: Position) -> Outcome {
        let depth = at.depth;
        let target = loop {
            if let Action::Shift(target) = action(at.state, ERROR) {
                break target;
            }
            at.depth = at.depth.checked_sub(1).ok_or(Status::Failed)?;
            at.state = self.engine.stack[at.depth];
        };
        let start = self.stacks.give_up(depth - at.depth + extra, here);
        self.stacks.push_error(start);
        self.push(&mut at)?;
        self.engine.set_checkpoint(target, at.depth);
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

    /// A fork of the stack at the checkpoint, which keeps its own states in `own`.
    fn trial<'a>(&'a self, own: &'a mut Vec<State>) -> Trial<'a, Tables> {
        let (state, depth) = self.checkpoint;
        own.clear();
        own.extend(self.overwritten.iter().rev());
        Trial::new(&Tables, &self.stack[..depth - own.len()], own, state)
    }

    /// The depth at which `terminal` would be shifted, if it fits a checkpoint that was just set.
    #[inline]
    pub fn depth_after(&mut self, terminal: Terminal) -> Option<usize> {
        let (state, depth) = self.checkpoint;
        self.scratch.clear();
        let mut trial = Trial::new(&Tables, &self.stack[..depth], &mut self.scratch, state);
        let fits =
            if REPAIRS { trial.take(terminal, |_, _| {}) } else { trial.feed(terminal, |_, _| {}) };
        fits.then(|| trial.depth())
    }
}
