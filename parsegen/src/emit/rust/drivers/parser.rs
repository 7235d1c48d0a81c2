//~ A parse under way: what every engine shares of reading, shifting and reporting errors.
use super::*; //~

/// An error sooner than this many tokens after another is taken for its echo, and not reported.
const QUIET_TOKENS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum OnError {
    Stop,
    Recover,
}

/// Why the generated code has returned.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    /// It is to be called again, and goes on from where the engine says.
    Interrupted,
    /// It needs a token that has not been pushed yet.
    Waiting,
    Accepted,
    Failed,
}

pub type Outcome<T = ()> = Result<T, Status>;

/// Why the generated code returns once recovery has had this `outcome`.
pub fn stopped(outcome: Outcome) -> Status {
    outcome.err().unwrap_or(Status::Interrupted)
}

/// The state of one method of parsing.
pub trait Engine {
    /// `beginning` is the state or the step for one of the start symbols.
    fn new(beginning: usize) -> Self;
    /// The tokens that the parser would go on to shift, had it read one of them last.
    fn expected(&self) -> Vec<TokenKind>;
    /// The states or the nonterminals that it would then pass on its way to `terminal`.
    fn places(&self, terminal: Terminal, trail: &[Symbol]) -> Vec<usize>;
}

/// `L` is the scanner's error. `T`, `V` and `A` are always their defaults: a field with an associated
/// type would make the parser invariant in its lifetimes, and one with a parameter does not.
pub struct Parser<
    G: Grammar,
    L,
    E,
    T = <G as Grammar>::Token,
    V = <G as Grammar>::Values,
    A = <G as Grammar>::Error,
> {
    /// The lookahead token. Only its value is ever taken from here.
    pub token: Option<T>,
    pub input: Input,
    pub stacks: Stacks<G, V, A>,
    pub engine: E,
    pub errors: Vec<ParseError<L, A>>,
    //~ hole repairs_field
    pub repairs: Repairs<T, L>,
    //~ end
    pub on_error: OnError,
    status: Status,
}

/// How far the parser has read.
#[derive(Clone)]
pub struct Input {
    /// The span of the last token read.
    pub span: Span,
    /// A token that was read and is to be read again, or `UNREAD`.
    pub held: Terminal,
    /// In a parse that repairs, the last token that was found to fit. Else `END`.
    pub fitting: Terminal,
    /// How many tokens were read. The end counts once, however often it is read.
    count: usize,
    ended: bool,
    /// The `count` of the first token that the last recovery left in the input.
    resumed_at: Option<usize>,
}

impl Input {
    #[inline]
    pub fn take_held(&mut self) -> Terminal {
        core::mem::replace(&mut self.held, UNREAD)
    }
}

impl<G: Grammar, L, E: Engine> Parser<G, L, E> {
    pub fn new(beginning: usize, on_error: OnError) -> Self {
        let span = ParserSpan::between(Position::default(), Position::default());
        Self {
            token: None,
            input: Input {
                span,
                held: UNREAD,
                fitting: END,
                count: 0,
                ended: false,
                resumed_at: None,
            },
            stacks: Stacks::new(),
            engine: E::new(beginning),
            errors: Vec::new(),
            //~ hole new_repairs
            repairs: Repairs::new(),
            //~ end
            on_error,
            status: Status::Waiting,
        }
    }

    /// Calls the generated code until it waits for a token or the parse ends. Tells which.
    #[inline]
    pub fn advance(&mut self, mut run: impl FnMut(&mut Self) -> Outcome) -> bool {
        if self.status == Status::Waiting {
            self.status = loop {
                match run(self) {
                    Ok(()) => break Status::Accepted,
                    Err(Status::Interrupted) => {}
                    Err(status) => break status,
                }
            };
            if self.status == Status::Failed {
                self.take_action_errors();
            }
        }
        self.status == Status::Waiting
    }

    pub fn expected(&self) -> Vec<TokenKind> {
        if self.status == Status::Waiting { self.engine.expected() } else { Vec::new() }
    }

    /// `start` takes the value of the start symbol from its stack.
    pub fn into_recovered<T>(
        mut self,
        start: impl FnOnce(&mut Stacks<G>) -> T,
    ) -> Recovered<T, ParseError<L, G::Error>> {
        let value = (self.status == Status::Accepted).then(|| start(&mut self.stacks));
        Recovered { value, errors: self.errors }
    }

    /// Takes the next token from `source` as the lookahead.
    #[inline(always)]
    pub fn take_token(&mut self, source: &mut impl Source<G::Token, L>) -> Outcome<Terminal> {
        if READS_PAST_END && self.input.ended {
            return Ok(END);
        }
        let terminal = match Self::skip_trivia(source) {
            Next::Item(Ok(token), span) => {
                let terminal = G::terminal(&token);
                (self.token, self.input.span) = (Some(token), span);
                terminal
            }
            Next::Item(Err(error), span) => self.lexical_error(error, span)?,
            Next::End => {
                let end = ParserSpan::end(&self.input.span);
                (self.token, self.input.span) = (None, ParserSpan::between(end, end));
                END
            }
            Next::Later => return Err(Status::Waiting),
        };
        Ok(self.note_read(terminal))
    }

    /// What `source` has next that is no trivia.
    #[inline(always)]
    pub fn skip_trivia(source: &mut impl Source<G::Token, L>) -> Next<G::Token, L> {
        loop {
            match source.next_token() {
                Next::Item(Ok(token), _) if is_trivia(G::terminal(&token)) => {}
                next => return next,
            }
        }
    }

    /// Counts and traces the lookahead, which is `terminal`.
    #[inline(always)]
    pub fn note_read(&mut self, terminal: Terminal) -> Terminal {
        if RECOVERS {
            self.input.count += 1;
        }
        if READS_PAST_END {
            self.input.ended = terminal == END;
        }
        if TRACES {
            let (name, span) = (TERMINAL_NAMES[terminal], &self.input.span);
            G::trace(core::format_args!("read {name} at {span:?}"));
        }
        terminal
    }

    /// Consumes the lookahead token. `push_value` is `G::push_value`, or a shortcut of it for the
    /// tokens that can come here.
    #[inline(always)]
    pub fn shift(
        &mut self,
        push_value: impl FnOnce(&mut G::Values, &mut Option<G::Token>) -> StackId,
    ) {
        if TRACES {
            Self::trace_token("shift", self.token.as_ref().map_or(self.input.fitting, G::terminal));
        }
        let mut stack = push_value(&mut self.stacks.values, &mut self.token);
        if REPAIRS && stack == MISSING {
            stack = G::push_missing(&mut self.stacks.values, self.input.fitting, &self.input.span);
        }
        self.stacks.track(&self.input.span, stack);
    }

    /// Does what an action has asked of `yy`, and gives the lookahead after that.
    pub fn apply_control(&mut self, lookahead: Terminal) -> Outcome<Terminal> {
        self.stacks.control.recovers = false;
        if !self.stacks.control.errors.is_empty() {
            self.take_action_errors();
            if self.on_error == OnError::Stop {
                return Err(Status::Failed);
            }
        }
        if !core::mem::take(&mut self.stacks.control.clearin) {
            return Ok(lookahead);
        }
        if lookahead == UNREAD {
            self.input.held = self.discard(self.input.held);
        }
        Ok(self.discard(lookahead))
    }

    #[cold]
    fn take_action_errors(&mut self) {
        let errors = self.stacks.control.errors.drain(..);
        self.errors.extend(errors.map(|(error, span)| ParseError::Action { error, span }));
    }

    /// Records the error of an action that has failed. If it asked for recovery, holds the lookahead
    /// to recover with, and tells where the text of an `error` that covers nothing would be.
    pub fn action_error(&mut self, lookahead: Terminal) -> Outcome<Position> {
        if !self.stacks.control.recovers {
            return Err(Status::Failed);
        }
        let mut lookahead = self.apply_control(lookahead)?;
        if lookahead == UNREAD {
            lookahead = self.input.take_held();
        }
        self.stacks.control.errok = false;
        self.stacks.trace("error in an action");
        self.stacks.error = unexpected(INVALID, self.stacks.span_at(0), Vec::new());
        self.input.held = self.resume_with(lookahead)?;
        Ok(self.stacks.end)
    }

    /// Records a syntax error at the `lookahead`, and gives the lookahead to recover with.
    pub fn syntax_error(&mut self, lookahead: Terminal) -> Outcome<Terminal> {
        Self::trace_token("error at", lookahead);
        let progress = self.progress(lookahead);
        let errok = core::mem::take(&mut self.stacks.control.errok);
        let is_echo = match progress {
            None | Some(QUIET_TOKENS..) => false,
            Some(tokens) => tokens == 0 || !errok,
        };
        let is_lexical = lookahead == INVALID && self.token.is_none();
        let is_reported = !is_echo && !is_lexical;
        // While tokens are dropped, `error` keeps the value of the error that began that.
        if is_reported || ERROR_HAS_VALUE && progress != Some(0) {
            let mut error = unexpected(lookahead, self.input.span.clone(), self.engine.expected());
            //~ hole name_expected
            if let Some(error) = &mut error {
                error.expected_names = names_in(&self.engine, &self.stacks.trail, &error.expected);
            }
            //~ end
            if let (Some(error), Some(token)) = (&mut error, &self.token) {
                G::keep_token(error, token);
            }
            if ERROR_HAS_VALUE {
                self.stacks.error = error.clone();
            }
            self.errors.extend(error.filter(|_| is_reported).map(ParseError::Syntax));
        }
        self.resume_with(lookahead)
    }

    /// The number of the first token that is still in the input, counted as `Input::count` is.
    fn next_count(&self, lookahead: Terminal) -> usize {
        self.input.count + usize::from(lookahead == UNREAD)
    }

    /// How many tokens were shifted since the last recovery, if there was one.
    pub fn progress(&self, lookahead: Terminal) -> Option<usize> {
        self.input.resumed_at.map(|count| self.next_count(lookahead).saturating_sub(count))
    }

    /// The lookahead to recover with. A token that fails twice is dropped, and with none to drop the
    /// parse ends, so that recovery always moves on.
    fn resume_with(&mut self, lookahead: Terminal) -> Outcome<Terminal> {
        let fails_again = self.progress(lookahead) == Some(0);
        if self.on_error == OnError::Stop || fails_again && [END, UNREAD].contains(&lookahead) {
            return Err(Status::Failed);
        }
        self.input.resumed_at = Some(self.next_count(lookahead));
        Ok(if fails_again { self.discard(lookahead) } else { lookahead })
    }

    #[cold]
    fn lexical_error(&mut self, error: L, span: Span) -> Outcome<Terminal> {
        (self.token, self.input.span) = (None, span.clone());
        self.errors.push(ParseError::Lexical { error, span });
        if self.on_error == OnError::Stop { Err(Status::Failed) } else { Ok(INVALID) }
    }

    #[cold]
    pub fn too_deep(&mut self) -> Status {
        self.errors.push(ParseError::TooDeep { span: self.input.span.clone() });
        Status::Failed
    }

    /// Drops the lookahead token, unless it is the end. That is no progress after an error.
    fn discard(&mut self, lookahead: Terminal) -> Terminal {
        if [UNREAD, END, ERROR].contains(&lookahead) {
            return lookahead;
        }
        Self::trace_token("discard", lookahead);
        self.input.resumed_at = self.input.resumed_at.map(|count| count + 1);
        self.stacks.end = ParserSpan::end(&self.input.span);
        UNREAD
    }

    pub fn trace_token(event: &str, terminal: Terminal) {
        if TRACES {
            G::trace(core::format_args!("{event} {}", TERMINAL_NAMES[terminal]));
        }
    }
}

/// Between two pushes a parser holds no token, so tokens need not be `Clone`, unless it repairs.
impl<G, L: Clone, E: Clone> Clone for Parser<G, L, E>
where
    G: Grammar<Values: Clone, Error: Clone>,
    //~ hole clone_bound
    G::Token: Clone,
    //~ end
{
    fn clone(&self) -> Self {
        Self {
            token: None,
            input: self.input.clone(),
            stacks: self.stacks.clone(),
            engine: self.engine.clone(),
            errors: self.errors.clone(),
            //~ hole clone_repairs
            repairs: self.repairs.clone(),
            //~ end
            ..*self
        }
    }
}

/// The shortcut of `Grammar::push_value` for tokens without a value.
#[inline(always)]
pub fn push_no_value<V, T>(_values: &mut V, _token: &mut Option<T>) -> StackId {
    NO_VALUE
}
