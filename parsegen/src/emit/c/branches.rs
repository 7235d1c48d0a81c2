//! Prints a choice among cases: as the nested `if`s of a [`Decision`], or else as a `switch`.

use common::code::Code;
use indexmap::IndexSet;

use crate::whole_plan::{Case, Decision};

/// A case of a `switch` with more keys than this takes several lines.
const KEYS_IN_A_LINE: usize = 8;

/// The choices on one kind of key, and the sets of keys that they test for.
pub(super) struct Branches {
    /// The C expression that gives the key.
    key: &'static str,
    /// The name of the table of sets. It has a bit for each key and set.
    table: &'static str,
    /// All keys are below this.
    universe: usize,
    sets: IndexSet<Vec<usize>>,
    /// How many cases all choices have had.
    pub(super) edges: usize,
}

impl Branches {
    pub(super) fn new(key: &'static str, table: &'static str, universe: usize) -> Self {
        Self { key, table, universe, sets: IndexSet::new(), edges: 0 }
    }

    /// Runs the statements of one of `cases`, each of which must jump away. The last case has no
    /// keys, and takes all that are left.
    pub(super) fn choose(&mut self, cases: &[Case<String>]) -> Code {
        self.edges += cases.len();
        let Some(decision) = Decision::new(cases) else { return switch(self.key, cases) };
        let mut code = Code::new();
        self.print(decision, &mut code);
        code
    }

    /// The table of all sets so far, eight to a row.
    pub(super) fn table(&self) -> Code {
        let mut bits = vec![0; self.sets.len().div_ceil(8) * self.universe];
        for (set, keys) in self.sets.iter().enumerate() {
            keys.iter().for_each(|key| bits[set / 8 * self.universe + key] |= 1 << (set % 8));
        }
        let mut code = Code::new();
        if !bits.is_empty() {
            code.c_array(self.table, &bits);
        }
        code
    }

    fn print(&mut self, decision: Decision<&String>, code: &mut Code) {
        let (keys, [tested, other]) = match decision {
            Decision::Test(keys, sides) => (keys, *sides),
            Decision::Made(statements) => {
                code.line(statements);
                return;
            }
        };
        let test = format!("if ({})", self.condition(keys));
        if let Decision::Made(statements) = tested {
            code.line(format!("{test} {{ {statements} }}"));
        } else {
            code.open(test + " {");
            self.print(tested, code);
            code.close("}");
        }
        self.print(other, code);
    }

    fn condition(&mut self, keys: Vec<usize>) -> String {
        if let [only] = keys[..] {
            return format!("{} == {only}", self.key);
        }
        let set = self.sets.insert_full(keys).0;
        format!("({} + {})[{}] & {}", self.table, set / 8 * self.universe, self.key, 1 << (set % 8))
    }
}

/// A `switch` on `key`. The case without keys is its default.
pub(super) fn switch(key: &str, cases: &[Case<String>]) -> Code {
    let mut code = Code::from(format!("switch ({key}) {{"));
    for Case { keys, outcome, .. } in cases {
        let line = |keys: &[usize]| {
            keys.iter().map(|key| format!("case {key}:")).collect::<Vec<_>>().join(" ")
        };
        let labels = keys.chunks(KEYS_IN_A_LINE).map(line).collect::<Vec<_>>().join("\n");
        code.line(format!("{} {outcome}", if keys.is_empty() { "default:" } else { &labels }));
    }
    code.line("}");
    code
}
