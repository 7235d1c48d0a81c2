//~ Tries tokens on a stack of LR states. Lookahead correction, expected sets and repair use this.
use super::*; //~

pub type State = u32;

#[derive(Clone, Copy)]
pub enum Action {
    Shift(State),
    Reduce(usize),
    Accept,
    Error,
}

/// The tables of an LR parser, with their default reductions.
pub trait Table {
    fn state_count(&self) -> usize;
    /// Whether `state` looks at a token before it acts.
    fn reads(&self, state: State) -> bool;
    fn action(&self, state: State, terminal: Terminal) -> Action;
    fn left_and_length(&self, rule: usize) -> (usize, usize);
    /// The state after a reduction to `left` that uncovers `below`.
    fn goto(&self, below: State, left: usize) -> State;
}

/// A fork of a stack, on which tokens are tried without running actions.
pub struct Trial<'a, T> {
    table: &'a T,
    /// The bottom of the parser's stack, as far as the fork still shares it.
    pub shared: &'a [State],
    /// Its own states, above those.
    pub own: &'a mut Vec<State>,
    /// The current state, above those.
    pub top: State,
    /// How many actions it has looked up.
    pub steps: usize,
}

impl<'a, T: Table> Trial<'a, T> {
    #[inline(always)]
    pub fn new(table: &'a T, shared: &'a [State], own: &'a mut Vec<State>, top: State) -> Self {
        Self { table, shared, own, top, steps: 0 }
    }

    /// How many states lie below the current one.
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.shared.len() + self.own.len()
    }

    /// Makes the reductions for `terminal` and shifts it. Tells whether that can be done.
    /// `observer` is told of each state that it passes, and of the action there.
    #[inline(always)]
    pub fn feed(&mut self, terminal: Terminal, mut observer: impl FnMut(State, Action)) -> bool {
        let table = self.table;
        let last = self.reduce_while(
            #[inline(always)]
            |state| {
                let action = table.action(state, terminal);
                observer(state, action);
                action
            },
        );
        if let Action::Shift(target) = last {
            self.own.push(core::mem::replace(&mut self.top, target));
        }
        !core::matches!(last, Action::Error)
    }

    /// Makes the reductions that need no token. Tells whether they come to an end.
    #[inline]
    pub fn settle(&mut self, mut observer: impl FnMut(State, Action)) -> bool {
        let table = self.table;
        let last = self.reduce_while(|state| {
            let action = if table.reads(state) { Action::Accept } else { table.action(state, END) };
            observer(state, action);
            action
        });
        !core::matches!(last, Action::Error)
    }

    /// Feeds `terminal`. The end is fed until it is accepted, since a rule may read it too.
    #[inline(always)]
    pub fn take(&mut self, terminal: Terminal, observer: impl FnMut(State, Action)) -> bool {
        if terminal == END { self.accepts(observer) } else { self.feed(terminal, observer) }
    }

    #[inline]
    fn accepts(&mut self, mut observer: impl FnMut(State, Action)) -> bool {
        for _ in 0..self.depth() + self.table.state_count() {
            if let Action::Accept = self.table.action(self.top, END) {
                return true;
            }
            if !self.feed(END, &mut observer) {
                break;
            }
        }
        false
    }

    /// Reduces as long as `decide` says so, and gives what it says then.
    #[inline(always)]
    fn reduce_while(&mut self, mut decide: impl FnMut(State) -> Action) -> Action {
        // Settled conflicts can make empty rules pile up for ever, or unit rules go round.
        let most_own = self.own.len() + self.table.state_count();
        let most_steps = (self.depth() + 1000).saturating_mul(self.table.state_count());
        for _ in 0..most_steps {
            self.steps += 1;
            let (left, length) = match decide(self.top) {
                Action::Reduce(rule) => self.table.left_and_length(rule),
                other => return other,
            };
            match length {
                0 if self.own.len() == most_own => break,
                0 => self.own.push(self.top),
                1 => {}
                _ => {
                    let of_shared = (length - 1).saturating_sub(self.own.len());
                    self.shared = &self.shared[..self.shared.len() - of_shared];
                    self.own.truncate(self.own.len().saturating_sub(length - 1));
                }
            }
            let below = self.own.last().or(self.shared.last());
            self.top = self.table.goto(below.copied().unwrap_or_default(), left);
        }
        Action::Error
    }
}
