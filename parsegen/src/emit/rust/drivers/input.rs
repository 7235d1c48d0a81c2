//~ The lookahead token, and the bookkeeping of errors that every engine shares.

type YyResult<T, E> = std::result::Result<T, E>;
type YySpan = std::ops::Range<usize>;

/// The number of a terminal, or `YY_UNREAD`.
type YyTerminal = usize;
const YY_END: YyTerminal = 0;
const YY_ERROR: YyTerminal = 1;
/// Takes the place of the text that the scanner failed on. No rule uses it.
const YY_INVALID: YyTerminal = 2;
/// The parser holds no lookahead token.
const YY_UNREAD: YyTerminal = hole!(terminal_count);

/// Whether a rule has `error`.
const YY_RECOVERS: bool = hole!(recovers);
/// Whether a rule has the end of the input, which then comes as often as it is asked for.
const YY_READS_PAST_END: bool = hole!(reads_past_end);

/// A syntax error sooner than this after another is taken for its echo, and is not reported.
const YY_QUIET_TOKENS: usize = 3;

#[allow(dead_code)]
enum YyNext<T, L> {
    Item(YyResult<T, L>, YySpan),
    End,
    /// The token has not been pushed yet.
    Later,
}

trait YySource<T, L> {
    fn next_token(&mut self) -> YyNext<T, L>;
}

struct YyPulled<I>(I);

impl<T, L, I: Iterator<Item: TokenItem<T, Error = L>>> YySource<T, L> for YyPulled<I> {
    #[inline(always)]
    fn next_token(&mut self) -> YyNext<T, L> {
        match self.0.next().map(TokenItem::split) {
            Some((token, span)) => YyNext::Item(token, span),
            None => YyNext::End,
        }
    }
}

impl<S, I: AsMut<S>> AsMut<S> for YyPulled<I> {
    fn as_mut(&mut self) -> &mut S {
        self.0.as_mut()
    }
}

/// One pushed token, and the state that the actions share with the scanner.
struct YyPushed<'a, T, L, S>(YyNext<T, L>, &'a mut S);

impl<T, L, S> YySource<T, L> for YyPushed<'_, T, L, S> {
    fn next_token(&mut self) -> YyNext<T, L> {
        std::mem::replace(&mut self.0, YyNext::Later)
    }
}

impl<T, L, S> AsMut<S> for YyPushed<'_, T, L, S> {
    fn as_mut(&mut self) -> &mut S {
        self.1
    }
}

#[derive(PartialEq)]
enum YyOnError {
    Stop,
    Recover,
}

/// Why an engine has returned.
#[derive(PartialEq)]
enum YyStatus {
    Waiting,
    Accepted,
    Failed,
}

struct YyInput<hole!(lifetimes)YyL> {
    /// The lookahead token. Only its value is ever taken from here.
    token: Option<hole!(token)>,
    /// The span of the last token read.
    span: YySpan,
    /// How many tokens were read. The end counts once, however often it is read.
    count: usize,
    ended: bool,
    /// The `count` of the first token that the last recovery left in the input.
    resumed_at: Option<usize>,
    on_error: YyOnError,
    errors: Vec<ParseError<YyL, hole!(error)>>,
    lifetimes: hole!(phantom),
}

#[allow(dead_code, clippy::all)]
impl<hole!(lifetimes)YyL> YyInput<hole!(lifetimes)YyL> {
    fn new(on_error: YyOnError) -> Self {
        let (token, span, count, ended, resumed_at, errors, lifetimes) = Default::default();
        Self { token, span, count, ended, resumed_at, on_error, errors, lifetimes }
    }

    #[inline(always)]
    fn read(
        &mut self,
        source: &mut impl YySource<hole!(token), YyL>,
    ) -> YyResult<YyTerminal, YyStatus> {
        if YY_READS_PAST_END && self.ended {
            return Ok(YY_END);
        }
        let terminal = match source.next_token() {
            YyNext::Item(Ok(token), span) => {
                self.span = span;
                self.token.insert(token).kind() as YyTerminal
            }
            YyNext::Item(Err(error), span) => self.lexical_error(error, span)?,
            YyNext::End => {
                self.span.start = self.span.end;
                self.token = None;
                YY_END
            }
            YyNext::Later => return Err(YyStatus::Waiting),
        };
        if YY_RECOVERS {
            self.count += 1;
        }
        if YY_READS_PAST_END {
            self.ended = terminal == YY_END;
        }
        yy_trace(|| format!("read {} at {:?}", YY_TERMINAL_NAMES[terminal], self.span));
        Ok(terminal)
    }

    #[cold]
    fn lexical_error(&mut self, error: YyL, span: YySpan) -> YyResult<YyTerminal, YyStatus> {
        self.span = span.clone();
        self.errors.push(ParseError::Lexical { error, span });
        if self.on_error == YyOnError::Stop { Err(YyStatus::Failed) } else { Ok(YY_INVALID) }
    }

    #[cold]
    fn action_error(&mut self, failure: YyFailure<hole!(error)>) -> YyStatus {
        let (error, span) = *failure;
        self.errors.push(ParseError::Action { error, span });
        YyStatus::Failed
    }

    #[cold]
    fn too_deep(&mut self) -> YyStatus {
        self.errors.push(ParseError::TooDeep { span: self.span.clone() });
        YyStatus::Failed
    }

    /// Records a syntax error at the `lookahead`, and gives the lookahead to recover with. A token
    /// that fails twice is dropped, so that recovery always moves on.
    fn syntax_error(
        &mut self,
        lookahead: YyTerminal,
        stacks: &mut YyStackshole!(generics),
        expected: impl FnOnce() -> Vec<TokenKind>,
    ) -> YyResult<YyTerminal, YyStatus> {
        yy_trace(|| format!("error at {}", YY_TERMINAL_NAMES[lookahead]));
        let progress = self.resumed_at.map(|resumed_at| self.count.saturating_sub(resumed_at));
        let cleared = std::mem::take(&mut stacks.control.errok);
        let is_news = match progress {
            None | Some(YY_QUIET_TOKENS..) => true,
            Some(tokens) => tokens > 0 && cleared,
        };
        if let Some(&found) = TokenKind::ALL.iter().find(|&&kind| kind as YyTerminal == lookahead) {
            let span = self.span.clone();
            self.errors.extend(
                is_news.then(|| ParseError::Syntax(SyntaxError { span, found, expected: expected() })),
            );
        }
        let stuck = progress == Some(0);
        if self.on_error == YyOnError::Stop || stuck && lookahead == YY_END {
            return Err(YyStatus::Failed);
        }
        self.resumed_at = Some(self.count);
        Ok(if stuck { self.discard(lookahead, stacks) } else { lookahead })
    }

    /// Does what an action asked of `yy`, and gives the lookahead after that.
    fn obey(&mut self, lookahead: YyTerminal, stacks: &mut YyStackshole!(generics)) -> YyTerminal {
        let clears = std::mem::take(&mut stacks.control.clearin);
        if clears { self.discard(lookahead, stacks) } else { lookahead }
    }

    fn trace_shift(&self) {
        let terminal = || self.token.as_ref().map_or(YY_END, |token| token.kind() as YyTerminal);
        yy_trace(|| format!("shift {}", YY_TERMINAL_NAMES[terminal()]));
    }

    /// Drops the lookahead token, unless it is the end. That is no progress after an error.
    fn discard(&mut self, lookahead: YyTerminal, stacks: &mut YyStackshole!(generics)) -> YyTerminal {
        if matches!(lookahead, YY_UNREAD | YY_END | YY_ERROR) {
            return lookahead;
        }
        yy_trace(|| format!("discard {}", YY_TERMINAL_NAMES[lookahead]));
        self.resumed_at = self.resumed_at.map(|resumed_at| resumed_at + 1);
        stacks.end = self.span.end;
        YY_UNREAD
    }
}

/// A parse under way.
struct YyParser<hole!(lifetimes)YyL> {
    input: YyInput<hole!(lifetimes)YyL>,
    stacks: YyStackshole!(generics),
    engine: YyEngine,
    status: YyStatus,
}

#[allow(unused_parens, clippy::all)]
impl<hole!(lifetimes)YyL> YyParser<hole!(lifetimes)YyL> {
    fn new(on_error: YyOnError) -> Self {
        let (input, stacks) = (YyInput::new(on_error), YyStacks::default());
        Self { input, stacks, engine: YyEngine::new(), status: YyStatus::Waiting }
    }

    /// Parses until the source has no token at hand, or the parse ends.
    fn advance(
        &mut self,
        source: &mut (impl YySource<hole!(token), YyL>hole!(source_bound))hole!(parameters),
    ) {
        if self.status == YyStatus::Waiting {
            let outcome = self.engine.run(&mut self.input, &mut self.stacks, sourcehole!(arguments));
            self.status = outcome.err().unwrap_or(YyStatus::Accepted);
        }
    }

    fn into_recovered(mut self) -> Recovered<hole!(start), ParseError<YyL, hole!(error)>> {
        let value = if self.status == YyStatus::Accepted { self.stacks.start_value() } else { None };
        Recovered { value, errors: self.input.errors }
    }
}
