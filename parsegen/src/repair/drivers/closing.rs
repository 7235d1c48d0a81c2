//~ The fewest tokens that close all that is open on a stack.
//~
//~ To finish a rule pops its symbols and leads to the state for its left side. So this is a shortest
//~ path through pairs of a depth and a state, on which the depth never grows.
use super::*; //~

/// A way to leave a state: by finishing one of the rules that it is in. It is the left side of that
/// rule, the number of its symbols on the stack, and where the tokens that finish it begin and end.
pub type Exit = [u32; 4];

/// The left side of the rule that accepts.
const ACCEPT: u32 = 0;

impl<T: Table> Site<'_, T> {
    /// The shortest closing by the grammar. Settled conflicts may keep the parser from taking it.
    pub fn closing(&mut self, fork: &Fork) -> Option<Vec<Terminal>> {
        use core::cmp::Reverse;
        let Guide { first_exits, exits, endings, .. } = self.guide;
        let shared = &self.below[..fork.shared];
        let state_at =
            |depth: usize| *shared.get(depth).unwrap_or_else(|| &fork.own[depth - fork.shared]);
        // A path is the index of its last link: the path before, and a range of `endings`.
        let mut links: Vec<(Option<usize>, u32, u32)> = Vec::new();
        let mut pending = BinaryHeap::new();
        pending.push((fork.shared + fork.own.len(), Reverse(0), Some(fork.top), (None, 0, 0)));
        let (mut level, mut seen) = (0, Vec::new());
        let path = loop {
            let (depth, Reverse(cost), state, link) = pending.pop()?;
            if core::mem::replace(&mut level, depth) != depth {
                seen.clear();
            }
            if seen.contains(&state) {
                continue;
            }
            seen.push(state);
            let (mut path, start, end) = link;
            if start < end {
                path = Some(links.len());
                links.push(link);
            }
            let Some(state) = state.map(|state| state as usize) else { break path };
            for exit in first_exits[state]..first_exits[state + 1] {
                let [left, length, start, end] = exits[exit as usize];
                let (depth, next) = match (left, depth.saturating_sub(length as usize)) {
                    (ACCEPT, _) => (0, None),
                    (_, below) => {
                        (below + 1, Some(self.table.goto(state_at(below), left as usize)))
                    }
                };
                pending.push((
                    depth,
                    Reverse(cost + (end - start) as usize),
                    next,
                    (path, start, end),
                ));
                self.steps += 8;
            }
        };
        let mut tokens = Vec::new();
        for link in core::iter::successors(path, |&link| links[link].0) {
            let ending = &endings[links[link].1 as usize..links[link].2 as usize];
            tokens.extend(ending.iter().rev().map(|&terminal| terminal as Terminal));
        }
        tokens.reverse();
        Some(tokens)
    }

    /// The shortest closing, if the parser accepts after it.
    pub fn checked_closing(&mut self, fork: &Fork) -> Option<Vec<Terminal>> {
        let (closing, mut fork) = (self.closing(fork)?, fork.clone());
        let accepts = closing.iter().chain(&[END]).all(|&terminal| self.feed(&mut fork, terminal));
        accepts.then_some(closing)
    }
}
