//~ What users and actions call, whatever the input is.
/// A set of rules, as declared by `%s` and `%x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StartCondition {
    //~ hole conditions
    /// The rules for `<INITIAL>`.
    INITIAL,
    /// The rules for `<OTHER>`.
    OTHER,
    //~ end
}

/// An iterator of tokens, each with its span in bytes. Actions know it as `yy`.
pub struct Scanner<'input> {
    /// The user's own state, of the type that `%option extra-type` names.
    pub extra: YyExtra<'input>,
    matcher: Matcher<hole!(input, &'input str), Dfa>,
    condition: StartCondition,
    suspended: Vec<StartCondition>,
    /// Whether the last action gave input back.
    gave_back: bool,
}

impl<'input> Scanner<'input> {
    /// A scanner at the start of `input`.
    pub fn new(input: hole!(argument_type, &'input str)) -> Self
    where
        for<'any> YyExtra<'input>: Default,
    {
        Self::with_extra(input, Default::default())
    }

    /// A scanner at the start of `input`, with the user's own state.
    pub fn with_extra(input: hole!(argument_type, &'input str), extra: YyExtra<'input>) -> Self {
        Self {
            extra,
            matcher: Matcher::new(hole!(new_input, input)),
            condition: StartCondition::INITIAL,
            suspended: Vec::new(),
            gave_back: false,
        }
    }

    /// The text of the current match.
    #[inline]
    pub fn text(&self) -> hole!(text_type, &'input str) {
        self.text_of(self.span())
    }

    #[inline(always)]
    pub(super) fn text_of(&self, span: Range<usize>) -> hole!(text_type, &'input str) {
        let input = &self.matcher.input;
        hole!(text_of, &input[span])
    }

    /// The bytes of the current match.
    #[inline]
    pub fn bytes(&self) -> hole!(bytes_type, &'input [u8]) {
        let (input, span) = (&self.matcher.input, self.span());
        hole!(bytes_of, &input.as_bytes()[span])
    }

    /// Where the current match lies in the input, in bytes.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.matcher.start..self.matcher.end
    }

    /// The line on which the current match begins.
    pub fn line(&self) -> usize {
        self.matcher.start_place().line
    }

    /// The column in which the current match begins.
    pub fn column(&self) -> usize {
        self.matcher.start_place().column
    }

    /// Where the current match begins, and the place just after it.
    pub fn location(&self) -> Range<LineColumn> {
        self.matcher.start_place()..self.matcher.end_place()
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
        self.matcher.shorten(len);
        self.gave_back = true;
    }

    /// Lets the text and the span of the next match begin where those of this one do.
    #[inline]
    pub fn more(&mut self) {
        self.matcher.append_next();
    }

    /// Adds the next character of the input to the match, and gives it.
    pub fn input(&mut self) -> Option<hole!(unit_type, char)> {
        let (unit, len) = Unit::read(&mut self.matcher.input, self.matcher.end)?;
        let unit = unit?;
        self.matcher.lengthen(len);
        Some(unit)
    }

    /// Ends the scan. The current action's token is the last.
    pub fn terminate(&mut self) {
        self.matcher.finish();
    }
}

impl<'input> Iterator for Scanner<'input> {
    type Item = (Result<YyToken<'input>, ScanError>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(token) = YyActions::enter(self).transpose() {
            return Some((token.map_err(ScanError::Action), self.span()));
        }
        'matches: loop {
            let outcome: YyOutcome<'input> = 'acted: {
                let rule = match match_quickly(&mut self.matcher, self.condition as usize) {
                    Found::Rule(rule) => rule,
                    Found::Constant(rule) => {
                        break 'acted match rule {
                            //~ hole constant_actions
                            3 => YyActions::action_0(self),
                            _ => Ok(None),
                            //~ end
                        };
                    }
                    Found::Nothing => match self.match_carefully() {
                        Ok(rule) => rule,
                        Err(Some(error)) => return Some((Err(error), self.span())),
                        Err(None) => match self.end_of_input()? {
                            Some(token) => return Some((token, self.span())),
                            None => continue 'matches,
                        },
                    },
                };
                //~ hole trace
                self.trace(rule);
                //~ end
                match rule {
                    //~ hole actions
                    1 => YyActions::action_0(self),
                    //~ end
                    _ => Ok(None),
                }
            };
            match outcome {
                _ if self.matcher.is_rejected() => {}
                Ok(Some(token)) => return Some((Ok(token), self.span())),
                Ok(None) => {}
                Err(error) => return Some((Err(ScanError::Action(error)), self.span())),
            }
        }
    }
}

impl<'input> Scanner<'input> {
    /// The rule of the next match. Without one, there is an error or the input has ended.
    #[cold]
    #[inline(never)]
    fn match_carefully(&mut self) -> Result<usize, Option<ScanError>> {
        self.matcher.match_carefully(self.condition as usize).map_err(|stop| match stop {
            Stop::Unmatched(unit) => Some(ScanError::Unmatched(unit)),
            Stop::InvalidUtf8 => hole!(invalid_utf8, Some(ScanError::InvalidUtf8)),
            Stop::Failed(error) => hole!(input_error, match error {}),
            Stop::End => None,
        })
    }

    /// Runs the `<<EOF>>` action, if one is due. Another is due only if this one changes the
    /// start condition, pops one, or calls `less`.
    #[cold]
    fn end_of_input(&mut self) -> Option<Option<Result<YyToken<'input>, ScanError>>> {
        if self.matcher.is_finished {
            return None;
        }
        let (condition, depth) = (self.condition, self.suspended.len());
        self.gave_back = false;
        let outcome: YyOutcome<'input> = match condition {
            //~ hole end_actions
            StartCondition::OTHER => YyActions::action_0(self),
            //~ end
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
