//~ The place of a syntax error: the stack there, the tokens ahead, and trials of edits.
use super::*; //~

/// A repair holds if the parser goes on to read this many tokens, or to accept.
pub const TOKENS_AFTER_REPAIR: usize = 3;

/// What repair knows of a grammar, beside its [`Table`].
pub struct Guide {
    /// The terminals that may be inserted. Of two that serve equally well, the earlier is chosen.
    pub insertable: Cow<'static, [u32]>,
    /// For each state, and one more, where its `exits` begin.
    pub first_exits: Cow<'static, [u32]>,
    pub exits: Cow<'static, [Exit]>,
    /// The tokens of the exits.
    pub endings: Cow<'static, [u32]>,
    /// For each state that a closing bracket leads to, how far below the opening one lies; else 0.
    pub openers: Cow<'static, [u32]>,
    /// Equally cheap repairs are compared on at most this many tokens.
    pub reach: usize,
}

/// One step through the input, from the token at which the error was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Insert(Terminal),
    Delete,
    Keep,
}

/// A stack that has grown out of the one at the error. Equal stacks are equal forks.
#[derive(Clone, Default)]
pub struct Fork {
    pub top: State,
    /// How many states at the bottom it shares with that stack.
    pub shared: usize,
    pub own: Vec<State>,
}

impl Fork {
    /// Becomes a copy of `other`, in the space that it has.
    pub fn copy(&mut self, other: &Self) {
        (self.top, self.shared) = (other.top, other.shared);
        self.own.clone_from(&other.own);
    }

    /// A hash of the stack and of `more`. Should two collide, a search would pass over one repair.
    pub fn fingerprint(&self, more: usize) -> u64 {
        let mix = |hash: u64, word: u64| {
            (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29)
        };
        let head = mix(mix(mix(1, more as u64), self.shared as u64), self.top.into());
        self.own.iter().fold(head, |hash, &state| mix(hash, state.into()))
    }
}

/// An LR parser that has read a token which does not fit, and has made no reduction for it.
pub struct Site<'a, T> {
    pub table: &'a T,
    pub guide: &'a Guide,
    pub captions: &'a Captions,
    pub terminal_count: usize,
    /// The states below the current one.
    pub below: &'a [State],
    pub top: State,
    /// The terminal so many tokens ahead. It gives that token for 0, and the end past the end.
    pub upcoming: &'a mut dyn FnMut(usize) -> Terminal,
    /// The work that has been done here, which begins at 0.
    pub steps: usize,
}

impl<T: Table> Site<'_, T> {
    /// The stack at the error, without its last `given_up` symbols.
    pub fn fork(&self, given_up: usize) -> Fork {
        let shared = self.below.len() - given_up;
        Fork { top: self.below.get(shared).copied().unwrap_or(self.top), shared, own: Vec::new() }
    }

    /// Tells whether `fork` takes `terminal`, which for the end means to accept. If it does not,
    /// the fork is of no further use.
    pub fn feed(&mut self, fork: &mut Fork, terminal: Terminal) -> bool {
        let mut trial = Trial::new(self.table, &self.below[..fork.shared], &mut fork.own, fork.top);
        // Once they are settled, `x = 1` and `x = nil` are one stack, and are searched once.
        let fits = trial.take(terminal, |_, _| {}) && trial.settle(|_, _| {});
        self.steps += trial.steps;
        if fits {
            let shared = trial.shared.len();
            let pairs = trial.own.iter().zip(&self.below[shared..]);
            let restored = pairs.take_while(|(own, original)| own == original).count();
            (fork.top, fork.shared) = (trial.top, shared + restored);
            fork.own.drain(..restored);
        }
        fits
    }

    /// Whether `fork` reads on from the token at `position`, for long enough or to the last token.
    pub fn reads_on(&mut self, fork: &mut Fork, position: usize) -> bool {
        (position..position + TOKENS_AFTER_REPAIR).all(|position| match (self.upcoming)(position) {
            END => true,
            terminal => self.feed(fork, terminal),
        })
    }
}
