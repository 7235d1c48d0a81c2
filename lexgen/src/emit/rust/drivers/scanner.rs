//~ What users and actions call, whatever the input is.
/// A set of rules, as declared by `%s` and `%x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StartCondition {
    hole!(conditions);
}

/// An iterator of tokens, each with its span in bytes. Actions know it as `yy`.
pub struct Scanner<'input> {
    /// The user's own state, of the type that `%option extra-type` names.
    pub extra: YyExtra<'input>,
    input: Input<'input>,
    /// The current match is `start..end`, and the next begins at `end`.
    start: usize,
    end: usize,
    /// Where the last careful match began, which is after `start` if it was appended.
    from: usize,
    condition: StartCondition,
    suspended: Vec<StartCondition>,
    /// A match that begins before this offset is left to `match_carefully`.
    careful_until: usize,
    /// Whether the next match is appended to the current one.
    appending: bool,
    /// Whether the last action gave input back.
    gave_back: bool,
    finished: bool,
    memo: Memo,
    /// An offset at or before `start`, and where that is.
    landmark: core::cell::Cell<(usize, LineColumn)>,
}

impl<'input> Scanner<'input> {
    /// A scanner at the start of `input`.
    pub fn new(input: hole!(input_type)) -> Self
    where
        for<'any> YyExtra<'input>: Default,
    {
        Self::with_extra(input, Default::default())
    }

    /// A scanner at the start of `input`, with the user's own state.
    pub fn with_extra(input: hole!(input_type), extra: YyExtra<'input>) -> Self {
        Self {
            extra,
            input: Input::new(input),
            start: 0,
            end: 0,
            from: 0,
            condition: StartCondition::INITIAL,
            suspended: Vec::new(),
            careful_until: hole!(careful_until),
            appending: false,
            gave_back: false,
            finished: false,
            memo: Memo::default(),
            landmark: core::cell::Cell::new((0, LineColumn::FIRST)),
        }
    }

    /// The text of the current match.
    #[inline]
    pub fn text(&self) -> hole!(text_type) {
        self.text_of(self.span())
    }

    /// The bytes of the current match.
    #[inline]
    pub fn bytes(&self) -> &hole!(lifetime) [u8] {
        self.input.bytes(self.span())
    }

    /// Where the current match lies in the input, in bytes.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The current start condition.
    #[inline]
    pub fn state(&self) -> StartCondition {
        self.condition
    }

    /// Changes the start condition.
    #[inline]
    pub fn begin(&mut self, condition: StartCondition) {
        self.condition = condition;
    }

    /// Changes the start condition until `pop_state`.
    #[inline]
    pub fn push_state(&mut self, condition: StartCondition) {
        self.suspended.push(self.condition);
        self.condition = condition;
    }

    /// Returns to the condition before the last `push_state`, or to `INITIAL` if there is none.
    #[inline]
    pub fn pop_state(&mut self) {
        self.condition = self.suspended.pop().unwrap_or(StartCondition::INITIAL);
    }

    /// The condition that the last `push_state` left.
    #[inline]
    pub fn top_state(&self) -> Option<StartCondition> {
        self.suspended.last().copied()
    }

    /// Keeps the first `len` bytes of the match, and gives the rest back to be scanned again.
    /// A character is kept whole.
    #[inline]
    pub fn less(&mut self, len: usize) {
        self.careful_until = self.careful_until.max(self.end.saturating_sub(SHORT));
        self.end = self.start + whole_characters(self.bytes(), len);
        self.gave_back = true;
        if self.appending {
            self.more();
        }
    }

    /// Lets the text and the span of the next match begin where those of this one do.
    #[inline]
    pub fn more(&mut self) {
        self.appending = true;
        self.careful_until = self.careful_until.max(self.end + 1);
    }

    /// Adds the next character of the input to the match, and gives it.
    pub fn input(&mut self) -> Option<hole!(unit_type)> {
        let (unit, len) = self.unit_at(self.end)?;
        let unit = unit.ok()?;
        self.lengthen(len);
        Some(unit)
    }

    /// Ends the scan. The current action's token is the last.
    pub fn terminate(&mut self) {
        self.finished = true;
        self.careful_until = usize::MAX;
    }

    #[inline]
    fn lengthen(&mut self, len: usize) {
        self.end += len;
        if self.appending {
            self.more();
        }
    }

    /// The first state of the automaton for a match at `offset`.
    #[inline(always)]
    fn first_state(&self, offset: usize) -> usize {
        hole!(first_state);
    }

    #[inline(always)]
    fn starts_line(&self, offset: usize) -> bool {
        offset == 0 || self.input.bytes(offset - 1..offset) == b"\n"
    }
}

impl<'input> Iterator for Scanner<'input> {
    type Item = (Result<YyToken<'input>, ScanError>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        YyActions::enter(self);
        'matches: loop {
            let outcome: YyOutcome<'input> = 'acted: {
                let rule = match self.match_quickly() {
                    Found::Rule(rule) => rule,
                    Found::Plain(rule) => break 'acted match rule {
                        hole!(plain_dispatch);
                    },
                    Found::Nothing => match self.match_carefully() {
                        Ok(rule) => rule,
                        Err(Stop::Error(error)) => return Some((Err(error), self.span())),
                        Err(Stop::End) => match self.end_of_input()? {
                            Some(token) => return Some((token, self.span())),
                            None => continue 'matches,
                        },
                    },
                };
                hole!(trace);
                match rule {
                    hole!(dispatch);
                    _ => Ok(None),
                }
            };
            hole!(rejected);
            match outcome {
                Ok(Some(token)) => return Some((Ok(token), self.span())),
                Ok(None) => {}
                Err(error) => return Some((Err(ScanError::Action(error)), self.span())),
            }
        }
    }
}

impl<'input> Scanner<'input> {
    /// Runs the `<<EOF>>` action, if one is due. Another is due only if this one changes the
    /// start condition, pops one, or calls `less`.
    #[cold]
    fn end_of_input(&mut self) -> Option<Option<Result<YyToken<'input>, ScanError>>> {
        if self.finished {
            return None;
        }
        let (condition, depth) = (self.condition, self.suspended.len());
        self.gave_back = false;
        let outcome: YyOutcome<'input> = match condition {
            hole!(end_dispatch);
            _ => Ok(None),
        };
        if !self.gave_back && self.condition == condition && self.suspended.len() >= depth {
            self.terminate();
        }
        Some(outcome.map_err(ScanError::Action).transpose())
    }
}

impl core::iter::FusedIterator for Scanner<'_> {}

impl<'input> AsRef<YyExtra<'input>> for Scanner<'input> {
    fn as_ref(&self) -> &YyExtra<'input> {
        &self.extra
    }
}

impl<'input> AsMut<YyExtra<'input>> for Scanner<'input> {
    fn as_mut(&mut self) -> &mut YyExtra<'input> {
        &mut self.extra
    }
}

impl fmt::Debug for Scanner<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Scanner");
        fields.field("span", &self.span()).field("state", &self.condition).finish_non_exhaustive()
    }
}

hole!(outcome);

hole!(input);

hole!(units);

hole!(lines);
hole!(matching);
hole!(rule_lines);
