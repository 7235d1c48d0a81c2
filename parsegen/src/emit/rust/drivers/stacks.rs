//~ The values and spans of the symbols parsed so far. The generated rules work on these alone.
//~
//~ What generated code calls takes `&mut self`, as its receiver is, and so is found before a method
//~ of that name in one of the user's traits.
use super::*; //~

/// `V` and `A` are always their defaults; see `Parser`.
pub struct Stacks<G: Grammar, V = <G as Grammar>::Values, A = <G as Grammar>::Error> {
    pub values: V,
    /// Every symbol, in order, if the grammar `KEEPS_TRAIL`.
    pub trail: Vec<Symbol>,
    /// Where the last consumed token ends.
    pub end: Position,
    pub control: Control<A>,
    /// The value that `error` is to have.
    pub error: Option<SyntaxError>,
    grammar: core::marker::PhantomData<fn() -> G>,
}

#[derive(Clone, Copy)]
pub struct Symbol {
    pub start: Position,
    pub end: Position,
    /// The stack that holds its value.
    pub stack: StackId,
}

impl Symbol {
    #[inline]
    pub fn has_text(&self) -> bool {
        self.start < self.end
    }
}

/// `yy` in an action, whose errors have the type `A`.
pub struct Control<A> {
    pub errok: bool,
    pub clearin: bool,
    pub recovers: bool,
    /// What the action that has just run reported, and then what it failed with.
    pub errors: Vec<(A, Span)>,
}

impl<A> Control<A> {
    fn new(errok: bool) -> Self {
        Self { errok, clearin: false, recovers: false, errors: Vec::new() }
    }

    /// Adds an error to those of the parse, which goes on if it is one that recovers.
    pub fn report(&mut self, span: Span, error: impl Into<A>) {
        self.errors.push((error.into(), span));
    }

    /// An error that starts recovery if the action fails with it: `return Err(yy.recover(error))`.
    #[must_use]
    pub fn recover(&mut self, error: impl Into<A>) -> A {
        self.recovers = true;
        error.into()
    }

    /// Ends the quiet after a syntax error: the next one is reported, however soon it comes.
    pub fn errok(&mut self) {
        self.errok = true;
    }

    /// Drops the lookahead token, if the parser holds one.
    pub fn clearin(&mut self) {
        self.clearin = true;
    }
}

impl<G: Grammar> Stacks<G> {
    pub fn new() -> Self {
        let (trail, end, error, grammar) = Default::default();
        Self { values: G::new_values(), trail, end, control: Control::new(false), error, grammar }
    }

    /// Puts a token on the trail.
    #[inline(always)]
    pub fn track(&mut self, span: &Span, stack: StackId) {
        if KEEPS_TRAIL {
            self.end = ParserSpan::end(span);
            self.trail.push(Symbol { start: ParserSpan::start(span), end: self.end, stack });
        }
    }

    /// Puts a rule's left side in the place of its `count` symbols on the trail, and gives its span.
    #[inline]
    pub fn merge(&mut self, count: usize, stack: StackId) -> Span {
        let (first, end) = (self.trail.len() - count, self.end);
        let start = match self.trail.get_mut(first) {
            Some(symbol) if symbol.has_text() => {
                (symbol.end, symbol.stack) = (end, stack);
                let start = symbol.start;
                self.trail.truncate(first + 1);
                start
            }
            _ => self.merge_after_empty(first, stack),
        };
        ParserSpan::between(start, end)
    }

    /// A span begins at its first token, whatever empty rules come before.
    #[inline(never)]
    fn merge_after_empty(&mut self, first: usize, stack: StackId) -> Position {
        let start = self.start_from(first, self.end);
        self.trail.truncate(first);
        self.trail.push(Symbol { start, end: self.end, stack });
        start
    }

    /// Where the text of the symbols from `first` on begins, or `otherwise` if they have none.
    pub fn start_from(&self, first: usize, otherwise: Position) -> Position {
        let with_text = self.trail[first..].iter().find(|symbol| symbol.has_text());
        with_text.map_or(otherwise, |symbol| symbol.start)
    }

    /// The span of the symbol that has `above` others on it.
    #[inline]
    pub fn span_at(&mut self, above: usize) -> Span {
        let symbol = self.trail.iter().nth_back(above);
        let (start, end) = symbol.map(|symbol| (symbol.start, symbol.end)).unwrap_or_default();
        ParserSpan::between(start, end)
    }

    /// How many of the last `count` symbols have their value on `stack`.
    pub fn count_on(&mut self, stack: StackId, count: usize) -> usize {
        self.trail.iter().rev().take(count).filter(|symbol| symbol.stack == stack).count()
    }

    /// The value of an action that can fail, whose rule has this `span`.
    #[inline]
    pub fn check<T>(&mut self, result: Result<T, G::Error>, span: Span) -> Outcome<T> {
        match result {
            Ok(value) => Ok(value),
            Err(error) => Err(self.fail(error, span)),
        }
    }

    #[cold]
    #[inline(never)]
    fn fail(&mut self, error: G::Error, span: Span) -> Status {
        self.control.errors.push((error, span));
        // The rule's left side is on the trail already.
        if let Some(symbol) = self.trail.last_mut() {
            symbol.stack = NO_VALUE;
        }
        Status::Failed
    }

    /// Drops the last `count` symbols after an error. Tells where their text begins, or gives
    /// `otherwise` if they have none.
    pub fn give_up(&mut self, count: usize, otherwise: Position) -> Position {
        let first = self.trail.len() - count;
        let start = self.start_from(first, otherwise);
        for symbol in self.trail.drain(first..).rev() {
            G::drop_value(&mut self.values, symbol.stack, 0);
        }
        start
    }

    /// Shifts `error`, which covers the text from `start` to the last token consumed.
    pub fn push_error(&mut self, start: Position) {
        self.trace("shift error");
        let error = self.error.clone().filter(|_| ERROR_HAS_VALUE);
        let stack = error.map_or(NO_VALUE, |error| G::push_error(&mut self.values, error));
        self.trail.push(Symbol { start, end: self.end.max(start), stack });
    }

    #[inline(always)]
    pub fn trace(&mut self, line: impl core::fmt::Display) {
        if TRACES {
            G::trace(core::format_args!("{line}"));
        }
    }
}

impl<G: Grammar<Values: Clone>> Clone for Stacks<G> {
    fn clone(&self) -> Self {
        let (values, trail, error) = (self.values.clone(), self.trail.clone(), self.error.clone());
        Self { values, trail, error, control: Control::new(self.control.errok), ..*self }
    }
}

/// `@n` in an action.
#[inline(always)]
pub fn copy(span: &Span) -> Span {
    span.clone()
}

/// `@$` of an inline rule whose symbols have these `spans`. `last` is that of the last symbol before
/// its end.
#[inline]
pub fn cover(spans: &[Span], last: &Span) -> Span {
    let end = ParserSpan::end(last);
    let with_text = spans.iter().find(|span| ParserSpan::start(*span) < ParserSpan::end(*span));
    ParserSpan::between(with_text.map_or(end, ParserSpan::start), end)
}

#[inline(always)]
pub fn push<T>(stack: &mut Vec<T>, value: T) {
    stack.push(value);
}

#[inline(always)]
pub fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every symbol's value is on the stack of its type")
}

/// Drops the value that has `above` others on it.
pub fn remove<T>(stack: &mut Vec<T>, above: usize) {
    stack.remove(stack.len() - 1 - above);
}

/// Borrows the values that have these numbers of others above them.
pub fn borrow<T, const N: usize>(stack: &mut [T], above: [usize; N]) -> [&mut T; N] {
    let places = above.map(|above| stack.len() - 1 - above);
    stack.get_disjoint_mut(places).expect("the grammar was checked for these values")
}
