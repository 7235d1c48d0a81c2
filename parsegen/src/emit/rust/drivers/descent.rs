//~ Recursive descent keeps the frames of the pushdown automaton up to date, so that it can hand the
//~ parse over at any step. That spares it all code for recovery, for pushed tokens and for depth.

/// Calls nest on the machine's stack this deep at most.
const YY_MOST_RECURSION: usize = 256;

/// Why recursive descent has stopped early.
enum YyStop {
    /// `follow_steps` is to go on from the engine's position.
    HandOver,
    Ended(YyStatus),
}

impl From<YyStatus> for YyStop {
    fn from(status: YyStatus) -> Self {
        Self::Ended(status)
    }
}

#[allow(dead_code, non_snake_case, unreachable_code, unused, clippy::all)]
impl<hole!(lifetimes)YyL, YyS: YySource<hole!(token), YyL>hole!(source_bound)> YyRun<'_, hole!(lifetimes)YyL, YyS> {
    fn descend(&mut selfhole!(parameters)) -> YyResult<(), YyStop> {
        hole!(call_start);
        self.hand_over(YY_START + 1)
    }
    hole!(procedures);

    /// Matches the token that the step `at` wants.
    #[inline(always)]
    fn expect(&mut self, wanted: TokenKind, at: YyPosition) -> YyResult<(), YyStop> {
        if self.peek(at)? != wanted as YyTerminal {
            return self.hand_over(at);
        }
        self.shift();
        Ok(())
    }

    /// Begins the call that is the step `at`.
    #[inline(always)]
    fn enter(&mut self, at: YyPosition) -> YyResult<(), YyStop> {
        if self.engine.frames.len() >= YY_MOST_RECURSION {
            return self.hand_over(at);
        }
        Ok(self.push_frame(at)?)
    }

    #[inline(always)]
    fn leave(&mut self) -> YyResult<(), YyStop> {
        self.pop_frame();
        Ok(())
    }

    #[cold]
    fn hand_over(&mut self, at: YyPosition) -> YyResult<(), YyStop> {
        self.engine.position = at;
        Err(YyStop::HandOver)
    }
}
