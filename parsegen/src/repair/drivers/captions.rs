//~ Finds which `%label` speaks for a token at a place in the grammar.
use super::*; //~

/// A symbol with a `%label`, which a token would begin.
#[derive(Clone, Copy, Debug)]
pub struct Caption {
    /// Which of the grammar's labels it has.
    pub number: usize,
    /// The token is all that the symbol needs.
    pub is_whole: bool,
}

/// A row for each place, which is an LR state or an LL(1) nonterminal, and a column for each
/// terminal. A grammar without labels has no rows.
pub struct Captions {
    /// For each place, where its row begins.
    pub rows: Cow<'static, [u32]>,
    /// 0 for no caption. Else twice its number, and 1 more if it is whole, and 2 more.
    pub cells: Cow<'static, [u32]>,
}

impl Captions {
    pub fn at(&self, place: usize, terminal: Terminal) -> Option<Caption> {
        let cell = self.cells[*self.rows.get(place)? as usize + terminal].checked_sub(2)?;
        Some(Caption { number: cell as usize / 2, is_whole: cell % 2 == 1 })
    }
}

/// A token that could have come, and the labelled symbol that it would have begun.
pub type Expectation = (Terminal, Option<Caption>);
