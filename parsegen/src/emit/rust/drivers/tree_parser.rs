//~ The parser behind `parse_tree`. It tries each token on its states, and builds what that trial has
//~ reduced only once the token fits. So it has nothing to undo at an error.
use super::*; //~

/// Stands for a shift among the rules that a trial has reduced by.
const SHIFT: usize = usize::MAX;

/// The tokens of a text, each as a piece of its tree.
struct Reader<S, F> {
    source: S,
    terminal: F,
    /// Where the text ends.
    end: Position,
    builder: TreeBuilder,
}

impl<S, F> Reader<S, F> {
    /// The next token, with its trivia. The token before it ends at `after`.
    #[inline(always)]
    fn next<T, L>(&mut self, after: Position) -> Queued<T, L, Piece>
    where
        S: Source<T, L>,
        F: Fn(&T) -> Terminal,
    {
        let (mut piece, mut span) = (NO_PIECE, ParserSpan::between(after, after));
        while let Next::Item(item, own_span) = self.source.next_token() {
            let terminal = item.as_ref().map_or(INVALID, &self.terminal);
            if terminal == END {
                span = own_span;
                break;
            }
            self.builder.read(&mut piece, terminal, &own_span, !is_trivia(terminal));
            if !is_trivia(terminal) {
                return Queued { terminal, item: Some(item), span: own_span, extra: piece };
            }
        }
        self.builder.read_gap(&mut piece, self.end);
        Queued { terminal: END, item: None, span, extra: piece }
    }
}

struct TreeParser<S, F, T, L> {
    reader: Reader<S, F>,
    repairer: Repairer<T, L, Piece>,
    states: StateStack,
    /// One for each state below the current one.
    pieces: Vec<Piece>,
    /// What the last trial did.
    moves: Vec<usize>,
    /// Where the last token ends that was shifted or skipped.
    last_end: Position,
    errors: Vec<ParseError<L>>,
}

/// `start` is the first state, and the kind of the root.
pub fn build_tree<T, L>(
    source: impl Source<T, L>,
    end: Position,
    (top, root): (State, u16),
    terminal: impl Fn(&T) -> Terminal,
    keep_token: impl Fn(&mut SyntaxError, &T),
) -> (SyntaxTree, Vec<ParseError<L>>) {
    let reader = Reader { source, terminal, end, builder: TreeBuilder::default() };
    let (repairer, states) = (Repairer::new(), StateStack::new(top));
    let (pieces, moves, last_end, errors) = Default::default();
    let mut parser = TreeParser { reader, repairer, states, pieces, moves, last_end, errors };
    let last = loop {
        let token = parser.repairer.queue.pop_front().unwrap_or_else(|| {
            parser.repairer.count += 1;
            parser.reader.next(parser.last_end)
        });
        if token.terminal == END {
            if parser.take(END, NO_PIECE) {
                break token.extra;
            }
        } else if parser.take(token.terminal, token.extra) {
            parser.last_end = parser.reader.builder.end(&token.extra);
            continue;
        }
        parser.repairer.queue.push_front(token);
        if let Some(last) = parser.repair(&keep_token) {
            break last;
        }
    };
    (parser.reader.builder.finish(&parser.pieces, last, root), parser.errors)
}

impl<S: Source<T, L>, F: Fn(&T) -> Terminal, T, L> TreeParser<S, F, T, L> {
    /// Tells whether `terminal` fits. If so, it has been shifted as `piece`.
    #[inline(always)]
    fn take(&mut self, terminal: Terminal, piece: Piece) -> bool {
        self.build(
            piece,
            #[inline(always)]
            |trial, moves| trial.take(terminal, recorder(moves)),
        )
    }

    /// Builds what `attempt` records, if it succeeds.
    #[inline(always)]
    fn build(
        &mut self,
        shifted: Piece,
        attempt: impl FnOnce(&mut Trial<'_, Tables>, &mut Vec<usize>) -> bool,
    ) -> bool {
        let Self { reader, states, pieces, moves, .. } = self;
        moves.clear();
        if !states.apply(
            &Tables,
            #[inline(always)]
            |trial| attempt(trial, moves),
        ) {
            return false;
        }
        for &rule in moves.iter() {
            match rule {
                SHIFT => pieces.push(shifted),
                _ => reader.builder.reduce(pieces, rule),
            }
        }
        true
    }

    /// Mends the error at the first token of the queue. If the parse cannot go on, gives the piece
    /// of the end of the input.
    #[cold]
    #[inline(never)]
    fn repair(&mut self, keep_token: &impl Fn(&mut SyntaxError, &T)) -> Option<Piece> {
        self.build(NO_PIECE, |trial, moves| trial.settle(recorder(moves)));
        let Self { reader, repairer, states, pieces, .. } = self;
        let mut after = ParserSpan::end(&repairer.queue.back()?.span);
        let mending = repairer.mend(&TREE_GUIDE, (&states.below, states.top), || {
            let token = reader.next(after);
            after = ParserSpan::end(&token.span);
            Some(token)
        })?;
        let span_at = |depth: usize| reader.builder.span(&pieces[depth]);
        let error = repairer.error(&mending, self.last_end, span_at, keep_token);
        let is_reported = !repairer.queue[0].is_lexical_error();
        self.errors.extend(error.filter(|_| is_reported).map(ParseError::Syntax));

        // What has been passed over since the last shift.
        let mut skipped = NO_PIECE;
        states.give_up(mending.given_up);
        for piece in pieces.drain(states.below.len()..) {
            reader.builder.join(&mut skipped, piece);
        }
        for &change in &mending.changes {
            let builder = &mut self.reader.builder;
            let (terminal, piece) = match change {
                Change::Insert(ERROR) => {
                    builder.wrap(&mut skipped, ERROR as u16);
                    (ERROR, core::mem::replace(&mut skipped, NO_PIECE))
                }
                Change::Insert(terminal) => (terminal, builder.missing(terminal, self.last_end)),
                Change::Delete | Change::Keep => {
                    let token = self.repairer.queue.pop_front()?;
                    let found = (token.terminal, token.extra);
                    self.last_end = builder.end(&token.extra);
                    self.errors.extend(token.into_error());
                    found
                }
            };
            if change == Change::Delete {
                builder.skip(&mut skipped, piece);
            } else {
                let piece = builder.after(core::mem::replace(&mut skipped, NO_PIECE), piece);
                self.take(terminal, piece);
            }
        }
        let next = self.repairer.queue.front_mut()?;
        next.extra = self.reader.builder.after(skipped, next.extra);
        Some(next.extra).filter(|_| !mending.goes_on)
    }
}

#[inline(always)]
fn recorder(moves: &mut Vec<usize>) -> impl FnMut(State, Action) + '_ {
    #[inline(always)]
    move |_, action| match action {
        Action::Shift(_) => moves.push(SHIFT),
        Action::Reduce(rule) => moves.push(rule),
        Action::Accept | Action::Error => {}
    }
}
