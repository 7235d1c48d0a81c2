//~ The bottom-up engine. Its one step is direct code or a lookup; errors always go by the tables.

type YyState = u32;

enum YyAction {
    Shift(YyState),
    Reduce(usize),
    Accept,
    Error,
}

/// The base of the states that act without a token.
const YY_NO_LOOKAHEAD: usize = hole!(no_lookahead);
hole!(tables);

#[inline(always)]
fn yy_action(state: YyState, terminal: YyTerminal) -> YyAction {
    let base = YY_ACTION_BASES[state as usize] as usize;
    let entry = if base != YY_NO_LOOKAHEAD && YY_COLUMNS[base + terminal] as usize == terminal {
        YY_ENTRIES[base + terminal] as isize
    } else {
        -(YY_DEFAULT_RULES[state as usize] as isize)
    };
    match entry {
        1.. => YyAction::Shift(entry as YyState),
        0 => YyAction::Error,
        -1 => YyAction::Accept,
        _ => YyAction::Reduce(!entry as usize),
    }
}

/// The state after a reduction by `rule` that uncovers `below`.
#[inline(always)]
fn yy_goto(below: YyState, rule: usize) -> YyState {
    let left = YY_RULE_LEFTS[rule] as usize;
    let slot = YY_GOTO_BASES[left] as usize + below as usize;
    if YY_COLUMNS[slot] as usize == below as usize {
        YY_ENTRIES[slot] as YyState
    } else {
        YY_DEFAULT_GOTOS[left] as YyState
    }
}

struct YyEngine {
    /// The states below the current one, up to the current depth. It never shrinks.
    stack: Vec<YyState>,
    /// The state and the depth at the last read. A push parser goes on from there. So does the
    /// search for the expected tokens, which a reduction on a wrong token must not mislead.
    checkpoint: (YyState, usize),
    /// What empty rules have overwritten in the stack since then.
    overwritten: Vec<(usize, YyState)>,
}

#[allow(dead_code, unreachable_code, unused, clippy::all)]
impl YyEngine {
    fn new() -> Self {
        Self { stack: Vec::new(), checkpoint: (0, 0), overwritten: Vec::new() }
    }

    fn run<hole!(lifetimes)YyL>(
        &mut self,
        input: &mut YyInput<hole!(lifetimes)YyL>,
        stacks: &mut YyStackshole!(generics),
        source: &mut (impl YySource<hole!(token), YyL>hole!(source_bound))hole!(parameters),
    ) -> YyResult<(), YyStatus> {
        let (mut state, mut depth) = self.checkpoint;
        let mut lookahead = YY_UNREAD;
        // Direct code goes on at `next`, which is a state or one of its blocks, and shifts to `target`.
        let (mut next, mut target) = (state, state);
        'step: loop {
            'stuck: {
                hole!(step);
                continue 'step;
            }
            if lookahead == YY_UNREAD {
                lookahead = self.read(state, depth, input, source)?;
            } else {
                lookahead = input.syntax_error(lookahead, stacks, || self.expected())?;
                (state, depth) = self.recover(state, depth, input, stacks)?;
            }
            next = state;
        }
    }

    #[inline]
    fn read<hole!(lifetimes)YyL>(
        &mut self,
        state: YyState,
        depth: usize,
        input: &mut YyInput<hole!(lifetimes)YyL>,
        source: &mut impl YySource<hole!(token), YyL>,
    ) -> YyResult<YyTerminal, YyStatus> {
        self.checkpoint = (state, depth);
        self.overwritten.clear();
        input.read(source)
    }

    /// Puts `state` on a stack of `depth` states, and gives the new depth.
    #[inline(always)]
    fn push<hole!(lifetimes)YyL>(
        &mut self,
        state: YyState,
        depth: usize,
        input: &mut YyInput<hole!(lifetimes)YyL>,
    ) -> YyResult<usize, YyStatus> {
        match self.stack.get_mut(depth) {
            Some(slot) => *slot = state,
            None => self.grow(state, input)?,
        }
        Ok(depth + 1)
    }

    #[cold]
    #[inline(never)]
    fn grow<hole!(lifetimes)YyL>(
        &mut self,
        state: YyState,
        input: &mut YyInput<hole!(lifetimes)YyL>,
    ) -> YyResult<(), YyStatus> {
        if self.stack.len() >= YY_MAX_DEPTH {
            return Err(input.too_deep());
        }
        self.stack.push(state);
        Ok(())
    }

    /// Pushes for an empty rule, which alone can write to the stack between a read and its shift.
    #[inline]
    fn push_empty<hole!(lifetimes)YyL>(
        &mut self,
        state: YyState,
        depth: usize,
        input: &mut YyInput<hole!(lifetimes)YyL>,
    ) -> YyResult<usize, YyStatus> {
        if depth < self.checkpoint.1 {
            self.overwritten.push((depth, self.stack[depth]));
        }
        self.push(state, depth, input)
    }

    /// Pops states until one shifts `error`, and shifts it.
    #[cold]
    fn recover<hole!(lifetimes)YyL>(
        &mut self,
        mut state: YyState,
        depth: usize,
        input: &mut YyInput<hole!(lifetimes)YyL>,
        stacks: &mut YyStackshole!(generics),
    ) -> YyResult<(YyState, usize), YyStatus> {
        let mut kept = depth;
        loop {
            if let YyAction::Shift(target) = yy_action(state, YY_ERROR) {
                let start = stacks.give_up(depth - kept, input.span.start);
                stacks.push_error(start);
                return Ok((target, self.push(state, kept, input)?));
            }
            kept = kept.checked_sub(1).ok_or(YyStatus::Failed)?;
            state = self.stack[kept];
        }
    }

    /// The tokens that the parser would go on to shift, from the checkpoint.
    #[cold]
    fn expected(&self) -> Vec<TokenKind> {
        let (state, depth) = self.checkpoint;
        let mut stack = self.stack[..depth].to_vec();
        for &(index, state) in self.overwritten.iter().rev() {
            stack[index] = state;
        }
        stack.push(state);
        let kinds = TokenKind::ALL.iter().copied();
        kinds.filter(|&kind| Self::would_shift(&stack, kind as YyTerminal)).collect()
    }

    /// Makes the reductions for `terminal` on a stack that is `old` with `new` on top.
    fn would_shift(mut old: &[YyState], terminal: YyTerminal) -> bool {
        let mut new = Vec::new();
        let top = |old: &[YyState], new: &[YyState]| new.last().or(old.last()).map_or(0, |&top| top);
        // With more new states than there are, empty rules would repeat for ever.
        while new.len() <= YY_ACTION_BASES.len() {
            match yy_action(top(old, &new), terminal) {
                YyAction::Shift(_) | YyAction::Accept => return true,
                YyAction::Error => return false,
                YyAction::Reduce(rule) => {
                    let length = YY_RULE_LENGTHS[rule] as usize;
                    old = &old[..old.len() - length.saturating_sub(new.len())];
                    new.truncate(new.len().saturating_sub(length));
                    new.push(yy_goto(top(old, &new), rule));
                }
            }
        }
        false
    }
}
