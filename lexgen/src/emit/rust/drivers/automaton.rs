//~ A small DFA that helps with trailing context or captures. Its tables are not packed.
struct Automaton {
    start: usize,
    /// The number of classes of bytes.
    width: usize,
    classes: &'static [u8; 256],
    targets: &'static [u32],
    accepts: &'static [bool],
}

impl Automaton {
    #[inline(always)]
    fn step(&self, state: usize, byte: u8) -> usize {
        self.targets[state * self.width + self.classes[byte as usize] as usize] as usize
    }
}
