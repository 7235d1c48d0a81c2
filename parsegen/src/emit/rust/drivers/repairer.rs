//~ What a parser with actions and the builder of a syntax tree share of repair: the tokens that have
//~ been read ahead, and the error that tells of a repair.
use super::*; //~

/// A token that has been read ahead, or inserted.
#[derive(Clone)]
pub struct Queued<T, L, X> {
    pub terminal: Terminal,
    /// What the scanner gave. `None` for the end, for an inserted token, and for a lexical error
    /// that has been reported.
    pub item: Option<Result<T, L>>,
    pub span: Span,
    /// What else the parser keeps of it.
    pub extra: X,
}

#[derive(Clone)]
pub struct Repairer<T, L, X> {
    pub queue: VecDeque<Queued<T, L, X>>,
    /// How many tokens the scanner has given, trivia aside.
    pub count: usize,
    pub mender: Mender,
}

impl<T, L, X> Repairer<T, L, X> {
    pub fn new() -> Self {
        Self { queue: VecDeque::new(), count: 0, mender: Mender::default() }
    }

    /// How many tokens lie before those of the queue.
    pub fn position(&self) -> usize {
        self.count.saturating_sub(self.queue.len())
    }

    /// The terminal at `index` in the queue, which `fetch` fills. `None` if that has none yet.
    pub fn look_ahead(
        &mut self,
        index: usize,
        mut fetch: impl FnMut() -> Option<Queued<T, L, X>>,
    ) -> Option<Terminal> {
        while self.queue.len() <= index {
            if self.queue.back().is_some_and(|last| last.terminal == END) {
                return Some(END);
            }
            self.queue.push_back(fetch()?);
            self.count += 1;
        }
        Some(self.queue[index].terminal)
    }

    /// Mends the error at the first token of the queue. `None` if `fetch` has too few tokens yet.
    pub fn mend(
        &mut self,
        guide: &Guide,
        (below, top): (&[State], State),
        mut fetch: impl FnMut() -> Option<Queued<T, L, X>>,
    ) -> Option<Mending> {
        let (mut mender, position, mut is_starved) = (self.mender, self.position(), false);
        let upcoming = &mut |index| {
            let terminal = self.look_ahead(index, &mut fetch);
            is_starved |= terminal.is_none();
            terminal.unwrap_or(END)
        };
        let (table, captions, terminal_count) = (&Tables, &CAPTIONS, UNREAD);
        let site = Site { table, guide, captions, terminal_count, below, top, upcoming, steps: 0 };
        let mending = mender.mend(site, position);
        if is_starved {
            return None;
        }
        self.mender = mender;
        Some(mending)
    }

    /// The error that `mending` mends, unless it is a lexical one. The token before it ends at `end`,
    /// and `span_at` gives the span of a token on the stack.
    pub fn error(
        &self,
        mending: &Mending,
        mut end: Position,
        span_at: impl Fn(usize) -> Span,
        keep_token: impl FnOnce(&mut SyntaxError, &T),
    ) -> Option<SyntaxError> {
        let found = self.queue.front()?;
        let expected = mending.expected.iter().filter_map(|it| kind_of(it.0)).collect();
        let mut error = unexpected(found.terminal, found.span.clone(), expected)?;
        error.expected_names = names_of(&mending.expected);
        if let Some(Ok(token)) = &found.item {
            keep_token(&mut error, token);
        }
        if !mending.goes_on || mending.changes.contains(&Change::Insert(ERROR)) {
            return Some(error);
        }
        let (mut insertions, mut offset) = (mending.insertions.iter(), 0);
        for &change in &mending.changes {
            let edit = |action, terminal, span| {
                let (kind, name) = (kind_of(terminal)?, TERMINAL_NAMES[terminal]);
                Some(RepairEdit { action, kind, name, span, opener: None, offset })
            };
            if let Change::Insert(terminal) = change {
                let mut edit = edit(RepairAction::Insert, terminal, ParserSpan::between(end, end))?;
                let insertion = insertions.next()?;
                edit.name = insertion.caption.map_or(edit.name, caption_text);
                let has_text = |span: &Span| ParserSpan::start(span) < ParserSpan::end(span);
                edit.opener = insertion.opener.map(&span_at).filter(has_text);
                error.repair.push(edit);
                continue;
            }
            let token = &self.queue[offset];
            if change == Change::Delete && !token.is_lexical_error() {
                error.repair.extend(edit(RepairAction::Delete, token.terminal, token.span.clone()));
            }
            (end, offset) = (ParserSpan::end(&token.span), offset + 1);
        }
        Some(error)
    }
}

impl<T, L, X> Queued<T, L, X> {
    pub fn is_lexical_error(&self) -> bool {
        self.terminal == INVALID && !core::matches!(self.item, Some(Ok(_)))
    }

    /// Drops the token, and gives the scanner's error if it is one.
    pub fn into_error<E>(self) -> Option<ParseError<L, E>> {
        Some(ParseError::Lexical { error: self.item?.err()?, span: self.span })
    }
}
