//! How tightly operators bind in C and its kin, as the first guess at a user's meaning.

use crate::grammar::Associativity::{self, Left, Right, Unspecified};
use crate::grammar::TerminalInfo;

/// A place among the operators. A higher rank binds tighter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Binding {
    pub(super) rank: u8,
    pub(super) associativity: Associativity,
    /// The declared level that it is to join, whatever its rank.
    pub(super) level: Option<u32>,
}

impl Binding {
    /// A rule such as `let x = 1 in e`, whose last operand reaches as far as it can.
    pub(super) const LOOSEST: Self = Self::new(0, Unspecified);
    /// A token that is to be shifted in such a rule.
    pub(super) const LOOSE: Self = Self::new(1, Unspecified);
    pub(super) const UNFAMILIAR: Self = Self::new(12, Left);
    pub(super) const PREFIX: Self = Self::new(16, Unspecified);
    /// One operand beside another, as in the application of a function.
    pub(super) const ADJACENT: Self = Self::new(18, Left);
    pub(super) const POSTFIX: Self = Self::new(19, Unspecified);

    const fn new(rank: u8, associativity: Associativity) -> Self {
        Self { rank, associativity, level: None }
    }

    /// The binding of an infix operator, by its spelling or its name.
    pub(super) fn of_infix(token: &TerminalInfo) -> Option<Self> {
        let spelling = token.label().trim_matches(['\'', '"']);
        let name = token.name.to_uppercase();
        let name = ["T_", "TOK_", "TK_", "OP_"]
            .iter()
            .find_map(|it| name.strip_prefix(it))
            .unwrap_or(&name);
        let knows = |words: &str| words.split(' ').any(|word| word == spelling || word == name);
        let &(rank, associativity, _) = INFIX.iter().find(|(_, _, words)| knows(words))?;
        Some(Self::new(rank, associativity))
    }
}

const INFIX: [(u8, Associativity, &str); 14] = [
    (2, Left, "; , SEMICOLON COMMA"),
    (3, Right, "= := += -= *= /= ASSIGN"),
    (4, Right, "? : -> => QUESTION COLON ARROW"),
    (5, Left, "|| OR"),
    (6, Left, "&& AND"),
    (7, Left, "| PIPE"),
    (8, Left, "XOR"),
    (9, Left, "& AMPERSAND"),
    (10, Left, "== != <> EQ NE NEQ"),
    (11, Left, "< > <= >= LT GT LE GE"),
    (13, Left, "<< >> SHL SHR LSHIFT RSHIFT"),
    (14, Left, "+ - PLUS MINUS ADD SUB"),
    (15, Left, "* / % TIMES STAR MUL MULT DIVIDE DIV SLASH MOD"),
    (17, Right, "^ ** POW POWER CARET"),
];
