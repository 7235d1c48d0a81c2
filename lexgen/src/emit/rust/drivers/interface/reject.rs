//~ Only a scanner whose actions call this has the tables for it.
impl Scanner<'_> {
    /// Drops the current match, with the action's value, for the next best at the same place.
    pub fn reject(&mut self) {
        self.matcher.rejection.is_due = true;
    }
}
