//~ Finds the named parts of a match, in one pass backwards and one forwards.
struct CaptureFinder {
    backward: &'static Automaton,
    /// For a row and a state of `backward`: the next row, and the marks that are set here.
    forward: &'static [(u32, &'static [u16])],
}

impl Scanner<'_> {
    /// The start and the end of each capture; `usize::MAX` for one that took no part.
    fn captures<const N: usize>(&self, finder: &CaptureFinder) -> [usize; N] {
        let from = self.from.max(self.start);
        let text = self.input.bytes(from..self.end);
        let (mut short, mut long) = ([0; 2 * SHORT], Vec::new());
        let ahead = short.get_mut(..=text.len()).unwrap_or_else(|| {
            long.resize(text.len() + 1, 0_u32);
            &mut long
        });
        ahead[text.len()] = finder.backward.start as u32;
        for (index, &byte) in text.iter().enumerate().rev() {
            ahead[index] = finder.backward.step(ahead[index + 1] as usize, byte) as u32;
        }
        let width = finder.backward.accepts.len();
        let (mut row, mut marks) = (0, [usize::MAX; N]);
        for (&state, offset) in ahead.iter().zip(from..) {
            let (next, slots) = finder.forward[row * width + state as usize];
            slots.iter().for_each(|&slot| marks[slot as usize] = offset);
            row = next as usize;
        }
        marks
    }
}
