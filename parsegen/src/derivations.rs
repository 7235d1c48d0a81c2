//! [`Derivations`]: what each symbol of a grammar derives, for an editor to ask one at a time.

use common::cancel::Cancel;

use crate::grammar::{Grammar, Symbol, Terminal};
use crate::report::spelling::{end_last, names};
use crate::sentences;
use crate::sets::Sets;
use crate::step_limit::StepLimit;

/// The search for a sentence answers in some milliseconds, or not at all.
const MOST_STEPS: usize = 1_000_000;

/// The sets and sentences of a grammar. [`check`](crate::check()) gives it.
///
/// ```
/// use parsegen::{Options, Source};
///
/// let source = Source::new("list.y", "%token N\n%%\nall: '[' list ']' ;\nlist: N | list ',' N ;\n");
/// let derivations = parsegen::check(&source, &Options::default()).derivations.unwrap();
/// assert_eq!(derivations.of("list").unwrap().follow, ["']'", "','"]);
/// assert_eq!(derivations.of("all").unwrap().sentence.unwrap(), ["'['", "N", "']'"]);
/// ```
#[derive(Clone, Debug)]
pub struct Derivations {
    pub(crate) grammar: Grammar,
    pub(crate) sets: Sets,
}

/// What one symbol derives. Tokens go by their names, and the end of the input is `$end`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Derived {
    /// Whether it derives the empty word.
    pub is_nullable: bool,
    /// The tokens that can begin it.
    pub first: Vec<String>,
    /// The tokens that can come after it.
    pub follow: Vec<String>,
    /// A shortest sentence. `None` if all need `error`, or are too long to find.
    pub sentence: Option<Vec<String>>,
}

impl Derivations {
    /// What the symbol `name` derives. `None` if it is unknown, useless, or written out in place,
    /// as an `%inline` rule is.
    pub fn of(&self, name: &str) -> Option<Derived> {
        let Self { grammar, sets } = self;
        let symbol = grammar.symbols().find(|&symbol| grammar.name(symbol) == name)?;
        let mut first = grammar.terminal_set();
        let is_nullable = sets.add_first(&[symbol], &mut first);
        let (follow, sentence) = match symbol {
            Symbol::Terminal(token) => (self.follow_of_token(token), Some(vec![token])),
            Symbol::Nonterminal(left) => {
                let mut steps = StepLimit::new(MOST_STEPS, &Cancel::new());
                let found = sentences::shortest_of(grammar, left, 1, &mut steps);
                (sets.follow[left].iter().collect(), found.ok().and_then(|mut all| all.pop()))
            }
        };
        let spelt = |tokens| names(grammar, tokens).into_iter().map(str::to_owned).collect();
        Some(Derived {
            is_nullable,
            first: spelt(end_last(first.iter())),
            follow: spelt(end_last(follow)),
            sentence: sentence.map(spelt),
        })
    }

    fn follow_of_token(&self, token: Terminal) -> Vec<Terminal> {
        let mut follow = self.grammar.terminal_set();
        for rule in &self.grammar.rules {
            // Whether all between the last `token` and here is nullable.
            let mut is_adjacent = false;
            for &symbol in &rule.right {
                is_adjacent = is_adjacent && self.sets.add_first(&[symbol], &mut follow);
                is_adjacent |= symbol == token.into();
            }
            if is_adjacent {
                follow.union_with(&self.sets.follow[rule.left]);
            }
        }
        follow.iter().collect()
    }
}
