//~ Where tokens come from: an iterator, or one call of `PushParser::push` after another.
use super::*; //~

/// What a scanner may yield: `(Token, span)`, or `(Result<Token, L>, span)` if it can fail.
pub trait TokenItem<T> {
    /// The scanner's error.
    type Error;
    /// The token or the error, and its span.
    fn split(self) -> (Result<T, Self::Error>, Span);
}

impl<T> TokenItem<T> for (T, Span) {
    type Error = Infallible;

    #[inline]
    fn split(self) -> (Result<T, Infallible>, Span) {
        (Ok(self.0), self.1)
    }
}

impl<T, L> TokenItem<T> for (Result<T, L>, Span) {
    type Error = L;

    #[inline]
    fn split(self) -> Self {
        self
    }
}

/// What a source of tokens of type `T` and of errors of type `L` has next.
pub enum Next<T, L> {
    Item(Result<T, L>, Span),
    End,
    /// The token has not been pushed yet.
    Later,
}

pub trait Source<T, L> {
    fn next_token(&mut self) -> Next<T, L>;
}

/// The tokens of an iterator.
pub struct Pulled<I>(I);

impl<I> Pulled<I> {
    pub fn new(tokens: impl IntoIterator<IntoIter = I>) -> Self {
        Self(tokens.into_iter())
    }
}

impl<T, L, I: Iterator<Item: TokenItem<T, Error = L>>> Source<T, L> for Pulled<I> {
    #[inline(always)]
    fn next_token(&mut self) -> Next<T, L> {
        match self.0.next().map(TokenItem::split) {
            Some((token, span)) => Next::Item(token, span),
            None => Next::End,
        }
    }
}

impl<S, I: AsMut<S>> AsMut<S> for Pulled<I> {
    fn as_mut(&mut self) -> &mut S {
        self.0.as_mut()
    }
}

/// One pushed token, and the state that the actions share with the scanner.
pub struct Pushed<'a, T, L, S>(Next<T, L>, &'a mut S);

impl<'a, T, L, S> Pushed<'a, T, L, S> {
    pub fn token(item: impl TokenItem<T, Error = L>, shared: &'a mut S) -> Self {
        let (token, span) = item.split();
        Self(Next::Item(token, span), shared)
    }

    pub fn end(shared: &'a mut S) -> Self {
        Self(Next::End, shared)
    }
}

impl<T, L, S> Source<T, L> for Pushed<'_, T, L, S> {
    #[inline]
    fn next_token(&mut self) -> Next<T, L> {
        core::mem::replace(&mut self.0, Next::Later)
    }
}

impl<T, L, S> AsMut<S> for Pushed<'_, T, L, S> {
    fn as_mut(&mut self) -> &mut S {
        self.1
    }
}

/// The tokens that `next` takes from `scanner`, which it may filter, change or add to. Unlike the
/// adapters of `Iterator`, this leaves the scanner's state within reach of `%lex-param`.
pub fn scan_with<S, T, F: FnMut(&mut S) -> Option<T>>(scanner: S, next: F) -> ScanWith<S, F> {
    ScanWith { scanner, next }
}

/// The iterator that [`scan_with`] makes.
pub struct ScanWith<S, F> {
    scanner: S,
    next: F,
}

impl<S, T, F: FnMut(&mut S) -> Option<T>> Iterator for ScanWith<S, F> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        (self.next)(&mut self.scanner)
    }
}

impl<T, S: AsMut<T>, F> AsMut<T> for ScanWith<S, F> {
    fn as_mut(&mut self) -> &mut T {
        self.scanner.as_mut()
    }
}

/// A glob imports these, so that an item of the user's with such a name takes their place.
pub mod extras {
    pub use super::{ScanWith, scan_with};
}
