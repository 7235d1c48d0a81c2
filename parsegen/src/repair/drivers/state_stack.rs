//~ The stack of a parser without actions, which tries each token and keeps what comes of that.
use super::*; //~

pub struct StateStack {
    /// The states below the current one.
    pub below: Vec<State>,
    pub top: State,
    scratch: Vec<State>,
}

impl StateStack {
    pub fn new(top: State) -> Self {
        Self { below: Vec::new(), top, scratch: Vec::new() }
    }

    /// Lets `attempt` work on a fork, which becomes the stack if it succeeds. Tells whether it did.
    #[inline(always)]
    pub fn apply<T: Table>(
        &mut self,
        table: &T,
        attempt: impl FnOnce(&mut Trial<'_, T>) -> bool,
    ) -> bool {
        self.scratch.clear();
        let mut trial = Trial::new(table, &self.below, &mut self.scratch, self.top);
        let succeeds = attempt(&mut trial);
        if succeeds {
            let shared = trial.shared.len();
            self.top = trial.top;
            self.below.truncate(shared);
            // There are one or two, for which a copy in bulk is slower.
            for &state in &self.scratch {
                self.below.push(state);
            }
        }
        succeeds
    }

    /// Pops the last `count` symbols.
    pub fn give_up(&mut self, count: usize) {
        let depth = self.below.len() - count;
        self.top = self.below.drain(depth..).next().unwrap_or(self.top);
    }
}
