//~ Repair in a parser with actions.
//~
//~ An action cannot be undone. So each token is tried on the states alone before it causes a
//~ reduction, and a repair rewrites the tokens ahead, which the parser then reads as any others.
use super::*; //~

//~ hole guide
static GUIDE: Guide = SAMPLE_GUIDE;
//~ end

/// The state of repair in one parse.
#[derive(Clone)]
pub struct Repairs<T, L> {
    repairer: Repairer<T, L, ()>,
    /// Where the last token ends that was found to fit.
    end: Position,
    /// For each token on the stack, by its depth, where it begins and ends.
    bounds: Vec<(Position, Position)>,
    /// How many tokens a push parser is to gather before it tries once more to mend an error.
    awaited: usize,
}

impl<T, L> Repairs<T, L> {
    pub fn new() -> Self {
        let (end, bounds, awaited) = Default::default();
        Self { repairer: Repairer::new(), end, bounds, awaited }
    }
}

impl<G: Grammar, L> Parser<G, L, BottomUp> {
    /// Reads a token that fits the checkpoint, or else mends the input and begins anew.
    #[inline(never)]
    pub fn next_fitting(&mut self, source: &mut impl Source<G::Token, L>) -> Outcome<Terminal> {
        let lookahead = match self.input.take_held() {
            UNREAD if self.repairs.repairer.queue.is_empty() => {
                let terminal = self.take_token(source)?;
                self.repairs.repairer.count += 1;
                terminal
            }
            UNREAD => self.take_queued(source)?,
            held => held,
        };
        let Some(depth) = self.engine.depth_after(lookahead) else {
            return Err(self.repair(lookahead, source));
        };
        let (repairs, span) = (&mut self.repairs, &self.input.span);
        (self.input.fitting, repairs.end) = (lookahead, ParserSpan::end(span));
        let bounds = (ParserSpan::start(span), repairs.end);
        match repairs.bounds.get_mut(depth - 1) {
            Some(slot) => *slot = bounds,
            None => repairs.bounds.resize(depth, bounds),
        }
        Ok(lookahead)
    }

    #[cold]
    fn take_queued(&mut self, source: &mut impl Source<G::Token, L>) -> Outcome<Terminal> {
        self.look_ahead(self.repairs.awaited, source).ok_or(Status::Waiting)?;
        self.repairs.awaited = 0;
        let queued = self.repairs.repairer.queue.pop_front().ok_or(Status::Waiting)?;
        let terminal = queued.terminal;
        (self.token, self.input.span) = (None, queued.span.clone());
        match queued.item {
            Some(Ok(token)) => self.token = Some(token),
            _ => self.errors.extend(queued.into_error()),
        }
        Ok(self.note_read(terminal))
    }

    fn look_ahead(
        &mut self,
        index: usize,
        source: &mut impl Source<G::Token, L>,
    ) -> Option<Terminal> {
        let fetch = Self::fetcher(&self.repairs.repairer.queue, source);
        self.repairs.repairer.look_ahead(index, fetch)
    }

    /// Gives the tokens of `source` that follow those of `queue`.
    fn fetcher<'a, S: Source<G::Token, L>>(
        queue: &VecDeque<Queued<G::Token, L, ()>>,
        source: &'a mut S,
    ) -> impl FnMut() -> Option<Queued<G::Token, L, ()>> + use<'a, G, L, S> {
        let mut end = queue.back().map(|last| ParserSpan::end(&last.span)).unwrap_or_default();
        move || {
            let (terminal, item, span) = match Self::skip_trivia(source) {
                Next::Item(item, span) => {
                    (item.as_ref().map_or(INVALID, G::terminal), Some(item), span)
                }
                Next::End => (END, None, ParserSpan::between(end, end)),
                Next::Later => return None,
            };
            end = ParserSpan::end(&span);
            Some(Queued { terminal, item, span, extra: () })
        }
    }

    #[cold]
    #[inline(never)]
    fn repair(&mut self, lookahead: Terminal, source: &mut impl Source<G::Token, L>) -> Status {
        let (state, depth) = self.engine.checkpoint;
        let at = Cursor { state, depth, lookahead };
        // An action has begun recovery by an `error` rule, which drops tokens until one fits.
        if lookahead != END && self.progress(lookahead) == Some(0) {
            return self.recover(at);
        }
        let (item, span) = (self.token.take().map(Ok), self.input.span.clone());
        let Repairs { repairer, bounds, end, awaited, .. } = &mut self.repairs;
        repairer.queue.push_front(Queued { terminal: lookahead, item, span, extra: () });
        // Only an action that drops tokens can bring the parser back to the same place.
        if repairer.mender.last_error == Some(repairer.position()) {
            repairer.queue.pop_front();
            return if lookahead == END { Status::Failed } else { Status::Interrupted };
        }
        let fetch = Self::fetcher(&repairer.queue, source);
        let Some(mending) = repairer.mend(&GUIDE, (&self.engine.stack[..depth], state), fetch)
        else {
            *awaited = 2 * repairer.queue.len();
            return Status::Waiting;
        };
        let span_at = |depth: usize| ParserSpan::between(bounds[depth].0, bounds[depth].1);
        let error = repairer.error(&mending, *end, span_at, G::keep_token);
        if ERROR_HAS_VALUE {
            self.stacks.error = error.clone();
        }
        let is_reported = !repairer.queue[0].is_lexical_error();
        self.errors.extend(error.filter(|_| is_reported).map(ParseError::Syntax));
        Self::trace_token("error at", lookahead);
        stopped(self.make_changes(at, &mending))
    }

    /// Rewrites the tokens at the front of the queue.
    fn make_changes(&mut self, at: Cursor, mending: &Mending) -> Outcome {
        let (mut end, here) = (self.repairs.end, ParserSpan::start(&self.input.span));
        let mut rewritten = Vec::new();
        for &change in &mending.changes {
            if change == Change::Insert(ERROR) {
                self.stacks.end = end;
                self.shift_error(at, 0, here)?;
            } else if let Change::Insert(terminal) = change {
                Self::trace_token("insert", terminal);
                let span = ParserSpan::between(end, end);
                rewritten.push(Queued { terminal, item: None, span, extra: () });
            } else if let Some(queued) = self.repairs.repairer.queue.pop_front() {
                end = ParserSpan::end(&queued.span);
                if change == Change::Keep {
                    rewritten.push(queued);
                } else {
                    Self::trace_token("discard", queued.terminal);
                    self.errors.extend(queued.into_error());
                }
            }
        }
        rewritten
            .into_iter()
            .rev()
            .for_each(|queued| self.repairs.repairer.queue.push_front(queued));
        if mending.goes_on { Ok(()) } else { Err(Status::Failed) }
    }
}
